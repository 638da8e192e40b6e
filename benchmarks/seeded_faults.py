"""How often `why` blames a fault that was seeded in a lexicon.

    python -m benchmarks.seeded_faults [--faults 50] [--seed 1]

Each fault changes one entry or form that a parsed sentence uses; one that the sentence survives is
drawn again. It is found if the first reason is about the faulty word or points at the faulty line.
A clash between two words points at both, since either may be the wrong one.
"""

from __future__ import annotations

import argparse
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain, cycle
from random import Random
from typing import NamedTuple

from benchmarks.measure import ROOT, data, print_table, sentences
from toolchain import AnchoredTree, Grammar, Reason, Source, load, parse, why
from toolchain.features.graph import Frozen
from toolchain.grammar.lexicon import Entry, Reading
from toolchain.grammar.module import build_module


class Lexicon(NamedTuple):
    grammar: Grammar
    entries: list[Entry]
    readings: list[Reading]
    sentences: list[str]

    def changed(self, old: Entry | Reading, new: Entry | Reading | None) -> Grammar:
        def swapped(items):
            return filter(None, (new if each == old else each for each in items))

        modules = [replace(each, entries={}, forms={}) for each in self.grammar.modules]
        lexicon = build_module((), swapped(self.entries), swapped(self.readings))
        return Grammar([*modules, lexicon])


Fault = tuple[Entry | Reading, Entry | Reading | None] | None


def form_removed(lexicon: Lexicon, tree: AnchoredTree, random: Random) -> Fault:
    """One reading goes. The form stays known if it has others."""
    return tree.readings[0], None


def family_misspelt(lexicon: Lexicon, tree: AnchoredTree, random: Random) -> Fault:
    name, entry = tree.schema.family, tree.entry
    at = random.randrange(len(name))
    wrong = name[:at] + random.choice(["", "x", name[at] * 2]) + name[at + 1 :]
    if name not in entry.families or lexicon.grammar.family(wrong):
        return None
    return entry, entry._replace(families=tuple(wrong if f == name else f for f in entry.families))


def wrong_value(lexicon: Lexicon, tree: AnchoredTree, random: Random) -> Fault:
    """A feature of the form or of the entry gets a value that it has elsewhere in the lexicon."""
    old = random.choice([tree.readings[0], tree.entry])
    features = old.features if isinstance(old, Reading) else old.constraints.features
    if not (own := list(_atoms(features))):
        return None
    row, name, value = random.choice(own)
    everywhere = chain(
        (reading.features for reading in lexicon.readings),
        (entry.constraints.features for entry in lexicon.entries),
    )
    values = {a for each in set(everywhere) for _, n, a in _atoms(each) if n == name}
    if not (others := sorted((each for each in values if each.isdisjoint(value)), key=sorted)):
        return None
    cells = [*features.cells, random.choice(others)]
    cells[row] = tuple((n, len(cells) - 1 if n == name else to) for n, to in cells[row])
    features = Frozen(features.roots, tuple(cells))
    if isinstance(old, Reading):
        return old, old._replace(features=features)
    return old, old._replace(constraints=old.constraints._replace(features=features))


def coanchor_changed(lexicon: Lexicon, tree: AnchoredTree, random: Random) -> Fault:
    if not (entry := tree.entry).coanchors:
        return None
    words = sorted({word for e in lexicon.entries for each in e.coanchors for word in each.words})
    first, *rest = entry.coanchors
    return entry, entry._replace(coanchors=(first._replace(words=(random.choice(words),)), *rest))


KINDS = (form_removed, family_misspelt, wrong_value, coanchor_changed)


def _atoms(features: Frozen) -> Iterator[tuple[int, str, frozenset[str]]]:
    for row, cell in enumerate(features.cells):
        for name, to in cell if isinstance(cell, tuple) else ():
            if isinstance(features.cells[to], frozenset):
                yield row, name, features.cells[to]


def open_lexicon(grammar: Grammar, lines: list[str]) -> Lexicon:
    entries = [entry for lemma in grammar.lemmas() for entry in grammar.entries(lemma)]
    readings = [reading for form in grammar.forms() for reading in grammar.readings(form)]
    good = [line for line in lines if line[0] not in "#*?" and parse(grammar, line).count]
    return Lexicon(grammar, entries, readings, good)


def trial(lexicon: Lexicon, kind: Callable[..., Fault], random: Random) -> tuple[str, str, Reason]:
    """Seeds one fault. Gives the sentence, how the first reason points at it, and that reason."""
    while True:
        sentence = random.choice(lexicon.sentences)
        trees = [part.tree for part in next(parse(lexicon.grammar, sentence).derivations()).walk()]
        tree = random.choice(trees)
        if not (tree.entry and tree.token and (fault := kind(lexicon, tree, random))):
            continue
        if reasons := why(lexicon.changed(*fault), sentence).reasons:
            return sentence, pointing(reasons[0], tree, fault[0].source), reasons[0]


def pointing(reason: Reason, tree: AnchoredTree, source: Source) -> str:
    if reason.source == source or reason.word == tree.token.text:
        return "first"
    return "other side" if reason.feature and source in reason.related else "missed"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--faults", type=int, default=50)
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    suite = (ROOT / "grammars/english/suite.txt").read_text(encoding="utf-8")
    lexicons = [
        open_lexicon(load("english"), list(filter(None, suite.splitlines()))),
        open_lexicon(load(data("xmg-english")), sentences("suites/xmg-english.txt")),
    ]
    plan = cycle([(lexicon, kind) for lexicon in lexicons for kind in KINDS])
    random, tally = Random(arguments.seed), Counter()
    for _, (lexicon, kind) in zip(range(arguments.faults), plan, strict=False):
        sentence, outcome, reason = trial(lexicon, kind, random)
        tally[kind, outcome] += 1
        tally[None, outcome] += 1
        if outcome == "missed":
            print(f"missed, {kind.__name__}: {sentence}: {reason.message}")
    outcomes = ("first", "other side", "missed")
    print_table(
        ("Fault", "Named first", "The other side of the first clash", "Missed"),
        (
            (
                kind.__name__.replace("_", " ") if kind else "all",
                *(tally[kind, each] for each in outcomes),
            )
            for kind in (*KINDS, None)
        ),
    )


if __name__ == "__main__":
    main()
