"""Reads our own YAML format: manifests, trees, lemmas and forms."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.errors import Source
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile
from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.native import lexicon as native_lexicon
from toolchain.formats.native.document import Document
from toolchain.formats.native.manifest import settings
from toolchain.formats.native.meanings import read_classes, read_frame, read_hierarchy
from toolchain.formats.native.notation.frames import FrameNotation
from toolchain.grammar.module import Module, build_module
from toolchain.grammar.names import repeated
from toolchain.grammar.trees import Schema, find_defect


def read(file: TextFile, sources: Sources | None = None) -> Module:
    document = Document(file, sources or Sources())
    schemas = list(_schemas(document))
    entries, readings = native_lexicon.read(document)
    meanings = list(read_classes(document)), read_hierarchy(document)
    return build_module(schemas, entries, readings, settings(document), file.warnings, *meanings)


def _schemas(document: Document) -> Iterator[Schema]:
    seen: dict[tuple[str, ...], Source] = {}

    def check_new(noun: str, key: YamlNode, *scope: str) -> str:
        name = key.word(f"the name of a {noun}")
        if (name, *scope) in seen:
            document.file.warnings.append(repeated(noun, name, key.source, seen[name, *scope]))
        seen.setdefault((name, *scope), key.source)
        return name

    for section, build in ("families", _schema), ("descriptions", _description):
        for key, trees in document.section(section).pairs("families"):
            family = check_new("family", key)
            if not trees.is_map:
                yield build(document, family, family, trees, key.source)
            for name, tree in trees.pairs("trees") if trees.is_map else ():
                yield build(document, check_new("tree", name, family), family, tree, name.source)
    if "formulas" in document.fields:
        from toolchain.formats.lambek.yaml import read_formulas

        yield from read_formulas(document, lambda key: check_new("family", key))


def _description(
    document: Document, name: str, family: str, node: YamlNode, source: Source
) -> Schema:
    from toolchain.formats.interaction.yaml import read_description

    return read_description(document, name, family, node, source)


def _schema(document: Document, name: str, family: str, node: YamlNode, source: Source) -> Schema:
    fields = {"tree": node}
    if node.is_map:
        fields = node.fields("tree", "interface", "semantics", "frame", required=["tree"])
    notation = FrameNotation()
    nodes = document.parsed(notation.tree, fields["tree"], "a tree")
    nothing = YamlNode(source, "")
    interface = read_frame(document, notation, fields, nothing)
    semantics = fields.get("semantics", nothing)
    literals = document.parsed(notation.literals, semantics, "literals")
    cells = tuple(notation.graph.cells)
    defect = find_defect(nodes, cells)
    frame = notation.frame
    return Schema(
        name, family, nodes, cells, interface, source, defect, literals=literals, frame=frame
    )
