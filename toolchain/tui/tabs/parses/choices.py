"""The list of discriminants, under the decisions that are made."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice

from textual.content import Content

from toolchain.ranking.constraints import Constraints, Decision
from toolchain.ranking.constraints.decisions import AttachesTo, Claim, HasNode
from toolchain.ranking.discriminants import Discriminant
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.parses.derivations import MORE, derivation_page, tree_places
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Page
from toolchain.workbench.intent.judgement import demands_of, discriminants_of
from toolchain.workbench.intent.listing import choices_of
from toolchain.workbench.parse import Parse

_WORDS_SHOWN = 4


def choice_rows(parse: Parse, listed: int, derivation_first: bool, job: Job) -> list[Row]:
    """Every row's page has the best derivation. A dot marks the claims that are true of it."""
    found = choices_of(parse, job.budget())
    shown = parse.present(best := next(iter(found)))
    facts, places = found.facts(best), tree_places(shown)
    drawing = partial(derivation_page, parse, shown, 1, derivation_first)
    offered = list(islice(discriminants_of(parse, job.budget()), listed + 1))
    accepted = Constraints(decisions=tuple(Decision(each.claim) for each in offered))
    rows = []
    for each, demand in zip(
        offered[:listed], demands_of(parse.selection, accepted).all, strict=False
    ):
        label = line(("● " if demand.is_met(facts) else "  ", Tone.ACCENT), _short(each.claim))
        note = line((figure(each.derivations), Tone.MUTED))
        page = partial(_page, _caption(each, parse), drawing)
        rows.append(Row(str(each.claim), label, note, page=page, places=places, value=each))
    if len(offered) > listed:
        rows.append(Row(MORE, pages.hint("  more: Enter"), page=drawing, value=MORE))
    left = "One derivation is left" if parse.count == 1 else "No choice tells these apart"
    return rows or [Row("done", pages.hint(left), page=drawing, places=places)]


def decision_rows(decisions: Sequence[Decision], page: Callable[[bool], Page] | None) -> list[Row]:
    return [
        Row(
            f"made {each}",
            line(("✓ ", Tone.GOOD) if each.accepted else ("✗ ", Tone.BAD), _short(each.claim)),
            page=page
            and partial(
                _page, line((each.shown, Tone.STRONG), ("  Del withdraws it", Tone.MUTED)), page
            ),
            value=each,
        )
        for each in decisions
    ]


def _caption(choice: Discriminant, parse: Parse) -> Content:
    counts = (
        f"  y leaves {figure(choice.derivations)}, n {figure(parse.count - choice.derivations)}"
    )
    weights = parse.options.weights
    counts += f"; {choice.chance:.0%} likely" if weights and weights.model else ""
    return line((Decision(choice.claim).shown, Tone.STRONG), (counts, Tone.MUTED))


def _page(caption: Content, drawing: Callable[[bool], Page], features: bool) -> Page:
    page = drawing(features)
    return Page(page.title, [caption, pages.BLANK, *page.blocks])


def _short(claim: Claim) -> str:
    if isinstance(claim, HasNode) and len(claim.words) > _WORDS_SHOWN:
        claim = claim._replace(words=(*claim.words[:2], "…", claim.words[-1]))
    text = Decision(claim).shown
    return text.replace(" -> ", " → ") if isinstance(claim, AttachesTo) else text
