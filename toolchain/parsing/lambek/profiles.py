"""What a stretch of a linking must remember to tell a proof net (after Pentus 2010).

Draw an arrow from each connective to the one just below it in its formula, and from each tensor to
the one par or conclusion of its region. A linking with no crossing is a proof net if these arrows
make no cycle. Like connectives that touch count as one, and a par counts as the tensor below it,
so only the tensors with a par above them are left as vertices: a first-order formula has none.

Such a tensor is *open* at the gaps between its first atom and its last. Later arrows touch only
the tensors that are open at the two ends of a stretch, and the region that its ends lie in. Its
*profile* is the paths between those. Their number depends on the formulas' order alone, so for a
given lexicon, proving takes cubic time.

A proof has an empty antecedent just where the atoms of a par are all linked among themselves
(Lamarche and Retoré 1996). A profile watches for that too.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from toolchain.parsing.lambek.unfolding import Part

# An open tensor is an end of the stretch, and a rank from the outermost.
_Vertex: TypeAlias = tuple[int, int]
_Arrow: TypeAlias = tuple[_Vertex, _Vertex]
_LEFT, _RIGHT, _MIDDLE = range(3)
_REGION = (-1, -1)


class Pars(NamedTuple):
    """Sets of one formula's pars: those that hold a stretch, and that it starts and ends."""

    holding: int = 0
    started: int = 0
    ended: int = 0


class Profile(NamedTuple):
    """`shared` tensors are open all along the stretch, and are named from its left end."""

    shared: int = 0
    paths: frozenset[_Arrow] = frozenset()
    pars: Pars = Pars()


class Shape(NamedTuple):
    """The profile of each atom of a formula, and of the gap before it; and each atom's pars."""

    atoms: list[Profile]
    gaps: list[Profile]
    pars: list[Pars]


@lru_cache(maxsize=5_000)
def shape_of(whole: Part) -> Shape:
    shape = Shape([], [Profile()], [])

    def visit(part: Part, below: Part | None, depth: int, pars: list[Part], counts: bool) -> None:
        if not part.children:
            ranks = range(len(pars))
            started = sum(1 << rank for rank in ranks if pars[rank].start == part.start)
            ended = sum(1 << rank for rank in ranks if pars[rank].end == part.end)
            shape.pars.append(Pars((1 << len(pars)) - 1, started, ended))
            return
        if below is None or below.is_par != part.is_par:
            pars = [*pars, part] if part.is_par else pars
            counts = depth > 0 if part.is_par else any(each.is_par for each in part.walk())
            depth += part.is_tensor and counts
        own = (_LEFT, depth - 1)
        arrow = (_REGION, own) if part.is_par else (own, _REGION)
        visit(part.children[0], part, depth, pars, counts)
        shape.gaps.append(Profile(depth, frozenset([arrow] * counts)))
        visit(part.children[1], part, depth, pars, counts)

    visit(whole, None, 0, [], False)
    depths = [*(gap.shared for gap in shape.gaps), 0]
    shape.atoms.extend(map(_atom, depths, depths[1:]))
    return shape


def _atom(before: int, after: int) -> Profile:
    shared, end = min(before, after), _LEFT if before > after else _RIGHT
    chain = [(_LEFT if rank < shared else end, rank) for rank in range(max(before, after))]
    paths = ((inner, outer) for rank, inner in enumerate(chain) for outer in chain[:rank])
    return Profile(shared, frozenset(paths))


def pars_of_link(shape: Shape, first: int, last: int) -> Pars:
    """For a link between two atoms of one formula."""
    holding = shape.pars[first].holding
    for index in range(first, last):
        holding &= ~shape.pars[index].ended
    return Pars(holding, shape.pars[first].started & holding, shape.pars[last].ended & holding)


@lru_cache(maxsize=50_000)
def linked(
    gap: Profile, first: Profile, inside: Profile, last: Profile, pars: Pars
) -> Profile | None:
    """A link with the gap before it. The region inside it is complete, so it is forgotten."""
    found = Profile(inside.shared, frozenset(p for p in inside.paths if _REGION not in p))
    for before in first, gap:
        if not (longer := joined(before, found)):
            return None
        found = longer
    whole = joined(found, last)
    return whole and whole._replace(pars=pars)


@lru_cache(maxsize=50_000)
def joined(left: Profile, right: Profile) -> Profile | None:
    """Two stretches that meet at a gap. None if they make a cycle, or leave a par on its own."""
    ended = left.pars.ended | left.pars.holding & right.pars.ended
    if left.pars.started & ended:
        return None

    def name(vertex: _Vertex, ends: tuple[int, int]) -> _Vertex:
        if vertex == _REGION:
            return vertex
        end, rank = ends[vertex[0]], vertex[1]
        if end == _MIDDLE and rank < left.shared:
            return _LEFT, rank
        return (_RIGHT if end == _MIDDLE and rank < right.shared else end), rank

    paths = _closure(
        (name(source, ends), name(target, ends))
        for profile, ends in ((left, (_LEFT, _MIDDLE)), (right, (_MIDDLE, _RIGHT)))
        for source, target in profile.paths
    )
    if any(source == target for source, target in paths):
        return None
    kept = frozenset(path for path in paths if _MIDDLE not in (path[0][0], path[1][0]))
    return Profile(min(left.shared, right.shared), kept, Pars(ended=ended))


def _closure(arrows: Iterable[_Arrow]) -> list[_Arrow]:
    onward: dict[_Vertex, set[_Vertex]] = {}
    for source, target in arrows:
        onward.setdefault(source, set()).add(target)
    for middle, further in onward.items():
        for targets in onward.values():
            if middle in targets:
                targets |= further
    return [(source, target) for source, targets in onward.items() for target in targets]
