"""`generate`, `diff` of two grammars, `check --examples` and the suspects of overgeneration."""

import json
import os
import subprocess
import sys

import pytest

from tests.parsing.grammars import TOY
from tests.support import yaml_grammar
from toolchain import load, parse
from toolchain.budget import Budget
from toolchain.workbench.coverage import load_run
from toolchain.workbench.generation.examples import Example, shorter_examples
from toolchain.workbench.generation.generator import Generator

AGREEING = "(S[][mode=?m] NP![num=?n] (VP V@[num=?n, mode=?m]))"
LOOSE = "(S[][mode=?m] NP! (VP V@[num=?n, mode=?m]))"


@pytest.fixture
def edited(tmp_path):
    def write(old, new):
        assert old in TOY
        (path := tmp_path / "edited.yaml").write_text(TOY.replace(old, new), encoding="utf-8")
        return path

    return write


def test_sentences_are_listed_shortest_first(ltag, toy_file):
    status, out, _ = ltag("generate", "-g", toy_file, "-n", 40)
    lengths = [len(line.split()) for line in out.splitlines()]
    assert (status, len(lengths), lengths) == (0, 40, sorted(lengths))
    assert {"Ann sleeps", "Bob sleeps"} <= {*out.splitlines()[: lengths.count(2)]}
    assert "dogs sleeps" not in out.splitlines()


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["_N sees Bob"], {"Ann sees Bob", "Bob sees Bob"}),
        (["Ann _v _P"], set()),
        (["dogs _v _"], {"dogs wakes up"}),
        (["--length", 2, "--word", "Bob"], {"Bob sleeps"}),
        (["--length", 2, "--family", "intransitive"], {"Ann sleeps", "Bob sleeps"}),
        (["Ann _ _", "--word", "up"], {"Ann wakes up"}),
        (["_N _N wakes up"], {"hot dogs wakes up"}),
        (["Ann sleeps"], {"Ann sleeps"}),
    ],
)
def test_patterns_and_holds(ltag, toy_file, words, expected):
    status, out, err = ltag("generate", "-g", toy_file, "--format", "jsonl", *words)
    found = [json.loads(line)["sentence"] for line in out.splitlines()]
    assert sorted(found) == sorted(expected)
    assert status == (not expected)
    assert f"the grammar has no {'other ' * bool(expected)}sentence" in err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--length", 21], "at most 20 words, not 21"),
        (["_ " * 21], "at most 20 words, not 21"),
        (["--length", "5-3"], "as in 7 or 3-7"),
        (["_ _", "--length", 3], "the pattern has 2 words"),
        ([" "], "the pattern is empty"),
    ],
)
def test_a_wrong_request_is_refused_before_the_grammar_is_read(ltag, words, message):
    status, _, err = ltag("generate", "-g", "absent.yaml", *words)
    assert status == 2
    assert message in err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["_Adj sleeps"], "the categories are N, P, V"),
        (["_ slepps"], "did you mean 'sleeps'"),
        (["--tree", "transitve"], "did you mean 'transitive'"),
        (["--class", "Subject"], "no metagrammar class 'Subject'"),
        (["--word", "Anne"], "neither a form nor a lemma"),
    ],
)
def test_an_unknown_name_is_refused(ltag, toy_file, words, message):
    status, _, err = ltag("generate", "-g", toy_file, *words)
    assert status == 2
    assert message in err


def test_a_limit_is_not_taken_for_the_end(ltag, toy_file):
    status, _, err = ltag("generate", "-g", toy_file, "--all", "--timeout", 0.05)
    assert status == 1
    assert "there may be more" in err


def test_a_seed_gives_one_sample_in_every_process(ltag, toy_file):
    words = "generate", "-g", str(toy_file), "_ _V _ _ _ _", "--seed"
    environment = os.environ | {"PYTHONHASHSEED": "7"}
    command = sys.executable, "-m", "toolchain", *words, "1"
    other = subprocess.run(command, capture_output=True, text=True, env=environment, check=True)
    assert other.stdout == ltag(*words, 1)[1] != ltag(*words, 2)[1]


