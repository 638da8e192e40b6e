"""ltag info"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from toolchain.cli import options
from toolchain.cli.options.grammar import open_project
from toolchain.cli.terminal import json_line, printable
from toolchain.errors import LtagError, counted, short_path
from toolchain.features.graph import NO_FEATURES
from toolchain.features.printing import show_frozen
from toolchain.grammar.grammar import Grammar
from toolchain.parsing.tag.kernel import COMPILED

_LISTED_ALIKE = 3
_KERNEL = "compiled" if COMPILED else "plain Python"
_PICTURES = "svg", "tikz", "latex", "dot"


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    parser.add_argument("--format", choices=("text", "json", *_PICTURES), default="text")
    parser.add_argument("--hierarchy", action="store_true", help="draw the types of the frames")


def run(arguments: Namespace) -> int:
    if arguments.format in (("json",) if arguments.hierarchy else _PICTURES):
        raise LtagError(
            f"--hierarchy is drawn as text or as {', '.join(_PICTURES)}; the rest is text or json"
        )
    project = open_project(arguments)
    if arguments.hierarchy:
        print(_hierarchy(project.grammar, arguments.format), end="")
        return 0
    grammar = project.grammar.whole()
    counts = grammar.counts()
    classes = sum(len(grammar.classes(name)) for name in grammar.class_names())
    types = len(grammar.hierarchy.types)
    if arguments.format == "json":
        about = {"name": grammar.name, "axiom": grammar.axiom, "start": show_frozen(grammar.start)}
        record = {
            **about,
            **counts,
            "classes": classes,
            "types": types,
            "files": grammar.files,
            "roles": project.roles,
            "unused": project.unused,
            "kernel": _KERNEL,
            "warnings": [warning.to_json() for warning in grammar.warnings],
        }
        print(json_line(record), end="")
        return 0
    start = "" if grammar.start == NO_FEATURES else f" {show_frozen(grammar.start)}"
    malformed = f" ({counts['malformed']:,} malformed)" if counts["malformed"] else ""
    families = counted(counts["families"], "family", "families")
    meanings = f"{counted(classes, 'semantic class', 'semantic classes')}, {counted(types, 'type')}"
    rows = {
        "axiom": [f"{grammar.axiom}{start}"],
        "trees": [f"{counts['trees']:,}{malformed} in {families}"],
        "frames": [meanings] if classes or types else [],
        "lemmas": [counted(counts["entries"], "entry", "entries")],
        "forms": [f"{counts['forms']:,} with {counted(counts['readings'], 'reading')}"],
        "files": [_file(file, project.roles.get(file, ())) for file in grammar.files],
        "unused": list(_unused(project.unused)),
        "kernel": [_KERNEL],
    }
    lines = [
        f"  {'' if number else title:8}{line}"
        for title, row in rows.items()
        for number, line in enumerate(row)
    ]
    warnings = (f"warning: {warning}" for warning in grammar.warnings)
    print(printable("\n".join((grammar.name, *lines, *warnings))))
    return 0


def _hierarchy(grammar: Grammar, to: str) -> str:
    from toolchain.drawing.frames import hierarchy_graph
    from toolchain.drawing.render import render

    if not grammar.hierarchy:
        raise LtagError("the grammar has no type hierarchy; name one with --types")
    return render(hierarchy_graph(grammar.types), to)


def _file(name: str, roles: Sequence[str]) -> str:
    return short_path(name) + (f"  ({', '.join(roles)})" if roles else "")


def _unused(reasons: Mapping[str, str]) -> Iterator[str]:
    """Many files of one folder with one reason take one line."""
    groups: dict[tuple[Path, str], list[str]] = {}
    for file, reason in reasons.items():
        groups.setdefault((Path(file).parent, reason), []).append(short_path(file))
    for (_, reason), files in groups.items():
        if len(files) > _LISTED_ALIKE:
            yield f"{files[0]} and {len(files) - 1:,} more: {reason}"
        else:
            yield from (f"{file}: {reason}" for file in files)
