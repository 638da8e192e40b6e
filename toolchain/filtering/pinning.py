"""The stage `pins`: the user's own choice of trees, made before any filter."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import TypeAlias

from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.automaton import Automaton, members, union
from toolchain.filtering.base import Filtered, Problem
from toolchain.reasons import Cause, Reason

# A word's position and a tree's name. The position None stands for any word, or for none.
TreeAt: TypeAlias = tuple[int | None, str]


class Pinned(Filtered):
    """Keeps the sequences that use no banned tree, and a pinned tree at each word that has one."""

    def __init__(
        self,
        automaton: Automaton,
        problem: Problem,
        pinned: Collection[TreeAt],
        banned: Collection[TreeAt],
    ) -> None:
        self._problem, self._given, self._banned = problem, automaton, banned
        choices = problem.anchoring.choices
        self._pins = [c for c in choices if isinstance(c, AnchoredTree) and _named(c, pinned)]
        self._refused = union(1 << n for n, choice in enumerate(choices) if self._objection(choice))
        found = {(at, pin.schema.name) for pin in self._pins for at in (pin.position, None)}
        stale = ", ".join(sorted(name for at, name in pinned if (at, name) not in found))
        note = f"a pin names no tree of its word, and is ignored: {stale}" if stale else ""
        super().__init__(automaton.keeping(~self._refused), len(automaton), note)
        self.wordless = tuple(t for t in problem.anchoring.wordless if not _named(t, banned))

    def reasons(self) -> Iterator[Reason]:
        for tree in self._problem.trees(self._given.choices() & ~self.automaton.choices()):
            if objection := self._objection(tree):
                yield tree.lost(Cause.BANNED, objection)
            else:
                yield tree.lost(Cause.DEAD_END, "pins and bans leave no path through it")
        for tree in self._problem.anchoring.wordless:
            if _named(tree, self._banned):
                yield tree.lost(Cause.BANNED, "it is banned")

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        choices = self._problem.anchoring.choices
        left = {choices[number].token for number in members(self._given.choices() & ~self._refused)}
        bare = (choices[number].token for number in members(self._refused))
        if token := next((token for token in bare if token not in left), None):
            message = f"pins and bans leave {token.text!r} no tree"
            return Reason(Cause.BANNED, message, None, token.position, token.text)
        return Reason(Cause.BANNED, "pins and bans leave no sequence")

    def _objection(self, choice: Choice) -> str:
        if isinstance(choice, AnchoredTree) and _named(choice, self._banned):
            return "it is banned"
        if not (token := choice.token) or choice in self._pins:
            return ""
        # A path that avoids a token has another that overlaps it, in any tokenisation.
        for pin in self._pins:
            if pin.token and pin.token.start < token.end and token.start < pin.token.end:
                return f"{pin.schema.name} is pinned at {pin.token.text!r}"
        return ""


def _named(tree: AnchoredTree, names: Collection[TreeAt]) -> bool:
    return (tree.position, tree.schema.name) in names or (None, tree.schema.name) in names
