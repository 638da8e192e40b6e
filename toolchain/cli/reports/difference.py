"""What only one of two grammars accepts, in the terminal."""

from __future__ import annotations

from collections.abc import Iterator

from toolchain.budget import Budget
from toolchain.errors import counted
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Reason
from toolchain.workbench.generation.difference import Side
from toolchain.workbench.generation.generator import Generated
from toolchain.workbench.parse import parse
from toolchain.workbench.why import diagnose

_NAMED = 5
_SECONDS_FOR_A_REASON = 5


def side_lines(name: str, side: Side, other: Grammar, most: int | None) -> Iterator[str]:
    tried = f"{'all ' * side.exhaustive}{counted(side.tried, 'sentence')}"
    yield f"Only {name} accepts {len(side.sentences):,} of {tried} tried"
    for noun, names in ("Trees", [each.name for each in side.trees]), ("Words", side.words):
        if names:
            more = f" and {len(names) - _NAMED:,} more" * (len(names) > _NAMED)
            yield f"  {noun} that differ: {', '.join(names[:_NAMED])}{more}"
    for each in (shown := side.sentences[:most]):
        yield f"  {each.sentence}"
        if reason := _reason(other, each):
            place = f"{reason.source}: " if reason.source else ""
            yield f"      {place}{reason.message.splitlines()[0]}"
    if hidden := len(side.sentences) - len(shown):
        yield f"  and {hidden:,} more; --all lists them"
    yield ""


def side_records(
    only: str, side: Side, other: Grammar, most: int | None
) -> Iterator[dict[str, object]]:
    for each in side.sentences[:most]:
        reason = _reason(other, each)
        yield each.to_json() | {"only": only} | ({"reason": reason.to_json()} if reason else {})


def _reason(grammar: Grammar, refused: Generated) -> Reason | None:
    budget = Budget(_SECONDS_FOR_A_REASON)
    return next(
        iter(diagnose(parse(grammar, refused.sentence, budget=budget), budget).reasons), None
    )
