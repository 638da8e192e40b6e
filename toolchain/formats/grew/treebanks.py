"""A CoNLL-U sentence as a graph and back, by Grew's conventions.

An anchor node governs the root. FEATS and MISC are one set of features, `Number[psor]` is
`Number__psor`, and DEPS are edges with `enhanced=yes`. A multiword token is the `textform` of its
first word, whose others have `_`. An empty node has `wordform=__EMPTY__`.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from toolchain.errors import LtagError
from toolchain.formats.conllu.sentences import BLANK, Row, Sentence, split_deps
from toolchain.formats.grew.configurations import Configuration
from toolchain.rewriting.graphs import ANCHOR, Edge, Graph
from toolchain.rewriting.labels import NUMERIC, Label, Value, as_number, as_text, label

EMPTY = "__EMPTY__"
_IN_MISC, _RAW_MISC, _RAW_COMMENT = "__MISC__", "__RAW_MISC__", "__RAW_META__"
_TOKENS_MISC = "##MWT_MISC##"
_UNDERSCORE = "UNDERSCORE"
_OWN_COLUMNS = frozenset(("form", "lemma", "upos", "xpos", "textform"))
_EXTRA = {"ORFEO:START": "_start", "ORFEO:STOP": "_stop", "ORFEO:SPEAKER": "_speaker"}
_KINDS: dict[Value | None, int] = {"surf": -1, "deep": 1}


def to_graph(sentence: Sentence, configuration: Configuration) -> Graph:
    nodes: list[tuple[str, dict[str, Value]]] = [("0", {"form": ANCHOR})]
    textforms: dict[str, str] = {}
    rows, tokens_misc = [], []
    for row in sentence.rows:
        try:
            features = _features(row, configuration)
        except LtagError as error:
            raise sentence.error(error.message, row) from None
        if "-" in row.id and not row.id.startswith("_"):
            span = row.span
            textforms |= dict.fromkeys(map(str, span), BLANK) | {str(span[0]): _escaped(row.form)}
            if features:
                pairs = (f"{name}={as_text(features[name])}" for name in _sorted(features)[::-1])
                tokens_misc.append(f"{span[0]}::{span[-1]}::{'|'.join(pairs)}")
            continue
        empty, form = "." in row.id, _escaped(row.form)
        features["form"] = row.form
        features["textform"] = BLANK if empty else textforms.get(row.id, form)
        features.setdefault("wordform", EMPTY if empty else form)
        nodes.append((row.id, features))
        rows.append(row)
    numbers = {name: node for node, (name, _) in enumerate(nodes)}
    edges: list[Edge] = []
    for node, row in enumerate(rows, 1):
        try:
            edges += [(numbers[head], each, node) for head, each in _heads(row, configuration)]
        except LtagError as error:
            raise sentence.error(error.message, row) from None
    meta = [(_TOKENS_MISC, "||".join(tokens_misc[::-1]))] if tokens_misc else []
    for comment in sentence.comments:
        key, equals, value = comment[1:].partition("=")
        meta.append((key.strip(), value.lstrip()) if equals else (_RAW_COMMENT, comment))
    order = (node for name, node in numbers.items() if not name.startswith("_"))
    return Graph(nodes, edges, order, meta)


def _escaped(form: str) -> str:
    return _UNDERSCORE if form == BLANK else form


def _unescaped(form: Value) -> str:
    return BLANK if form == _UNDERSCORE else as_text(form)


def _features(row: Row, configuration: Configuration) -> dict[str, Value]:
    cells = ("lemma", row.lemma), ("upos", row.upos), ("xpos", row.xpos)
    extra = ((_EXTRA.get(column, f"_{column}"), cell) for column, cell in row.extra)
    found: dict[str, Value] = {name: cell for name, cell in (*cells, *extra) if cell != BLANK}
    if row.feats != BLANK:
        if (feats := _pairs(row.feats, frozenset())) is None:
            raise LtagError(f"FEATS is {row.feats[:40]!r}; expected Name=Value, each name once")
        found |= feats
    if row.misc != BLANK:
        misc = _pairs(row.misc, configuration.feats)
        found |= misc if misc and found.keys().isdisjoint(misc) else {_RAW_MISC: row.misc}
    for name in NUMERIC.intersection(found):
        found[name] = as_number(found[name], name)
    return found


@lru_cache(maxsize=4096)
def _pairs(cell: str, displaced: frozenset[str]) -> dict[str, Value] | None:
    """The `displaced` names are marked, so that they go back to MISC."""
    found: dict[str, Value] = {}
    for item in cell.removeprefix("|").removesuffix("|").split("|"):
        name, _, value = item.partition("=")
        name = re.sub(r"\[([0-9a-z]+)\]", r"__\1", _IN_MISC * (name in displaced) + name)
        if not (name and value) or name in found or name in _OWN_COLUMNS:
            return None
        found[name] = value
    return found


def _heads(row: Row, configuration: Configuration) -> Iterator[tuple[str, Label]]:
    """Where a word has several heads, HEAD and DEPREL list them with `|`."""
    read = configuration.notation.read
    if row.deprel == BLANK:
        if row.head != BLANK:
            for head in row.head.split("|"):
                yield head, read("root") if head == "0" else label({})
    elif row.head == BLANK or row.head.count("|") != row.deprel.count("|"):
        raise LtagError(f"HEAD is {row.head!r}, which does not go with DEPREL {row.deprel!r}")
    else:
        yield from zip(row.head.split("|"), map(read, row.deprel.split("|")), strict=True)
    for head, text in split_deps(row.deps):
        if not configuration.has_enhanced:
            raise LtagError(f"the configuration {configuration.name} has no DEPS; try ud")
        yield head, read(f"E:{text}")


def to_sentence(graph: Graph, configuration: Configuration) -> Sentence:
    """The words are numbered afresh. Nodes outside the order come last, with IDs like `_name`."""
    places = _places(graph)
    ids = {node: _id(graph, node, place) for node, place in places.items()}
    rows: list[Row] = []
    tokens_misc = dict(_tokens_misc(graph.metadatum(_TOKENS_MISC) or ""))
    last_of = _multiword_tokens(graph, places)
    for node, (word, _) in places.items():
        features = graph.features[node]
        if features.get("form") == ANCHOR:
            continue
        if node in last_of:
            span = f"{word}-{last_of[node]}"
            token = tokens_misc.get(span, {}) | {"form": _unescaped(features["textform"])}
            rows.append(_row(span, token, configuration, (BLANK,) * 3))
        edges = sorted(graph.incoming[node], key=lambda edge: places[edge[0]])
        rows.append(_row(ids[node], features, configuration, _arcs(edges, ids, configuration)))
    comments = [
        value if key == _RAW_COMMENT else f"# {key} = {value}"
        for key, value in graph.meta
        if key == _RAW_COMMENT or not (key.startswith("_") or key == _TOKENS_MISC)
    ]
    return Sentence(rows, comments)


def _places(graph: Graph) -> dict[int, tuple[int, int]]:
    """Each node in turn, with the numbers of its word and empty node; -1 if it is unordered."""
    places = {}
    anchored = bool(graph.order) and graph.features[graph.order[0]].get("form") == ANCHOR
    word, empty = -anchored, 0
    for node in graph.order:
        features = graph.features[node]
        if features.get("wordform") == EMPTY and features.get("textform") == BLANK:
            empty += 1
        else:
            word, empty = word + 1, 0
        places[node] = word, empty
    unordered = sorted(graph.features.keys() - places.keys(), key=graph.name)
    return places | {node: (word + rank, -1) for rank, node in enumerate(unordered, 1)}


def _id(graph: Graph, node: int, place: tuple[int, int]) -> str:
    word, empty = place
    return f"_{graph.name(node)}" if empty < 0 else f"{word}.{empty}" if empty else str(word)


def _multiword_tokens(graph: Graph, places: Mapping[int, tuple[int, int]]) -> dict[int, int]:
    """The first node of each, with the number of its last word."""
    found: dict[int, int] = {}
    first = None
    for node, (word, empty) in places.items():
        if empty:
            continue
        if graph.features[node].get("textform") != BLANK:
            first = node
        elif first is not None and "textform" in graph.features[first]:
            found[first] = word
        else:
            raise LtagError(f"word {word} has textform=_, but follows no word with a textform")
    return found


def _tokens_misc(text: str) -> Iterator[tuple[str, dict[str, Value]]]:
    for first, last, cell in re.findall(r"(\d+)::(\d+)::(.*?)(?:\|\||$)", text):
        pairs = [item.partition("=")[::2] for item in cell.split("|")]
        whole = cell.partition(f"{_RAW_MISC}=")[2]
        yield f"{first}-{last}", {_RAW_MISC: whole} if whole else dict(pairs)


def _arcs(
    edges: Iterable[Edge], ids: Mapping[int, str], configuration: Configuration
) -> tuple[str, ...]:
    """HEAD, DEPREL and DEPS, from edges in the order of their sources."""
    basic: list[tuple[tuple[int, int], bool, str, str]] = []
    enhanced = basic.copy()
    ranks: dict[int, int] = {}
    for source, each, _ in edges:
        in_deps = "enhanced" in each.features and configuration.has_enhanced
        if in_deps and each.features["enhanced"] != "yes":
            raise LtagError(f"an edge has the label {each!r}, but `enhanced` can only be yes")
        text = configuration.notation.write(each.without("enhanced") if in_deps else each)
        rank = _KINDS.get(each.features.get("kind"), 0), ranks.setdefault(source, len(ranks))
        (enhanced if in_deps else basic).append((rank, "=" in text, text, ids[source]))
    basic.sort()
    return (
        "|".join([arc[3] for arc in basic]) or BLANK,
        "|".join([arc[2] for arc in basic]) or BLANK,
        "|".join([f"{arc[3]}:{arc[2]}" for arc in sorted(enhanced)]) or BLANK,
    )


def _sorted(names: Iterable[str]) -> list[str]:
    return sorted(names, key=lambda n: (n.removeprefix(_IN_MISC).lower(), n.startswith(_IN_MISC)))


@lru_cache(maxsize=4096)
def _layout(names: tuple[str, ...], feats: frozenset[str]) -> list[tuple[bool, str, str]]:
    """The features that are written, in order: whether in MISC, the name, and how it starts."""
    found = []
    for name in _sorted(set(names) - _OWN_COLUMNS):
        shown = re.sub(r"__([0-9a-z]+)$", r"[\1]", name.removeprefix(_IN_MISC))
        if name == _RAW_MISC:
            found.append((True, name, ""))
        elif name.startswith(_IN_MISC):
            found.append((True, name, f"{shown}="))
        elif not name.startswith("_"):
            found.append((bool(feats) and shown not in feats, name, f"{shown}="))
    return found


def _row(
    identifier: str,
    features: Mapping[str, Value],
    configuration: Configuration,
    arcs: tuple[str, ...],
) -> Row:
    form = as_text(features.get("form", "" if features.keys() == {"label"} else "__NOFORM__"))
    wordform = features.get("wordform", EMPTY)
    implied = wordform == EMPTY or _unescaped(wordform) == form
    cells: tuple[list[str], list[str]] = [], []
    for in_misc, name, start in _layout(tuple(features), configuration.feats):
        if not (implied and name == "wordform"):
            cells[in_misc].append(start + as_text(features[name]))
    feats, misc = ("|".join(cell) or BLANK for cell in cells)
    tags = [as_text(features.get(name, BLANK)) for name in ("lemma", "upos", "xpos")]
    hidden = {name[1:]: as_text(value) for name, value in features.items() if name[:1] == "_"}
    hidden |= hidden and {c: hidden[n[1:]] for c, n in _EXTRA.items() if n[1:] in hidden}
    return Row._make((identifier, form, *tags, feats, *arcs, misc, 0, tuple(hidden.items())))
