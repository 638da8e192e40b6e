"""A cursor over tokens, and the syntax of values. Each method's docstring is its rule."""

from __future__ import annotations

from collections.abc import Callable

from toolchain.errors import FormatError
from toolchain.metagrammar.syntax.mistakes import CLOSERS, unexpected
from toolchain.metagrammar.syntax.tree import ABSENT, Syntax

VARIABLES = frozenset({"NAME", "VARIABLE", "CONSTANT"})
ATOMS = frozenset({"NAME", "NUMBER", "SIGN", "STRING"})
_STARTS_A_VALUE = VARIABLES | ATOMS | {"@", "[", "{", "("}
# The arrows are the papers' spellings of XMG-2's signs.
_POLARITIES = {"->": "=+", "<-": "=-", "~": "=~", "=~": "=~", "==": "==", "<=>": "==", "<->": "=="}
_LOOKAHEAD = 3


class ValueParser:
    """`signed` is the first feature with a polarity, if there is one."""

    def __init__(self, tokens: list[Syntax]) -> None:
        self.tokens, self.at = tokens + tokens[-1:] * _LOOKAHEAD, 0
        self.next = tokens[0]
        self.signed: Syntax | None = None

    def take(self) -> Syntax:
        token = self.next
        self.at += 1
        self.next = self.tokens[self.at]
        return token

    def ahead(self, distance: int = 1) -> Syntax:
        return self.tokens[self.at + distance]

    def accept(self, *texts: str) -> Syntax:
        return self.take() if self.next.text in texts else ABSENT

    def expect(self, text: str, *others: str) -> Syntax:
        """`others` could have come too."""
        if self.next.text != text:
            raise self.unexpected(*others, text)
        return self.take()

    def unexpected(self, *expected: str) -> FormatError:
        return unexpected(self.tokens[self.at - 1], self.next, expected)

    def one_of(self, kinds: frozenset[str] | tuple[str, ...], description: str) -> Syntax:
        if self.next.kind not in kinds:
            raise self.unexpected(description)
        return self.take()

    def name(self) -> Syntax:
        return self.one_of(("NAME",), "a name")

    def atom(self) -> Syntax:
        return self.one_of(ATOMS, "a value")

    def variable(self) -> Syntax:
        if self.next.kind == "!" and self.ahead().kind == "NAME":
            return self.take()._replace(kind="CONSTANT", text=f"!{self.take().text}")
        return self.one_of(VARIABLES, "a variable")

    def listed(self, opener: str, item: Callable[[], Syntax], between: str = ",") -> list[Syntax]:
        """opener (item (between item)*)? closer"""
        self.expect(opener)
        closer = CLOSERS[opener]
        items = [] if self.next.kind == closer else [item()]
        while items and self.next.kind == between:
            self.take()
            items.append(item())
        self.expect(closer, between)
        return items

    def value(self) -> Syntax:
        """atom | reference | call | structure | @{atom, ...} | {value | ...} | ?X ^^ ?Y"""
        first = self.next
        kind = first.kind
        if kind == "[":
            return self.structure()
        if kind in VARIABLES or kind == "!":
            found = self.call() if kind == "NAME" and self.ahead().kind == "[" else self.variable()
            if self.next.kind == "^^":
                return self.take().heads("intersection", found, self.variable())
            return self.dotted(found)
        if kind == "@":
            self.take()
            found = first.heads("atoms", *self.listed("{", self.atom))
        elif kind in ("{", "("):
            found = first.heads("choice", *self.listed(kind, self.value, "|"))
        else:
            return self.atom()
        if not found.parts:
            raise first.error("a disjunction needs a value")
        return found

    def dotted(self, first: Syntax) -> Syntax:
        """first (. variable)*"""
        if self.next.kind != ".":
            return first
        path = []
        while self.accept(".").kind:
            path.append(self.variable())
        return first.heads("dot", first, *path)

    def call(self) -> Syntax:
        """name [argument, ...]"""
        name = self.take()
        return name.heads("call", name, *self.listed("[", self._argument))

    def _argument(self) -> Syntax:
        """(name =)? value"""
        if self.next.kind == "NAME" and self.ahead().kind == "=":
            name, _ = self.take(), self.take()
            return name.heads("named", name, self.value())
        return self.value()

    def structure(self, opener: str = "[") -> Syntax:
        """[pair, ...]"""
        return self.next.heads("structure", *self.listed(opener, self._pair))

    def _pair(self) -> Syntax:
        """name ((= | polarity) value)?, with the polarity last among the parts"""
        name = self.name()
        sign = self.next
        if sign.kind == "=":
            self.take()
            # `wh=+` gives wh the value +. It is a polarity only if a value follows.
            if self.next.kind != "SIGN" or self.ahead().kind not in _STARTS_A_VALUE:
                return name.heads("pair", name, self.value())
            if self.next.offset != sign.offset + 1:
                raise self.next.error(f"write the polarity ={self.next.text} with no space in it")
            sign = sign._replace(text=f"={self.take().text}")
        elif sign.text in _POLARITIES:
            sign = sign._replace(text=_POLARITIES[self.take().text])
        else:
            return name.heads("pair", name)
        self.signed = self.signed or sign
        return name.heads("pair", name, self.value(), sign)
