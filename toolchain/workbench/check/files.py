"""Findings that reading the files has already made, and lines that repeat."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.errors import Source
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause
from toolchain.workbench.check.findings import Code, Finding

_CODES = {Cause.MALFORMED_TREE: Code.MALFORMED_TREE, Cause.DUPLICATE: Code.DUPLICATE_NAME}
# The cache is no part of the grammar, and the entries' check finds every use of a missing family.
_PASSED_OVER = (Cause.NO_CACHE, Cause.MISSING_FAMILY)


def file_findings(grammar: Grammar) -> Iterator[Finding]:
    for reason in grammar.warnings:
        if reason.cause not in _PASSED_OVER:
            code = _CODES.get(reason.cause, Code.BAD_FILE)
            subject = reason.tree or reason.family or ""
            yield Finding(code, subject, reason.message, reason.source, reason.related)
    for module in grammar.modules:
        for noun, name, source, first in getattr(module.summary, "repeats", ()):
            yield repeated_line(noun, name, source, first)


def repeated_line(noun: str, name: str, source: Source, first: Source) -> Finding:
    code, what = Code.DUPLICATE_ENTRY, "entry"
    if noun == "form":
        code, what = Code.DUPLICATE_FORM, "reading"
    return Finding(
        code, name, f"this {what} of {name!r} repeats the one at {first}", source, (first,)
    )
