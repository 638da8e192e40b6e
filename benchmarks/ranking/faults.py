"""How often `why` names first a fault that was seeded in an entry of a fitting derivation.

    python -m benchmarks.ranking.faults MODEL [--faults 100] [--seed 1]

The derivation is the model's best among those that fit. A fault is drawn again unless it loses
every fit. `why` without `--fit` is asked only where the sentence no longer parses at all.
"""

from __future__ import annotations

import argparse
from collections import Counter
from copy import copy
from itertools import cycle, islice
from random import Random

from benchmarks.measure import print_table
from benchmarks.ranking.treebanks import add_treebank, treebank
from benchmarks.seeded_faults import Lexicon, coanchor_changed, pointing, wrong_value
from toolchain import AnchoredTree, load, load_weights, parse
from toolchain.budget import collect_rarely
from toolchain.workbench.why import diagnose

_LEMMAS_SAMPLED, _DRAWS = 3000, 200


def name_dropped(lexicon: Lexicon, tree: AnchoredTree, random: Random):
    return _renamed(tree, lambda name: ())


def name_misspelt(lexicon: Lexicon, tree: AnchoredTree, random: Random):
    def slip(name: str) -> tuple[str]:
        at = random.randrange(len(name))
        return (name[:at] + random.choice(["", "x", name[at] * 2]) + name[at + 1 :],)

    return _renamed(tree, slip)


def _renamed(tree: AnchoredTree, change):
    def changed(names, name):
        return tuple(new for each in names for new in (change(each) if each == name else [each]))

    entry, schema = tree.entry, tree.schema
    families, trees = changed(entry.families, schema.family), changed(entry.trees, schema.name)
    return entry, entry._replace(families=families, trees=trees)


KINDS = (name_dropped, name_misspelt, wrong_value, coanchor_changed)
_PLAN = (*KINDS[:3] * 3, coanchor_changed)  # few derivations have a co-anchor


class Seeder:
    """`faulty` is the grammar with one entry changed."""

    def __init__(self, grammar, sentences, weights, random: Random) -> None:
        self.grammar, self.faulty, self.weights = grammar, copy(grammar), weights
        self._sentences, self._random, self._fault, self._trees = sentences, random, {}, {}
        self.faulty.entries = lambda lemma: tuple(
            self._fault.get(entry, entry) for entry in grammar.entries(lemma)
        )
        self._seen = set()
        lemmas = random.sample(sorted(grammar.lemmas()), _LEMMAS_SAMPLED)
        self._lexicon = Lexicon(grammar, [e for n in lemmas for e in grammar.entries(n)], [], [])

    def seed(self, kind):
        """The sentence, its tree, the elementary tree that is lost, and whether it still parses.
        No entry gets one kind of fault twice, so a rare kind can run out."""
        for _ in range(_DRAWS):
            text, tree = self._random.choice(self._sentences)
            if not (trees := self._used(text, tree)):
                continue
            lost = self._random.choice(trees)
            fault = (kind, lost.entry) not in self._seen and kind(self._lexicon, lost, self._random)
            if fault and fault[0] is lost.entry:
                self._fault = dict([fault])
                left = parse(self.faulty, text, constraints=tree)
                if not left.count:
                    self._seen.add((kind, lost.entry))
                    return text, tree, lost, bool(left.whole.count)
        return None

    def _used(self, text, tree) -> list[AnchoredTree]:
        if text not in self._trees:
            result = parse(self.grammar, text, weights=self.weights, constraints=tree)
            parts = (part for best in islice(result.derivations(), 1) for part in best.walk())
            self._trees[text] = [
                each
                for each in (part.tree for part in parts)
                if each.token and each.entry in self.grammar.entries(each.lemma)
            ]
        return self._trees[text]


def trials(seeder: Seeder, faults: int):
    for kind in islice(cycle(_PLAN), faults):
        if not (seeded := seeder.seed(kind)):
            continue
        text, tree, lost, parses = seeded
        asked = {
            "--fit": {"constraints": tree},
            "--fit --weights": {"constraints": tree, "weights": seeder.weights},
            **({} if parses else {"alone": {}, "--weights": {"weights": seeder.weights}}),
        }
        for mode, options in asked.items():
            reason = diagnose(parse(seeder.faulty, text, **options)).reasons[0]
            yield kind, mode, text, lost, reason


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("model")
    parser.add_argument("--faults", type=int, default=100)
    parser.add_argument("--sentences", type=int, default=400, help="how many to draw from")
    parser.add_argument("--seed", type=int, default=1)
    add_treebank(parser)
    arguments = parser.parse_args()
    collect_rarely()
    random, tally = Random(arguments.seed), Counter()
    sentences = random.sample(treebank(arguments.treebank), arguments.sentences)
    seeder = Seeder(load(arguments.grammar), sentences, load_weights(arguments.model), random)
    for kind, mode, _, lost, reason in trials(seeder, arguments.faults):
        for row in kind.__name__.replace("_", " "), "all":
            tally.update([(row, mode), (row, mode, pointing(reason, lost, lost.entry.source))])
    modes = ("--fit", "--fit --weights", "alone", "--weights")
    rows = [kind.__name__.replace("_", " ") for kind in KINDS] + ["all"]
    print("Named first (+ as the other side of the first clash) of those asked:\n")
    cell = "{} (+{}) of {}".format
    print_table(
        ("Fault", *modes),
        (
            (
                r,
                *(
                    cell(tally[r, m, "first"], tally[r, m, "other side"], tally[r, m])
                    for m in modes
                ),
            )
            for r in rows
        ),
    )


if __name__ == "__main__":
    main()
