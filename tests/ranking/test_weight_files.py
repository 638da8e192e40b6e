"""Tables of scores as people and spreadsheets write them."""

import pytest

from tests.parsing.grammars import stacked
from toolchain import FormatError, load_weights
from toolchain.workbench.batch.records import RecordFile


@pytest.fixture
def scores(tmp_path):
    def write(text, encoding="utf-8"):
        (path := tmp_path / "scores.tsv").write_bytes(text.encode(encoding))
        return path

    return write


@pytest.fixture
def parse(ltag, toy_file):
    return lambda *words: ltag("parse", "-g", toy_file, stacked(1), "--weights", *words)


@pytest.mark.parametrize(
    "text",
    [
        "hot dogs\tnoun\t3\n",
        "hot  dogs noun 3\n",
        "Word\tTree\tScore\r\nhot dogs \t noun\t3\t\r\n",
        '"# a comment"\t\t\n"hot dogs"\t"noun"\t"3"\n',
        "hot dogs noun 1\nhot dogs noun 2\n",
        "hot dogs,noun,3\n",
        'sep=;\n"hot dogs";noun;1,5\n;;\nhot dogs;noun;1,5\n',
        'My scores,,,\n\nCOUNT,Note,Word,Supertag\n3,"a, b\nc",hot dogs,noun\n',
    ],
)
def test_spellings_of_one_table(scores, text):
    assert load_weights(scores(text)).by_word == {"hot dogs": {"noun": 3}}


@pytest.mark.parametrize("text", [", comma 1\n; semi 2\n", '",",comma,1\n;,semi,2\n'])
def test_separators_can_be_words(scores, text):
    assert load_weights(scores(text)).by_word == {",": {"comma": 1}, ";": {"semi": 2}}


def test_a_sentence_keeps_its_commas(scores):
    for text in "# text = Well, yes\n0,adv,1\n", '"# text = Well, yes",,\nword,tree,score\n0,adv,1':
        assert load_weights(scores(text)).by_position == {("Well, yes", 0): {"adv": 1}}


def test_quotes_and_a_hash_can_be_words(scores):
    table = load_weights(scores('"\tquote\t1\n""""\tquote\t1\n#\thash\t1\n')).by_word
    assert table == {'"': {"quote": 2}, "#": {"hash": 1}}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("near on-verb 0.8 on-noun 0.2", "a word, a tree and a score"),
        ("near\ton-verb\t0.8\ton-noun\t0.2", "a word, a tree and a score"),
        ("near,on-verb", "a word, a tree and a score"),
        ("near on-verb 0,8", "with a point"),
        ("near on-verb -0.2", "logarithms"),
        ("word tree score", "probability"),
    ],
)
def test_a_row_that_would_be_misread_is_refused(scores, row, message):
    with pytest.raises(FormatError, match=message) as caught:
        load_weights(scores(f"dogs noun 1\n{row}\n"))
    assert caught.value.source.line == 2


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("near on-verb 1\nnear on-nuon 1\n", "1 of its 2 tree names, such as 'on-nuon'; did you"),
        ("# text = Bob sleeps\n0 name 1\n", "no `# text =`"),
        (f"# text = {stacked(1)}\n9 name 1\n", "no `# text =`"),
        ("près on-verb 1\n", "read as Windows-1252"),
    ],
)
def test_scores_that_may_not_apply_give_a_warning(parse, scores, text, warning):
    status, _, error = parse(scores(text, "latin-1"))
    assert (status, warning in error) == (0, True)


def test_good_scores_give_no_warning(parse, scores):
    assert parse(scores(f"# text = {stacked(1)}\n3 on-verb 1\n"))[2] == ""


def test_a_run_is_not_resumed_with_other_scores(parse, scores, tmp_path, monkeypatch):
    def stop(record_file, text):
        append(record_file, text)
        raise KeyboardInterrupt

    append, words = RecordFile.append, ("--format", "jsonl", "-o", tmp_path / "run", "--resume")
    with monkeypatch.context() as patch:
        patch.setattr(RecordFile, "append", stop)
        assert parse(scores("near on-verb 1\n"), *words)[0] == 130
    status, _, error = parse(scores("near on-noun 1\n"), *words)
    assert (status, "another --weights" in error) == (2, True)
    assert parse(scores("near on-verb 1\n"), *words)[0] == 0
