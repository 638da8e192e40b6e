"""Generation against the slow way: parse every string."""

from itertools import product
from random import Random

import pytest
from hypothesis import given, settings

from tests.random_grammars import WORDS, cases
from toolchain import load, parse
from toolchain.budget import Budget
from toolchain.workbench.generation import rounds
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.generation.queries import Hold, Pattern, Query, all_schemas

LONGEST = 3


def parsed(grammar, longest=LONGEST):
    """Each sentence, with the schemas that its derivations use."""
    strings = (" ".join(s) for n in range(1, longest + 1) for s in product(WORDS, repeat=n))
    results = (parse(grammar, sentence) for sentence in strings)
    return {r.sentence: {tree.schema for tree in r.trees} for r in results if r.count}


def texts(found):
    return [each.sentence for each in found]


def compare(case, longest=LONGEST):
    grammar, budget, random = case.grammar, Budget(), Random(case.text)
    expected, generator = parsed(grammar, longest), Generator(grammar, budget)
    query = Query(range(1, longest + 1))

    listed = texts(generator.listed(query, budget))
    assert sorted(listed) == sorted(expected)
    assert listed == sorted(listed, key=lambda sentence: len(sentence.split()))
    assert sorted(texts(generator.sampled(query, budget, 1))) == sorted(expected)

    schema = random.choice(list(all_schemas(grammar)))
    held = Query(query.lengths, hold=Hold({schema}))
    having = sorted(sentence for sentence, used in expected.items() if schema in used)
    assert sorted(texts(generator.listed(held, budget))) == having
    assert sorted(texts(generator.sampled(held, budget))) == having

    shape = random.choice(["_ c _", "d _", "_W _ c", "_ _ d"])
    fillings = (Pattern.read(shape).filled(words) for words in product(WORDS, repeat=2))
    fitting = sorted(expected.keys() & fillings)
    filled = texts(generator.sampled(Query(pattern=Pattern.read(shape)), budget))
    assert sorted(filled) == fitting


@settings(max_examples=15)
@given(cases())
def test_the_sentences_of_each_length_are_those_that_parse(case):
    compare(case)


@settings(max_examples=4)
@given(cases())
def test_rounds_that_are_cut_short_still_end_with_every_sentence(case):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rounds, "_FIRST_WORK", 5)
        patch.setattr(rounds, "_FEW_CLASSES", 0)
        compare(case)


@pytest.mark.parametrize("name", ["english", "english-frames", "english-lambek", "french-ig"])
def test_sampled_sentences_parse_back(name):
    grammar, budget = load(name), Budget()
    found = Generator(grammar, budget).sampled(Query(range(4, 5)), budget, 3)
    for _ in range(5):
        sentence = next(found).sentence
        assert len(sentence.split()) == 4
        assert parse(grammar, sentence).count, sentence


def test_frames_hold():
    grammar, budget = load("english-frames"), Budget()
    generator = Generator(grammar, budget)
    listed = set(texts(generator.listed(Query(range(3, 4)), budget)))
    generator._framed = False
    unchecked = set(texts(generator.listed(Query(range(3, 4)), budget)))
    assert listed == {sentence for sentence in unchecked if parse(grammar, sentence).count}
    assert set() < listed < unchecked
