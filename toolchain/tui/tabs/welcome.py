"""What shows while there is no sentence: examples, and the sentences of earlier runs."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from textual.app import ComposeResult
from textual.containers import Vertical
from textual.message import Message
from textual.widgets import Static

from toolchain.anchoring.tokeniser import tokenise
from toolchain.filtering.pinning import TreeAt
from toolchain.filtering.registry import NO_FILTER
from toolchain.grammar.grammar import Grammar
from toolchain.tui.memory import Memory
from toolchain.tui.paint import Tone, line
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import InView, View
from toolchain.tui.widgets.outline import Outline, Row
from toolchain.workbench.selection import select

_RECENT = 5


class Example(NamedTuple):
    """With a `stepped` filter, it opens in the stepper. Its `pinned` trees, where the grammar has
    them all, cut the automaton down to the figure of Gardent et al. (2014)."""

    sentence: str
    point: str
    stepped: str = ""
    pinned: frozenset[TreeAt] = frozenset()


_FIGURE_3 = frozenset({(1, "intransitive"), (1, "transitive"), (3, "noun")})
_FIGURE_4 = frozenset({(0, "transitive"), (0, "imperative-to"), (1, "pronoun"), (3, "name")})
# A grammar is offered those whose words it has.
EXAMPLES = (
    Example("John sleeps deeply", "substitution and adjunction"),
    Example("John eats an apple", "step through polarities", "polarity", _FIGURE_3),
    Example("Say it to John", "step through left contexts", "left-context", _FIGURE_4),
    Example("John saw the man with the telescope", "an ambiguity"),
    Example("the apples sleeps", "why a sentence fails"),
    Example("John loves Mary", "a transitive verb"),
    Example("Jean aime Marie", "step through polarities", "polarity"),
    Example("Jean qui dort aime Marie", "step through left contexts", "left-context"),
    Example("Marie est appelée par Jean", "a passive"),
    Example("Marie dorment", "why a sentence fails"),
)


class WelcomeView(View):
    TITLE = "Welcome"
    ABOUT = ("Type a sentence and press Enter, or choose an example.",)

    @dataclass
    class Chosen(Message):
        example: Example

    def __init__(self, session: Session, memory: Memory) -> None:
        super().__init__(session)
        self._memory = memory
        self._outline = Outline(session.jobs, "Try one")

    def compose(self) -> ComposeResult:
        with Vertical():
            yield Static(line(("The LTAG workbench", Tone.HEADING)))
            yield Static(
                line(
                    "Type a sentence to see which trees its words select, how the filters narrow "
                    "them down, and why it parses or fails."
                )
            )
            yield self._outline
            yield Static(
                line(("Tab", Tone.PRIMARY), (" goes to this list · ", Tone.MUTED))
                + line(("F1", Tone.PRIMARY), (" is help", Tone.MUTED))
            )

    def subject(self) -> object:
        return self.session.grammar

    def present(self) -> None:
        if grammar := self.session.grammar:
            history = self._memory.history(grammar)[:_RECENT]
            self.session.jobs.start("welcome", lambda _: _rows(grammar, history), self._show)

    def in_view(self) -> list[InView]:
        return []

    def on_outline_chosen(self, event: Outline.Chosen) -> None:
        if isinstance(event.row.value, Example):
            self.post_message(self.Chosen(event.row.value))

    def _show(self, rows: list[Row]) -> None:
        self._outline.styles.height = len(rows) + 2
        self._outline.show(rows)


def _rows(grammar: Grammar, history: list[str]) -> list[Row]:
    known = [each for each in EXAMPLES if not tokenise(grammar, each.sentence).unknown]
    known = [
        each if _has_pins(grammar, each) else each._replace(pinned=frozenset()) for each in known
    ]
    offered = {each.sentence for each in known}
    recent = [Example(sentence, "recent") for sentence in history if sentence not in offered]
    words = (Example(form, "a word of this grammar") for form in grammar.forms())
    return [
        Row(each.sentence, line(each.sentence), line((each.point, Tone.MUTED)), value=each)
        for each in [*known, *recent] or islice(words, _RECENT)
    ]


def _has_pins(grammar: Grammar, example: Example) -> bool:
    trees = select(grammar, example.sentence, NO_FILTER).trees if example.pinned else ()
    return example.pinned <= {(tree.position, tree.schema.name) for tree in trees}
