"""What we write in XMG XML and YAML, we read back with the same meaning."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from tests.random_grammars import cases
from tests.support import data, real_grammar, yaml_grammar
from tests.workbench.export.samples import (
    BAD,
    GOOD,
    TRAPS,
    hostile_grammar,
    placed,
    read_back,
    written,
)
from toolchain import LtagError, load, select
from toolchain.features.graph import Graph
from toolchain.features.printing import show
from toolchain.workbench.export.writing import convert, export
from toolchain.workbench.parse import parse

both = pytest.mark.parametrize("to", ["xmg", "yaml"])
traps = yaml_grammar(TRAPS)


@both
@settings(max_examples=60)
@given(case=cases(), filters=st.sampled_from(["lookahead", "exact"]))
def test_an_export_selects_and_parses_as_its_source(to, case, filters):
    selection = select(grammar := case.grammar, case.sentence, filters)
    copy = read_back(export, selection, to)
    assert (copy is None) == (not selection.trees)
    if copy:
        assert not copy.warnings
        again = placed(select(copy, case.sentence, filters))
        # A count is sharper once a disjunctive category is split, or a tokenisation is gone.
        assert again == placed(selection) or (filters != "exact" and again < placed(selection))
        assert parse(copy, case.sentence).count == parse(grammar, case.sentence).count


@both
@settings(max_examples=60)
@given(case=cases())
def test_a_converted_grammar_anchors_and_parses_as_its_source(to, case):
    copy = read_back(convert, grammar := case.grammar, to)
    for sentence in case.sentence, "a b", "c":
        assert placed(select(copy, sentence, "none")) == placed(select(grammar, sentence, "none"))
        assert parse(copy, sentence).count == parse(grammar, sentence).count


@both
@pytest.mark.parametrize("whole", [False, True])
def test_coanchors_defaults_and_open_words_keep_their_verdicts(to, whole):
    selections = [select(traps, sentence, "none") for sentence in GOOD + BAD]
    copy = read_back(convert, traps, to) if whole else read_back(export, selections, to)
    assert [s for s in GOOD + BAD if parse(copy, s).count] == GOOD
    assert [placed(parse(copy, s)) for s in GOOD] == [placed(parse(traps, s)) for s in GOOD]
    assert bool(copy.family("unused")) == whole


@both
def test_an_entry_reaches_only_the_trees_selected_for_it(to):
    copy = read_back(export, [select(traps, s) for s in ("Ann sleeps", "Ann sees Ann")], to)
    assert placed(select(copy, "sleeps sees", "none")) == {(0, "alone"), (1, "object")}
    assert sorted(copy.forms()) == ["Ann", "sees", "sleeps"]
    assert copy.counts()["trees"] == 3


def test_an_export_can_be_exported_again():
    sentences = "Ann sleeps", "Ann sees Ann", "Ann sees"
    once = read_back(export, [select(traps, s) for s in sentences], "xmg")
    twice = read_back(export, [select(once, s) for s in sentences[:2]], "xmg")
    assert [parse(twice, sentence).count for sentence in sentences] == [1, 1, 0]


@both
def test_an_export_without_the_axiom_still_loads(to):
    copy = read_back(export, select(traps, "Ann", "none"), to)
    assert placed(select(copy, "Ann", "none")) == {(0, "name")}


@pytest.mark.parametrize("forms", ["it: N", "it: N, It: it N"])
def test_a_word_is_also_written_as_it_was_typed(forms):
    grammar = yaml_grammar(
        """
        families: {fixed: (S "it" V@), named: (S N:n+ V@), free: (S N! V@), noun: (N@)}
        lemmas:
          rains: [V fixed free, {cat: V, families: named, coanchors: {n: it}}]
          it: N noun
        forms: {rains: V, FORMS}
    """.replace("FORMS", forms)
    )
    copy = read_back(export, select(grammar, "It rains"), "xmg")
    assert parse(copy, "It rains").count == parse(grammar, "It rains").count == 3
    copy.tokeniser = copy.tokeniser._replace(lowercase="none")
    assert parse(copy, "It rains").count == 3


@both
def test_signs_stay_text(to):
    text, sentence = hostile_grammar()
    grammar = yaml_grammar(text)
    for copy in read_back(export, select(grammar, sentence), to), read_back(convert, grammar, to):
        assert parse(copy, sentence).count == 1
        assert placed(parse(copy, sentence)) == placed(parse(grammar, sentence))


@both
def test_semantics_keep_their_links_to_the_tree(to):
    [tree] = select(read_back(convert, traps, to), "Ann relies de Ann", "exact").trees[1:2]
    graph = Graph(tree.instance.cells)
    first, second = tree.schema.literals
    assert show(graph, first.predicate) == "rely"
    assert graph.find(first.arguments[0]) == graph.find(
        graph.value(tree.schema.nodes[1].top)["index"]
    )
    assert second.negated
    assert graph.find(second.arguments[0]) == graph.find(first.label)


def test_frames_and_their_variables_are_untouched():
    source = data("xmg-small/verbs_frames_adjunction.xml")
    grammar = load(
        trees=source, lemmas=source.with_name("lemma.xml"), morphs=source.with_name("morph.xml")
    )
    files, _ = written(export, select(grammar, "John really loves Mary"), "xmg")
    reader = etree.XMLParser(remove_blank_text=True, load_dtd=False)
    originals = {entry.get("name"): entry for entry in etree.parse(source, reader).iter("entry")}
    entries = list(etree.fromstring(files["grammar.xml"].encode(), reader))

    def spelled(entry):
        return [(each.tag, dict(each.attrib), len(each)) for each in entry.find("frame").iter()]

    def linked(entry):
        names = "(.//@varname | .//@coref)"
        framed = set(entry.find("frame").xpath(names))
        return [framed & set(entry.find(part).xpath(names)) for part in ("tree", "interface")]

    assert len(entries) == 3
    for entry in entries:
        original = originals[entry.get("name")]
        assert spelled(entry) == spelled(original)
        assert linked(entry) == linked(original) != [set(), set()]
    assert "semclass" in files["lemma.xml"]
    assert "frame: " in written(convert, grammar, "yaml")[0]["manifest.yaml"]


def test_tulipa_gets_no_empty_top_and_a_name_for_the_anchor():
    files, _ = written(export, select(traps, "Ann sees Ann"), "xmg")
    trees = etree.fromstring(files["grammar.xml"].encode())
    assert trees.xpath("//f[@name='top']")
    assert not trees.xpath("//f[@name='top' or @name='bot']/fs[not(*)]")
    assert set(trees.xpath("//node[@type='anchor']/@name")) == {"anc"}


def test_tulipa_gets_one_tree_for_each_category_of_a_disjunction():
    grammar = yaml_grammar("""
        families: {be: (S V@ A|N!), word: (A|N|P@)}
        lemmas: {is: V be, red: A word}
        forms: {is: V, red: A}
    """)
    files, _ = written(export, select(grammar, "is red"), "xmg")
    trees = etree.fromstring(files["grammar.xml"].encode()).iter("tree")
    labels = [
        (tree.get("id"), "".join(tree.xpath(".//f[@name='cat']/sym/@value"))) for tree in trees
    ]
    assert labels == [("be", "SVA"), ("be", "SVN"), ("word", "A")]


@both
def test_convert_says_what_it_leaves_out(to):
    grammar = yaml_grammar("""
        families: {good: (s v@), broken: (s v@ v@)}
        lemmas: {a: v good, b: v broken, c: v absent}
        forms: {a: v}
        guesses: [{shape: name, like: a}]
    """)
    losses = " ".join(written(convert, grammar, to)[1])
    assert all(part in losses for part in ("1 malformed tree", "2 entries", "guesses"))
    assert not read_back(convert, grammar, to).warnings


@both
@pytest.mark.parametrize(
    ("name", "sentence"),
    [
        ("xtag-english", "he called her up"),
        ("xtag-english", "The man took a walk"),
        ("xmg-english", "Bill thinks that Mary sleeps"),
    ],
)
def test_real_grammars(name, sentence, to):
    selection = select(grammar := real_grammar(name), sentence)
    copy = read_back(export, selection, to)
    assert placed(select(copy, sentence)) == placed(selection)
    assert parse(copy, sentence).count == parse(grammar, sentence).count > 0


def test_wrong_calls(tmp_path):
    selection = select(traps, "Ann sleeps")
    other = select(yaml_grammar(TRAPS), "Ann sleeps")
    for call, message in (
        (lambda: export(selection, tmp_path, "xml"), "did you mean 'xmg'"),
        (lambda: export([selection, selection], tmp_path, "dot"), "one sentence"),
        (lambda: export([selection, other], tmp_path), "one grammar"),
        (lambda: convert(traps, tmp_path, "openfst"), "holds no grammar"),
    ):
        with pytest.raises(LtagError, match=message):
            call()
    assert not list(tmp_path.iterdir())
