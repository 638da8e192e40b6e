"""Parses as TuLiPA's `-xg` writes them, for XMG's web viewer."""

from __future__ import annotations

from collections.abc import Iterable

from lxml import etree

from toolchain.formats.xmg.elements.frames import FrameWriter
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import child, loose
from toolchain.formats.xmg.writer import write_literals
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.derived import Derived


def document(entries: Iterable[str]) -> str:
    return f'<?xml version="1.0" encoding="UTF-8"?>\n<grammar>\n{"".join(entries)}</grammar>\n'


def entry(name: str, derived: Derived) -> str:
    """A derived tree, with each node's top and bottom as one, and its frame and literals."""
    etree.indent(element := _entry(name, derived), space=" ", level=1)
    return f" {etree.tostring(element, encoding='unicode')}\n"


def _entry(name: str, derived: Derived) -> Element:
    graph, nodes = derived.frame_graph, list(derived.root.walk())
    writer = FrameWriter(graph, [node.top for node in nodes], {}, derived.frame.description)
    writer.prefix, writer.spells_references = "", False
    whole = loose("entry", name=name)
    trace = child(whole, "trace")
    for tree in dict.fromkeys(node.part.tree for node in nodes):
        word = f"--{tree.token.text}{tree.token.position + 1}" if tree.token else ""
        child(trace, "class", tree.schema.name + word)
    child(whole, "family")
    parents = {derived.root: child(whole, "tree")}
    writer.write_frame(child(whole, "frame"))
    for node in nodes:
        is_word = node.kind is Kind.WORD
        kind = {"type": "lex", "value": node.label} if is_word else {"type": "std"}
        element = child(parents[node], "node", **kind)
        features = (
            {} if is_word else graph.attributes_of(node.bottom) | graph.attributes_of(node.top)
        )
        features |= {"cat": graph.atom(node.label or "ε")}
        writer.features(child(child(element, "narg"), "fs"), features)
        parents |= dict.fromkeys(node.children, element)
    if literals := derived.literals():
        write_literals(child(whole, "semantics"), literals, writer)
    return whole
