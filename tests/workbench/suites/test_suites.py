import gzip
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.formats.test_encodings import SAVINGS
from tests.support import data
from tests.workbench.coverage.fuzzing import damaged
from tests.workbench.coverage.samples import CONLLU, PLAIN, TSDB, YAML, write
from toolchain.errors import FormatError, LtagError
from toolchain.formats.files.text import TextFile
from toolchain.workbench.suites import read_suite, suite_from


def items(text, name="suite"):
    return suite_from(TextFile(name, text.encode() if isinstance(text, str) else text)).items


def view(found):
    return [(i.id, i.marked, i.derivations, i.phenomena, i.category, i.lemmas) for i in found]


@pytest.mark.parametrize("text", [PLAIN, YAML])
def test_judgements_and_phenomena(text):
    assert [(i.sentence, i.grammatical, *i.phenomena) for i in items(text)] == [
        ("Zoé sleeps", True, "agreement"),
        ("Zoé sleep", False, "agreement"),
        ("John sees the cat in the park", True, "attachment"),
        ("the cat John sees", None, "attachment"),
    ]


def test_plain_marks_and_comments():
    found = items("#1 wins\n#\n### a rule\n** so bad\n*? odd\nis it?\n")
    assert [i.marked for i in found] == ["#1 wins", "*so bad", "?odd", "is it?"]
    assert [i.source.line for i in found] == [1, 4, 5, 6]


def test_yaml_fields():
    first, second = items("""
        - {sentence: no, id: a, derivations: 3, phenomenon: [x, y/z], axiom: NP}
        - {sentence: 12, derivations: 0}
    """)
    assert (first.id, first.sentence, first.derivations, first.axiom) == ("a", "no", 3, "NP")
    assert first.headings == ["x", "y", "y/z"]
    assert (second.id, second.marked, second.derivations) == ("2", "*12", None)


def test_conllu_takes_the_text_or_else_the_surface_tokens():
    first, second = items(CONLLU)
    assert (first.id, first.sentence) == ("first", "Zoé sleeps")
    assert (second.id, second.sentence) == ("2", "Zoé va au parc.")
    assert dict(second.lemmas)["va"] == "aller"


def test_conllu_sentence_that_starts_with_a_range():
    rows = [("1", "a"), ("1-2", "du"), ("1", "de"), ("2", "le"), ("3", "pain")]
    text = "".join("\t".join(row + ("_",) * 8) + "\n" for row in rows)
    assert [item.sentence for item in items(text)] == ["a", "du pain"]


@pytest.mark.parametrize("inside", ["", "item", "relations"])
def test_tsdb(tmp_path, inside):
    suite = read_suite(write(tmp_path, TSDB) / inside)
    assert [(i.id, i.marked, i.category, i.headings) for i in suite.items] == [
        ("10", "Zoé sleeps", "S", ["Agreement", "Agreement/Number"]),
        ("20", "*Zoé sleep", "S", ["Agreement", "Agreement/Number"]),
        ("30", "the cat", "NP", ["Phrases"]),
        ("40", "?a@b\\s c", "S", []),
    ]


def test_tsdb_with_only_a_gzipped_item_table(tmp_path):
    files = {"relations": TSDB["relations"], "item.gz": gzip.compress(TSDB["item"].encode())}
    assert len(read_suite(write(tmp_path, files)).items) == 4


def test_tsdb_with_an_empty_judgement(tmp_path):
    files = {"relations": "item:\n i-id\n i-input\n i-wf\n", "item": "1@a@1\n2@b@\n"}
    assert [item.marked for item in read_suite(write(tmp_path, files)).items] == ["a", "?b"]


def test_only(tmp_path):
    suite = read_suite(write(tmp_path, TSDB))
    assert [i.id for i in suite.only(["NP"]).items] == ["30"]
    assert [i.id for i in suite.only(["S", "NP"], ["Agreement"]).items] == ["10", "20"]
    with pytest.raises(LtagError, match="did you mean 'Agreement'"):
        suite.only(phenomena=["Agrement"])
    with pytest.raises(LtagError, match="both"):
        suite.only(["NP"], ["Agreement"])


