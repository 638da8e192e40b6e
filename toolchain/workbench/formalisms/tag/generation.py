"""The strings of a TAG, packed: for a pattern from the chart's forest, and else from a chart with
no positions.

Where any word may stand anywhere, all the stretches of one length hold the same items. So an item
is just a state, and the chart's rules lose their indices:

    [s]  [t], t finished  ⊢  [s·t]          [s] at a site of adjunction  ⊢  [s·∅]

States are taken in the order of their shortest phrase (Knuth 1977), and two meet only if their
shortest phrases fit in one sentence. The moves are the parser's own, so the two cannot disagree.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from heapq import heappop, heappush
from itertools import count

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.budget import Budget, StateLimitError
from toolchain.filtering.base import Polarized
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Kind, Schema
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.programs import Step
from toolchain.parsing.tag.kernel.seeds import Material, Seed
from toolchain.parsing.tag.kernel.states import Goal, State, States
from toolchain.parsing.tag.kernel.walks import Action, Role
from toolchain.parsing.tag.kernel.ways import Item, Way
from toolchain.parsing.tag.parser import run_parser
from toolchain.workbench.generation.draws import Draw
from toolchain.workbench.generation.packer import Packer
from toolchain.workbench.generation.queries import Pattern
from toolchain.workbench.generation.vocabulary import filler
from toolchain.workbench.generation.yields import Leaf, Node, Yields

_BYTES_PER_WAY = 110
_BYTES_PER_NODE = 450
_BYTES_KEPT = 200 << 20
_FOOT = Leaf((None,), 0)


class TagPacker(Packer):
    def __init__(self, formalism: Polarized) -> None:
        super().__init__(formalism)
        self._states = States(True, 0)

    def filling(self, draw: Draw, pattern: Pattern, budget: Budget) -> Yields:
        problem = self.problem(draw, pattern, budget)
        anchoring, yields = problem.anchoring, Yields(len(pattern.blanks))
        trees = [each for each in anchoring.choices if isinstance(each, AnchoredTree)]
        # With one reading in each state, every way through the forest is a derivation.
        apart: dict[AnchoredTree, object] = {t: t for t in (*trees, *anchoring.wordless)}
        material = Material(problem.automaton(), anchoring.choices, anchoring.wordless, apart)
        try:
            forest = run_parser(problem.grammar, material, budget)
        except StateLimitError:
            yields.complete = False
            return yields
        _copy(forest, yields, {tree: number for number, tree in enumerate(apart)})
        return yields.close(budget)

    def free(self, draw: Draw, lengths: range, budget: Budget) -> Yields:
        if self._states.bytes_held > _BYTES_KEPT:
            self._states.forget()
            self._states = States(True, 0)
        chart = _FreeChart(self._states, draw.grammar, lengths[-1], budget)
        try:
            chart.fill(draw.trees(budget))
        except StateLimitError:
            chart.yields.complete = False  # but all that it has is right
        return chart.yields.close(budget)


def _copy(forest: Forest, yields: Yields, numbers: Mapping[AnchoredTree, int]) -> None:
    """The chart's order depends on addresses and on the hashing of texts, but a seed must give one
    sample. So this goes from the top down, in the order of a digest of what each way holds."""
    digests: dict[Item | None, int] = {None: 0}

    def digest(way: Way) -> int:
        if isinstance(way, Seed):
            return numbers[way.trees[0][0]] + 1 if way.trees else 0
        return hash((digests[way[0]], digests[way[1]]))

    for item in forest.items:
        digests[item] = hash((item.start, item.end, *sorted(map(digest, item.ways))))
    nodes: dict[Item | None, Node] = {None: yields.nothing}
    pending: list[Item] = []

    def node_of(item: Item | None) -> Node:
        if item is not None and item not in nodes:
            nodes[item] = yields.node()
            pending.append(item)
        return nodes[item]

    for item in sorted((root.item for root in forest.roots), key=digests.__getitem__):
        yields.add(yields.root, node_of(item), yields.nothing)
    for item in pending:
        node = nodes[item]
        if item.state.role is Role.HOLE:
            node.leaves.append(_FOOT)
        elif item.state.role is Role.WORD:
            node.leaves.append(Leaf.of(filler(forest.tokens[item.state, item.start, item.end])))
        for way in sorted(item.ways, key=digest):
            if isinstance(way, Seed):
                trees = way.trees[0] if way.trees else ()
                node.leaves.append(Leaf.of(filler(trees[0].token if trees else None), trees))
            else:
                before, taken = way
                role = taken.state.role if taken else None
                _join(yields, node, before.state, node_of(before), role, node_of(taken))


@lru_cache(maxsize=20_000)
def _places(schema: Schema) -> int:
    return len(schema.of_kind(Kind.SUBSTITUTION))


def _join(
    yields: Yields, whole: Node, state: State, before: Node, role: Role | None, taken: Node
) -> None:
    """Add the way in which `state` takes something of this role."""
    on_the_left = role is not Role.RIGHT if state.action is Action.ADJOIN else state.leftwards
    if on_the_left:
        yields.add(whole, taken, before, role is Role.WRAPPING)
    else:
        yields.add(whole, before, taken)


class _Sort:
    """The states that wait, or are offered, with one outcome of the quick check."""

    __slots__ = ("items", "partners", "state")

    def __init__(self, state: State) -> None:
        self.state = state
        self.items: list[tuple[State, Node, int, int]] = []  # the least words, and with its needs
        self.partners: list[_Sort] = []


class _FreeChart:
    def __init__(self, states: States, grammar: Grammar, longest: int, budget: Budget) -> None:
        self._states, self._budget = states, budget
        self._axiom = states.axiom(grammar.axiom, grammar.start)
        self.yields = Yields(longest)
        self._foot = self.yields.node(_FOOT)
        self._nodes: dict[State, Node] = {}
        self._words: dict[object, Node] = {}
        self._least: dict[State, int] = {}
        self._agenda: list[tuple[int, int, State]] = []
        self._order = count()
        self._sorts: dict[object, dict[object, _Sort]] = {}
        self._needs: dict[Step | None, int] = {None: 0}
        self._silent_initials = False
        self._work = 0

    def fill(self, trees: Sequence[AnchoredTree]) -> None:
        self._silent_initials = any(not t.token and t.schema.foot is None for t in trees)
        for tree in trees:
            places = 0 if self._silent_initials else _places(tree.schema)
            if len(tree.words) + places <= self.yields.longest:
                self._anchor(tree)
        while self._agenda:
            least, _, state = heappop(self._agenda)
            if least == self._least[state]:
                self._infer(state, least)
                self._check()

    def _anchor(self, tree: AnchoredTree) -> None:
        self._check()
        states, program = self._states, self._states.program(tree)
        member = states.first_member(program.first)
        name = "" if tree.token else tree.schema.name
        if member and (state := states.start([member], program.role, name)):
            leaf = Leaf.of(filler(tree.token), (tree,))
            self._reach(state, leaf.length).leaves.append(leaf)

    def _predict(self, goal: Goal) -> None:
        if first := self._states.branch(goal):
            self._reach(first, 0).leaves.append(Leaf((), 0))

    def _infer(self, state: State, least: int) -> None:
        states, yields, node = self._states, self.yields, self._nodes[state]
        needed = least + self._need(state.members[0][0])
        if needed > yields.longest:
            return
        if state.action is Action.WORD:
            (form,) = map(str, state.labels or ())
            if form not in self._words:
                self._words[form] = yields.node(Leaf.of((form,)))
            word = states.leaf(Role.WORD, state.labels)
            self._take(state, node, word, self._words[form], least + len(form.split()))
        elif state.action is Action.FOOT:
            self._take(state, node, states.leaf(Role.HOLE, None), self._foot, least)
        else:
            if state.action is Action.ADJOIN:
                self._take(state, node, None, yields.nothing, least)
            whole = state.action is Action.FINISH and state.role is Role.INITIAL
            if whole and states.outcomes(self._axiom, state):
                yields.add(yields.root, node, yields.nothing)
            self._meet(state, node, least, needed)

    def _meet(self, state: State, node: Node, least: int, needed: int) -> None:
        finished = state.action is Action.FINISH
        if state.action is Action.SUBSTITUTE and not self._silent_initials:
            needed -= 1  # the word that its partner brings
        sort, room = self._sort(state, finished), self.yields.longest - needed
        sort.items.append((state, node, least, needed))
        for partner in sort.partners:
            for other, its_node, its_least, its_needed in partner.items:
                if its_needed <= room:
                    if finished:
                        self._take(other, its_node, state, node, least + its_least)
                    else:
                        self._take(state, node, other, its_node, least + its_least)

    def _sort(self, state: State, finished: bool) -> _Sort:
        kind: object
        if state.action is Action.BRANCH or (finished and state.role is Role.BRANCH):
            kind = next(iter(state.labels or ()))
        else:
            kind = state.role is Role.INITIAL if finished else state.action is Action.SUBSTITUTE
        alike = self._sorts.setdefault((kind, finished), {})
        if isinstance(kind, Goal) and not (alike or finished):
            self._predict(kind)
        term, labels = state.members[0][1], state.labels
        sort = alike.get((labels, term.excluded))
        if sort is None:
            sort = alike[labels, term.excluded] = _Sort(state)
            may_meet = self._states.terms.may_meet
            for other in self._sorts.get((kind, not finished), {}).values():
                theirs = other.state.labels
                apart = labels and theirs and labels.isdisjoint(theirs)
                if not apart and may_meet(term, other.state.members[0][1]):
                    sort.partners.append(other)
                    other.partners.append(sort)
        return sort

    def _take(self, state: State, node: Node, other: State | None, taken: Node, least: int) -> None:
        self._work += 1
        if onward := self._states.move(state, other):
            whole = self._reach(onward, least)
            _join(self.yields, whole, state, node, other.role if other else None, taken)

    def _reach(self, state: State, least: int) -> Node:
        node = self._nodes.get(state)
        if node is None:
            node = self._nodes[state] = self.yields.node()
        elif self._least[state] <= least:
            return node
        self._least[state] = least
        heappush(self._agenda, (least, next(self._order), state))
        return node

    def _need(self, step: Step | None) -> int:
        """The least words that the rest of a walk adds."""
        if step is not None and step not in self._needs:
            own = step.action is Action.WORD or (
                step.action is Action.SUBSTITUTE and not self._silent_initials
            )
            self._needs[step] = own + self._need(step.next)
        return self._needs[step]

    def _check(self) -> None:
        yields = self.yields
        held = yields.size * _BYTES_PER_WAY + len(yields.nodes) * _BYTES_PER_NODE
        self._budget.check(held + self._states.bytes_held, self._work)
