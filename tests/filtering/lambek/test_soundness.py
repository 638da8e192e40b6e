"""No filter loses a proof, on sentences whose words have several formulas."""

from itertools import product
from random import Random

from tests.parsing.lambek.sequents import (
    linkings,
    planar_sequent,
    random_formula,
    random_sequent,
    table_grammar,
)
from toolchain import Status, parse, select
from toolchain.parsing.lambek.formulas import atom_names
from toolchain.parsing.lambek.sentences import formula_in
from toolchain.parsing.lambek.unfolding import GOAL, unfold
from toolchain.workbench.formalisms import formalism_named


def sentences(seed, number):
    rng = Random(seed)
    while number:
        given, goal = planar_sequent(rng) if number % 3 == 0 else random_sequent(rng, 5)
        others = [random_formula(rng, rng.randint(1, 3)), rng.choice(given)]
        words = [list(dict.fromkeys([each, rng.choice(others)])) for each in given]
        if atom_names(goal) <= set().union(*map(atom_names, given)):
            number -= 1
            yield words, goal, " ".join(f"w{n}" for n in range(len(words)))


def taggings(selection):
    choices = selection.problem.anchoring.choices
    return {tuple(formula_in(choices[n]) for n in path) for path in selection.automaton.sequences()}


def test_no_filter_loses_a_proof():
    removed = dict.fromkeys(formalism_named("lambek").filters, 0)
    for number, (words, goal, sentence) in enumerate(sentences(1, 150)):
        grammar = table_grammar(words, goal, empty := bool(number % 2))
        proofs = {each: len(linkings(each, goal, empty)) for each in product(*words)}
        provable = {each for each in proofs if proofs[each]}
        result = parse(grammar, sentence)
        assert result.count == sum(proofs.values())
        used = {(tree.position, formula_in(tree)) for tree in result.trees}
        assert used == {pair for each in provable for pair in enumerate(each)}
        for name in removed:
            selection = select(grammar, sentence, name)
            left = taggings(selection)
            assert provable <= left, (name, words, goal)
            assert bool(selection.failures()) == (selection.status is Status.NO_SELECTION)
            removed[name] += len(proofs) - len(left)
    assert all(removed.values())
    assert removed["polarity"] == removed["per-label"] < removed["icp"] < removed["proj"]


def contracts(atoms):
    pairs = (n for n in range(len(atoms) - 1) if atoms[n].later == atoms[n + 1])
    return not atoms or any(contracts(atoms[:n] + atoms[n + 2 :]) for n in pairs)


def test_proj_keeps_just_the_taggings_that_link_with_no_crossing():
    for words, goal, sentence in sentences(2, 80):
        end = unfold(goal, GOAL).atoms
        planar = {
            each
            for each in product(*words)
            if contracts(tuple(atom for formula in each for atom in unfold(formula).atoms) + end)
        }
        left = taggings(select(table_grammar(words, goal), sentence, "proj"))
        assert left == planar, (words, goal)


def test_a_bound_can_lose_a_parse_and_says_so(ltag):
    def run(name):
        return ltag("parse", "-g", "english-lambek", "-n0", "--filter", name, "John loves Mary")

    assert "1 derivation\n  bounded at 3 polarities, which can lose parses" in run("proj:3")[1]
    assert "bound lost every reading" in run("proj:2")[1]
    assert "whole number" in run("proj:x")[2]
    assert "does not apply to Lambek grammars" in run("ucp")[2]
