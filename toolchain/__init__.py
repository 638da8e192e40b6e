"""A workbench for lexicalized grammars. docs/api.md lists the public API."""

from __future__ import annotations

from importlib import import_module

from toolchain.version import __version__

TYPE_CHECKING = False
if TYPE_CHECKING:
    from toolchain.anchoring.anchored import AnchoredTree
    from toolchain.budget import Budget
    from toolchain.errors import FormatError, LtagError, Source
    from toolchain.filtering.base import Companions
    from toolchain.formats.loader import load
    from toolchain.formats.weights import load_weights
    from toolchain.grammar.grammar import Grammar
    from toolchain.parsing.tag.derivation import Derivation
    from toolchain.reasons import Cause, Reason
    from toolchain.workbench.check import check
    from toolchain.workbench.coverage import load_run, make_run, run_items, save_run
    from toolchain.workbench.coverage.diff import diff
    from toolchain.workbench.export.writing import convert, export
    from toolchain.workbench.parse import Parse, parse
    from toolchain.workbench.rewriting.rules import load_rules
    from toolchain.workbench.selection import Selection, Stage, Status, select
    from toolchain.workbench.suites import read_suite
    from toolchain.workbench.why import Diagnosis, fate, why

__all__ = [
    "AnchoredTree",
    "Budget",
    "Cause",
    "Companions",
    "Derivation",
    "Diagnosis",
    "FormatError",
    "Grammar",
    "LtagError",
    "Parse",
    "Reason",
    "Selection",
    "Source",
    "Stage",
    "Status",
    "__version__",
    "check",
    "convert",
    "diff",
    "export",
    "fate",
    "load",
    "load_rules",
    "load_run",
    "load_weights",
    "make_run",
    "parse",
    "read_suite",
    "run_items",
    "save_run",
    "select",
    "why",
]

# Imported on first use, so that the command line starts quickly.
_HOMES = {
    "anchoring.anchored": ("AnchoredTree",),
    "budget": ("Budget",),
    "errors": ("FormatError", "LtagError", "Source"),
    "filtering.base": ("Companions",),
    "formats.loader": ("load",),
    "formats.weights": ("load_weights",),
    "grammar.grammar": ("Grammar",),
    "parsing.tag.derivation": ("Derivation",),
    "reasons": ("Cause", "Reason"),
    "workbench.check": ("check",),
    "workbench.coverage": ("load_run", "make_run", "run_items", "save_run"),
    "workbench.coverage.diff": ("diff",),
    "workbench.export.writing": ("convert", "export"),
    "workbench.parse": ("Parse", "parse"),
    "workbench.rewriting.rules": ("load_rules",),
    "workbench.selection": ("Selection", "Stage", "Status", "select"),
    "workbench.suites": ("read_suite",),
    "workbench.why": ("Diagnosis", "fate", "why"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
