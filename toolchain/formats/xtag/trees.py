"""Reads XTAG's `.trees` files: a header with the name and equations, then the tree, and so on."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from toolchain.features.graph import Graph
from toolchain.formats.files.text import TextFile
from toolchain.formats.xtag.equations import Place, parse_equations, solve
from toolchain.formats.xtag.lisp import Expression, Group, String, read_expressions
from toolchain.grammar.lexicon import Side
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.trees import ADJOINABLE_KINDS, Kind, Node, Schema, find_defect
from toolchain.reasons import Cause

EMPTY_WORD = "\x06"
_EMPTY_LEAVES = (EMPTY_WORD, "PRO")
_MARKS = {":substp": Kind.SUBSTITUTION, ":footp": Kind.FOOT, ":headp": Kind.ANCHOR}


def tree_name(raw: str) -> str:
    return raw.replace("\x02", "alpha").replace("\x03", "beta")


def read(file: TextFile) -> Module:
    """One file on its own. By XTAG's convention it is a family if its name starts with T."""
    schemas = list(read_schemas(file))
    schemas = schemas if Path(file.name).name.startswith("T") else in_own_families(schemas)
    return build_module(schemas, warnings=file.warnings)


def in_own_families(schemas: list[Schema]) -> list[Schema]:
    """Give each single tree a family named after it: NXN for alphaNXN, if no betaNXN is there."""
    short = [schema.name.removeprefix("alpha").removeprefix("beta") for schema in schemas]
    uses = Counter(short)
    return [
        replace(schema, family=name if uses[name] == 1 else schema.name)
        for schema, name in zip(schemas, short, strict=True)
    ]


def read_schemas(file: TextFile) -> Iterator[Schema]:
    # The families Tnx0VPnx1 and Tnx0Vpnx1 differ only in case, which some file systems ignore,
    # so the first one's file is spelled Tnx0V_pnx1.
    stem = Path(file.name).name.partition(".")[0]
    family = re.sub(r"_([a-z])", lambda match: match[1].upper(), stem)
    expressions = read_expressions(file)
    if not expressions:
        raise file.error("the file is empty")
    for index in range(0, len(expressions), 2):
        header = expressions[index]
        if not (isinstance(header, Group) and header.items and isinstance(header.items[0], String)):
            line = 0 if isinstance(header, str) else header.line
            raise file.error('expected a tree\'s header, `("name" :KEY value ...)`', line)
        name = tree_name(header.items[0].text)
        if index + 1 == len(expressions):
            raise file.error(f"the file is truncated: {name} has no tree", header.line)
        graph, nodes = Graph(), list[Node]()
        _add_node(file, expressions[index + 1], header.line, graph, nodes)
        defect = _apply_equations(file, header, graph, nodes)
        # Freezing drops the cells that solving left behind.
        frozen = graph.freeze(
            cell for node in nodes for cell in (node.label, node.top, node.bottom)
        )
        graph = Graph()
        roots = iter(graph.load(frozen))
        nodes = [n._replace(label=next(roots), top=next(roots), bottom=next(roots)) for n in nodes]
        interface = graph.add({})
        defect = defect or find_defect(nodes, graph.cells, several_anchors=True)
        source = file.at(header.line)
        yield Schema(name, family, tuple(nodes), tuple(graph.cells), interface, source, defect)


def _add_node(file: TextFile, tree: Expression, line: int, graph: Graph, nodes: list[Node]) -> int:
    match tree:
        case Group(
            [Group([Group([Group([String(label), ".", String(subscript)])]), *_]) as head, *rest]
        ):
            pass
        case _:
            line = line if isinstance(tree, str) else tree.line
            raise file.error('expected a node, `(((("S" . "r"))) children...)`', line)
    marked = (kind for key, kind in _MARKS.items() if head.after(key) in ("T", "t"))
    kind = next(marked, Kind.INNER if rest else Kind.WORD)
    constraint = head.after(":constraints")
    stated = constraint.text.strip() if isinstance(constraint, String) else ""
    null_adjunction = stated.upper() == "NA" or head.after(":constraint-type") in (":NA", ":na")
    if stated and not null_adjunction:
        message = f"the constraint {stated!r} on {label} is ignored: adjunction there is free"
        file.warn(message, head.line, Cause.UNSUPPORTED)
    node = Node(
        kind,
        graph.atom("" if kind is Kind.WORD and label in _EMPTY_LEAVES else label),
        graph.add({}),
        graph.add({}),
        name=(f"{label}_{subscript}" if subscript else label).replace(EMPTY_WORD, "ε"),
        adjoinable=kind in ADJOINABLE_KINDS and not null_adjunction,
    )
    number = len(nodes)
    nodes.append(node)
    children = tuple(_add_node(file, child, head.line, graph, nodes) for child in rest)
    nodes[number] = node._replace(children=children)
    return number


def _apply_equations(file: TextFile, header: Group, graph: Graph, nodes: list[Node]) -> str:
    text = header.after(":unification-equations")
    if not isinstance(text, String):
        return ""
    by_name = {node.name: node for node in nodes}
    # Many trees keep equations on a node that they no longer have; these link nothing real.
    absent: dict[tuple[str, Side], int] = {}

    def structure_of(place: Place) -> int:
        if node := by_name.get(place.node.replace(EMPTY_WORD, "ε")):
            return node.top if place.side is Side.TOP else node.bottom
        return absent.setdefault((place.node, place.side), graph.add({}))

    for equation in parse_equations(text.text, file.at(text.line)):
        if clash := solve(graph, equation, structure_of):
            return f"its equations ask for both {clash} (line {equation.source.line})"
    return ""
