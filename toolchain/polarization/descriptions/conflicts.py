"""Why two nodes cannot be one."""

from __future__ import annotations

from enum import StrEnum

from toolchain.features.graph import Clash


class Obstacle(StrEnum):
    """Each completes a sentence about the one node or the two that it is met at."""

    VALUES = "have values that do not unify"
    POSITIVES = "are both positive"
    NEGATIVES = "are both negative"
    APART = "must be two nodes"
    WORDS = "each hold a word"
    ARITY = "cannot have those daughters"
    ROOT = "is the root, and cannot have a mother"
    PHONOLOGY = "must be empty, and also cover a word"
    ORDER = "cannot stand there in the order of the words"
    EDGE = "is a first or last daughter, and also has a sister beyond it"
    CYCLE = "would dominate itself"
    DOMINANCE = "cannot be one above the other"
    PATH = "is on a path that does not allow its value"


class ConflictError(Exception):
    """Raised in the middle of a merge, which leaves the superposition fit only to be read."""

    def __init__(
        self,
        obstacle: Obstacle,
        nodes: tuple[int, ...],
        feature: str = "",
        clash: Clash | None = None,
    ) -> None:
        self.obstacle, self.nodes, self.feature, self.clash = obstacle, nodes, feature, clash
