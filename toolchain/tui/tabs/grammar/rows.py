"""The rows and pages of the grammar browser."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from itertools import chain
from pathlib import PurePath
from typing import NamedTuple

from toolchain.drawing.frames import hierarchy_graph
from toolchain.errors import counted
from toolchain.grammar.lexicon import Entry
from toolchain.grammar.module import class_names
from toolchain.grammar.trees import Schema
from toolchain.tui.editing import Place, distinct, tree_place
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone, line
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.grammar.catalogue import Catalogue, matching
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Block, Figure, Page

_LISTED, _PREVIEWS, _REFUSALS = 200, 4, 300
_BRIEF = 12


class Topic(NamedTuple):
    """What a row is about: some trees, or with no `schemas` the word that it names."""

    name: str
    words: Callable[[Job], Page] | None = None
    schemas: Callable[[], Sequence[Schema]] | None = None


class BrowserRows:
    def __init__(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue
        self._grammar = catalogue.grammar
        self._families = {
            name: family
            for module in reversed(self._grammar.modules)
            for name, family in module.summary.families.items()
        }

    def search(self, query: str, job: Job) -> list[Row]:
        names = self._catalogue.names
        groups: list[tuple[str, Sequence[str], Callable[[str], Sequence[Row]]]] = [
            ("Families", names["Families"], lambda name: [self._family(name)]),
            ("Trees", self._catalogue.tree_names if query else (), self._trees),
            ("Lemmas", names["Lemmas"], lambda name: [self._lemma(name)]),
            ("Forms", names["Forms"], lambda name: [self._form(name)]),
        ]
        rows = []
        for title, every, make in groups:
            job.check()
            if found := matching(every, query):
                limit = len(found) if title == "Families" and not query else _BRIEF
                children = _listing(found, make, limit)
                is_open = bool(query) or title == "Families"
                label, note = line((title, Tone.HEADING)), pages.hint(f"{len(found):,}")
                rows.append(Row(title, label, note, children, is_open, page=self._overview))
        rows.sort(key=lambda row: bool(query) and row.children[0].label.plain != query)
        if not query and (hierarchy := self._grammar.hierarchy):
            figure = Figure(hierarchy_graph(self._grammar.types), "types")
            label, note = line(("Types", Tone.HEADING)), pages.hint(f"{len(hierarchy.types):,}")
            rows.append(Row("Types", label, note, page=lambda _: Page("Type hierarchy", [figure])))
            rows[-1].places = [Place("types", each.source) for each in hierarchy.types[:1]]
        if not query and (warnings := self._grammar.warnings):
            label, note = line(("Warnings", Tone.CURRENT)), pages.hint(f"{len(warnings):,}")
            rows.append(Row("Warnings", label, note, pages.reason_rows(warnings)))
            rows[-1].page = self._overview
        return rows or [Row("", pages.hint(f"Nothing has {query!r} in its name"))]

    def selectors_page(self, name: str, schemas: Callable[[], Sequence[Schema]], job: Job) -> Page:
        accepted, refused = self._catalogue.selectors(schemas(), job.budget())
        forms = {form for each in accepted.values() for form in each}
        lemmas = counted(len({entry.lemma for entry in accepted}), "lemma")
        blocks: list[Block] = [line(f"{counted(len(forms), 'form')} of {lemmas}"), pages.BLANK]
        for entry in sorted(accepted, key=lambda each: each.lemma.casefold()):
            others = "".join(f" + {'|'.join(each.words)}" for each in entry.coanchors)
            lemma = (f"{entry.lemma}{others}", Tone.STRONG)
            blocks.append(line(("✓ ", Tone.GOOD), lemma, f"  {' '.join(accepted[entry])}"))
        if refused:
            blocks += pages.heading("Entries that name it, but cannot anchor it")
        for entry, why in [*refused.items()][:_REFUSALS]:
            lemma = (entry.lemma, Tone.STRONG)
            blocks.append(line(("✗ ", Tone.BAD), lemma, f"  {why}", pages.at(entry.source)))
        return Page(f"Words that select {name}", blocks + _rest(len(refused) - _REFUSALS))

    def _overview(self, _: bool) -> Page:
        grammar, names = self._grammar, self._catalogue.names
        blocks = [pages.fact("Axiom", grammar.axiom)]
        blocks += [pages.fact(title, f"{len(each):,}") for title, each in names.items()]
        blocks += [*pages.heading("Files"), *(line(PurePath(file).name) for file in grammar.files)]
        return Page(grammar.name, blocks)

    def _family(self, name: str) -> Row:
        schemas = partial(self._grammar.family, name)

        def page(features: bool) -> Page:
            blocks: list[Block] = [pages.hint(counted(len(found := schemas()), "tree"))]
            for schema in found[:_PREVIEWS]:
                blocks += [*pages.heading(schema.name), pages.tree_figure(schema, features)]
            return Page(f"Family {name}", blocks + _rest(len(found) - _PREVIEWS))

        def members(_: Job) -> list[Row]:
            # A metagrammar numbers its trees, so their rarest classes must tell them apart.
            uses = Counter(each for schema in schemas() for each in schema.trace)
            rows = [*map(self._tree, schemas())]
            for row, schema in zip(rows, schemas(), strict=True):
                own = sorted(
                    (each for each in schema.trace if uses[each] < len(rows)), key=uses.__getitem__
                )
                row.label = line(row.label, ("".join(f" {each}" for each in own), Tone.MUTED))
            return rows

        if not (family := self._families.get(name)):
            return Row(name, line(("✗ ", Tone.BAD), name), pages.hint("missing"))
        return Row(
            f"family {name}",
            line(name),
            pages.hint(f"{family.size:,}" if family.size else ""),
            fetch=members,
            page=page,
            places=[Place("family", family.source)],
            value=Topic(name, partial(self.selectors_page, name, schemas), schemas),
        )

    def _trees(self, name: str) -> list[Row]:
        return [*map(self._tree, self._grammar.trees_named(name))]

    def _tree(self, schema: Schema) -> Row:
        def own() -> list[Schema]:
            return [schema]

        return Row(
            f"tree {schema.family} {schema.name}",
            line(("✗ " * bool(schema.defect), Tone.BAD), schema.name),
            page=lambda features: Page(schema.name, pages.tree_blocks(schema, features)),
            places=[tree_place(schema)],
            value=Topic(schema.name, partial(self.selectors_page, schema.name, own), own),
        )

    def _lemma(self, name: str, entries: Sequence[Entry] | None = None) -> Row:
        own = self._grammar.entries(name) if entries is None else entries

        def anchored(_: Job) -> list[Row]:
            families = dict.fromkeys(family for entry in own for family in entry.families)
            trees = dict.fromkeys(tree for entry in own for tree in entry.trees)
            return [*map(self._family, families), *chain(*map(self._trees, trees))]

        def forms(job: Job) -> Page:
            readings = (self._catalogue.readings_of(entry, job.budget()) for entry in own)
            lines = map(pages.reading_line, dict.fromkeys(chain(*readings)))
            return Page(f"Forms of {name}", [*lines] or [pages.hint("No form has this lemma.")])

        def page(_: bool) -> Page:
            blocks: list[Block] = [*chain(*map(pages.entry_lines, own))]
            named = dict.fromkeys(sem for entry in own for sem in class_names(entry.constraints))
            for each in chain(*map(self._grammar.classes, named)):
                blocks += pages.frame_blocks(self._grammar.types, each.cells, each.frame, each.name)
            return Page(f"Lemma {name}", blocks)

        return Row(
            f"lemma {name}",
            line(name or "ε"),
            pages.hint(" ".join(dict.fromkeys(entry.category for entry in own)) or "no entry"),
            fetch=anchored if own else None,
            page=page,
            places=distinct(Place("lemma", entry.source) for entry in own),
            value=Topic(name, forms),
        )

    def _form(self, name: str) -> Row:
        readings = self._grammar.readings(name)

        def lemmas(_: Job) -> list[Row]:
            found: dict[str, dict[Entry, None]] = {reading.lemma: {} for reading in readings}
            for reading in readings:
                found[reading.lemma] |= dict.fromkeys(self._grammar.entries_for(reading))
            return [self._lemma(lemma, [*entries]) for lemma, entries in found.items()]

        return Row(
            f"form {name}",
            line(name),
            pages.hint(" ".join(dict.fromkeys(reading.category for reading in readings))),
            fetch=lemmas,
            page=lambda _: Page(f"Form {name}", [*map(pages.reading_line, readings)]),
            places=distinct(Place("form", reading.source) for reading in readings),
            value=Topic(name),
        )


def _listing(names: Sequence[str], make: Callable[[str], Sequence[Row]], limit: int) -> list[Row]:
    """The first names, and a row that unfolds to the next."""
    rows = [row for name in names[:limit] for row in make(name)]
    if rest := names[limit:]:
        label = pages.hint(f"{len(rest):,} more" + "; narrow the search" * (limit == _LISTED))
        fetch = None if limit == _LISTED else lambda _: _listing(rest, make, _LISTED)
        rows.append(Row("more", label, fetch=fetch))
    return rows


def _rest(count: int) -> list[Block]:
    return [pages.BLANK, pages.hint(f"and {count:,} more")] if count > 0 else []
