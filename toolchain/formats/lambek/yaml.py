"""Reads and writes the `formulas` of our YAML format."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from toolchain.features.graph import Graph
from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.lambek.lexicon import formula_schema, report_modes
from toolchain.formats.lambek.notation import read_term, written_formula
from toolchain.formats.native.document import Document
from toolchain.formats.native.notation.reader import Notation
from toolchain.formats.native.notation.writer import NotationWriter
from toolchain.grammar.trees import Schema


def read_formulas(document: Document, name_of: Callable[[YamlNode], str]) -> Iterator[Schema]:
    """A family is one formula or a list of them. `name_of` reads a family's name."""
    modes: set[str] = set()
    for key, members in document.section("formulas").pairs("families"):
        family = name_of(key)
        for node in members.items() or [members]:
            fields = {"formula": node}
            if node.is_map:
                keys = "formula", "term", "name", "features", "interface"
                fields = node.fields(*keys, required=["formula"])
            written = document.parsed(written_formula, fields["formula"], "a formula")
            report_modes(document.file, written, node.source, modes)
            term = ""
            if "term" in fields:
                document.parsed(read_term, fields["term"], "a lambda term")
                term = document.expanded(fields["term"], "a lambda term")
            notation, nothing = Notation(), YamlNode(node.source, "")
            anchor = document.features(notation, fields.get("features", nothing))
            interface = document.features(notation, fields.get("interface", nothing))
            name = fields["name"].word("a name") if "name" in fields else str(written.formula)
            features = notation.graph, anchor, interface
            yield formula_schema(written, name, family, node.source, term, features)


def written_family(schemas: Iterable[Schema]) -> object:
    members = list(map(_written, schemas))
    return members if members[1:] else members[0]


def _written(schema: Schema) -> object:
    assert schema.structure
    (formula, term), anchor = schema.structure.parts, schema.nodes[0].bottom
    writer = NotationWriter(Graph(schema.cells), [anchor, schema.interface])
    fields = {
        "term": term,
        "name": schema.name * (schema.name != formula),
        "features": writer.features(anchor),
        "interface": writer.features(schema.interface),
    }
    given = {name: text for name, text in fields.items() if text}
    return {"formula": formula, **given} if given else formula
