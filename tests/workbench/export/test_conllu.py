import pytest

from toolchain.formats.conllu.reader import read
from toolchain.formats.conllu.sentences import Sentence
from toolchain.formats.files.text import TextFile

GRAMMAR = """
ltag: 1
axiom: S
tokeniser: {language: fr, punctuation: skip}
families:
  verb: (S V@)
  a|b: (S S* P@ D! N!)
  word: (?c@)
lemmas:
  "l\\e[31m": {cat: V, families: verb}
  à côté de: {cat: P, families: [a|b]}
  de: {cat: P, families: [a|b]}
  le: D word
  aujourd'hui: N word
  pomme de terre: N word
forms:
  va: {lemma: "l\\e[31m", cat: V}
  à côté de: P
  de: P
  le: D
  aujourd'hui: N
  pomme de terre: N
"""
SENTENCES = [
    "Va du aujourd’hui.",
    "«va à côté du pomme  de terre»",
    "v\u00ada, à côté de le aujourd'hui !",
    "va",
    "va",
]


@pytest.fixture
def output(ltag, tmp_path):
    (grammar := tmp_path / "g.yaml").write_text(GRAMMAR, "utf-8")
    (corpus := tmp_path / "corpus.txt").write_text("\n".join(SENTENCES), "utf-8")
    status, out, error = ltag("parse", "-g", grammar, "-i", corpus, "--format", "conllu", "-j", 1)
    assert status == 0, error
    return out


def sentences(text):
    return list(read(TextFile("out", text.encode())))


def test_the_tokens_spell_the_text_and_make_one_tree(output):
    found = sentences(output)
    assert [each.id for each in found] == ["1-1", "2-1", "3-1", "4-1", "5-1"]
    for each in found:
        assert Sentence(each.rows).text == each.metadata["text"]
        assert each.heads().count(0) == 1


def test_a_multiword_form_that_ends_inside_a_contraction(output):
    assert [(r.id, r.form, r.head, r.deprel) for r in sentences(output)[1].rows] == [
        ("1", "«", "2", "punct"),
        ("2", "va", "0", "root"),
        ("3", "à", "2", "adj"),
        ("4", "côté", "3", "fixed"),
        ("5-6", "du", "_", "_"),
        ("5", "de", "3", "fixed"),
        ("6", "le", "3", "subst"),
        ("7", "pomme de terre", "3", "subst"),
        ("8", "»", "2", "punct"),
    ]


def test_no_cell_has_a_control_character_or_a_stray_bar(output):
    assert "\x1b" not in output
    assert "\tl\\x1b[31m\t" in output
    assert "\tTree=a\\pb|Address=0\n" in output


def test_space_after(ltag):
    [found] = sentences(
        ltag("parse", "-g", "english", "John's dog sleeps.", "--format", "conllu")[1]
    )
    assert [row.form for row in found.tokens if "SpaceAfter=No" in row.misc] == ["John", "sleeps"]
