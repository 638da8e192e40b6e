"""Each word's way through the lexicon: its lemmas, their families, and the fate of each tree."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Any, NamedTuple, TypeAlias

from textual.content import Content

from toolchain.anchoring.anchored import AnchoredTree, PlainWord
from toolchain.anchoring.lattice import Token
from toolchain.anchoring.tokeniser import guessed_words
from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.errors import counted
from toolchain.grammar.lexicon import Reading
from toolchain.reasons import Reason
from toolchain.tui.analysis import Analysis
from toolchain.tui.editing import Place, distinct, places_of
from toolchain.tui.paint import Tone, line
from toolchain.tui.tabs import pages
from toolchain.tui.widgets.outline import Row
from toolchain.tui.widgets.pager import Block, Page
from toolchain.workbench.selection import Status
from toolchain.workbench.stepping.fates import TreeName
from toolchain.workbench.why import fate

_Word: TypeAlias = tuple[int | None, str | None]
_NO_WORD: _Word = None, None
_USED, _KEPT, _LOST = ("✓ ", Tone.GOOD), ("○ ", Tone.WARNING), ("✗ ", Tone.BAD)
# A sentence with no more trees than this starts unfolded; one with no more words, half so.
_OPEN_UP_TO, _OPEN_WORDS = 60, 10
_PREVIEWS = 6


class TreeRow(NamedTuple):
    """The value of a tree's row."""

    tree: TreeName
    anchored: bool
    kept: bool


@dataclass
class _Candidate:
    """One tree of one lemma at one word, however many readings lead to it."""

    word: _Word
    lemma: str
    family: str
    name: str
    trees: list[AnchoredTree] = field(default_factory=list)
    kept: AnchoredTree | None = None
    used: AnchoredTree | None = None
    reasons: list[Reason] = field(default_factory=list)

    @property
    def best(self) -> AnchoredTree | None:
        return self.used or self.kept or next(iter(self.trees), None)

    @property
    def rank(self) -> int:
        return [bool(self.used), bool(self.kept), bool(self.trees), True].index(True)


