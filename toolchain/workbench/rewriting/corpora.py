"""The graphs of a corpus, in CoNLL-U or Grew's JSON, read one at a time."""

from __future__ import annotations

import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TypeAlias

from toolchain.errors import FormatError, Source
from toolchain.formats.conllu import reader
from toolchain.formats.files.text import TextFile, unreadable
from toolchain.formats.grew import json_graphs, treebanks
from toolchain.formats.grew.configurations import Configuration
from toolchain.rewriting.graphs import Graph

# A graph that is not yet checked: that is left to the worker.
Item: TypeAlias = reader.Block | json_graphs.Document
STANDARD_INPUT = "standard input"
_COMMENT = re.compile(r"#\s*(\S+?)\s*=\s*(.*)")


def read_items(
    source: Path | IO[bytes], encoding: str | None, warn: Callable[[object], None]
) -> Iterator[Item]:
    name = str(source) if isinstance(source, Path) else STANDARD_INPUT
    found = False
    with _on_disk(source) as path:
        try:
            file = TextFile.open(path, encoding, lean=True)
            file.verbatim = True
            items: Iterator[Item] = reader.split(name, file.lines(" \t"))
            if name.endswith((".json", ".jsonl")) or file.head().lstrip().startswith(("{", "[")):
                items = json_graphs.split(name, file.chunks())
            for item in items:
                while file.warnings:
                    reason = file.warnings.pop()
                    warn(f"{_renamed(reason.source, name)}: {reason.message}")
                found = True
                yield item
        except FormatError as error:
            raise FormatError(error.message, _renamed(error.source, name), error.excerpt) from None
    if not found:
        raise FormatError("the file has no sentence", Source(name))


def _renamed(source: Source | None, name: str) -> Source:
    return Source(name, source.line if source else 0)


@contextmanager
def _on_disk(source: Path | IO[bytes]) -> Iterator[Path]:
    """Telling an encoding takes a pass of its own, so a pipe is first copied to a file."""
    if isinstance(source, Path) and not (source.is_fifo() or source.is_char_device()):
        yield source
        return
    with tempfile.TemporaryDirectory(prefix="ltag-") as folder:
        copy = Path(folder, "input")
        try:
            with copy.open("wb") as target:
                if isinstance(source, Path):
                    with source.open("rb") as stream:
                        shutil.copyfileobj(stream, target)
                else:
                    shutil.copyfileobj(source, target)
        except OSError as error:
            raise unreadable(source if isinstance(source, Path) else copy, error) from None
        yield copy


def comment(item: Item, key: str) -> str | None:
    """What the graph's metadata says under that key, even if the graph is faulty."""
    if isinstance(item, reader.Block):
        found = (_COMMENT.match(line) for _, line in item.lines)
        return next((each[2] for each in found if each and each[1] == key), None)
    meta = item.data.get("meta") if isinstance(item.data, dict) else None
    return str(meta[key]) if isinstance(meta, dict) and key in meta else None


def to_graph(item: Item, configuration: Configuration) -> Graph:
    if not isinstance(item, reader.Block):
        return json_graphs.to_graph(item)
    graph = treebanks.to_graph(reader.parse(item, graph=True), configuration)
    if item.file != STANDARD_INPUT:
        graph.meta += (("_filename", Path(item.file).name),)
    return graph


def numbered(graphs: list[Graph], item: Item) -> list[Graph]:
    """As in Grew, several results of one graph have its sent_id with _0, _1 and so on."""
    if len(graphs) < 2:
        return graphs
    name = "_"
    if isinstance(item, reader.Block):
        name = f"{'stdin' if item.file == STANDARD_INPUT else Path(item.file).name}_{item.rank:05}"
    return with_numbers(graphs, comment(item, "sent_id") or name)


def with_numbers(graphs: list[Graph], name: str) -> list[Graph]:
    copies = [graph.copy() for graph in graphs]
    for number, graph in enumerate(copies):
        others = (each for each in graph.meta if each[0] != "sent_id")
        graph.meta = (("sent_id", f"{name}_{number}"), *others)
    return copies
