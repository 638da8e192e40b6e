"""How often the first derivation fits the treebank, and how soon a writer finds one that does.

    python -m benchmarks.ranking.first MODEL... [-g GRAMMAR] [--treebank ewt-dev] [--bare]

Each sentence is parsed once, and its forest ranked by each model. The writer means one fitting
derivation, drawn at random, and answers the first discriminant until the best derivation fits.
"""

from __future__ import annotations

import argparse
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import islice
from pathlib import Path
from random import Random
from statistics import median

from benchmarks.measure import print_table, timed
from benchmarks.ranking.treebanks import add_treebank, treebank
from toolchain import Parse, load, load_weights, parse
from toolchain.budget import collect_rarely
from toolchain.ranking.constraints import Constraints, Decision
from toolchain.workbench.intent.judgement import Narrowing, demands_of, discriminants_of, narrowed

_MANY = 1000
_LISTED = 100


def bare(text: str, tree: Constraints) -> tuple[str, Constraints]:
    """The sentence without the punctuation that ends it."""
    words = list(tree.fit)
    while words[-1].punctuation and all(word.head != len(words) for word in words):
        text = text.removesuffix(words.pop().written).rstrip()
    return text, Constraints(fit=tuple(words))


def first_fits(result: Parse, tree: Constraints) -> bool:
    facts = result.found.facts(next(result.derivations()))
    return not demands_of(result.selection, tree).unmet(facts)


def drawn(result: Parse, random: Random) -> list:
    """The facts of one of the derivations, each as likely as any other."""
    while choice := next(discriminants_of(result), None):
        decision = Decision(choice.claim, random.randrange(result.count) < choice.derivations)
        result = narrowed(result, Constraints(decisions=(decision,)))
    return result.found.facts(next(result.derivations()))


def decisions_needed(whole: Parse, tree: Constraints, meant: list) -> tuple[int, list[float]]:
    """Also the seconds that each took to show: the count, the choices and the best derivation."""

    def shown():
        left = narrowing.after(tuple(made))
        return left, list(islice(discriminants_of(left), _LISTED)), first_fits(left, tree)

    made, seconds, narrowing = [], [], Narrowing(whole)
    _, offered, done = shown()
    while not done:
        asked = Constraints(decisions=(Decision(offered[0].claim),))
        made.append(Decision(offered[0].claim, not demands_of(whole.selection, asked).unmet(meant)))
        (_, offered, done), took = timed(shown)
        seconds.append(took)
    return len(made), seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", type=Path)
    parser.add_argument("--bare", action="store_true", help="drop the final punctuation")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--writers", type=int, default=60, help="sentences to simulate, at most")
    add_treebank(parser)
    arguments = parser.parse_args()
    collect_rarely()
    grammar, random = load(arguments.grammar), Random(arguments.seed)
    models = {"none": None} | {path.name: load_weights(path) for path in arguments.models}
    sentences = treebank(arguments.treebank)
    random.shuffle(sentences)
    tally, needed, seconds = Counter(), defaultdict(list), defaultdict(list)
    for text, tree in [bare(*each) for each in sentences] if arguments.bare else sentences:
        plain = parse(grammar, text)
        fitting = narrowed(plain, tree)
        tally.update(parsed=bool(plain.count), fitting=bool(fitting.count))
        if not fitting.count:
            continue
        asked = plain.count > _MANY and len(needed["none"]) < arguments.writers
        meant = drawn(fitting, random) if asked else None
        for name, model in models.items():
            result = replace(plain, found=plain.found.weighed(model, plain.selection.problem))
            tally[name] += first_fits(result, tree)
            if meant and name in ("none", list(models)[-1]):
                count, took = decisions_needed(result, tree, meant)
                needed[name].append(count)
                seconds[name] += took if len(tree.fit) >= 18 else []
    total, fit = len(sentences), tally["fitting"]
    print(
        f"{total:,} sentences: {tally['parsed'] / total:.1%} parse, {fit / total:.1%} have a fit\n"
    )
    print_table(
        ("Model", "First fits", "Of all", "Of those with a fit"),
        ((n, tally[n], f"{tally[n] / total:.1%}", f"{tally[n] / fit:.1%}") for n in models),
    )
    print_table(
        ("Model", "Sentences", "Median decisions", "Most", "Median s, 18+ tokens", "Slowest"),
        (
            (n, len(each), median(each), max(each), f"{median(s):.3f}", f"{max(s):.3f}")
            for n, each in needed.items()
            if each and (s := seconds[n] or [0])
        ),
    )


if __name__ == "__main__":
    main()
