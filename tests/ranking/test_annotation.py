from collections import Counter

from hypothesis import assume, given, settings

from tests.random_grammars import cases
from toolchain import parse
from toolchain.parsing.facts import Constituent
from toolchain.parsing.tag.costs import Ranking, plain_cost
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.unpacking import derivations
from toolchain.ranking.annotation import annotated, facts_of


def told(forest):
    """The facts that the ways of each derivation tell."""
    for root, ways in Ranking(forest, plain_cost).cheapest_first():
        facts, pending = list(forest.facts[root.facts]), [root.item]
        for way in ways:
            item = pending.pop()
            index = next(n for n, each in enumerate(item.ways) if each is way)
            facts += forest.facts[item.facts[index]]
            if not isinstance(way, Seed):
                pending += [part for part in reversed(way) if part and part.ways]
        yield facts


def once(facts):
    """A node of a variable category may repeat another's fact."""
    return {f: 1 if isinstance(f, Constituent) else n for f, n in Counter(facts).items()}


@settings(max_examples=150)
@given(cases(longest=6))
def test_the_ways_of_a_derivation_tell_just_its_facts(case):
    result = parse(case.grammar, case.sentence, "none")
    assume(0 < result.count < 200)
    forest = annotated(result.found.forest)
    assert forest.count == result.count
    for derivation, facts in zip(derivations(forest), told(forest), strict=True):
        assert once(facts) == once(facts_of(derivation, result.derived(derivation)))
