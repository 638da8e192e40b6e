"""What can be said of a family without compiling it. Every set here is an upper bound."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from hashlib import sha256
from typing import NamedTuple

from toolchain.features.graph import Atoms
from toolchain.metagrammar.language.program import (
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


class Outline(NamedTuple):
    digest: str  # changes when the trees may, and not when lines or comments do
    anchored: bool  # each of its trees has an anchor
    lexical: bool  # it describes lemmas or forms
    categories: Atoms
    words: Atoms  # what a fixed word may be
    word_leaves: bool  # a node may be a fixed word
    open_words: bool  # a feature that names a word may be left a variable


def outlines(program: Program) -> dict[str, Outline]:
    """Of every class. The program has each class after those that it uses."""
    principles = repr([each[:2] for each in program.principles])
    found: dict[str, Outline] = {}
    for name, definition in program.classes.items():
        mutexes = [mutex for mutex, members in program.mutexes.items() if name in members]
        found[name] = _outline(definition, found, f"{principles}{mutexes}")
    return found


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
    records = (step for step in all_steps(definition.steps) if isinstance(step, Record))
    return Outline(
        sha256(f"{definition.text}{[e.digest for e in used]}{context}".encode()).hexdigest(),
        _anchored(definition.steps, known),
        any(each.kind in LEXICAL_RECORDS for each in records) or any(e.lexical for e in used),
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
