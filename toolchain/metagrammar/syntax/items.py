"""The syntax of declarations and classes. Unlike XMG-2, it takes them in any order."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from toolchain.metagrammar.syntax.statements import StatementParser
from toolchain.metagrammar.syntax.tree import ABSENT, Syntax
from toolchain.metagrammar.syntax.values import VARIABLES

_HEADERS = ("import", "export", "declare")


class Items(NamedTuple):
    """The items by kind. `signed` is the first polarity, which makes an Interaction Grammar."""

    kinds: dict[str, list[Syntax]]
    signed: Syntax | None

    def of(self, kind: str) -> list[Syntax]:
        return self.kinds.get(kind, [])


def parse(tokens: list[Syntax]) -> Items:
    parser = _ItemParser(tokens)
    kinds: dict[str, list[Syntax]] = {}
    while parser.next.kind != "END":
        first = parser.next
        try:
            for item in parser.item():
                kinds.setdefault(item.kind, []).append(item)
        except RecursionError:
            raise first.error("brackets nest too deeply") from None
    return Items(kinds, parser.signed)


class _ItemParser(StatementParser):
    def __init__(self, tokens: list[Syntax]) -> None:
        super().__init__(tokens)
        self._single: dict[str, Callable[[], Syntax]] = {
            "class": self._definition,
            "value": lambda: self.next.heads("value", self.name()),
            "type": self._type,
            "feature": lambda: self._attribute("feature"),
            "property": lambda: self._attribute("property"),
            "use": self._principle,
            "mutex": self._mutex,
            "ftype": self._frame_type_name,
            "fconstraint": self._constraint,
            "semantics": lambda: self.next.heads("semantics", *self._words()),
            "extern": lambda: self.next.heads("extern", *self._words()),
        }
        self._sets: dict[str, Callable[[], Syntax]] = {
            "frame-types": self._frame_type_name,
            "frame-attributes": lambda: self.next.heads("frame-attribute", self.name()),
            "frame-relations": self._signature,
            "frame-constraints": self._constraint,
        }
        self._keywords = {*self._single, *self._sets, *_HEADERS}

    def item(self) -> list[Syntax]:
        """keyword ... | keyword = {member, ...}"""
        keyword = self.next.text
        if keyword in self._single:
            self.take()
            return [self._single[keyword]()]
        if keyword == "field":
            raise self.next.error("XMG-2's morphology with ordered fields is not supported")
        if keyword not in self._sets:
            raise self.unexpected("class", "value", "include", "type", "feature", "property", "use")
        self.take()
        self.expect("=")
        return self.listed("{", self._sets[keyword])

    def _at_word(self) -> bool:
        return self.next.kind in VARIABLES and self.next.text not in self._keywords

    def _words(self) -> list[Syntax]:
        words = [self.variable()]
        while self._at_word() or self.next.kind in ",!":
            self.accept(",")
            words.append(self.variable())
        return words

    def _definition(self) -> Syntax:
        """class **? name [variable, ...]? (import ... | export ... | declare ...)* block?

        Its text is its tokens, so comments and layout are no part of it.
        """
        start = self.at
        while self.accept("*").kind:
            pass
        name = self.name()
        parameters = self.listed("[", self.variable) if self.next.kind == "[" else []
        headers: dict[str, list[Syntax]] = {keyword: [] for keyword in _HEADERS}
        while keyword := self.accept(*_HEADERS).text:
            if keyword == "import":
                headers[keyword].append(self._import())
                while self.ahead().kind == "[" and self.next.kind == "NAME":
                    headers[keyword].append(self._import())
            elif keyword == "export" and self.next.kind == "*":
                headers[keyword].append(self.take())
            elif self._at_word() or self.next.kind == "!":
                headers[keyword] += self._words()
        body = [self.block("")] if self.next.kind == "{" else []
        while body and self.next.kind == "*=":
            body.append(self.interface())
        lists = [name.heads("list", *each) for each in (parameters, *headers.values(), body)]
        text = " ".join([token.text for token in self.tokens[start : self.at]])
        return name.heads("class", name, *lists)._replace(text=text)

    def _import(self) -> Syntax:
        """call (as [variable (= variable)? ...])?"""
        if self.next.kind != "NAME":
            raise self.unexpected("a class")
        call, renamings = self.call(), ABSENT
        if self.accept("as").kind:
            first, pairs = self.expect("["), []
            while not self.accept("]").kind:
                theirs = self.variable()
                ours = self.variable() if self.accept("=").kind else theirs
                pairs.append(theirs.heads("renaming", theirs, ours))
                self.accept(",")
            renamings = first.heads("list", *pairs)
        return call.heads("import", call, renamings)

    def _type(self) -> Syntax:
        """name ! | name = {atom, ...} | name = [number .. number] | name = fields"""
        name = self.name()
        if self.accept("!").kind:
            return name.heads("type", name)
        self.expect("=", "!")
        first = self.next
        if first.kind == "{":
            shape = first.heads("enumeration", *self.listed("{", self.atom))
        elif first.kind == "[" and self.ahead().kind == "NUMBER":
            _, low, _, _ = self.take(), self.take(), self.expect("."), self.expect(".")
            shape = low.heads("range", low, self.one_of(("NUMBER",), "a number"))
            self.expect("]")
        else:
            shape = self._fields()
        return name.heads("type", name, shape)

    def _fields(self) -> Syntax:
        """[name : type, ...] | [| name : type, ... |]"""
        if self.next.kind == "[|":
            return self.next.heads("closed_type", *self.listed("[|", self._field))
        return self.next.heads("open_type", *self.listed("[", self._field))

    def _field(self) -> Syntax:
        name, _ = self.name(), self.expect(":")
        inner = self.take() if self.next.kind in ("NAME", "NODE_TYPE") else self._fields()
        return name.heads("field", name, inner)

    def _attribute(self, kind: str) -> Syntax:
        """name : name {setting, ...}?"""
        name, _, type_name = self.name(), self.expect(":"), self.name()
        settings = self.listed("{", self._setting) if self.next.kind == "{" else []
        return name.heads(kind, name, type_name, *settings)

    def _setting(self) -> Syntax:
        """name (= atom)?"""
        name = self.name()
        return name.heads("setting", name, *([self.atom()] if self.accept("=").kind else []))

    def _principle(self) -> Syntax:
        """name (: name)? with (setting, ...) dims (name ...)"""
        name = self.name()
        if self.accept(":").kind:
            name = name._replace(text=f"{name.text}:{self.name().text}")
        self.expect("with")
        settings = name.heads("list", *self.listed("(", self._setting))
        self.expect("dims")
        self.expect("(")
        dimensions = [] if self.next.kind == ")" else self._words()
        self.expect(")")
        return name.heads("principle", name, settings, *dimensions)

    def _mutex(self) -> Syntax:
        """name (+= name)?"""
        name = self.name()
        return name.heads("mutex", name, *([self.name()] if self.accept("+=").kind else []))

    def _frame_type_name(self) -> Syntax:
        return self.next.heads("frame-type", self.name())

    def _signature(self) -> Syntax:
        """name (type, ...)"""
        name = self.name()
        return name.heads("frame-relation", name, *self.listed("(", self._type_or_sign))

    def _constraint(self) -> Syntax:
        """condition+ (-> | <->) condition+"""
        left = self._conditions()
        arrow = self.take() if self.next.text == "<->" else self.expect("->", "<->")
        return left.heads("frame-constraint", left, arrow, self._conditions())

    def _conditions(self) -> Syntax:
        found = [self._condition()]
        while self.next.kind == "SIGN" or self._at_word() or self.ahead().kind in ".:":
            found.append(self._condition())
        return found[0].heads("list", *found)

    def _condition(self) -> Syntax:
        """type | path : type | path = path"""
        if self.ahead().kind not in (".", ":", "="):
            return self._type_or_sign()
        path = self._path()
        if self.accept("=").kind:
            return path.heads("path_identity", path, self._path())
        self.expect(":", "=")
        return path.heads("path_type", path, self._type_or_sign())

    def _path(self) -> Syntax:
        names = [self.name()]
        while self.accept(".").kind:
            names.append(self.name())
        return names[0].heads("list", *names)

    def _type_or_sign(self) -> Syntax:
        return self.one_of(("NAME", "SIGN"), "a type")
