import errno
import json
import os
from pathlib import Path

import pytest

from tests.workbench.export.samples import GOOD, TRAPS
from toolchain import load
from toolchain.cli.sentences import export as command
from toolchain.workbench.export.targets import TARGETS
from toolchain.workbench.outputs.folders import LEDGER
from toolchain.workbench.parse import parse

XMG_FILES = ["grammar.xml", "lemma.xml", "manifest.yaml", "morph.xml"]
CORPUS = "-g", "traps.yaml", "-i", "corpus.txt"


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("traps.yaml").write_text(TRAPS)
    Path("corpus.txt").write_text("\n".join(GOOD))


def contents(folder):
    files = (path for path in sorted(Path(folder).rglob("*")) if path.is_file())
    return {str(p.relative_to(folder)): p.read_bytes() for p in files if p.name != LEDGER}


def test_one_sentence(ltag):
    status, out, err = ltag("export", "-g", "traps.yaml", "Ann sleeps", "-o", "a/b")
    assert (status, list(contents("a/b"))) == (0, XMG_FILES)
    assert sorted(out.split()) == [f"a/b/{name}" for name in XMG_FILES]
    assert "note: XMG XML has no start features" in err


@pytest.mark.parametrize("to", TARGETS)
def test_each_format_writes_the_files_that_it_declares(ltag, to):
    assert ltag("export", "-g", "traps.yaml", "Ann sleeps", "-o", "out", "--to", to)[0] == 0
    assert list(contents("out")) == sorted(TARGETS[to].files)


def test_a_sentence_with_no_trees_leaves_nothing(ltag):
    status, out, err = ltag("export", "-g", "traps.yaml", "Ann sleepz", "-o", "a/b")
    assert (status, out, Path("a").exists()) == (1, "", False)
    assert "did you mean 'sleeps'" in err


def test_a_union_goes_on_past_a_bad_sentence(ltag):
    Path("corpus.txt").write_text("Ann sleeps\nAnn sleepz\nAnn gives up\n")
    assert ltag("export", *CORPUS, "-o", "out")[0] == 1
    assert [parse(load("out"), s).count for s in ("Ann sleeps", "Ann gives up")] == [1, 1]


@pytest.mark.parametrize("options", [["--each"], ["--to", "dot"]])
def test_a_folder_for_each_sentence(ltag, options):
    Path("corpus.txt").write_text("Ann sleeps\nAnn sleepz\nAnn gives up\n")
    assert ltag("export", *CORPUS, "-o", "out", *options)[:2] == (1, "out/sentences.jsonl\n")
    records = map(json.loads, Path("out/sentences.jsonl").read_text().splitlines())
    assert [record.get("folder") for record in records] == ["000001", None, "000003"]
    ltag("export", "-g", "traps.yaml", "Ann gives up", "-o", "one", *options[len(options) % 2 :])
    assert contents("out/000003") == contents("one")


def test_workers_write_the_same_files(ltag):
    for jobs in "12":
        ltag("export", *CORPUS, "-o", jobs, "-j", jobs)
    assert contents("1") == contents("2") != {}


@pytest.mark.parametrize("options", [*(["--to", name] for name in TARGETS), ["--each"]])
def test_a_stopped_run_resumes_to_the_same_files(ltag, monkeypatch, options):
    words = "export", *CORPUS, "-j", "1", *options
    whole = ltag(*words, "-o", "out")
    Path("out").rename("whole")
    select, seen = command._select, []

    def stopping(arguments, grammar, sentence):
        seen.append(sentence)
        if len(seen) == 7:
            raise KeyboardInterrupt
        return select(arguments, grammar, sentence)

    monkeypatch.setattr(command, "_select", stopping)
    assert ltag(*words, "-o", "out")[0] == 130
    assert "another --filter" in ltag(*words, "-o", "out", "--resume", "--filter", "none")[2]
    assert ltag(*words, "-o", "out", "--resume") == whole
    assert seen == GOOD[:7] + GOOD[6:]
    assert contents("out") == contents("whole")


def test_a_guess_is_announced(ltag):
    Path("traps.yaml").write_text(TRAPS + "guesses: [{shape: name, like: Ann}]\n")
    assert "'Zoe' is a guess" in ltag("export", "-g", "traps.yaml", "Zoe sleeps", "-o", "out")[2]
    assert parse(load("out"), "Zoe sleeps").count == 1


@pytest.mark.parametrize("words", [["export", "-i", "corpus.txt"], ["convert"]])
@pytest.mark.parametrize(
    "places",
    [
        ["-g", "old", "-o", "old", "--to", "alto"],
        ["-g", "old/manifest.yaml", "-o", "link"],
        [
            "--trees",
            "old/grammar.xml",
            "--lemmas",
            "old/lemma.xml",
            "--morphs",
            "old/morph.xml",
            "-o",
            "old",
        ],
    ],
)
def test_sources_are_never_overwritten(ltag, words, places):
    ltag("convert", "-g", "traps.yaml", "-o", "old")
    Path("link").symlink_to("old")
    before = contents("old")
    status, _, err = ltag(*words, *places)
    assert (status, contents("old")) == (2, before)
    assert "an input of the run" in err


@pytest.mark.parametrize("fault", [OSError(errno.ENOSPC, "No space left"), KeyboardInterrupt()])
def test_a_failed_write_leaves_the_old_files(ltag, monkeypatch, fault):
    ltag("export", "-g", "traps.yaml", "Ann sleeps", "-o", "out")
    before, flushed = contents("out"), []

    def flush(descriptor):
        flushed.append(descriptor)
        if len(flushed) % 3 == 0:
            raise fault

    monkeypatch.setattr(os, "fsync", flush)
    for folder in "out", "new/out":
        status, _, err = ltag("convert", "-g", "traps.yaml", "-o", folder)
        assert status == 130 or "morph.xml: cannot be written: no space left" in err
    assert (contents("out"), Path("new").exists()) == (before, False)


def test_an_empty_name_is_not_taken_for_the_current_folder(ltag):
    assert ltag("convert", "-g", "traps.yaml", "-o", "")[0] == 2
    assert list(contents(".")) == ["corpus.txt", "traps.yaml"]


def test_a_file_in_place_of_the_folder(ltag):
    for words in ["convert"], ["export", "Ann sleeps"]:
        status, _, err = ltag(*words, "-g", "traps.yaml", "-o", "corpus.txt")
        assert status == 2
        assert "a file stands where its folder should be" in err


@pytest.mark.parametrize("words", [["export", "Jean dort"], ["convert"]])
def test_another_formalism_is_refused_by_name(ltag, words):
    status, _, error = ltag(*words, "-g", "french-ig", "--to", "alto", "-o", "out")
    assert (status, Path("out").exists()) == (2, False)
    assert "--to alto does not apply to Interaction" in error
