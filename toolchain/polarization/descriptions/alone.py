"""One description in no particular sentence: what it needs, and on which side of its word."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree, Anchoring, Choice, PlainWord
from toolchain.anchoring.instances import Instance
from toolchain.features.graph import atoms_of
from toolchain.grammar.trees import Kind, Schema
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError
from toolchain.polarization.descriptions.description import CATEGORY
from toolchain.polarization.descriptions.placing import place, room_for, two_words, word_nodes
from toolchain.polarization.descriptions.superposition import Superposition
from toolchain.polarization.polarities import (
    NO_ROOT,
    UNCOUNTED,
    Label,
    Options,
    Polarities,
    PolarityTable,
    Supply,
)

_ANY = "?"


class Template(NamedTuple):
    """All of a tree that matters to merging, so words that the lexicon describes alike share it."""

    source: Schema | Instance
    anchor: int | None
    words: tuple[int, ...]

    @property
    def schema(self) -> Schema:
        return self.source if isinstance(self.source, Schema) else self.source.schema

    def place(self, state: Superposition, room: int, late: bool = False) -> int:
        """With its anchor at the earlier or the later of `two_words`."""
        *spans, anywhere = two_words(room)
        words = {w: spans[late] if w == self.anchor else (anywhere, anywhere) for w in self.words}
        return place(state, self.schema, self.source.cells, words, anywhere)


def template_of(tree: Schema | AnchoredTree) -> Template:
    if isinstance(tree, AnchoredTree):
        return Template(tree.instance, tree.anchor, tuple(node for node, _ in tree.words))
    words = word_nodes(tree)
    return Template(tree, next(iter(tree.of_kind(Kind.ANCHOR) + words), None), tuple(words))


@lru_cache(maxsize=4_000)
def alone(template: Template, room: int, late: bool = False) -> Superposition | None:
    """It is shared, so copy it to merge. None if the lexicon's values have left it no model."""
    state = Superposition()
    try:
        template.place(state, room, late)
    except ConflictError:
        return None
    return state


def needs_of(state: n.Nodes, nodes: Iterable[int]) -> Iterator[tuple[int, str, int]]:
    """Each class's unsaturated features, with the polarities that would saturate them."""
    for node in (each for each in nodes if state.rep[each] == each):
        yield from ((node, name, wanted) for name, wanted, _ in state.needs(node))


def polarize(anchoring: Anchoring, axiom: str, feature: str | None = None) -> PolarityTable:
    """Every polarized feature, or just one (Bonfante, Guillaume and Perrier 2004).

    A value that is a variable may be any that the sentence has, or one more. The root may be
    saturated or positive, so the axiom is optional.
    """
    rows = [polarities_of(choice, feature) for choice in anchoring.choices]
    axioms = set(map(Label, axiom.split("|")))
    labels = axioms.union(*(row.labels() for row in set(rows)))

    def spread(options: Options) -> Options:
        if options and (name := min(options).name).endswith(_ANY) and not min(options).is_word:
            prefix = name.removesuffix(_ANY)
            return frozenset(x for x in labels if not x.is_word and _prefix(x.name) == prefix)
        return options

    spread_rows = {
        row: Polarities(
            spread(row.root),
            tuple(map(spread, row.left)),
            tuple(map(spread, row.right)),
            supplies=tuple(each._replace(options=spread(each.options)) for each in row.supplies),
            unsided=tuple(map(spread, row.unsided)),
        )
        for row in set(rows)
    }
    goal = frozenset((UNCOUNTED,) if feature else (*axioms, UNCOUNTED))
    return PolarityTable(tuple(spread_rows[row] for row in rows), (), goal)


def polarities_of(choice: Schema | Choice, feature: str | None = None) -> Polarities:
    if isinstance(choice, PlainWord):
        return Polarities(NO_ROOT if feature else _word(choice.form))
    found = _polarities(template_of(choice), feature)
    if isinstance(choice, Schema) or feature:
        return found
    anchor = choice.anchor or 0
    left = tuple(_word(form) for node, form in choice.words if node < anchor)
    right = tuple(_word(form) for node, form in choice.words if node > anchor)
    return found._replace(left=found.left + left, right=found.right + right)


@lru_cache(maxsize=20_000)
def _polarities(template: Template, feature: str | None) -> Polarities:
    """A demand has a side if it lies wholly there. A supply stands where its word does, for the
    demands on its right if it cannot end before the word, and likewise on its left."""
    room = room_for(template.schema)
    if (state := alone(template, room)) is None:
        return Polarities(NO_ROOT)
    left: list[Options] = []
    right: list[Options] = []
    unsided: list[Options] = []
    supplies = []
    before, after = (2 << room) - 1, -(2 << room)  # the places up to the word, and from its end
    for node, name, wanted in needs_of(state, range(len(state.rep))):
        if wanted == n.REAL or feature not in (None, name):
            continue
        atoms = atoms_of(state.graph.cells, state.features[node][name][0]) or (_ANY,)
        prefix = "" if name == CATEGORY else f"{name}="
        options: Options = frozenset(Label(prefix + atom) for atom in atoms)
        start, end = state.start[node], state.end[node]
        if wanted == n.NEGATIVE:
            supplies.append(Supply(options, bool(end & before), bool(start & after)))
        else:
            (left if not end & after else right if not start & before else unsided).append(options)
    return Polarities(NO_ROOT, tuple(left), tuple(right), False, tuple(supplies), tuple(unsided))


def _prefix(label: str) -> str:
    return label[: label.find("=") + 1]


def _word(form: str) -> Options:
    return frozenset((Label(form, is_word=True),))
