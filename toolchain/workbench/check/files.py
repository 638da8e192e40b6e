"""Findings that reading the files has already made, and lines that repeat."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from toolchain.grammar.grammar import Grammar
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.module import Repeat
from toolchain.reasons import Cause
from toolchain.workbench.check.findings import Code, Finding

_Lines = Mapping[str, Sequence[Entry | Reading]]

_CODES = {
    Cause.MALFORMED_TREE: Code.MALFORMED_TREE,
    Cause.DUPLICATE: Code.DUPLICATE_NAME,
    Cause.CONTRADICTORY_TYPE: Code.CONTRADICTORY_TYPE,
    Cause.UNKNOWN_TYPE: Code.UNKNOWN_TYPE,
    Cause.MISSING_CLASS: Code.MISSING_CLASS,
}
# The cache is no part of the grammar, and the entries' check finds every use of a missing family.
_PASSED_OVER = (Cause.NO_CACHE, Cause.MISSING_FAMILY)


def file_findings(grammar: Grammar) -> Iterator[Finding]:
    for reason in grammar.warnings:
        if reason.cause not in _PASSED_OVER:
            code = _CODES.get(reason.cause, Code.BAD_FILE)
            subject = reason.tree or reason.family or reason.lemma or ""
            yield Finding(code, subject, reason.message, reason.source, reason.related)
    for module in grammar.modules:
        for repeats in module.repeats.values():
            yield from map(_repeated_line, repeats)
    for first, later in combinations(grammar.modules, 2):
        if first.layer == later.layer:
            yield from map(_repeated_line, _common_lines("lemma", first.entries, later.entries))
            yield from map(_repeated_line, _common_lines("form", first.forms, later.forms))


def _common_lines(noun: str, first: _Lines, later: _Lines) -> Iterator[Repeat]:
    for name in sorted(set(first).intersection(later)) if first and later else ():
        places = {line.content: line.source for line in first[name]}
        for line in later[name]:
            if line.content in places:
                yield Repeat(noun, name, line.source, places[line.content])


def _repeated_line(repeat: Repeat) -> Finding:
    noun, name, source, first = repeat
    code, what = Code.DUPLICATE_ENTRY, "entry"
    if noun == "form":
        code, what = Code.DUPLICATE_FORM, "reading"
    message = f"this {what} of {name!r} repeats the one at {first}"
    return Finding(code, name, message, source, (first,))
