"""Reads `.mph` morphologies: a form, a lemma and `[pos=v; mode=ind|imp]` on each line."""

from __future__ import annotations

import re
from collections.abc import Iterator

from toolchain.errors import FormatError, Source
from toolchain.features.graph import Frozen, atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.grammar.lexicon import Reading
from toolchain.grammar.module import Module, build_module

_LINE = re.compile(r"([^\[]*)\[(.*?)(?:\]([^\]]*))?")
_CATEGORY_FEATURES = ("pos", "cat")


def read(file: TextFile) -> Module:
    return build_module(readings=list(_readings(file)), warnings=file.warnings)


def _readings(file: TextFile) -> Iterator[Reading]:
    """Published morphologies have typing slips, so a bad line costs only that line."""
    lines = [(number, line) for number, line in file.lines() if not line.startswith("%")]
    if lines and "]" not in lines[-1][1]:
        raise file.error("the file is truncated: its last line has no closing ]", lines[-1][0])
    parsed: dict[str, tuple[list[str], Frozen]] = {}
    for number, line in lines:
        match = _LINE.fullmatch(line)
        words = _form_and_lemma(match[1]) if match else []
        if not match or len(words) != 2:
            file.warn("line left out: expected a form, a lemma and [features]", number)
            continue
        text, rest = match[2], match[3]
        if rest is None:
            file.warn("the closing ] is missing", number)
        elif rest.strip() and not rest.lstrip().startswith("%"):
            file.warn(f"{rest.strip()!r} after the closing ] is ignored", number)
        try:
            if text not in parsed:
                parsed[text] = _features(text, file.at(number))
        except FormatError as error:
            file.warn(f"line left out: {error.message}", number)
            continue
        categories, features = parsed[text]
        if not categories:
            file.warn("line left out: it has no pos or cat feature", number)
        for category in categories:
            yield Reading(words[0], words[1], category, features, file.at(number))


def _form_and_lemma(text: str) -> list[str]:
    """Tabs, or runs of spaces, separate fields that themselves contain spaces."""
    words = text.split()
    return words if len(words) <= 2 else re.split(r"\s*\t\s*|\s{2,}", text.strip())


def _features(text: str, source: Source) -> tuple[list[str], Frozen]:
    notation = Notation()
    graph = notation.graph
    structure = graph.value(notation.features(text, source))
    assert isinstance(structure, dict)
    name = next((name for name in _CATEGORY_FEATURES if name in structure), None)
    categories = atoms_of(graph.cells, structure[name]) if name else None
    rest = {feature: cell for feature, cell in structure.items() if feature != name}
    return sorted(categories or ()), graph.freeze([graph.add(rest)])
