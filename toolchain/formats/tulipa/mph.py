"""Reads `.mph` morphologies: a form, a lemma and `[pos=v; mode=ind|imp]` on each line.

GenI and Jeni spell the features `[cat:v mode:ind]`, and Jeni puts the lemma first.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from toolchain.errors import FormatError
from toolchain.features.graph import Frozen, atoms_of
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.formats.tulipa.values import features
from toolchain.grammar.lexicon import Reading
from toolchain.grammar.module import Module, build_module
from toolchain.reasons import Cause

_LINE = re.compile(r"([^\[]*)\[(.*?)(?:\]([^\]]*))?")
_COLON_PAIR = re.compile(r"\b(pos|cat)\s*:")
_QUOTED_PAIR = re.compile(r'\s*"([^"]+)"\s+"?([^"]+?)"?\s*')
_CATEGORY_FEATURES = ("pos", "cat")


def read(file: TextFile) -> Module:
    lines = [(number, line) for number, line in file.lines() if not line.startswith("%")]
    if lines and "]" not in lines[-1][1]:
        raise file.error("the file is truncated: its last line has no closing ]", lines[-1][0])
    readings = list(_readings(file, lines))
    if lines and not readings:
        raise FormatError(file.warnings[-1].message, file.warnings[-1].source)
    if 2 * sum(bool(_COLON_PAIR.search(line)) and "=" not in line for _, line in lines) > len(
        lines
    ):
        readings = _in_order(file, readings)
    return build_module(readings=readings, warnings=file.warnings)


def _in_order(file: TextFile, readings: list[Reading]) -> list[Reading]:
    """A lemma has several forms, so the column with fewer words in it is the lemmas'."""
    swap = len({each.form for each in readings}) <= len({each.lemma for each in readings})
    order = "Jeni's: a lemma, then a form" if swap else "GenI's: a form, then a lemma"
    file.warn(f"features are spelled cat:v, so lines are read as {order}", 0, Cause.UNSUPPORTED)
    return [r._replace(form=r.lemma, lemma=r.form) for r in readings] if swap else readings


def _readings(file: TextFile, lines: list[tuple[int, str]]) -> Iterator[Reading]:
    """Published morphologies have typing slips, so a bad line costs only that line."""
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
            if text not in parsed or "{" in text or "}" in text:
                parsed[text] = _features(text, file, number)
        except FormatError as error:
            file.warn(f"line left out: {error.message}", number)
            continue
        categories, frozen = parsed[text]
        if not categories:
            file.warn("line left out: it has no pos or cat feature", number)
        for category in categories:
            yield Reading(words[0], words[1], category, frozen, file.at(number))


def _form_and_lemma(text: str) -> list[str]:
    """Tabs, or runs of spaces, separate fields that themselves contain spaces."""
    if quoted := _QUOTED_PAIR.fullmatch(text):
        return [*quoted.groups()]
    words = text.split()
    return words if len(words) <= 2 else re.split(r"\s*\t\s*|\s{2,}", text.strip())


def _features(text: str, file: TextFile, line: int) -> tuple[list[str], Frozen]:
    notation = Notation()
    graph = notation.graph
    text = text if "=" in text else text.replace(":", "=")
    structure = graph.value(features(notation, text, file, line))
    assert isinstance(structure, dict)
    if any(isinstance(graph.value(structure[s]), dict) for s in ("top", "bot") if s in structure):
        file.warn("a form's features all go to the anchor's bottom, so drop top or bot", line)
    name = next((name for name in _CATEGORY_FEATURES if name in structure), None)
    categories = atoms_of(graph.cells, structure[name]) if name else None
    rest = {feature: cell for feature, cell in structure.items() if feature != name}
    return sorted(categories or ()), graph.freeze([graph.add(rest)])
