"""The chart's own unification against `Graph`, and the compiled build against the plain one."""

import json
import os
import subprocess
import sys

import pytest
from hypothesis import given, settings

from tests.features.test_unification import CELLS, GRAPHS, SIZE
from tests.parsing.grammars import stacked, toy
from tests.support import ROOT
from toolchain import Budget, select
from toolchain.features.graph import Graph
from toolchain.parsing.tag import kernel
from toolchain.parsing.tag.kernel.seeds import Material
from toolchain.parsing.tag.kernel.terms import Terms
from toolchain.parsing.tag.parser import run_parser


@settings(max_examples=300)
@given(GRAPHS, CELLS, CELLS, GRAPHS, CELLS)
def test_terms_meet_as_graphs_unify(mine, site, carried, theirs, offered):
    terms, graph = Terms(), Graph(mine)
    left = terms.make(terms.load(mine), [site, carried], 1, 0)
    right = terms.make(terms.load(theirs), [offered], 1, 0)
    graph.extend(theirs)
    if graph.unify(site, SIZE + offered):
        assert terms.meet(left, right, False) is None
    else:
        assert terms.may_meet(left, right)
        assert terms.meet(left, right, False) is terms.make(
            terms.load(graph.cells), [carried], 0, 0
        )


def test_each_use_of_a_doubtful_tree_is_a_fault():
    selection = select(toy(), stacked(2), "none")
    doubtful = {tree for tree in selection.trees if tree.schema.foot}
    material = Material(selection.automaton, selection.problem.anchoring.choices, (), {}, doubtful)
    counts = [run_parser(toy(), material, Budget(), True, most, False).count for most in (1, 2)]
    assert counts == [0, 5]


@pytest.mark.parametrize("name", ["skeleton", "exact"])
def test_a_parser_that_serves_as_a_filter_obeys_max_states(name):
    built = select(toy(), stacked(3), name).stages[-1].states_built
    assert select(toy(), stacked(3), name, max_states=built).status == "ok"
    stopped = select(toy(), stacked(3), name, max_states=built - 1)
    assert (stopped.status, "--max-states" in stopped.limit) == ("limit", True)


@pytest.mark.skipif(not kernel.COMPILED, reason="the kernel is not compiled")
def test_the_plain_build_gives_the_same_parses():
    def answers(plain):
        words = ["parse", "-g", "english", "-i", "grammars/english/everyday.txt", "-j", "1"]
        command = [sys.executable, "-m", "toolchain", *words, "--format", "jsonl"]
        environment = os.environ | {"LTAG_PLAIN": plain}
        lines = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True).stdout
        return [
            (each["derivations"], each["selected"]) for each in map(json.loads, lines.splitlines())
        ]

    compiled = answers("")
    assert any(count for count, _ in compiled)
    assert answers("1") == compiled
