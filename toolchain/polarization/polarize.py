"""The polarities of anchored trees (Gardent, Parmentier, Perrier and Schmitz 2014, section 4).

A root supplies its category and a substitution node demands one. A co-anchor or fixed word counts
as a substitution node, which only that word, standing alone, can fill.
"""

from __future__ import annotations

from functools import lru_cache

from toolchain.anchoring.anchored import Anchoring, Choice, PlainWord
from toolchain.anchoring.instances import Instance
from toolchain.grammar.trees import Kind
from toolchain.polarization.polarities import Label, Options, Polarities, PolarityTable


def polarize(anchoring: Anchoring, axiom: str) -> PolarityTable:
    return PolarityTable(
        tuple(map(polarities_of, anchoring.choices)),
        tuple(map(polarities_of, anchoring.wordless)),
        Label(axiom),
    )


def polarities_of(choice: Choice) -> Polarities:
    if isinstance(choice, PlainWord):
        return Polarities(_word(choice.form))
    others = tuple((node, form) for node, form in choice.words if node != choice.anchor)
    return _tree_polarities(choice.instance, choice.anchor or 0, others)


@lru_cache(maxsize=20_000)
def _tree_polarities(
    instance: Instance, anchor: int, words: tuple[tuple[int, str], ...]
) -> Polarities:
    def options(node: int) -> Options:
        categories = instance.categories(node)
        return None if categories is None else frozenset(map(Label, categories))

    demands = {node: options(node) for node in instance.schema.of_kind(Kind.SUBSTITUTION)}
    demands |= {node: _word(form) for node, form in words}
    return Polarities(
        options(0),
        tuple(demands[node] for node in sorted(demands) if node < anchor),
        tuple(demands[node] for node in sorted(demands) if node > anchor),
        auxiliary=instance.schema.foot is not None,
    )


def _word(form: str) -> Options:
    return frozenset((Label(form, is_word=True),))
