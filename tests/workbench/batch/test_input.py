import gzip
import io
import sys
import unicodedata

import pytest

from tests.workbench.batch.records import SELECT, SENTENCES, timeless
from toolchain import FormatError
from toolchain.workbench.batch.input import MAX_LINE_BYTES, stream_sentences

TEXT = "\n".join(SENTENCES) + "\n"
SAVED = {
    "byte-order mark": TEXT.encode("utf-8-sig"),
    "two files joined": "\n\ufeff".join(SENTENCES).encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 unmarked": TEXT.encode("utf-16-be"),
    "utf-32": TEXT.encode("utf-32"),
    "latin-1": TEXT.encode("latin-1"),
    "crlf": TEXT.replace("\n", "\r\n").encode(),
    "cr": TEXT.replace("\n", "\r").encode(),
    "nfd": unicodedata.normalize("NFD", TEXT).encode(),
    "no-break spaces": TEXT.replace(" ", "\u00a0").encode(),
    "blanks": TEXT.replace("\n", " \t\n\n \n").encode(),
    "zero padding": TEXT.replace("\n", "\0\n", 2).encode(),
    "no last newline": TEXT.strip().encode(),
    "gzip": gzip.compress(TEXT.encode()),
}


@pytest.mark.parametrize("piped", [False, True])
@pytest.mark.parametrize("way", SAVED)
def test_a_file_reads_the_same_however_it_was_saved(ltag, corpus, monkeypatch, way, piped):
    clean = timeless(ltag(*SELECT, "-i", corpus)[1])
    corpus.write_bytes(SAVED[way])
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(SAVED[way])))
    _, out, err = ltag(*SELECT, "-i", "-" if piped else corpus)
    assert timeless(out) == clean
    assert ("--encoding" in err) == (way == "latin-1")


def test_an_option_settles_the_encoding(ltag, corpus):
    corpus.write_bytes(TEXT.encode("mac-roman"))
    _, out, err = ltag(*SELECT, "-i", corpus, "--encoding", "mac-roman")
    assert ([record["sentence"] for record in timeless(out)], err) == (SENTENCES, "")


@pytest.mark.parametrize("piped", [False, True])
def test_a_named_encoding_holds_for_a_line_that_could_be_utf8(piped):
    sentences = ["猫 睡", "我们 睡"]
    stream = Pipe if piped else io.BytesIO
    data = io.BufferedReader(stream("\n".join(sentences).encode("gbk")))
    assert list(stream_sentences("s", data, "gbk", pytest.fail)) == sentences


class Pipe(io.BytesIO):
    def seekable(self):
        return False


BOMB = gzip.compress(b"Jean dort\n" + b" " * 1000 + b"\n" * 20_000_000)


def test_a_pipe_has_the_limit_on_unzipping(monkeypatch):
    monkeypatch.setattr("toolchain.workbench.batch.input._FREE_BYTES", 1000)
    data = io.BufferedReader(Pipe(gzip.compress((b" " * 5000 + b"\n") * 1000)))
    with pytest.raises(FormatError, match="over 500 times"):
        list(stream_sentences("s", data, None, pytest.fail))


@pytest.mark.parametrize("command", ["select", "parse", "why", "compare", "export", "coverage"])
@pytest.mark.parametrize("long", [False, True])
def test_every_command_has_the_same_limits(ltag, corpus, command, long):
    corpus.write_bytes(b"Jean dort\n" + b"a " * MAX_LINE_BYTES if long else BOMB)
    output = ("-o", "out") * (command == "export")
    status, out, err = ltag(command, "-g", "french", "-i", corpus, *output)
    assert (status, out) == (2, "")
    assert ("corpus.txt:2: the line is over 1 MB" if long else "over 500 times its size") in err


def test_a_damaged_line_costs_only_its_sentence(ltag, corpus):
    corpus.write_bytes(b"Jean dort\nJean \x81\nil dort\n")
    _, out, err = ltag(*SELECT, "-i", corpus)
    assert [record["status"] for record in timeless(out)] == ["ok", "unknown-word", "ok"]
    assert "corpus.txt:2" in err


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "has no sentence"),
        (b" \n\n", "has no sentence"),
        (b"PK\x03\x04\0\0\0\0\x08\0\0\0", "not text"),
        (gzip.compress(b"Jean dort")[:-6], "truncated"),
        (b"a" * (MAX_LINE_BYTES + 1), "corpus.txt:1: the line is over 1 MB"),
    ],
    ids=["empty", "blank", "binary", "cut gzip", "endless line"],
)
def test_a_bad_file_is_refused_before_the_output_is_touched(ltag, corpus, content, message):
    corpus.write_bytes(content)
    (output := corpus.with_name("out.jsonl")).write_text("old")
    status, _, err = ltag(*SELECT, "-i", corpus, "-o", output)
    assert (status, output.read_text()) == (2, "old")
    assert message in err
