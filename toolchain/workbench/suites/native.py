"""YAML suites, which can say how many derivations a sentence has."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.formats.files.text import TextFile
from toolchain.formats.files.yaml_nodes import YamlNode, read_yaml
from toolchain.workbench.suites.items import Item, judged, single_spaced

VERSION_KEY, VERSION = "ltag-suite", 1
_KEYS = ("sentence", "derivations", "phenomenon", "axiom", "category", "id")
_MAX_DIGITS = 1000


def read(file: TextFile) -> Iterator[Item]:
    items = document = read_yaml(file)
    if document.scalar is not None:
        raise document.error("expected `items:` and a list of sentences")
    if document.is_map:
        _check_version(document)
        items = document.fields(VERSION_KEY, "items", required=["items"])["items"]
    groups: list[tuple[list[str], YamlNode]] = [([], items)]
    if items.is_map:
        groups = [([key.word("a phenomenon")], group) for key, group in items.pairs("phenomena")]
        if ["sentence"] in (names for names, _ in groups):
            raise items.error("expected a list of items; put `- ` before each")
    listed = ((names, node) for names, group in groups for node in group.items())
    for count, (phenomena, node) in enumerate(listed, 1):
        yield _item(node, str(count), phenomena)


def _check_version(document: YamlNode) -> None:
    for key, value in document.pairs("items"):
        if key.scalar == VERSION_KEY and value.scalar != str(VERSION):
            raise value.error(f"this release reads suite version {VERSION}, not {value.scalar!r}")


def _item(node: YamlNode, rank: str, phenomena: list[str]) -> Item:
    fields = node.fields(*_KEYS, required=["sentence"]) if node.is_map else {"sentence": node}

    def word(key: str) -> str:
        return single_spaced(fields[key].word(f"the {key}")) if key in fields else ""

    sentence, grammatical = judged(word("sentence"), node.source)
    derivations = None
    if count := word("derivations"):
        if not (count.isascii() and count.isdigit() and len(count) < _MAX_DIGITS):
            raise fields["derivations"].error(f"expected a whole number, found {count[:30]!r}")
        if (derivations := int(count)) and not grammatical:
            raise node.error(f"the sentence has a * or a ?, but expects {count} derivations")
    own = fields["phenomenon"].items() if "phenomenon" in fields else []
    return Item(
        word("id") or rank,
        sentence,
        grammatical and derivations != 0,
        derivations or None,
        tuple(dict.fromkeys([*phenomena, *(each.word("a phenomenon") for each in own)])),
        word("category"),
        word("axiom"),
        node.source,
    )
