"""All the descriptions that a sentence may use, in one superposition, with nothing merged yet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree, Choice, PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.automaton import Automaton, members, union
from toolchain.budget import Budget
from toolchain.features.graph import atoms_of
from toolchain.grammar.grammar import Grammar
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError
from toolchain.polarization.descriptions.description import CATEGORY
from toolchain.polarization.descriptions.parts import Part, Parts
from toolchain.polarization.descriptions.placing import Span, place, place_root
from toolchain.polarization.descriptions.superposition import Dominance, Superposition

ROOT = 0
_ALWAYS = -1
_NODE_BYTES, _PARTNER_BYTES = 1_000, 70
# Branches often leave the same choices. About 4 MB of results are kept; an entry weighs 40 arcs.
_REMEMBERED_ARCS, _ENTRY_ARCS = 500_000, 40
# Arcs of the automaton, in its order: a state, some choices, and the state that they lead to.
Arcs: TypeAlias = Sequence[tuple[int, int, int]]


class Need(NamedTuple):
    """An unsaturated feature, with each node that may saturate it and that node's choice."""

    node: int
    feature: str
    partners: Sequence[tuple[int, int]]
    watched: int = -1  # it is as it was until one of these nodes is touched


class Offer(NamedTuple):
    """What choosing a tree brings into the search."""

    nodes: range
    needs: list[Need]
    dominances: list[Dominance]
    words: list[tuple[int, str]]  # the nodes that wait for a co-anchor or a fixed word


def start_with_root(grammar: Grammar, end: int) -> Superposition:
    """Its one node is ROOT."""
    state = Superposition()
    place_root(state, grammar.axiom, (1, 1 << end), grammar.start)
    return state


def span_of(tokens: Sequence[Token]) -> Span:
    return union(1 << token.start for token in tokens), union(1 << token.end for token in tokens)


def place_tree(
    state: Superposition, parts: Parts, tree: AnchoredTree, tokens: Sequence[Token]
) -> Part:
    """Its other words may be any of `tokens` that have their forms. Raises `ConflictError`."""
    words = {node: span_of([t for t in tokens if form in t.forms]) for node, form in tree.words}
    if tree.token and tree.anchor is not None:
        words[tree.anchor] = span_of([tree.token])
    parts.parts.append(part := Part(len(state.rep), len(state.graph.cells), tree.schema, tree))
    place(state, tree.schema, tree.instance.cells, words, 2 * state.end[ROOT] - 1)
    return part


