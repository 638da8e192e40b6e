"""A diagnosis as a report for people."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from rich.console import RenderableType
from rich.text import Text

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.cli.reports.parse import section_report, verdict
from toolchain.cli.reports.selection import explained, remark
from toolchain.reasons import Reason
from toolchain.workbench.formalisms.base import DERIVED, Section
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
        shown = diagnosis.parse.present(nearest)
        kind = "for example" if stands else "nearest derivation"
        yield remark(f"{kind}: {_outline(shown.trees)}")
        for reason in diagnosis.reasons[:1]:
            yield from map(remark, _traces(shown.trees, reason))
        if draw:
            yield from section_report(next(shown.sections()))
    elif draw and diagnosis.near_miss:
        yield from section_report(Section(DERIVED, "Near miss", diagnosis.near_miss))
    elif draw:
        yield remark("--draw has nothing to draw, as no derivation comes near")
    if diagnosis.alternatives:
        yield Text("\n  Or:", "bold")
        yield from map(explained, diagnosis.alternatives)
    yield ""


def _traces(trees: Sequence[AnchoredTree], reason: Reason) -> Iterator[str]:
    """The classes of each tree that the reason names. A family's trees all have the same line."""
    named = {reason.tree, *re.split(r"[\s,:;()]+", reason.message)}
    traces = {tree.schema.name: tree.schema.trace for tree in trees}
    for name, trace in traces.items():
        if name in named and len(trace) > 1:
            yield f"{name} is built from {', '.join(dict.fromkeys(trace))}"


def _outline(trees: Sequence[AnchoredTree]) -> str:
    trees = sorted(trees, key=lambda tree: tree.position or 0)
    sign = ":" if any({"/", "\\"} & set(tree.schema.name) for tree in trees) else "/"
    return " ".join(f"{t.token.text if t.token else 'ε'}{sign}{t.schema.name}" for t in trees)
