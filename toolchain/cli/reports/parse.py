"""A parse, or the reasons that there is none, as a report for people."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable, Iterator

from rich.console import RenderableType
from rich.segment import Segment, Segments
from rich.text import Text

from toolchain.budget import Budget
from toolchain.cli.reports.selection import explained, figure, heading, remark
from toolchain.drawing.render import render
from toolchain.drawing.trees import derivation_tree, derived_tree
from toolchain.parsing.tag.derivation import Derivation
from toolchain.reasons import Cause, Reason
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status


def parse_report(
    result: Parse, listed: Iterable[tuple[int, Derivation]], arguments: Namespace, budget: Budget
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
        derived = result.derived(derivation)
        if arguments.show != "derived":
            yield drawn(render(derivation_tree(derivation, arguments.features)))
        if arguments.show != "derivation":
            yield drawn(render(derived_tree(derived, arguments.features)))
        if literals := derived.semantics():
            yield ""
            yield from map(remark, literals)
    if 0 < last < result.count:
        yield Text(f"\n  {figure(result.count - last)} more; -n and --from show them", "dim")
    if last or result.status is not Status.OK:
        yield ""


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
    yield heading(result.sentence, result.status, count if result.count else "")
    if guessed := result.selection.guessed:
        yield remark(f"guessed, not in the lexicon: {', '.join(guessed)}")
    if result.note:
        yield remark(result.note)


def drawn(drawing: str) -> RenderableType:
    """A drawing is never wrapped or cut: a wide one can be read with `less -S`."""
    return Segments([Segment("".join(f"\n  {line}" for line in drawing.splitlines()) + "\n")])
