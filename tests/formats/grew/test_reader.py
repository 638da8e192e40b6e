import random
import re

import pytest

from tests.rewriting.support import CAT, conllu, graph_of, rewriter
from toolchain.errors import LtagError
from toolchain.formats.grew.regexes import read_regex
from toolchain.rewriting.patterns import fully_matches
from toolchain.workbench.rewriting.rules import load_rules


def rule(pattern="", commands=""):
    return f"rule r {{\npattern {{ {pattern} }}\ncommands {{ {commands} }} }}"


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        (rule("X [upos=NOUN"), 2, "expected `,` or `]`, found `}`"),
        (rule("X -[obj-> Y"), 2, "no `]->`"),
        (rule('X [form="a]'), 2, "no closing quote"),
        (rule("X []; X << Y"), 2, "unknown identifier 'Y'"),
        (rule("X [level=high]"), 2, "level must be a number"),
        (rule("X [form=/(/]"), 2, "bad regular expression"),
        (rule("e: X -> Y; e: Y -> X"), 2, "two edges are named e"),
        (rule("X: X -> Y"), 2, "both a node and an edge"),
        (rule("X [form=lex.noun]"), 2, "unknown identifier 'lex'"),
        (rule("global.is_tre"), 2, "did you mean 'is_tree'"),
        (rule("X []", "del_nod X"), 3, "did you mean 'del_node'"),
        (rule("X []", "del_node X; X.f = a"), 3, "unknown identifier 'X'"),
        (rule("X []", "add_node X"), 3, "the name X is taken"),
        (rule("X []" + "; X.f" * 300), 2, "300 clauses"),
        (rule() + "\n#BEGIN lex\na\tb\n1\t2\n3\n#END", 7, "expected 2 cells"),
        (rule() + "\n" + rule(), 4, "r is declared already"),
        (rule() + "\nstrat main { Onf(r, r) }", 4, "Onf takes one strategy, not 2"),
        ("package pack {}\nstrat main { Onf(pac) }", 2, "did you mean 'pack'"),
        ('\ninclude "t.grs"', 2, "includes or imports itself"),
        ('\nimport "absent.grs"', 2, "there is no file"),
        ("package p {" * 60, 1, "nested over 50 deep"),
    ],
)
def test_a_fault_has_its_line_and_cause(text, line, cause):
    with pytest.raises(LtagError, match=re.escape(cause)) as raised:
        rewriter(text)
    assert raised.value.source.line == line


def test_files_are_found_from_the_file_that_names_them(tmp_path):
    (tmp_path / "lib").mkdir()
    (tmp_path / "lib/nouns.lex").write_bytes(b"\xef\xbb\xbfnoun\tsort\r\n\r\ncat\tpet\r\ndog\tpet ")
    (tmp_path / "lib/a.grs").write_text(
        'rule r (L from "nouns.lex") { pattern { N [form=L.noun] } commands { N.sort = L.sort } }'
    )
    (tmp_path / "lib/b.grs").write_text('import "a.grs" strat inner { a.r }')
    (tmp_path / "top.grs").write_text('package p { include "lib/b.grs" } strat main { p.inner }')
    rules = load_rules(tmp_path / "top.grs")
    assert "\tnsubj\t_\tsort=pet\n" in rules.rewrite(conllu(CAT))
    assert [each for each in rules.warnings if "nouns.lex:4" in each and "'pet '" in each]


@pytest.mark.parametrize(
    ("regex", "yes", "no"),
    [
        (r're"a\|b"', "b", "a|b"),
        (r're"a|b"', "a|b", "a"),
        (r're"\(ab\)+\1"', "abab", "ab"),
        (r're"(a{2})"', "(a{2})", "aa"),
        (r're"[]\w]*"', "]\\w", "a"),
        (r're"*a\."', "*a.", "a."),
        (r're"a\|ab"', "a", "ab"),
        (r"/[[:digit:]]{2}\/é/i", "12/É", "1/é"),
    ],
)
def test_regular_expressions(regex, yes, no):
    assert [fully_matches(read_regex(regex), text) for text in (yes, no)] == [True, False]


WHOLE = r"""
package p { rule r { global { is_tree; ! x ; sent_id <> "a" | b }
  pattern { e : V -[ 1 = nsubj | obj , ! 2 ]-> N ; N [ upos = NOUN , f = re"x*" ] | [ ] }
  commands { del_edge e } }
  rule s { pattern { e : V -[ ^ det ]-> N ; f : V -> O$ ; N [ form = L.a , ! t ] ; N << V ; e <> f ;
    e.length < 3 ; delta ( N , V ) = 1 ; N.form <> V.form ; V.x / upos = "VERB" ; * -> V }
  without { N -[ /de./ ]-> D ; D < N ; D [ t ] } with { V ->> N ; ! meta.a }
  commands { add_node X :> N ; X.form = N.form [ 1 : -1 ] + L.b ; shift_out N =[ det ]=> X ;
    add_edge g : V -> X ; g.label = e.label ; del_feat g.2 ; append_feats "+" N ==> X ; N.t = 1 ;
    unorder X ; insert X :< N ; add_edge X -[ 1 = e.1 ]-> V ; del_edge e ; del_node O$ } }
#BEGIN L
a	b
cat	1
#END
  forbidden f { pattern { X [ t = 2 ] } } }
strat main { Seq ( Onf ( p ) , If ( p.s , Empty , Try ( Iter ( p ) ) ) ) }
"""


def test_fuzzed_rules_run_or_are_refused():
    pieces, graph, chance = WHOLE.split(" "), graph_of(CAT), random.Random(3)
    assert len(rewriter(WHOLE).rewrite(graph).applied) == 1
    loaded = 0
    for _ in range(400):
        changed = list(pieces)
        at = chance.randrange(len(changed))
        changed[at : at + chance.randint(0, 2)] = chance.choices(pieces, k=chance.randint(0, 1))
        try:
            rewriter(" ".join(changed), max_steps=50).rewrite(graph)
            loaded += 1
        except LtagError as error:
            assert error.source or "`main`" in error.message
    assert 40 < loaded < 300
