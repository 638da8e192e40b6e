"""Leaves with no mark. XMG's grammars mean the empty word by one, and TuLiPA substitutes there."""

from __future__ import annotations

from dataclasses import replace

from toolchain.features.graph import atoms_of, value_of
from toolchain.grammar.module import LazyFamilies, Module
from toolchain.grammar.trees import Kind, Node, Schema


def bare_leaves(schema: Schema) -> list[int]:
    """The nodes that have no children, no mark, and no `phon` to say that they are empty."""

    def said_empty(node: Node) -> bool:
        sides = (value_of(schema.cells, side) for side in (node.top, node.bottom))
        phons = (side["phon"] for side in sides if isinstance(side, dict) and "phon" in side)
        return any(atoms_of(schema.cells, cell) for cell in phons)

    return [
        number
        for number, node in enumerate(() if schema.structure else schema.nodes)
        if number and node.kind is Kind.INNER and not node.children and not said_empty(node)
    ]


def substituting(module: Module) -> Module:
    """The module with a substitution node for each bare leaf."""

    def family(name: str) -> tuple[Schema, ...]:
        return tuple(map(_marked, module.families[name]))

    return replace(module, families=LazyFamilies(module.families, family))


def _marked(schema: Schema) -> Schema:
    if not (leaves := bare_leaves(schema)):
        return schema
    nodes = list(schema.nodes)
    for number in leaves:
        nodes[number] = nodes[number]._replace(kind=Kind.SUBSTITUTION, adjoinable=False)
    return replace(schema, nodes=tuple(nodes))
