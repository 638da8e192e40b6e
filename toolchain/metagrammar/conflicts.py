"""Why a description has no model: a headline, and the constraints that cannot hold together."""

from __future__ import annotations

from typing import NamedTuple

from toolchain.errors import Source
from toolchain.features.graph import Clash, Graph
from toolchain.features.printing import show
from toolchain.metagrammar.language.program import FEATURES, PROPERTIES, Place, Program


class Conflict(NamedTuple):
    headline: str
    constraints: tuple[tuple[str, Place | Source | None], ...] = ()

    def __str__(self) -> str:
        lines = (
            f"\n    {text}  ({at})" if at else f"\n    {text}" for text, at in self.constraints
        )
        return f"  {self.headline}{''.join(lines)}"


def of_clash(
    program: Program, graph: Graph, clash: Clash, headline: str, *more: tuple[str, Place]
) -> Conflict:
    path = ".".join(name for name in clash.path if name not in (PROPERTIES, FEATURES))
    sides = []
    for cell in clash.left, clash.right:
        value = graph.value(cell)
        origin = program.origin(value) if isinstance(value, frozenset) else None
        shown = "a node" if isinstance(value, dict) and FEATURES in value else show(graph, cell)
        sides.append((f"{path} = {shown}" if path else shown, origin))
    return Conflict(headline, (*sides, *more))
