import re

import pytest

from tests.formats.samples import content, read, write
from tests.support import ROOT, tree_names, yaml_grammar
from toolchain import Cause, FormatError, load, select
from toolchain.features.printing import show_frozen
from toolchain.formats.files.text import TextFile
from toolchain.formats.native import reader as native
from toolchain.grammar.trees import Kind


def test_words_that_yaml_would_convert_stay_words():
    words = ["no", "on", "null", "~", "3", "1.0", "true", "2020-01-01", "0x1F"]
    grammar = yaml_grammar("forms:\n" + "".join(f"  {word}: {word} X\n" for word in words))
    assert {form: grammar.readings(form)[0].lemma for form in grammar.forms()} == {
        word: word for word in words
    }


def test_the_marks_of_a_tree():
    tree = '(S/na NP:subject↓ (VP V◇ P:p+ "by"|"with" ε) S*)'
    (schema,) = yaml_grammar(f"families:\n  f: {tree}").family("f")
    assert [(each.kind, each.name, each.adjoinable) for each in schema.nodes] == [
        (Kind.INNER, "", False),
        (Kind.SUBSTITUTION, "subject", False),
        (Kind.INNER, "", True),
        (Kind.ANCHOR, "", True),
        (Kind.COANCHOR, "p", True),
        (Kind.WORD, "", False),
        (Kind.WORD, "", False),
        (Kind.FOOT, "", False),
    ]
    assert schema.addresses() == ["0", "1", "2", "2.1", "2.2", "2.3", "2.4", "3"]


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("[agr.num=sg, agr=[pers=3]]", "[agr=[num=sg, pers=3]]"),
        ("[a=?x & p|q|r, b=?x & q|r|s]", "[a=?1&q|r, b=?1]"),
        ('[a="à côté de"; b=+;]', '[a="à côté de", b=+]'),
        ("[a=?x & [self=?x]]", "[a=?1&[self=?1]]"),
    ],
)
def test_features(written, meant):
    (reading,) = yaml_grammar(f"forms:\n  w: X {written}").readings("w")
    assert show_frozen(reading.features) == meant


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        ("families:\n  f: (S NP V@)", 2, "a leaf needs a mark"),
        ("families:\n  f: |\n    (S V@\n      (NP N!)", 3, "never closed"),
        ("families:\n  f: (S V@[a=b, a=c])", 2, "a=c contradicts a=b"),
        ("macros: {agr: a=b}\nfamilies:\n  f: (S V@[$arg])", 3, "unknown macro .*'agr'"),
        ("macros:\n  m: a=,\nfamilies:\n  f: (S V@[$m])", 4, r"uses \$m \(test.yaml:2\)"),
        ("macros:\n  m: $n\n  n: a=b", 2, "before it is defined, at test.yaml:3"),
        ("lemmas:\n  a: V", 2, "a category and families"),
        ("lemmas:\n  a: {cat: V, families: f, equations: {obj: a=b}}", 2, "a node and its side"),
        ("start: [mode=ind]", 1, "in quotes"),
        ("axiom: S\naxiom: T", 2, "given twice"),
        ("forms:\n\ta: N", 2, "bad YAML"),
        ("inflections:\n- {cat: N, columns: [a=b, a=c], rows: [cat]}", 2, "expected 2 forms"),
        ("tokeniser: {language: de}", 1, "any or en or fr or none"),
        ("guesses:\n- shape: name", 2, "needs `like`"),
        ("include:\n- {layer: override}", 2, "either `file`"),
    ],
)
def test_a_fault_is_an_error_at_its_line(text, line, message):
    with pytest.raises(FormatError, match=message) as caught:
        yaml_grammar(text)
    assert caught.value.source.line == line


def test_two_families_with_one_name_are_reported(tmp_path):
    (warning,) = yaml_grammar("families:\n  f: (S V@)\n  f: (S A@)").warnings
    assert (warning.cause, warning.source.line, warning.related[0].line) == (Cause.DUPLICATE, 3, 2)
    files = {"a.yaml": "families: {f: (S V@)}\ninclude: b.yaml", "b.yaml": "families: {f: (S A@)}"}
    grammar = read(write(tmp_path, files), "a.yaml")
    assert ([w.cause for w in grammar.warnings], len(grammar.family("f"))) == ([Cause.DUPLICATE], 2)


def test_a_table_inflects_by_the_longest_ending_and_gives_entries():
    grammar = yaml_grammar("""
        inflections:
          - cat: N
            families: noun
            columns: [num=sg, [num=pl, case=gen]]
            endings: [{"": s, y: ies, ey: eys, us: i|uses, ics: "-"}]
            rows: [cat, city, key, cactus, physics, man men, [ice cream]]
        """)
    plurals = {f: r.lemma for f in grammar.forms() for r in grammar.readings(f)[1:]}
    assert plurals == {
        "cats": "cat",
        "cities": "city",
        "keys": "key",
        "cacti": "cactus",
        "cactuses": "cactus",
        "men": "man",
        "ice creams": "ice cream",
    }
    assert grammar.entries("physics")[0].families == ("noun",)


def test_files_share_macros_and_notice_when_they_change(tmp_path):
    trees = "macros: [shared.yaml, {verb: 'V@[$agr]'}]\nfamilies: {f: (S $verb)}"
    write(tmp_path, {"trees.yaml": trees})
    for number in "sg", "pl":
        write(tmp_path, {"shared.yaml": f"macros: {{agr: num={number}}}"})
        assert f"[num={number}]" in content(load(tmp_path / "trees.yaml"))["trees"][0][4]


def examples(page):
    text = next((ROOT / "docs").rglob(page)).read_text(encoding="utf-8")
    return re.findall(r"```yaml\n(.*?)```", text, re.DOTALL)


@pytest.mark.parametrize("page", ["yaml.md", "lexicons.md", "frames.md"])
def test_the_examples_in_the_docs_are_valid(page):
    modules = [native.read(TextFile(page, text.encode())) for text in examples(page)]
    assert modules
    assert not any(module.warnings for module in modules)


def test_the_first_example_in_the_docs_selects():
    grammar = yaml_grammar(examples("yaml.md")[0])
    assert tree_names(select(grammar, "John sleeps deeply")) == {"name", "declarative", "adverb"}
