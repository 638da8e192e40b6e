"""A selection as a report for people."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from decimal import Decimal

from rich import box
from rich.console import RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from toolchain.anchoring.anchored import AnchoredTree, PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.cli.terminal import printable
from toolchain.errors import Source, counted
from toolchain.reasons import Cause, Reason
from toolchain.workbench.selection import Selection, Status

_NAMES_SHOWN = 8
_STYLES = {Status.OK: "bold green", Status.LIMIT: "bold yellow"}


def selection_report(selection: Selection, explain: bool) -> Iterator[RenderableType]:
    yield heading(selection.sentence, selection.status)
    if selection.status is not Status.UNKNOWN_WORD and selection.problem.anchoring.choices:
        yield _words(selection, explain)
        yield stage_table(selection)
    if selection.wordless:
        names = dict.fromkeys(tree.schema.name for tree in selection.wordless)
        yield Padding(Text("With no word: ").append(_listed(names, explain)), (0, 0, 1, 2))
    if explain and (reasons := selection.reasons()):
        yield from _losses(reasons)
    if selection.guessed:
        yield remark(f"guessed, as not in the lexicon: {' '.join(selection.guessed)}")
    for stage in selection.stages:
        if stage.note:
            yield remark(f"{stage.name}: {stage.note}")
    if selection.limit:
        yield remark(selection.limit)
    for reason in selection.failures():
        yield explained(reason)
    if selection.status is Status.NO_SELECTION and selection.stages[0].sequences:
        yield remark("`ltag why` looks further, with the parser")
    yield ""


def heading(sentence: str, status: Status, detail: str = "") -> Text:
    verdict = detail or status.value
    return Text.assemble(
        (printable(sentence), "bold"), "  ", (verdict, _STYLES.get(status, "bold red"))
    )


def remark(text: str) -> RenderableType:
    return Padding(Text(printable(text)), (0, 0, 0, 2))


def explained(reason: Reason) -> RenderableType:
    """The message, then the places to look at, one a line so that editors can follow them."""
    text = Text(printable(reason.message))
    for source in dict.fromkeys(filter(None, (reason.source, *reason.related))):
        text.append(f"\n  {printable(source)}", "cyan")
    return Padding(text, (0, 0, 0, 2))


def table(*columns: str) -> Table:
    """A column whose title starts with > is aligned to the right."""
    grid = Table(box=box.SIMPLE_HEAD, show_edge=False, padding=(0, 1))
    for title in columns:
        figures = title.startswith(">")
        grid.add_column(title.lstrip(">"), justify="right" if figures else "left", overflow="fold")
    return grid


def figure(number: int) -> str:
    return f"{number:,}" if number < 10**12 else f"{Decimal(number):.2e}"


def stage_table(selection: Selection) -> RenderableType:
    grid = table("Stage", ">Sequences", ">States", ">States built", ">Time")
    for stage in selection.stages:
        figures = map(figure, (stage.sequences, stage.states, stage.states_built))
        grid.add_row(stage.name, *figures, f"{stage.seconds * 1000:,.1f} ms")
    return Padding(grid, (0, 0, 1, 1), expand=False)


def _words(selection: Selection, every_name: bool) -> RenderableType:
    choices = selection.problem.anchoring.choices
    before: dict[Token | None, dict[str, None]] = {t: {} for t in selection.lattice.tokens}
    after: dict[Token | None, dict[str, None]] = {t: {} for t in selection.lattice.tokens}
    for found, numbers in (
        (before, range(len(choices))),
        (after, members(selection.automaton.choices())),
    ):
        for choice in (choices[number] for number in numbers):
            found[choice.token][_choice_name(choice)] = None
    grid = table(">#", "Word", ">Before", ">After", "Trees left")
    for token in selection.lattice.tokens:
        grid.add_row(
            str(token.position),
            Text(printable(token.text), "bold"),
            str(len(before[token])),
            str(len(after[token])),
            _listed(after[token], every_name),
        )
    return Padding(grid, (1, 0, 1, 1), expand=False)


def _choice_name(choice: AnchoredTree | PlainWord) -> str:
    return choice.schema.name if isinstance(choice, AnchoredTree) else "(co-anchor)"


def _listed(names: Iterable[str], every_name: bool) -> Text:
    names = list(names)
    shown = names if every_name or len(names) <= _NAMES_SHOWN else names[: _NAMES_SHOWN - 1]
    text = Text(printable(" ".join(shown)))
    if len(shown) < len(names):
        text.append(f" and {len(names) - len(shown)} more", "dim")
    return text


def _losses(reasons: list[Reason]) -> Iterator[RenderableType]:
    groups: dict[tuple[int | None, str | None, Cause, str, Source | None], dict[str, None]] = {}
    for reason in sorted(reasons, key=lambda r: (r.position is None, r.position)):
        key = reason.position, reason.word, reason.cause, reason.message, reason.source
        groups.setdefault(key, {})[reason.tree or ""] = None
    yield remark(f"Lost, in {counted(len(groups), 'way')}:")
    word_shown: object = ()
    for (position, word, cause, message, source), trees in groups.items():
        if word_shown != (word_shown := (position, word)):
            title = f"{position} {printable(word)}" if word else "(no word)"
            yield Padding(Text(title, "bold"), (0, 0, 0, 2))
        yield Padding(Text.assemble((cause, "yellow"), f": {printable(message)}"), (0, 0, 0, 4))
        if any(trees):
            yield Padding(Text(printable(" ".join(trees))), (0, 0, 0, 6))
        if source:
            yield Text(f"      {printable(source)}", "cyan", no_wrap=True, overflow="ignore")
    yield ""
