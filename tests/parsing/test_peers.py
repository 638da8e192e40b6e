"""Our derivations beside those of other programs, on real grammars."""

import csv
import json

from tests.support import data, real_grammar
from toolchain import load, parse, why


def table(name):
    with data(f"{name}/tulipa.tsv").open(encoding="utf-8") as stream:
        return list(csv.DictReader(stream, delimiter="\t"))


def counts(name):
    return {row["sentence"]: int(row["derivations"]) for row in table(name)}


def test_counts_equal_tulipas_on_english():
    expected = counts("xmg-english")
    assert {each: parse(real_grammar("xmg-english"), each).count for each in expected} == expected


def test_counts_equal_tulipas_on_french():
    """The lexicon gives *il* the family Clitic, which the grammar calls CliticT.

    TuLiPA finds no parse of "il dort" with these files either, though its table has one.
    """
    expected = counts("xmg-french") | {"il dort": 0}
    grammar = real_grammar("xmg-french")
    assert {each: parse(grammar, each).count for each in expected} == expected
    reason = why(grammar, "il dort").reasons[0]
    assert (reason.cause, reason.suggestions) == ("missing-family", ("CliticT",))
    assert reason.message.endswith("it parses")


def test_counts_equal_tulipas_on_the_small_grammars():
    rows = table("xmg-small")
    found = []
    for row in rows:
        files = {
            layer: [data(f"xmg-small/{row[layer]}")]
            for layer in ("trees", "lemmas", "morphs")
            if row[layer] != "-"
        }
        count = parse(load(axiom="s", **files), row["sentence"]).count
        found.append(row | {"derivations": str(count)})
    assert found == rows


def test_verdicts_agree_with_the_xtag_reference():
    lines = data("xtag-english/reference.jsonl").read_text(encoding="utf-8").splitlines()
    rows = list(map(json.loads, lines))
    grammar = load(data("xtag-english"))
    grammar.empty_anchors = False  # as in the reference
    parsed = {row["sentence"]: parse(grammar, row["sentence"].lstrip("*")).count for row in rows}
    assert [
        row["sentence"] for row in rows if bool(row["used"]) != bool(parsed[row["sentence"]])
    ] == []


def test_why_names_the_number_clash():
    reason = why(real_grammar("xmg-english"), "the bombardiers sleeps").reasons[0]
    assert reason.feature == "num"
    for part in "num=sing", "num=plur", "'bombardiers'", "'sleeps'":
        assert part in reason.message
    assert reason.source.file.endswith("morph.mph")
