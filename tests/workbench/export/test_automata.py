import json
import math
import shutil
import subprocess
from functools import cache
from urllib.parse import unquote

import pytest
from lxml import etree

from tests.support import yaml_grammar
from tests.workbench.export.samples import HOSTILE, hostile_grammar, written
from toolchain import load, select
from toolchain.workbench.export.writing import export

SENTENCE = "Jean qui dort aime Marie"


def run(folder, *command, given=None):
    if not shutil.which(command[0]):
        pytest.skip(f"needs {command[0]}")
    return subprocess.run(command, cwd=folder, input=given, capture_output=True, check=True).stdout


def compiled(selection, folder):
    export(selection, folder, "openfst")
    tables = "--isymbols=words.syms", "--osymbols=trees.syms", "--keep_isymbols", "--keep_osymbols"
    return run(folder, "fstcompile", "--arc_type=log", *tables, "automaton.txt")


def hostile_selection():
    text, sentence = hostile_grammar()
    return select(yaml_grammar(text), sentence)


@pytest.mark.parametrize("filters", ["none", "polarity"])
def test_openfst_counts_as_many_paths_as_there_are_sequences(tmp_path, filters):
    selection = select(load("french"), SENTENCE, filters)
    fst = compiled(selection, tmp_path)
    distances = run(tmp_path, "fstshortestdistance", "--reverse", given=fst).split()
    assert round(math.exp(-float(distances[1]))) == selection.stages[-1].sequences > 1


def test_openfst_reads_signs_as_symbols(tmp_path):
    printed = run(tmp_path, "fstprint", given=compiled(hostile_selection(), tmp_path)).decode()
    arcs = [line.split("\t")[2:] for line in printed.splitlines()][: len(HOSTILE)]
    assert [[*map(unquote, arc)] for arc in arcs] == [[text, text] for text in HOSTILE]
    assert "<eps>" not in printed


def test_graphviz_draws_signs_as_text(tmp_path):
    export(hostile_selection(), tmp_path, "dot")
    svg = run(tmp_path, "dot", "-Tsvg", "automaton.dot")
    texts = etree.fromstring(svg, etree.XMLParser(load_dtd=False)).itertext("{*}text")
    assert set(HOSTILE) <= set(texts)


def test_json_has_the_sequences_and_the_trees():
    selection = select(load("french"), SENTENCE, "polarity")
    record = json.loads(written(export, selection, "json")[0]["automaton.json"])

    @cache
    def paths(state):
        onward = sum(len(arc["choices"]) * paths(arc["to"]) for arc in record["states"][state])
        return onward + (state in record["finals"])

    assert paths(0) == record["sequences"] == selection.stages[-1].sequences
    selected = selection.to_json()["selected"]
    assert all(choice in selected for choice in record["choices"])
    assert all(tree in record["choices"] for tree in selected)


def test_wordless_trees_are_listed_or_said_to_be_left_out():
    grammar = yaml_grammar("""
        families: {verb: (S NP! V@), gap: (NP "")}
        lemmas: {go: V verb}
        forms: {go: V}
    """)
    selection = select(grammar, "go")
    record = json.loads(written(export, selection, "json")[0]["automaton.json"])
    assert [tree["tree"] for tree in record["wordless"]] == ["gap"]
    assert all("no word" in written(export, selection, to)[1][0] for to in ("openfst", "dot"))
