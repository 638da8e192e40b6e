"""Whatever stops a run, it leaves whole records and no traceback, and can go on."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tests.support import ROOT
from tests.workbench.batch.records import SELECT, SENTENCES, timeless
from toolchain import LtagError
from toolchain.cli.sentences import select as command

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and limits")
OUT = Path("out.jsonl")
TO_FILE = *SELECT, "-i", "corpus.txt", "-o", str(OUT)


def start(*words, **options):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    program = sys.executable, "-m", "toolchain", *words
    # A shell's background job ignores SIGINT, and its children would inherit that.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return subprocess.Popen(program, env=environment, start_new_session=True, **pipes | options)
    finally:
        signal.signal(signal.SIGINT, inherited)


def records():
    return timeless(OUT.read_text(encoding="utf-8"))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def expected(ltag, corpus):
    return timeless(ltag(*SELECT, "-i", corpus)[1])


@posix
@pytest.mark.parametrize(("stop", "status"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_a_stopped_run_resumes_to_the_same_records(ltag, expected, stop, status):
    with start(*SELECT, "-i", "-", "-o", OUT, "-j", "2") as process:
        process.stdin.write("".join(f"{sentence}\n" for sentence in SENTENCES[:3]).encode())
        process.stdin.flush()
        wait_until(lambda: OUT.exists() and OUT.read_bytes().count(b"\n") == 3)
        os.killpg(process.pid, getattr(signal, stop))
        assert process.wait() == status
        said = process.stderr.read().splitlines()
        assert [b"--resume goes on" in line for line in said] == [True] * (stop == "SIGINT")
    kept = OUT.read_bytes()
    assert "another --filter" in ltag(*TO_FILE, "--resume", "--filter", "none")[2]
    assert ltag(*TO_FILE, "--resume")[0] == 1
    assert records() == expected
    assert OUT.read_bytes().startswith(kept)
    assert sorted(map(str, Path().iterdir())) == ["corpus.txt", "out.jsonl"]


def test_a_torn_last_record_is_made_again(ltag, expected):
    ltag(*TO_FILE)
    OUT.write_bytes(OUT.read_bytes()[:-40])
    ltag(*TO_FILE, "--resume")
    assert records() == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [('{"sentence": "Marie dort"}\n', "the input has 'Jean dort'"), ("my notes", "not a record")],
)
def test_resume_leaves_a_file_that_is_not_this_run(ltag, corpus, content, message):
    OUT.write_text(content)
    status, _, err = ltag(*TO_FILE, "--resume", "--force")
    assert (status, OUT.read_text()) == (2, content)
    assert message in err


def test_the_input_is_never_the_output(ltag, corpus):
    before = corpus.read_bytes()
    os.link(corpus, OUT)
    assert (ltag(*TO_FILE)[0], corpus.read_bytes()) == (2, before)


def test_a_sentence_that_crashes_gets_a_record_of_its_own(ltag, expected, monkeypatch):
    select = command.select_with

    def failing(grammar, sentence, *more, **options):
        if sentence == SENTENCES[1]:
            raise MemoryError
        return select(grammar, sentence, *more, **options)

    monkeypatch.setattr(command, "select_with", failing)
    assert ltag(*TO_FILE, "-j", "1")[0] == 1
    first, lost, *rest = records()
    assert [first, *rest] == [expected[0], *expected[2:]]
    assert (lost["sentence"], lost["status"]) == (SENTENCES[1], "limit")


def test_a_refusal_of_the_only_sentence_is_a_wrong_call(ltag, corpus, monkeypatch):
    def refusing(*_, **__):
        raise LtagError("no such tree")

    monkeypatch.setattr(command, "select_with", refusing)
    assert ltag(*SELECT, "Jean dort") == (2, "", "error: no such tree\n")
    assert ltag(*SELECT, "-i", corpus)[0] == 1


def test_a_run_with_nothing_to_write_changes_no_file(ltag, corpus):
    Path("old.svg").write_text("old")
    for name in "old.svg", "new.svg":
        call = "parse", "-g", "french", "Jean ronfle", "--format", "svg", "--force"
        assert ltag(*call, "-o", name)[0] == 1
    assert Path("old.svg").read_text() == "old"
    assert sorted(map(str, Path().iterdir())) == ["corpus.txt", "old.svg"]


@posix
def test_a_full_disk_leaves_whole_records(ltag, expected):
    import resource

    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    process = start(*TO_FILE, "--no-cache", preexec_fn=small_disk)
    assert process.communicate()[1].startswith(b"error: out.jsonl: cannot be written")
    assert process.returncode == 2
    assert records() in (expected[:1], expected[:2], expected[:3])
    ltag(*TO_FILE, "--resume")
    assert records() == expected


@posix
@pytest.mark.parametrize("jobs", "12")
def test_a_closed_pipe_ends_the_run_quietly(corpus, jobs):
    corpus.write_text("Jean dort\n" * 20_000)
    with start(*SELECT, "-i", corpus, "-j", jobs) as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.wait(), process.stderr.read()) == (141, b"")


def test_the_progress_bar_shows_on_a_terminal_and_is_wiped(ltag, corpus, monkeypatch):
    from toolchain.cli.terminal import Progress

    assert ltag(*TO_FILE)[2] == ""
    monkeypatch.setattr(Progress, "wanted", staticmethod(lambda: True))
    monkeypatch.setattr(Progress, "_DELAY", 0)
    err = ltag(*TO_FILE)[2]
    assert "] 1/5 sentences" in err
    assert err.endswith("\r\x1b[K")
