from random import Random

import pytest

from tests.parsing.lambek.sequents import planar_sequent, random_sequent, table_grammar
from toolchain import load, why
from toolchain.drawing.render import render
from toolchain.parsing.lambek.formulas import atom_names
from toolchain.reasons import Cause


@pytest.mark.parametrize(
    ("sentence", "word", "cause", "text"),
    [
        ("John loves", "loves", Cause.UNBALANCED, r"'loves' as (np\s)/np lacks np on its right"),
        ("John sleeps Mary", "Mary", Cause.UNBALANCED, "nothing takes the np of 'Mary'"),
        (
            "sleeps John",
            "sleeps",
            Cause.CROSSING,
            "the np link from 'sleeps' to 'John' would cross the s link from 'sleeps' to the goal",
        ),
        ("the very dog barked", "very", Cause.EMPTY_ANTECEDENT, "its n/n out of no words"),
    ],
)
def test_the_fault_is_named(sentence, word, cause, text):
    [reason] = why(load("english-lambek"), sentence).reasons
    assert (reason.word, reason.cause, text in reason.message) == (word, cause, True)
    assert reason.source.file.endswith("words.yaml")


def test_links_that_do_not_cross_may_still_prove_nothing():
    [reason] = why(table_grammar([["(a*b)/c"]], "a*(b/c)"), "w0").reasons
    assert "a hypothesis is used outside" in reason.message


def test_a_formula_that_was_left_out_is_mentioned():
    grammar = table_grammar("a\tnp\nb\tnp\nb\tdl(0,dia(1,np),s)\nc\ts\n")
    assert "no modality dia" in why(grammar, "a b").reasons[-1].message


def test_every_failure_has_a_true_cause_and_a_drawing():
    rng, causes = Random(3), set()
    for number in range(240):
        given, goal = random_sequent(rng) if number % 2 else planar_sequent(rng)
        if not atom_names(goal) <= set().union(*map(atom_names, given)):
            continue
        order = [*range(len(given)), *[0] * (number % 5 == 0)]
        found = why(
            table_grammar([[each] for each in given], goal), " ".join(f"w{n}" for n in order)
        )
        assert bool(found.reasons) == (not found.parse.count)
        for reason in found.reasons[:1]:
            causes.add(reason.cause)
            atoms = found.nearest.atoms
            sums = {sum(1 if a.supplies else -1 for a in atoms if a.name == n) for n in "ab"}
            assert (reason.cause is Cause.UNBALANCED) == (sums != {0})
            assert "w0" in render(next(found.parse.present(found.nearest).sections()).drawing)
    assert len(causes) == 4
