"""ltag lookup"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from toolchain.cli import options
from toolchain.cli.options.grammar import grammar_request
from toolchain.cli.options.warnings import show_standing
from toolchain.cli.terminal import json_line, printable
from toolchain.errors import counted, suggesting
from toolchain.features.graph import NO_FEATURES
from toolchain.features.printing import show_frozen
from toolchain.formats.loader import load_project
from toolchain.grammar.lexicon import Reading
from toolchain.workbench.lexicon.lookup import EntryUse, Lookup, lookup

_SHOWN_TREES = 6


def configure(parser: ArgumentParser) -> None:
    options.add_grammar(parser)
    add = parser.add_argument
    add("words", nargs="+", metavar="WORD", help="a form or a lemma")
    add("--all", action="store_true", help="list every tree, and why the word cannot anchor some")
    add("--format", choices=("text", "jsonl"), default="text")


def run(arguments: Namespace) -> int:
    grammar = load_project(grammar_request(arguments), needs_trees=False).grammar
    show_standing(grammar, arguments)
    results = [lookup(grammar, options.typed_sentence(word)) for word in arguments.words]
    if arguments.format == "jsonl":
        print("".join(json_line(result.to_json()) for result in results), end="")
    else:
        print(printable("\n\n".join("\n".join(_report(each, arguments.all)) for each in results)))
    return int(not all(result.found for result in results))


def _report(result: Lookup, everything: bool) -> Iterator[str]:
    if not result.found:
        yield f"{result.word!r} is not in the lexicon{suggesting(result.suggestions)}"
    for reading, guessed, entries in result.readings:
        yield f"{'guess' if guessed else 'form'} {_reading(reading)}  ({reading.source})"
        for use in entries:
            yield from (f"  {line}" for line in _entry(use, everything))
        if not entries:
            yield f"  lemma {reading.lemma} has no entry as {reading.category}"
    for use in result.as_lemma:
        yield from _entry(use, everything)
    for form in result.fixed:
        yield f"word {form}: a co-anchor or a fixed word in other words' trees"
    for line in result.hidden:
        if isinstance(line, Reading):
            what = f"form {_reading(line)}"
        else:
            what = f"lemma {line.lemma} {line.category}: {' '.join(line.families + line.trees)}"
        yield f"hidden by a higher layer: {what}  ({line.source})"


def _reading(reading: Reading) -> str:
    features = "" if reading.features == NO_FEATURES else f" {show_frozen(reading.features)}"
    return f"{reading.form}: {reading.lemma} {reading.category}{features}"


def _entry(use: EntryUse, everything: bool) -> Iterator[str]:
    entry = use.entry
    noun = "default for" if use.default else "lemma"
    anchors = " ".join(entry.families + entry.trees)
    yield f"{noun} {entry.lemma} {entry.category}: {anchors}  ({entry.source})"
    if use.conditions:
        yield f"  with {'; '.join(use.conditions)}"
    if use.missing:
        yield f"  the grammar lacks {', '.join(use.missing)}"
    if not use.trees:
        return
    names = [tree.schema.name for tree in use.trees if not tree.refusal]
    total = f"  anchors {len(names):,} of {counted(len(use.trees), 'tree')}"
    if everything:
        yield total
        for schema, refusal in use.trees:
            verdict = f"- {schema.name}: {refusal}" if refusal else f"+ {schema.name}"
            yield f"    {verdict}  ({schema.source})"
    elif names:
        yield f"{total}: {' '.join(names[:_SHOWN_TREES])}{' …' * (len(names) > _SHOWN_TREES)}"
    else:
        yield f"{total}; {use.trees[0].schema.name}: {use.trees[0].refusal}"
