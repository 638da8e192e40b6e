"""Reads the tree grammars that XMG-1 and XMG-2 write."""

from __future__ import annotations

from dataclasses import replace

from lxml import etree

from toolchain.errors import Source
from toolchain.features.graph import atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.frames import FrameReader
from toolchain.formats.xmg.elements.reader import Element, line_of, required, stream_elements
from toolchain.grammar.grammar import repeated
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.trees import Kind, Literal, Node, Schema, find_defect
from toolchain.reasons import Cause
from toolchain.semantics.descriptions import SemanticClass

# Each type of node as a kind, and whether a tree may adjoin there.
NODE_TYPES = {
    "std": (Kind.INNER, True),
    "nadj": (Kind.INNER, False),
    "subst": (Kind.SUBSTITUTION, False),
    "foot": (Kind.FOOT, False),
    "anchor": (Kind.ANCHOR, True),
    "nadjanc": (Kind.ANCHOR, False),
    "coanchor": (Kind.COANCHOR, True),
    "nadjcoanc": (Kind.COANCHOR, False),
    "lex": (Kind.WORD, False),
    "flex": (Kind.WORD, False),
}
EMPTY_PHON = "e"
# XMG's keywords cannot be categories, so metagrammars write `cat_to` for the word "to".
WORD_PREFIX = "cat_"
# The features that may hold a fixed word, from the most to the least specific.
WORD_FEATURES = ("lex", "phon", "name", "cat")
_GENERATED_NAMES = ("XMGVAR_", "XMG_VAR_")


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
    return tuple([(part.text or "").strip() for part in entry.iterfind("trace/class")])


def read_entry(file: TextFile, entry: Element) -> Schema:
    """The schema of one <entry>."""
    if entry.find("syntactic_desc") is not None:
        from toolchain.formats.interaction.xml import read_description

        return read_description(file, entry)
    source = file.at(line_of(entry))
    tree = entry.find("tree")
    name = (None if tree is None else tree.get("id")) or entry.get("name")
    if not name:
        raise file.error("<entry> needs a name attribute", source.line)
    reader = _TreeReader(file, entry)
    roots = [] if tree is None else tree.findall("node")
    if roots:
        reader.add_node(roots[0])
    else:
        reader.add_node(etree.Element("node"))
    if len(roots) != 1:
        reader.defect = f"it has {len(roots)} root nodes"
    interface = reader.structure_in(entry.find("interface"))
    literals = tuple(map(reader.literal, entry.iterfind("semantics/literal")))
    annexes = tuple(
        etree.tostring(part, encoding="unicode", with_tail=False)
        for part in entry.iterchildren("semantics")
        if len(part)
    )
    cells = tuple(reader.graph.cells)
    return Schema(
        name,
        (entry.findtext("family") or "").strip() or name,
        tuple(reader.nodes),
        cells,
        interface,
        source,
        defect=reader.defect or find_defect(reader.nodes, cells),
        trace=_trace(entry),
        literals=literals,
        annexes=annexes,
        cell_names={
            label: cell
            for label, cell in reader.names.items()
            if any(f'"{label}"' in annex for annex in annexes)
        },
        frame=reader.frame,
    )


class _TreeReader(FrameReader):
    def __init__(self, file: TextFile, entry: Element) -> None:
        super().__init__(file)
        self.nodes: list[Node] = []
        self.defect = ""
        for frame in entry.iterchildren("frame"):
            self.add_frame(frame)

    def add_node(self, element: Element) -> int:
        node_type = element.get("type") or "std"
        if node_type not in NODE_TYPES:
            self.defect = f"it has a node of the unknown type {node_type!r}"
        kind, adjoinable = NODE_TYPES.get(node_type, NODE_TYPES["std"])
        if kind is Kind.SUBSTITUTION and element.find("node") is not None:
            kind, adjoinable = NODE_TYPES["std"]
            message = "a node marked subst has children, so it is an inner node, as in TuLiPA"
            self.file.warn(message, line_of(element), Cause.BAD_LINE)
        outer = dict(self._structure(self.structure_in(element.find("narg"))))
        top, bottom = self._side(outer, "top"), self._side(outer, "bot")
        everything = self._structure(bottom) | self._structure(top) | outer
        outer.pop("cat", None)
        name = element.get("name") or ""
        label = self._word(everything) if kind is Kind.WORD else everything.get("cat")
        if label is None:
            label = self.graph.add()
        # As in TuLiPA, a feature outside top and bot belongs to both, unless they have their own.
        for side in top, bottom:
            if outer and isinstance(self.graph.value(side), dict):
                self.graph.cells[self.graph.find(side)] = outer | self._structure(side)

        number = len(self.nodes)
        name = "" if name.startswith(_GENERATED_NAMES) else name
        self.nodes.append(Node(kind, label, top, bottom, (), name, adjoinable))
        children = [self.add_node(child) for child in element.iterchildren("node")]
        if kind is Kind.INNER and not children and (word := self._spoken(everything)) is not None:
            children.append(len(self.nodes))
            self.nodes.append(Node(Kind.WORD, word, self.graph.add({}), self.graph.add({})))
        if children:
            self.nodes[number] = Node(kind, label, top, bottom, tuple(children), name, adjoinable)
        return number

    def literal(self, element: Element) -> Literal:
        def cells(tag: str) -> list[int]:
            return [self.value(part[0]) for part in element.iterchildren(tag) if len(part)]

        return Literal(
            next(iter(cells("label")), None),
            (cells("predicate") or [self.graph.add()])[0],
            tuple(cells("arg")),
            element.get("negated") == "yes",
        )

    def _structure(self, cell: int) -> dict[str, int]:
        value = self.graph.value(cell)
        return value if isinstance(value, dict) else {}

    def _side(self, outer: dict[str, int], name: str) -> int:
        if name not in outer:
            return self.graph.add({})
        cell = outer.pop(name)
        if self.graph.unify(cell, self.graph.add({})):
            self.defect = f"a node's {name} is an atom, not a feature structure"
        return cell

    def _spoken(self, features: dict[str, int]) -> int | None:
        """The cell of `phon`, if that names a word."""
        atoms = atoms_of(self.graph.cells, features["phon"]) if "phon" in features else None
        return features["phon"] if atoms and EMPTY_PHON not in atoms else None

    def _word(self, features: dict[str, int]) -> int:
        if "lex" in features:
            return features["lex"]
        if "phon" in features and atoms_of(self.graph.cells, features["phon"]):
            spoken = self._spoken(features)
            return self.atom("") if spoken is None else spoken
        # A variable `name` is how a lexicon gives the word. A constant one only names the node.
        if "name" in features and not ("cat" in features and self.graph.value(features["name"])):
            return features["name"]
        if "cat" not in features:
            return features.get("phon", self.atom(""))
        words = atoms_of(self.graph.cells, features["cat"]) or ()
        if any(word.startswith(WORD_PREFIX) for word in words):
            return self.graph.atom(*(word.removeprefix(WORD_PREFIX) for word in words))
        return features["cat"]
