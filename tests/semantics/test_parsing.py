import json
import re
from collections import Counter
from random import Random

import pytest

from tests.parsing.brute_force import TooManyError, brute_force
from tests.random_grammars import random_case
from tests.semantics import naive
from tests.support import yaml_grammar
from toolchain import Cause, load, parse, select, why
from toolchain.drawing.frames import matrix
from toolchain.formats.native.notation.writer import write_constraint
from toolchain.parsing.tag import parser
from toolchain.parsing.tag.derived import derive

SEEDS = 120


def with_frames(seed):
    """A random grammar whose trees pass frames by the feature i, and share others with them."""
    case, random = random_case(seed, 4), Random(seed)
    document = json.loads(case.text)

    def value():
        return random.choice(
            ["?x", "?y", "?z", "?x", "?y", f"[{random.choice(naive.TYPES)}]", "?u"]
        )

    def node():
        pairs = [f"{name}={value()}" for name in random.sample("ab", random.randint(0, 2))]
        types = random.sample(naive.TYPES, 1)
        return f"?{random.choice('xy')}[{', '.join([*types, *pairs])}]"

    for name, tree in document["families"].items():
        first, *parts = tree.split("[")
        marked = (f"i=?{random.choice('xxy')}, " * (random.random() < 0.9) + p for p in parts)
        fields = {"tree": "[".join([first, *marked]), "interface": "i=?x", "frame": node()}
        document["families"][name] = {name: fields}
    document["frames"] = {f"F{n}": [f"i=?x, {node()}" for _ in range(1 + n % 2)] for n in range(3)}
    for entries in document["lemmas"].values():
        for entry in entries:
            entry |= {"sem": f"F{random.randrange(3)}"} if random.random() < 0.5 else {}
    constraints = [*map(write_constraint, naive.random_constraints(random))]
    constraints += ["p r -> -", "q s -> -"]
    document["types"] = {"names": list(naive.TYPES), "constraints": constraints}
    return yaml_grammar(json.dumps(document)), case.sentence


def identity(derivation):
    below = tuple((node, identity(child)) for node, child in derivation.attachments)
    tree = derivation.tree
    return tree.schema.name, tree.instance.classes, tree.token, derivation.tokens, below


def placed(tree):
    return tree.instance, tree.token, tree.entry, tree.readings


def test_the_parser_equals_enumeration_followed_by_unification(monkeypatch):
    monkeypatch.setattr("tests.parsing.brute_force.MOST_TRIED", 200)
    outcomes = Counter()
    cases = enumerate(random_case(seed, 4) for seed in range(SEEDS))
    # Frames can only tell where the syntax leaves a choice.
    for seed in (n for n, case in cases if 1 < parse(case.grammar, case.sentence).count < 30):
        grammar, sentence = with_frames(seed)
        result = parse(grammar, sentence, "none")
        try:
            every = brute_force(grammar, result.selection.problem.anchoring)
        except TooManyError:
            continue
        expected = [each for each in every if not derive(each, grammar.start).frame_clash]
        found = list(result.derivations())
        assert Counter(map(identity, found)) == Counter(set(map(identity, expected))), seed
        assert result.count == len(found)
        assert not any(result.derived(each).frame_clash for each in found)
        used = {part.tree for each in expected for part in each.walk()}
        exact = select(grammar, sentence, "exact")
        assert set(result.trees) == used, seed
        assert {*map(placed, (*exact.trees, *exact.wordless))} == {*map(placed, used)}
        assert parse(grammar, sentence, "auto").count == result.count
        outcomes[bool(expected), len(expected) < len(every)] += 1
    assert min(outcomes[True, True], outcomes[False, True], outcomes[True, False]) > 0, outcomes


STACKED = """
    families:
      noun: {n: {tree: "(S[][i=?x] N@)", frame: "?x[thing]"}}
      link: {l: {tree: "(S[][i=?x] S*[i=?x] P@ S![i=?y])", frame: "near(?x, ?y)"}}
    lemmas: {n: N noun, p: P link}
    forms: {n: N, p: P}
"""


def test_derivations_with_one_residue_stay_packed():
    result = parse(yaml_grammar(STACKED), "n" + " p n" * 20)
    assert result.count == 6_564_120_420  # the 20th Catalan number


def test_a_node_out_of_reach_still_reacts_to_what_is_added_below_it():
    text = """
        families:
          noun: {n: {tree: "(NP[i=?x] N@)", frame: "[stone, part=?x]"}}
          verb: {v: {tree: "(S NP![i=?x] V@)", frame: "?x[%s]"}}
        lemmas: {n: N noun, v: V verb}
        forms: {n: N, v: V}
        types: {constraints: ["part:wing -> bird", "bird stone -> -", "chip -> +"]}
    """
    assert [parse(yaml_grammar(text % part), "n v").count for part in ("chip", "wing")] == [1, 0]


def test_a_grammar_with_no_frames_has_no_pass_over_its_forest(monkeypatch):
    monkeypatch.setattr(parser, "with_frames", None)
    assert parse(yaml_grammar(re.sub(', frame: ".*"', "", STACKED)), "n p n").count
    with pytest.raises(TypeError):
        parse(yaml_grammar(STACKED), "n")


def test_the_bundled_example_passes_its_suite_and_blames_only_frames():
    grammar = load("english-frames")
    assert not grammar.warnings
    folder = grammar.files[0].removesuffix("manifest.yaml")
    with open(f"{folder}suite.txt", encoding="utf-8") as lines:  # noqa: PTH123
        items = [line.strip() for line in lines if not line.startswith("#")]
    for item in items:
        assert parse(grammar, item.lstrip("*")).count == (not item.startswith("*")), item
        if item.startswith("*"):
            assert why(grammar, item[1:]).reasons[0].cause is Cause.FRAME_CLASH


def test_why_gives_the_types_the_path_the_words_and_the_lines():
    reason = why(load("english-frames"), "Mary eats the ball").reasons[0]
    assert (reason.feature, reason.word) == ("eating.theme", "ball")
    for part in "food (by `eating -> theme:food`", "from 'eats'", "ball (from 'ball'":
        assert part in reason.message
    places = [
        (each.file.rpartition("/")[2], each.line) for each in (reason.source, *reason.related)
    ]
    assert places == [
        ("types.yaml", 16),
        ("frames.yaml", 12),
        ("frames.yaml", 9),
        ("types.yaml", 21),
    ]


def test_the_matrix_tags_what_is_shared():
    result = parse(load("english-frames"), "Mary eats an apple with John")
    assert matrix(result.derived(next(result.derivations())).frame) == [
        "⟨1⟩⎡eating             ⎤",
        "   ⎢actor  ⎡person    ⎤⎥",
        "   ⎢       ⎣name  Mary⎦⎥",
        "   ⎣theme  [apple]     ⎦",
        "⟨2⟩⎡person    ⎤",
        "   ⎣name  John⎦",
        "accompanies(⟨2⟩, ⟨1⟩)",
    ]
