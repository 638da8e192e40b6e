"""What the names in a rule stand for, and the labels between an edge's brackets."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from toolchain.errors import did_you_mean
from toolchain.formats.grew.regexes import read_regex
from toolchain.formats.grew.tokens import END, NAME, REGEX, STRING, Cursor, Token, literal
from toolchain.rewriting.labels import Label, LabelTest, Notation, Value, typed
from toolchain.rewriting.lexicons import Lexicon
from toolchain.rewriting.patterns import Feature, Kind, fully_matches

_RESERVED = ("meta", "global")


@dataclass
class Scope:
    """`edges` has the two ends of each named edge. `tests` is shared by all the rules."""

    cursor: Cursor
    notation: Notation
    tests: dict[str, LabelTest]
    lexicons: Mapping[str, Lexicon]
    nodes: set[str] = field(default_factory=set)
    edges: dict[str, tuple[str, str]] = field(default_factory=dict)

    def inner(self) -> Scope:
        shared = self.cursor, self.notation, self.tests, self.lexicons
        return Scope(*shared, set(self.nodes), dict(self.edges))

    def declare(self, name: str, token: Token, ends: tuple[str, str] | None = None) -> str:
        """A node, or an edge with these ends."""
        if name in _RESERVED:
            raise self.cursor.error(f"`{name}` is reserved, and cannot name a node or edge", token)
        if name in (self.nodes if ends else self.edges):
            raise self.cursor.error(f"{name} names both a node and an edge", token)
        if name in self.lexicons:
            raise self.cursor.error(f"{name} is the name of a lexicon", token)
        if ends:
            self.edges[name] = ends
        else:
            self.nodes.add(name)
        return name

    def node(self) -> str:
        token = self.cursor.need(NAME, what="the name of a node")
        if token.text not in self.nodes:
            raise self.unknown("node", token.text, token)
        return token.text

    def unknown(self, what: str, name: str, token: Token) -> Exception:
        hint = did_you_mean(name, [*sorted(self.nodes), *self.edges, *self.lexicons])
        return self.cursor.error(f"unknown identifier {name!r}: no such {what} here{hint}", token)

    def feature(self, token: Token) -> Feature:
        owner, _, name = token.text.partition(".")
        if token.kind != NAME or not name or "." in name:
            raise self.cursor.error(f"expected a feature like X.upos, found `{token.text}`", token)
        if owner in self.nodes or owner in self.edges:
            return Feature(Kind.NODE if owner in self.nodes else Kind.EDGE, owner, name)
        if owner == "meta":
            return Feature(Kind.META, owner, name)
        if owner not in self.lexicons:
            raise self.unknown("node, edge or lexicon", owner, token)
        if name not in (fields := self.lexicons[owner].fields):
            message = f"the lexicon {owner} has no field {name!r}, only {', '.join(fields)}"
            raise self.cursor.error(message, token)
        return Feature(Kind.LEXICON, owner, name)

    def inside(self, labels: Token, arrow: str) -> Cursor:
        if labels.text[0] + labels.text[-2] != arrow * 2:
            raise self.cursor.error(f"expected `{arrow}[…]{arrow}>`", labels)
        return Cursor(self.cursor.text, self.cursor.file, labels)

    def label_test(self, labels: Token, arrow: str = "-") -> LabelTest:
        if (key := arrow + labels.text) not in self.tests:
            inside = self.inside(labels, arrow)
            with inside.blaming(labels):
                self.tests[key] = self._label_test(inside)
            inside.need(END, what="the end of the label")
        return self.tests[key]

    def _label_test(self, inside: Cursor) -> LabelTest:
        notation = self.notation
        if token := inside.take(REGEX):
            regex = read_regex(token.text)
            return LabelTest(
                lambda label: (
                    (text := notation.compact(label)) is not None and fully_matches(regex, text)
                )
            )
        if inside.next.kind == "!" or inside.peek().kind in ("=", "<>"):
            atoms = inside.several(lambda: _atom(inside), ",")

            def passes(label: Label) -> bool:
                return all((label.features.get(f) in values) != no for f, values, no in atoms)

            return LabelTest(passes, any(not no and None not in values for _, values, no in atoms))
        negated = bool(inside.take("^"))
        listed = set(inside.several(lambda: notation.read(label_text(inside)), "|"))
        return LabelTest(lambda label: (label in listed) != negated, not negated)


def label_text(inside: Cursor) -> str:
    return literal(inside.need(NAME, STRING, what="a label"))


def _atom(inside: Cursor) -> tuple[str, set[Value | None], bool]:
    """A feature, some values, and whether it must be none of them. None is no value."""
    if inside.take("!"):
        return inside.word("a feature"), {None}, False
    name = inside.word("a feature")
    negated = inside.need("=", "<>").kind == "<>"
    if not negated and inside.take("*"):
        return name, {None}, True
    values: set[Value | None] = {None} if negated else set()
    values.update(typed(name, text) for text in inside.several(lambda: label_text(inside), "|"))
    return name, values, negated
