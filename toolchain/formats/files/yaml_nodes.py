"""YAML as strings, lists and maps that know their lines.

Every scalar stays a string, so `no`, `on` and `null` are words, and no tag builds an object.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

import yaml

from toolchain.errors import FormatError, Source, caret, did_you_mean
from toolchain.formats.files.text import TextFile

MAX_DEPTH = 100
MAX_ALIASED_NODES = 1_000_000
_TOO_DEEP = f"the YAML nests more than {MAX_DEPTH} deep"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(slots=True)
class YamlNode:
    source: Source
    scalar: str | None = None
    is_map: bool = False
    children: list[YamlNode] = field(default_factory=list)  # a map's keys and values alternate
    size: int = 1

    def error(self, message: str) -> FormatError:
        return FormatError(message, self.source)

    def text(self, what: str) -> str:
        if self.scalar is None:
            found = "a map" if self.is_map else "a list (put a text that starts with [ in quotes)"
            raise self.error(f"expected {what}, found {found}")
        return self.scalar

    def word(self, what: str) -> str:
        if not (text := self.text(what).strip()):
            raise self.error(f"expected {what}, found nothing")
        return text

    def choice(self, *options: str) -> str:
        expected = " or ".join(options)
        if (text := self.text(expected)) not in options:
            raise self.error(f"expected {expected}, found {text!r}")
        return text

    def flag(self) -> bool:
        return self.choice("true", "false") == "true"

    def items(self) -> list[YamlNode]:
        """A list's items. Anything else stands for a list of one, and nothing for an empty one."""
        if self.scalar is None and not self.is_map:
            return self.children
        return [] if self.scalar == "" else [self]

    def words(self, what: str) -> list[str]:
        """A list of texts, or one text of words separated by spaces."""
        if self.scalar is not None:
            return self.scalar.split()
        return [item.text(what) for item in self.items()]

    def pairs(self, what: str) -> list[tuple[YamlNode, YamlNode]]:
        if not self.is_map and self.scalar != "":
            raise self.error(f"expected a map of {what}")
        return list(zip(self.children[::2], self.children[1::2], strict=True))

    def fields(self, *allowed: str, required: Sequence[str] = ()) -> dict[str, YamlNode]:
        found: dict[str, YamlNode] = {}
        for key, value in self.pairs(", ".join(allowed)):
            name = key.text("a key")
            if name not in allowed:
                hint = did_you_mean(name, allowed) or f"; expected {', '.join(allowed)}"
                raise key.error(f"unknown key {name!r}{hint}")
            if name in found:
                raise key.error(f"the key {name!r} is given twice")
            found[name] = value
        for name in required:
            if name not in found:
                raise self.error(f"the key {name!r} is missing")
        return found


def read_yaml(file: TextFile) -> YamlNode:
    text = file.read()
    try:
        documents = _compose(file, text)
    except yaml.MarkedYAMLError as error:
        lines = text.rstrip().split("\n")
        mark = error.problem_mark
        if mark is None or mark.line >= len(lines):
            mark = error.context_mark or mark
        number = min(mark.line, len(lines) - 1) if mark else 0
        excerpt = caret(lines[number], mark.column) if mark else ""
        cause = " ".join(filter(None, (error.problem, error.context)))
        if "nesting depth" in cause:
            raise file.error(_TOO_DEEP, number + 1) from None
        raise file.error(f"bad YAML: {cause}", number + 1, excerpt) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, text.find(chr(max(error.character, 0)))) + 1
        raise file.error(f"bad YAML: {error.reason}", line) from None
    if len(documents) != 1:
        raise file.error(f"expected one YAML document, found {len(documents)}")
    return documents[0]


def _compose(file: TextFile, text: str) -> list[YamlNode]:
    stack: list[tuple[YamlNode, str | None]] = [(YamlNode(file.at(0)), None)]
    anchors: dict[str | None, YamlNode] = {}
    aliased = 0
    for event in yaml.parse(text, Loader=_LOADER):
        source = file.at(event.start_mark.line + 1 if event.start_mark else 0)
        if isinstance(event, yaml.CollectionStartEvent):
            if len(stack) > MAX_DEPTH:
                raise FormatError(_TOO_DEEP, source)
            is_map = isinstance(event, yaml.MappingStartEvent)
            stack.append((YamlNode(source, is_map=is_map), event.anchor))
            continue
        if isinstance(event, yaml.CollectionEndEvent):
            node, anchor = stack.pop()
        elif isinstance(event, yaml.ScalarEvent):
            # A block's text starts on the line after its | or >.
            source = file.at(source.line + (event.style in ("|", ">")))
            node, anchor = YamlNode(source, event.value), event.anchor
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in anchors:
                raise FormatError(f"unknown alias *{event.anchor}; put a word in quotes", source)
            node, anchor = anchors[event.anchor], None
            if (aliased := aliased + node.size) > MAX_ALIASED_NODES:
                raise FormatError(f"aliases repeat over {MAX_ALIASED_NODES:,} items", source)
        else:
            continue
        anchors[anchor] = node
        stack[-1][0].children.append(node)
        stack[-1][0].size += node.size
    return stack[0][0].children
