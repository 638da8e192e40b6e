"""The options that name a grammar, and its loading."""

from __future__ import annotations

import sys
from argparse import ArgumentParser, Namespace
from functools import partial
from pathlib import Path

from toolchain.cli.options.warnings import show_standing
from toolchain.cli.terminal import complain
from toolchain.errors import LtagError, short_path
from toolchain.formats.base import Role
from toolchain.formats.loader import Project, load_project, load_request
from toolchain.formats.request import GrammarRequest
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.settings import BARE_LEAVES
from toolchain.workbench.formalisms import formalism_of

_CONTENTS = {
    Role.TREES: "a file of trees",
    Role.LEMMAS: "a file of lemmas",
    Role.FORMS: "a file of forms",
    Role.FRAMES: "a frame lexicon",
    Role.TYPES: "a type hierarchy",
}


def add_grammar(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("grammar").add_argument
    add("-g", "--grammar", metavar="X", help="a bundled name, manifest, .gram file or folder")
    for role, content in _CONTENTS.items():
        add(role.flag, action="append", default=[], metavar="FILE", help=content)
    add("--axiom", metavar="CAT", help="the start category")
    add("--bare-leaves", choices=BARE_LEAVES, help="what a leaf with no mark is (default: empty)")
    add(
        "--empty-antecedents",
        action="store_true",
        default=None,
        help="let a Lambek proof have sequents with no antecedent",
    )
    add_reading(parser)


def add_reading(parser: ArgumentParser) -> None:
    """The options of every command that reads a grammar's files."""
    add = parser.add_argument_group("reading").add_argument
    add("--encoding", metavar="NAME", help="the encoding of files that are not Unicode")
    add("--no-cache", action="store_true", help="neither read nor write the compiled cache")
    add("-q", "--quiet", action="store_true", help="do not print warnings about the grammar")


def grammar_request(arguments: Namespace) -> GrammarRequest:
    return GrammarRequest(
        arguments.grammar or None,
        {role: tuple(getattr(arguments, role.flag.removeprefix("--"))) for role in Role},
        arguments.axiom,
        arguments.bare_leaves,
        arguments.empty_antecedents,
        arguments.encoding,
        not arguments.no_cache,
    )


def grammar_loader(arguments: Namespace, absolute: bool = False) -> partial[Grammar]:
    """With `absolute`, it works from any folder, as a cluster's workers need."""
    request = _with_trees(grammar_request(arguments))
    return partial(load_request, request.absolute() if absolute else request)


def open_project(arguments: Namespace) -> Project:
    project = load_project(_with_trees(grammar_request(arguments)), _announce)
    formalism = formalism_of(project.grammar)
    if getattr(arguments, "filter", None) is not None:
        formalism.chain(arguments.filter)
    if arguments.empty_antecedents:
        formalism.require("empty_antecedents", "--empty-antecedents")
    return project


def open_grammar(arguments: Namespace, warn: bool = True) -> Grammar:
    grammar = open_project(arguments).grammar
    if warn:
        show_standing(grammar, arguments)
    return grammar


def _with_trees(request: GrammarRequest) -> GrammarRequest:
    if not request.main and not request.files[Role.TREES]:
        raise LtagError("name a grammar with -g (try -g english), or its files with --trees")
    return request


def _announce(path: Path) -> None:
    if sys.stderr.isatty() and (path.suffix == ".gram" or path.stat().st_size > 2**20):
        complain("note", f"compiling {short_path(str(path))}; later runs use the cache")
