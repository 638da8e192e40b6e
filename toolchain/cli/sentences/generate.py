"""ltag generate"""

from __future__ import annotations

from argparse import ArgumentParser, Namespace
from itertools import islice

from toolchain.cli import options
from toolchain.cli.options.lengths import lengths
from toolchain.cli.terminal import complain, json_line, printable
from toolchain.errors import LimitError, LtagError, counted
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.generation.queries import (
    ALL_LENGTHS,
    MAX_LENGTH,
    SAMPLED_LENGTHS,
    Pattern,
    Query,
    hold_to,
)

_SHOWN = 20
_SECONDS = 300


def configure(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("pattern", nargs="?", metavar="PATTERN", help="as in 'the _N _ an apple': _ is any word")
    options.add_grammar(parser)
    add("--length", type=lengths, metavar="N", help=f"words: 7, or 3-7; at most {MAX_LENGTH}")
    add("-n", type=options.positive, metavar="N", help=f"how many sentences (default: {_SHOWN})")
    order = parser.add_mutually_exclusive_group().add_argument
    order("--seed", type=int, metavar="N", help="of the sample (default: 0)")
    order("--all", action="store_true", help="list every sentence, the shortest first")
    add("--format", choices=("text", "jsonl"), default="text")
    hold = parser.add_argument_group("what one tree of each sentence must be").add_argument
    hold("--word", help="it has this form or lemma")
    hold("--tree", metavar="NAME")
    hold("--family", metavar="NAME")
    hold("--class", dest="metaclass", metavar="NAME", help="a metagrammar class that built it")
    options.add_budget(parser, _SECONDS, "limits for the whole run")


def run(arguments: Namespace) -> int:
    pattern = None if arguments.pattern is None else Pattern.read(arguments.pattern)
    if pattern and arguments.length and pattern.length not in arguments.length:
        raise LtagError(f"the pattern has {counted(pattern.length, 'word')}; leave out --length")
    listing = arguments.all or not (pattern or arguments.length or arguments.seed is not None)
    wanted = arguments.n or (None if arguments.all else _SHOWN)
    grammar, budget = options.open_grammar(arguments).whole(), options.budget(arguments)
    hold = hold_to(grammar, arguments.word, arguments.tree, arguments.family, arguments.metaclass)
    query = Query(arguments.length or (ALL_LENGTHS if listing else SAMPLED_LENGTHS), pattern, hold)
    done = 0
    try:
        generator = Generator(grammar, budget, hold.words or ())
        if listing:
            found = generator.listed(query, budget)
        else:
            found = generator.sampled(query, budget, arguments.seed or 0, wanted or _SHOWN)
        for each in islice(found, wanted):
            jsonl = arguments.format == "jsonl"
            print(json_line(each.to_json()) if jsonl else f"{printable(each.sentence)}\n", end="")
            done += 1
    except LimitError as error:
        complain(
            "error", f"stopped after {counted(done, 'sentence')}, and there may be more: {error}"
        )
        return 1
    if not done:
        complain("note", f"the grammar has no sentence {_described(query)}")
    elif wanted and done < wanted:
        complain("note", f"the grammar has no other sentence {_described(query)}")
    elif generator.partial and not arguments.quiet:
        complain("note", "the lexicon is large, so these come from random parts of it")
    return int(not done)


def _described(query: Query) -> str:
    first, last = query.lengths[0], query.lengths[-1]
    span = counted(last, "word") if first == last else f"{first} to {last} words"
    held = " with such a tree" if query.hold else ""
    return f"that fills the pattern{held}" if query.pattern else f"of {span}{held}"
