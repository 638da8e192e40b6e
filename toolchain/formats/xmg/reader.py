"""Reads the tree grammars that XMG-1 and XMG-2 write."""

from __future__ import annotations

from dataclasses import replace
from sys import intern

from lxml import etree

from toolchain.errors import Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.frames import FrameReader
from toolchain.formats.xmg.elements.reader import Element, line_of, required, stream_elements
from toolchain.formats.xmg.nodes import TreeBuilder
from toolchain.formats.xmg.repeats import Repeats
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.names import repeated
from toolchain.grammar.trees import Literal, Schema, find_defect
from toolchain.reasons import Cause
from toolchain.semantics.descriptions import SemanticClass


def read(file: TextFile) -> Module:
    """The trees of a grammar, and the entries of a frame lexicon, which have no tree."""
    schemas: list[Schema] = []
    classes: list[SemanticClass] = []
    seen: dict[str, Source] = {}
    in_set = 0
    for entry in stream_elements(file, "entry", "mcset"):
        if entry.tag == "mcset":
            if in_set > 1:
                defect = (
                    f"it is one of {in_set} trees in the <mcset> {entry.get('id', '')}, "
                    "and multi-component grammars are not supported"
                )
                schemas[-in_set:] = [replace(each, defect=defect) for each in schemas[-in_set:]]
            in_set = 0
        elif is_class(entry):
            classes.append(read_class(file, entry))
        else:
            schemas.append(schema := read_entry(file, entry))
            in_set += next(entry.iterancestors("mcset"), None) is not None
            name = entry.get("name") or schema.name
            if name in seen:
                file.warnings.append(repeated("tree", name, schema.source, seen[name]))
            seen.setdefault(name, schema.source)
    if not schemas and not classes:
        raise file.error("the grammar has no <entry>")
    return build_module(schemas, warnings=file.warnings, classes=classes)


def is_class(entry: Element) -> bool:
    """Whether the entry has a meaning and no tree."""
    if entry.find("tree/node") is not None or entry.find("syntactic_desc") is not None:
        return False
    return entry.find("frame") is not None or entry.find("semantics/literal") is not None


def read_class(file: TextFile, entry: Element) -> SemanticClass:
    reader, name = _TreeReader(file, entry), required(file, entry, "name")
    interface = reader.structure_in(entry.find("interface"))
    given = entry.find("parameters")
    parameters = None if given is None else reader.structure_in(given)
    literals = tuple(map(reader.literal, entry.iterfind("semantics/literal")))
    return SemanticClass(
        name,
        (entry.findtext("family") or "").strip() or name,
        tuple(reader.graph.cells),
        interface,
        file.at(line_of(entry)),
        reader.frame,
        literals,
        _trace(entry),
        parameters,
    )


def _trace(entry: Element) -> tuple[str, ...]:
    parts = (part for trace in entry.iterchildren("trace") for part in trace.iterchildren("class"))
    return tuple([intern((part.text or "").strip()) for part in parts])


def read_entry(file: TextFile, entry: Element, repeats: Repeats | None = None) -> Schema:
    """The schema of one <entry>, whose text `repeats` may have abridged."""
    if entry.find("syntactic_desc") is not None:
        from toolchain.formats.interaction.xml import read_description

        return read_description(file, entry)
    source = file.at(line_of(entry))
    tree = entry.find("tree")
    name = (None if tree is None else tree.get("id")) or entry.get("name")
    if not name:
        raise file.error("<entry> needs a name attribute", source.line)
    reader = _TreeReader(file, entry, repeats)
    roots = [] if tree is None else tree.findall("node")
    if roots:
        reader.add_node(roots[0])
    else:
        reader.add_node(etree.Element("node"))
    if len(roots) != 1:
        reader.tree.defect = f"it has {len(roots)} root nodes"
    interface = reader.structure_in(entry.find("interface"))
    literals = tuple(map(reader.literal, entry.iterfind("semantics/literal")))
    annexes = tuple(
        etree.tostring(part, encoding="unicode", with_tail=False)
        for part in entry.iterchildren("semantics")
        if len(part)
    )
    cells, framed = tuple(reader.graph.cells), set(reader.frame.cells())
    return Schema(
        name,
        (entry.findtext("family") or "").strip() or name,
        tuple(reader.tree.nodes),
        cells,
        interface,
        source,
        defect=reader.tree.defect or find_defect(reader.tree.nodes, cells),
        trace=_trace(entry),
        literals=literals,
        annexes=annexes,
        cell_names={
            label: cell
            for label, cell in reader.names.items()
            if cell in framed or any(f'"{label}"' in annex for annex in annexes)
        },
        frame=reader.frame,
    )


class _TreeReader(FrameReader):
    def __init__(self, file: TextFile, entry: Element, repeats: Repeats | None = None) -> None:
        super().__init__(file)
        self._repeats = repeats
        self.tree = TreeBuilder(self.graph)
        for frame in entry.iterchildren("frame"):
            self.add_frame(frame)

    def add_node(self, element: Element) -> int:
        node_type, children, narg = element.get("type") or "std", [], None
        for part in element:
            if (tag := part.tag) == "node":
                children.append(part)
            elif tag == "narg" and narg is None:
                narg = part
        if node_type == "subst" and children:
            message = "a node marked subst has children, so it is an inner node, as in TuLiPA"
            self.file.warn(message, line_of(element), Cause.BAD_LINE)
        repeats = self._repeats
        features = repeats.structure_in(self, narg) if repeats else self.structure_in(narg)
        below = map(self.add_node, children) if children else None
        return self.tree.add(node_type, element.get("name") or "", features, below)

    def literal(self, element: Element) -> Literal:
        def cells(tag: str) -> list[int]:
            return [self.value(part[0]) for part in element.iterchildren(tag) if len(part)]

        return Literal(
            next(iter(cells("label")), None),
            (cells("predicate") or [self.graph.add()])[0],
            tuple(cells("arg")),
            element.get("negated") == "yes",
        )
