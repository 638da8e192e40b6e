"""Parses as TuLiPA's `-xg` writes them, for XMG's web viewer."""

from __future__ import annotations

from collections.abc import Iterable

from toolchain.formats.xmg.elements.frames import FrameWriter
from toolchain.formats.xmg.elements.reader import Element
from toolchain.formats.xmg.elements.writer import child, loose, streamed
from toolchain.formats.xmg.writer import write_literals
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.derived import Derived


def write(sentence: str, parses: Iterable[Derived]) -> str:
    named = ((f"{sentence}_{n}_derivedTree", derived) for n, derived in enumerate(parses))
    return b"".join(streamed(["grammar"], (_entry(*each) for each in named))).decode()


def _entry(name: str, derived: Derived) -> Element:
    graph, nodes = derived.frame_graph, list(derived.root.walk())
    writer = FrameWriter(graph, [node.top for node in nodes], {}, derived.frame.description)
    writer.prefix, writer.spells_references = "", False
    entry = loose("entry", name=name)
    trace = child(entry, "trace")
    for tree in dict.fromkeys(node.part.tree for node in nodes):
        word = f"--{tree.token.text}{tree.token.position + 1}" if tree.token else ""
        child(trace, "class", tree.schema.name + word)
    child(entry, "family")
    parents = {derived.root: child(entry, "tree")}
    writer.write_frame(child(entry, "frame"))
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
        write_literals(child(entry, "semantics"), literals, writer)
    return entry
