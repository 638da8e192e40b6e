"""Why a word, a tree or a sentence was lost. Stages give these, and front ends show them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from toolchain.errors import Source


class Cause(StrEnum):
    # Loading
    BAD_LINE = "bad-line"
    CHOSEN_FILE = "chosen-file"
    DUPLICATE = "duplicate"
    GUESSED_ENCODING = "guessed-encoding"
    MALFORMED_TREE = "malformed-tree"
    MISSING_FAMILY = "missing-family"
    MISSING_FILE = "missing-file"
    NO_CACHE = "no-cache"
    UNSUPPORTED = "unsupported"
    UNKNOWN_TYPE = "unknown-type"
    CONTRADICTORY_TYPE = "contradictory-type"
    MISSING_CLASS = "missing-class"
    # Look-up
    UNKNOWN_FORM = "unknown-form"
    NO_LEMMA = "no-lemma"
    # Anchoring
    CATEGORY_CLASH = "category-clash"
    FILTER_CLASH = "filter-clash"
    EQUATION_CLASH = "equation-clash"
    MORPHOLOGY_CLASH = "morphology-clash"
    TOP_BOTTOM_CLASH = "top-bottom-clash"
    MISSING_NODE = "missing-node"
    MISSING_COANCHOR = "missing-coanchor"
    MISSING_WORD = "missing-word"
    NO_TREE = "no-tree"
    NO_EFFECT = "no-effect"
    # Filtering
    LEFT_CONTEXT = "left-context"
    UNBALANCED = "unbalanced-polarity"
    DEAD_END = "dead-end"
    RIGHT_CONTEXT = "right-context"
    NO_COMPANION = "no-companion"
    CROSSING = "crossing-links"
    BANNED = "banned"
    # Parsing
    NO_DERIVATION = "no-derivation"
    FEATURE_CLASH = "feature-clash"
    FRAME_CLASH = "frame-clash"
    BARE_LEAF = "bare-leaf"
    EMPTY_ANTECEDENT = "empty-antecedent"
    FRAGMENTS = "fragments"
    UNINTENDED = "unintended"
    PRUNED = "pruned"
    LIMIT = "limit"


@dataclass(frozen=True, slots=True)
class Reason:
    """One loss. `source` is the entry to edit; `related` are other places that take part."""

    cause: Cause
    message: str
    source: Source | None = None
    position: int | None = None
    word: str | None = None
    lemma: str | None = None
    family: str | None = None
    tree: str | None = None
    related: tuple[Source, ...] = ()
    suggestions: tuple[str, ...] = ()
    feature: str | None = None  # the path at which two values clash

    def __str__(self) -> str:
        return f"{self.source}: {self.message}" if self.source else self.message

    def to_json(self) -> dict[str, object]:
        """The fields that are set."""
        fields = {
            "cause": self.cause.value,
            "message": self.message,
            **(self.source._asdict() if self.source else {}),
            "position": self.position,
            "word": self.word,
            "lemma": self.lemma,
            "family": self.family,
            "tree": self.tree,
            "feature": self.feature,
            "related": [source._asdict() for source in self.related] or None,
            "suggestions": list(self.suggestions) or None,
        }
        return {name: value for name, value in fields.items() if value is not None}