@pytest.mark.parametrize("way", SAVINGS)
def test_any_way_of_saving_gives_the_same_items(way, tmp_path):
    for text in PLAIN, YAML, CONLLU:
        assert view(items(SAVINGS[way](text))) == view(items(text))
    saved = read_suite(write(tmp_path / "a", {n: SAVINGS[way](t) for n, t in TSDB.items()}))
    assert view(saved.items) == view(read_suite(write(tmp_path / "b", TSDB)).items)
    assert bool(saved.warnings) == (way == "windows-1252")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("s", "# nothing\n", "s: the suite has no sentence"),
        ("s", "fine\n*\n", "s:2: the sentence is empty"),
        ("s", '{\n "ltag-coverage": 1}', "no suite"),
        ("s", "ltag: 1\naxiom: S\n", "no suite"),
        ("s", "1@a@b@c@1@S@It works.@@@@1@2@@x@y\n", "needs its file `relations`"),
        ("s", "ltag-suite: 3\nnew: key\n", "s:1: this release reads suite versions 1 and 2"),
        ("s", "items:\n- sentence: a\n  derivation: 1\n", "s:3: .*did you mean 'derivations'"),
        ("s", "items:\n- {sentence: a, derivations: -1}\n", "s:2: expected a whole number"),
        ("s", "items:\n- {sentence: '*a', derivations: 1}\n", "s:2: the sentence has a"),
        ("s", "items:\n- *John sleep\n", "s:2: .*quotes"),
        ("s", "items:\n  sentence: a\n  derivations: 1\n", "put `- ` before each"),
        ("s.yaml", "John sleeps\nMary too\n", "expected `items:`"),
        ("s", CONLLU.replace("\t", " "), "s:3: expected 10 columns"),
        ("s", CONLLU.replace("5\tparc", "7\tparc"), "s:12: expected word 5"),
        ("s", CONLLU + "# text = cut short\n", "s:14: the sentence has no words"),
    ],
)
def test_a_fault_is_told_with_its_line(name, text, message):
    with pytest.raises(FormatError, match=message):
        items(text, name)


@pytest.mark.parametrize(
    ("table", "text", "message"),
    [
        ("item", "1@1@S@a\n2@1@S@me@home\n", "item:2: expected 4 fields"),
        ("item", "1@yes@S@a\n", "item:1: expected a number as i-wf"),
        ("relations", "item:\n i-id\n", "relations: the table phenomenon needs the column p-id"),
        ("relations", None, "has no file `relations`"),
        ("item", None, "has no table `item`"),
    ],
)
def test_tsdb_faults(tmp_path, table, text, message):
    files = {name: content for name, content in (TSDB | {table: text}).items() if content}
    with pytest.raises(FormatError, match=message):
        read_suite(write(tmp_path, files))


@settings(max_examples=400)
@given(st.sampled_from([PLAIN, YAML, CONLLU]).flatmap(damaged))
def test_a_damaged_file_gives_items_or_our_error(content):
    with suppress(FormatError):
        assert all(item.sentence for item in items(content))


@settings(max_examples=150)
@given(table=st.sampled_from(list(TSDB)), choice=st.data())
def test_a_damaged_table_gives_items_or_our_error(tmp_path, table, choice):
    write(tmp_path, TSDB | {table: choice.draw(damaged(TSDB[table]))})
    with suppress(FormatError):
        assert all(item.sentence for item in read_suite(tmp_path).items)


@pytest.mark.parametrize(
    ("name", "good", "bad", "doubtful"),
    [("csli", 960, 388, 0), ("tsnlp-english", 1574, 2775, 263), ("tsnlp-french", 1300, 1744, 46)],
)
def test_real_suites(name, good, bad, doubtful):
    marks = [item.grammatical for item in read_suite(data(f"suites/{name}")).items]
    assert [marks.count(mark) for mark in (True, False, None)] == [good, bad, doubtful]
