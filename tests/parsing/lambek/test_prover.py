"""The chart against a plain sequent prover, and each proof against the rules of deduction."""

import gzip
from collections import Counter
from math import comb
from random import Random

import pytest

from tests.parsing.lambek.sequents import linkings, planar_sequent, random_sequent, table_grammar
from tests.support import data
from toolchain import Budget, Status, parse
from toolchain.parsing.lambek.chart import Chart
from toolchain.parsing.lambek.formulas import formula_of
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.planar import AtomLattice, PlanarLinks, Word
from toolchain.parsing.lambek.proofs.deduction import HYPOTHESIS, LEXICON, deduction, term_of
from toolchain.parsing.lambek.proofs.terms import show


def lattice_of(given, goal):
    return AtomLattice([Word(n, n + 1, each) for n, each in enumerate(given)], len(given), goal)


def nets(given, goal, empty):
    chart = Chart(lattice_of(given, goal), [0] * len(given), empty, Budget())
    found = [frozenset((a.before, b.before) for a, b in links) for links in chart.linkings()]
    assert len(found) == len(set(found)) == chart.count
    return set(found)


def leaves(step, empty):
    """The open leaves of a step in their order, if it keeps to its rule."""
    if not step.premises:
        return [(step.rule, step.numbers[0], step.formula)]
    above = [leaves(each, empty) for each in step.premises]
    formulas, (sign, kind) = [each.formula for each in step.premises], step.rule
    if step.rule == "*E":
        halves = [(HYPOTHESIS, *pair) for pair in zip(step.numbers, formulas[0][::2], strict=True)]
        at = above[1].index(halves[0])
        assert (above[1][at + 1], formulas[0][1], formulas[1]) == (halves[1], "*", step.formula)
        return above[1][:at] + above[0] + above[1][at + 2 :]
    if step.rule == "*I":
        assert step.formula == (formulas[0], "*", formulas[1])
    elif step.rule == "/E":
        assert formulas[0] == (step.formula, "/", formulas[1])
    elif step.rule == "\\E":
        assert formulas[1] == (formulas[0], "\\", step.formula)
    else:
        assert (kind, step.formula.connective, step.formula.result) == ("I", sign, formulas[0])
        assumed = above[0].pop(-1 if sign == "/" else 0)
        assert assumed == (HYPOTHESIS, step.numbers[0], step.formula.argument)
        assert above[0] or empty
    return [leaf for each in above for leaf in each]


@pytest.mark.parametrize("generate", [random_sequent, planar_sequent])
def test_readings_are_those_of_a_plain_sequent_prover(generate):
    rng, kinds = Random(18), Counter()
    for _ in range(500):
        given, goal = generate(rng)
        strict, loose = (nets(given, goal, empty) for empty in (False, True))
        assert strict == linkings(given, goal, False), (given, goal)
        assert loose == linkings(given, goal, True), (given, goal)
        planar = bool(PlanarLinks(lattice_of(given, goal), Budget()).words())
        kinds.update(proved=bool(strict), empty=strict != loose, cyclic=planar and not loose)
        for links in loose:
            proof = deduction(Net(tuple(given), goal, tuple(links)))
            assert proof.formula == goal
            words = [(LEXICON, n, each) for n, each in enumerate(given)]
            assert leaves(proof, empty=links not in strict) == words
    assert len(+kinds) == 3


def test_different_readings_have_different_terms():
    given = [*map(formula_of, ["s/s", "s/(np\\s)", "(np\\s)/np", "(s/np)\\s", "s\\s"])]
    found = nets(given, "s", False)
    terms = {show(term_of(deduction(Net(tuple(given), "s", tuple(n))), "abcde")) for n in found}
    assert len(terms) == len(found) == len(linkings(given, "s", False)) > 2


def test_readings_are_counted_without_being_listed():
    grammar = table_grammar("man\tn\nnear\t(n\\n)/n\n", "n")
    result = parse(grammar, "man" + " near man" * 30)
    assert result.count == comb(60, 30) // 31
    assert len(next(result.derivations()).links) == 61


def test_a_proof_may_be_deeper_than_the_stack():
    result = parse(table_grammar("old\tn/n\nman\tn\n", "n"), "old " * 999 + "man")
    shown = result.present(next(result.derivations()))
    assert shown.record()["semantics"] == ["old(" * 999 + "man" + ")" * 999]


def test_the_prover_stops_at_its_budget():
    grammar = table_grammar("man\tn\nnear\t(n\\n)/n\n", "n")
    result = parse(grammar, "man" + " near man" * 30, budget=Budget(megabytes=0))
    assert result.status is Status.LIMIT


def test_counts_equal_those_of_lambekseq():
    with gzip.open(data("lambek/lambekseq.tsv.gz"), "rt", encoding="utf-8") as lines:
        rows = [line.rstrip("\n").split("\t") for line in lines][1::5]
    for name, _, count, *_, goal, antecedent in (row for row in rows if row[2].isdigit()):
        given = [*map(formula_of, antecedent.split())]
        chart = Chart(lattice_of(given, goal), [0] * len(given), True, Budget())
        assert chart.count == int(count), name
