"""Whether a word only lacks a family that is common in its category."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.anchored import AnchoredTree
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.parsing.tag.unpacking import derivations
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.misses import material_of, oddness, run
from toolchain.workbench.formalisms.tag.why.usage import usage
from toolchain.workbench.why.case import Case

_DERIVATIONS_WEIGHED = 5
_NEW_FAMILY_COST = 1000


def _common_families(grammar: Grammar, added: set[Entry], reading: Reading) -> list[Entry]:
    """An entry for each family that is common in the lemma's category, and that it lacks."""
    entries = grammar.entries_for(reading)
    own = {name for entry in entries if not entry.coanchors for name in entry.families}
    more = [
        model._replace(lemma=reading.lemma, source=entries[0].source)
        for model in (usage(grammar).models.get(reading.category, ()) if entries else ())
        if model.families[0] not in own
    ]
    added.update(more)
    return more


def lacking_families(case: Case) -> Iterator[Reason]:
    """Each is one family that, added to one lemma, makes the sentence parse."""
    plain, added = case.problem.grammar, set[Entry]()
    grammar = plain.with_entries(partial(_common_families, plain, added))
    anchoring = anchor(grammar, case.selection.lattice)
    trees = (choice for choice in anchoring.choices if isinstance(choice, AnchoredTree))
    new = {tree: True for tree in trees if tree.entry in added}
    material = material_of(case, replace(case.problem, anchoring=anchoring))._replace(apart=new)

    def cost(tree: AnchoredTree) -> float:
        return oddness(tree) + _NEW_FAMILY_COST * (tree in new)

    for derivation in islice(derivations(run(case, material), cost), _DERIVATIONS_WEIGHED):
        used = [part.tree for part in derivation.walk() if part.tree in new]
        if len(used) == 1:
            lemma, family = used[0].lemma, used[0].schema.family
            message = f"lemma {lemma!r} lacks the family {family}; with it, the sentence parses"
            yield replace(used[0].lost(Cause.NO_TREE, message), related=(), suggestions=(family,))
