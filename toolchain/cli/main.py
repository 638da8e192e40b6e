"""Finds the subcommand, runs it, and turns every expected failure into a message and a status."""

from __future__ import annotations

import argparse
import io
import os
import sys
from importlib import import_module

from toolchain.version import __version__

# Each command's module, with `configure(parser)` and `run(arguments) -> status`, and its summary.
COMMANDS = {
    "tui": ("tui", "open the interactive workbench (what `ltag` alone does)"),
    "select": ("sentences.select", "anchor sentences, and filter their trees"),
    "parse": ("sentences.parse", "parse sentences, and draw or count their derivations"),
    "why": ("sentences.why", "say why a sentence does not parse, or why a tree was lost"),
    "generate": ("sentences.generate", "sample or list the sentences that a grammar accepts"),
    "compare": ("sentences.compare", "run every filter on some sentences, side by side"),
    "export": ("sentences.export", "write the sub-grammar that some sentences select"),
    "convert": ("grammars.convert", "write a whole grammar in another format"),
    "check": ("grammars.check", "find faults in a grammar's files"),
    "coverage": ("corpora.coverage", "run a test suite, and rank the causes of its failures"),
    "train": ("corpora.train", "learn from a treebank or a suite which derivation comes first"),
    "diff": ("corpora.diff", "show what changed between two coverage runs, or two grammars"),
    "rewrite": ("corpora.rewrite", "rewrite dependency graphs with rules in Grew's language"),
    "lookup": ("grammars.lookup", "show a word in all three layers of the lexicon"),
    "lexicon": ("grammars.lexicon", "compare two lexicons"),
    "compile": ("grammars.compile", "compile an XMG metagrammar"),
    "init": ("grammars.init", "start a new grammar project"),
    "info": ("grammars.info", "show a grammar's files, sizes and warnings"),
    "completion": ("completion", "print the script that completes commands in a shell"),
}
WRONG_CALL = 2
_COMPLETING = "_ARGCOMPLETE"  # set by the script of `ltag completion`
_INTERRUPTED, _BROKEN_PIPE = 130, 141


def main(argv: list[str] | None = None) -> int:
    words = sys.argv[1:] if argv is None else argv
    if _COMPLETING in os.environ:
        _complete(os.environ.get("COMP_LINE", "").split()[1:])
    for name in "stdin", "stdout", "stderr":
        if getattr(sys, name) is None:  # the caller closed it
            setattr(sys, name, open(os.devnull, "r+"))  # noqa: PTH123, SIM115
    if not words and sys.stdin.isatty() and sys.stdout.isatty():
        words = ["tui"]
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            # A pipe or a file gets UTF-8 on every system; a terminal keeps its own encoding.
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        status = _run(words)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except OSError as error:
        # Python flushes standard output again at exit, which would fail the same way.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            return _BROKEN_PIPE
        print(f"error: {error.filename or 'output'}: {error.strerror}", file=sys.stderr)
        return WRONG_CALL
    return status


def _parsers(words: list[str]) -> tuple[argparse.ArgumentParser, argparse.ArgumentParser | None]:
    """The whole parser, and that of the command that `words` call."""
    parser = argparse.ArgumentParser(
        prog="ltag",
        description="A workbench for lexicalized grammars: Tree Adjoining, Interaction and Lambek.",
        epilog='Try: ltag select -g english "John eats an apple"',
    )
    parser.add_argument("--version", action="version", version=f"ltag-toolchain {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, (home, summary) in COMMANDS.items():
        # Only the command that is called is imported and set up, which keeps start-up short.
        called = words[:1] == [name]
        command = commands.add_parser(name, help=summary, description=summary, add_help=called)
        if called:
            module = import_module(f"toolchain.cli.{home}")
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser, commands.choices.get(words[0]) if words else None


def _complete(words: list[str]) -> None:
    from toolchain.cli.completion import answer

    answer(*_parsers(words))


def _run(words: list[str]) -> int:
    if words[:1] and words[0] in COMMANDS:
        from toolchain.budget import collect_rarely

        collect_rarely()  # before the imports, which make no garbage
    parser, command = _parsers(words)
    arguments, extra = parser.parse_known_args(words)
    if extra:
        loose = getattr(arguments, "sentence", None) and not extra[0].startswith("-")
        hint = "; put the sentence in quotes" if loose else ""
        (command or parser).error(f"unrecognized arguments: {' '.join(extra)}{hint}")
    if "run" not in arguments:
        parser.print_help()
        return 0

    from toolchain.cli.terminal import complain
    from toolchain.errors import LtagError

    try:
        return int(arguments.run(arguments))
    except LtagError as error:
        complain("error", error)
        return WRONG_CALL
