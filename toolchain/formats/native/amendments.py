"""Reads the `amendments` of our YAML format. See docs/reference/formats/amendments.md."""

from __future__ import annotations

from toolchain.features.graph import atoms_of
from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.native.document import Document
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.amendments import Amendment, Part

_SELECTORS = ("families", "classes", "without")
_ACTIONS = ("tree", "interface", "substitute", "empty", "drop")


def amendment(document: Document, node: YamlNode) -> Amendment:
    fields = node.fields(*_SELECTORS, *_ACTIONS, "replace", "copy")
    nothing = YamlNode(node.source, "")
    drop = "drop" in fields and fields["drop"].flag()
    if not fields.keys() & _ACTIONS:
        raise node.error(f"the amendment changes nothing; give it one of {', '.join(_ACTIONS)}")
    if drop and "copy" in fields:
        raise node.error("an amendment cannot both drop a tree and copy it")

    def names(key: str) -> tuple[str, ...]:
        return tuple(document.expanded(each, "a name") for each in fields.get(key, nothing).items())

    def words(key: str) -> tuple[str, ...]:
        return tuple(" ".join(names(key)).split())

    def word(key: str) -> str:
        return fields[key].word("a name") if key in fields else ""

    notation = Notation()
    graph, tree = notation.graph, fields.get("tree")
    nodes = notation.tree(document.expanded(tree, "a fragment"), tree.source) if tree else ()
    structures = {
        (number, side): cell
        for number, each in enumerate(nodes)
        for side, cell in enumerate((each.top, each.bottom))
        if graph.value(cell)
    }
    for name in words("replace"):
        if not any(name in (graph.value(cell) or ()) for cell in structures.values()):
            raise fields["replace"].error(f"no node of `tree` has the feature {name}")
    interface = document.features(notation, fields.get("interface", nothing))
    return Amendment(
        node.source,
        words("families"),
        words("classes"),
        words("without"),
        tuple(
            Part(each.kind, tuple(sorted(atoms_of(graph.cells, each.label) or ())), each.children)
            for each in nodes
        ),
        tuple(structures),
        graph.freeze([*structures.values(), interface]),
        words("replace"),
        word("substitute"),
        word("empty"),
        word("copy"),
        drop,
    )
