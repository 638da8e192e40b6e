"""A diagnosis as a report for people."""

from __future__ import annotations

import re
from collections.abc import Iterator

from rich.console import RenderableType
from rich.text import Text

from toolchain.cli.reports.parse import drawn, verdict
from toolchain.cli.reports.selection import explained, remark
from toolchain.drawing.render import render
from toolchain.drawing.trees import derivation_tree
from toolchain.parsing.tag.derivation import Derivation
from toolchain.reasons import Reason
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
    stands = diagnosis.status is Status.OK
    nearest = diagnosis.nearest
    if draw and stands:
        nearest = nearest or next(diagnosis.parse.derivations())
    if nearest:
        yield remark(f"{'for example' if stands else 'nearest derivation'}: {_outline(nearest)}")
        for reason in diagnosis.reasons[:1]:
            yield from map(remark, _traces(nearest, reason))
        if draw:
            yield drawn(render(derivation_tree(nearest)))
    if diagnosis.alternatives:
        yield Text("\n  Or:", "bold")
        yield from map(explained, diagnosis.alternatives)
    yield ""


def _traces(derivation: Derivation, reason: Reason) -> Iterator[str]:
    """The classes of each tree that the reason names. A family's trees all have the same line."""
    named = {reason.tree, *re.split(r"[\s,:;()]+", reason.message)}
    traces = {part.tree.schema.name: part.tree.schema.trace for part in derivation.walk()}
    for name, trace in traces.items():
        if name in named and len(trace) > 1:
            yield f"{name} is built from {', '.join(dict.fromkeys(trace))}"


def _outline(derivation: Derivation) -> str:
    trees = sorted((part.tree for part in derivation.walk()), key=lambda tree: tree.position or 0)
    return " ".join(f"{t.token.text if t.token else 'ε'}/{t.schema.name}" for t in trees)
