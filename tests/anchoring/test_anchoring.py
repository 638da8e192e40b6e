import json

import pytest

from tests.support import data, real_grammar, yaml_grammar
from toolchain import AnchoredTree, Cause
from toolchain.anchoring.anchor import anchor
from toolchain.anchoring.tokeniser import tokenise

TEXT = """
    families:
      noun: (NP N@)
      verb:
        active: {tree: "(S NP! V@[][mode=ind] NP:object![case=acc])", interface: voice=active}
        passive: {tree: '(S NP! V@[][mode=ppart] "by" NP:object!)', interface: voice=passive}
      particle: (S NP! V@ P:particle+)
      light: (S NP! V@ N:noun+[][num=sg])
      open: {one: {tree: "(S NP! V@ ?p NP!)", interface: prep=?p}}
      frozen: (S V@/na[mode=ind])
      gap: (NP Pro@)
      hello: (S "hello")
    lemmas:
      "%s": N noun
      "": Pro gap
      see: V verb
      have: {cat: V, families: verb, filter: voice=active}
      be: {cat: V, families: verb, equations: {object.top: case=nom}}
      seem: {cat: V, families: verb, equations: {ghost.top: case=nom}}
      give: {cat: V, families: particle, coanchors: {particle: [up, in]}}
      take: {cat: V, families: particle, coanchors: {ghost: up}}
      make: {cat: V, families: light, coanchors: {noun: {lemma: remark, cat: N}}}
      rely: {cat: V, families: open, filter: prep=on}
      must: V frozen
      red: A verb
      fly: V vrb
    forms:
      sees: see V [mode=ind]
      had: have V
      is: be V [mode=ind]
      seems: seem V [mode=ind]
      gives: give V
      takes: take V
      makes: make V
      relies: rely V
      must: V [mode=base]
      red: A
      flies: fly V
      runs: run V
      remark: N [num=sg]
      remarks: remark N [num=pl]
      Polish: N
      polish: see V [mode=ind]
    """
GRAMMAR = yaml_grammar(TEXT)


def anchoring(sentence, grammar=GRAMMAR, explain=False):
    return anchor(grammar, tokenise(grammar, sentence), explain)


def pairs(result):
    return {(c.position, c.schema.name) for c in result.choices if isinstance(c, AnchoredTree)}


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("sees", {(0, "active")}),
        ("had by", {(0, "active")}),
        ("gives in", {(0, "particle")}),
        ("makes remark", {(0, "light"), (1, "noun")}),
        ("relies on", {(0, "one")}),
        ("hello", {(0, "hello")}),
        ("Polish", {(0, "noun"), (0, "active")}),
        ("polish Polish polish", {(0, "active"), (1, "noun"), (2, "active")}),
        ("gives up gives", {(0, "particle")}),
    ],
)
def test_the_trees_that_are_anchored(sentence, expected):
    assert pairs(anchoring(sentence)) == pairs(anchoring(sentence, explain=True)) == expected


@pytest.mark.parametrize(
    ("sentence", "cause", "message", "at"),
    [
        ("seees", Cause.UNKNOWN_FORM, "'sees'", None),
        ("runs", Cause.NO_LEMMA, "'run' has no entry", "runs:"),
        ("flies", Cause.MISSING_FAMILY, "did you mean 'verb'", "fly:"),
        ("red", Cause.CATEGORY_CLASH, "anchor is V, but the lemma is A", "red: A verb"),
        ("sees", Cause.MORPHOLOGY_CLASH, "has mode=ind, but V@2 needs mode=ppart", "sees:"),
        ("had", Cause.FILTER_CLASH, "voice=active", "have:"),
        ("is", Cause.EQUATION_CLASH, "case=nom on object.top", "be:"),
        ("seems", Cause.MISSING_NODE, "equation on ghost", "seem:"),
        ("takes up", Cause.MISSING_NODE, "fills the node ghost", "take:"),
        ("gives", Cause.MISSING_COANCHOR, "'up' or 'in'", "give:"),
        ("up gives", Cause.MISSING_COANCHOR, "in the order", "give:"),
        ("makes remarks", Cause.MORPHOLOGY_CLASH, "num=pl", "remarks:"),
        ("relies", Cause.MISSING_WORD, "needs the word 'on'", "rely:"),
        ("must", Cause.TOP_BOTTOM_CLASH, "nothing may adjoin", "must: V frozen"),
    ],
)
def test_each_loss_has_its_cause_and_its_line(sentence, cause, message, at):
    found = anchoring(sentence, explain=True).rejections
    reason = next(each for each in found if each.cause is cause and message in each.message)
    assert reason.word in sentence.split()
    assert at is None or TEXT.split("\n")[reason.source.line - 1].strip().startswith(at)


def test_an_empty_anchor_is_on_unless_turned_off():
    assert [tree.schema.name for tree in anchoring("sees").wordless] == ["gap"]
    assert anchoring("sees", yaml_grammar(f"{TEXT}empty-anchors: false")).wordless == ()


def test_xtag_anchors_what_the_reference_does():
    """The reference differs in three ways, which this test undoes.

    It lacks the two families whose files are misspelled, takes the first word only as written,
    and asks for a tree's fixed words to be present but not to be in order.
    """
    grammar = real_grammar("xtag-english")
    for line in data("xtag-english/reference.jsonl").read_text().splitlines()[::3]:
        row = json.loads(line)
        result = anchoring(row["sentence"], grammar, explain=True)
        assert {tuple(pair) for pair in row["used"]} <= pairs(result)
        as_written = [
            [
                reading.content
                for reading in grammar.readings(word) or grammar.readings(word.lower())
            ]
            for word in row["sentence"].split()
        ]
        anchored = {
            (tree.position, tree.schema.name)
            for tree in result.choices
            if isinstance(tree, AnchoredTree)
            and tree.schema.family not in ("Tnx0VPnx1", "Tnx0Vnx1Pnx2")
            and tree.readings[0].content in as_written[tree.position]
        }
        misplaced = {
            (each.position, each.tree)
            for each in result.rejections
            if each.cause is Cause.MISSING_WORD and "order" in each.message
        }
        assert len(anchored | misplaced) == row["anchored"], row["sentence"]
