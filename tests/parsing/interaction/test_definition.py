"""The parser gives exactly the models of the definition, and no filter loses one."""

from collections import Counter

from tests.parsing.interaction.definition import models
from tests.parsing.interaction.samples import as_yaml, random_case
from tests.support import yaml_grammar
from toolchain import parse
from toolchain.workbench.formalisms.interaction.filters import INTERACTION_FILTERS

SEEDS = range(80)
# The product refuses such a description, and says so.
REFUSED = "nothing says that its word"


def parsed(grammar, words, filters="none"):
    def nested(model, site):
        nodes = ((t.position, t.schema.nodes[node].name) for t, node in model.classes[site])
        return tuple(sorted(nodes)), tuple(nested(model, each) for each in model.daughters[site])

    result = parse(grammar, " ".join(words), filters)
    found = [(tuple(t.schema.name for t in m.trees), nested(m, 0)) for m in result.derivations()]
    assert result.count == len(found)
    for model in result.derivations():
        assert sum(word.head is None for word in result.present(model).dependencies()) == 1
    return Counter(found)


def check(seed):
    """The number of models."""
    lexicon, grammar, words = random_case(seed)
    if any(REFUSED in warning.message for warning in grammar.warnings):
        return 0
    expected = Counter(models(lexicon, words))
    for name in "none", *(INTERACTION_FILTERS if expected else ()):
        assert parsed(grammar, words, name) == expected, f"{name} {words}\n{as_yaml(lexicon)}"
    return expected.total()


def test_the_parser_and_every_filter_agree_with_the_definition():
    counts = Counter(min(check(seed), 2) for seed in SEEDS)
    assert min(counts[0], counts[1], counts[2]) > len(SEEDS) / 10


def count(first, second):
    lexicon = "lemmas: {a: x a, b: x b}\nforms: {a: x, b: x}"
    return parse(
        yaml_grammar(f"descriptions:\n  a: {first}\n  b: {second}\n{lexicon}"), "a b"
    ).count


def test_a_closed_leaf_may_be_an_anchor():
    assert count("(+s x@)", "(~s ~x/closed x@)") == 1


def test_a_closed_root_takes_no_further_daughter():
    assert count("(+s/closed x@ -n)", "(~s (+n x@))") == 1
    assert count("(+s/closed x@ -n)", "(~s (+n x@), e/empty)") == 0
    assert count("(+s x@ -n)", "(~s (+n x@), e/empty)") == 3
