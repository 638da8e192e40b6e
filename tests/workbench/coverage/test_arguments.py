from tests.parsing.grammars import toy
from toolchain import why
from toolchain.workbench.coverage.causes import obstacle


def test_a_missing_argument_is_filed_under_its_lemma_and_a_spare_phrase_is_not():
    grammar = toy()
    filed = [obstacle(grammar, why(grammar, s).reasons[0]) for s in ("Ann sees", "Ann sleeps Bob")]
    assert [(each.cause, each.subject) for each in filed] == [
        ("unbalanced-polarity", "see"),
        ("no-derivation", ""),
    ]
