"""What was written and does nothing, or something else than was meant."""

import json

import pytest

from tests.formats.samples import write
from tests.support import yaml_grammar
from toolchain import load, parse
from toolchain.workbench.check import check

LEXICON = """
lemmas: {owls: n noun, mice: n noun, hunt: v verb}
forms: {owls: n, mice: n, hunt: v}
"""
BARE = """\
class noun { <syn> { node [cat=np] { node (mark=anchor) [cat=n] } } }
class verb { <syn> { node [cat=s] {
  node (mark=subst) [cat=np] node (mark=anchor) [cat=v] node [cat=np] node [cat=np, phon=e] } } }
value noun
value verb
"""


def codes(verb, entry="{}"):
    use = json.dumps({"lemma": "hunt", "cat": "v", "families": "verb"} | json.loads(entry))
    families = f'families: {{noun: (np n@), verb: "{verb}"}}'
    text = f"{families}\nlemmas: [{{lemma: owls, cat: n, families: noun}}, {use}]"
    return [finding.code for finding in check(yaml_grammar(text))]


@pytest.mark.parametrize(
    ("verb", "entry", "expected"),
    [
        ("(s np:Subj! v@)", '{"equations": {"Subj.bot": "case=nom"}}', ["idle-equation"]),
        ("(s np:Subj! v@)", '{"equations": {"Subj.top": "case=nom"}}', []),
        ("(s np:Subj![case=?c][case=?c] v@)", '{"equations": {"Subj.bot": "case=nom"}}', []),
        ("(s np! v@)", '{"filter": "voice=active"}', ["idle-filter"]),
        ("(s np![][case=nom] v@)", "{}", ["idle-feature"]),
        ("(ip np! v@)", "{}", ["no-axiom"]),
        ("(s np! v@ (np))", "{}", ["bare-leaf"]),
        ("(s np! (s np! v@ (np)))", "{}", []),
    ],
)
def test_findings(verb, entry, expected):
    assert codes(verb, entry) == expected


def test_parse_warns_of_an_idle_equation_that_it_used(tmp_path, ltag):
    text = """
families: {noun: (np n@), verb: (s np:Subj! v@)}
lemmas:
  - {lemma: owls, cat: n, families: noun}
  - {lemma: hunt, cat: v, families: verb, equations: {Subj.bot: case=nom}}
forms: {owls: "n [case=acc]", hunt: v}
"""
    status, _, err = ltag("parse", "-g", write(tmp_path, {"g.yaml": text}), "owls hunt")
    assert status == 0
    assert "g.yaml:5: lemma 'hunt' has an equation on the bottom of Subj" in err


@pytest.fixture
def bare(tmp_path):
    return write(tmp_path, {"trees.mg": BARE, "words.yaml": LEXICON})


def test_an_unmarked_leaf_is_empty_unless_a_flag_or_a_manifest_says_otherwise(bare, ltag):
    def counts(grammar):
        return [parse(grammar, each).count for each in ("owls hunt mice", "owls hunt")]

    assert counts(load(bare)) == [0, 1]
    assert counts(load(bare, bare_leaves="subst")) == [1, 0]
    assert ltag("parse", "-g", bare, "--bare-leaves", "subst", "owls hunt mice")[0] == 0
    write(bare, {"manifest.yaml": "include: [trees.mg, words.yaml]\nbare-leaves: subst\n"})
    assert counts(load(bare)) == counts(load(bare)) == [1, 0]
    assert counts(load(bare, bare_leaves="empty")) == [0, 1]


def test_parse_and_why_blame_the_leaf_only_if_marking_it_helps(bare, ltag):
    for command in "parse", "why":
        assert (
            "the leaf np@3 of verb_0 has no mark" in ltag(command, "-g", bare, "owls hunt mice")[1]
        )
        assert "no mark" not in ltag(command, "-g", bare, "hunt owls mice")[1]
