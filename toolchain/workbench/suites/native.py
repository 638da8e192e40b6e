"""YAML suites, which can say how many derivations a sentence has."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.errors import LtagError
from toolchain.formats.files.text import TextFile
from toolchain.formats.files.yaml_nodes import YamlNode, read_yaml
from toolchain.ranking.constraints import Constraints, Decision, read_decision
from toolchain.workbench.suites.items import Item, expected_count
from toolchain.workbench.suites.notation import judged, single_spaced

VERSION_KEY, VERSION = "ltag-suite", 2  # version 1 has no decisions
_KEYS = ("sentence", "derivations", "phenomenon", "axiom", "category", "id", "decisions")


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
        yield _item(file, node, str(count), phenomena)


def _check_version(document: YamlNode) -> None:
    for key, value in document.pairs("items"):
        if key.scalar == VERSION_KEY and value.scalar not in ("1", str(VERSION)):
            raise value.error(f"this release reads suite versions 1 and 2, not {value.scalar!r}")


def _item(file: TextFile, node: YamlNode, rank: str, phenomena: list[str]) -> Item:
    fields = node.fields(*_KEYS, required=["sentence"]) if node.is_map else {"sentence": node}

    def word(key: str) -> str:
        return single_spaced(fields[key].word(f"the {key}")) if key in fields else ""

    sentence, grammatical, brackets = judged(word("sentence"), file, node.source)
    counted = fields.get("derivations", node)
    own, decisions = (fields[k].items() if k in fields else [] for k in ("phenomenon", "decisions"))
    return Item(
        word("id") or rank,
        sentence,
        *expected_count(word("derivations"), grammatical, counted.source),
        tuple(dict.fromkeys([*phenomena, *(each.word("a phenomenon") for each in own)])),
        word("category"),
        word("axiom"),
        node.source,
        constraints=Constraints(brackets, tuple(map(_decision, decisions))),
    )


def _decision(node: YamlNode) -> Decision:
    text = node.word("a decision")
    try:
        return read_decision(text)
    except LtagError as error:
        raise node.error(error.message) from None
