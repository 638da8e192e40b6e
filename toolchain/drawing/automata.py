"""Selection automata as drawings, with a column for each word."""

from __future__ import annotations

from toolchain.anchoring.anchored import AnchoredTree, Anchoring
from toolchain.anchoring.lattice import Lattice
from toolchain.automaton import Automaton, members
from toolchain.drawing.model import Diagram, Edge, Vertex


def automaton_diagram(automaton: Automaton, anchoring: Anchoring, names: int | None = 3) -> Diagram:
    """States are labelled with their numbers. An edge shows `names` of its trees; None is all."""
    vertices = [
        Vertex(place, str(state), final=state in automaton.finals)
        for state, place in enumerate(automaton.places)
    ]
    words = headings(anchoring.lattice)
    edges = [
        Edge(state, target, edge_label(anchoring, choices, words[automaton.places[state]], names))
        for state, arcs in enumerate(automaton.arcs)
        for choices, target in arcs
    ]
    return Diagram(words, vertices, edges)


def headings(lattice: Lattice) -> list[str]:
    """The shortest token that starts at each node."""
    texts = {token.start: token.text for token in reversed(lattice.tokens)}
    return [texts.get(place, "") for place in range(lattice.end)]


def choice_names(anchoring: Anchoring, choices: int) -> list[str]:
    """Each tree's name once; a word that serves another word's tree stands in quotes."""
    found = (anchoring.choices[number] for number in members(choices))
    names = (c.schema.name if isinstance(c, AnchoredTree) else f'"{c.form}"' for c in found)
    return list(dict.fromkeys(names))


def edge_label(anchoring: Anchoring, choices: int, heading: str, names: int | None) -> str:
    """The trees of an edge, after their word if the column's heading is another."""
    every = choice_names(anchoring, choices)
    shown = every[:names]
    label = ", ".join(shown) + (f" +{len(every) - len(shown)}" if shown != every else "")
    token = anchoring.choices[next(members(choices))].token
    return f"{token.text}: {label}" if token and token.text != heading else label
