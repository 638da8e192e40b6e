"""Reads the settings of our YAML format: axiom, includes, tokeniser options and guesses."""

from __future__ import annotations

from toolchain.formats.base import Role
from toolchain.formats.files.text import checked_encoding
from toolchain.formats.files.yaml_nodes import YamlNode
from toolchain.formats.native.amendments import amendment
from toolchain.formats.native.document import Document
from toolchain.formats.native.lexicon import reading
from toolchain.grammar.settings import (
    BARE_LEAVES,
    Guess,
    Include,
    Layer,
    Settings,
    Shape,
    TagMapping,
    TokeniserOptions,
)

_MAPPING_KEYS = ("categories", "tags", "spelling")


def settings(document: Document) -> Settings:
    get = document.fields.get
    name, axiom, start = get("name"), get("axiom"), get("start")
    tokeniser, empty_anchors, mlex = get("tokeniser"), get("empty-anchors"), get("mlex")
    leaves, weights, antecedents = get("bare-leaves"), get("weights"), get("empty-antecedents")
    includes = [_include(document, item) for item in document.section("include").items()]
    for role in Role.FRAMES, Role.TYPES:
        # A map under these keys is the frames or the hierarchy itself.
        files = (item for item in document.section(role).items() if item.scalar is not None)
        includes += [_include(document, item)._replace(role=role.value) for item in files]
    return Settings(
        name.word("a name") if name else None,
        axiom.word("a category") if axiom else None,
        axiom.source if axiom else None,
        document.frozen(start) if start else None,
        start.source if start else None,
        _tokeniser(tokeniser) if tokeniser else None,
        empty_anchors.flag() if empty_anchors else None,
        _mapping(document, mlex.fields(*_MAPPING_KEYS)) if mlex else None,
        tuple(amendment(document, item) for item in document.section("amendments").items()),
        tuple(includes),
        tuple(_guess(document, item) for item in document.section("guesses").items()),
        leaves.choice(*BARE_LEAVES) if leaves else None,
        str(document.path(weights, "a file of weights").absolute()) if weights else None,
        antecedents.flag() if antecedents else None,
    )


def _include(document: Document, node: YamlNode) -> Include:
    fields = {"file": node}
    if node.is_map:
        fields = node.fields("file", "bundled", "layer", "encoding", "xtag", *_MAPPING_KEYS)
    if ("file" in fields) == ("bundled" in fields):
        raise node.error("expected either `file`, or `bundled` with the name of a grammar")
    bundled, encoding, gram = fields.get("bundled"), fields.get("encoding"), fields.get("xtag")
    return Include(
        bundled.word("a name") if bundled else str(document.path(fields["file"], "a file")),
        node.source,
        checked_encoding(encoding.word("an encoding"), encoding.source) if encoding else None,
        xtag=str(document.path(gram, "a .gram file")) if gram else None,
        layer=Layer(fields["layer"].choice(*Layer)) if "layer" in fields else Layer.ADD,
        bundled=bundled is not None,
        mapping=_mapping(document, fields) if fields.keys() & _MAPPING_KEYS else None,
    )


def _mapping(document: Document, fields: dict[str, YamlNode]) -> TagMapping:
    def checked(features: YamlNode) -> str:
        document.frozen(features)
        return document.expanded(features, "features")

    nothing = YamlNode(document.file.at(0), "")
    categories = []
    for key, targets in fields.get("categories", nothing).pairs("its categories to the grammar's"):
        for target in targets.items() or [targets]:
            ours, bracket, rest = target.word("a category and [features]").partition("[")
            if len(ours.split()) != 1:
                raise target.error("expected one category, and [features] if any")
            features = checked(YamlNode(target.source, bracket + rest))
            categories.append((key.word("a category"), ours.strip(), features))
    tags = fields.get("tags", nothing).pairs("tags to features")
    spelling = tuple(
        (category, pattern.word("a pattern"), checked(features))
        for key, rules in fields.get("spelling", nothing).pairs("its categories to patterns")
        for category in key.words("a category")
        for pattern, features in rules.pairs("patterns such as *t to features")
    )
    mapped = tuple((tag.word("a tag"), checked(features)) for tag, features in tags)
    return TagMapping(tuple(categories), mapped, spelling)


def _guess(document: Document, node: YamlNode) -> Guess:
    fields = node.fields("shape", "ending", "like", "as")
    nothing = YamlNode(node.source, "")
    like = tuple(form.word("a form") for form in fields.get("like", nothing).items())
    readings = tuple(reading(document, "", item) for item in fields.get("as", nothing).items())
    shape = Shape(fields["shape"].choice(*Shape)) if "shape" in fields else Shape.WORD
    if shape is Shape.LEMMA and (like or readings):
        raise node.error("a guess of the shape lemma takes its categories from the lemma's entries")
    if shape is not Shape.LEMMA and not like and not readings:
        raise node.error("a guess needs `like` with a known form, or `as` with a category")
    endings = tuple(fields.get("ending", nothing).words("an ending"))
    return Guess(shape, endings, like, readings, node.source)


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