class WordRows:
    """`losses` are the selection's reasons."""

    def __init__(self, analysis: Analysis, losses: Iterable[Reason], kept_only: bool) -> None:
        self._analysis = analysis
        self._grammar = analysis.request.grammar
        self._kept_only = kept_only
        self._candidates: dict[tuple[_Word, str, str, str], _Candidate] = {}
        self._faults: defaultdict[_Word, list[Reason]] = defaultdict(list)
        selection = analysis.selection
        anchoring = selection.problem.anchoring
        anchored = [c for c in anchoring.choices if isinstance(c, AnchoredTree)]
        for tree in (*anchored, *anchoring.wordless):
            self._of_tree(tree).trees.append(tree)
        for tree in (*selection.trees, *selection.wordless):
            self._of_tree(tree).kept = tree
        for tree in analysis.parse.trees if analysis.parse else ():
            self._of_tree(tree).used = tree
        for reason in losses:
            word = reason.position, reason.word
            if reason.tree:
                names = reason.lemma or "", reason.family or "", reason.tree
                self._candidate(word, *names).reasons.append(reason)
            else:
                self._faults[word].append(reason)
        left = (anchoring.choices[number] for number in members(selection.automaton.choices()))
        self._serving = {choice.token for choice in left if isinstance(choice, PlainWord)}
        self._guessed = guessed_words(self._grammar, selection.lattice)
        self._small = len(self._candidates) <= _OPEN_UP_TO

    def rows(self) -> list[Row]:
        rows = pages.diagnosis_rows(self._analysis.diagnosis)
        words = _grouped(self._candidates.values(), "word")
        for token in self._analysis.selection.lattice.tokens:
            rows.append(self._word_row(token, words[token.position, token.text]))
        if wordless := self._shown(words[_NO_WORD]):
            children = self._family_rows(wordless)
            page = partial(self._group_page, "Trees with no word", [], wordless)
            label = line(("(no word)", Tone.MUTED))
            rows.append(Row("no word", label, _count(words[_NO_WORD]), children, page=page))
        return rows

    def _candidate(self, word: _Word, lemma: str, family: str, name: str) -> _Candidate:
        key = word, lemma, family, name
        if key not in self._candidates:
            self._candidates[key] = _Candidate(*key)
        return self._candidates[key]

    def _of_tree(self, tree: AnchoredTree) -> _Candidate:
        word = tree.position, tree.token.text if tree.token else None
        return self._candidate(word, tree.lemma, tree.schema.family, tree.schema.name)

    def _shown(self, candidates: Iterable[_Candidate]) -> list[_Candidate]:
        shown = (each for each in candidates if each.kept or not self._kept_only)
        return sorted(shown, key=lambda each: each.rank)

    def _word_row(self, token: Token, candidates: list[_Candidate]) -> Row:
        guessed = token.text in self._guessed
        readings_of = self._grammar.guessed_readings if guessed else self._grammar.readings
        readings = [reading for form in token.forms for reading in readings_of(form)]
        faults = self._faults[token.position, token.text]
        children = [
            self._lemma_row(lemma, [each for each in readings if each.lemma == lemma], own)
            for lemma, own in _grouped(sorted(candidates, key=lambda c: c.rank), "lemma").items()
            if self._shown(own)
        ]
        children += [] if self._kept_only else pages.reason_rows(faults)
        facts = [*map(pages.reading_line, readings), *chain(*map(pages.reason_lines, faults))]
        note = _count(candidates)
        if token in self._serving:
            facts.append(
                line(_KEPT, "It may be a co-anchor or a fixed word of another word's tree.")
            )
            note = line(("co-anchor ", Tone.MUTED), note if candidates else "")
        elif guessed:
            note = line(("guessed ", Tone.WARNING), note)
        elif not token.forms:
            note = line(("unknown", Tone.BAD))
        return Row(
            f"{token.position} {token.text}",
            line((token.text, Tone.HEADING)),
            note,
            children,
            is_open=self._small or len(self._analysis.selection.tokens) <= _OPEN_WORDS,
            page=partial(self._group_page, token.text, facts, candidates),
            places=distinct(Place("form", reading.source) for reading in readings),
        )

    def _lemma_row(self, lemma: str, readings: list[Reading], own: list[_Candidate]) -> Row:
        entries = list(
            dict.fromkeys(e for each in readings for e in self._grammar.entries_for(each))
        )
        categories = " ".join(dict.fromkeys(reading.category for reading in readings))

        def page(features: bool) -> Page:
            facts = [*map(pages.reading_line, readings), *chain(*map(pages.entry_lines, entries))]
            return self._group_page(f"Lemma {lemma}", facts, own, features)

        return Row(
            lemma,
            line((lemma, Tone.STRONG), (f" {categories}", Tone.MUTED)),
            _count(own),
            self._family_rows(own),
            is_open=self._small or any(each.kept for each in own),
            page=page,
            places=distinct(Place("lemma", entry.source) for entry in entries),
        )

    def _family_rows(self, candidates: list[_Candidate]) -> list[Row]:
        rows = []
        for family, own in _grouped(sorted(candidates, key=lambda c: c.rank), "family").items():
            trees = [self._tree_row(each) for each in self._shown(own)]
            if len(own) == 1 and own[0].name == family:
                rows += trees
            elif trees:
                page = partial(self._group_page, f"Family {family}", [], own)
                is_open = self._small or self._kept_only
                rows.append(Row(family, line(family), _count(own), trees, is_open, page=page))
                rows[-1].places = trees[0].places
        return rows

    def _tree_row(self, candidate: _Candidate) -> Row:
        request, tree_at = self._analysis.request, (candidate.word[0], candidate.name)
        named = TreeName(*candidate.word, candidate.lemma, candidate.family, candidate.name)
        note = line()
        if tree_at in request.pinned or tree_at in request.banned:
            note = line(("pinned" if tree_at in request.pinned else "banned", Tone.CURRENT))
        elif not candidate.kept and candidate.reasons:
            note = line((candidate.reasons[-1].cause, Tone.MUTED))
        places = pages.tree_places(candidate.best) if candidate.best else []
        places = places or [each for reason in candidate.reasons for each in places_of(reason)]
        return Row(
            f"tree {candidate.name}",
            line(_mark(candidate), (candidate.name, Tone.PLAIN if candidate.kept else Tone.MUTED)),
            note,
            page=partial(self._tree_page, candidate),
            places=distinct(places),
            value=TreeRow(named, bool(candidate.trees), bool(candidate.kept)),
        )

    def _tree_page(self, candidate: _Candidate, features: bool) -> Page:
        blocks: list[Block] = [*self._fate(candidate), pages.BLANK]
        schemas = (s for s in self._grammar.family(candidate.family) if s.name == candidate.name)
        if tree := candidate.best or next(schemas, None):
            blocks += pages.tree_blocks(tree, features)
        if candidate.best and candidate.best.entry:
            blocks += [*pages.heading("Selected by"), *pages.entry_lines(candidate.best.entry)]
            blocks += map(pages.reading_line, filter(None, candidate.best.readings))
        parse, position = self._analysis.parse, candidate.word[0]
        if candidate.used or not candidate.kept or not parse or position is None:
            return Page(candidate.name, blocks)

        def explained(budget: Budget) -> Page:
            reasons = fate(parse, position, candidate.name, budget).reasons[:2]
            lines = chain(*map(pages.reason_lines, reasons))
            return Page(candidate.name, [blocks[0], *lines, *blocks[1:]])

        return Page(candidate.name, blocks, explained)

    def _fate(self, candidate: _Candidate) -> Iterator[Content]:
        parse = self._analysis.parse
        if candidate.used:
            yield line(_USED, "used in a parse")
        elif not candidate.kept:
            # Of several readings, the one that came furthest tells most.
            for reason in list({r.message: r for r in candidate.reasons}.values())[:-4:-1]:
                yield from pages.reason_lines(reason)
        elif parse is None or parse.status is Status.LIMIT:
            yield line(_KEPT, "kept by the filters")
        else:
            yield line(_KEPT, "kept by the filters, but in no parse")

    def _group_page(
        self, title: str, facts: Sequence[Content], candidates: list[_Candidate], features: bool
    ) -> Page:
        blocks: list[Block] = [*facts]
        kept = [each for each in self._shown(candidates) if each.kept]
        if candidates:
            used = sum(1 for each in candidates if each.used)
            summary = f"{counted(len(candidates), 'tree')}, {len(kept):,} kept by the filters"
            blocks.append(pages.hint(summary + f", {used:,} in a parse" * bool(used)))
        for each in kept[:_PREVIEWS]:
            blocks += [pages.BLANK, line(_mark(each), (each.name, Tone.STRONG))]
            blocks += [pages.tree_figure(each.best, features)] if each.best else []
        if len(kept) > _PREVIEWS:
            blocks += [pages.BLANK, pages.hint(f"and {len(kept) - _PREVIEWS:,} more")]
        return Page(title, blocks)


def _grouped(candidates: Iterable[_Candidate], by: str) -> defaultdict[Any, list[_Candidate]]:
    groups = defaultdict(list)
    for candidate in candidates:
        groups[getattr(candidate, by)].append(candidate)
    return groups


def _mark(candidate: _Candidate) -> tuple[str, Tone]:
    return _USED if candidate.used else _KEPT if candidate.kept else _LOST


def _count(candidates: Sequence[_Candidate]) -> Content:
    kept = sum(1 for each in candidates if each.kept)
    return line(
        (f"{kept:,}", Tone.PLAIN if kept else Tone.BAD), (f"/{len(candidates):,}", Tone.MUTED)
    )