def test_a_metagrammar_class_holds(ltag):
    grammar = load("english-meta").whole()
    schemas = [each for name in grammar.family_names() for each in grammar.family(name)]
    traces = [name for each in schemas for name in each.trace]
    rare = min(sorted(traces), key=traces.count)
    lines = ltag("generate", "-g", "english-meta", "--class", rare, "--seed", 1, "-n", 3)[1]
    assert len(lines.splitlines()) == 3
    for sentence in lines.splitlines():
        assert any(rare in tree.schema.trace for tree in parse(grammar, sentence).trees)


def test_the_shortest_example():
    grammar, budget = yaml_grammar(TOY), Budget()
    generator = Generator(grammar, budget)
    *_, best = shorter_examples(generator, grammar.family("on-noun"), budget)
    assert (best.length, best.certain) == (4, True)
    assert [*shorter_examples(generator, grammar.family("command"), budget)] == [
        Example(None, True)
    ]


def test_check_reports_the_trees_of_no_sentence(ltag, toy_file):
    def found(*words):
        out = ltag("check", "-g", toy_file, "--format", "jsonl", "--examples", *words)[1]
        return [json.loads(line) for line in out.splitlines()]

    def subjects(code, *words):
        return {each["subject"] for each in found(*words) if each["code"] == code}

    assert subjects("no-sentence", 4) == {"command"}
    assert subjects("no-sentence", 3) == {"command", "on-noun", "on-verb"}
    assert subjects("example", 2) == {"name", "intransitive"}


def test_diff_shows_what_an_edit_lets_in_and_shuts_out(ltag, toy_file, edited):
    loose = edited(AGREEING, LOOSE)
    status, out, _ = ltag("diff", toy_file, loose, "--tries", 30, "--format", "jsonl")
    records = [json.loads(line) for line in out.splitlines()]
    assert (status, {each["only"] for each in records}) == (0, {"new"})
    assert records[0]["sentence"].endswith(("dogs sleeps", "(dogs) sleeps"))
    assert "num=" in records[0]["reason"]["message"]
    status, out, _ = ltag("diff", loose, toy_file, "--tries", 10)
    assert status == 1
    assert "Trees that differ: intransitive" in out


def test_diff_tells_apart_words_that_were_alike(ltag, edited):
    alike = edited("  dogs: dog", "  cats: dog N [num=pl]\n  dogs: dog")
    apart = alike.with_name("apart.yaml")
    apart.write_text(alike.read_text().replace("cats: dog N [num=pl]", "cats: dog N [num=sg]"))
    out = ltag("diff", apart, alike, "--length", 2)[1]
    assert "Words that differ: cats\n  cats sleeps\n" in out


def test_diff_refuses_a_run_with_a_grammar(ltag, toy_file, tmp_path):
    (run := tmp_path / "run.json").write_text("{}")
    assert "two saved runs or two grammars" in ltag("diff", run, toy_file)[2]


def test_the_suspects_name_the_tree_and_the_price_of_a_ban(ltag, edited, tmp_path):
    suite, saved = tmp_path / "suite.txt", tmp_path / "run.json"
    good = "Ann sleeps", "Ann sees dogs", "Bob sees dogs", "Bob sees Ann near dogs"
    suite.write_text("\n".join((*good, "*dogs sleeps", "*dogs sleeps near Ann")))
    grammar = edited(AGREEING, LOOSE)
    out = ltag("coverage", "-g", grammar, "-i", suite, "-o", saved)[1]
    assert "tree intransitive" in out
    first, *others = load_run(saved).culprits
    assert (str(first.part), len(first.gained), first.lost) == ("tree intransitive", 2, 1)
    assert first.part.source.line == 10
    assert "entry 'sleep' in intransitive" in [str(each.part) for each in others]
