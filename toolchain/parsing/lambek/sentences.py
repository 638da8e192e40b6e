"""From anchored schemas to the words of an atom lattice, and from its links back to a net."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import accumulate

from toolchain.anchoring.anchored import AnchoredTree, Anchoring, Choice
from toolchain.automaton import Automaton, members, union
from toolchain.errors import FormatError, LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.parsing.lambek.formulas import Formula, formula_of
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.planar import AtomLattice, Edge, Word


def formula_in(tree: Schema | Choice) -> Formula:
    schema = tree.schema if isinstance(tree, AnchoredTree) else tree
    assert isinstance(schema, Schema) and schema.structure
    return formula_of(schema.structure.parts[0])


def goal_of(grammar: Grammar) -> Formula:
    try:
        return formula_of(grammar.axiom)
    except FormatError as error:
        raise LtagError(f"in the axiom, {error.message}", None, error.excerpt) from None


def refuse_wordless(anchoring: Anchoring) -> None:
    for tree in anchoring.wordless:
        raise LtagError("in a Lambek grammar every entry needs a word; this has none", tree.source)


class Sentence:
    """The paths of an automaton. Choices that have the same formula on one arc are one word."""

    def __init__(self, automaton: Automaton, anchoring: Anchoring, goal: Formula) -> None:
        refuse_wordless(anchoring)
        final = len(automaton)
        self.entries: list[list[AnchoredTree]] = []
        self._choices: list[int] = []
        self._words: list[Word] = []
        for state, arcs in enumerate(automaton.arcs):
            for choices, target in arcs:
                alike: dict[Formula, dict[int, AnchoredTree]] = {}
                for number in members(choices):
                    if isinstance(tree := anchoring.choices[number], AnchoredTree):
                        alike.setdefault(formula_in(tree), {})[number] = tree
                for formula, trees in alike.items():
                    self._words.append(
                        Word(state, final if target in automaton.finals else target, formula)
                    )
                    self.entries.append(list(trees.values()))
                    self._choices.append(union(1 << number for number in trees))
        self._goal = goal
        self.lattice = AtomLattice(self._words, final, goal)

    def choices(self, words: Iterable[int]) -> int:
        return union(self._choices[word] for word in words if word < len(self._words))

    def net(self, pairs: Iterable[tuple[Edge, Edge]], unlinked: Iterable[Edge] = ()) -> Net:
        pairs, unlinked = list(pairs), list(unlinked)
        *words, goal = sorted({edge.word for edges in (*pairs, unlinked) for edge in edges})
        sizes = (self.lattice.parts[word].end for word in words)
        first = dict(zip((*words, goal), accumulate(sizes, initial=0), strict=True))
        return Net(
            tuple(self._words[word].formula for word in words),
            self._goal,
            tuple(sorted((first[a.word] + a.offset, first[b.word] + b.offset) for a, b in pairs)),
            tuple(self.entries[word] for word in words),
            frozenset(first[edge.word] + edge.offset for edge in unlinked),
        )
