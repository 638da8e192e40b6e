"""The picture that a notebook shows of each kind of result."""

from __future__ import annotations

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.automaton import Automaton
from toolchain.drawing.automata import automaton_diagram
from toolchain.drawing.frames import frame_graph
from toolchain.drawing.model import Diagram, Drawing, Edge, Vertex
from toolchain.drawing.render import render
from toolchain.drawing.trees import derivation_tree, derived_tree
from toolchain.errors import counted
from toolchain.grammar.trees import Schema
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import Derived
from toolchain.semantics.resolved import ResolvedFrame
from toolchain.workbench.formalisms import formalism_named
from toolchain.workbench.formalisms.base import DERIVED, Presentation
from toolchain.workbench.parse import Parse
from toolchain.workbench.selection import Selection

MOST_STATES = 300


def svg(result: object) -> str | None:
    drawing = _drawing(result)
    return None if drawing is None else render(drawing, "svg")


def _drawing(result: object) -> Drawing | None:
    match result:
        case Schema():
            return formalism_named(result.formalism).draw(result)
        case AnchoredTree():
            return formalism_named(result.schema.formalism).draw(result)
        case Derivation():
            return derivation_tree(result)
        case Derived():
            return derived_tree(result)
        case ResolvedFrame() if result:
            return frame_graph(result)
        case Presentation():
            return next(each.drawing for each in result.sections() if each.name == DERIVED)
        case Parse() if result.count:
            return _drawing(result.present(next(result.derivations())))
        case Selection() if 0 < len(result.automaton) <= MOST_STATES:
            return automaton_diagram(result.automaton, result.problem.anchoring)
        case Automaton() if 0 < len(result) <= MOST_STATES:
            return _unlabelled(result)
    return None


def _unlabelled(automaton: Automaton) -> Diagram:
    """Without its selection, an automaton knows only how many choices each arc has."""
    places, finals = automaton.places, automaton.finals
    vertices = [Vertex(place, str(n), final=n in finals) for n, place in enumerate(places)]
    edges = [
        Edge(state, target, counted(choices.bit_count(), "choice"))
        for state, arcs in enumerate(automaton.arcs)
        for choices, target in arcs
    ]
    return Diagram([str(place) for place in range(max(places))], vertices, edges)
