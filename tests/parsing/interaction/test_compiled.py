"""Descriptions that go through the compiler and its XML still have the definition's models."""

from tests.parsing.interaction.definition import models
from tests.parsing.interaction.samples import random_case
from tests.parsing.interaction.test_definition import REFUSED
from toolchain import load, parse

SIGNS = {"+": "=+", "-": "=-", "~": "=~", "": "=", "+-": "=="}


def value(atoms):
    return atoms.upper() if type(atoms) is str else f"@{{{', '.join(sorted(atoms))}}}"


def node(name, described):
    marks = {"": sorted(described.flags - {"closed"}), "@": ["anchor"]}.get(described.word)
    pairs = [f"{f} {SIGNS[sign]} {value(atoms)}" for f, (sign, atoms) in described.features.items()]
    if marks is None:
        marks, pairs = ["flex"], [f'phon = "{described.word}"']
    properties = [f"mark = {m}" for m in marks] + ["arity = closed"] * ("closed" in described.flags)
    return f"node ?{name.upper()} ({', '.join(properties)}) [{', '.join(pairs)}]"


def as_class(description):
    statements = [node(*item) for item in description.nodes.items()]
    for link, left, right, path in description.relations:
        limits = "".join(f"[{feature} = {value(atoms)}]" for feature, atoms in path.items())
        statements.append(f"?{left.upper()} {link} {limits} ?{right.upper()}")
    variables = " ".join(f"?{name.upper()}" for name in ("cat", "f", *description.nodes))
    body = f"{{ <syn> {{ {'; '.join(statements)} }} }}"
    return f"class {description.name} declare {variables} {body}\nvalue {description.name}\n"


def compiled(folder, text, lexicon):
    spare = "class spare { <syn> { node [cat =+ s] { node (mark = anchor) } } }\nvalue spare\n"
    lemmas = "".join(f"  {word}: x {' '.join(names)}\n" for word, names in lexicon.items())
    forms = "".join(f"  {word}: x\n" for word in lexicon)
    folder.mkdir()
    (folder / "g.mg").write_text(spare + text)
    (folder / "manifest.yaml").write_text(
        f"ltag: 1\ninclude: [g.mg]\nlemmas:\n{lemmas}forms:\n{forms}"
    )
    return load(folder)


def test_the_counts_agree_with_the_definition(tmp_path):
    counts = []
    for seed in range(1000, 1030):
        lexicon, grammar, words = random_case(seed)
        descriptions = [each for options in lexicon.values() for each in options]
        # In a metagrammar a node has one mark, and an empty one is a leaf.
        for each in (n for d in descriptions for n in d.nodes.values() if "empty" in n.flags):
            each.flags = set() if each.word else {"empty", "closed"}
        if not any(REFUSED in warning.message for warning in grammar.warnings):
            names = {word: [each.name for each in options] for word, options in lexicon.items()}
            grammar = compiled(tmp_path / str(seed), "".join(map(as_class, descriptions)), names)
            counts.append(len([*models(lexicon, words)]))
            assert parse(grammar, " ".join(words)).count == counts[-1], seed
    assert {0, 1, 2} <= set(counts)


def test_a_tag_tree_among_descriptions_is_named(tmp_path):
    text = "class t { <syn> { node [cat = s] { node (mark = foot) node (mark = anchor) } } }"
    [tree] = compiled(tmp_path / "mixed", f"{text}\nvalue t", {"w": ["t"]}).family("t")
    assert "cannot mix TAG trees" in tree.defect
    assert tree.source.line == 3


def test_a_suffix_with_a_hyphen_counts_once():
    assert parse(load("persian-ig"), "ketâb-e dâniyâl").count == 1
