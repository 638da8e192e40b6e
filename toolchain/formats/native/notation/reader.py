"""The bracket notation for feature structures and trees. See docs/reference/formats/yaml.md.

    [num=sg, mode=ind|imp, agr=?a & [pers=3]]
    (S[][mode=?m] NP:subject![case=nom] (VP[mode=?m] V@ (PP "by" NP!)))

`.lex` and `.mph` files write features in nearly the same way, so their readers use this too.
"""

from __future__ import annotations

import re
from collections.abc import Mapping

from toolchain.errors import FormatError, Source, caret, did_you_mean
from toolchain.features.graph import Graph
from toolchain.features.printing import PLAIN_ATOM, show_sides
from toolchain.grammar.trees import ADJOINABLE_KINDS, Kind, Literal, Node

MAX_DEPTH = 100
MAX_EXPANSION = 100_000
MARKS = {
    "!": Kind.SUBSTITUTION,
    "↓": Kind.SUBSTITUTION,
    "*": Kind.FOOT,
    "@": Kind.ANCHOR,
    "◇": Kind.ANCHOR,
    "+": Kind.COANCHOR,
}
PLAIN_LABEL = r"""[^\s\[\]()=,;|&?"$:/!↓*@◇+]+"""
_ATOM = re.compile(PLAIN_ATOM)
_LABEL = re.compile(PLAIN_LABEL)
_VARIABLE = re.compile(r"\?([\w-]+)")
_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"')
_MACRO = re.compile(rf"{_QUOTED.pattern}|\$([\w-]*)")
_SPACE = re.compile(r"\s*")


def macros_in(text: str) -> list[str]:
    return list(dict.fromkeys(name for _, name in _MACRO.findall(text) if name))


def expand_macros(text: str, macros: Mapping[str, str], source: Source) -> str:
    """Replace each `$name` outside quotes. The macros' own texts must be expanded already."""
    size = len(text)

    def replace(match: re.Match[str]) -> str:
        nonlocal size
        name = match[2]
        if name is None:
            return match[0]
        if name not in macros:
            message = f"unknown macro ${name}{did_you_mean(name, macros)}"
            raise FormatError(message, source, caret(text, match.start()))
        size += len(macros[name])
        if size > MAX_EXPANSION:
            raise FormatError(f"macros expand to over {MAX_EXPANSION:,} characters", source)
        return macros[name]

    return _MACRO.sub(replace, text) if "$" in text else text


