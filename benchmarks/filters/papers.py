"""The papers' own examples, with their figures beside ours."""

from __future__ import annotations

from pathlib import Path

from benchmarks.measure import print_table
from toolchain import Companions, Selection, Status, load, select
from toolchain.workbench.parse import parse

LEXICON_2009 = Path(__file__).with_name("companions.yaml")
SENTENCE_2009 = "La belle ferme la porte"
INTRANSITIVE = Companions("IntrV", left="Det")
CONSTRAINTS_2009 = (
    Companions("CN", left="Det"),
    Companions("LAdj", right="CN"),
    Companions("RAdj", left="CN"),
    Companions("Det", right="CN"),
    Companions("Det", left="TrV", right=("TrV", "IntrV")),
    Companions("TrV", left="Clit", right="Det"),
    Companions("TrV", left="Det"),
    INTRANSITIVE,
    Companions("Clit", right="TrV"),
)
# Sequences at first and after polarity; states with polarity and with left context.
TABLE_2014 = {
    "Jean aime Marie": (12, 2, 26, 4),
    "Marie dort": (3, 1, 5, 3),
    "Jean qui dort aime Marie": (36, 8, 78, 7),
    "Marie est appelée par Jean": (6, 1, 21, 9),
    "Jean qui dort est aimé par Marie": (18, 4, 63, 13),
}
# LTAG taggings at first, then after the incremental procedure and after each bottom-up one.
TABLE_2004 = {
    "the saw cut the butter": (96, 3, 3, 3),
    "the butter that the present saw cut cooked well": (48_384, 126, 82, 58),
    "the present saw that the man thinks that the butter was cut with cut well": (
        1_548_288,
        104,
        58,
        54,
    ),
}
CHAINS_2004 = ("none", "per-label", "bottom-up-destr", "bottom-up")


def taggings_2009() -> list[int]:
    grammar = load(LEXICON_2009)
    runs = ("none", ()), ("ecp", [INTRANSITIVE]), *((n, CONSTRAINTS_2009) for n in ("qcp", "ecp"))
    results = (select(grammar, SENTENCE_2009, name, constraints=given) for name, given in runs)
    return [result.stages[-1].sequences for result in results]


def prefix_tree_states(selection: Selection) -> int:
    """The size of the automaton that merges nothing: one state for each prefix of a sequence."""
    sequences = list(selection.automaton.sequences())
    return len({each[:length] for each in sequences for length in range(len(each) + 1)})


def paper_2009() -> None:
    steps = "At first", "After the intransitive verb's constraint", "After QCP", "After ECP"
    rows = zip(steps, (270, 234, 120, 8), taggings_2009(), strict=True)
    print_table(("Taggings", "Paper", "Ours"), rows)


def paper_2014() -> None:
    grammar, rows = load("french"), []
    for sentence, published in TABLE_2014.items():
        anchored = select(grammar, sentence, "none")
        polarity, context, lookahead = (
            select(grammar, sentence, name).stages[-1]
            for name in ("polarity", "left-context", "lookahead")
        )
        ours = (anchored.stages[0].sequences, polarity.sequences)
        ours += (prefix_tree_states(anchored), context.states_built)
        pairs = [f"{theirs} / {own}" for theirs, own in zip(published, ours, strict=True)]
        rows.append(
            [sentence, *pairs, polarity.states_built, context.states, lookahead.states_built]
        )
    columns = "Initial sequences", "After polarity", "Prefix-tree states", "Context states"
    own = "Merged polarity states", "Live context states", "Lookahead states"
    print_table(("Sentence", *columns, *own), rows)


def paper_2004() -> None:
    grammar, rows = load("english"), []

    def left(sentence: str, chain: str) -> str:
        result = select(grammar, sentence, chain)
        return "limit" if result.status is Status.LIMIT else f"{result.stages[-1].sequences:,}"

    for label, (sentence, published) in zip("abc", TABLE_2004.items(), strict=True):
        rows.append([f"({label})", "paper", *(f"{number:,}" for number in published), 1])
        derivations = parse(grammar, sentence).count
        for first in "none", "auto":
            ours = [left(sentence, f"{first},{chain}") for chain in CHAINS_2004]
            rows.append(
                ["", "ours" if first == "none" else "ours, after `auto`", *ours, derivations]
            )
    filters = (f"`{name}`" for name in CHAINS_2004[1:])
    print_table(("Sentence", "", "At first", *filters, "Parses"), rows)
