"""Constraints on the packed forest, against a look at each derivation in turn."""

from dataclasses import replace
from random import Random

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from tests.random_grammars import cases, random_case
from tests.support import yaml_grammar
from toolchain import LtagError, parse
from toolchain.parsing.base import Derivations
from toolchain.ranking.constraints import (
    Bracket,
    Constraints,
    Decision,
    TreebankWord,
    read_brackets,
    read_decision,
    write_brackets,
)
from toolchain.ranking.constraints.decisions import AttachesTo, HasNode, HasTree, Word
from toolchain.workbench.intent.judgement import demands_of, discriminants_of, judge, narrowed

PP = """
axiom: S
families:
  noun: (NP N@)
  sees: (S NP! (VP V@ NP!))
  on-noun: (NP NP* (PP P@ NP!))
  on-verb: (VP VP* (PP P@ NP!))
  stop: (S S* Stop@)
lemmas:
  noun: [{cat: N, families: noun}]
  see: [{cat: V, families: sees}]
  with: [{cat: P, families: [on-noun, on-verb]}]
  ".": [{cat: Stop, families: stop}]
forms:
  we: [{lemma: noun, cat: N}]
  men: [{lemma: noun, cat: N}]
  hats: [{lemma: noun, cat: N}]
  saw: [{lemma: see, cat: V}]
  with: [{lemma: with, cat: P}]
  ".": [{lemma: ".", cat: Stop}]
"""
SENTENCE = "we saw men with hats"


def nodes(result, derivation):
    """The label and the tokens of each node of the derived tree that has words."""
    for node in result.derived(derivation).root.walk():
        if tokens := [below.token for below in node.walk() if below.token]:
            yield "" if node.token else node.label, tokens


def positions(tokens):
    first = tokens[0].position
    return range(first, first + sum(len(token.text.split()) for token in tokens))


def has_node(result, derivation, words, label):
    return any(
        positions(tokens) == words and (not label or own == "?" or label in own.split("|"))
        for own, tokens in nodes(result, derivation)
    )


def fits(result, derivation, heads):
    for inside in (positions(tokens) for _, tokens in nodes(result, derivation) if tokens[1:]):
        tops = [word for word in inside if heads[word] not in inside]
        reached = {head for word, head in enumerate(heads) if word not in inside and head in inside}
        if len(tops) != 1 or reached - set(tops):
            return False
    return True


def random_heads(random, size):
    order = random.sample(range(size), size)
    heads = {word: random.choice(order[:n]) if n else -1 for n, word in enumerate(order)}
    return [heads[word] for word in range(size)]


def parsed(case, least=1):
    result = parse(case.grammar, case.sentence, "none")
    assume(least <= result.count < 60)
    return result


def decided(result, *texts):
    return narrowed(result, Constraints(decisions=tuple(map(read_decision, texts))))


@settings(max_examples=60)
@given(cases(), st.integers())
def test_brackets_and_fit_keep_what_enumeration_keeps(case, seed):
    result, random, words = parsed(case), Random(seed), case.sentence.split()
    every = list(result.derivations())
    for _ in range(4):
        spans = [
            sorted(random.sample(range(len(words) + 1), 2)) for _ in range(random.randint(1, 2))
        ]
        brackets = tuple(Bracket(*span, random.choice(["", "", "S", "X"])) for span in spans)
        kept = [
            d for d in every if all(has_node(result, d, range(a, b), c) for a, b, c in brackets)
        ]
        assert narrowed(result, Constraints(brackets)).count == len(kept)
        heads = random_heads(random, len(words))
        tree = tuple(TreebankWord(w, w, head + 1) for w, head in zip(words, heads, strict=True))
        left = narrowed(result, Constraints(fit=tree))
        assert left.count == sum(fits(result, each, heads) for each in every)
        assert all(fits(result, each, heads) for each in left.derivations())


@settings(max_examples=30)
@given(cases())
@example(random_case(1316, 6))  # a multiword token beside its two words
def test_each_discriminant_counts_what_enumeration_counts(case):
    result = parsed(case, 2)
    every = [result.found.facts(each) for each in result.derivations()]
    for claim, count, _ in list(discriminants_of(result))[:12]:
        for accepted, expected in (True, count), (False, result.count - count):
            wanted = Constraints(decisions=(read_decision(str(Decision(claim, accepted))),))
            demands = demands_of(result.selection, wanted)
            assert narrowed(result, wanted).count == expected
            assert sum(not demands.unmet(facts) for facts in every) == expected


def test_the_most_even_split_comes_first():
    result = parse(yaml_grammar(PP), f"{SENTENCE} with hats with hats")
    distances = [abs(2 * each.derivations - result.count) for each in discriminants_of(result)]
    assert result.count == 14
    assert distances == sorted(distances)
    assert distances[0] == 0


