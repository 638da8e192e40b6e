from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support import yaml_grammar
from toolchain import load, parse
from toolchain.errors import FormatError, Source
from toolchain.formats.files.text import TextFile
from toolchain.formats.lambek import clauses, table
from toolchain.formats.lambek.notation import read_term, written_formula
from toolchain.formats.registry import detect
from toolchain.parsing.lambek.formulas import MAX_ATOMS, MAX_DEPTH, Compound, read_formula
from toolchain.parsing.lambek.proofs.terms import show

HERE = Source("here", 1)
FORMULAS = st.recursive(
    st.sampled_from(["s", "np", "n'", "cl_r", "é"]),
    lambda inner: st.builds(Compound, inner, st.sampled_from("/\\*"), inner),
)


def loaded(tmp_path, text, name="lexicon.tsv", **options):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return load(tmp_path / name, **options)


def meanings(grammar, sentence):
    return [m for each in parse(grammar, sentence).to_json(9)["parses"] for m in each["semantics"]]


def in_grail(formula):
    if isinstance(formula, str):
        return "lit('{}')".format(formula.replace("'", "''"))
    name = {"/": "dr", "\\": "dl", "*": "p"}[formula.connective]
    return f"{name}(0,{in_grail(formula.left)}, {in_grail(formula.right)})"


@given(FORMULAS)
@settings(max_examples=60)
def test_both_notations_give_the_formula_back(formula):
    assert written_formula(str(formula), HERE).formula == formula
    assert written_formula(in_grail(formula), HERE) == (formula, frozenset(), "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [(r"a\b\c/d/e", r"((a\(b\c))/d)/e"), ("a • b/c*d", "(a*b)/(c*d)"), (" ((a)) ", "a")],
)
def test_brackets_may_be_left_out(text, expected):
    assert str(read_formula(text)) == expected


@pytest.mark.parametrize(
    ("text", "column", "cause"),
    [
        (r"(np\s/np", 0, "never closed"),
        (r"np\s)/np", 4, "closes nothing"),
        (r"np\\s", 3, "expected an atom or ("),
        ("s/", 2, "found its end"),
        ("s/np np", 5, "expected /"),
        (r"a/b\c", 3, "add brackets"),
        ("s/np[acc]", 4, "no features"),
        ("s/◇np", 2, "only the connectives"),
        ("dr(0,s)", 0, "a mode and two formulas"),
        ("dr(0,s,np", 9, "expected ')'"),
    ],
)
def test_a_malformed_formula_gets_its_line_and_a_caret(tmp_path, text, column, cause):
    with pytest.raises(FormatError) as caught:
        loaded(tmp_path, f"# a comment\nJohn\tnp\nsleeps\t{text}\n")
    assert (caught.value.source.line, cause in caught.value.message) == (3, True)
    assert caught.value.excerpt == f"    {text}\n    {' ' * column}^"


@pytest.mark.parametrize(
    "nested",
    [
        lambda depth: "(" * depth + "a" + ")" * depth,
        lambda depth: "a" + "/a" * depth,
        lambda depth: "a\\" * depth + "a",
        lambda depth: "dr(0,a," * depth + "a" + ")" * depth,
    ],
)
def test_nesting_has_a_limit(nested):
    assert written_formula(nested(MAX_DEPTH), HERE)
    for depth in MAX_DEPTH + 1, 10 * MAX_ATOMS:
        with pytest.raises(FormatError, match="more than"):
            written_formula(nested(depth), HERE)


PIECES = [
    *"()/\\*,.λ∀&~<>[]'\"% \t\n",
    "np",
    "X",
    "0",
    "dr(",
    "dia(",
    "lit(",
    "lambda(",
    "->",
    ":-",
]
PIECES += ["\0", "é", "\u0301", "²", "⟨", "•", "forall", "_"]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
@settings(max_examples=200)
def test_any_text_is_read_or_refused(text):
    with suppress(FormatError):
        written = written_formula(text, HERE)
        assert written.defect or read_formula(str(written.formula)) == written.formula
    with suppress(FormatError):
        shown = show(read_term(text, HERE))
        assert show(read_term(shown, HERE)) == shown
    for read, content in (table.read, f"w\t{text}"), (clauses.read, f"lex(w,{text},t)."):
        with suppress(FormatError):
            assert read(TextFile("fuzz", content.encode(errors="replace"))).summary.entries < 15


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "Jo\tnp\tj\nruns\tnp\\s\t\\x.run(x)\n"),
        ("a.tsv", "\tJo\tnp\t2\tj\r\n\truns\tdl(0,np,s)\tlambda(X,appl(run,X))\t7\r\n"),
        ("a.csv", "Lexicon\n\nterm;formula;word\nj;np;Jo\nrun;np\\s;runs\n"),
        ("a.pl", "macro(to(X), dl(0,X,s)).\n% a.\nlex('Jo', np, j).\nlex(runs, to(np),\n run).\n"),
    ],
)
def test_ways_to_write_a_lexicon(tmp_path, name, text):
    assert meanings(loaded(tmp_path, text, name), "Jo runs") == ["run(j)"]


