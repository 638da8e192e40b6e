"""Derivations whose syntax is in order, and whose frames do not unify."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.anchored import AnchoredTree, Choice
from toolchain.parsing.tag.derived import derive
from toolchain.parsing.tag.frames import has_frames
from toolchain.parsing.tag.parser import run_parser
from toolchain.reasons import Cause, Reason
from toolchain.semantics.clashes import FrameClash, gravity
from toolchain.workbench.formalisms.tag.why.misses import NearMiss, material_of
from toolchain.workbench.formalisms.tag.why.search import Search

_DERIVATIONS_WEIGHED = 60
# A tree whose frame contradicts its own lemma's was hardly meant for that lemma.
_UNSUITED = 1000
_PER_FAULT = 1000


def frame_clashes(search: Search) -> Iterator[NearMiss]:
    """The plainest such derivations, each with its first clash."""
    case, grammar = search.case, search.case.problem.grammar
    if not (grammar.hierarchy or has_frames(search.material)):
        return
    lenient = anchor(grammar, case.selection.lattice, lenient=True)
    choices = tuple(filter(_fails_only_in_frames, lenient.choices))
    anchoring = replace(case.problem.anchoring, choices=choices)
    material = material_of(case, replace(case.problem, anchoring=anchoring))
    trees = (tree for tree in choices if isinstance(tree, AnchoredTree))
    material = material._replace(apart={tree: tree.instance.classes for tree in trees})

    forest = search.intended(run_parser(grammar, material, case.budget, frames=False))
    likeliest = search.likeliest(forest, lambda tree: _UNSUITED * bool(tree.instance.faults))
    for derivation in islice(likeliest, _DERIVATIONS_WEIGHED):
        derived = derive(derivation, grammar.start)
        if clash := derived.frame_clash:
            used = [part.tree for part in derivation.walk()]
            unsuited = sum(bool(tree.instance.faults) for tree in used)
            faults = 2 * unsuited + gravity(derived.frame_graph)
            yield NearMiss(
                _PER_FAULT * faults + search.cost(derivation), (_reason(clash, used),), derivation
            )


def _fails_only_in_frames(choice: Choice) -> bool:
    faults = choice.instance.faults if isinstance(choice, AnchoredTree) else ()
    return all(fault.cause is Cause.FRAME_CLASH for fault in faults)


def _reason(clash: FrameClash, trees: list[AnchoredTree]) -> Reason:
    """It is laid at the last word that takes part, and at the constraint if there is one."""
    positions = [giver.position for side in clash.sides for giver in side.givers]
    last = max((each for each in positions if each is not None), default=None)
    tree = next((tree for tree in trees if tree.position == last), trees[0])
    lost = tree.lost(Cause.FRAME_CLASH, f"the frames clash: {clash}")
    source, *related = clash.sources or (lost.source,)
    return replace(lost, source=source, related=tuple(filter(None, related)), feature=clash.path)
