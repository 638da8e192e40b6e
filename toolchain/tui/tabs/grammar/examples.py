"""The generator behind the Grammar tab, and the example that heads a tree's page."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from threading import Lock

from textual.content import Content

from toolchain.budget import Budget, CancelledError
from toolchain.errors import LtagError
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import Schema
from toolchain.tui.jobs import Job
from toolchain.tui.paint import Tone
from toolchain.tui.tabs import pages
from toolchain.tui.tabs.grammar.rows import Topic
from toolchain.workbench.generation.examples import LONGEST_EXAMPLE, Example, shorter_examples
from toolchain.workbench.generation.generator import Generator
from toolchain.workbench.generation.queries import NO_HOLD, Hold

_SECONDS = 30
LOOKING = pages.fact("Example", ("…", Tone.MUTED))


class Examples:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._lock = Lock()
        self._generator: Generator | None = None
        self._known: dict[tuple[Schema, ...], Example] = {}

    def source(self, topic: Topic | None, job: Job) -> tuple[Generator, Hold]:
        if topic and not topic.schemas:
            return Generator(self._grammar, job.budget(), {topic.name}), Hold(words={topic.name})
        generator = self._shared()
        if not (topic and topic.schemas):
            return generator, NO_HOLD
        return generator, Hold(topic.schemas())

    def lines(self, schemas: Sequence[Schema], job: Job) -> Iterator[Content]:
        """Each takes the place of the one before."""
        key, best = tuple(schemas), Example(None, False)
        try:
            if key not in self._known:
                for best in shorter_examples(self._shared(), schemas, job.budget(_SECONDS)):
                    yield _line(best)
        except CancelledError:
            raise
        except LtagError:
            pass  # the best so far says that it is not certain
        yield _line(self._known.setdefault(key, best))

    def _shared(self) -> Generator:
        """The next row will want it too, so it is never cancelled."""
        with self._lock:
            self._generator = self._generator or Generator(self._grammar, Budget())
            return self._generator


def _line(example: Example) -> Content:
    if example.sentence:
        remark = "  the shortest" if example.certain else "  the shortest found"
        return pages.fact("Example", (example.sentence, Tone.GOOD), (remark, Tone.MUTED))
    none = "there is none" if example.certain else "none was found"
    return pages.fact("Example", (f"{none} of up to {LONGEST_EXAMPLE} words", Tone.WARNING))
