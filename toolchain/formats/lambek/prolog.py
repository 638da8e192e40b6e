"""As much of Prolog as Grail's formulas and terms are written in.

Infix operators have no priorities, and group to the right: Grail's own notation uses none.
"""

from __future__ import annotations

import re
from typing import NamedTuple

from toolchain.errors import Source
from toolchain.formats.lambek.scanner import Scanner

LIST, END = "[]", "."
_SYMBOLS = r"[-+*/\\^<>=~:.?@#&$]+"
_TOKEN = re.compile(
    r"(?P<skip>%[^\n]*|/\*(?s:.*?)(?:\*/|\Z))|0'\\?.|\d+\.\d+|\w+"
    r"""|'(?:[^'\\\n]|''|\\.)*+'|"(?:[^"\\\n]|""|\\.)*+"|"""
    rf"{_SYMBOLS}|\S"
)


class Prolog(NamedTuple):
    name: str
    arguments: tuple[Prolog, ...]
    offset: int
    is_variable: bool = False

    @property
    def functor(self) -> tuple[str, int]:
        return self.name, len(self.arguments)


class PrologReader(Scanner):
    def __init__(self, text: str, source: Source) -> None:
        super().__init__(_TOKEN, text, source)

    def whole(self) -> Prolog:
        found = self.term()
        self.finish()
        return found

    def term(self) -> Prolog:
        with self.nested():
            left = self._operand()
            if self.token in (END, ":-") or not re.fullmatch(rf"{_SYMBOLS}|[|;]", self.token):
                return left
            return Prolog(self.take(), (left, self.term()), left.offset)

    def _operand(self) -> Prolog:
        offset, token = self.offset, self.token
        if self.takes("("):
            first, *others = self._items(")")
            return Prolog(",", (first, *others), offset) if others else first
        if self.takes("["):
            return Prolog(LIST, () if self.takes("]") else self._items("]"), offset)
        quoted = len(token) > 1 and token[0] in "'\""
        if token == END or not (quoted or re.match(rf"\w|{_SYMBOLS}|[!;]", token)):
            raise self.unexpected("a name")
        self.take()
        if token[0].isupper() or token[0] == "_":
            return Prolog(token, (), offset, is_variable=True)
        if quoted:
            token = re.sub(rf"\\(.)|({token[0]})\2", lambda m: m[1] or m[2], token[1:-1])
        return Prolog(token, self._items(")") if self.takes("(") else (), offset)

    def _items(self, closing: str) -> tuple[Prolog, ...]:
        items = [self.term()]
        while self.takes(","):
            items.append(self.term())
        self.expect(closing)
        return tuple(items)
