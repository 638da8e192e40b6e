"""Every reader gives the clean file's result, however the file was saved."""

import codecs
import gzip
import re
import unicodedata

import pytest

from tests.formats.samples import FILES, MPH, content, read, write
from tests.support import data
from toolchain import Cause, FormatError, LtagError, load
from toolchain.formats.files.text import CHUNK_BYTES, TextFile

SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-unmarked": lambda text: text.encode("utf-16-le"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "nfd": lambda text: unicodedata.normalize("NFD", text).encode(),
    "no-break-spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "trailing-spaces": lambda text: text.replace("\n", "  \n").encode(),
    "blank-lines": lambda text: text.replace("\n", "\n\n").encode(),
    "leading-blank-line": lambda text: f"\n{text}".encode(),
    "no-last-newline": lambda text: text.rstrip("\n").encode(),
    "ctrl-z": lambda text: f"{text}\x1a".encode(),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("name", FILES)
def test_a_file_reads_the_same_however_it_is_saved(tmp_path, name):
    clean = content(read(write(tmp_path), name))
    for saving, saved in SAVINGS.items():
        grammar = read(write(tmp_path, {name: saved(FILES[name])}), name)
        assert content(grammar) == clean, saving
        guessed = any(each.cause is Cause.GUESSED_ENCODING for each in grammar.warnings)
        assert guessed == (saving == "windows-1252" and not FILES[name].isascii()), saving


def test_an_option_settles_the_encoding(tmp_path):
    write(tmp_path, {"a.mph": "żółw żółw [pos=n]\n".encode("iso8859-2")})
    assert [each.source.line for each in read(tmp_path, "a.mph").warnings] == [1]
    settled = read(tmp_path, "a.mph", encoding="iso8859-2")
    assert (list(settled.forms()), settled.warnings) == (["żółw"], ())
    write(tmp_path, {"m.yaml": "include: {file: a.mph, encoding: iso8859-2}"})
    assert list(read(tmp_path, "m.yaml").forms()) == ["żółw"]


@pytest.mark.parametrize("name", ["klingon", "zip", "rot13", "a\0b"])
def test_an_unknown_encoding_is_refused(tmp_path, name):
    with pytest.raises(LtagError, match="unknown encoding"):
        read(write(tmp_path), "morph.mph", encoding=name)


def test_an_xml_declaration_settles_the_encoding(tmp_path):
    text = FILES["morph.xml"].replace("UTF-8", "ISO-8859-1")
    grammar = read(write(tmp_path, {"m.xml": text.encode("latin-1")}), "m.xml")
    assert (list(grammar.forms()), grammar.warnings) == (["Zoé", "rêve"], ())


def test_one_latin_1_line_does_not_spoil_a_utf_8_file(tmp_path):
    mixed = MPH.encode() + "café café [pos=n]\n".encode("latin-1")
    grammar = read(write(tmp_path, {"a.mph": mixed}), "a.mph")
    assert list(grammar.forms()) == ["Zoé", "café", "rêve", "rêvent"]
    assert [each.source.line for each in grammar.warnings] == [5]


def test_a_control_byte_is_refused_at_its_line():
    lines = CHUNK_BYTES // 4
    with pytest.raises(FormatError, match="not plain text") as caught:
        TextFile("f", b"abcdefg\n" * lines + b"a\0\n").read()
    assert caught.value.source.line == lines + 1


def test_letters_and_line_ends_survive_the_border_between_blocks():
    for tail in "é\nb", "\r\nb", "e\u0301\nb":
        text = "a" * (CHUNK_BYTES - 1) + tail
        first, second = TextFile("f", text.encode()).lines()
        assert (first[1].lstrip("a"), second) == ("" if "\r" in tail else "é", (2, "b"))


def test_a_utf_8_lexicon_works_with_a_latin_1_morphology():
    grammar = load(
        trees=data("geni/xmg1-french.xml.gz"),
        lemmas=data("geni/ex_lexicon.lex"),
        morphs=data("geni/ex_morphoLexicon.mph"),
    )
    readings = [reading for form in grammar.forms() for reading in grammar.readings(form)]
    joined = {each.lemma for each in readings if grammar.entries(each.lemma)}
    lex = data("geni/ex_lexicon.lex").read_text(encoding="utf-8")
    mph = data("geni/ex_morphoLexicon.mph").read_text(encoding="latin-1")
    both = set(re.findall(r"ENTRY: *(\S+)", lex)) & set(re.findall(r"(\S+)\s+\[", mph))
    accented = {lemma for lemma in both if not lemma.isascii()}
    assert accented
    assert accented <= joined
