"""Interaction Grammars: python -m benchmarks.interaction [parsing] [filters] [ambiguity]

`filters` repeats figures 6 to 8 of Bonfante, Guillaume and Morey (2009) on `french-ig`.
"""

from __future__ import annotations

import resource
import sys
from collections import defaultdict
from functools import partial
from math import log10
from statistics import linear_regression, mean, median

from benchmarks.measure import LTAG, ROOT, print_table, run, timed
from toolchain import Grammar, Status, load, parse, select
from toolchain.anchoring.splitting import is_punctuation
from toolchain.formats.files.text import TextFile
from toolchain.formats.native import reader as native

GRAMMAR = ROOT / "grammars" / "french-ig"
# Each chain, with the paper's trees a word at 16 words.
CHAINS = {"none": 6.13, "qcp": 3.41, "qcp,polarity": 1.93, "qcp,polarity,ecp": 1.41}
# Of 15 words, with stacked prepositional phrases, relatives and coordination.
STACKED = (
    "Jean parle de Marie à Pierre dans le jardin de Anne avec Marie pour Pierre",
    "Jean regarde la fille dans le jardin de la maison avec Marie et avec Pierre",
    "Jean voit la fille qui regarde le chat qui dort dans le jardin de Marie",
    "Jean et Marie regardent la fille et le chat dans le jardin et la maison",
    "Jean aime la femme que Pierre regarde dans le jardin et Marie dort avec Anne",
    "Le chat de la fille de Jean qui dort et regarde Marie mange la pomme",
    "Jean pense que Marie pense que Pierre dort dans le lit et que Anne travaille",
    "La belle ferme la porte et la belle porte la montre de la belle ferme",
)


def by_length() -> dict[int, list[str]]:
    """The suite's sentences of up to 19 words, as in the paper."""
    grammar, found = load(GRAMMAR), defaultdict(list)
    text = (GRAMMAR / "suite.txt").read_text(encoding="utf-8")
    for sentence in filter(None, text.partition("## lengths")[2].splitlines()):
        tokens = select(grammar, sentence, "none").tokens
        found[sum(not is_punctuation(token) for token in tokens)].append(sentence)
    return {length: found[length] for length in sorted(found) if length <= 19}


def crowded() -> Grammar:
    """The grammar, about as ambiguous as the paper's: any word may also be a noun, an adjective
    on either side, or a transitive verb."""
    grammar = load(GRAMMAR)
    entries = "[n Noun, adj LeftAdjective RightAdjective, v Transitive]"
    readings = '[any n, any adj, "any v [mode=ind]"]'
    forms = "".join(f'  "{form}": {readings}\n' for form in grammar.forms())
    text = f"lemmas:\n  any: {entries}\nforms:\n{forms}"
    return grammar.extended(native.read(TextFile("crowded.yaml", text.encode())))


def filters() -> None:
    figures(load(GRAMMAR), 19)
    figures(crowded(), 15)  # beyond that, `polarity` passes the limit on states


def figures(grammar: Grammar, longest: int) -> None:
    """The paper finds its constraints in advance, so they are found here before the clock runs."""
    groups = {length: group for length, group in by_length().items() if length <= longest}
    everything = [sentence for group in groups.values() for sentence in group]
    _, first = timed(lambda: [select(grammar, sentence, "qcp") for sentence in everything])
    sizes: dict[str, dict[int, float]] = {chain: {} for chain in CHAINS}
    rows = []
    for length, group in groups.items():
        times = []
        for chain in CHAINS:
            results = [timed(partial(select, grammar, sentence, chain)) for sentence in group]
            assert all(each.status is Status.OK for each, _ in results)
            sizes[chain][length] = mean(log10(1 + each.automaton.count()) for each, _ in results)
            times.append(f"{1000 * mean(seconds for _, seconds in results):.0f}")
        rows.append([length, len(group), *(f"{sizes[c][length]:.2f}" for c in CHAINS), *times[1:]])
    print_table(["Words", "Sentences", *CHAINS, *(f"{c}, ms" for c in list(CHAINS)[1:])], rows)
    at = min(16, longest)
    slopes = {c: linear_regression(list(by), list(by.values())).slope for c, by in sizes.items()}
    print_table(
        ["Trees a word", *CHAINS],
        [
            ["The paper, at 16 words", *CHAINS.values()],
            [f"Here, at {at} words", *(f"{10 ** (sizes[c][at] / at):.2f}" for c in CHAINS)],
            ["Here, from the slope", *(f"{10 ** slopes[c]:.2f}" for c in CHAINS)],
        ],
    )
    print(f"The first pass of qcp, which finds the constraints, took {first:.1f} s in all.\n")


def parsing() -> None:
    """A new process for each sentence, with the grammar in the cache."""
    sentences = by_length()[15]
    command = (*LTAG, "parse", "-g", GRAMMAR, "--format", "jsonl")
    run([*command, "Jean dort"])
    costs = [run([*command, sentence]) for sentence in sentences]
    assert not any(cost.status for cost in costs)
    grammar = load(GRAMMAR)
    alone = [timed(partial(parse, grammar, sentence))[1] for sentence in sentences]
    times = median(alone), median(cost.cpu for cost in costs), max(cost.cpu for cost in costs)
    print_table(
        ["Sentences of 15 words", "Parse, median s", "Process, median s", "Slowest", "Peak MB"],
        [[len(costs), *(f"{s:.2f}" for s in times), round(max(c.megabytes for c in costs))]],
    )


def ambiguity() -> None:
    """Models are counted one by one, so time follows their number."""
    grammar = load(GRAMMAR)
    phrases = ["Jean regarde la fille" + " dans le jardin" * times for times in (2, 4, 6)]
    for title, lexicon, sentences in (
        ("Prepositional phrases", grammar, phrases),
        ("Stacked", grammar, STACKED),
        ("Crowded", crowded(), by_length()[15]),
    ):
        rows, times = [], []
        for sentence in sentences:
            result, seconds = timed(partial(parse, lexicon, sentence))
            rows.append([sentence, result.count, f"{seconds:.2f}"])
            times.append(seconds)
        print_table([title, "Models", "Seconds"], [*rows, ["Median", "", f"{median(times):.2f}"]])
    print(f"Peak: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    # A child's peak memory starts from its parent's, so `parsing` goes first.
    for name in sys.argv[1:] or ("parsing", "filters", "ambiguity"):
        {"filters": filters, "parsing": parsing, "ambiguity": ambiguity}[name]()
