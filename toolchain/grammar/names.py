"""The warnings about names: one that is defined twice, or that an entry gives in vain."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from toolchain.errors import Source, counted, near, suggesting
from toolchain.grammar.module import Use
from toolchain.reasons import Cause, Reason

if TYPE_CHECKING:
    from toolchain.grammar.grammar import Grammar

# TuLiPA's lexicons give this family to words that only ever fill another word's tree.
NO_FAMILY = "void"


def missing_families(grammar: Grammar) -> Iterator[Reason]:
    families = {*grammar.family_names(), NO_FAMILY}
    for module in grammar.modules:
        for name, use in module.summary.family_uses.items():
            if name not in families:
                yield missing_family("family", name, use, near(name, families))
        for name, use in module.summary.tree_uses.items():
            listed = any(name in other.tree_families for other in grammar.modules)
            if not listed and not grammar.trees_named(name):
                yield missing_family("tree", name, use, near(name, grammar.tree_names()))


def repeated(noun: str, name: str, source: Source, first: Source) -> Reason:
    message = f"{noun} {name} is also defined at {first}; both are used"
    return Reason(Cause.DUPLICATE, message, source, related=(first,))


def missing_family(noun: str, name: str, use: Use, suggestions: tuple[str, ...]) -> Reason:
    others = counted(use.entries - 1, "more entry", "more entries")
    who = f"lemma {use.lemma!r} " + (f"and {others} name" if use.entries > 1 else "names")
    return Reason(
        Cause.MISSING_FAMILY,
        f"{who} the {noun} {name}, which the grammar lacks{suggesting(suggestions)}",
        use.source,
        lemma=use.lemma,
        family=name,
        suggestions=suggestions,
    )
