"""Reads the macros of flat semantics that a `.lex` entry's `*SEM` calls.

binaryRel[rel=?R]
    semantics:[?L:?R(?E,?X,?Y) ?L:past(?E)]
    interface:[arg0=?E,arg1=?X,arg2=?Y]
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from toolchain.errors import Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.native.notation.reader import Notation
from toolchain.formats.tulipa.values import features
from toolchain.grammar.module import Module, build_module
from toolchain.reasons import Cause
from toolchain.semantics.descriptions import SemanticClass

_PARTS = ("semantics", "interface")
_HEAD = re.compile(r"\s*([^\s\[\]:]+)\s*(:?)\s*\[")
_BRACKET = re.compile(r"[\[\]]")
_CONSTANT = re.compile(r"(?<![\w?])!(?=\w)")

# The text between the brackets of a macro's parameters and of each part, and its line.
_Macro = dict[str, tuple[str, int]]


def read(file: TextFile) -> Module:
    text = re.sub(r"%.*", "", file.read()).rstrip()
    if constant := _CONSTANT.search(text):
        message = "a name after ! is read as a variable: two such may unify, as constants cannot"
        file.warn(message, 1 + text.count("\n", 0, constant.start()), Cause.UNSUPPORTED)
    classes = [_class(file, *each) for each in _macros(file, _CONSTANT.sub("?_", text))]
    return build_module(classes=classes, warnings=file.warnings)


def _macros(file: TextFile, text: str) -> Iterator[tuple[str, _Macro]]:
    found: list[tuple[str, _Macro]] = []
    at, line = 0, 1
    while at < len(text):
        head = _HEAD.match(text, at)
        start = head.end() if head else len(text) - len(text[at:].lstrip())
        line += text.count("\n", at, start)
        if not head or (head[2] and (head[1] not in _PARTS or not found)):
            raise file.error("expected `name[parameters]`, `semantics:[]` or `interface:[]`", line)
        end = _closing(text, start)
        if end is None:
            raise file.error("this [ is never closed", line)
        if not head[2]:
            found.append((head[1], {}))
        part = head[1] if head[2] else "parameters"
        if part in found[-1][1]:
            raise file.error(f"the macro {found[-1][0]} has `{part}` twice", line)
        found[-1][1][part] = text[start:end], line
        at, line = end + 1, line + text.count("\n", start, end)
    return iter(found)


def _closing(text: str, start: int) -> int | None:
    depth = 1
    for bracket in _BRACKET.finditer(text, start):
        depth += 1 if bracket[0] == "[" else -1
        if not depth:
            return bracket.start()
    return None


def _class(file: TextFile, name: str, macro: _Macro) -> SemanticClass:
    notation, line = Notation(), macro["parameters"][1]
    parameters, interface = (
        features(notation, text, file, number)
        for text, number in (macro["parameters"], macro.get("interface", ("", line)))
    )
    text, number = macro.get("semantics", ("", line))
    literals = notation.literals(text, file.at(number))
    cells, source = tuple(notation.graph.cells), Source(file.name, line)
    return SemanticClass(
        name, name, cells, interface, source, literals=literals, parameters=parameters
    )
