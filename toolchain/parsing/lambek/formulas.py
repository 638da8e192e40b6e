r"""Formulas, and their notation: `np\s` takes np on its left, `s/np` on its right.

The product `*` binds tighter than the slashes. `a\b\c/d/e` is `((a\(b\c))/d)/e`, whose other
groupings are equivalent to it; `a/b\c` has two meanings, so it is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache, reduce
from typing import NamedTuple, TypeAlias

from toolchain.errors import FormatError, Source, caret

LAMBEK = "lambek"
OVER, UNDER, PRODUCT = "/", "\\", "*"
MAX_DEPTH, MAX_ATOMS = 50, 1_000
TOO_DEEP = f"the formula nests more than {MAX_DEPTH} deep"
TOO_LARGE = f"the formula has more than {MAX_ATOMS:,} atoms"

_ATOM = re.compile(r"\w[\w'\u0300-\u036f]*(?:[-.:]\w+)*")
_TOKEN = re.compile(rf"{_ATOM.pattern}|\S")
_PRODUCTS = (PRODUCT, "•", "·", "⊗")
_LACKING = {
    "[{": "atoms have no features here; name each kind, as in np_sg",
    "<◇◊□!^↑↓⊙|&": "the Lambek calculus has only the connectives /, \\ and *",
}


class Compound(NamedTuple):
    """`left` and `right` are as written."""

    left: Formula
    connective: str
    right: Formula

    def __str__(self) -> str:
        left, right = (p if isinstance(p, str) else f"({p})" for p in (self.left, self.right))
        return f"{left}{self.connective}{right}"

    @property
    def result(self) -> Formula:
        return self.left if self.connective == OVER else self.right

    @property
    def argument(self) -> Formula:
        return self.right if self.connective == OVER else self.left


Formula: TypeAlias = str | Compound


def subformulas(formula: Formula) -> Iterator[Formula]:
    yield formula
    if isinstance(formula, Compound):
        yield from subformulas(formula.left)
        yield from subformulas(formula.right)


def atom_names(formula: Formula) -> set[str]:
    return {part for part in subformulas(formula) if isinstance(part, str)}


def is_atom(name: str) -> bool:
    return bool(_ATOM.fullmatch(name))


def read_formula(text: str, source: Source | None = None) -> Formula:
    return _Reader(text, source).whole()


@lru_cache(maxsize=5_000)
def formula_of(text: str) -> Formula:
    """For a text that a reader has already checked."""
    return read_formula(text)


class _Read(NamedTuple):
    formula: Formula
    depth: int = 0


class _Reader:
    def __init__(self, text: str, source: Source | None) -> None:
        self._text, self._source = text, source
        self._tokens = _TOKEN.finditer(text)
        self._atoms = 0
        self._advance()

    def whole(self) -> Formula:
        found = self._slashes(0)
        if self._token == ")":
            raise self._error("this bracket closes nothing")
        if self._token:
            raise self._unexpected("/, \\ or *")
        return found.formula

    def _slashes(self, brackets: int) -> _Read:
        parts = [self._product(brackets)]
        while self._token == UNDER:
            self._advance()
            parts.append(self._product(brackets))
        found = reduce(lambda right, left: self._join(left, UNDER, right), reversed(parts))
        while self._token == OVER:
            self._advance()
            found = self._join(found, OVER, self._product(brackets))
        if self._token == UNDER:
            raise self._error("a/b\\c can be read in two ways; add brackets")
        return found

    def _product(self, brackets: int) -> _Read:
        found = self._operand(brackets)
        while self._token in _PRODUCTS:
            self._advance()
            found = self._join(found, PRODUCT, self._operand(brackets))
        return found

    def _operand(self, brackets: int) -> _Read:
        found = _Read(self._token)
        if self._token == "(":
            if brackets == MAX_DEPTH:
                raise self._error(TOO_DEEP)
            opening = self._offset
            self._advance()
            found = self._slashes(brackets + 1)
            if not self._token:
                raise self._error("this bracket is never closed", opening)
            if self._token != ")":
                raise self._unexpected("/, \\, * or )")
        elif not is_atom(self._token):
            raise self._unexpected("an atom or (")
        elif (atoms := self._atoms + 1) > MAX_ATOMS:
            raise self._error(TOO_LARGE)
        else:
            self._atoms = atoms
        self._advance()
        return found

    def _join(self, left: _Read, connective: str, right: _Read) -> _Read:
        if (depth := 1 + max(left.depth, right.depth)) > MAX_DEPTH:
            raise self._error(TOO_DEEP)
        return _Read(Compound(left.formula, connective, right.formula), depth)

    def _advance(self) -> None:
        match = next(self._tokens, None)
        self._token = match[0] if match else ""
        self._offset = match.start() if match else len(self._text.rstrip())

    def _unexpected(self, wanted: str) -> FormatError:
        found = repr(self._token[:30]) if self._token else "its end"
        hints = [hint for signs, hint in _LACKING.items() if self._token and self._token in signs]
        return self._error("; ".join([f"expected {wanted} in the formula, found {found}", *hints]))

    def _error(self, message: str, offset: int | None = None) -> FormatError:
        excerpt = caret(self._text, self._offset if offset is None else offset)
        return FormatError(message, self._source, excerpt)
