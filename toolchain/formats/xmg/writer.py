"""Writes trees as XMG XML, in the explicit form that TuLiPA needs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from lxml import etree

from toolchain.features.graph import Graph, atoms_of
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import FeatureWriter, child, loose, streamed
from toolchain.formats.xmg.reader import EMPTY_PHON, NODE_TYPES, WORD_FEATURES, WORD_PREFIX
from toolchain.grammar.trees import Kind, Node, Schema

_TYPE_OF = {meaning: name for name, meaning in reversed(NODE_TYPES.items())}


def write(schemas: Iterable[Schema]) -> bytes:
    return b"".join(stream(schemas))


def stream(schemas: Iterable[Schema]) -> Iterator[bytes]:
    return streamed(["grammar"], _entries(schemas))


def _entries(schemas: Iterable[Schema]) -> Iterator[Element]:
    uses: Counter[str] = Counter()
    for schema in schemas:
        uses[schema.name] += 1
        name = schema.name if uses[schema.name] == 1 else f"{schema.name}~{uses[schema.name]}"
        write_entry(entry := loose("entry", name=name), schema)
        yield entry


def write_entry(entry: Element, schema: Schema) -> None:
    roots = [cell for node in schema.nodes for cell in (node.label, node.top, node.bottom)]
    terms = [cell for each in schema.literals for cell in (each.predicate, *each.arguments)]
    labels = [each.label for each in schema.literals if each.label is not None]
    writer = FeatureWriter(
        Graph(schema.cells), [*roots, schema.interface, *terms, *labels], schema.cell_names
    )
    annexes = [etree.fromstring(annex) for annex in schema.annexes]
    child(entry, "family", schema.family)
    trace = child(entry, "trace")
    for name in schema.trace:
        child(trace, "class", name)
    entry.extend([annex for annex in annexes if annex.tag == "frame"])
    _write_node(child(entry, "tree", id=schema.name), schema, schema.nodes[0], writer)
    if semantics := [annex for annex in annexes if annex.tag == "semantics"]:
        entry.extend(semantics)
    else:
        _write_literals(child(entry, "semantics"), schema, writer)
    writer.value(child(entry, "interface"), schema.interface)


def _write_node(parent: Element, schema: Schema, node: Node, writer: FeatureWriter) -> None:
    graph = writer.graph
    element = child(parent, "node", type=_TYPE_OF[node.kind, node.adjoinable])
    if node.name:
        element.set("name", node.name)
    structure = child(child(element, "narg"), "fs")
    # TuLiPA reads an empty structure as a variable, and then fails on it as a top or a bottom.
    sides = {"top": node.top, "bot": node.bottom}.items()
    features = {"cat": node.label} | {name: cell for name, cell in sides if writer.matters(cell)}
    if node.kind is Kind.WORD:
        features = _word_features(node, graph)
    writer.features(structure, features)
    for number in node.children:
        _write_node(element, schema, schema.nodes[number], writer)
    if node.kind is Kind.INNER and not node.children:
        empty = Node(Kind.WORD, graph.atom(""), graph.add({}), graph.add({}))
        _write_node(element, schema, empty, writer)


def _word_features(node: Node, graph: Graph) -> dict[str, int]:
    words = atoms_of(graph.cells, node.label)
    if words is None:
        features = {"name": node.label}
    elif words == {""}:
        features = {"phon": graph.atom(EMPTY_PHON)}
    else:
        escaped = any(word.startswith(WORD_PREFIX) for word in words)
        features = {"lex" if escaped else "cat": node.label}
    for side, cell in ("top", node.top), ("bot", node.bottom):
        value = graph.value(cell)
        if isinstance(value, dict) and set(value) - set(WORD_FEATURES):
            features[side] = graph.add({k: v for k, v in value.items() if k not in WORD_FEATURES})
    return features


def _write_literals(semantics: Element, schema: Schema, writer: FeatureWriter) -> None:
    for label, predicate, arguments, negated in schema.literals:
        literal = child(semantics, "literal", negated="yes" if negated else "no")
        if label is not None:
            writer.value(child(literal, "label"), label)
        writer.value(child(literal, "predicate"), predicate)
        for argument in arguments:
            writer.value(child(literal, "arg"), argument)
