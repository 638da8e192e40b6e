"""Grew's JSON for a graph. A file has one graph, a list of them, or one after another."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from toolchain.errors import FormatError, LtagError, Source
from toolchain.rewriting.graphs import Edge, Graph
from toolchain.rewriting.labels import Value, as_text, label, typed

MAX_CHARACTERS = 2**26
_BETWEEN = re.compile(r"[\s,]*")
_FIELDS = {"meta": dict, "nodes": dict, "edges": list, "order": list}


class Document(NamedTuple):
    """One graph, not yet checked."""

    data: Any
    source: Source
    rank: int


def split(name: str, chunks: Iterable[str]) -> Iterator[Document]:
    """`chunks` end at the ends of lines."""
    text, line, rank, listed = "", 1, 0, False
    decoder = json.JSONDecoder()
    for chunk in chunks:
        text, at = text + chunk, 0
        if len(text) > MAX_CHARACTERS:
            raise FormatError(f"a graph has over {MAX_CHARACTERS >> 20} MB", Source(name, line))
        while True:
            start = between.end() if (between := _BETWEEN.match(text, at)) else at
            line, at = line + text.count("\n", at, start), start
            if text.startswith("]" if listed else "[", at):
                listed, at = not listed, at + 1
                continue
            try:
                data, end = decoder.raw_decode(text, at)
            except json.JSONDecodeError as error:
                if not text[error.pos :].strip():
                    break
                place = Source(name, line + text.count("\n", at, error.pos))
                raise FormatError(f"this is not JSON: {error.msg.lower()}", place) from None
            except (RecursionError, ValueError):
                raise FormatError("this is too large for a graph", Source(name, line)) from None
            yield Document(data, Source(name, line), rank := rank + 1)
            line, at = line + text.count("\n", at, end), end
        text = text[at:]
    if text or listed:
        raise FormatError("the JSON ends too soon", Source(name, line))


def to_graph(document: Document) -> Graph:
    try:
        return _graph(document.data)
    except LtagError as error:
        raise FormatError(error.message, document.source) from None


def _graph(data: Any) -> Graph:
    if not isinstance(data, dict) or not (data.keys() & _FIELDS or not data):
        raise LtagError("expected a graph: an object with `nodes`, `edges`, `order` and `meta`")
    for field, kind in _FIELDS.items():
        if not isinstance(data.get(field) or kind(), kind):
            raise LtagError(f"`{field}` must be {'a list' if kind is list else 'an object'}")
    nodes = [(name, _features(each, "label")) for name, each in (data.get("nodes") or {}).items()]
    numbers = {name: node for node, (name, _) in enumerate(nodes)}

    def node(name: object, field: str) -> int:
        if not isinstance(name, str) or name not in numbers:
            raise LtagError(f"`{field}` has {str(name)[:30]!r}, and there is no such node")
        return numbers[name]

    edges: list[Edge] = []
    for each in data.get("edges") or ():
        if not isinstance(each, dict):
            raise LtagError("an edge is an object with `src`, `label` and `tar`")
        ends = node(each.get("src"), "src"), node(each.get("tar"), "tar")
        edges.append((ends[0], label(_features(each.get("label"), "1")), ends[1]))
    order = [node(name, "order") for name in data.get("order") or ()]
    if len(set(order)) < len(order):
        raise LtagError("`order` has a node twice")
    meta = ((key, value) for key, value in (data.get("meta") or {}).items() if value is not None)
    texts = ((k, v if isinstance(v, str) else json.dumps(v, ensure_ascii=False)) for k, v in meta)
    return Graph(nodes, edges, order, texts)


def _features(data: Any, main: str) -> dict[str, Value]:
    """A string is short for the `main` feature."""
    data = {main: data} if isinstance(data, str) else data
    if not isinstance(data, dict) or not all(isinstance(value, str) for value in data.values()):
        raise LtagError(f"expected a string or an object of strings, found {json.dumps(data)[:40]}")
    return {name: typed(name, value) for name, value in data.items()}


def to_json(graph: Graph) -> dict[str, Any]:
    name = graph.name
    edges = (
        {"src": name(source), "label": _plain(each.features, "1"), "tar": name(target)}
        for source, each, target in sorted(graph.edges, key=lambda e: (e[0], e[2], e[1]))[::-1]
    )
    fields = {
        "meta": dict(graph.meta),
        "nodes": {name(node): _plain(each, "label") for node, each in graph.features.items()},
        "edges": list(edges),
        "order": list(map(name, graph.order)),
    }
    return {field: value for field, value in fields.items() if value}


def _plain(features: Mapping[str, Value], main: str) -> str | dict[str, str]:
    texts = {name: as_text(value) for name, value in sorted(features.items())}
    return texts[main] if texts.keys() == {main} else texts
