"""The filter `ucp`, the unifying companionship principle, and its reasons."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton, members
from toolchain.errors import Source
from toolchain.filtering.base import Filtered, Problem
from toolchain.filtering.propagation import Candidate, Loss, Propagation
from toolchain.filtering.steps import Step, removals
from toolchain.grammar.trees import show_label
from toolchain.polarization.ports import Port, Side, foot_side
from toolchain.polarization.signatures import CATEGORY
from toolchain.reasons import Cause, Reason


def ucp(automaton: Automaton, problem: Problem) -> Filtered:
    """Keeps a tree if each of its ports, and its root, has a companion that unifies with it."""
    return Unified(automaton, problem)


class _Other(NamedTuple):
    """A node of the right category that a lost tree's node was tried against."""

    signature: int
    name: str
    source: Source | None


class Unified(Filtered):
    """An `earlier` result on the same sentence lends what its trees have learnt."""

    def __init__(
        self, automaton: Automaton, problem: Problem, earlier: Unified | None = None
    ) -> None:
        self._given, self._problem = automaton, problem
        self._run: Propagation = earlier._run if earlier else Propagation(automaton, problem)
        run = self._run
        if earlier:
            run.restrict(automaton, problem.anchoring.wordless)
        given, known = run.live, len(run.losses)
        run.settle()
        self._losses, self._rounds, self._gone = run.losses[known:], run.rounds, given & ~run.live
        super().__init__(run.automaton, len(automaton))
        first = len(problem.anchoring.choices)
        self.wordless = tuple(self._trees(run.live >> first << first))

    def reasons(self) -> Iterator[Reason]:
        return (reason for _, reason in self._reasons())

    def steps(self) -> Iterator[Step]:
        for number, reason in dict.fromkeys(self._reasons()):
            yield from (step._replace(phase=f"round {number}") for step in removals([reason]))

    def failure(self) -> Reason | None:
        if self.automaton or not self._given:
            return None
        loss = self._last_straw()
        if loss is None:
            return Reason(Cause.NO_COMPANION, "some word has no tree, and no tree takes it")
        reason = self._reason(loss, loss.candidate.tree)
        return replace(reason, message=f"{_called(loss.candidate.tree)} is lost: {reason.message}")

    def _reasons(self) -> Iterator[tuple[int, Reason]]:
        stranded = self._gone
        for loss in self._losses:
            for tree in self._trees(loss.candidate.bits & stranded):
                yield loss.round, self._reason(loss, tree)
            stranded &= ~loss.candidate.bits
        for tree in self._trees(stranded):
            message = "another word on every path through it has lost all its trees"
            yield self._rounds, tree.lost(Cause.DEAD_END, message)

    def _trees(self, choices: int) -> list[AnchoredTree]:
        found = (self._run.choices[number] for number in members(choices))
        return [tree for tree in found if isinstance(tree, AnchoredTree)]

    def _last_straw(self) -> Loss | None:
        """The last tree to go of those that could be the root, or else of the first bare word."""
        run = self._run
        hostless = [loss for loss in self._losses if loss.round == self._rounds and not loss.port]
        if not any(loss.available for loss in hostless):
            roots = [
                loss
                for loss in self._losses
                if not loss.candidate.foot
                and self._same_category(loss.candidate.values[0], run.start)
            ]
            if roots:
                return max(roots, key=self._interest)
        left = self._given.choices()
        for loss in self._losses:
            left &= ~loss.candidate.bits
            if not self._given.keeping(left):
                token = loss.candidate.tree.token
                own = (each for each in self._losses if each.candidate.tree.token == token)
                return max(own, key=self._interest)
        return None

    def _interest(self, loss: Loss) -> tuple[int, bool, int]:
        """A tree that lasted longer, or filled more of its ports, came nearer to a parse."""
        ports = loss.candidate.ports
        filled = ports[: ports.index(loss.port)] if loss.port else ports
        return loss.round, bool(loss.port), sum(not port.adjunction for port in filled)

    def _reason(self, loss: Loss, tree: AnchoredTree) -> Reason:
        message, source = self._at_port(loss, loss.port) if loss.port else self._hostless(loss)
        reason = tree.lost(Cause.NO_COMPANION, message)
        return replace(reason, related=(*reason.related, source)) if source else reason

    def _at_port(self, loss: Loss, port: Port) -> tuple[str, Source | None]:
        each, choices = loss.candidate, self._run.choices
        node, side = each.tree.schema.describe(port.node), port.side.value
        side = f" {side}" if each.tree.token else ""
        top, bottom = each.values[2 * port.node : 2 * port.node + 2]
        if port.form:
            return f"no {port.form!r}{side} is free for {node}", None
        if port.adjunction:
            above, below = self._sides(top, bottom)
            return (
                f"{node} has {above} on top and {below} below, "
                f"and no tree{side} can adjoin there to put that right"
            ), None
        fillers = (
            _Other(root, _called(tree), tree.source)
            for root, trees in loss.offers.roots.items()
            if (found := trees & loss.available)
            and isinstance(tree := choices[found.bit_length() - 1], AnchoredTree)
        )
        if other := self._nearest(top, fillers):
            needed, given = self._sides(top, other.signature)
            return f"{node} needs {needed}, but {other.name} has {given}", other.source
        return f"no tree{side} is free to fill {node}", None

    def _hostless(self, loss: Loss) -> tuple[str, Source | None]:
        each, run = loss.candidate, self._run
        category = show_label(each.tree.instance.cells, each.tree.schema.nodes[0])
        own = each.values[each.foot]
        places = list(self._places(each, loss.available))
        if not each.foot:
            places.append(_Other(run.start, "the start", self._problem.grammar.start_source))
        other = self._nearest(own, places)
        if other and run.book.clash(own | other.signature):
            found, wanted = self._sides(own, other.signature)
            part = "foot" if each.foot else "root"
            return f"its {part} has {found}, but {other.name} has {wanted}", other.source
        if each.foot:
            return f"no tree that can be part of a parse has a node {category} for it", None
        return f"no tree that can be part of a parse has a place for its root {category}", None

    def _places(self, lost: Candidate, hosts: int) -> Iterator[_Other]:
        """The ports that face a tree, by the half that its root or its foot would meet."""
        for host in self._run.everyone:
            for node, side, adjunction, form in host.ports if host.bits & hosts else ():
                if side is Side.AROUND:
                    side = Side.RIGHT if foot_side(lost.tree) is Side.LEFT else Side.LEFT
                facing = lost.bits & (host.before if side is Side.LEFT else host.after)
                signature = host.values[2 * node + adjunction]
                alike = adjunction == bool(lost.foot) and not form
                if facing and alike and self._same_category(signature, lost.values[0]):
                    name = f"{host.tree.schema.describe(node)} of {_called(host.tree)}"
                    yield _Other(signature, name, host.tree.source)

    def _nearest(self, own: int, others: Iterable[_Other]) -> _Other | None:
        alike = (other for other in others if self._same_category(own, other.signature))
        clash = self._run.book.clash
        return min(alike, key=lambda other: clash(own | other.signature).bit_count(), default=None)

    def _same_category(self, first: int, second: int) -> bool:
        return self._run.book.category & ~(first | second) != 0

    def _sides(self, first: int, second: int) -> tuple[str, str]:
        """The values of two signatures where they clash."""
        book = self._run.book
        paths = book.clashing_paths(first | second)

        def show(signature: int) -> str:
            values = (
                f"{'cat' if path == CATEGORY else '.'.join(path)}="
                + ("|".join(book.allowed(signature, path)) or "(none)")
                for path in paths
            )
            return ", ".join(values) or "some features"

        return show(first), show(second)


def _called(tree: AnchoredTree) -> str:
    return f"{tree.schema.name} at {tree.token.text!r}" if tree.token else tree.schema.name
