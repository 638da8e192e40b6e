"""Lambek grammars: python -m benchmarks.lambek [paper] [peer] [rerun] [treebank] [ladder] [losses]

`rerun` needs the package lambekseq on PYTHONPATH.
"""

from __future__ import annotations

import gzip
import sys
from collections.abc import Iterator
from functools import cache, partial
from importlib.util import find_spec
from operator import eq
from statistics import median, median_low
from typing import NamedTuple

from benchmarks.measure import data, print_table, timed
from toolchain import Grammar, Selection, Status, load, parse, select
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek import table
from toolchain.grammar.module import build_module
from toolchain.grammar.settings import Settings, TokeniserOptions
from toolchain.workbench.formalisms import formalism_named

# Taggings at first; then those left, and the milliseconds, in figures 4, 5 and 6.
PAPER = {
    "the saw cut the butter": (36, (3, 1), (3, 2), (1, 2)),
    "the butter that the present saw cut cooked well": (12_960, (126, 42), (104, 154), (5, 168)),
    "the present saw that the man thinks that the butter was cut with cut well": (
        248_832,
        (761, 318),
        (266, 2_260),
        (3, 2_364),
    ),
}
LENGTHS, EACH_LENGTH, LADDER_STATES = (5, 10, 20, 30), 9, 50_000
SHORT = 10


class Gold(NamedTuple):
    goal: str
    words: tuple[str, ...]
    formulas: tuple[str, ...]


def rows(name: str) -> list[list[str]]:
    with gzip.open(data(f"lambek/{name}"), "rt", encoding="utf-8") as lines:
        return [line.rstrip("\n").split("\t") for line in lines][1:]


def prover(formulas: set[str], empty: bool) -> Grammar:
    """Each formula is its own word, so a sentence is an antecedent."""
    text = "".join(f"{each}\t{each}\n" for each in sorted(formulas))
    return as_written([table.read(TextFile("sequents.tsv", text.encode()))], empty)


def as_written(modules: list, empty: bool = False) -> Grammar:
    tokeniser = TokeniserOptions("none", split=False, lowercase="none")
    settings = Settings(tokeniser=tokeniser, empty_antecedents=empty)
    return Grammar([build_module(settings=settings), *modules])


def paper() -> None:
    grammar, found = load("english-lambek"), []
    for letter, (sentence, (first, *figures)) in zip("abc", PAPER.items(), strict=True):
        chains = "per-label", "bottom-up-destr", "proj:6", "proj"
        cells = []
        for chain, theirs in zip(chains, (*figures, None), strict=True):
            runs = [timed(partial(select, grammar, sentence, chain)) for _ in range(5)]
            stages, seconds = runs[0][0].stages, median(time for _, time in runs)
            printed = f"{theirs[0]} in {theirs[1]:,} / " if theirs else ""
            cells.append(f"{printed}{stages[-1].sequences} in {1000 * seconds:.1f}")
        found.append((f"({letter})", f"{first:,} / {stages[0].sequences:,}", *cells))
    print_table(("", "Taggings", "Figure 4", "Figure 5", "Figure 6, bound 6", "No bound"), found)


def peer() -> None:
    cases = rows("lambekseq.tsv.gz")
    grammar = prover({each for case in cases for each in case[6].split()}, empty=True)
    with_goal = cache(grammar.with_axiom)
    found = []
    for title, finished in ("lambekseq finished", True), ("lambekseq timed out", False):
        own = [case for case in cases if case[2].isdigit() == finished]
        counts, seconds = timed(lambda own=own: [parse(with_goal(c[5]), c[6]).count for c in own])
        equal = sum(str(count) == case[2] for count, case in zip(counts, own, strict=True))
        theirs = sum(float(case[3]) for case in own)
        figures = sum(map(bool, counts)), f"{max(counts):,}", f"{theirs:.1f}", f"{seconds:.2f}"
        found.append((title, len(own), equal if finished else "", *figures))
    print_table(("", "Sequents", "Equal", "Provable", "Most readings", "Its s", "Our s"), found)


def rerun() -> None:
    if not find_spec("lambekseq"):
        print("rerun: lambekseq is not on PYTHONPATH")
        return
    from lambekseq.cmll import ProofNet
    from lambekseq.lib.cindex import indexSeq

    def theirs(goal: str, antecedent: str) -> int:
        """Its atoms cannot hold an underscore."""
        (goal, *formulas), _ = indexSeq(goal.replace("_", ""), antecedent.replace("_", "").split())
        (net := ProofNet.fromLambekSeq(goal, formulas)).parse()
        return net.proofCount

    cases = [case[5:7] for case in rows("lambekseq.tsv.gz") if case[2].isdigit()]
    grammar = prover({each for _, text in cases for each in text.split()}, empty=True)
    with_goal = cache(grammar.with_axiom)
    expected, slow = timed(lambda: [theirs(*case) for case in cases])
    counts, fast = timed(lambda: [parse(with_goal(goal), text).count for goal, text in cases])
    row = len(cases), sum(map(eq, counts, expected)), f"{slow:.1f}", f"{fast:.2f}"
    print_table(("Sequents", "Equal", "Its s", "Our s"), [row])