def test_prose_with_a_slash_is_no_table():
    text = b"You may\nuse it, and/or\n1.\tand/or sell\nas you wish\n"
    assert detect(TextFile("LICENSE", text)) is None


def test_signs_may_be_words(tmp_path):
    grammar = loaded(tmp_path, '#\ts/np\n"\tnp/np\n%\tnp\n')
    assert parse(grammar, '# " %').count == 1


def test_counts_put_the_likeliest_reading_first(tmp_path):
    text = "a\ts/x\t1\na\ts/y\t3\nb\tx\t2\nb\ty\t1\n"
    for content, best in (text, "s/y"), (text.replace("x\t2", "x\t9"), "s/x"):
        assert str(next(parse(loaded(tmp_path, content), "a b").derivations()).formulas[0]) == best


def test_a_doubtful_count_is_reported(tmp_path):
    text = "".join(f"w{n}\ts/s\t{n}\n" for n in range(4))
    assert "'NaN' is read as a term" in loaded(tmp_path, text + "b\ts\tNaN").warnings[0].message
    with pytest.raises(FormatError, match="write a count as in"):
        loaded(tmp_path, text + "b\ts\t1,5")


def test_two_terms_for_one_formula_are_one_reading(tmp_path):
    grammar = loaded(tmp_path, "bank\tnp\tshore\nbank\tnp\tlender\nfell\tnp\\s\n")
    assert parse(grammar, "bank fell").count == 1
    assert meanings(grammar, "bank fell") == ["fell(shore)", "fell(lender)"]


def test_modes_and_modalities_are_reported(tmp_path):
    grammar = loaded(tmp_path, "a\ts\nb\tdl(1,s,s)\nc\tdl(1,s,s)\nd\tdl(0,s,dia(1,box(1,s)))\n")
    assert [(each.source.line, each.message[:42]) for each in grammar.warnings] == [
        (2, "the mode 1 is read as plain concatenation,"),
        (4, "tree s\\◇□s is left out: the Lambek calculu"),
    ]
    assert [parse(grammar, each).count for each in ("a b", "a d")] == [1, 0]


def test_what_a_grail_file_has_beyond_its_lexicon_is_reported(tmp_path):
    text = (
        "postulate(p(0,A,B),p(0,B,A),'P').\nlex(a,s,a).\nlex(X,s,X) :- n(X).\nlex(b,lit(s(_)),b)."
    )
    grammar = loaded(tmp_path, text, "a.pl")
    assert [each.source.line for each in grammar.warnings] == [0, 1, 3, 4]
    with pytest.raises(FormatError, match="never stop"):
        loaded(tmp_path, "macro(a,b).\nmacro(b,a).\nlex(w,a,w).\n", "b.pl")


def test_yaml_has_the_three_layers():
    text = r"""
        formulas:
          name: np
          verb:
            - {formula: np\s, features: tense=past, term: λx. past(LEMMA(x))}
            - {formula: np\s, features: tense=present, interface: active=+}
        lemmas: {Jo: PN name, run: {cat: V, families: verb, filter: active=+}}
        forms: {Jo: PN, ran: "run V [tense=past]", runs: "run V [tense=present]"}
    """
    grammar = yaml_grammar(text)
    assert meanings(grammar, "Jo ran") + meanings(grammar, "Jo runs") == [
        "past(run(Jo))",
        "run(Jo)",
    ]
    with pytest.raises(FormatError, match=r"test.yaml:3: expected an atom"):
        yaml_grammar(text.replace("name: np", "name: np/"))
