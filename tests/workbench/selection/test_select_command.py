"""`ltag select`: the JSON contract, the report and the exit status."""

import json

import pytest

FRENCH = "select", "-g", "french"


def records(ltag, *words):
    status, output, _ = ltag(*FRENCH, "--format", "jsonl", *words)
    return status, list(map(json.loads, output.splitlines()))


def test_the_record_has_the_fields_of_the_contract(ltag):
    status, (record,) = records(ltag, "Marie dort", "--filter", "polarity,icp")
    assert status == 0
    assert all(stage.pop("seconds") >= 0 for stage in record["stages"])
    assert record == {
        "sentence": "Marie dort",
        "tokens": ["Marie", "dort"],
        "status": "ok",
        "unknown": [],
        "stages": [
            {"name": "anchoring", "sequences": 3, "states": 3, "states_built": 3},
            {"name": "polarity", "sequences": 1, "states": 3, "states_built": 5},
            {"name": "icp", "sequences": 1, "states": 3, "states_built": 3},
        ],
        "selected": [
            dict(zip(("position", "word", "lemma", "family", "tree"), row, strict=True))
            for row in (
                (0, "Marie", "Marie", "proper-noun", "proper-noun"),
                (1, "dort", "dormir", "intransitive", "intransitive-canonical"),
            )
        ],
    }


def test_each_sentence_gets_its_status_in_input_order(ltag, tmp_path):
    path = tmp_path / "sentences.txt"
    path.write_text("Jean aime Marie\nJean dortt\ndort Jean\nMarie dort\n")
    status, found = records(ltag, "--input", path, "--jobs", 1)
    assert status == 1
    assert [each["status"] for each in found] == ["ok", "unknown-word", "no-selection", "ok"]
    assert found[1]["unknown"] == ["dortt"]
    assert "dort" in found[1]["failures"][0]["suggestions"]
    assert found[2]["selected"] == []
    assert found[2]["failures"][0]["cause"] == "left-context"


def test_two_readings_of_one_tree_are_selected_once(ltag):
    _, (record,) = records(ltag, "Jean aime Marie", "--filter", "polarity")
    assert record["stages"][-1]["sequences"] == 2
    assert [each["position"] for each in record["selected"]] == [0, 1, 2]


@pytest.mark.parametrize(
    ("option", "advice"),
    [(("--max-states", 3), "use lookahead"), (("--timeout", 1e-9), "raise --timeout")],
)
def test_a_limit_is_a_status_with_advice(ltag, option, advice):
    status, (record,) = records(ltag, "Jean aime Marie", "--filter", "polarity", *option)
    assert (status, record["status"]) == (1, "limit")
    assert advice in record["limit"]
    assert [stage["name"] for stage in record["stages"]] == ["anchoring"]


def test_polarize_reaches_the_filter(ltag):
    words = "Jean dorment", "--filter", "polarity"
    assert records(ltag, *words)[0] == 0
    assert records(ltag, *words, "--polarize", "cat,num")[1][0]["status"] == "no-selection"


def test_the_report_has_trees_before_and_after_and_each_stage(ltag):
    status, output, _ = ltag(*FRENCH, "Jean aime Marie", "--filter", "left-context")
    rows = [line.split() for line in output.splitlines()]
    assert status == 0
    assert ["1", "aime", "6", "1", "active-canonical"] in rows
    assert ["left-context", "2", "4", "4"] in [row[:4] for row in rows]


def test_the_report_says_where_the_last_path_died(ltag):
    status, output, _ = ltag(*FRENCH, "Jean dort Marie", "--filter", "polarity")
    assert status == 1
    assert "the last path dies at the end of the sentence: one NP too many" in output


def test_explain_gives_each_lost_tree_its_reason_and_its_line(ltag):
    _, output, _ = ltag(*FRENCH, "Marie dort", "--filter", "left-context", "--explain")
    assert "left-context: one Cl missing on the left\n      intransitive-clitic\n" in output
    _, (record,) = records(ltag, "Marie dort", "--explain")
    lost = {reason["tree"]: reason for reason in record["reasons"]}
    assert set(lost) == {"intransitive-clitic", "intransitive-relative"}
    assert all(each["file"].endswith("manifest.yaml") and each["line"] for each in lost.values())


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--filter", "lookahed"), "did you mean 'lookahead'"),
        (("--filter", "icp,"), "unknown filter ''"),
        (("--polarize", "wh=+"), "cannot polarize 'wh=+'"),
    ],
)
def test_a_wrong_call_is_one_message(ltag, words, message):
    status, output, errors = ltag(*FRENCH, "Marie dort", *words)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert message in errors
