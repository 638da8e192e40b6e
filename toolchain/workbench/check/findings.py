"""What the linter reports. A code's name and meaning never change."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

from toolchain.errors import Source, counted


class Severity(StrEnum):
    ERROR = "error"  # something that was written can never take part in a parse
    WARNING = "warning"
    NOTE = "note"


class Code(StrEnum):
    """In the order of a report."""

    MISSING_FAMILY = "missing-family"
    MALFORMED_TREE = "malformed-tree"
    MISSING_NODE = "missing-node"
    DEAD_ENTRY = "dead-entry"
    NO_AXIOM = "no-axiom"
    NO_ROOT = "no-root"
    ENDLESS = "endless"
    UNSATURABLE = "unsaturable"
    CONTRADICTORY_TYPE = "contradictory-type"
    CONTRADICTORY_FRAME = "contradictory-frame"
    UNKNOWN_TYPE = "unknown-type"
    MISSING_CLASS = "missing-class"

    BAD_FILE = "bad-file"
    FEATURE_TYPO = "feature-typo"
    VALUE_TYPO = "value-typo"
    DEAD_TREE = "dead-tree"
    NO_SENTENCE = "no-sentence"
    NO_EXAMPLE = "no-example"
    BARE_LEAF = "bare-leaf"
    NO_SITE = "no-site"
    IDLE_FAMILY = "idle-family"
    IDLE_EQUATION = "idle-equation"
    IDLE_FILTER = "idle-filter"
    IDLE_FEATURE = "idle-feature"
    IDLE_AMENDMENT = "idle-amendment"
    DEAD_FORM = "dead-form"
    NO_LEMMA = "no-lemma"
    NO_FORM = "no-form"
    UNUSED_FAMILY = "unused-family"
    DUPLICATE_NAME = "duplicate-name"
    DUPLICATE_TREE = "duplicate-tree"
    DUPLICATE_ENTRY = "duplicate-entry"
    DUPLICATE_FORM = "duplicate-form"

    WIDE_MORPHOLOGY = "wide-morphology"
    EXAMPLE = "example"

    @property
    def severity(self) -> Severity:
        if self in _ERRORS:
            return Severity.ERROR
        return Severity.NOTE if self in _NOTES else Severity.WARNING


_NOTES = Code.WIDE_MORPHOLOGY, Code.EXAMPLE
_ERRORS = (
    Code.MISSING_FAMILY,
    Code.MALFORMED_TREE,
    Code.MISSING_NODE,
    Code.DEAD_ENTRY,
    Code.NO_AXIOM,
    Code.NO_ROOT,
    Code.ENDLESS,
    Code.UNSATURABLE,
    Code.CONTRADICTORY_TYPE,
    Code.CONTRADICTORY_FRAME,
    Code.UNKNOWN_TYPE,
    Code.MISSING_CLASS,
)


@dataclass(frozen=True, slots=True)
class Finding:
    """One fault, met `count` times. `related` are its other places, and those that take part."""

    code: Code
    subject: str  # the name of the family, tree, lemma, form, node or feature
    message: str
    source: Source | None
    related: tuple[Source, ...] = ()
    count: int = 1

    @property
    def severity(self) -> Severity:
        return self.code.severity

    def __str__(self) -> str:
        place = f"{self.source}: " if self.source else ""
        return f"{place}{self.severity}: {self.message} [{self.code}]"

    def to_json(self) -> dict[str, object]:
        return {
            "code": self.code.value,
            "severity": self.severity.value,
            "subject": self.subject,
            "message": self.message,
            **(self.source._asdict() if self.source else {}),
            "count": self.count,
            "related": [source._asdict() for source in self.related],
        }


def grouped(code: Code, subject: str, message: str, places: Sequence[Source]) -> Finding:
    """One finding for a fault that repeats."""
    first, *others = dict.fromkeys(places)
    return Finding(code, subject, message, first, tuple(others), len(places))


def and_more(first: str, total: int, noun: str, plural: str = "") -> str:
    """`tree a`, or `tree a (and 2 more trees)`."""
    others = counted(total - 1, f"more {noun}", plural and f"more {plural}")
    return f"{first} (and {others})" if total > 1 else first
