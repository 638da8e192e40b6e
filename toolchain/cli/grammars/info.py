"""ltag info"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace

from toolchain.cli import options
from toolchain.cli.terminal import json_line, printable
from toolchain.errors import counted, short_path
from toolchain.features.graph import NO_FEATURES
from toolchain.features.printing import show_frozen


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    grammar = options.open_grammar(arguments, warn=False).whole()
    counts = grammar.counts()
    if arguments.format == "json":
        warnings = [warning.to_json() for warning in grammar.warnings]
        about = {"name": grammar.name, "axiom": grammar.axiom, "start": show_frozen(grammar.start)}
        print(json_line(about | counts | {"files": grammar.files, "warnings": warnings}), end="")
        return 0
    start = "" if grammar.start == NO_FEATURES else f" {show_frozen(grammar.start)}"
    malformed = f" ({counts['malformed']:,} malformed)" if counts["malformed"] else ""
    families = counted(counts["families"], "family", "families")
    files = [short_path(file) for file in grammar.files]
    lines = [
        grammar.name,
        f"  axiom   {grammar.axiom}{start}",
        f"  trees   {counts['trees']:,}{malformed} in {families}",
        f"  lemmas  {counted(counts['entries'], 'entry', 'entries')}",
        f"  forms   {counts['forms']:,} with {counted(counts['readings'], 'reading')}",
        "  files   " + "\n          ".join(files),
        *(f"warning: {warning}" for warning in grammar.warnings),
    ]
    print(printable("\n".join(lines)))
    return 0
