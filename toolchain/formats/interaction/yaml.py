"""Reads one description under the `descriptions` of a YAML file."""

from __future__ import annotations

from toolchain.errors import Source
from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.interaction.notation import DescriptionNotation
from toolchain.formats.native.document import Document
from toolchain.grammar.trees import Schema
from toolchain.polarization.descriptions.building import description_schema


def read_description(
    document: Document, name: str, family: str, node: YamlNode, source: Source
) -> Schema:
    fields = {"tree": node}
    if node.is_map:
        fields = node.fields("tree", "relations", "interface", required=["tree"])
    notation, nothing = DescriptionNotation(), YamlNode(source, "")
    document.parsed(notation.brackets, fields["tree"], "a description")
    document.parsed(notation.further_relations, fields.get("relations", nothing), "relations")
    interface = document.features(notation, fields.get("interface", nothing))
    return description_schema(
        name, family, notation.nodes, notation.relations, notation.graph.cells, interface, source
    )
