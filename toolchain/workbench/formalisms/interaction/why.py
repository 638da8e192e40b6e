"""Why descriptions have no model: the merge that clashes, or the polarity that stays unsaturated.

The search is run again with a little slack, the least first: some clashes of values may pass, or
some nodes that can merge with nothing may be let be. What took the slack is to blame.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, islice
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.descriptions import superposed_trees
from toolchain.drawing.model import Tree
from toolchain.errors import LimitError
from toolchain.parsing.interaction.branch import Branch
from toolchain.parsing.interaction.material import ROOT, Material
from toolchain.parsing.interaction.models import shape_of
from toolchain.parsing.interaction.search import Search
from toolchain.polarization.descriptions import nodes as n
from toolchain.polarization.descriptions.conflicts import ConflictError, Obstacle
from toolchain.polarization.descriptions.parts import Parts, show_feature
from toolchain.polarization.descriptions.superposition import Superposition
from toolchain.reasons import Cause, Reason
from toolchain.workbench.parse import Parse
from toolchain.workbench.why.case import Case
from toolchain.workbench.why.diagnosis import Diagnosis
from toolchain.workbench.why.hints import defects, doubtful_guesses

# How many clashes may pass and how many nodes may be let be, in the order that they are tried.
_SLACK = (1, 0), (0, 1), (2, 0), (0, 2), (1, 1), (4, 0), (0, 3), (2, 4), (4, 12)
_STEPS, _MISSES, _REASONS, _ALTERNATIVES = 2_500, 12, 4, 2
_REFUSED = "cannot merge with"  # a reason that names such a merge says more
_NEEDS = {
    n.POSITIVE: ("negative", "supplies it"),
    n.NEGATIVE: ("positive", "takes it"),
    n.REAL: ("virtual", "can merge with it"),
}


class _Miss(NamedTuple):
    reasons: tuple[Reason, ...]
    branch: Branch | None = None


def explain(result: Parse, case: Case) -> Diagnosis:
    misses: list[_Miss] = []
    general: list[Reason] = []
    try:
        misses += _misses(case) if case.automaton else ()
    except LimitError as error:
        general.append(Reason(Cause.LIMIT, f"the search for a cause stopped: {error}"))
    hints = tuple(doubtful_guesses(case.selection))
    if not misses:
        message = "the descriptions have no model, even with several polarities left unsaturated"
        failures = [*case.selection.failures()] or [Reason(Cause.NO_DERIVATION, message)]
        return Diagnosis(result, result.status, (*defects(case), *failures, *general), hints)
    misses.sort(key=lambda miss: (len(miss.reasons), _REFUSED not in miss.reasons[0].message))
    (best, branch), *others = misses
    close = {each[0].message: each[0] for each, _ in others if each[0] not in best}
    alternatives = (*islice(close.values(), _ALTERNATIVES), *hints)
    reasons = (*best[:_REASONS], *defects(case, best))
    drawn = _drawn(branch) if branch else None
    return Diagnosis(result, result.status, reasons, alternatives, near_miss=drawn)


def _drawn(branch: Branch) -> Tree:
    """The descriptions as far as they merged. A sign marks each polarity that is left."""
    material, rep = branch.material, branch.state.rep
    words = {rep[node]: material.tokens[choice].text for node, choice in branch.filled}
    for part in material.parts.parts:
        tree = part.tree
        if part.node in branch.nodes and tree and tree.token and tree.anchor is not None:
            words[rep[part.node + tree.anchor]] = tree.token.text
    first, *others = roots = superposed_trees(branch.state, branch.nodes[1:], words)
    for root in roots:
        root.loose = bool(others)
    return Tree("…", roots) if others else first


def _misses(case: Case) -> list[_Miss]:
    problem, materials = case.problem, {}
    for clashes, waivers in _SLACK:
        if (lenient := bool(clashes)) not in materials:
            choices = problem.anchoring.choices
            materials[lenient] = Material(
                problem.grammar, choices, case.automaton, case.budget, clashes
            )
        material = materials[lenient]
        material.state.tolerance = clashes
        if not material.narrowed(material.arcs, material.usable, strict=False)[1]:
            return [_Miss(tuple(_misplaced(tree, why) for tree, why in material.misplaced))]
        branches = Search(material, case.budget, waivers).run(_STEPS)
        whole = (b for b in branches if b.waived or shape_of(b, material, case.budget))
        nearest = sorted(islice(whole, _MISSES), key=_merges, reverse=True)
        found = (_Miss(tuple(_reasons(branch, material.parts)), branch) for branch in nearest)
        if misses := [miss for miss in found if miss.reasons]:
            return misses
    return []


def _merges(branch: Branch) -> int:
    return sum(branch.state.rep[node] != node for node in branch.nodes)


def _misplaced(tree: AnchoredTree, why: str) -> Reason:
    return tree.lost(Cause.NO_DERIVATION, f"{tree.schema.name} cannot stand at this word: {why}")


def _reasons(branch: Branch, parts: Parts) -> Iterator[Reason]:
    state = branch.state
    left = [node for node, name in branch.waived if not name or any(state.needs(state.rep[node]))]
    for conflict in state.tolerated:
        yield _blame(parts, conflict, f"a merge clashes: {parts.explain(state, conflict)}")
    for a, b in combinations(list(left), 2):
        if a in left and b in left and (reason := _refused_merge(state, parts, a, b)):
            left = [node for node in left if node not in (a, b)]
            yield reason
    for node in sorted(left, key=lambda node: node == ROOT):
        nearest = (_refused_merge(state, parts, node, other) for other in _hosts(branch, node))
        yield _unsaturated(state, parts, node, next(filter(None, nearest), None))


def _hosts(branch: Branch, node: int) -> list[int]:
    """For a virtual node, the likest first, then the nearest. Any other has lost its partner
    to a rival, which says nothing new."""
    state = branch.state
    if node == ROOT or any(wanted != n.REAL for _, wanted, _ in state.needs(state.rep[node])):
        return []
    own = state.features[state.rep[node]].keys()
    others = (
        each
        for each in branch.nodes
        if not state.apart[state.rep[node]] & state.members[state.rep[each]]
    )
    return sorted(
        others, key=lambda x: (len(own - state.features[state.rep[x]].keys()), abs(x - node))
    )


def _refused_merge(state: Superposition, parts: Parts, a: int, b: int) -> Reason | None:
    """Why two nodes of one category, of which one would saturate the other, cannot merge."""
    own, other = state.rep[a], state.rep[b]
    theirs = state.features[other]
    met = [f for f, wanted, _ in state.needs(own) if f in theirs and theirs[f][1] & wanted]
    if own == other or not met or parts.of(a) is parts.of(b):
        return None
    trial = state.copy()
    trial.tolerance = 0
    try:
        trial.merge(a, b)
    except ConflictError as conflict:
        if conflict.obstacle is Obstacle.VALUES and conflict.feature == met[0]:
            return None
        a, b = sorted((a, b))
        why = parts.explain(trial, conflict)
        why = "the order of the words forbids it" if conflict.obstacle is Obstacle.ORDER else why
        conflict.nodes = (a, b, *conflict.nodes)
        return _blame(parts, conflict, f"{parts.name(a)} {_REFUSED} {parts.name(b)}: {why}")
    return None


def _unsaturated(state: Superposition, parts: Parts, node: int, nearest: Reason | None) -> Reason:
    part, needs = parts.of(node), list(state.needs(state.rep[node]))
    if not part or not part.tree:
        axiom = show_feature(state, ROOT).partition("=")[2]
        return Reason(Cause.UNBALANCED, f"no node over all the words can be the root {axiom}")
    message = f"{parts.name(node)} can merge with no node, so nothing joins it to the sentence"
    if needs:
        name, wanted, _ = min(needs, key=lambda need: need[0] != "cat")
        polarity, lack = _NEEDS[wanted]
        shown = f"the {polarity} {show_feature(state, node, name)[1:]} of {parts.name(node)}"
        message = f"{shown} stays unsaturated: no node there {lack}"
    message += f"; {nearest.message}" if nearest else ""
    return replace(
        part.tree.lost(Cause.UNBALANCED, message), feature=needs[0][0] if needs else None
    )


def _blame(parts: Parts, conflict: ConflictError, message: str) -> Reason:
    places = sorted(parts.places(conflict), key=lambda place: place[1] == "tree")
    cause = Cause.FEATURE_CLASH if conflict.clash else Cause.NO_DERIVATION
    feature = ".".join((conflict.feature, *conflict.clash.path)) if conflict.clash else None
    for part, _, source in places:
        if part.tree:
            related = tuple(dict.fromkeys(each for _, _, each in places if each != source))
            reason = part.tree.lost(cause, message)
            return replace(reason, source=source, related=related, feature=feature)
    return Reason(cause, message, feature=feature)
