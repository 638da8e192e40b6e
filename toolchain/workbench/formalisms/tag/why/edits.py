"""Derivations that one edit would allow, all found in one chart.

Each edit adds *doubtful* trees: those of a mended entry, those of a family that a lemma lacks, or
a stand-in for a missing phrase. The chart lets a derivation have only one of them, and what has
none is built once for all.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from typing import NamedTuple

from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.anchored import AnchoredTree
from toolchain.reasons import Reason
from toolchain.workbench.formalisms.tag.why.families import Additions
from toolchain.workbench.formalisms.tag.why.gaps import GAP, gap_miss, stand_in_doubt
from toolchain.workbench.formalisms.tag.why.misses import NearMiss, material_of
from toolchain.workbench.formalisms.tag.why.repairs import Repairs
from toolchain.workbench.formalisms.tag.why.search import Search

_DERIVATIONS_WEIGHED = 30
_LAST = 1e6


class Edit(NamedTuple):
    """`doubt` is what it adds to a derivation's cost."""

    doubt: float
    reasons: tuple[Reason, ...]


def edited_parses(search: Search) -> Iterator[NearMiss]:
    """The likeliest, and the likeliest of those that add a family."""
    case = search.case
    grammar, lattice = case.problem.grammar, case.selection.lattice
    repairs, additions = Repairs(grammar, lattice, search.is_guided), Additions(search)
    trial = grammar.with_entries(lambda each: (*repairs.entries(each), *additions.entries(each)))
    anchoring = anchor(trial, lattice, lenient=True)
    edits: dict[AnchoredTree, Edit] = {GAP: Edit(stand_in_doubt(search), ())}
    choices = []
    for choice in anchoring.choices:
        if isinstance(choice, AnchoredTree):
            makers = [each for each in (repairs, additions) if choice.entry in each.made]
            if makers and choice.instance.faults:
                continue
            if makers or choice.instance.faults:
                edits[choice] = Edit(*(makers or [repairs])[0].blame(choice))
        choices.append(choice)
    wordless = (*case.problem.anchoring.wordless, GAP)
    anchoring = replace(anchoring, choices=tuple(choices), wordless=wordless)
    material = material_of(case, replace(case.problem, anchoring=anchoring))
    if not material.automaton:
        return
    forest = search.priced(search.forest(material._replace(apart=edits, doubtful=edits), 1))

    def doubt(tree: AnchoredTree, adding: bool) -> float:
        if not (edit := edits.get(tree)):
            return 0
        added = tree.entry in additions.made
        return edit.doubt + _LAST * (added != adding)

    for adding, most in (False, _DERIVATIONS_WEIGHED), (True, _DERIVATIONS_WEIGHED // 6):
        for derivation in islice(search.likeliest(forest, partial(doubt, adding=adding)), most):
            tree = next(part.tree for part in derivation.walk() if part.tree in edits)
            if (tree.entry in additions.made) != adding:
                break
            cost = search.cost(derivation) + edits[tree].doubt
            if tree is not GAP:
                yield NearMiss(cost, edits[tree].reasons, derivation)
            elif derivation.tree is not GAP:
                yield gap_miss(derivation, cost)
