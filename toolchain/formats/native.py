"""Reads our own YAML format: manifests, trees, lemmas and forms. See docs/yaml.md."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

from toolchain.errors import Source
from toolchain.features.graph import Frozen
from toolchain.formats.notation import Notation, expand_macros
from toolchain.formats.text import TextFile, checked_encoding
from toolchain.formats.yaml_nodes import YamlNode, read_yaml
from toolchain.grammar.grammar import repeated
from toolchain.grammar.lexicon import CoAnchor, Constraints, Entry, Reading, Side, Target
from toolchain.grammar.module import Include, Module, Settings, TokeniserOptions, build_module
from toolchain.grammar.trees import Schema, find_defect

FORMAT_VERSION = 1
KEYS = (
    *("ltag", "name", "axiom", "start", "tokeniser", "empty-anchors", "include"),
    *("macros", "families", "lemmas", "forms", "inflections"),
)
_ENTRY_KEYS = ("cat", "families", "trees", "filter", "equations", "coanchors", "semantics")
_SHORT_READING = re.compile(r"([^\[]*?)\s*([^\s\[]+)\s*(\[.*)?", re.DOTALL)
_NO_FORM = "-"


def read(file: TextFile) -> Module:
    document = read_yaml(file)
    _check_version(document)
    fields = document.fields(*KEYS)
    reader = _Reader(file, fields)
    return build_module(
        list(reader.schemas()),
        list(reader.entries()),
        [*reader.readings(), *reader.inflections()],
        reader.settings(),
        file.warnings,
    )


def _check_version(document: YamlNode) -> None:
    for key, value in document.pairs("keys such as families, lemmas or include"):
        if key.scalar == "ltag" and value.scalar != str(FORMAT_VERSION):
            raise value.error(
                f"this release reads format version {FORMAT_VERSION}, not {value.scalar!r}; "
                "a later version needs a later ltag-toolchain"
            )


class _Reader:
    def __init__(self, file: TextFile, fields: dict[str, YamlNode]) -> None:
        self._file = file
        self._fields = fields
        self._macros: dict[str, str] = {}
        for name, text in self._section("macros").pairs("macro names to texts"):
            self._macros[name.word("a macro name")] = self._expanded(text, "a text")

    def settings(self) -> Settings:
        get = self._fields.get
        name, axiom, start = get("name"), get("axiom"), get("start")
        tokeniser, empty_anchors = get("tokeniser"), get("empty-anchors")
        return Settings(
            name.word("a name") if name else None,
            axiom.word("a category") if axiom else None,
            axiom.source if axiom else None,
            self._frozen(start) if start else None,
            start.source if start else None,
            _tokeniser(tokeniser) if tokeniser else None,
            empty_anchors.flag() if empty_anchors else None,
            tuple(map(self._include, self._section("include").items())),
        )

    def schemas(self) -> Iterator[Schema]:
        seen: dict[tuple[str, ...], Source] = {}

        def check_new(noun: str, key: YamlNode, *scope: str) -> str:
            name = key.word(f"the name of a {noun}")
            if (name, *scope) in seen:
                self._file.warnings.append(repeated(noun, name, key.source, seen[name, *scope]))
            seen.setdefault((name, *scope), key.source)
            return name

        for key, trees in self._section("families").pairs("families"):
            family = check_new("family", key)
            if not trees.is_map:
                yield self._schema(family, family, trees, key.source)
            for name, tree in trees.pairs("trees") if trees.is_map else ():
                yield self._schema(check_new("tree", name, family), family, tree, name.source)

    def entries(self) -> Iterator[Entry]:
        section = self._section("lemmas")
        for group in section.items() if not section.is_map else ():
            fields = group.fields("lemma", *_ENTRY_KEYS, required=("lemma", "cat"))
            template = self._entry("", fields, group)
            lemmas = fields["lemma"]
            for lemma in lemmas.items() or [lemmas]:
                yield template._replace(lemma=lemma.text("a lemma"), source=lemma.source)
        for key, entries in section.pairs("lemmas") if section.is_map else ():
            lemma_name = key.text("a lemma")
            for item in entries.items() or [entries]:
                if item.is_map:
                    yield self._entry(lemma_name, item.fields(*_ENTRY_KEYS, required=["cat"]), item)
                    continue
                words = self._expanded(item, "a category and families").split()
                if len(words) < 2:
                    raise item.error("expected a category and families, as in `V transitive`")
                yield Entry(lemma_name, words[0], tuple(words[1:]), item.source)

    def readings(self) -> Iterator[Reading]:
        for key, analyses in self._section("forms").pairs("forms"):
            form = key.word("a form")
            for item in analyses.items() or [analyses]:
                if item.is_map:
                    fields = item.fields("lemma", "cat", "features", required=["cat"])
                    lemma = fields.get("lemma", key).word("a lemma")
                    category = fields["cat"].word("a category")
                    features = self._frozen(fields.get("features", YamlNode(item.source, "")))
                elif match := _SHORT_READING.fullmatch(item.word("a lemma and a category")):
                    lemma, category = match[1] or form, match[2]
                    features = self._frozen(YamlNode(item.source, match[3] or ""))
                else:
                    raise item.error("expected a lemma, a category and [features]")
                yield Reading(form, lemma, category, features, item.source)

    def inflections(self) -> Iterator[Reading]:
        for table in self._section("inflections").items():
            fields = table.fields("cat", "columns", "rows", required=("cat", "columns", "rows"))
            category = fields["cat"].word("a category")
            columns = [
                [self._frozen(features) for features in column.items() or [column]]
                for column in fields["columns"].items()
            ]
            for row in fields["rows"].items():
                cells = row.words("a form")
                if not cells or len(cells) != len(columns):
                    raise row.error(
                        f"expected {len(columns)} forms, one a column: {len(cells)} here"
                    )
                lemma = cells[0].split("|")[0]
                for cell, column in zip(cells, columns, strict=True):
                    for form in cell.split("|") if cell != _NO_FORM else ():
                        for features in column:
                            yield Reading(form, lemma, category, features, row.source)

    def _schema(self, name: str, family: str, node: YamlNode, source: Source) -> Schema:
        fields = {"tree": node}
        if node.is_map:
            fields = node.fields("tree", "interface", "semantics", required=["tree"])
        notation = Notation()
        nodes = notation.tree(self._expanded(fields["tree"], "a tree"), fields["tree"].source)
        nothing = YamlNode(source, "")
        interface = self._features(notation, fields.get("interface", nothing))
        semantics = fields.get("semantics", nothing)
        literals = notation.literals(self._expanded(semantics, "literals"), semantics.source)
        cells = tuple(notation.graph.cells)
        defect = find_defect(nodes, cells)
        return Schema(name, family, nodes, cells, interface, source, defect, literals=literals)

    def _entry(self, lemma: str, fields: dict[str, YamlNode], node: YamlNode) -> Entry:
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
        notation = Notation()
        frozen = notation.graph.freeze([self._features(notation, text) for _, text in placed])
        coanchors = tuple(
            _coanchor(key.word("a node"), words)
            for key, words in fields.get("coanchors", nothing).pairs("nodes to words")
        )
        constraints = Constraints(tuple(target for target, _ in placed), frozen)
        category = fields["cat"].word("a category")
        return Entry(lemma, category, families, node.source, trees, constraints, coanchors)

    def _include(self, node: YamlNode) -> Include:
        fields = {"file": node}
        if node.is_map:
            fields = node.fields("file", "encoding", "xtag", required=["file"])
        folder = Path(self._file.name).parent
        encoding, gram = fields.get("encoding"), fields.get("xtag")
        return Include(
            str(folder / Path(fields["file"].word("a file")).expanduser()),
            node.source,
            checked_encoding(encoding.word("an encoding"), encoding.source) if encoding else None,
            xtag=str(folder / gram.word("a .gram file")) if gram else None,
        )

    def _section(self, name: str) -> YamlNode:
        return self._fields.get(name, YamlNode(self._file.at(0), ""))

    def _expanded(self, node: YamlNode, what: str) -> str:
        return expand_macros(node.text(what), self._macros, node.source)

    def _features(self, notation: Notation, node: YamlNode) -> int:
        return notation.features(self._expanded(node, "features such as num=sg"), node.source)

    def _frozen(self, node: YamlNode) -> Frozen:
        notation = Notation()
        return notation.graph.freeze([self._features(notation, node)])


def _coanchor(node: str, words: YamlNode) -> CoAnchor:
    if not words.is_map:
        return CoAnchor(node, tuple(word.text("a word") for word in words.items() or [words]))
    fields = words.fields("lemma", "cat", required=("lemma", "cat"))
    lemmas = tuple(lemma.word("a lemma") for lemma in fields["lemma"].items() or [fields["lemma"]])
    return CoAnchor(node, lemmas, fields["cat"].word("a category"), inflects=True)


def _tokeniser(node: YamlNode) -> TokeniserOptions:
    fields = node.fields(*TokeniserOptions._fields)
    default = TokeniserOptions()

    def choice(name: str, *options: str) -> str:
        return fields[name].choice(*options) if name in fields else str(getattr(default, name))

    contractions = fields.get("contractions", YamlNode(node.source, "")).pairs("contractions")
    for _, parts in contractions:
        if not parts.words("a form"):
            raise parts.error("expected the forms that the contraction stands for")
    return TokeniserOptions(
        choice("language", "any", "en", "fr", "none"),
        fields["split"].flag() if "split" in fields else default.split,
        choice("lowercase", "first", "unknown", "all", "none"),
        choice("punctuation", "keep", "skip"),
        tuple((key.word("a form"), tuple(parts.words("a form"))) for key, parts in contractions),
    )
