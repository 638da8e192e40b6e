"""FrenchTAG with the bundled lexicon: its coverage, and the 2014 paper's experiment.

python -m benchmarks.french [coverage] [filters]
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.french.experiment import experiment
from benchmarks.measure import ROOT, data, print_table
from toolchain import Grammar, load, parse
from toolchain.budget import collect_rarely
from toolchain.features.graph import NO_FEATURES
from toolchain.workbench.suites import Item, read_suite

MANIFEST = ROOT / "benchmarks" / "french-tag.yaml"
LEXICON = ROOT / "lexicons" / "french-tag"
SUPPLIED = ("xmg-french/grammar.xml.gz", "lefff/lefff-3.4.mlex.gz")
SENTENCES = ("S", "S_int", "S_imp")
OTHER_CLAUSES = ("C", "NP(augmented to S)", "PP(augmented to S)")
PARTS = ("coverage", "filters")


def tsnlp(categories: Sequence[str]) -> list[Item]:
    items = read_suite(data("suites/tsnlp-french")).items
    return [item for item in items if item.category in categories]


def without_our_trees(*files: str) -> Grammar:
    """Punctuation has no trees here, so any kind of clause has to count as a sentence."""
    paths = [*(LEXICON / name for name in files), *map(data, SUPPLIED)]
    with TemporaryDirectory() as folder:
        manifest = Path(folder, "manifest.yaml")
        manifest.write_text(f"ltag: 1\ninclude: {json.dumps(list(map(str, paths)))}\n")
        grammar = load(manifest)
    grammar.start = NO_FEATURES
    return grammar


def scores(grammar: Grammar, items: Sequence[Item], marks: bool = True) -> Iterator[str]:
    """The share of the good items that parse, then that of the bad ones that do not."""

    @cache
    def parses(sentence: str) -> bool:
        return bool(parse(grammar, sentence if marks else re.sub("[.,?!]", " ", sentence)).count)

    for wanted in True, False:
        right = [parses(each.sentence) == wanted for each in items if each.grammatical is wanted]
        yield f"{sum(right) / len(right):.1%} ({sum(right)} of {len(right)})"


def coverage(every: int) -> None:
    columns = "Grammatical, parsed", "Ungrammatical, rejected"
    grammar, sentences = load(MANIFEST), tsnlp(SENTENCES)[::every]
    suites = {
        "TSNLP sentences": sentences,
        "TSNLP's other clauses": tsnlp(OTHER_CLAUSES)[::every],
        "Held-out sentences": list(read_suite(Path(__file__).with_name("held-out.txt")).items),
    }
    print_table(("Suite", *columns), ([name, *scores(grammar, suites[name])] for name in suites))
    layers = {"Lexicon alone": ["words.yaml"], "With repairs": ["words.yaml", "layer/repairs.yaml"]}
    rows = (
        [name, *scores(without_our_trees(*files), sentences, marks=False)]
        for name, files in layers.items()
    )
    print_table(("TSNLP sentences, no punctuation", *columns), rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth item")
    parser.add_argument("--max-states", type=int, default=100_000, metavar="N")
    parser.add_argument("--figure", type=Path, default=ROOT / "docs/measurements/french-tag.svg")
    arguments = parser.parse_args()
    if not set(parts := arguments.parts or PARTS) <= set(PARTS):
        parser.error(f"the parts are {' and '.join(PARTS)}")
    for name in SUPPLIED:
        data(name)
    collect_rarely()
    if "coverage" in parts:
        coverage(arguments.every)
    if "filters" not in parts:
        return 0
    good = list(dict.fromkeys(item.sentence for item in tsnlp(SENTENCES) if item.grammatical))
    sample = good[:: arguments.every]
    return int(experiment(load(MANIFEST), sample, arguments.max_states, arguments.figure) > 0)


if __name__ == "__main__":
    sys.exit(main())
