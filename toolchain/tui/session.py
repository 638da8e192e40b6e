"""What the workbench is working on: the grammar, the sentence, and the user's choices."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from toolchain.budget import DEFAULT_MEGABYTES
from toolchain.errors import LtagError
from toolchain.filtering.base import DEFAULT_MAX_STATES
from toolchain.filtering.pinning import TreeAt
from toolchain.filtering.registry import NO_FILTER
from toolchain.grammar.grammar import Grammar
from toolchain.grammar.trees import TAG
from toolchain.tui.analysis import Analysis, Request, analyse
from toolchain.tui.jobs import Job, Jobs
from toolchain.tui.watching import Stamps, around, stamp
from toolchain.workbench.formalisms import formalism_named
from toolchain.workbench.formalisms.base import Formalism
from toolchain.workbench.rewriting.rules import RulesRequest
from toolchain.workbench.selection import select


@dataclass(frozen=True)
class Options:
    """`load` takes the keyword `on_compile`, as `toolchain.load` does."""

    load: Callable[..., Grammar]
    sentence: str = ""
    filters: tuple[str, ...] = ("auto",)
    suite: str = ""
    max_states: int = DEFAULT_MAX_STATES
    timeout: float | None = None
    megabytes: int = DEFAULT_MEGABYTES
    rules: RulesRequest | None = None


class Session:
    """Every change ends in a call of `changed`. `grammar` is the last one that loaded."""

    def __init__(self, options: Options, jobs: Jobs, changed: Callable[[], None]) -> None:
        self.options = options
        self.jobs = jobs
        self.changed = changed
        self.grammar: Grammar | None = None
        self._load_error: LtagError | None = None
        self._run_error: LtagError | None = None
        self.sentence = options.sentence
        self.axiom = ""  # another start category than the grammar's, for one sentence
        self.filters = options.filters
        self.pinned: frozenset[TreeAt] = frozenset()
        self.banned: frozenset[TreeAt] = frozenset()
        self.features = False
        self.analysis: Analysis | None = None
        self.cancelled = False
        self.reloads = 0
        self._stamps: Stamps = {}

    @property
    def broken(self) -> LtagError | None:
        return self._load_error or self._run_error

    @property
    def formalism(self) -> Formalism[Any]:
        """TAG's, until a grammar has loaded."""
        return formalism_named(self.grammar.formalism if self.grammar else TAG)

    def load(self) -> None:
        label = "Reloading" if self.grammar else "Loading the grammar"
        work = partial(self._load, [*self._stamps], self.sentence)
        self.jobs.start("load", work, self._loaded, label, self._load_failed)

    def poll(self) -> None:
        """Reload if a file has changed."""

        def compare(now: Stamps) -> None:
            if stamps is self._stamps and now != stamps:
                self._stamps = now
                self.load()

        if (stamps := self._stamps) and not self.jobs.is_running("watch"):
            self.jobs.start("watch", lambda _: stamp(stamps), compare)

    def open(self, sentence: str, axiom: str, pinned: frozenset[TreeAt]) -> None:
        """The same sentence again keeps its pins and bans."""
        if (sentence, axiom) != (self.sentence, self.axiom):
            self.pinned, self.banned = pinned, frozenset()
            self.analysis = None
        self.sentence, self.axiom = sentence, axiom
        self.run()

    def choose_filters(self, names: Iterable[str]) -> None:
        self.filters = tuple(names)
        self.run()

    def toggle(self, tree: TreeAt, pin: bool) -> None:
        """Pin or ban a tree, or undo that. No tree is both."""
        if pin:
            self.pinned, self.banned = self.pinned ^ {tree}, self.banned - {tree}
        else:
            self.pinned, self.banned = self.pinned - {tree}, self.banned ^ {tree}
        self.run()

    def release(self) -> None:
        self.pinned = self.banned = frozenset()
        self.run()

    def cancel(self) -> list[str]:
        """Stop the work that shows as progress, and return the names of its jobs."""
        names = self.jobs.cancel_shown()
        self.cancelled = self.cancelled or bool({"load", "analyse"}.intersection(names))
        self.changed()
        return names

    def run(self) -> None:
        self.cancelled, self._run_error = False, None
        self.jobs.cancel("analyse")
        if grammar := self.grammar:
            if self.sentence:
                self.jobs.start(
                    "analyse", self._work(grammar), self._show, "Selecting", self._run_failed
                )
        elif not self.jobs.is_running("load"):
            self.load()
        self.changed()

    def _work(self, grammar: Grammar) -> Callable[[Job], Analysis]:
        choices = self.sentence, self.filters, self.options.max_states, self.pinned, self.banned
        axiom = self.axiom

        def work(job: Job) -> Analysis:
            start = grammar.with_axiom(axiom) if axiom else grammar
            return analyse(Request(start, *choices), self.options.timeout, self._show, job)

        return work

    def _show(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.changed()

    def _load(self, watched: list[str], sentence: str, job: Job) -> tuple[Grammar, Stamps]:
        def announce(path: Path) -> None:
            job.check()
            job.label = f"Compiling {path.name}"

        # Stamped first, so that a save during the load still counts as a change.
        before = stamp(watched)
        grammar = self.options.load(on_compile=announce)
        # A metagrammar compiles its families on demand, so their faults only show here.
        select(grammar, sentence, NO_FILTER, budget=job.budget())
        stamps = stamp(grammar.files)
        return grammar, {file: before.get(file, now) for file, now in stamps.items()}

    def _loaded(self, loaded: tuple[Grammar, Stamps]) -> None:
        self.reloads += self.grammar is not None
        self.grammar, self._stamps = loaded
        self._load_error = None
        self.run()

    def _load_failed(self, error: LtagError) -> None:
        self._load_error = error
        self._watch(error)

    def _run_failed(self, error: LtagError) -> None:
        self._run_error = error
        self._watch(error)

    def _watch(self, error: LtagError) -> None:
        if error.source:
            self._stamps = stamp(around(error.source.file)) | self._stamps
        self.changed()
