"""What can be said of a family without compiling it. Every set here is an upper bound."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from enum import StrEnum
from hashlib import sha256
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Atoms, atoms_of
from toolchain.metagrammar.language.program import (
    FLAT_RECORDS,
    FRAME_RECORDS,
    LEXICAL_RECORDS,
    MARK,
    Call,
    Choice,
    Class,
    Mention,
    Program,
    Record,
    Step,
    all_steps,
)

_WORD_FEATURES = frozenset({"lex", "phon", "name", "cat"})
_WORD_MARKS = frozenset({"lex", "flex"})
NODE = "node"


class Role(StrEnum):
    """What the entries of a class are."""

    TREES = "trees"
    MEANINGS = "meanings"  # frames or literals with no tree, which a lemma's `sem` names
    LEXICON = "lexicon"


class Outline(NamedTuple):
    digest: str  # changes when the trees may, and not when lines or comments do
    anchored: bool  # each of its trees has an anchor
    says: frozenset[str]  # the kinds of its records, and NODE if it has one
    categories: Atoms
    words: Atoms  # what a fixed word may be
    word_leaves: bool  # a node may be a fixed word
    open_words: bool  # a feature that names a word may be left a variable


def outlines(program: Program) -> dict[str, Outline]:
    """Of every class. The program has each class after those that it uses."""
    constraints = [each[:2] for each in program.hierarchy.constraints]
    common = repr([[each[:2] for each in program.principles], bool(program.signed), constraints])
    found: dict[str, Outline] = {}
    for name, definition in program.classes.items():
        mutexes = [mutex for mutex, members in program.mutexes.items() if name in members]
        found[name] = _outline(definition, found, f"{common}{mutexes}")
    return found


def frame_types(program: Program) -> dict[str, Source]:
    """Where each type is first written in a frame. Those that a variable gives are left out."""
    found: dict[str, Source] = {}
    for definition in program.classes.values():
        for step in all_steps(definition.steps):
            if isinstance(step, Record) and step.kind == "type":
                for name in atoms_of(definition.cells, step.cells[1]) or ():
                    found.setdefault(name, step.place.source)
    return found


def roles(names: Iterable[str], known: Mapping[str, Outline]) -> dict[str, Role]:
    """A class that says nothing is an empty meaning, if it stands among meanings and no trees."""
    found: dict[str, Role | None] = {}
    for name in names:
        says = known[name].says
        if says & LEXICAL_RECORDS:
            found[name] = Role.LEXICON
        elif NODE in says:
            found[name] = Role.TREES
        else:
            found[name] = Role.MEANINGS if says & (FRAME_RECORDS | FLAT_RECORDS) else None
    given = set(found.values())
    silent = Role.MEANINGS if Role.MEANINGS in given and Role.TREES not in given else Role.TREES
    return {name: role or silent for name, role in found.items()}


def _outline(definition: Class, known: Mapping[str, Outline], context: str) -> Outline:
    used = [known[name] for name in definition.callees]
    categories, words = set[str](), set[str]()
    word_leaves = any(each.word_leaves for each in used)
    open_words = any(each.open_words for each in used)
    for feature, atoms in _values(definition):
        if atoms is None:
            open_words = open_words or feature in _WORD_FEATURES
        elif feature == MARK:
            word_leaves = word_leaves or bool(atoms & _WORD_MARKS)
        elif not feature or feature in _WORD_FEATURES:
            words |= atoms
            categories |= atoms if feature in ("", "cat") else set()
            word_leaves = word_leaves or feature == "phon" or bool(atoms & _WORD_MARKS)
    steps = [step for step in all_steps(definition.steps) if isinstance(step, Record | Mention)]
    says = {step.kind if isinstance(step, Record) else NODE for step in steps}
    return Outline(
        sha256(f"{definition.text}{[e.digest for e in used]}{context}".encode()).hexdigest(),
        _anchored(definition.steps, known),
        frozenset(says).union(*(each.says for each in used)),
        frozenset(categories).union(*(each.categories for each in used)),
        frozenset(words).union(*(each.words for each in used)),
        word_leaves or bool(open_words and any(f == "phon" for f, _ in _values(definition))),
        open_words,
    )


def _values(definition: Class) -> Iterator[tuple[str, Atoms | None]]:
    """Each feature with its atoms. Those of a variable may end up anywhere: their feature is ""."""
    cells, loose = definition.cells, set(definition.origins)
    for structure in cells:
        if type(structure) is dict:
            for feature, cell in structure.items():
                if type(value := cells[cell]) is not frozenset:
                    yield feature, None
                elif not feature.isdecimal():
                    loose.discard(cell)
                    yield feature, value
    yield from (("", value) for cell in loose if type(value := cells[cell]) is frozenset)


def _anchored(steps: tuple[Step, ...], known: Mapping[str, Outline]) -> bool:
    return any(
        (isinstance(step, Mention) and step.anchors)
        or (isinstance(step, Call) and known[step.name].anchored)
        or (isinstance(step, Choice) and all(_anchored(each, known) for each in step.branches))
        for step in steps
    )
