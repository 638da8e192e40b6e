import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from toolchain.errors import FormatError
from toolchain.formats.conllu import reader
from toolchain.formats.conllu.sentences import Row, Sentence
from toolchain.formats.conllu.writer import declaration, write
from toolchain.formats.files.text import TextFile

GOOD = """\
# newdoc
# sent_id = a
1-2 Don't _ _ _ _ _ _ _ _
1 Do do AUX _ Mood=Imp 3 aux 3:aux _
2 n't not PART _ _ 3 advmod 3:advmod _
3 go go VERB _ _ 0 root 0:root SpaceAfter=No
3.1 go go VERB _ _ _ _ 3:conj _
4 ! ! PUNCT _ _ 3 punct 3:punct _

"""
GOOD = "".join(
    line if line.startswith("#") else line.replace(" ", "\t") for line in GOOD.splitlines(True)
)


def read(text):
    return list(reader.read(TextFile("t.conllu", text.encode())))


def test_a_sentence_is_written_as_it_was_read():
    (sentence,) = read(GOOD)
    assert write(sentence) == GOOD
    assert (sentence.id, sentence.text, sentence.heads()) == ("a", "Don't go!", [3, 3, 0, 3])
    assert [row.id for row in sentence.tokens] == ["1-2", "3", "4"]


@pytest.mark.parametrize("line_end", ["\n\n", "\r\n"])
def test_blank_lines_do_not_decide_where_a_sentence_starts(line_end):
    text = (GOOD.strip() + "\n") * 2
    assert [write(each) for each in read(text.replace("\n", line_end))] == [GOOD, GOOD]


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("\tMood=Imp", "", 4, "expected 10 columns with tabs, found 9"),
        ("2\tn't", "7\tn't", 5, "expected word 2, found 7"),
        ("2\tn't", "two\tn't", 5, "expected the number of a word"),
        ("3\taux\t", "9\taux\t", 4, "no such word"),
        ("3:conj", "conj", 7, "DEPS"),
        ("3.1", "2.1", 7, "empty node 2.1 follows word 3"),
        ("1-2", "1-9", 3, "ends after the last word"),
        (GOOD, "# sent_id = b\n\n", 1, "no words"),
    ],
)
def test_a_fault_has_its_line_and_costs_one_sentence(old, new, line, cause):
    plain = GOOD.removeprefix("# newdoc\n")
    before, error, after = read(GOOD + GOOD.replace(old, new) + plain)
    assert (write(before), write(after), after.rank) == (GOOD, plain, 3)
    assert error.source.line == GOOD.count("\n") + line
    assert cause in error.message


def test_a_cycle_is_refused_only_where_a_tree_is_asked_for():
    (sentence,) = read(GOOD.replace("0\troot", "4\troot"))
    with pytest.raises(FormatError, match="its own ancestor"):
        sentence.heads()


def test_declared_columns_are_kept():
    columns = ("ID", "FORM", "MWE")
    text = "1\tgive\t1:VPC\n2\tup\t1\n\n"
    (sentence,) = read(declaration(columns) + text)
    assert sentence.rows[0].extra == (("MWE", "1:VPC"),)
    assert write(sentence, columns) == text


def test_an_overlong_sentence_is_refused(monkeypatch):
    monkeypatch.setattr(reader, "MAX_LINES", 8)
    long = "".join(f"{n}\ta" + "\t_" * 8 + "\n" for n in range(1, 30))
    error, sentence = read(f"{long}\n{GOOD}")
    assert "over 8 lines" in error.message
    assert write(sentence) == GOOD


def test_a_cell_cannot_break_its_line():
    (sentence,) = read(write(Sentence([Row("1", "a\tb\nc", "")], ["# text = a\nb"])))
    assert (sentence.rows[0][:3], sentence.text) == (("1", "a b c", "_"), "a b")


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.integers(0, len(GOOD)), st.integers(0, 6), st.text("\t\n#-.:|_0129²= ", max_size=4))
def test_damage_gives_sentences_or_errors(start, length, inserted):
    *damaged, last = read(GOOD[:start] + inserted + GOOD[start + length :] + "\n\n" + GOOD)
    assert [row[:10] for row in last.rows] == [row[:10] for row in read(GOOD)[0].rows]
    for each in damaged:
        assert each.source.line if isinstance(each, FormatError) else read(write(each))[0].text
