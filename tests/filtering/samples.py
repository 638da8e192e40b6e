"""Small selection problems from the random grammars, and what the parser finds in them."""

from functools import cache
from itertools import islice
from random import Random

from hypothesis import strategies as st

from tests.random_grammars import random_case
from toolchain import select
from toolchain.anchoring.anchored import PlainWord
from toolchain.automaton import members, trimmed
from toolchain.filtering.registry import FILTERS
from toolchain.workbench.parse import parse_selection

# Few enough that the tests share their grammars, which cost more to read than to filter.
# The last two have a leaf and a site whose categories are variables.
SEEDS = [*range(400), 545, 3669]
seeds = st.sampled_from(SEEDS)


@cache
def anchored(seed):
    case = random_case(seed)
    return select(case.grammar, case.sentence, "none")


def small_automaton(seed, most=60):
    """The sentence's automaton with some states split and some transitions gone, as if another
    filter had been at work."""
    random, automaton = Random(seed), anchored(seed).automaton
    if automaton and seed % 2:
        arcs = [
            [
                (1 << number, 2 * target + random.randrange(2))
                for choices, target in automaton.arcs[state // 2]
                for number in members(choices)
                if random.random() < 0.9
            ]
            for state in range(2 * len(automaton))
        ]
        finals = [2 * final + twin for final in automaton.finals for twin in (0, 1)]
        automaton = trimmed([place for place in automaton.places for _ in "ab"], arcs, finals)
    while automaton.count() > most:
        thinner = automaton.keeping(~(1 << random.choice(list(members(automaton.choices())))))
        automaton = thinner or automaton
    return automaton


def accepted(name, automaton, problem):
    return set(FILTERS[name].apply(automaton, problem).automaton.sequences())


@cache
def parses(seed):
    """The trees that some derivation uses, and the sequences of the first derivations."""
    selection = anchored(seed)
    parse = parse_selection(selection)
    number = {choice: n for n, choice in enumerate(selection.problem.anchoring.choices)}
    sequences = set()
    for derivation in islice(parse.derivations(), 40):
        choices = [part.tree for part in derivation.walk() if part.tree.token]
        choices += [
            PlainWord(token, dict(part.tree.words)[node])
            for part in derivation.walk()
            for node, token in part.tokens
        ]
        sequences.add(tuple(number[c] for c in sorted(choices, key=lambda c: c.token.start)))
    return set(parse.trees), sequences


def accepts(automaton, sequence):
    state = 0
    for number in sequence if automaton else ():
        state = next((to for choices, to in automaton.arcs[state] if choices >> number & 1), None)
        if state is None:
            return False
    return state in automaton.finals


def lost_parses(seed, result):
    """The trees and the sequences of parses that a filter's result lacks."""
    problem = anchored(seed).problem
    trees, sequences = parses(seed)
    wordless = problem.after(result).anchoring.wordless
    lost = trees - {*problem.trees(result.automaton.choices()), *wordless}
    return lost | {each for each in sequences if not accepts(result.automaton, each)}