@pytest.mark.parametrize(
    ("decision", "tree"),
    [
        ("with = on-noun", "on-noun"),
        ("not with = on-noun", "on-verb"),
        ("with -> saw", "on-verb"),
        ("with -> men at NP", "on-noun"),
        ("NP[men with hats]", "on-noun"),
        ("not [men with hats]", "on-verb"),
        ("VP[saw men]", "on-verb"),
    ],
)
def test_a_decision_picks_its_derivation(decision, tree):
    left = decided(parse(yaml_grammar(PP), SENTENCE), decision)
    assert left.count == 1
    assert tree in {each.schema.name for each in left.trees}
    assert left.whole.count == 2


class Unpacked(Derivations):
    """What a formalism with no forest of facts gives."""

    def __init__(self, found):
        self._found, self.count = found, found.count

    def __iter__(self):
        return iter(self._found)

    @property
    def trees(self):
        return self._found.trees


def test_any_formalism_is_narrowed_by_what_it_presents():
    packed = parse(yaml_grammar(PP), f"{SENTENCE} with men")
    listed = replace(packed, found=Unpacked(packed.found))
    for decision in (
        "with#2 = on-noun",
        "NP[men with hats]",
        "not [hats with men]",
        "men#2 -> with#2",
    ):
        assert decided(listed, decision).count == decided(packed, decision).count > 0
    assert all(0 < each.derivations < 5 for each in discriminants_of(listed))


def test_a_judgement_says_whether_the_first_is_intended():
    result = parse(yaml_grammar(PP), SENTENCE)
    first = next(
        t.schema.name for t in result.present(next(result.derivations())).trees if t.position == 3
    )
    for text, expected in (f"with = {first}", True), (f"not with = {first}", False):
        assert judge(result, Constraints(decisions=(read_decision(text),)))[:2] == (1, expected)


def test_a_decision_follows_a_renamed_tree_or_says_that_it_cannot():
    result = parse(yaml_grammar(PP), SENTENCE)
    claims = (each.claim for each in discriminants_of(result))
    saved = str(next(c for c in claims if isinstance(c, HasTree) and c.tree == "on-noun"))
    swapped = PP.replace("on-noun", "was").replace("on-verb", "on-noun").replace("was", "on-verb")
    for text, name in (PP.replace("on-noun", "post"), "post"), (swapped, "on-verb"):
        left = decided(parse(yaml_grammar(text), SENTENCE), saved)
        assert decided(left, "NP[men with hats]").count == left.count == 1
        assert left.remarks == (f"with = on-noun: that tree is now called {name}",)
    changed = PP.replace("on-noun", "post").replace("NP* (PP P@ NP!)", "NP* P@ NP!")
    left = decided(parse(yaml_grammar(changed), SENTENCE), saved)
    assert not left.count
    assert "the grammar has no tree on-noun" in left.remarks[0]


def test_a_decision_about_a_word_that_is_gone_says_so():
    result = parse(yaml_grammar(PP), SENTENCE)
    assert decided(result, "not hat -> with").count == 2
    assert "no token hat (did you mean 'hats'?)" in decided(result, "hat -> with").remarks[0]


def test_punctuation_is_set_aside_and_other_tokens_are_reported():
    result = parse(yaml_grammar(PP), f"{SENTENCE}.")
    rows = [("we", 2), ("saw", 0), ("men", 2), ("with", 5), ("hat", 3), ("s", 5), (".", 3)]
    tree = tuple(TreebankWord(form, form, head, form == ".") for form, head in rows)
    left = narrowed(result, Constraints(fit=tree))
    assert decided(left, "with -> men").count == left.count == 1
    assert "differ from ours at 'hat', 's'" in left.remarks[0]
    with pytest.raises(LtagError, match="not this sentence"):
        narrowed(result, Constraints(fit=tree[1:]))


@pytest.mark.parametrize(
    ("text", "problem"),
    [("[a b", "never closed"), ("a] b", "closes no bracket"), ("a NP[ ] b", "has no words")],
)
def test_unbalanced_brackets_are_refused(text, problem):
    with pytest.raises(LtagError, match=problem):
        read_brackets(text)


@settings(max_examples=300)
@given(st.text("ab []\\é", max_size=12))
def test_brackets_are_written_as_they_are_read(text):
    try:
        sentence, brackets = read_brackets(text)
    except LtagError:
        return
    again, read = read_brackets(write_brackets(sentence, brackets))
    assert (again, sorted(read)) == (sentence, sorted(brackets))


TEXTS = st.sampled_from(["a", "not", "ROOT", "ε", "=", "->", "a b", '"', "\\", "[", "#2", "at"])
WORDS = st.builds(Word, TEXTS, st.integers(1, 3))
CLAIMS = (
    st.builds(HasTree, st.none() | WORDS, TEXTS, st.sampled_from(["", "0123abcd"]))
    | st.builds(AttachesTo, WORDS, st.none() | WORDS, st.just("") | TEXTS)
    | st.builds(HasNode, st.tuples(TEXTS, TEXTS), st.just("") | TEXTS, st.integers(1, 2))
)


@settings(max_examples=200)
@given(st.builds(Decision, CLAIMS, st.booleans()))
def test_a_decision_is_read_as_it_is_written(decision):
    assert read_decision(str(decision)) == decision