class Notation:
    """Reads texts into one graph. Variables keep their meaning from one text to the next."""

    def __init__(self) -> None:
        self.graph = Graph()
        self._variables: dict[str, int] = {}
        self._text = ""
        self._at = 0
        self._source = Source("")

    def features(self, text: str, source: Source) -> int:
        """A feature structure; its outer brackets may be left out."""
        self._start(text, source)
        cell = self._value(0) if self._peek() in ("[", "?") else self._pairs(0)
        self._merge(cell, self.graph.add({}), 0)
        self._end()
        return cell

    def tree(self, text: str, source: Source) -> tuple[Node, ...]:
        self._start(text, source)
        nodes: list[Node] = []
        self._tree(nodes, 0)
        self._end()
        return tuple(nodes)

    def literals(self, text: str, source: Source) -> tuple[Literal, ...]:
        """Flat semantics: `?l: love(?e, ?x, ?y), not past(?e)`."""
        self._start(text, source)
        found = []
        while self._peek():
            negated = self._take("not ")
            label, predicate = None, self._term(_LABEL, "a predicate")
            if self._take(":"):
                label, predicate = predicate, self._term(_LABEL, "a predicate")
            self._expect("(")
            arguments = []
            while not self._take(")"):
                arguments.append(self._term(_ATOM, "an argument or )"))
                self._take(",")
            found.append(Literal(label, predicate, tuple(arguments), negated))
            self._take(",")
        return tuple(found)

    def _tree(self, nodes: list[Node], depth: int) -> int:
        self._check_depth(depth)
        number, opened = len(nodes), self._take("(")
        start = self._at - 1
        nodes.append(self._node(leaf=not opened))
        children = []
        while opened and not self._take(")"):
            if not self._peek():
                raise self._error("this bracket is never closed", start)
            children.append(self._tree(nodes, depth + 1))
        nodes[number] = nodes[number]._replace(children=tuple(children))
        return number

    def _node(self, leaf: bool) -> Node:
        add, quoted, start = self.graph.add, self._peek() == '"', self._at
        if leaf and self._take("ε"):
            return Node(Kind.WORD, self.graph.atom(""), add({}), add({}))
        label = self._conjunction(_LABEL, "a category or a quoted word")
        name = self._name(_LABEL, "a node name") if self._touching(":") else ""
        mark = next((mark for mark in MARKS if self._touching(mark)), "")
        kind = MARKS.get(mark, Kind.INNER)
        if leaf and not mark:
            if not quoted and self._text[start] != "?":
                raise self._error(
                    "a leaf needs a mark (! substitution, * foot, @ anchor, + co-anchor), "
                    'or quotes if it is a word: "by"',
                    start,
                )
            kind = Kind.WORD
        adjoinable = not (self._touching("/na") or self._touching("/NA"))
        top, bottom = (self._structure(1) if self._peek() == "[" else add({}) for _ in range(2))
        return Node(kind, label, top, bottom, (), name, adjoinable and kind in ADJOINABLE_KINDS)

    def _structure(self, depth: int) -> int:
        self._check_depth(depth)
        self._expect("[")
        cell = self._pairs(depth)
        self._expect("]")
        return cell

    def _pairs(self, depth: int) -> int:
        cell = self.graph.add({})
        while self._peek() not in ("]", ""):
            if self._take(",") or self._take(";"):
                continue
            start, quoted = self._at, self._peek() == '"'
            name = self._name(_ATOM, "a feature name")
            path = [name] if quoted else name.split(".")
            self._expect("=")
            self._merge(cell, self.graph.nest(path, self._value(depth + 1)), start)
        return cell

    def _value(self, depth: int) -> int:
        return self._conjunction(_ATOM, "a value", depth)

    def _conjunction(self, plain: re.Pattern[str], what: str, depth: int | None = None) -> int:
        cell = self.graph.add()
        while True:
            nested, start = self._peek() == "[", self._at
            if nested and depth is not None:
                self._merge(cell, self._structure(depth), start)
            else:
                self._merge(cell, self._term(plain, what), start)
            end = self._at
            if not self._take("&"):
                self._at = end
                return self.graph.find(cell)

    def _term(self, plain: re.Pattern[str], what: str) -> int:
        self._peek()
        if variable := _VARIABLE.match(self._text, self._at):
            self._at = variable.end()
            if variable[1] not in self._variables:
                self._variables[variable[1]] = self.graph.add()
            return self._variables[variable[1]]
        atoms = [self._name(plain, what)]
        end = self._at
        while self._take("|"):
            atoms.append(self._name(plain, what))
            end = self._at
        self._at = end
        return self.graph.atom(*atoms)

    def _name(self, plain: re.Pattern[str], what: str) -> str:
        self._peek()
        if quoted := _QUOTED.match(self._text, self._at):
            self._at = quoted.end()
            return re.sub(r"\\(.)", r"\1", quoted[1])
        match = plain.match(self._text, self._at)
        if not match:
            raise self._unexpected(what)
        self._at = match.end()
        return match[0]

    def _merge(self, cell: int, other: int, start: int) -> None:
        if clash := self.graph.unify(cell, other):
            first, second = show_sides(self.graph, clash)
            raise self._error(f"{second} contradicts {first}", start)

    def _start(self, text: str, source: Source) -> None:
        self._text, self._at, self._source = text, 0, source

    def _end(self) -> None:
        if self._peek():
            raise self._unexpected("nothing more")

    def _peek(self) -> str:
        space = _SPACE.match(self._text, self._at)
        self._at = space.end() if space else self._at
        return self._text[self._at : self._at + 1]

    def _touching(self, token: str) -> bool:
        found = self._text.startswith(token, self._at)
        self._at += len(token) if found else 0
        return found

    def _take(self, token: str) -> bool:
        self._peek()
        return self._touching(token)

    def _expect(self, token: str) -> None:
        if not self._take(token):
            raise self._unexpected(repr(token))

    def _check_depth(self, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise self._error(f"brackets nest more than {MAX_DEPTH} deep", self._at)

    def _unexpected(self, what: str) -> FormatError:
        found = repr(self._peek()) if self._peek() else "the end"
        return self._error(f"expected {what}, found {found}", self._at)

    def _error(self, message: str, offset: int) -> FormatError:
        line = self._source.line + self._text.count("\n", 0, offset)
        return FormatError(message, self._source._replace(line=line), caret(self._text, offset))
