"""Grammars to export, and ways to compare a grammar with its copy."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from toolchain import load

TRAPS = """
ltag: 1
axiom: s
start: mode=ind
tokeniser: {language: fr, lowercase: unknown}
families:
  name: (np[][agr=?a] n@[agr=?a])
  verb:
    alone: (s[][mode=?m] np![agr=?a] v@[agr=?a, mode=?m])
    object: (s[][mode=?m] np![agr=?a] (vp/na v@[agr=?a, mode=?m] np:object!))
  particle: (s np! v@ p:particle+)
  light: (s np! v@ n:noun+[num=sg])
  oblique:
    oblique:
      tree: (s np![index=?x] v@ (pp ?p np![index=?y]))
      interface: prep=?p, relation=?r
      semantics: "?l: ?r(?x, ?y), not past(?l)"
  either: (s np! v@ "so"|"thus")
  preposition: (s s* (pp p@ np!))
  silent: (np/na n@/na)
  unused: (x x@)
lemmas:
  Ann: n name
  "%s": n name
  sleep: v verb
  see: {cat: v, families: verb, equations: {anc.bot: seen=+}}
  give: {cat: v, families: particle, coanchors: {particle: [up, in, ""]}}
  take: {cat: v, families: light, coanchors: {noun: {lemma: walk, cat: n}}}
  rely: {cat: v, families: oblique, filter: prep=de, semantics: relation=rely}
  talk: {cat: v, families: oblique}
  say: v either
  de: p preposition
forms:
  Ann: n [agr.num=sg]
  dogs: dog n [agr.num=pl]
  walk: n [num=sg]
  walks: walk n [num=pl]
  sleeps: sleep v [agr.num=sg, mode=ind]
  sleeping: sleep v [mode=ger]
  sees: see v [agr.num=sg]
  gives: give v
  takes: take v
  relies: rely v
  talks: talk v
  says: say v
  de: p
"""
GOOD = [
    *("Ann sleeps", "Ann sees dogs", "Ann gives up", "Ann gives in", "Ann gives"),
    *("Ann takes walk", "Ann relies de dogs", "Ann says so", "Ann says thus", "Ann sleeps d'Ann"),
    "Ann relies d'Ann",
]
BAD = ["dogs sleeps", "Ann sleeping", "Ann takes walks", "Ann talks de", "Ann gives so"]

HOSTILE = [
    "<script>",
    "=1+1",
    'a"b',
    "it's",
    "50%",
    "a\\b",
    "&amp;",
    "<eps>",
    "(",
    "$x",
    "no",
    "[y",
]


def hostile_grammar():
    """Each hostile text is a form, a lemma, a tree's name, a category, a feature and a value."""
    quoted = {text: json.dumps(text) for text in HOSTILE}
    slots = " ".join(f"{q}![{q}={q}]" for q in quoted.values())
    trees = {text: f"({q} W@[{q}={q}])" for text, q in quoted.items()}
    document = {
        "ltag": 1,
        "axiom": "S",
        "tokeniser": {"split": "false"},
        "families": {"top": f"(S {slots} W@)"} | trees,
        "lemmas": {text: {"cat": "W", "families": [text]} for text in [*HOSTILE, "top"]},
        "forms": {text: {"cat": "W"} for text in [*HOSTILE, "top"]},
    }
    return json.dumps(document, indent=1), " ".join([*HOSTILE, "top"])


def written(write, source, to):
    """The text of each file that `export` or `convert` writes, and the losses."""
    with TemporaryDirectory() as folder:
        files, losses = write(source, folder, to)
        return {path.name: path.read_text(encoding="utf-8") for path in files}, losses


def read_back(write, source, to):
    with TemporaryDirectory() as folder:
        return load(Path(folder), cache=False) if write(source, folder, to).files else None


def placed(result):
    """The trees of a selection or a parse, as users see them."""
    return {(tree.position, tree.schema.name) for tree in result.trees}
