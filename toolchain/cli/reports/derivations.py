"""A sentence's derivations in the formats that other programs read."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterator
from itertools import islice

from toolchain.budget import Budget
from toolchain.errors import LtagError, counted
from toolchain.workbench.formalisms.base import DERIVED
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Status


def remarks(result: Parse, arguments: Namespace, budget: Budget) -> Iterator[str]:
    """What the text report would say, for the formats that have no place for it."""
    if result.selection.guessed:
        yield f"guessed, not in the lexicon: {', '.join(result.selection.guessed)}"
    yield from result.remarks
    if result.status is not Status.OK:
        from toolchain.cli.reports.parse import first_reasons

        reasons = first_reasons(result, bool(arguments.input), budget)
        yield "; ".join((result.status, *map(str, reasons)))
    elif result.count < arguments.first:
        yield f"it has only {counted(result.count, 'derivation')}"


def listed(result: Parse, arguments: Namespace) -> Iterator[tuple[int, object]]:
    numbered = enumerate(result.derivations(), 1)
    return islice(islice(numbered, arguments.first - 1, None), arguments.derivations)


def written(result: Parse, arguments: Namespace) -> str:
    text = "".join(_written(result, *each, arguments) for each in listed(result, arguments))
    return text + ("\n" if arguments.format == "brackets" and arguments.input else "")


def _written(result: Parse, number: int, derivation: object, arguments: Namespace) -> str:
    shown = result.present(derivation)
    if arguments.format == "brackets":
        return shown.brackets() + "\n"
    if arguments.format == "xmg":
        return shown.xmg_entry(f"{' '.join(result.sentence.split())}_{number - 1}_derivedTree")
    if arguments.format == "conllu":
        from toolchain.formats.conllu import writer as conllu
        from toolchain.workbench.export.conllu import conllu_sentence

        lattice = result.selection.lattice
        return conllu.write(conllu_sentence(shown.dependencies(), lattice, number, result.count))
    from toolchain.drawing.render import render

    name = arguments.show or DERIVED
    for section in shown.sections(arguments.features):
        if section.name == name and section.drawing:
            return render(section.drawing, arguments.format, arguments.direction)
    raise LtagError(f"derivation {number:,} has no {name} to draw")
