"""ltag lexicon compare"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from toolchain.cli.options.grammar import add_reading
from toolchain.cli.options.warnings import show_standing
from toolchain.cli.terminal import json_line, printable
from toolchain.errors import LtagError
from toolchain.formats.loader import load_lexicon
from toolchain.workbench.lexicon.compare import Difference, Overlap, compare_lexicons

_SHOWN_WORDS = 15


def configure(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    summary = "list what each of two lexicons has that the other lacks"
    compare = actions.add_parser("compare", help=summary, description=summary)
    add_reading(compare)
    add = compare.add_argument
    add("first", metavar="A", help="a lexicon file, or anything that -g takes")
    add("second", metavar="B", help="another")
    add("--category", metavar="CAT,...", help="only this category, by its names in A and B")
    add("--features", action="store_true", help="compare the features of forms too")
    add("--all", action="store_true", help="list every word")
    add("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    names = arguments.first, arguments.second
    first, second = (
        load_lexicon(name, arguments.encoding, not arguments.no_cache) for name in names
    )
    for name, lexicon in zip(names, (first, second), strict=True):
        if not any(each.summary.entries or each.summary.readings for each in lexicon.modules):
            raise LtagError(f"{name} has no lemmas and no forms")
        show_standing(lexicon, arguments)
    categories = (arguments.category or "").replace(",", " ").split()
    overlaps = compare_lexicons(first, second, categories, arguments.features)
    if not overlaps:
        raise LtagError(f"neither lexicon has a word of the category {arguments.category}")
    if arguments.format == "json":
        kinds = [overlap.to_json() for overlap in overlaps]
        print(json_line({"first": names[0], "second": names[1], "kinds": kinds}), end="")
    else:
        lines = [f"A: {names[0]}", f"B: {names[1]}", "", *_table(overlaps)]
        lines += (line for overlap in overlaps for line in _lists(overlap, arguments.all))
        print(printable("\n".join(lines)))
    return 0


def _table(overlaps: list[Overlap]) -> Iterator[str]:
    yield " " * 16 + "".join(f"{head:>10}" for head in ("only A", "only B", "both", "differing"))
    for kind, shared, only_first, only_second, differing in overlaps:
        figures = len(only_first), len(only_second), shared, len(differing)
        yield f"{kind:16}" + "".join(f"{figure:10,}" for figure in figures)


def _lists(overlap: Overlap, everything: bool) -> Iterator[str]:
    for title, words in (
        ("only in A", overlap.only_first),
        ("only in B", overlap.only_second),
        ("that differ", overlap.differing),
    ):
        shown = words if everything else words[:_SHOWN_WORDS]
        if shown:
            yield f"\n{overlap.kind.capitalize()} {title}"
            yield from map(_line, shown)
        if hidden := len(words) - len(shown):
            yield f"  and {hidden:,} more; --all lists them"


def _line(difference: Difference) -> str:
    sides = zip("AB", (difference.first, difference.second), strict=True)
    said = "  ".join(f"{side}: {'; '.join(items)}" for side, items in sides if items)
    return f"  {difference.word:20} {said}"
