"""The list of derivations, each with what sets it apart."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

from toolchain.tui.editing import Place, distinct, tree_place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, figure, line
from toolchain.tui.tabs import pages
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Page
from toolchain.workbench.formalisms.base import Presentation
from toolchain.workbench.parse import Parse

_TOLD = 3
MORE = "more"


class Listed(NamedTuple):
    derivation: Any


def derivation_rows(parse: Parse, listed: int, derivation_first: bool, job: Job) -> list[Row]:
    found = []
    for derivation in islice(parse.derivations(), listed):
        job.check()
        shown = parse.present(derivation)
        found.append((derivation, shown, list(_facts(shown))))
    shared = Counter(fact for _, _, facts in found for fact in set(facts))
    rows = []
    for number, (derivation, shown, facts) in enumerate(found, 1):
        own = sorted((fact for fact in facts if shared[fact] < len(found)), key=shared.__getitem__)
        telling = ", ".join(text for _, text in own[:_TOLD]) or shown.trees[0].schema.name
        label = line((f"{number} ", Tone.STRONG), telling)
        page = partial(derivation_page, parse, shown, number, derivation_first)
        places, value = tree_places(shown), Listed(derivation)
        rows.append(Row(str(number), label, page=page, places=places, value=value))
    if parse.count > listed:
        more = pages.hint(f"{figure(parse.count - listed)} more: Enter")
        rows.append(Row(str(listed + 1), more, value=MORE))
    return rows


def tree_places(shown: Presentation) -> list[Place]:
    return distinct(tree_place(tree.schema, tree.schema.name) for tree in shown.trees)


def derivation_page(
    parse: Parse, shown: Presentation, number: int, derivation_first: bool, features: bool
) -> Page:
    sections = list(shown.sections(features))
    first = sections.pop(0 if derivation_first else 1)
    blocks = pages.section_blocks(first, f"{first.name}-{number}")
    for each in sections:
        blocks += pages.heading(each.title)
        blocks += pages.section_blocks(each, f"{each.name}-{number}")
    return Page(f"{first.title} {number} of {figure(parse.count)}", blocks)


def _facts(shown: Presentation) -> Iterator[tuple[str, str]]:
    """What tells derivations apart, each with a key: first the trees, then where they attach."""
    for tree in shown.trees:
        yield str(tree.position), f"{tree.token.text if tree.token else 'ε'}: {tree.schema.name}"
    yield from shown.attachments()
