"""What the solver needs to know of nodes: colours, ranks, conditions, and which may be one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple, TypeAlias

from toolchain.features.graph import Atoms, Cell
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.language.program import (
    COLOUR,
    FEATURES,
    MARK,
    PROPERTIES,
    RANK,
    Condition,
    Principle,
)
from toolchain.metagrammar.solver.problem import SAME, Link, Problem

Path: TypeAlias = tuple[str, ...]
Facts: TypeAlias = Mapping[Path, Atoms]

RED, BLACK, WHITE = "red", "black", "white"
COLOUR_PATH, RANK_PATH = (PROPERTIES, COLOUR), (PROPERTIES, RANK)
_CONDITION_HOMES = ((PROPERTIES,), (FEATURES,), (FEATURES, "top"), (FEATURES, "bot"))
_FACT_DEPTH = 3
# Under the principle `tag`, any other mark makes a node a leaf.
_INNER_MARKS = frozenset({"none", "adj", "nadj"})


class Profile(NamedTuple):
    """Nodes with the same facts share one, so `number` stands for them."""

    number: int
    colour: str
    rank: int | None
    met: tuple[Condition, ...]
    facts: Facts


class Principles:
    def __init__(self, principles: Iterable[Principle]) -> None:
        self.all = tuple(principles)
        names = {principle.name for principle in self.all}
        self.coloured, self._ranked = COLOUR in names, RANK in names
        self._conditions = {each for principle in self.all for each in principle.conditions}
        self._watched = {COLOUR, RANK, *(each.name for each in self._conditions)}
        self._marks_leaves = "tag" in names
        self._watched |= {MARK} if self._marks_leaves else set()
        self._unique = {each.conditions[0] for each in self.all if each.name == "unicity"}
        self._binary = [each for each in self.all if len(each.conditions) == 2]
        self._profiles: dict[frozenset[tuple[Path, Atoms]], Profile] = {}
        self._agreements: dict[tuple[int, int], bool] = {}

    def profile(self, facts: Facts) -> Profile:
        key = frozenset(facts.items())
        if key not in self._profiles:
            atoms = {path: min(value) for path, value in facts.items() if len(value) == 1}
            rank = atoms.get(RANK_PATH, "") if self._ranked else ""
            met = [
                Condition(path[-1], atom)
                for path, atom in atoms.items()
                if path[:-1] in _CONDITION_HOMES and (path[-1], atom) in self._conditions
            ]
            self._profiles[key] = Profile(
                len(self._profiles),
                atoms.get(COLOUR_PATH, "") if self.coloured else "",
                int(rank) if rank.removeprefix("-").isdecimal() else None,
                tuple(sorted(set(met))),
                {path: value for path, value in facts.items() if path != COLOUR_PATH},
            )
        return self._profiles[key]

    def problem(self, profiles: Sequence[Profile], links: Iterable[Link]) -> Problem | None:
        """None if a principle fails whatever the tree."""
        meeting: dict[Condition, list[int]] = {}
        for node, profile in enumerate(profiles):
            for condition in profile.met:
                meeting.setdefault(condition, []).append(node)
        imposed: list[Link] = []
        for condition, nodes in meeting.items():
            if len(nodes) > 1 and condition in self._unique:
                if any(profiles[node].colour == RED for node in nodes):
                    return None
                imposed += [(SAME, a, b) for a, b in pairwise(nodes)]
        for name, conditions, _ in self._binary:
            first, second = (meeting.get(condition, ()) for condition in conditions)
            if name == "precedes":
                imposed += [(">>+", a, b) for a in first for b in second]
            elif first and bool(second) == (name == "excludes"):
                return None
        for a, profile in enumerate(profiles if self._marks_leaves else ()):
            if profile.facts.get((PROPERTIES, MARK), _INNER_MARKS).isdisjoint(_INNER_MARKS):
                imposed += [("!->", a, b) for b in range(len(profiles)) if b != a]
        if self.coloured and any(each.colour not in (RED, BLACK, WHITE) for each in profiles):
            return None
        whites = sum([1 << node for node, each in enumerate(profiles) if each.colour == WHITE])
        ranks = [(node, each.rank) for node, each in enumerate(profiles) if each.rank is not None]
        return Problem(
            self._partners(profiles),
            whites if self.coloured else None,
            (*links, *imposed),
            tuple(ranks),
        )

    def leaks(self, fragment: Fragment) -> bool:
        """Whether the interface could change which nodes there are, or what principles see."""
        cells = fragment.cells
        reached = [] if fragment.interface is None else [fragment.interface]
        seen = set(reached)
        for cell in reached:
            if isinstance(value := cells[cell], dict):
                reached += set(value.values()) - seen
                seen.update(value.values())
        return any(
            cell in seen
            and (len(path) < 2 or path[-1] in self._watched or path in _CONDITION_HOMES)
            for node in (fragment.nodes if seen else ())
            for path, cell in _walk(cells, node.cell)
        )

    def _partners(self, profiles: Sequence[Profile]) -> tuple[int, ...]:
        partners = [1 << node for node in range(len(profiles))]
        open_ = [(node, each) for node, each in enumerate(profiles) if each.colour != RED]
        agreements = self._agreements
        for position, (a, one) in enumerate(open_):
            for b, other in open_[:position]:
                agree = agreements.get((one.number, other.number))
                if agree is None:
                    agree = agreements[one.number, other.number] = _agree(one, other)
                if agree:
                    partners[a] |= 1 << b
                    partners[b] |= 1 << a
        return tuple(partners)


def facts_of(cells: Sequence[Cell], node: int) -> dict[Path, Atoms]:
    """The atoms near the top of a node of a sealed fragment. Unification can only narrow them."""
    found = ((path, cells[cell]) for path, cell in _walk(cells, node))
    return {path: value for path, value in found if isinstance(value, frozenset)}


def _walk(cells: Sequence[Cell], node: int) -> Iterator[tuple[Path, int]]:
    pending: list[tuple[Path, int]] = [((), node)]
    for path, cell in pending:
        yield path, cell
        if len(path) < _FACT_DEPTH and isinstance(value := cells[cell], dict):
            pending += [((*path, name), inner) for name, inner in value.items()]


def _agree(one: Profile, other: Profile) -> bool:
    if one.colour == other.colour == BLACK:
        return False
    theirs = other.facts
    return not any(
        path in theirs and atoms.isdisjoint(theirs[path]) for path, atoms in one.facts.items()
    )
