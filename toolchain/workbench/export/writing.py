"""Writes what some sentences select, or a whole grammar, in another program's format."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from toolchain.anchoring.instances import class_choices
from toolchain.errors import LtagError
from toolchain.formats.files.output import Output, pieces
from toolchain.formats.loader import PathLike
from toolchain.grammar.grammar import Grammar
from toolchain.workbench.export.needs import Needs, needs_of
from toolchain.workbench.export.subgrammar import subgrammar
from toolchain.workbench.export.targets import GRAMMAR_TARGETS, Target, selected, target_named
from toolchain.workbench.export.whole import whole
from toolchain.workbench.formalisms import formalism_of
from toolchain.workbench.outputs.folders import ExportFolder
from toolchain.workbench.selection import Selection


class Exported(NamedTuple):
    """The files written, and a sentence for each thing that their format cannot carry."""

    files: tuple[Path, ...] = ()
    losses: tuple[str, ...] = ()


def export(
    selections: Selection | Iterable[Selection],
    folder: PathLike,
    to: str = "xmg",
    *,
    force: bool = False,
) -> Exported:
    """Write what any of the selections has. Nothing is written if no tree is selected.

    An earlier export in the folder goes. Any other file is replaced only by `force`.
    """
    target = target_named(to)
    grammar, needs, outputs = None, Needs(), list[Output]()
    for selection in [selections] if isinstance(selections, Selection) else selections:
        if grammar and not target.takes_corpus:
            raise LtagError(f"{to} holds one sentence's automaton; export each to its own folder")
        if grammar not in (None, selection.problem.grammar):
            raise LtagError("the selections of one export must come from one grammar")
        check_target(grammar := selection.problem.grammar, target)
        if target.sentence:
            outputs.append(sentence_output(selection, target))
        else:
            needs.merge(needs_of(selection, target.explicit))
    if grammar is None:
        return Exported()
    output = _joined(outputs) if target.sentence else grammar_output(grammar, needs, target)
    return save(output, ExportFolder(Path(folder), grammar.files, force))


def convert(
    grammar: Grammar, folder: PathLike, to: str = "xmg", *, force: bool = False
) -> Exported:
    """Write all the trees, entries and forms of a grammar."""
    target = target_named(to)
    if not target.grammar:
        raise LtagError(f"{to} holds no grammar; convert to {', '.join(GRAMMAR_TARGETS)}")
    check_target(grammar, target)
    needs, left_out = whole(grammar, target.explicit)
    files, losses = grammar_output(grammar, needs, target)
    place = ExportFolder(Path(folder), grammar.files, force)
    return save(Output(files, (*left_out, *losses)), place)


def check_target(grammar: Grammar, target: Target) -> None:
    """Any formalism has a selection automaton, but the grammar formats hold trees."""
    formalism = formalism_of(grammar)
    own = [name for name in GRAMMAR_TARGETS if f"export {name}" in formalism.abilities]
    if target.grammar and "export" not in formalism.abilities and target.name not in own:
        hint = f"; use --to {' or '.join(own)}" if own else ""
        raise LtagError(f"{formalism.lacks(f'--to {target.name}')}{hint}")


def sentence_output(selection: Selection, target: Target) -> Output:
    if target.sentence:
        return target.sentence(selected(selection)) if selection.automaton else Output({})
    return grammar_output(selection.problem.grammar, needs_of(selection, target.explicit), target)


def grammar_output(grammar: Grammar, needs: Needs, target: Target) -> Output:
    assert target.grammar
    if not any(needs.trees.values()):
        return Output({})
    files, losses = target.grammar(subgrammar(grammar, needs, target.explicit))
    wordless = (v.wordless for variants in needs.trees.values() for v in variants if v.wordless)
    if any(any(class_choices(grammar, entry.constraints)) for entry in wordless):
        losses += ("an entry with no word becomes a tree with no anchor, and loses its `sem`",)
    return Output(files, losses)


def save(output: Output, folder: ExportFolder) -> Exported:
    if output.files:
        folder.write(output.files)
    files = tuple(folder.path / name for name in output.files)
    return Exported(files, (*output.losses, *folder.notes))


def _joined(outputs: list[Output]) -> Output:
    files: dict[str, list[bytes]] = {}
    for name, content in chain.from_iterable(output.files.items() for output in outputs):
        files.setdefault(name, []).extend(pieces(content))
    return Output(files, tuple(dict.fromkeys(chain.from_iterable(o.losses for o in outputs))))
