from dataclasses import replace

import pytest

from tests.support import yaml_grammar
from toolchain import load, parse
from toolchain.errors import FormatError
from toolchain.grammar.amendments import idle

BASE = """\
families:
  name: n@
  sleep: (s n![case=nom] (vp v@))
  see: (s n! (vp v@ n!))
  think: (s n! (vp v@ (s)))
lemmas:
  Kim: n name
  we: n name
  sleep: v sleep
  see: v see
  think: v think
forms:
  Kim: n [num=sg]
  we: n [num=pl, case=nom]
  us: we n [num=pl, case=acc]
  sleeps: sleep v [num=sg]
  sees: see v [num=sg]
  thinks: think v [num=sg]
"""


def amended_by(*amendments):
    return yaml_grammar(BASE + "amendments:\n" + "".join(f"  - {each}\n" for each in amendments))


def parses(grammar, *sentences):
    return [sentence for sentence in sentences if parse(grammar, sentence).count]


def test_a_fragment_shares_features_between_the_nodes_that_it_matches():
    grammar = amended_by("tree: (s n![num=?n] (vp v@[num=?n]))")
    sentences = "Kim sleeps", "we sleeps", "Kim sees us", "we sees Kim"
    assert parses(yaml_grammar(BASE), *sentences) == list(sentences)
    assert parses(grammar, *sentences) == ["Kim sleeps", "Kim sees us"]


def test_a_fragment_applies_wherever_it_unifies_and_nowhere_else():
    grammar = amended_by("tree: n![case=acc]")
    assert parses(grammar, "we sleeps", "we sees us", "us sees we", "us sees us") == [
        "we sleeps",
        "us sees us",
    ]


def test_sisters_match_in_order():
    grammar = amended_by("{tree: (vp n! v@), drop: true}", "{tree: (vp v@ (s)), drop: true}")
    assert parses(grammar, "Kim sees us", "Kim thinks") == ["Kim sees us"]


def test_replace_overrules_the_trees_own_value():
    grammar = amended_by('{families: sleep, tree: "n![case=acc]", replace: case}')
    assert parses(grammar, "we sleeps", "us sleeps") == ["us sleeps"]


def test_an_empty_leaf_becomes_a_substitution_node():
    sentences = "Kim thinks", "Kim thinks Kim sleeps"
    assert parses(yaml_grammar(BASE), *sentences) == ["Kim thinks"]
    assert parses(amended_by("substitute: s"), *sentences) == ["Kim thinks Kim sleeps"]


def test_a_copy_keeps_its_original():
    grammar = amended_by("{tree: (vp n!), empty: n, copy: bare}")
    assert [schema.name for schema in grammar.family("see")] == ["see", "see-bare"]
    assert parses(grammar, "Kim sees", "Kim sees us", "sees us") == ["Kim sees", "Kim sees us"]


def test_a_filter_reads_the_interface_that_an_amendment_gave():
    text = BASE.replace("see: v see", "see: {cat: v, families: see, filter: object=acc}")
    text += 'amendments: [{tree: "(vp n![case=?c])", interface: "object=?c"}]'
    assert parses(yaml_grammar(text), "we sees us", "we sees we") == ["we sees us"]


@pytest.mark.parametrize(
    ("trace", "chosen"),
    [((), False), (("A",), True), (("B", "D"), True), (("A", "C"), False)],
)
def test_trees_are_chosen_by_the_classes_that_built_them(trace, chosen):
    grammar = amended_by("{classes: A B, without: C, interface: x=1}")
    schema = replace(grammar.family("see")[0], trace=trace)
    assert idle([schema], grammar.amendments) == ([] if chosen else [*grammar.amendments])


@pytest.mark.parametrize(
    ("amendment", "complaint"),
    [
        ("families: see", "changes nothing"),
        ("{drop: true, copy: x}", "both drop"),
        ('{tree: "n![case=acc]", replace: num}', "has the feature num"),
        ("tree: (s n!", "never closed"),
    ],
)
def test_a_faulty_amendment_names_its_line(amendment, complaint):
    with pytest.raises(FormatError, match=complaint) as caught:
        amended_by(amendment)
    assert caught.value.source.line == len(BASE.splitlines()) + 2


def test_amendments_survive_the_cache(tmp_path):
    path = tmp_path / "grammar.yaml"
    path.write_text(BASE + 'amendments: [{tree: "(vp n![a=?x] (s))", replace: a, copy: c}]')
    assert load(path).amendments == load(path).amendments == load(path, cache=False).amendments


def test_an_mlex_setting_maps_a_file_that_is_only_named(tmp_path):
    (tmp_path / "mine.yaml").write_text(
        "families: {noun: n@}\naxiom: n\nlemmas: {'%s': n noun}\n"
        "start: onset=vowel\n"
        "mlex:\n  categories: {nc: n}\n"
        "  spelling: {nc: {'[aeiou]*': onset=vowel, 'h*': '', '*': onset=consonant}}\n"
    )
    words = "Ami", "homme", "chat"
    (tmp_path / "forms.mlex").write_text("".join(f"{w}\tnc\t{w}\tms\n" for w in words))
    grammar = load(tmp_path / "mine.yaml", morphs=tmp_path / "forms.mlex")
    assert parses(grammar, *words) == ["Ami", "homme"]


def test_a_form_that_starts_with_a_hyphen_may_be_written_apart():
    grammar = yaml_grammar("""
        families: {ask: (s v@ cl!), clitic: cl@}
        lemmas: {a: v ask, -t-il: cl clitic}
        forms: {a: v, -t-il: cl}
    """)
    assert parses(grammar, "a-t-il", "a - t - il", "a t il") == ["a-t-il", "a - t - il"]
