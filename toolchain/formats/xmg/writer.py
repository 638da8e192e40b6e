"""Writes trees as XMG XML, in the explicit form that TuLiPA needs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from lxml import etree

from toolchain.features.graph import Graph, atoms_of
from toolchain.formats.xmg.elements.frames import FrameWriter
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import FeatureWriter, child, loose, streamed
from toolchain.formats.xmg.nodes import EMPTY_PHON, NODE_TYPES, WORD_FEATURES, WORD_PREFIX
from toolchain.grammar.trees import Kind, Node, Schema
from toolchain.semantics.descriptions import Literal, SemanticClass

_TYPE_OF = {meaning: name for name, meaning in reversed(NODE_TYPES.items())}


def write(schemas: Iterable[Schema]) -> bytes:
    return b"".join(stream(schemas))


def stream(schemas: Iterable[Schema]) -> Iterator[bytes]:
    return streamed(["grammar"], _entries(schemas))


def stream_classes(classes: Iterable[SemanticClass]) -> Iterator[bytes]:
    """A frame lexicon: entries with an empty tree. <parameters> is ours, for a macro."""
    return streamed(["grammar"], map(_class_entry, classes))


def _class_entry(each: SemanticClass) -> Element:
    given = [] if each.parameters is None else [each.parameters]
    terms = [cell for literal in each.literals for cell in literal.cells()]
    writer = FrameWriter(Graph(each.cells), [each.interface, *given, *terms], {}, each.frame)
    _write_head(entry := loose("entry", name=each.name), each)
    writer.write_frame(child(entry, "frame"))
    child(entry, "tree")
    if each.literals:
        write_literals(child(entry, "semantics"), each.literals, writer)
    writer.value(child(entry, "interface"), each.interface)
    for cell in given:
        writer.value(child(entry, "parameters"), cell)
    return entry


def _write_head(entry: Element, owner: Schema | SemanticClass) -> None:
    child(entry, "family", owner.family)
    trace = child(entry, "trace")
    for name in owner.trace:
        child(trace, "class", name)


def _entries(schemas: Iterable[Schema]) -> Iterator[Element]:
    uses: Counter[str] = Counter()
    for schema in schemas:
        uses[schema.name] += 1
        name = schema.name if uses[schema.name] == 1 else f"{schema.name}~{uses[schema.name]}"
        write_entry(entry := loose("entry", name=name), schema)
        yield entry


def write_entry(entry: Element, schema: Schema) -> None:
    roots = [cell for node in schema.nodes for cell in (node.label, node.top, node.bottom)]
    roots += [schema.interface, *(cell for each in schema.literals for cell in each.cells())]
    writer = FrameWriter(Graph(schema.cells), roots, schema.cell_names, schema.frame)
    _write_head(entry, schema)
    if schema.frame:
        writer.write_frame(child(entry, "frame"))
    _write_node(child(entry, "tree", id=schema.name), schema, schema.nodes[0], writer)
    if schema.annexes:
        entry.extend([etree.fromstring(annex) for annex in schema.annexes])
    else:
        write_literals(child(entry, "semantics"), schema.literals, writer)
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


def write_literals(semantics: Element, literals: Iterable[Literal], writer: FeatureWriter) -> None:
    for label, predicate, arguments, negated in literals:
        literal = child(semantics, "literal", negated="yes" if negated else "no")
        if label is not None:
            writer.value(child(literal, "label"), label)
        writer.value(child(literal, "predicate"), predicate)
        for argument in arguments:
            writer.value(child(literal, "arg"), argument)
