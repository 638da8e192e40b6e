"""The Words tab."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from textual.binding import Binding, BindingType
from textual.message import Message

from toolchain.reasons import Reason
from toolchain.tui.jobs import Job
from toolchain.tui.session import Session
from toolchain.tui.tabs.base import SplitView
from toolchain.tui.tabs.words.rows import TreeRow, WordRows
from toolchain.tui.widgets.outline import Row
from toolchain.workbench.selection import Selection
from toolchain.workbench.stepping.fates import TreeName


class WordsView(SplitView):
    TITLE = "Words"
    ABOUT = (
        "Each word, then its lemmas, their families and their trees, with how many are kept. If "
        "the sentence fails, the reasons come first.",
        "✓ used in a parse  ○ kept by the filters  ✗ rejected",
    )
    DRAWS_TREES = True
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("p", "restrict(True)", "Pin", tooltip="Pin the tree: its word may have no other"),
        Binding("b", "restrict(False)", "Ban", tooltip="Ban the tree at its word"),
        Binding("d", "death", "Dies", tooltip="Go to the step at which the tree dies"),
        Binding("u", "release", "Drop all pins and bans", show=False),
        Binding("o", "kept_only", "Only kept", tooltip="Hide or show the rejected trees"),
    ]

    @dataclass
    class Followed(Message):
        tree: TreeName

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._kept_only = False
        self._losses: tuple[Selection | None, list[Reason]] = None, []

    def subject(self) -> object:
        return self.session.analysis, self._kept_only

    def present(self) -> None:
        analysis, kept_only = self.session.analysis, self._kept_only
        self.outline.border_title = "Kept trees" if kept_only else "Word›lemma›family›tree"
        if analysis is None:
            self.session.jobs.cancel("words")
            self.outline.show([], keep_place=False)
            return

        def work(_: Job) -> list[Row]:
            selection, losses = self._losses
            if selection is not analysis.selection:
                losses = analysis.selection.reasons()
                self._losses = analysis.selection, losses
            return WordRows(analysis, losses, kept_only).rows()

        def done(rows: list[Row]) -> None:
            untouched = self.outline.rows[:1] in ([], [self.outline.current])
            self.outline.show(rows)
            if untouched:
                self.outline.go_to(0)

        self.session.jobs.start("words", work, done, "Tracing the words")

    def action_kept_only(self) -> None:
        self._kept_only = not self._kept_only
        self.sync()

    def action_restrict(self, pin: bool) -> None:
        if not (row := self._tree_row()):
            return
        if pin and row.tree.position is None:
            self.notify("A tree with no word can be banned, but not pinned.")
        else:
            self.session.toggle((row.tree.position, row.tree.name), pin)

    def action_death(self) -> None:
        if not (row := self._tree_row()):
            return
        if row.kept:
            self.notify("The filters keep this tree, so it dies at no step.")
        elif not row.anchored:
            self.notify("This tree did not anchor, so no filter saw it. Its page says why.")
        elif row.tree.position is None:
            self.notify("A tree with no word has no edge in the automaton. Its page says why.")
        else:
            self.post_message(self.Followed(row.tree))

    def action_release(self) -> None:
        self.session.release()

    def _tree_row(self) -> TreeRow | None:
        if self.outline.current and isinstance(value := self.outline.current.value, TreeRow):
            return value
        self.notify("Move to a tree first.")
        return None
