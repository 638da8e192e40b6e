"""What is wrong with a hierarchy, whatever the sentence."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from toolchain.errors import LimitError, Source, near, suggesting
from toolchain.reasons import Cause, Reason
from toolchain.semantics.clashes import FrameClash, explain
from toolchain.semantics.hierarchy import BOTTOM, TOP, HasType
from toolchain.semantics.types import TypeSystem
from toolchain.semantics.unification import FrameGraph


def unknown_types(types: TypeSystem, used: Mapping[str, Source]) -> Iterator[Reason]:
    """`used` has the first place of each type in a frame. The constraints' own are added."""
    declared = {each.name for each in types.hierarchy.types}
    places = {
        condition.type: source
        for antecedent, consequent, source in reversed(types.hierarchy.constraints)
        for condition in (*antecedent, *consequent)
        if isinstance(condition, HasType)
    }
    for name, source in {**used, **places}.items():
        if name not in declared and name not in (TOP, BOTTOM):
            hints = near(name, declared)
            message = f"the frame type {name!r} is not declared{suggesting(hints)}"
            yield Reason(Cause.UNKNOWN_TYPE, message, source, suggestions=hints)


def contradictory_types(types: TypeSystem) -> Iterator[Reason]:
    """One reason for each constraint at fault, with the types that it leaves empty."""
    names = sorted(
        (each.name for each in types.hierarchy.types), key=lambda n: len(types.supertypes([n]))
    )
    victims: dict[object, tuple[FrameClash, list[str]]] = {}
    for name in names:
        graph = FrameGraph(types)
        graph.add_node([name])
        try:
            found = graph.close()
        except LimitError:
            continue  # a sentence that uses the type says so; the others can be parsed
        if found:
            clash = explain(graph, found)
            victims.setdefault(clash.constraint, (clash, []))[1].append(name)
    for clash, (first, *others) in victims.values():
        more = f", nor {', '.join(others)}" if others else ""
        message = (
            f"the hierarchy is contradictory: nothing can have the type {first}{more}; {clash}"
        )
        source, *related = clash.sources
        yield Reason(Cause.CONTRADICTORY_TYPE, message, source, related=tuple(related))
