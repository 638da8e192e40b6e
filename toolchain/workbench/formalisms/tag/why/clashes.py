"""Where the structure is fine: the derivations in which the fewest unifications fail."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from toolchain.anchoring.anchored import AnchoredTree, PlainWord
from toolchain.automaton import members, union
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Conflict, derive
from toolchain.parsing.tag.forest import Forest
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.misses import NearMiss, doubt
from toolchain.workbench.formalisms.tag.why.search import Search
from toolchain.workbench.formalisms.tag.why.usage import usage

_DERIVATIONS_WEIGHED = 30
_DERIVATIONS_REREAD = 4
_PER_REMOTE_SIDE, _PER_REMOTE_SIDE_IF_GUIDED = 2, 3
_LAYERS = ("form", "lemma", "tree", "start")


def clashing_parses(search: Search, skeleton: Forest, most: int) -> list[NearMiss]:
    """`skeleton` has the derivations with features ignored. At `most` so many may fail."""
    material = _used_in(skeleton, search.material)
    for faults in range(1, most + 1):
        if (forest := search.forest(material, faults, clashes=True)).count:
            return likeliest_clashes(search, forest)
    return []


def likeliest_clashes(search: Search, forest: Forest) -> list[NearMiss]:
    case = search.case
    some = islice(search.likeliest(forest), _DERIVATIONS_WEIGHED)
    ranked = sorted(((_near_miss(search, each), each) for each in some), key=lambda p: p[0].score)
    misses = [miss for miss, _ in ranked]
    readings: dict[object, list[AnchoredTree]] = {}
    for tree in case.problem.trees(case.automaton.choices()):
        readings.setdefault((tree.token, tree.schema, tree.words), []).append(tree)
    for best, derivation in ranked[:_DERIVATIONS_REREAD]:
        # The forest gives one reading of each word, and another may clash less.
        for tree in [part.tree for part in derivation.walk()]:
            before = derivation
            for other in readings.get((tree.token, tree.schema, tree.words), ()):
                if other is not tree:
                    misses.append(_near_miss(search, reread := before.with_tree(tree, other)))
                    if misses[-1].score < best.score:
                        best, derivation = misses[-1], reread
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


def _near_miss(search: Search, derivation: Derivation) -> NearMiss:
    grammar = search.case.problem.grammar
    derived = derive(derivation, grammar.start)
    conflicts = sorted(derived.clashes, key=_remoteness)
    # Two values that are left apart clash again wherever they meet.
    firsts = {(c.feature, *sorted((c.left.value, c.right.value))): c for c in reversed(conflicts)}
    conflicts = [each for each in conflicts if any(each is first for first in firsts.values())]
    places = {(each.left.node, each.right.node) for each in conflicts}
    remote = min(map(_remoteness, conflicts), default=0)
    total = search.cost(derivation, derived) + doubt(len(places), len(conflicts))
    total += remote * (_PER_REMOTE_SIDE_IF_GUIDED if search.is_guided else _PER_REMOTE_SIDE)
    return NearMiss(total, tuple(_reasons(search, conflicts)), derivation)


def _remoteness(conflict: Conflict) -> int:
    """What trees demand is the grammar's design. A slip likelier lies between two words."""
    left, right = conflict.left, conflict.right
    return sum(side.layer in ("tree", "start") for side in (left, right)) + (
        left.tree is right.tree
    )


def _reasons(search: Search, conflicts: list[Conflict]) -> Iterator[Reason]:
    """Each is laid at the nearer layer. A sentence with a guide is taken to be right, so there
    entries are doubted before forms, and of two entries the more unusual."""
    grammar = search.case.problem.grammar

    def trust(layer: str, tree: AnchoredTree | None) -> tuple[int, ...]:
        if not (search.is_guided and layer == "lemma" and tree and (entry := tree.entry)):
            return (_LAYERS.index(layer),)
        # A lemma that lists its cases for a tree, an entry for each, may lack one.
        names = {tree.schema.name, tree.schema.family}
        cases = sum(
            not names.isdisjoint((*e.trees, *e.families)) for e in grammar.entries(entry.lemma)
        )
        return (
            -1,
            cases < 2,
            usage(grammar, guided=True).constraints[entry.constraints],
        )

    for conflict in conflicts:
        sides = sorted((conflict.left, conflict.right), key=lambda s: trust(s.layer, s.tree))
        sources = [side.source or grammar.start_source for side in sides]
        sources += [side.tree.schema.source for side in sides if side.tree]
        first, *others = dict.fromkeys(filter(None, sources))
        tree = sides[0].tree
        assert tree
        lost = tree.lost(Cause.FEATURE_CLASH, str(conflict))
        yield replace(lost, source=first, related=tuple(others), feature=conflict.feature)
