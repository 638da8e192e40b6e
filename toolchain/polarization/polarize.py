"""The polarities of anchored trees (Gardent, Parmentier, Perrier and Schmitz 2014, section 4).

A root supplies its category and a substitution node demands one. A co-anchor or fixed word counts
as a substitution node, which only that word, standing alone, can fill.
"""

from __future__ import annotations

from functools import lru_cache

from toolchain.anchoring.anchored import Anchoring, Choice, PlainWord
from toolchain.anchoring.instances import Instance
from toolchain.features.graph import Atoms, atoms_of
from toolchain.grammar.trees import Kind, Schema, show_label
from toolchain.polarization.polarities import Label, Options, Polarities, PolarityTable


def polarize(anchoring: Anchoring, axiom: str) -> PolarityTable:
    return PolarityTable(
        tuple(map(polarities_of, anchoring.choices)),
        tuple(map(polarities_of, anchoring.wordless)),
        frozenset((Label(axiom),)),
    )


def polarities_of(choice: Choice) -> Polarities:
    if isinstance(choice, PlainWord):
        return Polarities(_word(choice.form))
    words = choice.words
    others = tuple([word for word in words if word[0] != choice.anchor]) if len(words) > 1 else ()
    return _tree_polarities(choice.instance, choice.anchor or 0, others)


def unanchored_polarities(schema: Schema) -> Polarities:
    """A co-anchor's word is not known yet, so its category stands for it."""

    def options(number: int) -> Options:
        node = schema.nodes[number]
        if node.kind in (Kind.COANCHOR, Kind.ANCHOR):
            return frozenset([Label(f"{show_label(schema.cells, node)}+", is_word=True)])
        names = atoms_of(schema.cells, node.label)
        if names is None:
            return None
        return frozenset(Label(name, node.kind is Kind.WORD) for name in names if name)

    main = next(iter(schema.of_kind(Kind.ANCHOR) + schema.of_kind(Kind.WORD)), 0)
    leaves = (n for n, node in enumerate(schema.nodes) if node.kind not in (Kind.INNER, Kind.FOOT))
    demands = {number: options(number) for number in leaves if number != main}
    return arranged(options(0), demands, main, schema.foot is not None)


def sites_of(choice: Choice) -> frozenset[Options]:
    """The categories of the nodes where something may adjoin."""
    return frozenset() if isinstance(choice, PlainWord) else _sites(choice.instance)


def categories(instance: Instance, node: int) -> Options:
    return _labels(instance.categories(node))


def arranged(root: Options, demands: dict[int, Options], anchor: int, foot: bool) -> Polarities:
    """`demands` are by node, and a node with a lower number than the anchor is on its left."""
    return Polarities(
        root,
        tuple(demands[node] for node in sorted(demands) if node < anchor),
        tuple(demands[node] for node in sorted(demands) if node > anchor),
        auxiliary=foot,
    )


@lru_cache(maxsize=20_000)
def _tree_polarities(
    instance: Instance, anchor: int, words: tuple[tuple[int, str], ...]
) -> Polarities:
    nodes, auxiliary = _joints(instance.schema)
    return _shared(anchor, words, nodes, auxiliary, *map(instance.categories, nodes))


@lru_cache(maxsize=20_000)
def _joints(schema: Schema) -> tuple[tuple[int, ...], bool]:
    """The root and the substitution nodes, and whether there is a foot."""
    return (0, *schema.of_kind(Kind.SUBSTITUTION)), schema.foot is not None


@lru_cache(maxsize=5_000)
def _shared(
    anchor: int,
    words: tuple[tuple[int, str], ...],
    nodes: tuple[int, ...],
    auxiliary: bool,
    *names: Atoms | None,
) -> Polarities:
    """Most trees differ only in their features, so they have one value between them."""
    demands = dict(zip(nodes, map(_labels, names), strict=True))
    root = demands.pop(0)
    return arranged(root, demands | {node: _word(form) for node, form in words}, anchor, auxiliary)


@lru_cache(maxsize=2_000)
def _labels(names: Atoms | None) -> Options:
    return None if names is None else frozenset(map(Label, names))


@lru_cache(maxsize=20_000)
def _sites(instance: Instance) -> frozenset[Options]:
    nodes = enumerate(instance.schema.nodes)
    return frozenset(categories(instance, number) for number, node in nodes if node.adjoinable)


def _word(form: str) -> Options:
    return frozenset((Label(form, is_word=True),))