class Material:
    """Sets of choices are integers, as on the automaton."""

    def __init__(
        self,
        grammar: Grammar,
        choices: Sequence[Choice],
        automaton: Automaton,
        budget: Budget,
        tolerance: int = 0,
    ) -> None:
        self.choices, self._finals, self._budget = choices, automaton.finals, budget
        self.arcs = [(state, *arc) for state, row in enumerate(automaton.arcs) for arc in row]
        self.tokens = {c: t for c in members(automaton.choices()) if (t := choices[c].token)}
        self.state = start_with_root(grammar, max(automaton.places, default=0))
        self.state.tolerance = tolerance
        self.parts = Parts()
        self.offers: dict[int, Offer] = {}
        self.misplaced: list[tuple[AnchoredTree, str]] = []  # those that cannot stand at their word
        self.plain = union(1 << c for c in self.tokens if isinstance(choices[c], PlainWord))
        self.bytes_held = 0
        self._owners = [_ALWAYS]
        self._narrowed: dict[tuple[int, bool], tuple[Arcs, int]] = {}
        self._remembered = 0
        for choice in self.tokens:
            if isinstance(tree := choices[choice], AnchoredTree):
                self._add(choice, tree)
        self.usable = self.plain | union(1 << choice for choice in self.offers)
        # The choices that cover each place; every path has exactly one of each set.
        self.covering = [
            union(1 << c for c, token in self.tokens.items() if token.start <= place < token.end)
            for place in sorted({token.start for token in self.tokens.values()})
        ]
        self._rivals = {
            1 << c: union(group for group in self.covering if group >> c & 1) ^ 1 << c
            for c in self.tokens
        }
        self._nodes = {c: (1 << len(o.nodes)) - 1 << o.nodes.start for c, o in self.offers.items()}
        self.root_need = self._find_partners()
        self._supports = {
            choice: {union(owner for _, owner in need.partners) for need in offer.needs}
            for choice, offer in self.offers.items()
        }

    def rivals(self, choice: int) -> int:
        """`choice` is a set of one."""
        return self._rivals[choice]

    def nodes_of(self, choices: int) -> int:
        return union(self._nodes.get(choice, 0) for choice in members(choices))

    def narrowed(self, arcs: Arcs, kept: int, strict: bool) -> tuple[Arcs, int]:
        """The arcs and the choices that lie on a path of `kept` choices. If `strict`, a choice must
        also have a partner for each of its needs, which is the quick companionship principle."""
        if (key := (kept, strict)) not in self._narrowed:
            if self._remembered > _REMEMBERED_ARCS:
                self._narrowed, self._remembered = {}, 0
            self._narrowed[key] = arcs, _ = self._narrow(arcs, kept, strict)
            self._remembered += len(arcs) + _ENTRY_ARCS
        return self._narrowed[key]

    def _narrow(self, arcs: Arcs, kept: int, strict: bool) -> tuple[Arcs, int]:
        before = -1
        while kept != before:
            arcs, kept = self._on_paths(arcs, kept)
            before = kept
            for choice in members(kept & ~self.plain) if strict else ():
                if not all(map(kept.__and__, self._supports[choice])):
                    kept ^= 1 << choice
        return arcs, kept

    def _on_paths(self, arcs: Arcs, kept: int) -> tuple[Arcs, int]:
        reached, forward = {0}, []
        for arc in arcs:
            if arc[1] & kept and arc[0] in reached:
                reached.add(arc[2])
                forward.append(arc)
        found, ending, live = 0, set(self._finals), []
        for arc in reversed(forward):
            if arc[2] in ending:
                ending.add(arc[0])
                found |= arc[1]
                live.append(arc)
        return live[::-1], found & kept

    def _add(self, choice: int, tree: AnchoredTree) -> None:
        self._budget.check(self.bytes_held)
        plain = [self.tokens[c] for c in members(self.plain)] if len(tree.words) > 1 else []
        state, first = self.state, len(self.state.rep)
        try:
            place_tree(state, self.parts, tree, plain)
        except ConflictError as conflict:
            self.misplaced.append((tree, self.parts.explain(state, conflict)))
            state.abandon()
        else:
            words = [(first + node, form) for node, form in tree.words if node != tree.anchor]
            self.offers[choice] = Offer(range(first, len(state.rep)), [], state.dominances, words)
        state.dominances = []
        self._owners += [1 << choice] * len(tree.schema.nodes)
        self.bytes_held += _NODE_BYTES * len(tree.schema.nodes)

    def _find_partners(self) -> Need:
        """Fill in the needs of each offer, and return the root's."""
        state = self.state
        classes = [x for offer in self.offers.values() for x in offer.nodes if state.rep[x] == x]
        having: defaultdict[tuple[str, int], int] = defaultdict(int)
        by_category: defaultdict[str | None, int] = defaultdict(int)
        for node in classes:
            for name, (_, charge, _) in state.features[node].items():
                for wanted in n.POSITIVE, n.NEGATIVE, n.REAL:
                    having[name, wanted] |= bool(charge & wanted) << node
            for category in self._categories(node) or [None]:
                by_category[category] |= 1 << node

        def need(node: int, name: str, wanted: int, origin: int) -> Need:
            self._budget.check(self.bytes_held)
            found, own = having[name, wanted], self._owners[node]
            if categories := self._categories(node):
                found &= union(by_category[each] for each in (*categories, None))
            found |= (name, wanted) == (CATEGORY, n.NEGATIVE)
            allowed = -1 if node == ROOT else ~self.rivals(own)
            partners = [
                (other, self._owners[other])
                for other in members(found)
                if self._owners[other] & allowed and state.may_merge(node, other)
            ]
            self.bytes_held += _PARTNER_BYTES * len(partners)
            return Need(origin, name, partners)

        for offer in self.offers.values():
            for node in (each for each in offer.nodes if state.rep[each] == each):
                offer.needs.extend(need(node, *each) for each in state.needs(node))
        return need(ROOT, CATEGORY, n.REAL, ROOT)

    def _categories(self, node: int) -> frozenset[str] | None:
        feature = self.state.features[node].get(CATEGORY)
        return atoms_of(self.state.graph.cells, feature[0]) if feature else None