@cache
def french(goal: str) -> Grammar:
    return as_written([*load(data("lambek/lexicon.tsv.gz")).modules]).with_axiom(goal)


@cache
def golds() -> list[Gold]:
    found = []
    for _, _, goal, text in rows("sentences.tsv.gz"):
        pairs = [pair.rsplit("|", 1) for pair in text.split() if not pair.endswith("|let")]
        found += [Gold(goal, *zip(*pairs, strict=True))] if goal != "-" else []
    return found


@cache
def provable() -> set[Gold]:
    grammar = prover({each for gold in golds() for each in gold.formulas}, empty=False)
    with_goal = cache(grammar.with_axiom)
    return {gold for gold in golds() if parse(with_goal(gold.goal), " ".join(gold.formulas)).count}


def is_lost(gold: Gold, selection: Selection) -> bool:
    automaton, choices = selection.automaton, selection.problem.anchoring.choices
    names = [(choice.position, choice.schema.name) for choice in choices]
    states = {0} if automaton else set()
    for position, formula in enumerate(gold.formulas):
        wanted = sum(1 << n for n, name in enumerate(names) if name == (position, formula))
        states = {to for state in states for taken, to in automaton.arcs[state] if taken & wanted}
    return gold in provable() and not states & automaton.finals


def treebank() -> None:
    found = []
    for low, high in (1, 9), (10, 19), (20, 20), (21, 39), (40, 999):
        own = [gold for gold in golds() if low <= len(gold.words) <= high]
        counts, times, lost = [], [], 0
        for gold in own:
            grammar, sentence = french(gold.goal), " ".join(gold.words)
            result, seconds = timed(partial(parse, grammar, sentence))
            counts.append(result.count)
            times.append(1000 * seconds)
            lost += is_lost(gold, select(grammar, sentence))
        sizes = len(own), sum(gold in provable() for gold in own), lost, sum(map(bool, counts))
        words = f"{low} to {max(len(gold.words) for gold in own)}" if low < high else low
        found.append(
            (words, *sizes, f"{median_low(counts):,}", f"{median(times):.0f}", f"{max(times):.0f}")
        )
    titles = "Words", "Sentences", "Gold provable", "Lost by `auto`", "Parsed", "Median readings"
    print_table((*titles, "Median ms", "Most ms"), found)


def ladder() -> None:
    def cells(name: str) -> Iterator[object]:
        lost = 0
        for length in LENGTHS:
            own = [gold for gold in golds() if len(gold.words) == length and gold in provable()]
            left, times, stopped = [], [], 0
            for gold in own[:: max(1, len(own) // EACH_LENGTH)][:EACH_LENGTH]:
                job = partial(select, french(gold.goal), " ".join(gold.words), name, LADDER_STATES)
                selection, seconds = timed(job)
                left.append(selection.stages[-1].sequences)
                times.append(1000 * seconds)
                stopped += selection.status is Status.LIMIT
                lost += is_lost(gold, selection)
            size = f"{middle:.1e}" if (middle := median_low(left)) > 10**6 else f"{middle:,}"
            yield f"{size} in {median(times):.0f}" + f" ({stopped} stopped)" * bool(stopped)
        yield lost

    names = "none", *formalism_named("lambek").filters
    titles = "Filter", *(f"{length} words" for length in LENGTHS), "Gold lost"
    print_table(titles, ((f"`{name}`", *cells(name)) for name in names))


def losses() -> None:
    """Every filter on every short sentence, where the ladder has only a sample."""
    own = [gold for gold in golds() if len(gold.words) <= SHORT and gold in provable()]
    found = []
    for name in formalism_named("lambek").filters:
        lost = stopped = 0
        for gold in own:
            selection = select(french(gold.goal), " ".join(gold.words), name, LADDER_STATES)
            lost += is_lost(gold, selection)
            stopped += selection.status is Status.LIMIT
        found.append((f"`{name}`", len(own), lost, stopped))
    print_table(("Filter", "Sentences", "Gold lost", "Stopped"), found)


if __name__ == "__main__":
    sections = {each.__name__: each for each in (paper, peer, rerun, treebank, ladder, losses)}
    for name in sys.argv[1:] or sections:
        sections[name]()
