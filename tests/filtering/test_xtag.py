"""The filters on a wide-coverage grammar. benchmarks/filters.py does the same on all sentences."""

import json

import pytest

from tests.support import data, real_grammar
from toolchain import Status, select
from toolchain.budget import Budget
from toolchain.filtering.registry import FILTERS
from toolchain.workbench.selection import refine

# docs/measurements/filters.md says why the reference is wrong on these.
DISPUTED = ("fewer than nine lives", "to read and to sleep")


def pairs(selection):
    return {(tree.position, tree.schema.name) for tree in selection.trees}


def test_the_pairs_that_the_reference_uses_survive_every_filter():
    rows = map(json.loads, data("xtag-english/reference.jsonl").read_text().splitlines())
    rows = [r for r in rows if r["used"] and not any(part in r["sentence"] for part in DISPUTED)]
    finished = set()
    for row in rows[::16]:
        anchored = select(real_grammar("xtag-english"), row["sentence"], "none", max_states=5_000)
        for name in FILTERS:
            selection = refine(anchored, name, Budget())
            assert set(map(tuple, row["used"])) <= pairs(selection), (name, row["sentence"])
            finished |= {name} if selection.status is Status.OK else set()
    assert finished == set(FILTERS)


@pytest.mark.parametrize("line", [0, 30, 60])
def test_lookahead_accepts_what_left_context_does_with_fewer_states(line):
    sentence = data("suites/ewt.txt").read_text().splitlines()[line]
    published, ours = (
        select(real_grammar("xtag-english"), sentence, name).stages[-1]
        for name in ("left-context", "lookahead")
    )
    assert ours.sequences == published.sequences
    assert ours.states_built < published.states_built


def test_auto_answers_the_longest_sentence_and_says_what_it_left_out():
    sentence = data("suites/ewt.txt").read_text().splitlines()[-1]
    selection = select(real_grammar("xtag-english"), sentence)
    assert selection.status is Status.OK
    assert "icp was left out" in selection.stages[-1].note
