"""Unification of frames under a hierarchy (Kallmeyer and Osswald 2013).

Frames are unified as plain feature structures, and then *closed*: the rules of the hierarchy are
applied at every node until all hold, or one concludes falsehood.

A recursive rule, such as `person -> mother:person`, has no finite closure. So a node that only
rules made is *blocked*, and gets no new path, if each recursive rule that applies to it applies
to another such node that is nearer to what the grammar describes and has all of its types. This is
the blocking of tableaux for description logics. It ends once a tree says something of the node.

With paths in constraints, blocking alone could hide a contradiction further down. So a frame with
blocked nodes counts as consistent only if *folding* each onto its blocker gives a finite frame
where every rule holds. Otherwise it is unfolded further, until it folds, fails or passes a limit.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple, TypeAlias

from toolchain.errors import LimitError
from toolchain.features.graph import Cell, Clash, Frozen, Graph
from toolchain.semantics.descriptions import Frame, FrameNode
from toolchain.semantics.hierarchy import TOP, Condition, Constraint, HasType, Path
from toolchain.semantics.types import FALSE, NODE, Rule, TypeSystem, paths_of

MAX_ADDED_CELLS = 20_000
MAX_UNFOLDING = 60  # attributes from the nearest node that is described
_MOST_FOLDS = 3
_MOST_SLACK = 8  # further levels between a node and its blocker
_MOST_SLACK_CELLS = 2000
_DESCRIBED = NODE * 2  # on a node that a description gives, and not a rule alone
_TYPE_VARIABLE = NODE * 3
_MARK = frozenset("+")
# The nodes so far where each recursive rule applies, with their depths.
_Unfolded: TypeAlias = dict[Rule, list[tuple[int, int]]]


class Inference(NamedTuple):
    """A constraint applied at a node, where its antecedent held."""

    constraint: Constraint
    node: int
    antecedent: tuple[Condition, ...]


class Contradiction(NamedTuple):
    """At `node`, a rule concludes falsehood; or below it, two values clash."""

    node: int
    inference: Inference | None
    clash: Clash | None = None


class FrameGraph(Graph):
    """Feature structures, some of which are the nodes of frames.

    Each type of a node has a cell of its own, and `origins` says what put it there. If closing
    left nodes blocked, `folded` is the finite frame that shows this one to be consistent.
    """

    __slots__ = ("folded", "origins", "types")

    def __init__(self, types: TypeSystem, cells: Iterable[Cell] = ()) -> None:
        super().__init__(cells)
        self.types = types
        self.origins: dict[int, FrameNode | Inference] = {}
        self.folded: FrameGraph | None = None

    def add_node(self, types: Iterable[str] = (), attributes: Mapping[str, int] = {}) -> int:
        names = [NODE, _DESCRIBED, *(NODE + name for name in types if name != TOP)]
        return self.add({**{name: self.add(_MARK) for name in names}, **attributes})

    def describe(self, frame: Frame) -> Contradiction | None:
        """Add what a frame says of this graph's cells. Relations constrain nothing."""
        for node in frame.nodes:
            first = len(self.cells)
            new = self.add_node(node.types)
            self.origins.update(dict.fromkeys(range(first, new), node))
            pairs = list(node.attributes)
            if node.type_variable is not None:
                pairs.append((_TYPE_VARIABLE, node.type_variable))
            for _, cell in pairs:
                if isinstance(self.value(cell), frozenset):
                    self.origins.setdefault(self.find(cell), node)
            for part in new, *(self.add({name: cell}) for name, cell in pairs):
                if clash := self.unify(node.cell, part):
                    return Contradiction(node.cell, None, clash)
        return None

    def is_node(self, cell: int) -> bool:
        return NODE in self._features(cell)

    def types_of(self, cell: int) -> list[str]:
        features = self._features(cell)
        return sorted(name[1:] for name in features if name.rfind(NODE) == 0 and name != NODE)

    def attributes_of(self, cell: int) -> dict[str, int]:
        return {name: to for name, to in self._features(cell).items() if name[:1] != NODE}

    def fact(self, cell: int, name: str = "") -> int | None:
        """The cell that says that a node has this type, or with no name, that it exists."""
        return self._features(cell).get(NODE + name)

    def follow(self, cell: int, path: Path) -> int | None:
        for name in path:
            if (onward := self._features(cell).get(name)) is None:
                return None
            cell = onward
        return self.find(cell)

    def close(self, broken: set[tuple[int, Rule]] | None = None) -> Contradiction | None:
        """Make every rule hold at every node, or stop half done at the first contradiction.

        Given a set `broken`, put there each node and rule that conclude falsehood, and go on.
        """
        size, self.folded = len(self.cells), None
        for slack in range(_MOST_SLACK):
            found = self._unfold(slack, broken)
            if isinstance(found, Contradiction):
                return found
            if not (blocked := found) or broken is not None:
                return None
            if folded := self._fold(blocked, slack):
                self.folded = folded
                return None
            if len(self.cells) > size + _MOST_SLACK_CELLS:
                break
        rule = next(r for node in blocked for r in self._due(node) if r.recursive).constraint
        message = f"`{rule}` unfolds without end, so whether a frame is consistent stays unknown"
        raise LimitError(message, rule.source)

    def _unfold(
        self, slack: int, broken: set[tuple[int, Rule]] | None = None
    ) -> Contradiction | dict[int, int]:
        """The nodes that still lack a path, each with its blocker."""
        most, unfolding = len(self.cells) + MAX_ADDED_CELLS, False
        while True:
            size, nodes = len(self.cells), self._nodes()
            self._share_types(nodes)
            unfolded: _Unfolded = {}
            waiting: dict[int, int] = {}
            for node, depth in nodes.items():
                due, blocker = self._due(node), None
                if depth and not unfolding:
                    blocker = node  # whether it is blocked shows only when all else is done
                elif depth and depth >= self.types.horizon + slack // 2:
                    blocker = self._blocker(node, depth, slack, due, unfolded)
                for rule in due:
                    if self._holds(node, rule.conclusion):
                        continue
                    if blocker is not None and self._adds(node, rule):
                        waiting[node] = blocker
                    elif broken is not None and rule.conclusion == FALSE:
                        broken.add((node, rule))
                    elif contradiction := self._conclude(node, rule):
                        return contradiction
                    elif depth > MAX_UNFOLDING or len(self.cells) > most:
                        message = f"the constraint `{rule.constraint}` unfolds a frame too far"
                        raise LimitError(message, rule.constraint.source)
            # Whatever changes the graph adds a cell.
            settled = size == len(self.cells)
            if settled and (unfolding or not waiting):
                return waiting
            unfolding = settled

    def _fold(self, blocked: dict[int, int], slack: int) -> FrameGraph | None:
        """A copy that needs no blocking. Merged nodes may set off rules, and so be folded again."""
        copy = FrameGraph(self.types, self.cells)
        for _ in range(_MOST_FOLDS):
            if any(copy.unify(blocker, node) for node, blocker in blocked.items()):
                return None
            found = copy._unfold(slack)
            if isinstance(found, Contradiction):
                return None
            if not (blocked := found):
                return copy
        return None

    def residue(self, roots: Iterable[int]) -> Frozen:
        """All of a closed graph that unifications at `roots` could still contradict.

        That is what the roots reach, and each node where a rule waits for a change to that.
        """
        kept = list(roots)
        nodes = list(self._nodes())
        live: set[int] = set()
        new = kept
        while new:
            self._spread(new, live)
            new = [node for node in nodes if node not in live and self._waits(node, live)]
            kept = kept + new
        return self.freeze(kept)

    def _features(self, cell: int) -> dict[str, int]:
        while type(value := self.cells[cell]) is int:
            cell = value
        return value if type(value) is dict else {}

    def _nodes(self) -> dict[int, int]:
        """Each node, breadth first, with its distance from a described one."""
        marked = [n for n, cell in enumerate(self.cells) if type(cell) is dict and NODE in cell]
        depths: dict[int, int] = {}
        described = [node for node in marked if _DESCRIBED in self._features(node)]
        # A residue may have lost the described node that a made one hangs from.
        for starts in described, *([node] for node in marked):
            queue = [node for node in starts if node not in depths]
            depths.update(dict.fromkeys(queue, 0))
            for node in queue:
                for cell in map(self.find, self.attributes_of(node).values()):
                    if cell not in depths and type(value := self.cells[cell]) is dict:
                        if NODE not in value:
                            self.cells[cell] = {NODE: self.add(_MARK), **value}
                        depths[cell] = depths[node] + 1
                        queue.append(cell)
        return depths

    def _share_types(self, nodes: Iterable[int]) -> None:
        sharers: dict[int, list[int]] = {}
        for node in nodes:
            if (variable := self._features(node).get(_TYPE_VARIABLE)) is not None:
                sharers.setdefault(self.find(variable), []).append(node)
        for variable, group in sharers.items():
            value = self.value(variable)
            if isinstance(value, frozenset) and len(value) == 1:
                facts = {NODE + min(value): variable}
            else:
                names = [(node, NODE + name) for node in group for name in self.types_of(node)]
                facts = {name: self._features(node)[name] for node, name in names}
            for node in group:
                for name in facts.keys() - self._features(node).keys():
                    self.cells[node] = {name: (fact := self.add(_MARK)), **self._features(node)}
                    if facts[name] in self.origins:
                        self.origins[fact] = self.origins[facts[name]]

    def _due(self, node: int) -> list[Rule]:
        """The rules whose antecedent holds, but for those that give a type which the node has."""
        present, rules = self._features(node).keys(), self.types.rules
        return [
            rule
            for name in present
            for rule in rules.get(name, ())
            if rule.gives not in present
            and present >= rule.needs
            and (not rule.rest or all(self._holds(node, each) for each in rule.rest))
        ]

    def _holds(self, node: int, condition: Condition) -> bool:
        if isinstance(condition, HasType):
            end = self.follow(node, condition.path)
            return end is not None and (
                condition.type == TOP or NODE + condition.type in self._features(end)
            )
        left, right = self.follow(node, condition.left), self.follow(node, condition.right)
        if left is None or right is None:
            return False
        value = self.cells[left]
        return left == right or (
            type(value) is frozenset and len(value) == 1 and value == self.cells[right]
        )

    def _blocker(
        self, node: int, depth: int, slack: int, due: list[Rule], unfolded: _Unfolded
    ) -> int | None:
        recursive = [rule for rule in due if rule.recursive]
        mine = set(self.types_of(node)) if recursive else set()
        nearer = ([n for n, at in unfolded.get(r, ()) if at + slack < depth] for r in recursive)
        above = [[n for n in nodes if mine <= {*self.types_of(n)}] for nodes in nearer]
        if recursive and all(above):
            return min(above[0], key=lambda each: len(self.types_of(each)))
        for rule in recursive:
            unfolded.setdefault(rule, []).append((node, depth))
        return None

    def _adds(self, node: int, rule: Rule) -> bool:
        return any(self.follow(node, path) is None for path in paths_of(rule.conclusion))

    def _conclude(self, node: int, rule: Rule) -> Contradiction | None:
        inference = Inference(rule.constraint, node, rule.antecedent)
        conclusion = rule.conclusion
        if conclusion == FALSE:
            return Contradiction(node, inference)
        first, end = len(self.cells), self.add()
        if isinstance(conclusion, HasType) and conclusion.type != TOP:
            self.cells[end] = {name: self.add(_MARK) for name in (NODE, NODE + conclusion.type)}
        for path in paths_of(conclusion):
            demand = self.nest(path, end)
            self.origins.update(dict.fromkeys(range(first, len(self.cells)), inference))
            # Facts that the node has already keep their cells, and so their origins.
            if clash := self.unify(demand, node):
                return Contradiction(node, inference, clash)
        return None

    def _spread(self, cells: Iterable[int], live: set[int]) -> None:
        pending = list(cells)
        while pending:
            value = self.cells[cell := self.find(pending.pop())]
            if cell not in live and not (type(value) is frozenset and len(value) == 1):
                live.add(cell)
                pending += value.values() if type(value) is dict else ()

    def _waits(self, node: int, live: set[int]) -> bool:
        def may_change(condition: Condition) -> bool:
            steps = (path[:n] for path in paths_of(condition) for n in range(1, len(path) + 1))
            return any(self.follow(node, step) in live for step in steps)

        whole = self.folded or self  # it has whatever unfolding further would show
        return self.follow(node, (_TYPE_VARIABLE,)) in live or any(
            all(may_change(each) or whole._holds(node, each) for each in rule.antecedent)
            and not self._holds(node, rule.conclusion)
            for rule in self.types.watching
        )
