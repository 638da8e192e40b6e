"""ltag rewrite"""

import gzip
import io
import json

import pytest

from tests.rewriting.support import CAT, conllu
from tests.support import data

RULES = """\
rule agent { pattern { e: V -[nsubj]-> N } commands { e.label = agent } }
rule loop { pattern { N [form=loop] } commands { N.form = loop } }
rule spare { pattern { N [] } commands { del_node N } }
strat main { Onf(Alt(agent, loop)) }
"""
HEADER = "# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n"
ONE = conllu(CAT, "one")


@pytest.fixture
def rewrite(ltag, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(corpus, *options, source="in.conllu"):
        (tmp_path / "r.grs").write_text(RULES)
        (tmp_path / "in.conllu").write_text(corpus, encoding="utf-8")
        return ltag("rewrite", "r.grs", "-i", source, "-j", 1, *options)

    return run


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_sentence_and_a_runaway_cost_only_themselves(rewrite, jobs):
    corpus = ONE + conllu("a X 7 root", "bad") + conllu("loop X 0 root", "looping") + ONE
    status, out, err = rewrite(corpus, "-j", jobs)
    assert (status, out) == (1, HEADER + ONE.replace("nsubj", "agent") * 2)
    assert "in.conllu:8: HEAD is '7', and there is no such word (sentence bad)" in err
    assert (
        "in.conllu:10: sentence looping: r.grs:4: Onf would never end: rule loop (r.grs:2)" in err
    )


def test_no_break_spaces_and_other_columns_stay(rewrite):
    corpus = "# global.columns = ID FORM HEAD DEPREL MWE\n1\t5\u00a0000\t0\troot\t1:NUM\n\n"
    assert rewrite(corpus) == (0, corpus, "")


def test_standard_input(rewrite, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(gzip.compress(ONE.encode()))))
    assert json.loads(rewrite("", "-json", source="-")[1])["meta"] == {"sent_id": "one"}


def test_a_second_input_does_not_silently_replace_the_first(rewrite):
    status, out, err = rewrite(ONE, "-i", "in.conllu")
    assert (status, out, "give one -i FILE" in err) == (2, "", True)


def test_dot_in_grews_spelling(rewrite):
    assert rewrite(ONE, "-dot") == rewrite(ONE, "--format", "dot")


def test_several_results_are_numbered_and_none_is_a_warning(rewrite):
    graphs = json.loads(rewrite(ONE, "--strategy", "spare", "--format", "json")[1])
    assert [each["meta"]["sent_id"] for each in graphs] == [f"one_{n}" for n in range(5)]
    status, out, err = rewrite(ONE, "--strategy", "loop")
    assert (status, out, "sentence one: no result" in err) == (0, HEADER, True)


def test_an_input_is_never_replaced(rewrite, tmp_path):
    assert [rewrite(ONE, "-o", name, "--force")[0] for name in ("in.conllu", "r.grs")] == [2, 2]
    assert rewrite(ONE, "-o", "out.conllu") == (0, "", "")
    assert "agent" in (tmp_path / "out.conllu").read_text()


def test_trace(rewrite):
    assert rewrite(conllu("a X 0 root") + ONE, "--trace", "--sentence", "one")[1].split("\n") == [
        "sentence one",
        "    1  agent (r.grs:1)  N=cat/2 V=eats/3",
        "         - eats/3 -[nsubj]-> cat/2",
        "         + eats/3 -[agent]-> cat/2",
        "",
        "",
    ]


def test_why(rewrite):
    out = rewrite(ONE, "--why", "loop", "--sentence", 1, "--at", "cat")[1]
    assert "r.grs:2: `N [form=loop]` fails: cat/2 has form=cat" in out


def test_counts(rewrite):
    assert " ".join(rewrite(ONE * 2, "--counts")[1].split()) == (
        "2 steps in 2 sentences steps sentences rule 2 2 agent (r.grs:1) "
        "1 rule never applied loop (r.grs:2) 1 rule outside the strategy spare (r.grs:3)"
    )


@pytest.mark.parametrize("suite", ["cli_tests", "doc_examples"])
def test_grews_own_cases(ltag, monkeypatch, suite):
    for case in json.loads(data(f"grew/{suite}/cases.json").read_text(encoding="utf-8")):
        monkeypatch.chdir(data(f"grew/{suite}") / case["dir"])
        status, out, _ = ltag("rewrite", "-j", 1, *case["args"][1:])
        assert bool(status) == bool(case["exit"]), case
        read = json.loads if "-json" in case["args"] else str
        assert status or read(out) == read(case["stdout"]), case


@pytest.mark.parametrize("number", range(5))
def test_the_start_of_each_real_run(ltag, tmp_path, number):
    run = json.loads(data("grew/runs/runs.json").read_text())[number]
    given, expected = (
        gzip.decompress(data(f"grew/runs/{run['name']}.{kind}.conllu.gz").read_bytes())
        .decode()
        .split("\n\n")[:25]
        for kind in ("in", "grew")
    )
    (corpus := tmp_path / "in.conllu").write_text("\n\n".join(given), encoding="utf-8")
    options = "-strat", run["strat"], "-config", run["config"], "-j", 1, "-i", corpus
    assert ltag("rewrite", data(f"grew/{run['grs']}"), *options)[1].split("\n\n")[:-1] == expected
