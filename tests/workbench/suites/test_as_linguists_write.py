import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.test_encodings import SAVINGS
from tests.workbench.coverage.fuzzing import damaged
from toolchain.errors import FormatError
from toolchain.formats.files.text import TextFile
from toolchain.workbench.suites import suite_from

SHEET = 'id,Sentence,Judgement,note\n7,"Well, Zoé sleeps",ok,\n8,Zoé sleep,*,"two\nlines"\n'
HANDOUT = """\
(12) Agreement
     a. Zoé dort
        Zoé sleep.3SG
        'Zoé sleeps.'
     b. *Zoé dorment  (plural)
     b'.#Zoé dort-dort
(13)\t∗ Zoé dors   # first person
14. %Zoé dormit
(15c) ??Zoé, dort
"""


def suite(text, name="suite"):
    return suite_from(TextFile(name, text.encode() if isinstance(text, str) else text))


def marked(text, name="suite"):
    return [item.marked for item in suite(text, name).items]


def test_numbered_examples():
    assert [(item.id, item.marked) for item in suite(HANDOUT).items] == [
        ("12a", "Zoé dort"),
        ("12b", "*Zoé dorment"),
        ("12b'", "?Zoé dort-dort"),
        ("13", "*Zoé dors"),
        ("14", "?Zoé dormit"),
        ("15c", "?Zoé, dort"),
    ]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("s", "Al naps\n*Al nap  # should fail\n"),
        ("s", "Al naps // fine\n*Al nap #agreement\n"),
        ("s", "% from my notes\nAl naps % fine\n＊ Al nap\n"),
        ("s", "(1)\ta.\tAl naps\n\tb.\t*Al nap\n"),
        ("s", "1) A. Al naps\nB. *Al nap\n"),
        ("s", "Al naps\n*Al nap\tagreement\n"),
        ("s", "Al naps,\n*Al nap,agreement\n"),
        ("s", "sentence,note\nAl naps,\n*Al nap,\n"),
        ("s.tsv", "Al naps\t\n*Al nap\tagreement\n"),
        ("s.tsv", "agreement of verbs\tAl naps\nagreement of verbs\t*Al nap\n"),
        ("s.tsv", "gj04\t1\t\tAl naps\ngj04\t0\t*\tAl nap\n"),
        ("s.tsv", "\tAl naps\n*\tAl nap\n"),
        ("s.tsv", "sentence\tderivations\nAl naps\t2\nAl nap\t0\n"),
        ("s.csv", "Al naps\n*Al nap\n"),
        ("s.csv", 'Sentence\n"Al naps"\n"*Al nap"\n'),
        ("s.csv", "Al naps,example\n*Al nap,text\n"),
        ("s.csv", "Al naps, 1\nAl nap, 0\n"),
        ("s.csv", "1,Al naps,\n2,*Al nap,no s\n"),
        ("s.csv", "Al naps\n*Al nap,agreement\n"),
        ("s.csv", "My suite;;\n;;\nNO;GRAMMATICAL;EXAMPLE\n1;TRUE;Al naps\n;;\n2;FALSE;Al nap\n"),
        ("s.csv", "sep=;\ntext;label\nAl naps;good\nAl nap;bad\n"),
        ("s.csv", "id,Oración,construction\n1,Al naps,verb agreement\n2,*Al nap,\n"),
        ("s.tsv", '"Al naps"\tx\n"*Al\tnap"\tx\n'),
        ("s.csv", "Zin,Oordeel\nAl naps,ok\nAl nap,*\n"),
        ("s.csv", "sentence,ungrammatical\nAl naps,no\nAl nap,yes\n"),
        ("s.csv", "item,sentence\n1,(1) a. Al naps\n2,b. *Al nap  # why\n"),
    ],
)
def test_spellings_of_one_suite(name, text):
    assert marked(text, name) == ["Al naps", "*Al nap"]


@pytest.mark.parametrize("name", ["s.txt", "s.csv"])
@pytest.mark.parametrize(
    "text",
    [
        "Well, Al naps\nYes, he does\n",
        "Al naps; Bo does not\nAl, Bo and Cy nap\nAl naps\n",
        "A. Smith naps\n3. Mai ist heute\nAl has 1,000 cats\n",
        "we are # 1\nAl loves #python a lot\n50 % of them nap\n#1 wins\n",
        "he nap [sic] now\n[ a [ b ] ]\n",
    ],
)
def test_a_sentence_keeps_what_only_looks_like_notation(name, text):
    assert marked(text, name) == text.splitlines()


def test_a_word_that_could_be_a_title_is_an_item():
    assert marked("sentence\ntext\n") == ["sentence", "text"]


def test_every_column():
    text = "ID|Phenomena|Cat|Axiom|Parses|Text|Decisions\n(3a)|x; y|NP|n|2|[a b] c|a -> b; b = t\n"
    [item] = suite(text).items
    assert (item.id, item.phenomena, item.category, item.axiom) == ("3a", ("x", "y"), "NP", "n")
    assert (item.sentence, item.marked, item.derivations) == ("a b c", "[a b] c", 2)
    assert list(map(str, item.constraints.decisions)) == ["a -> b", "b = t"]


def test_an_empty_judgement_among_explicit_ones_is_none():
    assert marked("sentence,ok?\na b,yes\nc d,\n*e f,\n") == ["a b", "?c d", "*e f"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("sentence,judgement\nWell, Al naps,ok\n", "s.csv:2: the row has 3 cells"),
        ("sentence,judgement\nAl naps,5\n", "s.csv:2: expected a judgement"),
        ("sentence,judgement\n*Al naps,ok\n", "s.csv:2: the sentence has a"),
        ("sentence,decisions\nAl naps,what\n", "s.csv:2: cannot read the decision"),
        ("id,judgement\n1,ok\n", "s.csv:1: no column has sentences"),
        ("sentence,wf,parses\nAl naps,1,0\n", "s.csv:2: the judgement is '1', but"),
        ("PK\3\4\0", "save the sheet as CSV"),
    ],
)
def test_a_row_that_would_be_misread_is_refused(text, message):
    with pytest.raises(FormatError, match=message):
        suite(text, "s.csv")


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("sentence\tother\nAl naps\t*Al nap\n", "suite:2: column 2 has '*Al nap'"),
        ("id\tsentence\n1\tAl naps\n2\t\n", "suite:3: this row has no sentence"),
        ("Al naps\nNP[Al naps\n", "suite:2: unbalanced brackets"),
        ("Al naps\n# decision: keep it\n", "suite:2: cannot read the decision"),
    ],
)
def test_what_is_not_used_is_told(text, warning):
    assert warning in "".join(f"{each.source}: {each.message}" for each in suite(text).warnings)


@pytest.mark.parametrize("way", SAVINGS)
def test_any_way_of_saving_gives_the_same_items(way):
    assert marked(SAVINGS[way](SHEET)) == ["Well, Zoé sleeps", "*Zoé sleep"]


@given(st.sampled_from([SHEET, HANDOUT]).flatmap(damaged), st.sampled_from(["s", "s.csv"]))
def test_a_damaged_file_gives_items_or_our_error(content, name):
    try:
        assert all(item.sentence for item in suite(content, name).items)
    except FormatError as error:
        assert error.source.file == name
