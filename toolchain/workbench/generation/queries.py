"""What is asked for: a length or a pattern, and what each sentence must use."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from toolchain.anchoring.anchor import unknown_form
from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.tokeniser import tokenise
from toolchain.errors import LtagError, did_you_mean
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import form_key
from toolchain.grammar.trees import Schema

MAX_LENGTH = 20
ALL_LENGTHS = range(1, MAX_LENGTH + 1)
SAMPLED_LENGTHS = range(2, 10)
BLANK = "_"
# As in a sentence, a mark may touch the word before it: `_N,` and `_?`.
_BLANK = re.compile(r"(?<!\S)_([^\s.,;:!?]*)")


class Blank(NamedTuple):
    category: str = ""  # "" for any


class Pattern(NamedTuple):
    """Blanks, and the stretches of text between them."""

    parts: tuple[Blank | str, ...]

    @classmethod
    def read(cls, text: str) -> Pattern:
        pieces = _BLANK.split(text)
        parts = [Blank(p) if n % 2 else " ".join(p.split()) for n, p in enumerate(pieces)]
        pattern = cls(tuple(part for part in parts if part != ""))
        if not pattern.parts:
            raise LtagError("the pattern is empty; write `_` for any word, or give --length")
        check_length(pattern.length)
        return pattern

    @classmethod
    def of_length(cls, length: int) -> Pattern:
        return cls((Blank(),) * length)

    @property
    def blanks(self) -> list[Blank]:
        return [part for part in self.parts if isinstance(part, Blank)]

    @property
    def length(self) -> int:
        return sum(len(part.split()) if isinstance(part, str) else 1 for part in self.parts)

    def filled(self, words: Iterable[str]) -> str:
        rest = iter(" ".join(words).split())
        return " ".join(part if isinstance(part, str) else next(rest) for part in self.parts)

    def checked(self, grammar: Grammar, categories: Sequence[str]) -> Pattern:
        """With its categories as the grammar spells them. An unknown word is an error."""
        for token in (
            t for p in self.parts if isinstance(p, str) for t in tokenise(grammar, p).unknown
        ):
            raise LtagError(f"in the pattern, {unknown_form(grammar, token).message}")
        return Pattern(
            tuple(p if isinstance(p, str) else _spelt(p, categories) for p in self.parts)
        )


def _spelt(blank: Blank, categories: Sequence[str]) -> Blank:
    if not blank.category or blank.category in categories:
        return blank
    alike = [each for each in categories if each.lower() == blank.category.lower()]
    if len(alike) != 1:
        known = ", ".join(categories)
        raise LtagError(f"no word has the category {blank.category!r}; the categories are {known}")
    return Blank(alike[0])


def read_lengths(text: str) -> range:
    """`7`, or `3-7`."""
    match = re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", text)
    if not match or not 0 < int(match[1]) <= int(match[2] or match[1]):
        raise LtagError(f"expected a number of words, as in 7 or 3-7, not {text!r}")
    check_length(longest := int(match[2] or match[1]))
    return range(int(match[1]), longest + 1)


def check_length(length: int) -> None:
    if length > MAX_LENGTH:
        raise LtagError(f"a generated sentence has at most {MAX_LENGTH} words, not {length:,}")


@dataclass(frozen=True)
class Hold:
    """Some tree of each sentence is one of `schemas` and has one of `words`; None is any.

    A word is a form or a lemma.
    """

    schemas: Collection[Schema] | None = None
    words: Collection[str] | None = None

    def __bool__(self) -> bool:
        return self.schemas is not None or self.words is not None

    def admits(self, tree: AnchoredTree) -> bool:
        if self.schemas is not None and (tree.schema.family, tree.schema.name) not in self._names:
            return False
        words = self.words
        return words is None or tree.lemma in words or any(f in words for _, f in tree.words)

    @cached_property
    def _names(self) -> set[tuple[str, str]]:
        """Each copy of a grammar amends its trees anew, so they are known by name."""
        return {(each.family, each.name) for each in self.schemas or ()}


NO_HOLD = Hold()


def all_schemas(grammar: Grammar) -> Iterator[Schema]:
    return (s for name in grammar.family_names() for s in grammar.family(name) if not s.defect)


def hold_to(
    grammar: Grammar,
    word: str | None = None,
    tree: str | None = None,
    family: str | None = None,
    metaclass: str | None = None,
) -> Hold:
    """All that is named must be true of one tree. An unknown name is an error."""
    schemas: list[Schema] | None = None
    for noun, name, names_of in (
        ("family", family, lambda schema: (schema.family,)),
        ("tree", tree, lambda schema: (schema.name,)),
        ("metagrammar class", metaclass, lambda schema: schema.trace),
    ):
        if name is not None:
            known = {each for schema in all_schemas(grammar) for each in names_of(schema)}
            if name not in known:
                raise LtagError(f"the grammar has no {noun} {name!r}{did_you_mean(name, known)}")
            among = all_schemas(grammar) if schemas is None else schemas
            schemas = [schema for schema in among if name in names_of(schema)]
    if word is not None and not (grammar.knows(word := form_key(word)) or grammar.entries(word)):
        hint = did_you_mean(word, grammar.near_spellings(word))
        raise LtagError(f"{word!r} is neither a form nor a lemma of the lexicon{hint}")
    return Hold(None if schemas is None else frozenset(schemas), None if word is None else {word})


@dataclass(frozen=True)
class Query:
    """With a pattern, `lengths` is ignored."""

    lengths: range = ALL_LENGTHS
    pattern: Pattern | None = None
    hold: Hold = NO_HOLD

    def __post_init__(self) -> None:
        if not self.lengths or self.lengths[0] < 1:
            raise LtagError("a generated sentence has at least one word")
        check_length(self.lengths[-1])

    @property
    def open_lengths(self) -> range:
        """The numbers of words that there are to find."""
        if self.pattern is None:
            return self.lengths
        return range(len(self.pattern.blanks), len(self.pattern.blanks) + 1)
