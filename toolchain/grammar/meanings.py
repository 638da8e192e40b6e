"""The warnings about a grammar's frames: what they name must exist, and be possible."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from toolchain.errors import Source, counted, near, suggesting
from toolchain.grammar.module import Module, Use
from toolchain.grammar.trees import TAG
from toolchain.reasons import Cause, Reason
from toolchain.semantics.types import TypeSystem


def meaning_warnings(
    modules: Sequence[Module], types: TypeSystem, formalism: str
) -> Iterator[Reason]:
    used: dict[str, Source] = {}
    uses: dict[str, Use] = {}
    for summary in (module.summary for module in modules):
        used |= {name: at for name, at in summary.frame_types.items() if name not in used}
        uses |= {name: use for name, use in summary.class_uses.items() if name not in uses}
    if used and formalism != TAG:
        message = "frames are unified only in a TAG, so here they reject no sentence"
        yield Reason(Cause.UNSUPPORTED, message, next(iter(used.values())))
    if types.hierarchy:
        from toolchain.semantics.faults import contradictory_types, unknown_types

        yield from unknown_types(types, used)
        yield from contradictory_types(types)
    elif used:
        message = (
            "the frames have types, but the grammar has no type hierarchy, so no two types clash; "
            "name it with --types"
        )
        yield Reason(Cause.UNKNOWN_TYPE, message, next(iter(used.values())))
    known = {name for module in modules for name in module.classes} if uses else set()
    if known:
        yield from (
            _missing_class(name, use, known) for name, use in uses.items() if name not in known
        )
    elif uses and (used or types.hierarchy):
        name, use = min(uses.items(), key=lambda item: item[1].source)
        others = sum(each.entries for each in uses.values()) - 1
        more = f" (and so for {counted(others, 'more entry', 'more entries')})" if others else ""
        message = (
            f"lemma {use.lemma!r} has the frame {name}, but the grammar has no frame lexicon, "
            f"so it brings none{more}; name the lexicon with --frames"
        )
        yield Reason(Cause.MISSING_CLASS, message, use.source, lemma=use.lemma)


def _missing_class(name: str, use: Use, known: set[str]) -> Reason:
    hints = near(name, known)
    message = (
        f"the `sem` of lemma {use.lemma!r} names {name}, which is no frame or macro of the "
        f"grammar, so it brings no meaning{suggesting(hints)}"
    )
    return Reason(Cause.MISSING_CLASS, message, use.source, lemma=use.lemma, suggestions=hints)
