import re

import pytest

from tests.rewriting.support import rewrite, rewriter

RULES = """\
package tag {
  rule a { pattern { N [upos=NOUN, !t] } commands { N.t = a } }
  rule b { pattern { N [upos=NOUN, !t] } commands { N.t = b } }
}
package no_b { rule a { pattern { N [upos=NOUN, !t] } commands { N.t = a } }
  rule b { pattern { N [upos=NOUN, !t] } commands { N.t = b } }
  forbidden b { pattern { N [t=b] } } }
rule none { pattern { N [upos=ADJ] } commands { N.t = n } }
rule idle { pattern { N [upos=VERB] } commands { } }
rule lexical { pattern { N [form=lex.form, !t] } commands { N.t = lex.t } }
#BEGIN lex
form	t
% a comment
cat	x
cat	y
#END
strat again { Try(Seq(Pick(tag.a), again)) }
"""


def tags(outcome):
    return " ".join("".join(g.features[n].get("t", "-") for n in (2, 4)) for g in outcome.graphs)


@pytest.mark.parametrize(
    ("strategy", "results"),
    [
        ("tag", "a- b- -a -b"),
        ("Pick(tag)", "a-"),
        ("Iter(tag)", "aa ab ba bb"),
        ("Onf(tag)", "bb"),  # the last rule is tried first
        ("Onf(Alt(tag.a, tag.b))", "aa"),
        ("Seq(tag.a, tag.b)", "ab ba"),
        ("Onf(Seq(tag.a, none))", "--"),
        ("none", ""),
        ("Try(none)", "--"),
        ("If(none, Onf(tag.a), Onf(tag.b))", "bb"),
        ("If(tag, Onf(tag.a), Empty)", "aa"),
        ("Iter(idle)", "--"),
        ("lexical", "x- y-"),
        ("Onf(lexical)", "x-"),
        ("again", "aa"),
        ("Iter(no_b)", "aa"),
        ("Onf(no_b)", ""),
    ],
)
def test_results_and_their_order(strategy, results):
    outcome = rewrite(RULES, strategy)
    assert (tags(outcome), outcome.error) == (results, None)


def test_a_dropped_normal_form_names_its_forbidden_pattern():
    (dropped,) = rewrite(RULES, "Onf(no_b)").dropped
    assert "no_b.b (" in str(dropped) and "t.grs:7) at N=" in str(dropped)


def test_where_grew_departs_from_its_manual_there_is_a_warning():
    (warning,) = rewriter(RULES, "Onf(Try(tag))").warnings
    assert "inside Onf, as in Grew, Try takes one step" in warning.message


LOOPS = """\
rule ping { pattern { e: V -[obj]-> N } commands { e.label = iobj } }
rule pong { pattern { e: V -[iobj]-> N } commands { e.label = obj } }
rule same { pattern { V [upos=VERB] } commands { V.upos = VERB } }
rule grow { pattern { V [upos=VERB] } commands { add_node N } }
strat endless { Seq(endless) }
"""


@pytest.mark.parametrize(
    ("strategy", "says"),
    [
        (
            "Onf(Alt(ping, pong))",
            ["more than 300 rewriting steps", "ping (", "t.grs:2)", "go round"],
        ),
        ("Onf(same)", ["rule same (", "t.grs:3)", "to no effect"]),
        ("Onf(Empty)", ["would never end"]),
        ("Iter(grow)", ["more than 30 rewriting steps that add nodes", "grow ("]),
        ("endless", ["strategy endless (", "t.grs:5) calls itself too deeply"]),
        ("If(Iter(Empty), ping, pong)", ["without applying rules"]),
    ],
)
def test_a_runaway_is_stopped_and_named(strategy, says):
    outcome = rewrite(LOOPS, strategy, max_steps=300)
    assert not outcome.results
    assert [text for text in says if text not in str(outcome.error)] == []


ONCE = "rule once { pattern { V [upos=VERB, !t] } commands { V.t = x } }\n"


@pytest.mark.parametrize(
    ("rules", "strategy", "says"),
    [
        (RULES, "Seq(Iter(tag), none)", "rule none (8) has no match"),
        (RULES, "Seq(Try(none), Onf(tag), tag)", "package tag (1) has no match"),
        (RULES, "Seq(Iter(no_b), none)", "rule none (8) has no match"),
        (RULES, "Seq(tag.b, Iter(no_b))", "a normal form has the forbidden pattern no_b.b (7) at"),
        (
            LOOPS + ONCE,
            "Iter(Pick(If(once, once, Alt(ping, pong))))",
            "Iter has no normal form: it goes round by ping (1), pong (2)",
        ),
    ],
)
def test_no_result_names_where_the_graph_was_lost(rules, strategy, says):
    outcome = rewrite(rules, strategy)
    assert (outcome.results, outcome.error) == ([], None)
    assert re.sub(r"\([^()]*t\.grs:", "(", outcome.dead_end.message).startswith(says)
