"""A parse, or the reasons that there is none, as a report for people."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable, Iterator

from rich.console import RenderableType
from rich.segment import Segment, Segments
from rich.text import Text

from toolchain.budget import Budget
from toolchain.cli.reports.selection import explained, figure, heading, remark
from toolchain.cli.terminal import printable
from toolchain.drawing.render import render
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Section
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status

_TREES = DERIVATION, DERIVED


def parse_report(
    result: Parse, listed: Iterable[tuple[int, object]], arguments: Namespace, budget: Budget
) -> Iterator[RenderableType]:
    yield from verdict(result)
    if result.status is not Status.OK:
        yield from map(explained, first_reasons(result, bool(arguments.input), budget))
    elif result.count < arguments.first:
        yield remark(f"there is no derivation {arguments.first:,}")
    last = 0
    for last, derivation in listed:
        score = result.log_score(derivation)
        title = f"Derivation {last:,}" + ("" if score is None else f", log score {score:.2f}")
        yield Text(f"\n  {title}", "bold")
        for section in result.present(derivation).sections(arguments.features):
            # Choosing one of the two trees hides only the other.
            beside_a_tree = arguments.show in _TREES and section.name not in _TREES
            if arguments.show in (None, section.name) or beside_a_tree:
                yield from section_report(section, arguments.direction)
    if 0 < last < result.count:
        yield Text(f"\n  {figure(result.count - last)} more; -n and --from show them", "dim")
    if last or result.status is not Status.OK:
        yield ""


def section_report(section: Section, direction: str | None = None) -> Iterator[RenderableType]:
    if section.lines:
        yield drawn("\n".join(map(printable, section.lines)))
    elif section.drawing:
        yield drawn(render(section.drawing, direction=direction))


def first_reasons(result: Parse, in_batch: bool, budget: Budget) -> Iterator[Reason]:
    """The search for a cause can cost several parses, which a batch should not pay unasked."""
    if result.limit:
        yield Reason(Cause.LIMIT, result.limit)
    elif in_batch or result.status is Status.UNKNOWN_WORD:
        yield from result.selection.failures()
    else:
        from toolchain.workbench.why import diagnose

        yield from diagnose(result, budget).reasons[:1]


def verdict(result: Parse) -> Iterator[RenderableType]:
    count = f"{figure(result.count)} derivation{'' if result.count == 1 else 's'}"
    if result.whole and result.whole.count:
        count += f" as intended, of {figure(result.whole.count)}"
    yield heading(result.sentence, result.status, count if (result.whole or result).count else "")
    if guessed := result.selection.guessed:
        yield remark(f"guessed, not in the lexicon: {', '.join(guessed)}")
    if result.note:
        yield remark(result.note)
    yield from map(remark, result.remarks)


def drawn(drawing: str) -> RenderableType:
    """A drawing is never wrapped or cut: a wide one can be read with `less -S`."""
    return Segments([Segment("".join(f"\n  {line}" for line in drawing.splitlines()) + "\n")])
