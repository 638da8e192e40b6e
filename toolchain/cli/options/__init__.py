"""The options that commands share: which grammar, which sentences, which filters."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from toolchain.cli.options.batch import (
        Printed,
        add_jobs,
        inputs,
        print_each,
        protect,
        resumable,
        run_each,
        run_settings,
    )
    from toolchain.cli.options.grammar import add_grammar, grammar_loader, open_grammar
    from toolchain.cli.options.limits import add_budget, add_filters, budget, filtering
    from toolchain.cli.options.sentences import (
        add_input,
        count_sentences,
        read_sentences,
        typed_sentence,
    )
    from toolchain.cli.options.values import positive

__all__ = [
    "Printed",
    "add_budget",
    "add_filters",
    "add_grammar",
    "add_input",
    "add_jobs",
    "budget",
    "count_sentences",
    "filtering",
    "grammar_loader",
    "inputs",
    "open_grammar",
    "positive",
    "print_each",
    "protect",
    "read_sentences",
    "resumable",
    "run_each",
    "run_settings",
    "typed_sentence",
]

# Imported on first use, so that a command with no grammar does not pay for the loader.
_HOMES = ("values", "limits", "sentences", "grammar", "batch")

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home in _HOMES if name in __all__ else ():
            if hasattr(module := import_module(f"{__name__}.{home}"), name):
                return getattr(module, name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
