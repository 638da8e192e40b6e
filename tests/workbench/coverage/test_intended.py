"""Suites that say which analysis is meant, and items that pass for no good reason."""

import csv
import json
from pathlib import Path

import pytest

from tests.workbench.coverage.samples import GRAMMAR, write
from toolchain import Status, load, load_run, make_run, read_suite, run_items
from toolchain.ranking.constraints import Decision
from toolchain.reasons import Cause
from toolchain.workbench.coverage import Obstacle, Outcome, rank_causes
from toolchain.workbench.intent.judgement import discriminants_of
from toolchain.workbench.parse import parse
from toolchain.workbench.suites import Item
from toolchain.workbench.suites.saving import save_decisions

SENTENCE = "John sees the cat in the park"
ON_NOUN = "John sees NP[the cat in the park]"
ON_VERB = "John [sees the cat] in the park"
NO_NOUN_TREE = "".join(line for line in GRAMMAR.splitlines(True) if "on-noun" not in line)


def treebank(*head_lists):
    rows = (
        "".join(
            f"{n}\t{word}\t_\t_\t_\t_\t{head}\tdep\t_\t_\n"
            for n, (word, head) in enumerate(zip(SENTENCE.split(), heads, strict=True), 1)
        )
        for heads in head_lists
    )
    return "\n".join(rows) + "\n"


def run_of(suite, **options):
    grammar, suite = load("grammar.yaml"), read_suite(suite, **options)
    return make_run(grammar, suite, run_items(grammar, suite.items))


def test_brackets_choose_the_analysis_that_is_judged(project):
    lines = ON_NOUN, ON_VERB, "[John sees] the cat", "*[John sees] the cat", f"*{ON_NOUN}", "[a b]"
    run = run_of(write(project, {"s": "\n".join(lines)}) / "s")
    assert [(each.verdict, each.derivations, each.ambiguity) for each in run.outcomes] == [
        ("pass", 1, 2),
        ("pass", 1, 2),
        ("misparsed", 0, 1),
        ("pass", 0, 1),
        ("overgenerated", 1, 2),
        ("missed", 0, 0),
    ]
    total = run.total
    assert (total.constrained, total.intended, total.first, total.misparsed) == (4, 2, 1, 1)


def test_fit(coverage, project):
    trees = [2, 0, 4, 2, 7, 7, 4], [2, 0, 4, 2, 7, 7, 2], [4, 0, 4, 2, 7, 7, 1]
    write(project, {"t.conllu": treebank(*trees)})
    assert coverage(suite="t.conllu")[0] == 0
    status, out, _ = coverage("--fit", "-o", "run.json", suite="t.conllu")
    assert (status, "As intended 66.7% (2/3)" in " ".join(out.split())) == (1, True)
    saved, again = load_run("run.json").outcomes, run_of("t.conllu", fit=True).outcomes
    assert [each.verdict for each in saved] == ["pass", "pass", "misparsed"]
    assert [(e.item, e.result) for e in saved] == [(e.item, e.result) for e in again]
    assert "--fit needs a treebank" in coverage("--fit")[2]


@pytest.mark.parametrize(
    ("tree", "first"), [("on-noun", [True, False]), ("on-verb", [False, True])]
)
def test_weights_decide_which_is_first(coverage, project, tree, first):
    write(project, {"suite.txt": f"{ON_NOUN}\n{ON_VERB}\n", "w.csv": f"in,{tree},9\n"})
    items = json.loads(coverage("--weights", "w.csv", "--format", "json")[1])["items"]
    assert [item["first"] for item in items] == first


def test_a_truncated_model_loses_neither_a_decision_nor_a_report(coverage, project):
    write(
        project, {"suite.txt": f"{SENTENCE}\n# decision: in -> cat\n", "m": '{"ltag-model": 1, "'}
    )
    coverage("-o", "run.json")
    before = {path: path.read_bytes() for path in project.iterdir()}
    status, _, error = coverage("--weights", "m", "-o", "run.json")
    assert (status, error.startswith("error: m")) == (2, True)
    assert {path: path.read_bytes() for path in project.iterdir()} == before


@pytest.fixture
def changes(coverage, project, ltag):
    def between(before, after):
        for name, files in ("old.json", before), ("new.json", after):
            write(project, files)
            coverage("-o", name)
        status, out, _ = ltag("diff", "old.json", "new.json", "--format", "jsonl")
        return status, [json.loads(line) for line in out.splitlines()]

    return between


