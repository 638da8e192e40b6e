"""The `frames` and `types` of our YAML format: a frame lexicon, and the type hierarchy."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.native.document import Document
from toolchain.formats.native.notation.frames import FrameNotation
from toolchain.semantics.descriptions import SemanticClass
from toolchain.semantics.hierarchy import BOTTOM, TOP, Declaration, HasType, Hierarchy


def read_classes(document: Document) -> Iterator[SemanticClass]:
    """A section that is no map names files, which the manifest's reader includes."""
    section = document.section("frames")
    for key, alternatives in section.pairs("names to frames") if section.is_map else ():
        family = key.word("the name of a frame")
        for number, item in enumerate(alternatives.items() or [alternatives]):
            fields = {"frame": item}
            if item.is_map:
                fields = item.fields("frame", "interface", "semantics", "parameters")
            notation, nothing = FrameNotation(), YamlNode(item.source, "")
            interface = read_frame(document, notation, fields, nothing)
            literals = document.parsed(
                notation.literals, fields.get("semantics", nothing), "literals"
            )
            given = fields.get("parameters")
            parameters = None if given is None else document.features(notation, given)
            yield SemanticClass(
                f"{family}_{number}",
                family,
                tuple(notation.graph.cells),
                interface,
                item.source,
                notation.frame,
                literals,
                parameters=parameters,
            )


def read_frame(
    document: Document, notation: FrameNotation, fields: dict[str, YamlNode], nothing: YamlNode
) -> int:
    """Read `interface` and `frame` into the notation, and give the interface's cell."""
    interface = document.features(notation, fields.get("interface", nothing))
    if "frame" in fields:
        more = document.parsed(notation.frames, fields["frame"], "a frame, such as ?x[person]")
        if clash := notation.graph.unify(interface, more):
            raise fields["frame"].error(f"the interface has another value for {clash.feature}")
    return interface


def read_hierarchy(document: Document) -> Hierarchy:
    section = document.section("types")
    if not section.is_map:
        return Hierarchy()
    fields = section.fields("names", "constraints")
    nothing = YamlNode(section.source, "")
    constraints = tuple(
        constraint
        for item in fields.get("constraints", nothing).items()
        for constraint in document.parsed(FrameNotation().constraints, item, "a constraint")
    )
    if "names" in fields:
        names = [
            Declaration(name, fields["names"].source) for name in fields["names"].words("a type")
        ]
    else:
        names = [
            Declaration(each.type, source)
            for antecedent, consequent, source in constraints
            for each in (*antecedent, *consequent)
            if isinstance(each, HasType) and each.type not in (TOP, BOTTOM)
        ]
    first = {each.name: each for each in reversed(names)}
    return Hierarchy(tuple(dict.fromkeys(first[each.name] for each in names)), constraints)
