"""What XMG's XML and our YAML say is honoured, or else reported."""

import pytest

from tests.support import yaml_grammar
from toolchain import Grammar, parse
from toolchain.formats.files.text import TextFile
from toolchain.formats.xmg import reader


def node(kind, category, *children, more=""):
    features = f'<narg><fs><f name="cat"><sym value="{category}"/></f>{more}</fs></narg>'
    return f'<node type="{kind}" name="{category}">{features}{"".join(children)}</node>'


def entry(name, tree, frame="", trace=()):
    classes = "".join(f"<class>{each}</class>" for each in (*trace, name))
    head = f"<family>{name}</family><trace>{classes}</trace>{frame}"
    return f'<entry name="{name}">{head}<tree>{tree}</tree></entry>'


def grammar(*entries, use="{cat: v, families: verb}", features="tense=past"):
    nouns = entry("noun", node("std", "np", node("anchor", "n")))
    trees = reader.read(TextFile("g.xml", f"<grammar>{nouns}{''.join(entries)}</grammar>".encode()))
    words = f"""
        lemmas: {{kim: n noun, ran: {use}}}
        forms: {{kim: n, ran: "v [{features}]"}}
    """
    return Grammar([trees, *yaml_grammar(words).modules])


VERB, SUBJECT = node("anchor", "v"), node("subst", "np")


def test_a_set_of_several_trees_is_left_out_and_a_set_of_one_is_a_tree():
    head = entry("verb", node("std", "s", VERB))
    argument = entry("subject", node("std", "s", SUBJECT, node("foot", "s")))
    several = grammar(f'<mcset id="M">{head}{argument}</mcset>')
    assert not parse(several, "kim kim ran").count
    assert ["<mcset> M" in each.message for each in several.warnings] == [True, True]
    assert parse(grammar(f"<mcset>{head}</mcset>"), "ran").count == 1


@pytest.mark.parametrize(("tense", "count"), [("past", 1), ("pres", 0)])
def test_a_choice_that_only_the_frame_spells_out_binds_the_tree(tense, count):
    choice = '<vAlt coref="@A"><sym value="past"/><sym value="fut"/></vAlt>'
    frame = f'<frame><fs><f name="time">{choice}</f></fs></frame>'
    anchor = node("anchor", "v", more='<f name="tense"><vAlt coref="@A"/></f>')
    found = grammar(entry("verb", node("std", "s", anchor), frame), features=f"tense={tense}")
    assert parse(found, "ran").count == count


def test_a_constant_name_is_not_the_word_of_a_lex_node():
    word = node("lex", "up", more='<f name="name"><sym value="particle"/></f>')
    assert parse(grammar(entry("verb", node("std", "s", VERB, word))), "ran up").count == 1


@pytest.mark.parametrize(
    ("equation", "features", "count"),
    [("cat=np", "cat=v", 1), ("cat=s", "", 0), ("cat=s|np", "", 1), ("", "cat=n", 0)],
)
def test_cat_in_an_equation_or_a_reading_meets_the_category(equation, features, count):
    use = f'{{cat: v, families: verb, equations: {{np.top: "{equation}"}}}}'
    found = grammar(entry("verb", node("std", "s", VERB, SUBJECT)), use=use, features=features)
    assert parse(found, "ran kim").count == count


def test_a_subst_node_with_children_is_an_inner_node():
    found = grammar(entry("verb", node("std", "s", VERB, node("subst", "pp", SUBJECT))))
    assert parse(found, "ran kim").count == 1
    assert "inner node" in found.warnings[0].message


def test_a_dominance_left_in_a_frame_is_reported():
    frame = '<frame><dominance type="large" from="@A" to="@B"/></frame>'
    assert (
        "<dominance>" in grammar(entry("verb", node("std", "s", VERB), frame)).warnings[0].message
    )


@pytest.mark.parametrize(("trace", "count"), [(["Subject"], 0), ([], 1)])
def test_a_valued_fragment_joins_no_sentence(trace, count):
    piece = entry("Subject", node("std", "s", SUBJECT, node("std", "vp")))
    found = grammar(piece, entry("verb", node("std", "s", SUBJECT, VERB), trace=trace))
    assert parse(found, "kim").count == count
    assert ["a fragment of verb" in each.message for each in found.warnings] == [True] * (1 - count)


@pytest.mark.parametrize(("value", "warnings"), [("sg}", 1), ("!pl", 1), ('"{sg}"', 0), ("-", 0)])
def test_a_stray_sign_in_a_yaml_value_is_reported(value, warnings):
    assert len(yaml_grammar(f"forms:\n  kim: n [num={value}]").warnings) == warnings
