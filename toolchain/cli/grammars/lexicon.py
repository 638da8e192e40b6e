"""ltag lexicon compare"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from toolchain.cli.terminal import complain, json_line, printable
from toolchain.errors import LtagError
from toolchain.formats.loader import load_lexicon
from toolchain.grammar.grammar import Grammar
from toolchain.reasons import Cause
from toolchain.workbench.lexicon.compare import Difference, Overlap, compare_lexicons

_SHOWN_WORDS = 15


def configure(parser: ArgumentParser) -> None:
    actions = parser.add_subparsers(metavar="ACTION", required=True)
    summary = "list what each of two lexicons has that the other lacks"
    add = actions.add_parser("compare", help=summary, description=summary).add_argument
    add("first", metavar="A", help="a lexicon file, or anything that -g takes")
    add("second", metavar="B", help="another")
    add("--category", metavar="CAT,...", help="only this category, by its names in A and B")
    add("--features", action="store_true", help="compare the features of forms too")
    add("--all", action="store_true", help="list every word")
    add("--encoding", metavar="NAME", help="the encoding of files that are not Unicode")
    add("--format", choices=("text", "json"), default="text")


def run(arguments: Namespace) -> int:
    names = arguments.first, arguments.second
    first, second = (load_lexicon(name, encoding=arguments.encoding) for name in names)
    for name, lexicon in zip(names, (first, second), strict=True):
        if not any(each.summary.entries or each.summary.readings for each in lexicon.modules):
            raise LtagError(f"{name} has no lemmas and no forms")
        warn_of_guessed_encodings(lexicon)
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


def warn_of_guessed_encodings(lexicon: Grammar) -> None:
    """The only warnings that bear on every word. With no trees, all families would be missing."""
    for warning in (each for module in lexicon.modules for each in module.warnings):
        if warning.cause is Cause.GUESSED_ENCODING:
            complain("warning", warning)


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
