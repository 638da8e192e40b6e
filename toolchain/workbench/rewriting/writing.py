"""A graph in each format that rewriting writes."""

from __future__ import annotations

import json

from toolchain.formats.conllu.sentences import COLUMNS
from toolchain.formats.conllu.writer import write
from toolchain.formats.grew.configurations import Configuration
from toolchain.formats.grew.json_graphs import to_json
from toolchain.formats.grew.treebanks import to_sentence
from toolchain.rewriting.graphs import Graph

DRAWN = ("text", "svg", "latex", "tikz", "dot")
FORMATS = ("conllu", "json", "dmrs", *DRAWN)
ONE_GRAPH_ONLY = ("svg", "latex")


def write_graph(
    graph: Graph,
    to: str,
    configuration: Configuration,
    features: bool = False,
    columns: tuple[str, ...] = COLUMNS,
) -> str:
    if to == "conllu":
        return write(to_sentence(graph, configuration), columns, empty="")  # as Grew does
    if to == "json":
        return json.dumps(to_json(graph), ensure_ascii=False)
    if to == "dmrs":
        from toolchain.formats.dmrs import write_dmrs

        return write_dmrs(graph)
    from toolchain.drawing.graphs import draw_graph
    from toolchain.drawing.render import render

    return render(draw_graph(graph, configuration.notation, features), to)
