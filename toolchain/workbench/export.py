"""Writes the sub-grammar of some selections in another parser's format."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import chain
from pathlib import Path

from toolchain.errors import LtagError, did_you_mean
from toolchain.formats import native_writer, tulipa_writer, xmg_writer
from toolchain.formats.loader import MANIFEST, PathLike
from toolchain.formats.writing import write_files
from toolchain.grammar.module import Module
from toolchain.workbench.selection import Selection
from toolchain.workbench.subgrammar import SubGrammar


def _xmg(module: Module) -> dict[str, bytes]:
    files = {
        "grammar.xml": xmg_writer.write(chain.from_iterable(module.families.values())),
        "lemma.xml": tulipa_writer.write_lemmas(chain.from_iterable(module.entries.values())),
        "morph.xml": tulipa_writer.write_morphs(chain.from_iterable(module.forms.values())),
    }
    # XMG XML has no place for the axiom, the start features or the tokeniser's options.
    return files | {MANIFEST: native_writer.write_manifest(module.settings, files)}


EXPORTERS: dict[str, Callable[[Module], dict[str, bytes]]] = {"xmg": _xmg}


def export(
    selections: Selection | Iterable[Selection], folder: PathLike, to: str = "xmg"
) -> list[Path]:
    """Write the trees that any of the selections has, and the entries that they need.

    Returns the files written: none if no tree is selected.
    """
    if to not in EXPORTERS:
        hint = did_you_mean(to, EXPORTERS) or f"; the formats are {', '.join(EXPORTERS)}"
        raise LtagError(f"unknown export format {to!r}{hint}")
    subgrammar = None
    for selection in [selections] if isinstance(selections, Selection) else selections:
        if subgrammar is None:
            subgrammar = SubGrammar(selection.problem.grammar)
        subgrammar.add(selection)
    if not subgrammar:
        return []
    files = {Path(folder, name): data for name, data in EXPORTERS[to](subgrammar.module()).items()}
    write_files(files, protected=subgrammar.grammar.files)
    return list(files)
