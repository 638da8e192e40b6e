"""Sentences that only one of two grammars accepts.

Whether there are any is undecidable, so this samples: from each grammar, short sentences around the
trees and the words that the other lacks or has otherwise, and then some of any kind. The other
grammar parses them.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from toolchain.budget import Budget, CancelledError
from toolchain.errors import LimitError
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.semantics.descriptions import Frame
from toolchain.workbench.generation.generator import Generated, Generator
from toolchain.workbench.generation.queries import NO_HOLD, Hold, Query, all_schemas
from toolchain.workbench.generation.vocabulary import Vocabulary
from toolchain.workbench.parse import parse

DIFF_LENGTHS = range(1, 10)
DEFAULT_TRIES = 100
_UNHELD = 0.4  # how many sentences of any kind are tried, for each one around a change


@dataclass
class Side:
    """What one grammar has that the other lacks. `sentences` has the shortest first."""

    trees: list[Schema]
    words: list[str]
    sentences: list[Generated] = field(default_factory=list)
    tried: int = 0
    exhaustive: bool = False  # every sentence of those lengths was tried
    limit: str = ""


def only_in(
    own: Generator,
    other: Generator,
    budget: Budget,
    lengths: range = DIFF_LENGTHS,
    tries: int = DEFAULT_TRIES,
    seed: int = 0,
) -> Side:
    theirs = set(map(_content, all_schemas(other.grammar)))
    trees = [each for each in all_schemas(own.grammar) if _content(each) not in theirs]
    side = Side(trees, _changed_words(own.vocabulary, other.vocabulary))
    own.vocabulary.split(words := frozenset(side.words))
    holds = [Hold(frozenset(trees))] * bool(trees) + [Hold(words=words)] * bool(words)
    plan = [(hold, tries) for hold in holds] + [
        (NO_HOLD, round(tries * _UNHELD) if holds else tries)
    ]
    seen: set[str] = set()
    try:
        for hold, wanted in plan:
            found = own.sampled(Query(lengths, hold=hold), budget, seed, wanted, short=True)
            drawn = 0
            for each in islice(found, wanted):
                drawn += 1
                if each.sentence not in seen and _refuses(other.grammar, each.sentence, budget):
                    side.sentences.append(each)
                seen.add(each.sentence)
            side.exhaustive = not hold and drawn < wanted
    except CancelledError:
        raise
    except LimitError as error:
        side.limit = str(error)
    side.tried = len(seen)
    side.sentences.sort(key=lambda each: len(each.sentence.split()))
    return side


def _refuses(grammar: Grammar, sentence: str, budget: Budget) -> bool:
    result = parse(grammar, sentence, budget=budget)
    if result.limit:
        raise LimitError(result.limit)
    return not result.count


def _content(schema: Schema) -> object:
    """Without its name, since a metagrammar numbers its trees anew after an edit."""
    cells = tuple(tuple(sorted(c.items())) if isinstance(c, dict) else c for c in schema.cells)
    parts = schema.nodes, cells, schema.interface, schema.structure, _unplaced(schema.frame)
    return schema.family, *parts


def _unplaced(frame: Frame) -> Frame:
    return frame._replace(nodes=tuple(node._replace(source=None) for node in frame.nodes))


def _changed_words(own: Vocabulary, other: Vocabulary) -> list[str]:
    """The forms with a use that the other grammar does not give them."""
    theirs = dict(_uses(other))
    return [form for form, uses in _uses(own) if not uses <= theirs.get(form, frozenset())]


def _uses(vocabulary: Vocabulary) -> Iterator[tuple[str, frozenset[object]]]:
    for each in vocabulary.classes:
        uses = frozenset((reading.features, entry.content) for reading, entry in each.uses)
        yield from ((form, uses) for form in each.forms)
