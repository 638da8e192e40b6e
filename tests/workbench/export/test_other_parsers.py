"""Alto and ParTAGe get every parse, and no more than they are said to."""

from hypothesis import given, settings

from tests.random_grammars import cases
from tests.support import yaml_grammar
from tests.workbench.export.other_parsers import alto_grammar, partage_sentences
from tests.workbench.export.samples import BAD, GOOD, TRAPS, hostile_grammar, written
from toolchain import select
from toolchain.workbench.export.writing import convert, export
from toolchain.workbench.parse import parse

traps = yaml_grammar(TRAPS)


def parses(grammar, sentence):
    return parse(grammar, sentence).status == "ok"


def for_alto(write, source):
    files, losses = written(write, source, "alto")
    return alto_grammar(files["grammar.tag"]), " ".join(losses)


def partage_accepts(selection):
    files, _ = written(export, selection, "partage")
    blocks = partage_sentences(files["supertags.tsv"], selection.problem.grammar.axiom)
    return any(parses(grammar, sentence) for _, grammar, sentence in blocks)


@settings(max_examples=50)
@given(cases(longest=4))
def test_alto_differs_only_as_the_losses_say(case):
    copy, losses = for_alto(convert, grammar := case.grammar)
    for sentence in case.sentence, "c a", "d":
        ours, theirs = parses(grammar, sentence), parses(copy, sentence)
        assert (
            ours == theirs or ("accept more" if theirs else "cannot read, such as 'a b'") in losses
        )


def test_alto_keeps_agreement_through_a_shared_structure():
    copy, losses = for_alto(convert, traps)
    plain = [sentence for sentence in GOOD if "'" not in sentence]
    assert [s for s in plain + BAD if parses(copy, s)] == [*plain, "Ann sleeping"]
    for loss in "no start features", "the category s", "_NA", "no semantics":
        assert loss in losses


def test_alto_gets_no_ban_below_the_root():
    text = written(convert, traps, "alto")[0]["grammar.tag"]
    assert "vp_NA {" in text
    assert "@NA" not in text


def test_alto_names_that_differ_only_in_signs_stay_distinct():
    grammar = yaml_grammar("""
        families: {tree: "(S X![f=a-b] V@)", x: (X@)}
        lemmas: {v: V tree, x: X x}
        forms: {v: V, good: "x X [f=a-b]", bad: "x X [f=a.b]", "*": x X}
    """)
    copy, losses = for_alto(convert, grammar)
    assert [parses(copy, s) for s in ("good v", "bad v")] == [True, False]
    assert "1 form that Alto cannot read" in losses


def test_signs_stay_text():
    text, sentence = hostile_grammar()
    selection = select(yaml_grammar(text), sentence)
    assert parses(for_alto(export, selection)[0], sentence)
    assert partage_accepts(selection)


@settings(max_examples=50)
@given(cases(longest=4))
def test_partage_loses_no_parse_but_those_with_a_wordless_tree(case):
    result = parse(grammar := case.grammar, case.sentence)
    selection = select(grammar, case.sentence, "lookahead")
    if result.status == "ok" and not partage_accepts(selection):
        assert any(tree.token is None for tree in result.trees)
        assert "trees with no word" in " ".join(written(export, selection, "partage")[1])


def test_partage_gets_a_coanchor_as_a_tree_of_its_own():
    files, losses = written(export, select(traps, "Ann gives up"), "partage")
    assert files["supertags.tsv"] == (
        "1\tAnn\t\t(np (n <>)):1.0\n"
        "2\tgives\t\t(s (np ) (v <>) (p (=up ))):1.0\n"
        "3\tup\t\t(=up <>):1.0\n\n"
    )
    assert "no features" in losses[0]


def test_partage_gets_each_tokenisation():
    grammar = yaml_grammar("""
        families: {one: (S@), two: (S S! S@)}
        lemmas: {a: S one, b: S two, a b: S one}
        forms: {a: S, b: S, a b: S}
    """)
    text = written(export, select(grammar, "a b"), "partage")[0]["supertags.tsv"]
    assert [words for words, _, _ in partage_sentences(text, "S")] == [["a", "b"], ["a b"]]


def test_a_whole_grammar_gives_numbered_supertags():
    files, _ = written(convert, traps, "partage")
    trees, forms = (dict(line.split("\t") for line in text.splitlines()) for text in files.values())
    assert {trees[number] for number in forms["sleeps"].split()} == {
        "(s (np ) (v <>))",
        "(s (np ) (vp (v <>) (np )))",
    }
    assert trees[forms["thus"]] == "(=thus <>)"
