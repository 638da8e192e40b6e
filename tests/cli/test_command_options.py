"""Each option of `parse` and `why` does what it says, or is refused."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.parsing.grammars import TOY, stacked
from tests.support import ROOT


@pytest.fixture
def run(ltag, toy_file):
    return lambda command, *words: ltag(command, "-g", toy_file, *words)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["parse", "Ann sleeps", "--from", 10**30], "first 100,000"),
        (["parse", stacked(20), "--from", 99_999, "-n", 3], "first 100,000"),
        (["parse", "Ann sleeps", "-n", "some"], "whole number or `all`"),
        (["parse", "Ann sleeps", "--format", "brackets", "--show", "derivation"], "drawings"),
        (["parse", "Ann sleeps", "--format", "jsonl", "--features"], "drawings"),
        (["parse", "Ann sleeps", "--format", "conllu", "-n", 0], "only counts"),
        (["parse", "Ann sleeps", "--weights", ""], "cannot be read"),
        (["why", "Ann sleeps", "--word", "Ann", "--tree", "nmae"], "did you mean 'name'"),
        (["why", "Ann sleeps", "--word", 9, "--tree", "name"], "no word"),
        (["why", "--input", "-", "--word", 0, "--tree", "name"], "one sentence"),
        (["why", "Ann sleeps", "--draw", "--format", "jsonl"], "--draw"),
    ],
)
def test_a_wrong_call_has_status_2_and_no_output(run, words, message):
    status, output, error = run(*words)
    assert (status, output) == (2, "")
    assert message in error


def test_more_than_there_are_gives_them_all(run):
    status, output, _ = run("parse", stacked(1), "--format", "brackets", "-n", 10**30)
    assert (status, len(output.splitlines())) == (0, 2)


def test_from_lists_a_derivation_in_json(run):
    def listed(*words):
        return json.loads(run("parse", stacked(1), "--format", "jsonl", *words)[1])["parses"]

    assert listed("--from", 2) == listed("-n", "all")[1:]


def test_text_says_that_a_derivation_is_not_there(run):
    assert "there is no derivation 3" in run("parse", stacked(1), "--from", 3)[1]


@pytest.mark.parametrize(
    ("words", "reason"),
    [
        (["dogs sleeps"], "num=pl"),
        (["Anne sleeps"], "did you mean 'Ann'"),
        (["Ann sleeps", "--timeout", 1e-9], "raise --timeout"),
        (["Ann sleeps", "--from", 2], "only 1 derivation"),
    ],
)
def test_no_picture_gives_the_reason_and_keeps_the_earlier_one(run, tmp_path, words, reason):
    run("parse", "Ann sleeps", "--format", "svg", "-o", picture := tmp_path / "tree.svg")
    earlier = picture.read_text()
    status, _, error = run("parse", *words, "--format", "svg", "-o", picture)
    assert (status, picture.read_text()) == (1, earlier)
    assert reason in error


def test_a_guess_is_marked_where_the_format_cannot(run, toy_file):
    toy_file.write_text(TOY + "guesses: [{shape: name, like: Ann}]\n")
    status, _, error = run("parse", "Zoe sleeps", "--format", "conllu")
    assert (status, "guessed, not in the lexicon: Zoe" in error) == (0, True)


def test_workers_lose_no_warning(run, tmp_path):
    (corpus := tmp_path / "corpus.txt").write_text("Ann sleeps\ndogs sleeps\nAnne sleeps\n")
    alone, shared = (run("parse", "-i", corpus, "--format", "conllu", "-j", n) for n in (1, 2))
    assert alone == shared
    assert len(shared[2].splitlines()) == 2


def test_why_draws_a_sentence_that_parses(run):
    output = run("why", "Ann sleeps", "--draw")[1]
    assert "for example: Ann/name sleeps/intransitive" in output
    assert "subst 1" in output


def test_why_does_not_quote_a_position_as_a_word(run):
    assert "name at position 0 is" in run("why", "Ann sleeps", "--word", 0, "--tree", "name")[1]


def test_why_lists_the_classes_of_the_blamed_trees_only(ltag):
    output = ltag("why", "-g", "english-meta", "the cats that sleeps laugh")[1]
    (trace,) = (line for line in output.splitlines() if "is built from" in line)
    assert "RelativeSubject" in trace


def test_a_sentence_typed_under_an_ascii_locale_keeps_its_accents(run):
    typed = "Zoé sleeps".encode().decode("ascii", "surrogateescape")
    assert json.loads(run("parse", typed, "--format", "jsonl")[1])["unknown"] == ["Zoé"]


def test_a_full_disk_is_no_internal_error(toy_file):
    if not (full := Path("/dev/full")).exists():
        pytest.skip("this system has no /dev/full")
    code = "from toolchain.cli.main import main; raise SystemExit(main())"
    command = [sys.executable, "-u", "-c", code, "why", "-g", toy_file, "Ann sleeps"]
    with full.open("w") as output:
        done = subprocess.run(command, stdout=output, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (2, "error: output: No space left on device\n")
