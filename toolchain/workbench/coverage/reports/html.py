"""A run as one web page that needs no other file. It can be read with scripts turned off."""

from __future__ import annotations

import base64
import hashlib
from collections import defaultdict
from importlib.resources import files

from lxml import etree

from toolchain.formats.xmg.elements.reader import Element
from toolchain.workbench.coverage.outcomes import Outcome, Verdict
from toolchain.workbench.coverage.reports import sections
from toolchain.workbench.coverage.reports.markup import element
from toolchain.workbench.coverage.reports.sections import Section
from toolchain.workbench.coverage.run import Run

# By the identity of an outcome, the rows of the other tables that count it.
_Groups = defaultdict[int, list[str]]


def html_report(run: Run) -> str:
    style, script = (
        files(__package__).joinpath(name).read_text("utf-8") for name in ("page.css", "page.js")
    )
    page = element(None, "html", lang="en")
    head, body = element(page, "head"), element(page, "body")
    element(head, "meta", charset="utf-8")
    policy = f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}"
    element(head, "meta", http_equiv="Content-Security-Policy", content=policy)
    element(head, "meta", name="viewport", content="width=device-width, initial-scale=1")
    element(head, "title", title := f"{run.grammar} on {run.suite}")
    element(head, "style", style)

    element(body, "h1", title)
    figures = element(body, "dl", id="headline")
    for name, figure, remark in sections.headline(run):
        card = element(figures, "div")
        element(card, "dt", name)
        element(card, "dd", figure, class_="figure")
        element(card, "dd", remark)
    groups = _Groups(list)
    ranked = sections.causes(run), sections.suspects(run), sections.culprits(run)
    for section in *ranked, sections.phenomena(run, False):
        _section(body, section, groups)
    _section(body, sections.warnings(run), groups, bool(run.total.untested))
    if (parts := sections.phenomena(run, True)) != sections.phenomena(run, False):
        _section(body, parts._replace(name="parts", title="Phenomena in detail"), groups, False)
    if run.drafts.words:
        element(_fold(body, "drafts", "Drafted entries"), "pre", run.drafts.yaml)
    _section(body, sections.unused(run), groups, False)
    _items(body, run, groups)
    element(body, "script", script)
    return etree.tostring(page, method="html", encoding="unicode", doctype="<!DOCTYPE html>") + "\n"


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"


def _fold(body: Element, name: str, title: str, unfolded: bool = True) -> Element:
    details = element(body, "details", id=name, open="" if unfolded else None)
    element(element(details, "summary"), "h2", title)
    return details


def _table(parent: Element, columns: tuple[str, ...], figures: tuple[str, ...]) -> Element:
    table = element(element(parent, "div", class_="scroll", tabindex=0), "table")
    header = element(element(table, "thead"), "tr")
    for column in columns:
        element(header, "th", column, scope="col", class_="number" if column in figures else None)
    return element(table, "tbody")


def _section(body: Element, section: Section, groups: _Groups, unfolded: bool = True) -> None:
    if not section.rows:
        return
    fold = _fold(body, section.name, f"{section.title} ({len(section.rows):,})", unfolded)
    table = _table(fold, section.columns, section.figures)
    for number, ((first, *others), outcomes) in enumerate(section.rows):
        row, group = element(table, "tr"), f"{section.name}-{number}"
        label = element(row, "td", None if outcomes else first)
        if outcomes:
            element(label, "button", first, type="button", data_group=group)
        for outcome in outcomes:
            groups[id(outcome)].append(group)
        for column, cell in zip(section.columns[1:], others, strict=True):
            element(row, "td", cell, class_="number" if column in section.figures else None)


def _items(body: Element, run: Run, groups: _Groups) -> None:
    fold = _fold(body, "items", "Items")
    controls = element(fold, "p", id="controls", hidden="")
    element(element(controls, "label", "Find "), "input", id="find", type="search")
    choice = element(element(controls, "label", "Show "), "select", id="verdict")
    element(choice, "option", "all", value="")
    element(choice, "option", "failures", value="failed")
    for verdict in (each for each in Verdict if any(o.verdict is each for o in run.outcomes)):
        element(choice, "option", verdict, value=verdict)
    element(controls, "button", id="group", type="button", hidden="", title="Clear this filter")
    element(controls, "output", id="count")
    table = _table(fold, ("Id", "Sentence", "Verdict", "Derivations", "Why"), ("Derivations",))
    for outcome in run.outcomes:
        _item(table, outcome, groups[id(outcome)])


def _item(table: Element, outcome: Outcome, groups: list[str]) -> None:
    classes = " ".join([outcome.verdict, *(["failed"] if outcome.failed else []), *groups])
    row = element(table, "tr", class_=classes)
    element(row, "td", outcome.item.id, title=outcome.item.source)
    element(row, "td", outcome.item.marked, dir="auto")
    element(row, "td", outcome.verdict, class_="verdict")
    element(row, "td", f"{outcome.ambiguity:,}", class_="number")
    why = element(row, "td")
    for obstacle in outcome.obstacles:
        line = element(why, "p", obstacle.message)
        if obstacle.source:
            element(line, "small", obstacle.source)
    if outcome.verdict is Verdict.MISCOUNTED:
        element(why, "p", outcome.explanation)
    elif outcome.parsed and outcome.item.constraints:
        element(why, "p", outcome.result)
    for warning in outcome.warnings:
        element(why, "p", warning, class_="warning")
    if outcome.guessed:
        element(why, "p", f"guessed: {', '.join(outcome.guessed)}")
    if outcome.accepted and outcome.failed:
        element(element(why, "p"), "small", " ".join(dict.fromkeys(t.tree for t in outcome.trees)))
