"""The pages and lines that several tabs show: a tree, a reason, a lexicon entry."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import TypeAlias

from textual.content import Content

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.frames import matrix
from toolchain.errors import Source
from toolchain.features.graph import Cell, Graph
from toolchain.features.printing import show, show_frozen
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.trees import Schema
from toolchain.reasons import Reason
from toolchain.semantics.descriptions import Frame
from toolchain.semantics.resolved import resolve_alone
from toolchain.semantics.types import NO_TYPES, TypeSystem
from toolchain.tui.editing import Place, distinct, places_of, tree_place
from toolchain.tui.paint import Piece, Tone, line, place
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Block, Figure, Page
from toolchain.workbench.formalisms import formalism_named
from toolchain.workbench.formalisms.base import DERIVED, Section
from toolchain.workbench.lexicon.lookup import EntryUse
from toolchain.workbench.why import Diagnosis

Drawer: TypeAlias = Callable[[Reason, bool], Iterable[Block]]
BLANK = Content()


def heading(text: str) -> list[Content]:
    return [BLANK, line((text, Tone.HEADING))]


def fact(name: str, *value: Piece) -> Content:
    return line((f"{name:<10}", Tone.MUTED), *value)


def at(source: Source | None) -> Piece:
    return (f"  {place(source)}" if source else "", Tone.PLACE)


def hint(text: str) -> Content:
    return line((text, Tone.MUTED))


def reason_lines(reason: Reason) -> list[Content]:
    first, *others = reason.message.split("\n")
    sources = "".join(f"  {place(each.source)}" for each in places_of(reason))
    lines = [line(("✗ ", Tone.BAD), (f"{reason.cause}: ", Tone.STRONG), first), *map(line, others)]
    return [*lines, line((sources, Tone.PLACE))] if sources else lines


def reading_line(reading: Reading) -> Content:
    features = show_frozen(reading.features).removeprefix("[]")
    analysis = f" → {reading.lemma} {reading.category} {features}".rstrip()
    return line((reading.form, Tone.STRONG), analysis, at(reading.source))


def entry_lines(entry: Entry) -> Iterator[Content]:
    names = " ".join((*entry.families, *entry.trees))
    lemma = entry.lemma or "ε"
    yield line((lemma, Tone.STRONG), f" {entry.category} → {names}", at(entry.source))
    for condition in EntryUse(entry, False, (), ()).conditions:
        if not condition.endswith(" []"):
            yield hint(f"  {condition}")


def tree_figure(tree: Schema | AnchoredTree, features: bool) -> Figure:
    schema = tree if isinstance(tree, Schema) else tree.schema
    return Figure(formalism_named(schema.formalism).draw(tree, features), schema.name)


def tree_blocks(tree: Schema | AnchoredTree, features: bool) -> list[Block]:
    """The drawing, then the polarity pair and where the tree comes from."""
    schema = tree if isinstance(tree, Schema) else tree.schema
    blocks: list[Block] = [tree_figure(tree, features), BLANK]
    if schema.defect:
        blocks += [line((each, Tone.BAD)) for each in f"✗ {schema.defect}".split("\n")]
    else:
        polarities = formalism_named(schema.formalism).polarities(tree)
        total, left = (" ".join(map("".join, side.items())) or "0" for side in polarities.pair())
        blocks.append(fact("Polarity", (total, Tone.ACCENT)))
        blocks.append(fact("On left", (left, Tone.ACCENT)))
    blocks.append(fact("Family", schema.family, at(schema.source)))
    cells = tree.cells if isinstance(tree, Schema) else tree.instance.cells
    if features and (graph := Graph(cells)).value(schema.interface):
        blocks.append(fact("Interface", show(graph, schema.interface)))
    if schema.trace:
        blocks.append(fact("Classes", " ".join(schema.trace)))
    if isinstance(tree, Schema):
        blocks += frame_blocks(NO_TYPES, tree.cells, tree.frame)
    else:
        blocks += frame_blocks(tree.instance.types, cells, tree.instance.frame)
    return blocks


def frame_blocks(
    types: TypeSystem, cells: Sequence[Cell], frame: Frame, title: str = "Frame"
) -> list[Block]:
    lines = matrix(resolve_alone(types, cells, frame))
    return [*heading(title), *map(line, lines)] if lines else []


def section_blocks(section: Section, name: str) -> list[Block]:
    """`name` is what an export of its drawing is called."""
    if section.lines or not section.drawing:
        return [*map(line, section.lines)]
    return [Figure(section.drawing, name)]


def tree_places(tree: AnchoredTree) -> list[Place]:
    places = [tree_place(tree.schema)]
    places += [Place("lemma", tree.entry.source)] if tree.entry else []
    return distinct([*places, *(Place("form", each.source) for each in tree.readings if each)])


def reason_rows(reasons: Iterable[Reason], drawing: Drawer | None = None) -> list[Row]:
    """A row for each reason. `drawing` adds to its page, given the reason and `features`."""

    def page(reason: Reason, features: bool) -> Page:
        blocks = [*reason_lines(reason), *(drawing(reason, features) if drawing else ())]
        return Page(reason.word or reason.tree or "The sentence", blocks)

    return [
        Row(
            f"reason {number}",
            line(("✗ ", Tone.BAD), reason.message.partition("\n")[0]),
            page=partial(page, reason),
            places=places_of(reason),
        )
        for number, reason in enumerate(reasons)
    ]


def diagnosis_rows(diagnosis: Diagnosis | None) -> list[Row]:
    """Why a sentence fails. Each page draws the nearest derivation, and the tree to blame."""
    if diagnosis is None:
        return []

    def drawing(reason: Reason, features: bool) -> Iterator[Block]:
        if diagnosis.nearest and reason in diagnosis.reasons:
            sections = diagnosis.parse.present(diagnosis.nearest).sections(features)
            yield from heading("The nearest it comes to a parse")
            yield from section_blocks(next(s for s in sections if s.name == DERIVED), "nearest")
        for tree in diagnosis.parse.selection.trees:
            if (tree.position, tree.schema.name) == (reason.position, reason.tree):
                yield from (*heading(tree.schema.name), *tree_blocks(tree, features))
                return

    rows = reason_rows((*diagnosis.reasons, *diagnosis.alternatives), drawing)
    for row in rows[len(diagnosis.reasons) :]:
        row.label = line(("or ", Tone.MUTED), row.label)
    return rows
