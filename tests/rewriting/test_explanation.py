import pytest

from tests.rewriting.support import graph_of, rewriter
from toolchain.errors import LtagError
from toolchain.rewriting.explanation import explain

RULES = """\
package P {
  rule plural { pattern { V -[nsubj]-> N;
    N [upos=NOUN, Number=Plur] } commands { del_node N } }
  rule bare { pattern { N [upos=NOUN, !t] }
    without { N -[det]-> D } commands { N.t = 1 } }
  rule dative { pattern { V [upos=VERB];
    e: V -[iobj]-> N; e.2 = x } commands { del_edge e } }
  rule late { pattern { e: V -[obj]-> N } commands { e.label = late } }
  rule early { pattern { e: V -[obj]-> N } commands { e.label = early } }
}
rule after { pattern { e: V -[obj]-> N } commands { del_edge e } }
rule unused { pattern { V [upos=VERB] } commands { del_node V } }
strat main { Seq(Onf(P), Onf(after)) }
"""
WORDS = "the DET 2 det; cat NOUN 3 nsubj Number=Sing; eats VERB 0 root; fish NOUN 3 obj"


def why(name, at=""):
    rules = rewriter(RULES)
    found = explain(rules.system.rule(name), rules.rewrite(graph_of(WORDS), tracing=True), at)
    return found.verdict, [(text, source and source.line) for text, source in found.remarks]


@pytest.mark.parametrize(
    ("rule", "at", "verdict", "remark", "line"),
    [
        ("plural", "", "it never matched", "`N [Number=Plur]` fails: cat/2 has Number=Sing", 3),
        (
            "bare",
            "cat",
            "it never matched",
            "`without { N -[det]-> D }` blocks it, with D=the/1",
            5,
        ),
        ("bare", "N=3", "it never matched", "`N [upos=NOUN]` fails: eats/3 has upos=VERB", 4),
        ("bare", "4", "it applied", "step 2: N=fish/4", None),
        (
            "dative",
            "",
            "it never",
            "`e: V -[iobj]-> N` fails: eats/3 has nsubj to cat/2, obj to fish/4",
            7,
        ),
        ("late", "", "it matched in the input", "P.early went first", 9),
        (
            "after",
            "",
            "it never matched",
            "it would match in the input, but has no turn then",
            None,
        ),
    ],
)
def test_the_clause_and_its_line(rule, at, verdict, remark, line):
    said, remarks = why(rule, at)
    assert said.startswith(verdict)
    assert (remark, line) in remarks


def test_a_rule_outside_the_strategy():
    assert why("unused")[0].startswith("the strategy never gives it a turn; it would match")


@pytest.mark.parametrize(("at", "cause"), [("dog", "no word 'dog'"), ("Q=1", "no node Q")])
def test_a_wrong_question(at, cause):
    with pytest.raises(LtagError, match=cause):
        why("bare", at)
