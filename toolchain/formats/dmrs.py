"""Writes a semantic graph as SimpleDMRS, which PyDelphin reads.

As in Bonfante et al. (2011), a link is two edges: its role (ARG1, RSTR, ...) and how the two
predicates combine (EQ, NEQ, H, HEQ). A node has `pred`, and may have `carg`, `cvarsort` and
properties. The anchor's edge goes to the top.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from toolchain.errors import LtagError
from toolchain.rewriting.graphs import ANCHOR, Graph
from toolchain.rewriting.labels import as_text
from toolchain.rewriting.steps import mention

_ROLE = re.compile(r"ARG[0-9]*|RSTR|BODY|MOD|[LR]-(?:INDEX|HNDL)")
_COMBINATIONS = ("EQ", "NEQ", "H", "HEQ")
_PROPERTIES = ("tense", "mood", "perf", "prog", "pers", "num", "gend")
_FIRST_ID = 10_000
_NOT_IN_A_SYMBOL = re.compile(r"""[\s"'()/:;<=>\[\]{}\\]""")


def write_dmrs(graph: Graph) -> str:
    """It is an error if an edge is not part of a link, as one that is still syntactic is not."""
    nodes = [n for n in dict.fromkeys((*graph.order, *graph.features)) if not _is_anchor(graph, n)]
    ids = {node: _FIRST_ID + place for place, node in enumerate(nodes)}
    tops = [
        ids[target]
        for source, _, target in graph.edges
        if _is_anchor(graph, source) and target in ids
    ]
    text = graph.metadatum("text")
    header = [_quoted(text)] * bool(text) + [f"top={top} index={top}" for top in tops[:1]]
    lines = [f"[{' '.join(header)}]"] if header else []
    lines += [_node(graph, node, ids[node]) for node in nodes]
    lines += _links(graph, ids)
    return "dmrs {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def _is_anchor(graph: Graph, node: int) -> bool:
    return graph.features[node].get("form") == ANCHOR


def _quoted(text: str | None) -> str:
    return '"' + re.sub(r'(["\\])', r"\\\1", " ".join((text or "").split())) + '"'


def _symbol(value: str | float) -> str:
    return _NOT_IN_A_SYMBOL.sub("+", as_text(value)).replace("--", "-+") or "+"


def _node(graph: Graph, node: int, number: int) -> str:
    features = graph.features[node]
    if "pred" not in features:
        raise LtagError(f"this is no DMRS: {mention(graph, node)} has no `pred`")
    predicate = _symbol(features["pred"]).lower()
    constant = f"({_quoted(as_text(features['carg']))})" if "carg" in features else ""
    sort = []
    if "cvarsort" in features:
        sort = [_symbol(features["cvarsort"])]
        sort += [f"{n.upper()}={_symbol(features[n])}" for n in _PROPERTIES if n in features]
    return f"{number} [{' '.join((predicate + constant, *sort))}];"


def _links(graph: Graph, ids: dict[int, int]) -> Iterator[str]:
    parallel = defaultdict(list)
    for source, label, target in graph.edges:
        if source in ids and target in ids:
            parallel[source, target].append(as_text(label.features.get("1", "_")))
    for (source, target), labels in sorted(parallel.items()):
        ways = [each for each in _COMBINATIONS if each in labels]
        roles = sorted(each for each in labels if each not in ways) or ["MOD"]
        if not (ways and all(map(_ROLE.fullmatch, roles))):
            edge = f"{mention(graph, source)} -[{'|'.join(labels)}]-> {mention(graph, target)}"
            raise LtagError(f"this is no DMRS: {edge} is not a role with EQ, NEQ, H or HEQ")
        yield from (f"{ids[source]}:{role}/{ways[0]} -> {ids[target]};" for role in roles)
