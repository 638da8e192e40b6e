"""The type hierarchy of frames, from its declarations."""

from __future__ import annotations

from toolchain.metagrammar.syntax.items import Items
from toolchain.metagrammar.syntax.tree import Syntax
from toolchain.semantics.hierarchy import (
    Condition,
    Constraint,
    Declaration,
    HasType,
    Hierarchy,
    Path,
    SameNode,
)


def hierarchy_of(items: Items) -> Hierarchy:
    def declared(kind: str) -> tuple[Declaration, ...]:
        found: dict[str, Declaration] = {}
        for item in items.of(kind):
            name, *arguments = _texts(item)
            found.setdefault(name, Declaration(name, item.source, tuple(arguments)))
        return tuple(found.values())

    constraints = []
    for item in items.of("frame-constraint"):
        left, right = (tuple(map(_condition, side.parts)) for side in item.parts[::2])
        constraints.append(Constraint(left, right, item.source))
        if item.parts[1].text == "<->":
            constraints.append(Constraint(right, left, item.source))
    return Hierarchy(
        declared("frame-type"),
        tuple(constraints),
        declared("frame-attribute"),
        declared("frame-relation"),
    )


def _condition(condition: Syntax) -> Condition:
    if not condition.parts:
        return HasType((), condition.text)
    path, other = condition.parts
    if condition.kind == "path_type":
        return HasType(_texts(path), other.text)
    return SameNode(_texts(path), _texts(other))


def _texts(construct: Syntax) -> Path:
    return tuple(token.text for token in construct.parts)
