"""Writes one model as the body of an <entry> of XMG's XML.

The text is canonical: features are sorted and variables are numbered as they come, so equal trees
have equal texts. It is built from strings because an XML library would treble a compilation.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from html import escape

from toolchain.errors import FormatError
from toolchain.features.graph import Graph, atoms_of
from toolchain.metagrammar.language.program import MARK, NAME, Record
from toolchain.metagrammar.solver.arrangement import Tree

# libxml2 reads 256 levels of elements; a structure takes two of them and a node one.
MAX_DEPTH = 75
_TYPES = {"": "std", "none": "std", "flex": "lex"}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]")


class EntryWriter:
    """`nodes` has the properties and the cell of the features of each node of the tree."""

    def __init__(self, graph: Graph, nodes: Mapping[int, tuple[Mapping[str, int], int]]) -> None:
        self._cells, self._nodes = graph.cells, nodes
        self._names: dict[int, int] = {}
        self._parts: list[str] = []

    def write(self, tree: Tree, records: Sequence[Record], interface: int) -> str:
        """From the root node to the end of the interface."""
        add = self._parts.append
        self._node(tree, tree.root, 0)
        add("</tree>\n<semantics>")
        for record in records:
            if record.kind == "literal":
                add('\n<literal negated="no">')
                for position, cell in enumerate(record.cells):
                    tag = ("label", "predicate", "arg")[min(position, 2)]
                    add(f"<{tag}>{self._value(cell, 0)}</{tag}>")
                add("</literal>")
            elif record.kind == "scope":
                sides = "".join(self._value(cell, 0) for cell in record.cells)
                add(f'\n<semdominance op="ge">{sides}</semdominance>')
        add(f"</semantics>\n<interface>{self._value(interface, 0)}</interface>\n")
        return "".join(self._parts)

    def _node(self, tree: Tree, node: int, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise FormatError(f"a tree is more than {MAX_DEPTH} deep")
        properties, features = self._nodes[node]
        mark, name = self._atom(properties.get(MARK)), self._atom(properties.get(NAME))
        named = f' name="{quoted(name)}"' if name else ""
        indent = " " * depth
        self._parts.append(
            f'{indent}<node type="{quoted(_TYPES.get(mark, mark))}"{named}>'
            f"<narg>{self._value(features, 0)}</narg>"
        )
        if children := tree.children.get(node):
            self._parts.append("\n")
            for child in children:
                self._node(tree, child, depth + 1)
            self._parts.append(indent)
        self._parts.append("</node>\n")

    def _atom(self, cell: int | None) -> str:
        atoms = None if cell is None else atoms_of(self._cells, cell)
        return min(atoms) if atoms and len(atoms) == 1 else ""

    def _value(self, cell: int, depth: int) -> str:
        cells, names = self._cells, self._names
        while type(value := cells[cell]) is int:
            cell = value
        if type(value) is frozenset and len(value) == 1:
            return _symbols(value)
        known = cell in names
        number = names.setdefault(cell, len(names) + 1)
        if value is None:
            return f'<sym varname="@V{number}"/>'
        if type(value) is frozenset:
            return f'<vAlt coref="@AD{number}">{_symbols(value)}</vAlt>'
        assert type(value) is dict
        if known:
            return f'<fs coref="@AVM{number}"/>'
        if depth > MAX_DEPTH:
            raise FormatError(f"a feature structure is more than {MAX_DEPTH} deep")
        inner = [f'<f name="{n}">{self._value(value[n], depth + 1)}</f>' for n in sorted(value)]
        return f'<fs coref="@AVM{number}">{"".join(inner)}</fs>'


@lru_cache(4096)
def quoted(text: str) -> str:
    if _CONTROL.search(text):
        raise FormatError(f"XML cannot hold the control character in {text!r}")
    return escape(text)


@lru_cache(4096)
def _symbols(atoms: frozenset[str]) -> str:
    return "".join(f'<sym value="{quoted(atom)}"/>' for atom in sorted(atoms))
