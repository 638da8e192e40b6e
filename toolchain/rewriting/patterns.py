"""The left side of a rule. Nodes, edges and lexicons are known by their names in the rule."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from enum import Enum, auto
from typing import NamedTuple, TypeAlias

from toolchain.errors import Source
from toolchain.rewriting.labels import LabelTest, Notation, Value
from toolchain.rewriting.lexicons import Lexicon


class Kind(Enum):
    NODE = auto()
    EDGE = auto()
    LEXICON = auto()
    META = auto()


class Feature(NamedTuple):
    """`X.upos`, `e.2`, `lex.noun` or `meta.text`."""

    kind: Kind
    owner: str
    name: str


class Call(NamedTuple):
    """A function of `structure` on some nodes: a number, or a test in its own right."""

    function: Callable[..., object]
    nodes: tuple[str, ...]


Term: TypeAlias = Feature | Call | Value


class Exists(NamedTuple):
    node: str


class Link(NamedTuple):
    """An edge. An end that is None is any node at all, and binds nothing."""

    source: str | None
    labels: LabelTest
    target: str | None
    name: str | None = None


class Next(NamedTuple):
    first: str
    second: str


class Among(NamedTuple):
    """The term is defined, and is one of the values, or if `negated` none of them."""

    term: Term
    values: frozenset[Value]
    negated: bool = False


class Absent(NamedTuple):
    term: Term


class Matches(NamedTuple):
    term: Term
    regex: re.Pattern[str]
    negated: bool = False


class Compare(NamedTuple):
    """Both terms are defined. `sign` is Python's; an inequality is between numbers."""

    term: Term
    sign: str
    other: Term


class Listed(NamedTuple):
    """Keeps the rows of a lexicon that have the term in a field; it fails if none is left."""

    term: Term
    field: Feature
    negated: bool = False


class Either(NamedTuple):
    alternatives: tuple[tuple[Test, ...], ...]


Test: TypeAlias = Exists | Link | Next | Call | Among | Absent | Matches | Compare | Listed | Either


class Clause(NamedTuple):
    test: Test
    text: str
    source: Source


class Filter(NamedTuple):
    """A `with`, which must extend a match, or a `without`, which must not."""

    clauses: tuple[Clause, ...]
    wanted: bool
    text: str
    source: Source


class Pattern(NamedTuple):
    """Two nodes match two different nodes of the graph, unless a name ends in `$`."""

    clauses: tuple[Clause, ...]
    filters: tuple[Filter, ...]
    lexicons: Mapping[str, Lexicon]
    notation: Notation


def parts(test: Test) -> Iterator[Test | Term]:
    """The test, and the tests and terms in it."""
    yield test
    if isinstance(test, Either):
        for alternative in test.alternatives:
            for each in alternative:
                yield from parts(each)
    elif isinstance(test, Compare):
        yield from (test.term, test.other)
    elif isinstance(test, Among | Absent | Matches | Listed):
        yield test.term


def names(test: Test) -> list[str]:
    """The nodes and edges that it mentions."""
    found: list[str | None] = []
    for part in parts(test):
        if isinstance(part, Feature):
            found.append(part.owner if part.kind in (Kind.NODE, Kind.EDGE) else None)
        elif isinstance(part, Link):
            found += part.source, part.target, part.name
        elif isinstance(part, Call):
            found += part.nodes
        elif isinstance(part, Exists | Next):
            found += part
    return [name for name in found if name]


def binds(test: Test) -> bool:
    """Whether it is an edge with both its ends, which a match follows."""
    return isinstance(test, Link) and bool(test.source and test.target)


def fully_matches(regex: re.Pattern[str], text: str) -> bool:
    """As in Grew, the first match must be the whole text: `a|ab` does not match "ab"."""
    found = regex.match(text)
    return found is not None and found.end() == len(text)
