"""Reads the tree grammars that XMG-1 and XMG-2 write."""

from __future__ import annotations

from collections.abc import Iterator

from lxml import etree

from toolchain.errors import Source
from toolchain.features.graph import atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg.elements.reader import Element, FeatureReader, line_of, stream_elements
from toolchain.grammar.grammar import repeated
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.trees import Kind, Literal, Node, Schema, find_defect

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
    schemas = list(_schemas(file))
    if not schemas:
        raise file.error("the grammar has no <entry>")
    return build_module(schemas, warnings=file.warnings)


def _schemas(file: TextFile) -> Iterator[Schema]:
    seen: dict[str, Source] = {}
    for entry in stream_elements(file, "entry"):
        schema = read_entry(file, entry)
        name = entry.get("name") or schema.name
        if name in seen:
            file.warnings.append(repeated("tree", name, schema.source, seen[name]))
        seen.setdefault(name, schema.source)
        yield schema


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
    reader = _TreeReader(file)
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
        for part in entry.iterchildren("semantics", "frame")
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
        trace=tuple([(part.text or "").strip() for part in entry.iterfind("trace/class")]),
        literals=literals,
        annexes=annexes,
        cell_names={
            label: cell
            for label, cell in reader.names.items()
            if any(f'"{label}"' in annex for annex in annexes)
        },
    )


class _TreeReader(FeatureReader):
    def __init__(self, file: TextFile) -> None:
        super().__init__(file)
        self.nodes: list[Node] = []
        self.defect = ""

    def add_node(self, element: Element) -> int:
        node_type = element.get("type") or "std"
        if node_type not in NODE_TYPES:
            self.defect = f"it has a node of the unknown type {node_type!r}"
        kind, adjoinable = NODE_TYPES.get(node_type, NODE_TYPES["std"])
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
        if "name" in features:
            return features["name"]
        if "cat" not in features:
            return features.get("phon", self.atom(""))
        words = atoms_of(self.graph.cells, features["cat"]) or ()
        if any(word.startswith(WORD_PREFIX) for word in words):
            return self.graph.atom(*(word.removeprefix(WORD_PREFIX) for word in words))
        return features["cat"]
