"""The options that name a grammar, and its loading."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from toolchain.cli.terminal import complain
from toolchain.errors import LtagError, short_path
from toolchain.formats.loader import bundled_manifests, load
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms import formalism_of

_WARNINGS_PER_CAUSE = 3


def add_grammar(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("grammar").add_argument
    add("-g", "--grammar", metavar="X", help="a bundled name, manifest, .gram file or folder")
    for flag, content in ("trees", "trees"), ("lemmas", "lemmas"), ("morphs", "forms"):
        add(f"--{flag}", action="append", default=[], metavar="FILE", help=f"a file of {content}")
    add("--axiom", metavar="CAT", help="the start category")
    add("--encoding", metavar="NAME", help="the encoding of files that are not Unicode")
    add("--no-cache", action="store_true", help="neither read nor write the compiled cache")
    add("-q", "--quiet", action="store_true", help="do not print warnings about the grammar")


def grammar_loader(arguments: Namespace, absolute: bool = False) -> partial[Grammar]:
    """With `absolute`, it works from any folder, as a cluster's workers need."""
    if not arguments.grammar and not arguments.trees:
        raise LtagError("name a grammar with -g (try -g english), or its files with --trees")

    def place(name: str) -> str:
        return str(Path(name).expanduser().absolute()) if absolute else name

    name = arguments.grammar
    return partial(
        load,
        place(name) if name and absolute and name not in bundled_manifests() else name,
        trees=[*map(place, arguments.trees)],
        lemmas=[*map(place, arguments.lemmas)],
        morphs=[*map(place, arguments.morphs)],
        axiom=arguments.axiom,
        encoding=arguments.encoding,
        cache=not arguments.no_cache,
    )


def open_grammar(arguments: Namespace, warn: bool = True) -> Grammar:
    grammar = grammar_loader(arguments)(on_compile=_announce)
    if getattr(arguments, "filter", None) is not None:
        formalism_of(grammar).chain(arguments.filter)
    if warn and not arguments.quiet:
        _warn(grammar.warnings)
    return grammar


def _announce(path: Path) -> None:
    if sys.stderr.isatty() and (path.suffix == ".gram" or path.stat().st_size > 2**20):
        complain("note", f"compiling {short_path(str(path))}; later runs use the cache")


def _warn(warnings: Iterable[Reason]) -> None:
    seen: Counter[Cause] = Counter()
    for warning in warnings:
        seen[warning.cause] += 1
        if seen[warning.cause] <= _WARNINGS_PER_CAUSE:
            complain("warning", warning)
    if hidden := sum(max(0, count - _WARNINGS_PER_CAUSE) for count in seen.values()):
        complain("warning", f"{hidden:,} more of those kinds; `ltag info` lists them all")
