from hypothesis import given, settings

from tests.random_grammars import cases
from toolchain import parse
from toolchain.workbench.coverage.parts import needs_of, parts_of
from toolchain.workbench.formalisms.necessity import needed_by_trial


@settings(max_examples=80)
@given(cases())
def test_the_forest_needs_what_the_sentence_fails_without(case):
    result = parse(case.grammar, case.sentence)
    assert needs_of(result) == set(needed_by_trial(result, parts_of))
