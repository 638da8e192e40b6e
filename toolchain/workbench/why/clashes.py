"""Where the structure is fine: the derivations in which the fewest unifications fail."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from toolchain.anchoring.anchored import AnchoredTree, PlainWord
from toolchain.automaton import members, union
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.derivation import Attachment, Derivation
from toolchain.parsing.derived import Conflict, derive
from toolchain.parsing.forest import Forest
from toolchain.parsing.parser import run_parser
from toolchain.parsing.seeds import Material
from toolchain.parsing.unpacking import derivations
from toolchain.reasons import Cause, Reason
from toolchain.workbench.why.case import Case, NearMiss, oddness, score

MOST_CLASHES = 3
_DERIVATIONS_WEIGHED = 30
_DERIVATIONS_REREAD = 4
_PER_REMOTE_SIDE = 2
_LAYERS = ("form", "lemma", "tree", "start")
# Each clash that is let pass multiplies the chart, so the search gets far less than a parse may.
_MEGABYTES = 120


def clashing_parses(case: Case, skeleton: Forest) -> list[NearMiss]:
    """`skeleton` has the derivations with features ignored. It raises if the budget is passed."""
    material = _used_in(skeleton, case.material)
    budget = case.budget.within(_MEGABYTES)
    for tolerance in range(1, MOST_CLASHES + 1):
        forest = run_parser(case.problem.grammar, material, budget, tolerance=tolerance)
        if forest.count:
            return plainest(case, forest)
    return plainest(case, skeleton)


def plainest(case: Case, forest: Forest) -> list[NearMiss]:
    """The forest's smallest derivations, with their clashes."""
    grammar = case.problem.grammar
    some = islice(derivations(forest, oddness), _DERIVATIONS_WEIGHED)
    misses = sorted((_near_miss(grammar, each) for each in some), key=lambda miss: miss.score)
    readings: dict[object, list[AnchoredTree]] = {}
    for tree in case.problem.trees(case.material.automaton.choices()):
        readings.setdefault((tree.token, tree.schema, tree.words), []).append(tree)
    for index, miss in enumerate(misses[:_DERIVATIONS_REREAD]):
        # The forest gives one reading of each word, and another may clash less.
        for tree in [part.tree for part in miss.derivation.walk()]:
            original = tree
            for other in readings.get((original.token, original.schema, original.words), ()):
                tried = _near_miss(grammar, _with(misses[index].derivation, tree, other))
                if tried.score < misses[index].score:
                    misses[index], tree = tried, other
    return [miss for miss in misses if miss.reasons]


def _used_in(forest: Forest, material: Material) -> Material:
    used, choices = forest.used.trees, material.choices
    kept = union(
        1 << number
        for number in members(material.automaton.choices())
        if isinstance(choices[number], PlainWord) or choices[number] in used
    )
    wordless = [tree for tree in material.wordless if tree in used]
    return Material(material.automaton.keeping(kept), choices, wordless)


def _with(derivation: Derivation, old: AnchoredTree, new: AnchoredTree) -> Derivation:
    rebuilt: dict[int, Derivation] = {}
    for part in reversed(list(derivation.walk())):
        below = tuple(Attachment(node, rebuilt[id(child)]) for node, child in part.attachments)
        rebuilt[id(part)] = Derivation(new if part.tree is old else part.tree, below, part.tokens)
    return rebuilt[id(derivation)]


def _near_miss(grammar: Grammar, derivation: Derivation) -> NearMiss:
    conflicts = sorted(derive(derivation, grammar.start).clashes, key=_remoteness)
    places = {(each.left.node, each.right.node) for each in conflicts}
    remote = min(map(_remoteness, conflicts), default=0)
    total = score(derivation, len(places), len(conflicts)) + _PER_REMOTE_SIDE * remote
    return NearMiss(total, tuple(_reasons(grammar, conflicts)), derivation)


def _remoteness(conflict: Conflict) -> int:
    """Values that trees give are the grammar's design; those that words give are likelier slips."""
    return sum(side.layer in ("tree", "start") for side in (conflict.left, conflict.right))


def _reasons(grammar: Grammar, conflicts: list[Conflict]) -> Iterator[Reason]:
    for conflict in conflicts:
        sides = sorted((conflict.left, conflict.right), key=lambda side: _LAYERS.index(side.layer))
        sources = [side.source or grammar.start_source for side in sides]
        sources += [side.tree.schema.source for side in sides if side.tree]
        first, *others = dict.fromkeys(filter(None, sources))
        tree = sides[0].tree
        assert tree
        lost = tree.lost(Cause.FEATURE_CLASH, str(conflict))
        yield replace(lost, source=first, related=tuple(others), feature=conflict.feature)