def test_diff_catches_a_lost_analysis_in_a_reordered_suite(changes):
    after = {"suite.txt": f"{ON_VERB}\n{ON_NOUN}\n", "grammar.yaml": NO_NOUN_TREE}
    status, [lost, other] = changes({"suite.txt": f"{ON_NOUN}\n{ON_VERB}\n"}, after)
    assert (status, lost["change"], lost["id"], other["change"]) == (1, "lost", "2", "changed")
    assert (lost["new"]["status"], lost["new"]["verdict"]) == ("ok", "misparsed")


def test_saying_what_is_meant_is_no_regression(changes):
    before = {"suite.txt": SENTENCE, "grammar.yaml": NO_NOUN_TREE}
    status, [change] = changes(before, {"suite.txt": ON_NOUN})
    assert (status, change["change"]) == (0, "changed")


@pytest.mark.parametrize(
    ("grammar", "verdict", "remark"),
    [
        (GRAMMAR.replace("on-noun", "modifier"), "pass", "is now called modifier"),
        (NO_NOUN_TREE, "misparsed", "the grammar has no tree on-noun"),
    ],
)
def test_a_decision_outlives_the_name_of_its_tree(coverage, project, grammar, verdict, remark):
    choices = discriminants_of(parse(load("grammar.yaml"), SENTENCE))
    decision = Decision(next(each.claim for each in choices if "in = on-noun" in str(each.claim)))
    save_decisions("mine.txt", SENTENCE, [decision])
    before = Path("mine.txt").read_bytes()
    write(project, {"grammar.yaml": grammar})
    out = coverage("-o", "run.json", suite="mine.txt")[1]
    [outcome] = load_run("run.json").outcomes
    assert (outcome.verdict, Path("mine.txt").read_bytes()) == (verdict, before)
    assert remark in outcome.remarks[0]
    assert "Items to look at" in out


def test_the_first_edits_complete_the_most_sentences():
    def needing(*words):
        obstacles = tuple(Obstacle(Cause.UNKNOWN_FORM, word, "") for word in words)
        return Outcome(Item("", "."), Status.UNKNOWN_WORD, obstacles=obstacles)

    hopeless = [needing("common", *(f"{word}{n}" for word in "wxyz")) for n in range(4)]
    causes = rank_causes([*hopeless, needing("a"), needing("a"), needing("a", "b"), needing("c")])
    assert [(each.subject, each.cleared) for each in causes[:4]] == [
        ("a", 2),
        ("b", 3),
        ("c", 4),
        ("common", 4),
    ]
    assert causes[-1].cleared == 8


@pytest.mark.parametrize("kind", ["text", "json", "csv", "junit", "html"])
def test_a_bad_item_that_an_unknown_word_stops_is_flagged(coverage, project, kind):
    for text, flagged in ("*John sleepz", True), ("*John sleep", False):
        write(project, {"suite.txt": text})
        assert ("fails only on an unknown" in coverage("--format", kind)[1]) == flagged


def test_diff_sees_a_bad_item_stop_testing(changes):
    after = {"grammar.yaml": GRAMMAR.replace("  sleep: V [num=pl]\n", "")}
    _, [change] = changes({"suite.txt": "*John sleep"}, after)
    assert "unknown word" in change["warnings"][0]


def test_excel_can_tell_that_the_csv_is_utf8(coverage, project):
    coverage("-o", "run.csv")
    assert Path("run.csv").read_bytes().startswith(b"\xef\xbb\xbfid,")
    with Path("run.csv").open(encoding="utf-8-sig", newline="") as rows:
        assert "Zoé sleeps" in [row["sentence"] for row in csv.DictReader(rows)]


def test_the_cause_of_a_misparse_is_an_edit(project):
    grammar = NO_NOUN_TREE.replace("  adverb: (", "  modifier: (NP NP* (PP P@ NP!))\n  adverb: (")
    grammar = grammar.replace("forms:", "  on: P modifier\n  of: P modifier\nforms:")
    write(project, {"grammar.yaml": grammar, "s": f"{ON_NOUN}\n{ON_NOUN.replace('cat', 'park')}"})
    assert list(map(str, run_of("s").causes)) == ["add modifier to the entry of 'in': 2 sentences"]


def test_a_csv_report_is_the_same_suite_again(coverage, project):
    coverage("-o", "run.csv")
    original, again = (read_suite(name).items for name in ("suite.txt", "run.csv"))
    assert [(i.marked, i.derivations) for i in again] == [(i.marked, None) for i in original]
