"""The facts of one derivation, read off its derivation tree and its derived tree."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.anchoring.lattice import Token
from toolchain.parsing.facts import (
    COANCHOR,
    ROOT,
    Anchors,
    Attaches,
    Constituent,
    Fact,
    Head,
    Phrase,
    head_category,
)
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived, DerivedNode, derive


def facts_of(derivation: Derivation, derived: Derived | None = None) -> list[Fact]:
    """Only the facts of a wordless tree can occur twice."""
    return [*_links(derivation), *dict.fromkeys(_nodes(derived or derive(derivation)))]


def _links(derivation: Derivation) -> Iterator[Fact]:
    yield Attaches(_head(derivation), None, None, "", ROOT)
    pending: list[tuple[Derivation, tuple[Head, str] | None]] = [(derivation, None)]
    while pending:
        part, under = pending.pop()
        schema, head = part.tree.schema, _head(part)
        yield Anchors(part.tree.token, schema.name)
        for node, token in part.tokens:
            yield Attaches(Head(token, head_category(schema, node)), head, head, "", COANCHOR)
        for each in part.attachments:
            place = head, head_category(schema, each.node)
            if under and not each.node and head.token:
                place = under
            yield Attaches(_head(each.child), head, *place, each.operation)
            pending.append((each.child, None if each.child.tree.schema.foot is None else place))


def _head(part: Derivation) -> Head:
    return Head(part.tree.token, head_category(part.tree.schema, part.tree.anchor))


def _nodes(derived: Derived) -> Iterator[Fact]:
    edges: dict[DerivedNode, tuple[Token, Token]] = {}
    for node in reversed(list(derived.root.walk())):
        below = [edges[child] for child in node.children if child in edges]
        if node.token or below:
            first, last = (node.token,) * 2 if node.token else (below[0][0], below[-1][1])
            edges[node] = first, last
            yield Constituent(first.start, last.end, "" if node.token else node.label)
            if first != last:
                yield Phrase(first.start, last.end)
