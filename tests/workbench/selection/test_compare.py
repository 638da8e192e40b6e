"""`ltag compare`."""

import json
from xml.etree import ElementTree

import pytest

from toolchain import load, select
from toolchain.workbench.compare.ladder import LADDER

FRENCH = "compare", "-g", "french", "--jobs", 1
SENTENCES = "Marie dort", "Jean qui dort aime Marie"


@pytest.fixture
def suite(tmp_path):
    (path := tmp_path / "suite.txt").write_text("\n".join(SENTENCES))
    return path


def test_each_record_has_the_figures_of_select(ltag, suite):
    status, output, _ = ltag(*FRENCH, "--input", suite, "--format", "jsonl")
    records = list(map(json.loads, output.splitlines()))
    assert status == 0
    assert [(r["sentence"], r["filter"]) for r in records] == [
        (sentence, name) for sentence in SENTENCES for name in LADDER
    ]
    for record in records:
        stage = select(load("french"), record["sentence"], record["filter"]).stages[-1]
        assert (record["sequences"], record["states_built"]) == (
            stage.sequences,
            stage.states_built,
        )
        assert record["parse_status"] == "ok"


def test_the_table_has_a_row_for_each_chain_and_shows_a_limit(ltag):
    chains = "--filter", "polarity", "--filter", "qcp,icp"
    _, output, _ = ltag(*FRENCH, SENTENCES[1], *chains, "--max-states", 20, "--no-parse")
    rows = {row[0]: row[1:] for row in map(str.split, output.splitlines()) if row}
    assert rows["polarity"][:3] == ["0", "limit", "36"]
    assert rows["qcp,icp"][0::2][:2] == ["1", "4"]
    assert len(rows["polarity"][-1]) > len(rows["qcp,icp"][-1])


def test_the_plot_has_a_point_for_each_length_in_each_panel(ltag, suite, tmp_path):
    ltag(*FRENCH, "--input", suite, "--filter", "icp", "--plot", tmp_path / "plot.svg")
    picture = ElementTree.parse(tmp_path / "plot.svg")
    lines = picture.findall(".//{*}polyline")
    assert [len(line.get("points").split()) for line in lines] == [2] * 4
    assert "icp" in [text.text for text in picture.findall(".//{*}text")]


def test_a_sentence_with_an_unknown_word_is_left_out_with_a_warning(ltag, suite):
    suite.write_text("Marie dort\nMarie blorf\n")
    status, output, errors = ltag(*FRENCH, "--input", suite)
    assert status == 1
    assert "1 sentence." in output
    assert "'Marie blorf' is left out: it has an unknown word" in errors


@pytest.mark.parametrize("words", [("--filter", "icpp"), ("--plot", "plot.png")])
def test_a_wrong_call_is_refused_before_any_work(ltag, words):
    assert ltag(*FRENCH, "Marie dort", *words)[:2] == (2, "")
