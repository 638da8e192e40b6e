"""What a rule system may ask of the words of a TAG derivation, beyond their dependencies."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.features.graph import Graph
from toolchain.grammar.trees import Kind, show_label
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived

_DEEPEST = 4


def word_features(derivation: Derivation, derived: Derived) -> dict[Token, dict[str, str]]:
    """Where each word's tree went, and the unified features of the node over the word."""
    found: dict[Token, dict[str, str]] = {}
    for node in derived.root.walk():
        for word in node.children:
            if word.kind is Kind.WORD and word.token and node.part is word.part:
                found[word.token] = dict(_atoms(derived.graph, node.bottom, "", _DEEPEST))
    for part in derivation.walk():
        tree = part.tree
        if tree.token:
            own = {"Family": tree.schema.family, "Root": _category(tree, 0)}
            found.setdefault(tree.token, {}).update(own)
        for number, token in part.tokens:
            found.setdefault(token, {}).update(_place(tree, number))
        for number, child in part.attachments:
            if child.tree.token:
                found.setdefault(child.tree.token, {}).update(_place(tree, number))
    return found


def _category(tree: AnchoredTree, number: int) -> str:
    return show_label(tree.instance.cells, tree.schema.nodes[number]).replace("|", ",")


def _place(tree: AnchoredTree, number: int) -> dict[str, str]:
    nodes = tree.schema.nodes
    above = next((n for n, node in enumerate(nodes) if number in node.children), None)
    place = {
        "Address": tree.schema.addresses()[number],
        "Site": "" if nodes[number].kind is Kind.WORD else _category(tree, number),
        "Slot": nodes[number].name,
        "Under": "" if above is None else _category(tree, above),
    }
    return {name: value for name, value in place.items() if value}


def _atoms(graph: Graph, cell: int, path: str, depth: int) -> Iterator[tuple[str, str]]:
    value = graph.value(cell)
    if isinstance(value, dict):
        for name, inner in value.items() if depth else ():
            yield from _atoms(graph, inner, f"{path}_{name}" if path else name, depth - 1)
    elif value and path:
        yield path, ",".join(sorted(value))
