"""What the XML writers share: XMG's feature structures, and a finished document."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from lxml import etree

from toolchain.errors import LtagError
from toolchain.features.graph import Graph
from toolchain.features.printing import shared_cells
from toolchain.formats.xmg.elements.reader import Element

# What libxml2 reads back: it stops at 256 elements, and a structure takes two for each level.
MAX_DEPTH = 100


def child(parent: Element, tag: str, text: str | None = None, /, **attributes: str) -> Element:
    try:
        element = etree.SubElement(parent, tag, attributes)
        element.text = text
    except ValueError:
        raise LtagError(
            f"XML cannot hold the control character in {text or attributes!r}"
        ) from None
    return element


def document(root: Element) -> bytes:
    etree.indent(root, space=" ")
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True) + b"\n"


def streamed(tags: Sequence[str], elements: Iterable[Element]) -> Iterator[bytes]:
    """A document with the elements inside the nested `tags`, which is never held whole."""
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
    yield from (f"{' ' * depth}<{tag}>\n".encode() for depth, tag in enumerate(tags))
    for element in elements:
        etree.indent(element, space=" ", level=len(tags))
        yield b" " * len(tags) + etree.tostring(element, encoding="UTF-8") + b"\n"
    yield from [f"{' ' * depth}</{tag}>\n".encode() for depth, tag in enumerate(tags)][::-1]


def loose(tag: str, /, **attributes: str) -> Element:
    """An element for `streamed`."""
    return child(etree.Element("parent"), tag, **attributes)


class FeatureWriter:
    """Writes the values of one entry. `names` are variable names that must be kept."""

    prefix = "@"

    def __init__(self, graph: Graph, roots: Iterable[int], names: Mapping[str, int]) -> None:
        self.graph = graph
        self._shared = shared_cells(graph, roots)
        self._taken = set(names)
        self._names = {graph.find(cell): name for name, cell in names.items()}
        self._written: set[int] = set()

    def matters(self, cell: int) -> bool:
        """False for an empty structure that nothing else refers to."""
        cell = self.graph.find(cell)
        return self.graph.value(cell) != {} or cell in self._shared or cell in self._names

    def value(self, parent: Element, cell: int, depth: int = 0) -> None:
        cell = self.graph.find(cell)
        value = self.graph.value(cell)
        if value is None:
            child(parent, "sym", varname=self.name(cell))
        elif isinstance(value, dict):
            named = cell in self._shared or cell in self._names
            element = child(parent, "fs", **({"coref": self.name(cell)} if named else {}))
            # TuLiPA wants a repeated value spelled out; only nested ones, which may loop, are not.
            nested = any(isinstance(self.graph.value(each), dict) for each in value.values())
            if not (nested and cell in self._written):
                self._written.add(cell)
                self.features(element, value, depth + 1)
        elif len(value) == 1:
            child(parent, "sym", value=min(value))
        else:
            element = child(parent, "vAlt", coref=self.name(cell))
            for atom in sorted(value):
                child(element, "sym", value=atom)

    def features(self, parent: Element, features: Mapping[str, int], depth: int = 0) -> None:
        if depth > MAX_DEPTH:
            raise LtagError(f"a feature structure nests more than {MAX_DEPTH} deep")
        for name in sorted(features):
            self.value(child(parent, "f", name=name), features[name], depth)

    def name(self, cell: int) -> str:
        cell, number = self.graph.find(cell), len(self._names)
        while cell not in self._names:
            number += 1
            if f"{self.prefix}V{number}" not in self._taken:
                self._names[cell] = f"{self.prefix}V{number}"
                self._taken.add(self._names[cell])
        return self._names[cell]
