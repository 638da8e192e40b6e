"""Reads a rule's commands, and checks that each names only what is there by its turn."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from toolchain.errors import did_you_mean
from toolchain.formats.grew.regexes import read_regex
from toolchain.formats.grew.scopes import Scope, label_text
from toolchain.formats.grew.tokens import END, LABELS, NAME, NUMBER, REGEX, STRING, Token, literal
from toolchain.rewriting.commands import (
    Action,
    AddEdge,
    AddNode,
    Command,
    DeleteEdge,
    DeleteFeature,
    DeleteNode,
    Insert,
    MergeFeatures,
    SetFeature,
    Shift,
    Unorder,
)
from toolchain.rewriting.labels import ANY_LABEL, Label, label, typed
from toolchain.rewriting.patterns import Feature, Kind

_READ_ONLY = {(Kind.NODE, "__id__"), (Kind.EDGE, "length"), (Kind.EDGE, "delta")}


class Commands:
    def __init__(self, scope: Scope) -> None:
        self._scope, self._cursor = scope, scope.cursor
        self._readers: dict[str, Callable[[], list[Action]]] = {
            "add_edge": lambda: [self._add_edge()],
            "del_edge": lambda: [self._delete_edge()],
            "shift": lambda: [self._shift(incoming=True, outgoing=True)],
            "shift_in": lambda: [self._shift(incoming=True, outgoing=False)],
            "shift_out": lambda: [self._shift(incoming=False, outgoing=True)],
            "add_node": self._add_node,
            "del_node": lambda: [self._delete_node()],
            "insert": lambda: [self._insert(scope.node())],
            "unorder": lambda: [Unorder(scope.node())],
            "del_feat": lambda: [DeleteFeature(self._changed_feature())],
            "append_feats": lambda: [self._merge()._replace(way="append")],
            "prepend_feats": lambda: [self._merge()._replace(way="prepend")],
            "copy_feats": lambda: [self._merge()],
        }

    def read(self) -> Iterator[Command]:
        cursor = self._cursor
        cursor.need("{")
        for first in cursor.until("}", ";"):
            with cursor.blaming(first):
                if first.text in self._readers:
                    cursor.at += 1
                    actions = self._readers[first.text]()
                elif first.kind == NAME and "." not in first.text:
                    hint = did_you_mean(first.text, self._readers)
                    raise cursor.error(f"there is no command {first.text!r}{hint}")
                else:
                    actions = [self._set_feature()]
            text, source = cursor.since(first), cursor.source(first)
            yield from (Command(action, text, source) for action in actions)

    def _fresh(self, what: str) -> Token:
        token = self._cursor.next
        if self._cursor.word(f"a name for the new {what}") in {
            *self._scope.nodes,
            *self._scope.edges,
        }:
            raise self._cursor.error(f"the name {token.text} is taken", token)
        return token

    def _add_edge(self) -> AddEdge:
        cursor, scope = self._cursor, self._scope
        if cursor.peek().kind != ":":
            return AddEdge(scope.node(), self._new_label(), scope.node())
        name = self._fresh("edge")
        cursor.need(":")
        source = scope.node()
        new = label({}) if cursor.take("->") else self._new_label()
        target = scope.node()
        return AddEdge(source, new, target, scope.declare(name.text, name, (source, target)))

    def _new_label(self) -> Label | tuple[tuple[str, Feature | str], ...]:
        inside = self._scope.inside(self._cursor.need(LABELS, what="`-[label]->`"), "-")
        if inside.next.kind != END and inside.peek().kind != "=":
            found = self._scope.notation.read(label_text(inside))
            inside.need(END, what="the end of the label")
            return found
        items: list[tuple[str, Feature | str]] = []
        for _ in inside.until(END, ","):
            name = inside.word("a feature")
            inside.need("=")
            token, text = inside.next, label_text(inside)
            if token.kind == NAME and "." in text and not text[0].isdigit():
                if (copied := self._scope.feature(token)).kind is not Kind.EDGE:
                    raise inside.error("only another edge's feature can be copied here", token)
                items.append((name, copied))
            else:
                typed(name, text)
                items.append((name, text))
        return tuple(items)

    def _delete_edge(self) -> DeleteEdge:
        cursor, scope = self._cursor, self._scope
        if cursor.peek().kind != LABELS:
            token = cursor.need(NAME, what="the name of an edge, or X -[label]-> Y")
            if not scope.edges.pop(token.text, None):
                raise scope.unknown("edge", token.text, token)
            return DeleteEdge(token.text)
        source, inside = scope.node(), scope.inside(cursor.need(LABELS), "-")
        found = scope.notation.read(label_text(inside))
        inside.need(END, what="one whole label")
        return DeleteEdge((source, found, scope.node()))

    def _shift(self, incoming: bool, outgoing: bool) -> Shift:
        source = self._scope.node()
        arrow = self._cursor.need("==>", LABELS, what="`==>` or `=[…]=>`")
        labels = self._scope.label_test(arrow, "=") if arrow.kind == LABELS else ANY_LABEL
        return Shift(source, labels, self._scope.node(), incoming, outgoing)

    def _add_node(self) -> list[Action]:
        name = self._fresh("node")
        actions: list[Action] = [AddNode(name.text)]
        if self._cursor.next.kind in (":<", ":>"):
            actions.append(self._insert(name.text))
        self._scope.declare(name.text, name)
        return actions

    def _delete_node(self) -> DeleteNode:
        self._scope.nodes.remove(name := self._scope.node())
        return DeleteNode(name)

    def _insert(self, name: str) -> Insert:
        return Insert(name, self._cursor.need(":<", ":>").kind == ":>", self._scope.node())

    def _merge(self) -> MergeFeatures:
        cursor, names = self._cursor, None
        separator = literal(token) if (token := cursor.take(STRING)) else ""
        source = self._scope.node()
        if not cursor.take("==>"):
            inside = self._scope.inside(cursor.need(LABELS, what='`==>` or `=[re"…"]=>`'), "=")
            names = read_regex(inside.need(REGEX, what="a regular expression").text)
            inside.need(END, what="`]=>`")
        return MergeFeatures(source, names, self._scope.node(), "copy", separator)

    def _changed_feature(self) -> Feature:
        token = self._cursor.need(NAME, what="a command")
        found = self._scope.feature(token)
        if found.kind in (Kind.META, Kind.LEXICON) or (found.kind, found.name) in _READ_ONLY:
            raise self._cursor.error(f"a command cannot change {token.text}", token)
        return found

    def _set_feature(self) -> SetFeature:
        feature = self._changed_feature()
        self._cursor.need("=")
        return SetFeature(feature, tuple(self._cursor.several(self._piece, "+")))

    def _piece(self) -> tuple[Feature | str, slice]:
        cursor = self._cursor
        token = cursor.need(NAME, STRING, NUMBER, what="a value or a feature")
        item: Feature | str = literal(token)
        if token.kind == NAME and "." in token.text:
            item = self._scope.feature(token)
            if item.kind is Kind.META:
                raise cursor.error("a command cannot read metadata", token)
        if not cursor.take("["):
            return item, slice(None)
        start = self._bound()
        cursor.need(":")
        stop = self._bound()
        cursor.need("]")
        return item, slice(start, stop)

    def _bound(self) -> int | None:
        if "." in self._cursor.next.text or len(self._cursor.next.text) > 9:
            raise self._cursor.expected("a whole number")
        return int(token.text) if (token := self._cursor.take(NUMBER)) else None
