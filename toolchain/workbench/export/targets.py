"""What there is to export to: the formats that have a writer, and a drawing."""

from __future__ import annotations

from toolchain.errors import LtagError, did_you_mean
from toolchain.formats.automata import off_the_paths
from toolchain.formats.base import Selected, Writer
from toolchain.formats.files.output import Output
from toolchain.formats.registry import writers
from toolchain.workbench.selection import Selection

Target = Writer


def selected(selection: Selection) -> Selected:
    anchoring, axiom = selection.problem.anchoring, selection.problem.grammar.axiom
    return Selected(selection.automaton, anchoring, tuple(selection.wordless), axiom)


def _dot(sentence: Selected) -> Output:
    from toolchain.drawing.automata import automaton_diagram
    from toolchain.drawing.renderers.dot import to_dot

    diagram = automaton_diagram(sentence.automaton, sentence.anchoring, names=None)
    return Output({"automaton.dot": to_dot(diagram).encode()}, off_the_paths(sentence))


TARGETS = writers() | {"dot": Writer("dot", ("automaton.dot",), sentence=_dot)}
GRAMMAR_TARGETS = [name for name, target in TARGETS.items() if target.grammar]


def target_named(name: str) -> Target:
    if name not in TARGETS:
        hint = did_you_mean(name, TARGETS) or f"; the formats are {', '.join(TARGETS)}"
        raise LtagError(f"unknown export format {name!r}{hint}")
    return TARGETS[name]
