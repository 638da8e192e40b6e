"""Runs a test suite, and says what to edit first. See docs/reference/coverage.md."""

from toolchain.workbench.coverage.causes import RankedCause, rank_causes
from toolchain.workbench.coverage.outcomes import Obstacle, Outcome, Verdict
from toolchain.workbench.coverage.run import Run, make_run
from toolchain.workbench.coverage.running import grammar_for, run_item, run_items, with_axioms
from toolchain.workbench.coverage.saved import load_run, save_run
from toolchain.workbench.coverage.tallies import Tally, by_phenomenon, tally

__all__ = [
    "Obstacle",
    "Outcome",
    "RankedCause",
    "Run",
    "Tally",
    "Verdict",
    "by_phenomenon",
    "grammar_for",
    "load_run",
    "make_run",
    "rank_causes",
    "run_item",
    "run_items",
    "save_run",
    "tally",
    "with_axioms",
]
