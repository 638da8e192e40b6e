"""Reads the `lemmas`, `forms` and `inflections` of our YAML format."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.native.document import Document
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, Side, Target

_USE_KEYS = ("families", "trees", "filter", "equations", "coanchors", "semantics", "sem")
_ENTRY_KEYS = ("cat", *_USE_KEYS)
_TABLE_KEYS = ("cat", "columns", "rows")
_NO_FORM = "-"


def read(document: Document) -> tuple[list[Entry], list[Reading]]:
    entries = list(_entries(document))
    readings = [
        reading(document, key.word("a form"), item)
        for key, analyses in document.section("forms").pairs("forms")
        for item in analyses.items() or [analyses]
    ]
    for table in document.section("inflections").items():
        _inflect(document, table, entries, readings)
    return entries, readings


def reading(document: Document, form: str, node: YamlNode) -> Reading:
    """`lemma category [features]`, or the same as a map. The lemma defaults to the form."""
    if node.is_map:
        fields = node.fields("lemma", "cat", "features", required=["cat"])
        lemma = fields["lemma"].word("a lemma") if "lemma" in fields else form
        features = document.frozen(fields.get("features", YamlNode(node.source, "")))
        return Reading(form, lemma, fields["cat"].word("a category"), features, node.source)
    head, bracket, rest = node.word("a lemma and a category").partition("[")
    if not head.strip():
        raise node.error("expected a lemma, a category and [features]")
    *lemmas, category = head.strip().rsplit(None, 1)
    features = document.frozen(YamlNode(node.source, bracket + rest))
    return Reading(form, lemmas[0] if lemmas else form, category, features, node.source)


def _inflect(
    document: Document, table: YamlNode, entries: list[Entry], readings: list[Reading]
) -> None:
    fields = table.fields(*_TABLE_KEYS, "endings", *_USE_KEYS, required=_TABLE_KEYS)
    category = fields["cat"].word("a category")
    columns = [
        [document.frozen(features) for features in column.items() or [column]]
        for column in fields["columns"].items()
    ]
    rules = _ending_rules(fields["endings"], len(columns) - 1) if "endings" in fields else []
    entry = _entry(document, "", fields, table) if fields.keys() & _USE_KEYS else None
    for row in fields["rows"].items():
        cells = row.words("a form")
        if len(cells) == 1:
            cells += ["|".join(_inflected(cells[0], rule, row)) for rule in rules]
        if not cells or len(cells) != len(columns):
            raise row.error(f"expected {len(columns)} forms, one a column: {len(cells)} here")
        lemma = cells[0].split("|")[0]
        if entry:
            entries.append(entry._replace(lemma=lemma, source=row.source))
        readings += [
            Reading(form, lemma, category, features, row.source)
            for cell, column in zip(cells, columns, strict=True)
            for form in cell.split("|")
            if form not in (_NO_FORM, "")
            for features in column
        ]


def _ending_rules(node: YamlNode, wanted: int) -> list[dict[str, str]]:
    rules = [
        {old.text("an ending"): new.text("an ending") for old, new in rule.pairs("endings")}
        for rule in node.items()
    ]
    if len(rules) != wanted:
        raise node.error(f"expected endings for {wanted} columns, all but the first")
    return rules


def _inflected(cell: str, rule: dict[str, str], row: YamlNode) -> Iterator[str]:
    for word in cell.split("|"):
        old = max(filter(word.endswith, rule), key=len, default=None)
        if old is None:
            raise row.error(f"none of the endings fits {word!r}; give all its forms")
        for new in rule[old].split("|"):
            yield _NO_FORM if new == _NO_FORM else word.removesuffix(old) + new


def _entries(document: Document) -> Iterator[Entry]:
    section = document.section("lemmas")
    for group in section.items() if not section.is_map else ():
        fields = group.fields("lemma", *_ENTRY_KEYS, required=("lemma", "cat"))
        template = _entry(document, "", fields, group)
        lemmas = fields["lemma"]
        for lemma in lemmas.items() or [lemmas]:
            yield template._replace(lemma=lemma.text("a lemma"), source=lemma.source)
    for key, entries in section.pairs("lemmas") if section.is_map else ():
        lemma_name = key.text("a lemma")
        for item in entries.items() or [entries]:
            if item.is_map:
                yield _entry(
                    document, lemma_name, item.fields(*_ENTRY_KEYS, required=["cat"]), item
                )
                continue
            words = document.expanded(item, "a category and families").split()
            if len(words) < 2:
                raise item.error("expected a category and families, as in `V transitive`")
            yield Entry(lemma_name, words[0], tuple(words[1:]), item.source)


def _entry(document: Document, lemma: str, fields: dict[str, YamlNode], node: YamlNode) -> Entry:
    nothing = YamlNode(node.source, "")
    families, trees = (
        tuple(fields.get(key, nothing).words("a name")) for key in ("families", "trees")
    )
    if not families and not trees:
        raise node.error("the entry needs families or trees")
    placed = [(Target(Side.FILTER), fields["filter"])] if "filter" in fields else []
    for key, features in fields.get("equations", nothing).pairs("nodes to features"):
        name, _, side = key.word("a node").rpartition(".")
        if not name or side not in (Side.TOP, Side.BOTTOM):
            raise key.error("expected a node and its side, as in `object.top` or `anc.bot`")
        placed.append((Target(Side(side), name), features))
    if "semantics" in fields:
        placed.append((Target(Side.SEMANTICS), fields["semantics"]))
    named = fields.get("sem", nothing)
    calls = named.pairs("names") if named.is_map else [(key, nothing) for key in named.items()]
    for key, given in calls:
        placed.append((Target(Side.SEMANTICS, key.word("the name of a frame")), given))
    notation = Notation()
    frozen = notation.graph.freeze([document.features(notation, text) for _, text in placed])
    coanchors = tuple(
        _coanchor(key.word("a node"), words)
        for key, words in fields.get("coanchors", nothing).pairs("nodes to words")
    )
    constraints = Constraints(tuple(target for target, _ in placed), frozen)
    category = fields["cat"].word("a category")
    return Entry(lemma, category, families, node.source, trees, constraints, coanchors)


def _coanchor(node: str, words: YamlNode) -> CoAnchor:
    if not words.is_map:
        return CoAnchor(node, tuple(word.text("a word") for word in words.items() or [words]))
    fields = words.fields("lemma", "cat", required=("lemma", "cat"))
    lemmas = tuple(lemma.word("a lemma") for lemma in fields["lemma"].items() or [fields["lemma"]])
    return CoAnchor(node, lemmas, fields["cat"].word("a category"), inflects=True)
