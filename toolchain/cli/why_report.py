"""A diagnosis as a report for people."""

from __future__ import annotations

from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from toolchain.cli.parse_report import drawn, verdict
from toolchain.cli.selection_report import explained, remark
from toolchain.drawing.render import render
from toolchain.drawing.trees import derivation_tree
from toolchain.parsing.derivation import Derivation
from toolchain.workbench.selection import Status
from toolchain.workbench.why import Diagnosis

_FATES = {
    Status.OK: "is used",
    Status.NO_SELECTION: "is not anchored:",
    Status.NO_PARSE: "is anchored, but no derivation uses it. With that tree there:",
}


def why_report(diagnosis: Diagnosis, subject: str, draw: bool) -> Iterator[RenderableType]:
    """`subject` names the tree and word that were asked about, if any."""
    yield from verdict(diagnosis.parse)
    if subject and diagnosis.status in _FATES:
        yield remark(f"{subject} {_FATES[diagnosis.status]}")
    yield from map(explained, diagnosis.reasons)
    if nearest := diagnosis.nearest:
        yield remark(f"nearest derivation: {_outline(nearest)}")
        blamed = {place for r in diagnosis.reasons[:1] for place in (r.source, *r.related)}
        for schema in (part.tree.schema for part in nearest.walk()):
            if len(schema.trace) > 1 and schema.source in blamed:
                yield remark(
                    f"{schema.name} is built from {', '.join(dict.fromkeys(schema.trace))}"
                )
        if draw:
            yield drawn(render(derivation_tree(nearest)))
    if diagnosis.alternatives:
        yield Text("\n  Or:", "bold")
        yield from map(explained, diagnosis.alternatives)
    yield ""


def _outline(derivation: Derivation) -> str:
    trees = sorted((part.tree for part in derivation.walk()), key=lambda tree: tree.position or 0)
    return " ".join(f"{t.token.text if t.token else 'ε'}/{t.schema.name}" for t in trees)
