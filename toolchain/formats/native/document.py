"""A file in our YAML format: its sections, and the macros that its texts may use."""

from __future__ import annotations

import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Frozen
from toolchain.formats.files.sources import Sources
from toolchain.formats.files.text import TextFile, expanded
from toolchain.formats.files.yaml_nodes import YamlNode, read_yaml
from toolchain.formats.native.notation.reader import Notation, expand_macros, macros_in

_Value = TypeVar("_Value")
FORMAT_VERSION = 1
_QUOTED = re.compile(r'"(?:[^"\\]|\\.)*"')
# Other notations' sets and negations, which ours would take for atoms.
_STRAY = re.compile(r"[{}]|=\s*[!~¬](?=\w)")
KEYS = (
    *("ltag", "name", "axiom", "start", "tokeniser", "empty-anchors", "include", "guesses"),
    *("mlex", "amendments", "macros", "families", "lemmas", "forms", "inflections"),
    *("descriptions", "formulas", "empty-antecedents", "frames", "types", "bare-leaves", "weights"),
)


class Document:
    def __init__(self, file: TextFile, sources: Sources) -> None:
        self.file = file
        self.fields = _fields(file)
        self._macros: dict[str, str] = {}
        pairs = [
            pair
            for item in self.section("macros").items()
            for group in ([item] if item.is_map else self._borrowed_macros(item, sources))
            for pair in group.pairs("macro names to texts")
        ]
        self._places = {name.word("a macro name"): name.source for name, _ in pairs}
        for name, text in pairs:
            for used in macros_in(text.text("a text")):
                if used in self._places and used not in self._macros:
                    raise text.error(
                        f"${used} is used before it is defined, at {self._places[used]}"
                    )
            self._macros[name.word("a macro name")] = self.expanded(text, "a text")

    def section(self, name: str) -> YamlNode:
        return self.fields.get(name, YamlNode(self.file.at(0), ""))

    def path(self, node: YamlNode, what: str) -> Path:
        name = node.word(what)
        if "\0" in name:
            raise node.error(f"expected {what}, found {name!r}")
        return Path(self.file.name).parent / expanded(name)

    def expanded(self, node: YamlNode, what: str) -> str:
        return expand_macros(node.text(what), self._macros, node.source)

    def features(self, notation: Notation, node: YamlNode) -> int:
        return self.parsed(notation.features, node, "features such as num=sg")

    def parsed(self, parse: Callable[[str, Source], _Value], node: YamlNode, what: str) -> _Value:
        """An error in a text names its macros, since the fault may be in one of them."""
        text = self.expanded(node, what)
        if stray := _STRAY.search(_QUOTED.sub("", text)):
            message = f"{stray[0].strip('= ')!r} is read as part of a value; write a choice as a|b"
            self.file.warn(f"{message}, and quote the value if it is meant", node.source.line)
        try:
            return parse(text, node.source)
        except FormatError as error:
            places = ", ".join(
                f"${name} ({self._places[name]})" for name in macros_in(node.text(what))
            )
            message = f"{error.message}; the text uses {places}" if places else error.message
            raise FormatError(message, error.source, error.excerpt) from None

    def frozen(self, node: YamlNode) -> Frozen:
        notation = Notation()
        return notation.graph.freeze([self.features(notation, node)])

    def _borrowed_macros(self, node: YamlNode, sources: Sources) -> list[YamlNode]:
        """The macros that another file defines itself."""
        path = self.path(node, "macros, or a file that has them")
        if not sources.exists(path):
            raise node.error(f"the file of macros {path} is missing")
        section = _fields(sources.open(path.resolve())).get("macros")
        if section is None:
            raise node.error(f"{path.name} has no `macros`")
        return [item for item in section.items() if item.is_map]


def _fields(file: TextFile) -> dict[str, YamlNode]:
    document = read_yaml(file)
    for key, value in document.pairs("keys such as families, lemmas or include"):
        if key.scalar == "ltag" and value.scalar != str(FORMAT_VERSION):
            raise value.error(
                f"this release reads format version {FORMAT_VERSION}, not {value.scalar!r}; "
                "a later version needs a later ltag-toolchain"
            )
    return document.fields(*KEYS)
