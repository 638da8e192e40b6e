"""Finds which constraints conflict, when a class has no tree.

Relations and node facts are dropped one by one while the description still has no model. What is
left is a minimal conflict: without any one of its constraints there would be a tree.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from toolchain.errors import Source
from toolchain.features.printing import show_atoms
from toolchain.metagrammar.conflicts import Conflict, of_clash
from toolchain.metagrammar.descriptions import Describer, Failure, unify
from toolchain.metagrammar.evaluation import Evaluator
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.language.program import MARK, PROPERTIES, Place, Program
from toolchain.metagrammar.polarized import identifications
from toolchain.metagrammar.principles import (
    BLACK,
    COLOUR_PATH,
    RANK_PATH,
    RED,
    WHITE,
    Principles,
    facts_of,
)
from toolchain.metagrammar.solver.models import models
from toolchain.metagrammar.solver.problem import (
    PARENT_OF,
    PRECEDENCE,
    ExhaustedError,
    Problem,
    Steps,
    bits,
)

_SHOWN, _TRIED, _STEPS = 3, 12, 3000
_SHOWN_NODES = 12


def conflicts(
    name: str, program: Program, evaluator: Evaluator, describer: Describer
) -> list[Conflict]:
    """The first few different conflicts among the alternatives of a class."""
    found: dict[Conflict, None] = {}
    for conflict in _all_conflicts(name, program, evaluator, describer):
        found[conflict] = None
        if len(found) == _SHOWN:
            break
    return list(found)


def _all_conflicts(
    name: str, program: Program, evaluator: Evaluator, describer: Describer
) -> Iterator[Conflict]:
    for alternative in islice(evaluator.alternatives(name), _TRIED):
        whole = describer.fuse(alternative.fragments)
        if isinstance(whole, Conflict):
            yield whole
        else:
            yield _Description(program, describer.principles, whole).conflict()
    # Only the classes that lost all their alternatives are to blame, besides this one.
    for each in program.closure(name):
        if each.name == name or next(iter(evaluator.alternatives(each.name)), None) is None:
            yield from evaluator.conflicts.get(each.name, ())


def looseness(fragments: Sequence[Fragment], problem: Problem) -> Conflict:
    """The nodes that are most to blame for a description with too many models."""
    nodes = [node for fragment in fragments for node in fragment.nodes]
    placed = {child for operator, _, child in problem.links if operator in PARENT_OF}
    ordered = {node for operator, *pair in problem.links if operator in PRECEDENCE for node in pair}
    lines = [
        (f"{_called(node.name)} has no {'order' if number in placed else 'parent'}", node.place)
        for number, node in enumerate(nodes)
        if number not in placed or number not in ordered
    ]
    return Conflict(
        "these nodes are the least constrained", tuple(dict.fromkeys(lines))[:_SHOWN_NODES]
    )


def _called(name: str) -> str:
    return name or "an unnamed node"


class _Description:
    """One description, less the constraints that have been dropped."""

    def __init__(self, program: Program, principles: Principles, whole: Fragment) -> None:
        self._program, self._principles, self._whole = program, principles, whole
        self._facts = [facts_of(whole.cells, node.cell) for node in whole.nodes]
        self._relations = list(whole.relations)
        self._colours = [principles.profile(facts).colour for facts in self._facts]

    def conflict(self) -> Conflict:
        nodes = self._whole.nodes
        if not nodes:
            return Conflict("it describes no node")
        plain = [n for n, colour in enumerate(self._colours) if colour not in (RED, BLACK, WHITE)]
        if self._principles.coloured and plain:
            lines = tuple((self._shown(number), nodes[number].place) for number in plain)
            return Conflict("every node must be red, black or white, and these are not", lines)
        if (heads := self._first_heads()) is not None:
            failure = unify([self._whole], heads)
            assert isinstance(failure, Failure)
            pair = [(self._shown(number), nodes[number].place) for number in failure.nodes]
            headline = "two nodes must be one, but their features do not unify"
            return of_clash(self._program, failure.graph, failure.clash, headline, *pair)
        self._minimise()
        return self._core()

    def _problem(self) -> Problem | None:
        profiles = [self._principles.profile(facts) for facts in self._facts]
        return self._principles.problem(profiles, [each[:3] for each in self._relations])

    def _groupings(self, steps: int) -> Iterator[tuple[int, ...]]:
        """Which nodes are one, in each model."""
        if not (problem := self._problem()):
            return iter(())
        if self._program.signed:
            return identifications(problem, Steps(steps))
        return (model.heads for model in models(problem, Steps(steps)))

    def _first_heads(self) -> tuple[int, ...] | None:
        try:
            return next(self._groupings(100 * _STEPS), None)
        except ExhaustedError:
            return None

    def _fails(self) -> bool:
        try:
            return not any(self._groupings(_STEPS))
        except ExhaustedError:
            return False

    def _minimise(self) -> None:
        for relation in self._whole.relations:
            position = self._relations.index(relation)
            del self._relations[position]
            if not self._fails():
                self._relations.insert(position, relation)
        # Deep features go first, so a category is blamed where either would do.
        droppable = [
            (facts, path) for facts in self._facts for path in facts if path != COLOUR_PATH
        ]
        for facts, path in sorted(
            droppable, key=lambda each: (-len(each[1]), each[1][-1] == "cat")
        ):
            atoms = facts.pop(path)
            if not self._fails():
                facts[path] = atoms

    def _core(self) -> Conflict:
        nodes = self._whole.nodes
        lines: list[tuple[str, Place | Source | None]] = [
            (f"{self._shown(a)} {operator} {self._shown(b)}", place)
            for operator, a, b, place in self._relations
        ]
        for number, facts in enumerate(self._facts):
            for path, atoms in facts.items():
                if path != COLOUR_PATH:
                    text = f"{self._shown(number)} has {'.'.join(path[1:])} = {show_atoms(atoms)}"
                    lines.append((text, self._program.origin(atoms) or nodes[number].place))
        met = {each for facts in self._facts for each in self._principles.profile(facts).met}
        ranked = sum(RANK_PATH in facts for facts in self._facts) > 1
        marked = any((PROPERTIES, MARK) in facts for facts in self._facts)
        for name, conditions, source in self._principles.all:
            applies = {"rank": ranked and self._relations, "tag": marked}.get(name)
            if applies or (conditions and conditions[0] in met):
                lines.append((f"use {name} with ({', '.join(map(str, conditions))})", source))
        problem = self._problem()
        if not problem or not problem.whites:
            return Conflict("no tree meets these constraints together", tuple(lines))
        for white in bits(problem.whites):
            if not problem.partners[white] & ~problem.whites:
                first = self._shown(white), nodes[white].place
                return Conflict("this white node finds no black node to join", (first, *lines))
        blacks = [_called(n.name) for n, c in zip(nodes, self._colours, strict=True) if c == BLACK]
        rule = f"each white node must join a black one ({', '.join(blacks)})"
        return Conflict(f"no tree meets these constraints, as {rule}", tuple(lines))

    def _shown(self, number: int) -> str:
        colour = self._colours[number]
        return _called(self._whole.nodes[number].name) + (f" ({colour})" if colour else "")
