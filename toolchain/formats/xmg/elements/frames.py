"""XMG-2's <frame>: structures with a <ctype>, which trees and interfaces refer to by `coref`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from toolchain.features.graph import Graph, atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import Element, FeatureReader, line_of, required
from toolchain.formats.xmg.elements.writer import FeatureWriter, child
from toolchain.reasons import Cause
from toolchain.semantics.descriptions import NO_FRAME, Frame, FrameNode, Relation
from toolchain.semantics.types import NODE

_FRAME_LABEL = "@Frame"
_MOST_NESTED = 30


class FrameReader(FeatureReader):
    """Reads an entry that may have a frame. The cell of a frame's node stays a variable."""

    def __init__(self, file: TextFile) -> None:
        super().__init__(file)
        self._nodes: list[FrameNode] = []
        self._relations: list[Relation] = []
        self._labels: set[str] = set()
        self._inside = 0

    @property
    def frame(self) -> Frame:
        found = Frame(tuple(self._nodes), tuple(self._relations))
        return found or NO_FRAME

    def add_frame(self, element: Element) -> None:
        """Call it before the tree is read, which then knows the frame's labels."""
        self._inside += 1
        for part in element:
            if part.tag == "fs":
                self.value(part)
            elif part.tag == "relation":
                name = required(self.file, part, "name")
                self._relations.append(Relation(name, tuple(map(self.value, part))))
            elif part.tag != "sym":
                message = f"<{part.tag}> in a frame is not supported, and constrains nothing"
                self.file.warn(message, line_of(part), Cause.UNSUPPORTED)
        self._inside -= 1

    def value(self, element: Element) -> int:
        if element.tag != "fs" or not (self._inside or self._is_frame(element)):
            return super().value(element)
        label = element.get("coref")
        cell = self._variable(label)
        if label in self._labels and not len(element) and not element.get("type"):
            return cell
        self._labels.update([label] if label else [])
        listed = (*element.iterfind("ctype/type"), *element.iterchildren("type"))
        types = [required(self.file, each, "val") for each in listed]
        # Until 2017, XMG-2 wrote type="[a,b]".
        types += re.findall(r"[^\s\[\],']+", element.get("type", ""))
        types += [required(self.file, each, "varname") for each in element.iterfind("ctypevar")]
        shared = next((each.get("coref") for each in element.iterfind("ctype")), None)
        shared = next((name for name in types if name.startswith("@")), shared)
        # The node goes before those below it, as it does in the text.
        place, source = len(self._nodes), self.file.at(line_of(element))
        self._inside += 1
        attributes = tuple(self.features(element).items())
        self._inside -= 1
        named = tuple(name for name in types if not name.startswith("@"))
        variable = self._variable(shared) if shared else None
        self._nodes.insert(place, FrameNode(cell, named, attributes, source, variable))
        return cell

    def _is_frame(self, element: Element) -> bool:
        """XMG spells a frame out in the tree if only the tree, or a cycle, leads to it."""
        label = element.get("coref", "")
        if label in self._labels or label.startswith(_FRAME_LABEL):
            return True
        return len(element) > 0 and element[0].tag == "ctype" and len(element[0]) > 0

    def _variable(self, label: str | None) -> int:
        if not label:
            return self.graph.add()
        if label not in self.names:
            self.names[label] = self.graph.add()
        return self.names[label]


class FrameWriter(FeatureWriter):
    """Writes an entry that may have a frame. Call `write_frame` first."""

    # A grammar refers to a node with an empty <fs>, and TuLiPA's parses do with a <sym>.
    spells_references = True

    def __init__(
        self, graph: Graph, roots: Iterable[int], names: Mapping[str, int], frame: Frame
    ) -> None:
        super().__init__(graph, [*roots, *frame.cells()], names)
        self._frame = frame
        self._unwritten: dict[int, list[FrameNode]] = {}
        for node in frame.nodes:
            self._unwritten.setdefault(graph.find(node.cell), []).append(node)
        self._nesting = 0

    def write_frame(self, parent: Element) -> None:
        for nodes in self._unwritten.values():
            while nodes:
                self._write_node(parent, nodes.pop(0))
        for name, arguments in self._frame.relations:
            relation = child(parent, "relation", name=name)
            for cell in arguments:
                if self.graph.find(cell) in self._unwritten:
                    child(relation, "sym", varname=self.name(cell))
                else:
                    self.value(relation, cell)

    def value(self, parent: Element, cell: int, depth: int = 0) -> None:
        nodes = self._unwritten.get(self.graph.find(cell))
        if nodes and self._nesting < _MOST_NESTED:
            self._write_node(parent, nodes.pop(0))
        elif nodes is None or self._has_own_value(cell):
            super().value(parent, cell, depth)
        elif self.spells_references:
            child(parent, "fs", coref=self.name(cell))
        else:
            child(parent, "sym", varname=self.name(cell))

    def _has_own_value(self, cell: int) -> bool:
        """Whether a tree's features say something of this node, beside the frame."""
        value = self.graph.value(cell)
        return bool(value) and not (isinstance(value, dict) and NODE in value)

    def _write_node(self, parent: Element, node: FrameNode) -> None:
        element = child(parent, "fs", coref=self.name(node.cell))
        conjunction, types = child(element, "ctype"), node.types
        if (variable := node.type_variable) is not None:
            types += tuple(atoms_of(self.graph.cells, variable) or ())
            conjunction.set("coref", self.name(variable))
        for name in types:
            child(conjunction, "type", val=name)
        self._nesting += 1
        for name, cell in node.attributes:
            self.value(child(element, "f", name=name), cell)
        self._nesting -= 1
