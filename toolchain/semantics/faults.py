"""What is wrong with a hierarchy, whatever the sentence."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from toolchain.errors import LimitError, Source, counted, did_you_mean, near, suggesting
from toolchain.reasons import Cause, Reason
from toolchain.semantics.clashes import FrameClash, explain
from toolchain.semantics.descriptions import Frame
from toolchain.semantics.hierarchy import BOTTOM, TOP, HasType, Hierarchy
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
    """One reason for each constraint at fault, told of the type where it strikes first."""
    victims: dict[object, list[tuple[FrameClash, str]]] = {}
    for name in (each.name for each in types.hierarchy.types):
        graph = FrameGraph(types)
        graph.add_node([name])
        try:
            found = graph.close()
        except LimitError:
            continue  # a sentence that uses the type says so; the others can be parsed
        if found:
            clash = explain(graph, found, subtypes=True)
            victims.setdefault(clash.constraint, []).append((clash, name))
    for group in victims.values():
        group.sort(key=lambda each: (each[0].path.count("."), len(types.supertypes([each[1]]))))
        (clash, first), *others = group
        more = f", nor {', '.join(name for _, name in others)}" if others else ""
        message = (
            f"the hierarchy is contradictory: nothing can have the type {first}{more}; {clash}"
        )
        source, *related = clash.sources
        yield Reason(Cause.CONTRADICTORY_TYPE, message, source, related=tuple(related))


def undeclared_names(hierarchy: Hierarchy, frame: Frame) -> Iterator[tuple[str, str]]:
    """Each attribute or relation that strays from its declarations, if there are any, and how."""
    attributes = {each.name for each in hierarchy.attributes}
    for name in (name for node in frame.nodes for name, _ in node.attributes) if attributes else ():
        if name not in attributes:
            yield name, f"the attribute {name} is not declared{did_you_mean(name, attributes)}"
    arities = {each.name: len(each.arguments) for each in hierarchy.relations}
    for name, arguments in frame.relations if arities else ():
        if name not in arities:
            yield name, f"the relation {name} is not declared{did_you_mean(name, arities)}"
        elif arities[name] not in (0, len(arguments)):
            wanted = counted(arities[name], "argument")
            yield name, f"the relation {name} takes {wanted}, not {len(arguments)}"
