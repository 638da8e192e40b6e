"""Constraints, training and models, as a user meets them."""

import json
import math

import pytest

from tests.ranking.test_constraints import PP, SENTENCE
from toolchain.cli.main import main

pytest.importorskip("numpy")
HEADS = {"hats": (2, 0, 2, 5, 3), "men": (2, 0, 2, 5, 2)}


def conllu(last):
    words = f"we saw men with {last}".split()
    rows = zip(words, HEADS[last], strict=True)
    return (
        "".join(f"{n}\t{w}\t_\tX\t_\t_\t{h}\tdep\t_\t_\n" for n, (w, h) in enumerate(rows, 1))
        + "\n"
    )


@pytest.fixture
def ltag(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g.yaml").write_text(f"ltag: 1\n{PP}")
    (tmp_path / "bank.conllu").write_text((conllu("hats") + conllu("men")) * 3)

    def run(command, *words, grammar="g.yaml"):
        status = main([command, "-g", grammar, "-j", "1", *words])
        return status, *capsys.readouterr()

    return run


def records(ltag, *words, command="parse", **more):
    return [
        json.loads(line)
        for line in ltag(command, "--format", "jsonl", *words, **more)[1].splitlines()
    ]


def first_trees(ltag, *words, **more):
    found = [
        records(ltag, f"we saw men with {last}", "-n", "1", *words, **more)[0] for last in HEADS
    ]
    return [t["tree"] for each in found for t in each["parses"][0]["trees"] if t["word"] == "with"]


def test_brackets_decisions_and_trees_narrow_the_count(ltag):
    for words in (
        ["--brackets", "we saw NP[men with hats]"],
        ["--decide", "not with -> saw", SENTENCE],
        ["--fit", "-i", "bank.conllu"],
    ):
        record = records(ltag, *words)[0]
        assert (record["sentence"], record["derivations"], record["unconstrained"]) == (
            SENTENCE,
            1,
            2,
        )
    status, out, _ = ltag("parse", "--brackets", "[we saw] men with hats")
    assert status == 1
    assert "0 derivations as intended, of 2" in out


def test_a_bad_line_or_tree_costs_only_its_own_sentence(ltag, tmp_path):
    (tmp_path / "in.txt").write_text("we [saw men\nwe [saw men]\n")
    status, out, err = ltag("parse", "--brackets", "-i", "in.txt", "--format", "jsonl")
    assert [json.loads(line)["derivations"] for line in out.splitlines()] == [None, 1]
    assert (status, "never closed" in err) == (1, True)
    cyclic = conllu("hats").replace("\t0\t", "\t1\t")
    (tmp_path / "in.conllu").write_text(conllu("men") + cyclic + conllu("men"))
    assert [r["derivations"] for r in records(ltag, "--fit", "-i", "in.conllu")] == [1, None, 1]
    assert ltag("parse", "--fit", "-i", "in.txt")[0] == ltag("parse", "--fit", "a")[0] == 2


def test_a_model_puts_the_intended_derivation_first_and_loses_none(ltag, tmp_path):
    assert len(set(first_trees(ltag))) == 1
    assert ltag("train", "-i", "bank.conllu", "-o", "m.json")[0] == 0
    assert first_trees(ltag, "--weights", "m.json") == ["on-noun", "on-verb"]
    record = records(ltag, f"{SENTENCE} with men", "--weights", "m.json", "-n", "all")[0]
    scores = [each["log_score"] for each in record["parses"]]
    assert (len(scores), scores) == (5, sorted(scores, reverse=True))
    assert sum(map(math.exp, scores)) == pytest.approx(1, abs=1e-4)
    assert not list(tmp_path.glob("m.json.*"))


def test_a_manifest_names_a_model_that_a_suite_trains(ltag, tmp_path):
    (tmp_path / "g.yaml").write_text(f"ltag: 1\nweights: m.json\n{PP}")
    assert "ltag train" in ltag("parse", SENTENCE)[2]
    items = [
        {"sentence": SENTENCE, "decisions": ["with -> saw"]},
        {"sentence": "we saw men with men", "decisions": ["with -> men"]},
    ]
    (tmp_path / "suite.yaml").write_text(json.dumps({"ltag-suite": 2, "items": items}))
    assert ltag("train", "-i", "suite.yaml", "-o", "m.json")[0] == 0
    assert first_trees(ltag) == ["on-verb", "on-noun"]
    assert len(set(first_trees(ltag, "--weights", "none"))) == 1


def test_an_interrupted_run_resumes_to_the_same_model(ltag, tmp_path, monkeypatch):
    from toolchain.cli.corpora import train

    monkeypatch.setattr("toolchain.workbench.training.trainer._FEWEST_SKETCHES", 1)
    ltag("train", "-i", "bank.conllu", "-o", "whole.json")
    real, calls = train.lesson_record, []

    def interrupted(*given, **more):
        calls.append(given)
        if len(calls) == 4:
            raise KeyboardInterrupt
        return real(*given, **more)

    monkeypatch.setattr(train, "lesson_record", interrupted)
    assert ltag("train", "-i", "bank.conllu", "-o", "m.json")[0] == 130
    assert ltag("train", "-i", "bank.conllu", "-o", "m.json", "--resume")[0] == 0
    assert len(calls) == 7
    assert (tmp_path / "m.json").read_bytes() == (tmp_path / "whole.json").read_bytes()
    assert "spans" in json.loads((tmp_path / "m.json").read_text())
    assert first_trees(ltag, "--weights", "m.json") == ["on-noun", "on-verb"]


def test_a_damaged_or_foreign_model_is_refused(ltag, tmp_path):
    ltag("train", "-i", "bank.conllu", "-o", "m.json")
    text = (tmp_path / "m.json").read_text()
    model = json.loads(text)
    for content, message in [
        *((text[:size], "cut short") for size in (1, 9, len(text) // 2, len(text) - 2)),
        (json.dumps(model | {"ltag-model": 2}), "reads model version 1"),
        (json.dumps(model | {"features": {"a": "b"}}), "damaged"),
        (json.dumps(model | {"features": {"a": math.nan}}), "damaged"),
        (json.dumps(model | {"usage": []}), "damaged"),
        (json.dumps(model | {"spans": {"known": [], "parameters": {"signs": "AAAA"}}}), "damaged"),
        ('{"ltag-coverage": 1}', "no model"),
    ]:
        (tmp_path / "bad.json").write_text(content)
        status, _, err = ltag("parse", SENTENCE, "--weights", "bad.json")
        assert (status, "bad.json" in err, message in err) == (2, True, True), err
    status, _, err = ltag("parse", "John sleeps", "--weights", "m.json", grammar="english")
    assert (status, "trained for another grammar" in err) == (2, True)


def test_the_beam_widens_until_it_finds_a_parse_and_says_what_it_may_lose(ltag, tmp_path):
    (tmp_path / "w.tsv").write_text("with\ton-verb\t10000\nwith\ton-noun\t1\n")
    narrow = records(ltag, SENTENCE, "--weights", "w.tsv", "--beam")[0]
    assert (narrow["derivations"], "can lose" in narrow["note"]) == (1, True)
    wide = records(ltag, "men with hats saw men", "--weights", "w.tsv", "--beam")[0]
    assert (wide["derivations"], "note" in wide) == (1, False)
    assert "needs weights" in ltag("parse", SENTENCE, "--beam")[2]


def test_a_mistaken_category_gets_a_hint(ltag):
    assert "did you mean 'NP'" in ltag("parse", "--brackets", "we saw np[men]")[1]
    assert "write NP[...]" in ltag("parse", "--brackets", "we saw [NP men]")[1]


def test_training_with_nothing_to_learn_leaves_no_file(ltag, tmp_path):
    (tmp_path / "bank.conllu").write_text(conllu("hats").replace("saw", "we"))
    status, _, err = ltag("train", "-i", "bank.conllu", "-o", "m.json")
    assert (status, "nothing to learn" in err, list(tmp_path.glob("m.*"))) == (2, True, [])
