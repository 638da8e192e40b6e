"""Writes one model as the body of an <entry> of XMG's XML.

The text is canonical: features are sorted and variables are numbered as they come, so equal trees
have equal texts. It is built from strings because an XML library would treble a compilation.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from toolchain.errors import FormatError
from toolchain.features.graph import Cell, atoms_of
from toolchain.metagrammar.descriptions import Unified
from toolchain.metagrammar.frames import reachable
from toolchain.metagrammar.language.program import MARK, NAME
from toolchain.metagrammar.solver.arrangement import Tree
from toolchain.semantics.unification import FrameGraph

# libxml2 reads 256 levels of elements; a structure takes two of them and a node one.
MAX_DEPTH = 75
_TYPES = {"": "std", "none": "std", "flex": "lex"}
_ESCAPES = {ord(sign): f"&#{ord(sign)};" for sign in '&<>"\t\n'}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]")
# It stands for the entry's name, which is known only when equal entries have been dropped.
_UNNAMED = "\0"


class EntryWriter:
    """Writes one entry, from after its trace to the end of its interface."""

    def __init__(self, unified: Unified) -> None:
        self.unified, self._cells = unified, unified.graph.cells
        self._frames = unified.graph if isinstance(unified.graph, FrameGraph) else None
        self._names: dict[int, int] = {}
        self._parts: list[str] = []

    def tree(self, tree: Tree | None) -> str:
        """An entry of a frame lexicon has no tree."""
        self._parts = [self._frame(self._frames) if self._frames else ""]
        if tree is None:
            return f"{self._parts[0]}<tree/>\n{self.annexes()}"
        self._parts.append(f'<tree id="{_UNNAMED}">\n')
        self._node(tree, tree.root, 0)
        return f"{''.join(self._parts)}</tree>\n{self.annexes()}"

    def annexes(self) -> str:
        """The flat semantics and the interface."""
        parts = []
        for kind, _, cells, _ in self.unified.records:
            if kind in ("literal", "negation"):
                parts.append(f'\n<literal negated="{"no" if kind == "literal" else "yes"}">')
                for position, cell in enumerate(cells):
                    tag = ("label", "predicate", "arg")[min(position, 2)]
                    parts.append(f"<{tag}>{self.value(cell)}</{tag}>")
                parts.append("</literal>")
            elif kind == "scope":
                sides = "".join(map(self.value, cells))
                parts.append(f'\n<semdominance op="ge">{sides}</semdominance>')
        flat = f"<semantics>{''.join(parts)}</semantics>\n" if parts or not self._frames else ""
        return f"{flat}<interface>{self.value(self.unified.interface)}</interface>\n"

    def _frame(self, graph: FrameGraph) -> str:
        """Each root of the frame, then what only a cycle leads to, then the relations."""
        records = self.unified.records
        described = [graph.find(each.cells[0]) for each in records if each.kind == "frame"]
        values = [cell for node in described for cell in graph.attributes_of(node).values()]
        inner = set(reachable(graph, values))
        described.sort(key=lambda node: (node in inner, graph.types_of(node)))
        roots = [f"\n{self.value(node)}" for node in described if node not in self._names]
        relations = [
            f'\n<relation name="{quoted(self.atom(cells[0]))}">'
            f"{''.join(map(self._argument, cells[1:]))}</relation>"
            for kind, _, cells, _ in records
            if kind == "relation"
        ]
        return f"<frame>{''.join(roots)}{''.join(dict.fromkeys(relations))}</frame>\n"

    def _argument(self, cell: int) -> str:
        cell = self.unified.graph.find(cell)
        if self._frames and self._frames.is_node(cell):
            return f'<sym varname="@Frame{self._names[cell]}"/>'
        return self.value(cell)

    def _frame_node(self, graph: FrameGraph, node: int, number: int, depth: int) -> str:
        types = "".join(f'<type val="{quoted(name)}"/>' for name in graph.types_of(node))
        variables = [
            graph.find(cells[1])
            for kind, _, cells, _ in self.unified.records
            if kind == "type" and graph.find(cells[0]) == node and graph.value(cells[1]) is None
        ]
        shared = ""
        if variables:
            shared = f' coref="@V{self._names.setdefault(variables[0], len(self._names) + 1)}"'
        features = self._features(graph.attributes_of(node), depth)
        return f'<fs coref="@Frame{number}"><ctype{shared}>{types}</ctype>{features}</fs>'

    def _node(self, tree: Tree, node: int, depth: int) -> None:
        if depth > MAX_DEPTH:
            raise FormatError(f"a tree is more than {MAX_DEPTH} deep")
        properties, features = self.unified.nodes[node]
        name = self.atom(properties.get(NAME))
        named = f' name="{quoted(name)}"' if name else ""
        indent = " " * depth
        self._parts.append(
            f'{indent}<node type="{quoted(node_type(self._cells, properties))}"{named}>'
            f"<narg>{self.value(features)}</narg>"
        )
        if children := tree.children.get(node):
            self._parts.append("\n")
            for child in children:
                self._node(tree, child, depth + 1)
            self._parts.append(indent)
        self._parts.append("</node>\n")

    def atom(self, cell: int | None) -> str:
        return atom_at(self._cells, cell)

    def value(self, cell: int, depth: int = 0) -> str:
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
        if self._frames and self._frames.is_node(cell):
            if known:
                return f'<fs coref="@Frame{number}"/>'
            return self._frame_node(self._frames, cell, number, depth)
        if known:
            return f'<fs coref="@AVM{number}"/>'
        return f'<fs coref="@AVM{number}">{self._features(value, depth)}</fs>'

    def _features(self, features: Mapping[str, int], depth: int) -> str:
        if depth > MAX_DEPTH:
            raise FormatError(f"a feature structure is more than {MAX_DEPTH} deep")
        value, depth = self.value, depth + 1
        return "".join([f'<f name="{n}">{value(features[n], depth)}</f>' for n in sorted(features)])


def node_type(cells: Sequence[Cell], properties: Mapping[str, int]) -> str:
    mark = atom_at(cells, properties.get(MARK))
    return _TYPES.get(mark, mark)


def atom_at(cells: Sequence[Cell], cell: int | None) -> str:
    """Empty unless the cell is one atom."""
    atoms = None if cell is None else atoms_of(cells, cell)
    return min(atoms) if atoms and len(atoms) == 1 else ""


def entry(family: str, number: int, body: str, trace: tuple[str, ...]) -> str:
    name = quoted(f"{family}_{number}")
    classes = "".join([f"<class>{each}</class>" for each in listed_trace(trace)])
    return (
        f'<entry name="{name}">\n<family>{family}</family>\n<trace>{classes}</trace>\n'
        f"{body.replace(_UNNAMED, name, 1)}</entry>\n"
    )


def with_frame(body: str) -> str:
    """In a grammar with frames, TuLiPA needs a <frame> in every entry."""
    return body if body.startswith("<frame>") else f"<frame></frame>\n{body}"


def listed_trace(trace: tuple[str, ...]) -> tuple[str, ...]:
    """Each class once, with the family last. One that is defined twice has a number to drop."""
    return tuple(dict.fromkeys([name.partition(" ")[0] for name in reversed(trace)]))


@lru_cache(4096)
def quoted(text: str) -> str:
    if _CONTROL.search(text):
        raise FormatError(f"XML cannot hold the control character in {text!r}")
    return text.translate(_ESCAPES)


@lru_cache(4096)
def _symbols(atoms: frozenset[str]) -> str:
    return "".join(f'<sym value="{quoted(atom)}"/>' for atom in sorted(atoms))
