"""Edits a YAML suite at the places that the YAML parser reports, so nothing else is rewritten."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from typing import Any

import yaml

from toolchain.errors import LtagError
from toolchain.formats.files.text import normalise
from toolchain.ranking.constraints import Decision, read_decision
from toolchain.workbench.suites import Item
from toolchain.workbench.suites.native import VERSION, VERSION_KEY
from toolchain.workbench.suites.saving.document import Document

_Node = Any  # PyYAML's, with the marks of its start and its end
_UNFILED = "other"


class YamlEditor:
    """Each method notes its edits, as a start, an end and a text, and then applies them all."""

    def __init__(self, document: Document) -> None:
        self._newline = document.newline
        self._text = "".join(document.lines())
        if all(line.strip()[:1] in "#" for line in document.lines()):
            self._text += f"{VERSION_KEY}: 1{self._newline}items:{self._newline}"
        try:
            self._root: _Node = yaml.compose(self._text, yaml.BaseLoader)
        except yaml.YAMLError:
            raise LtagError("this YAML cannot be edited in place", document.file.at(0)) from None
        self._items: _Node = _value(self._root, "items") or self._root
        self._edits: list[tuple[int, int, str]] = []

    def with_item(self, items: Sequence[Item], new: Item, mark: str, sentence: str) -> str:
        text, [phenomenon, *_] = _scalar(mark + sentence), (*new.phenomena, "")
        if not isinstance(self._items, yaml.MappingNode):
            filed = f"{{sentence: {text}, phenomenon: {_scalar(phenomenon)}}}"
            self._extend(self._items, [filed if phenomenon else text])
        elif group := _value(self._items, phenomenon or _UNFILED):
            self._extend(group, [text])
        else:
            self._add_list(self._items, _scalar(phenomenon or _UNFILED), [text])
        return self._applied()

    def with_decisions(self, items: Sequence[Item], rank: int, wanted: Sequence[Decision]) -> str:
        mapped = isinstance(self._items, yaml.MappingNode)
        groups = [group for _, group in self._items.value] if mapped else [self._items]
        group, node = [(group, node) for group in groups for node in _members(group)][rank]
        texts = [_scalar(str(each)) for each in wanted]
        start, end = node.start_mark.index, _end(node)
        if isinstance(node, yaml.MappingNode):
            if listed := _value(node, "decisions"):
                self._replace_decisions(listed, wanted)
            else:
                self._add_list(node, "decisions", texts)
        elif group is node or group.flow_style or node.start_mark.line != node.end_mark.line:
            pairs = f"sentence: {_scalar(node.value.strip())}, decisions: [{', '.join(texts)}]"
            self._edits.append((start, end, f"{{{pairs}}}"))
        else:
            self._edits.append((start, start, "sentence: "))
            self._add_lines(end, node.start_mark.column, _block("decisions", texts))
        if version := _value(self._root, VERSION_KEY):
            self._edits.append((version.start_mark.index, _end(version), str(VERSION)))
        return self._applied()

    def _replace_decisions(self, listed: _Node, wanted: Sequence[Decision]) -> None:
        present = {node: read_decision(normalise(node.value)) for node in _members(listed)}
        if not isinstance(listed, yaml.SequenceNode) or listed.flow_style:
            start, end = listed.start_mark.index, _end(listed)
            inline = ", ".join(_scalar(str(each)) for each in wanted)
            self._edits.append((start, end, f"{' ' * (start == end)}[{inline}]"))
            # The comments within a list that spans lines go below it.
            inside = re.sub(r"""(?s)"(\\.|[^"\\])*"|(?<!\w)'[^']*'""", "", self._text[start:end])
            self._add_lines(end, listed.start_mark.column, re.findall(r"\s(#[^\r\n]*)", inside))
            return
        for node in (node for node, decision in present.items() if decision not in wanted):
            dash, end = self._text.rindex("-", 0, node.start_mark.index), self._line_end(_end(node))
            if remark := self._text[_end(node) : end].lstrip():
                self._edits.append((dash, end, remark))
            else:
                self._edits.append((len(self._text[:dash].rstrip(" ")), end, ""))
        self._extend(listed, [_scalar(str(d)) for d in wanted if d not in present.values()])

    def _extend(self, listed: _Node, texts: Sequence[str]) -> None:
        start, end = listed.start_mark.index, _end(listed)
        if isinstance(listed, yaml.SequenceNode) and listed.flow_style:
            self._add_inline(listed, ", ".join(texts))
        elif isinstance(listed, yaml.SequenceNode):
            dash = self._text.rindex("-", 0, listed.value[0].start_mark.index)
            self._add_lines(end, self._column(dash), [f"- {each}" for each in texts])
        elif start == end:
            line = self._text[start - self._column(start) : start]
            self._add_lines(end, len(line) - len(line.lstrip()) + 2, [f"- {t}" for t in texts])
        else:
            self._edits.append((start, end, f"[{', '.join((_scalar(listed.value), *texts))}]"))

    def _add_list(self, mapping: _Node, key: str, texts: Sequence[str]) -> None:
        if mapping.flow_style:
            self._add_inline(mapping, f"{key}: [{', '.join(texts)}]")
        else:
            self._add_lines(_end(mapping), mapping.start_mark.column, _block(key, texts))

    def _add_inline(self, node: _Node, text: str) -> None:
        last = _last(node)
        place = _end(last) if last else _end(node) - 1
        self._edits.append((place, place, f", {text}" if last else text))

    def _add_lines(self, after: int, column: int, lines: Sequence[str]) -> None:
        place = self._line_end(after)
        self._edits.append((place, place, "".join(" " * column + e + self._newline for e in lines)))

    def _column(self, index: int) -> int:
        return index - 1 - max(self._text.rfind(end, 0, index) for end in "\r\n")

    def _line_end(self, index: int) -> int:
        """Just after the end of the line that has the character before `index`."""
        found = re.compile(r"\r\n?|\n").search(self._text, index - 1)
        return found.end() if found else len(self._text)

    def _applied(self) -> str:
        text, edits = self._text, sorted(self._edits, key=lambda edit: edit[:2], reverse=True)
        self._edits = []
        for start, end, new in edits:
            text = text[:start] + new + text[end:]
        return text


def _value(mapping: _Node, key: str) -> _Node:
    pairs = mapping.value if isinstance(mapping, yaml.MappingNode) else ()
    return next((value for name, value in pairs if name.value == key), None)


def _members(node: _Node) -> list[_Node]:
    return list(node.value) if isinstance(node, yaml.SequenceNode) else [node] * (node.value != "")


def _last(node: _Node) -> _Node:
    return node.value and (node.value[-1][1] if node.id == "mapping" else node.value[-1])


def _end(node: _Node) -> int:
    """A block's own mark lies after the comments that follow it."""
    if isinstance(node, yaml.CollectionNode) and not node.flow_style:
        return _end(_last(node))
    return int(node.end_mark.index)


def _block(key: str, texts: Sequence[str]) -> list[str]:
    return [f"{key}:", *(f"  - {each}" for each in texts)]


def _scalar(text: str) -> str:
    plain = re.fullmatch(r"\w[\w .'’=>~-]*(?<! )", text)
    return text if plain else json.dumps(text, ensure_ascii=False)
