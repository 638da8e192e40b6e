"""A metagrammar once it is checked: each class is a feature graph and some steps over its cells."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Atoms, Cell
from toolchain.metagrammar.syntax.tree import Document
from toolchain.reasons import Reason
from toolchain.semantics.hierarchy import Hierarchy

# A node is a structure of these two, so unifying two node variables makes them one node.
PROPERTIES, FEATURES = "(properties)", "(features)"
COLOUR, RANK, MARK, NAME = "color", "rank", "mark", "name"
LEXICAL_RECORDS = frozenset({"lemma", "morpho", "filter", "equation", "coanchor", "class"})
FRAME_RECORDS = frozenset({"frame", "type", "relation", "reach"})
FLAT_RECORDS = frozenset({"literal", "negation", "scope"})
# A feature's polarity stands beside it, under its name and this. It is the set of polarities that
# it may yet become, so unification lets a virtual or neutral feature give way to any other.
POLARITY = " polarity"
POLARITIES = {
    "=+": ("positive",),
    "=-": ("negative",),
    "==": ("saturated",),
    "=": ("neutral", "positive", "negative", "saturated"),
    "=~": ("virtual", "neutral", "positive", "negative", "saturated"),
}


class Place(NamedTuple):
    """Where a constraint is written."""

    document: Document
    offset: int
    owner: str

    @property
    def source(self) -> Source:
        return self.document.source(self.offset)

    def __str__(self) -> str:
        return f"class {self.owner}, {self.source}"


class Unify(NamedTuple):
    left: int
    right: int
    place: Place
    path: tuple[str, ...] = ()  # the feature that the two are values of, for messages


class Mention(NamedTuple):
    """The cell is a node of the description. It `anchors` if it is marked so on the spot."""

    cell: int
    name: str
    place: Place
    anchors: bool = False


class Relate(NamedTuple):
    """`operator` is spelled as in the relation notation."""

    operator: str
    left: int
    right: int
    place: Place


class Interface(NamedTuple):
    cell: int
    place: Place


class Record(NamedTuple):
    """A statement that is only collected: a literal, or a part of a frame or of a lexical entry."""

    kind: str
    names: tuple[str, ...]
    cells: tuple[int, ...]
    place: Place


class Call(NamedTuple):
    """`instance` takes the callee's exports and parameters; it is None if nothing uses them."""

    name: str
    instance: int | None
    place: Place


class Choice(NamedTuple):
    branches: tuple[tuple[Step, ...], ...]


Step: TypeAlias = Unify | Mention | Relate | Interface | Record | Call | Choice


class Doubt(NamedTuple):
    """A fault of types, which XMG-1 lets through. It is an error only under `--strict`."""

    message: str
    place: Place

    def error(self) -> FormatError:
        return self.place.document.error(self.message, self.place.offset)


class Class(NamedTuple):
    """`instance` is the structure of its exports, and of its parameters by their positions."""

    name: str
    source: Source
    text: str  # all that its meaning depends on, apart from other classes
    cells: tuple[Cell, ...]
    steps: tuple[Step, ...]
    instance: int
    origins: Mapping[int, Place]  # of the cells that hold atoms
    callees: tuple[str, ...]
    alternatives: int  # how many descriptions it has, before any fails
    uses: int  # how many class instances the largest of them holds
    doubts: tuple[Doubt, ...] = ()


class Condition(NamedTuple):
    """A node meets it by a property, a feature, or a feature of its top or bottom."""

    name: str
    value: str

    def __str__(self) -> str:
        return f"{self.name}={self.value}"


class Principle(NamedTuple):
    name: str
    conditions: tuple[Condition, ...]
    source: Source


@dataclass(frozen=True)
class Program:
    classes: Mapping[str, Class]
    values: Mapping[str, Source]
    principles: tuple[Principle, ...]
    mutexes: Mapping[str, Mapping[str, Source]]  # the classes of each, and where they were added
    warnings: tuple[Reason, ...]
    hierarchy: Hierarchy
    signed: Source | None  # the first polarity, which makes it an Interaction Grammar
    faults: Mapping[str, FormatError]  # of the classes that no family uses
    doubts: tuple[Doubt, ...]  # about the declarations

    def closure(self, name: str) -> list[Class]:
        """A class and all that it imports or calls, the nearest first."""
        names, seen = [name], {name}
        for each in names:
            names += [callee for callee in self.classes[each].callees if callee not in seen]
            seen.update(self.classes[each].callees)
        return [self.classes[each] for each in names]

    def __getstate__(self) -> dict[str, object]:
        """The identities of objects do not travel to another process, and errors need not."""
        kept = {name: value for name, value in vars(self).items() if name != "_origins"}
        return kept | {"faults": {}}

    def origin(self, atoms: Atoms) -> Place | None:
        """Where a value is written. Unification passes the very object on, unless it narrows it."""
        return self._origins.get(id(atoms))

    @cached_property
    def _origins(self) -> dict[int, Place]:
        classes = self.classes.values()
        return {id(each.cells[cell]): at for each in classes for cell, at in each.origins.items()}


def all_steps(steps: tuple[Step, ...]) -> Iterator[Step]:
    """The steps of every branch."""
    for step in steps:
        if isinstance(step, Choice):
            for branch in step.branches:
                yield from all_steps(branch)
        else:
            yield step
