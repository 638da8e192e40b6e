"""Interaction Grammars: the fragments of an alternative are combined, and left unsolved.

Nodes are one only where a variable, a colour or `unicity` says so. The result is XMG-2's
<syntactic_desc>, with three additions: the polarity `0s`, a `proper` dominance and a `reflexive`
precedence.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from toolchain.features.graph import atoms_of
from toolchain.metagrammar.descriptions import Unified
from toolchain.metagrammar.entries import EntryWriter, node_type, quoted
from toolchain.metagrammar.fragments import Fragment
from toolchain.metagrammar.language.program import COLOUR, MARK, NAME, POLARITIES, POLARITY, RANK
from toolchain.metagrammar.solver.identification import groupings
from toolchain.metagrammar.solver.problem import PARENT_OF, REFLEXIVE, SAME, Link, Problem, Steps

_DOMINANCES = {**dict.fromkeys(PARENT_OF, "strict"), "->*": "large", "->+": "proper"}
_PRECEDENCES = {">>": "strict", ">>+": "large", ">>*": "reflexive"}
_BOUNDS = ("none", "left", "right", "both")
_BOUND = "bound"
_CODES = {"=+": "1", "=-": "~1", "==": "0s", "=": "0", "=~": "0v"}
_POLARITY_CODES = {frozenset(POLARITIES[sign]): code for sign, code in _CODES.items()}


def identifications(problem: Problem, steps: Steps) -> Iterator[tuple[int, ...]]:
    """Each way in which the principles make nodes one, as the head of every node."""
    if problem.whites is None:
        # Two mothers of one node may need each other's polarities, so the parser merges them.
        same = tuple(link for link in problem.links if link[0] == SAME)
        problem = problem._replace(whites=0, links=same)
    return groupings(problem, steps)


class DescriptionWriter(EntryWriter):
    """`whole` is the description before its nodes were identified; they are cells 1, 2..."""

    def __init__(self, unified: Unified, whole: Fragment, heads: Sequence[int]) -> None:
        super().__init__(unified)
        self._heads = heads
        self._heads_of_cells = {unified.graph.find(1 + n): head for n, head in enumerate(heads)}
        given = {node: self.atom(each.get(NAME)) for node, (each, _) in unified.nodes.items()}
        self._called: dict[int, str] = {}
        for node in sorted(given, key=lambda node: not given[node]):
            wanted = given[node] or whole.nodes[node].name or "_"
            spellings = (f"{wanted}{n}" if n > 1 or wanted == "_" else wanted for n in count(1))
            self._called[node] = next(s for s in spellings if s not in self._called.values())

    def description(self, problem: Problem) -> str:
        links = self._links(problem)
        nodes = [self._description_node(node, links) for node in self.unified.nodes]
        dominances = [self._dominance(*link) for link in links if link[0] in _DOMINANCES]
        precedences = [
            f'\n<precedence type="{_PRECEDENCES[operator]}" {self._ends(a, b)}/>'
            for operator, a, b in links
            if operator in _PRECEDENCES
        ]
        return (
            f"<syntactic_desc>\n<nodes>{''.join(nodes)}</nodes>\n"
            f"<dominances>{''.join(dict.fromkeys(dominances))}</dominances>\n"
            f"<precedences>{''.join(precedences)}</precedences>\n</syntactic_desc>\n"
            f"{self.annexes()}"
        )

    def _links(self, problem: Problem) -> list[Link]:
        heads = self._heads
        links = [(operator, heads[a], heads[b]) for operator, a, b in problem.links]
        mothers = {child: mother for operator, mother, child in links if operator in PARENT_OF}
        links += [
            (">>+", heads[a], heads[b])
            for a, low in problem.ranks
            for b, high in problem.ranks
            if low < high and mothers.get(heads[a], -1) == mothers.get(heads[b])
        ]
        return sorted({(op, a, b) for op, a, b in links if a != b or op not in (SAME, *REFLEXIVE)})

    def _description_node(self, node: int, links: list[Link]) -> str:
        properties, features = self.unified.nodes[node]
        above = {operator for operator, _, child in links if child == node}
        stated = self.atom(properties.get(_BOUND))
        left = "-L>" in above or stated in ("left", "both")
        right = "-R>" in above or stated in ("right", "both")
        attributes = {"type": node_type(self._cells, properties), NAME: self._called[node]}
        attributes[_BOUND] = _BOUNDS[left + 2 * right]
        for name in sorted(properties.keys() - {MARK, COLOUR, RANK, *attributes}):
            if name.isascii() and name[0].isalpha() and (atom := self.atom(properties[name])):
                attributes[name] = atom
        listed = " ".join(f'{name}="{quoted(value)}"' for name, value in attributes.items())
        return f"\n<node {listed}>{self.value(features)}</node>"

    def _dominance(self, operator: str, upper: int, lower: int) -> str:
        heads, find = self._heads_of_cells, self.unified.graph.find
        constraints = [
            f"<edge_constraint>{self.value(cells[2])}</edge_constraint>"
            for kind, names, cells, _ in self.unified.records
            if kind == "path" and names == (operator,)
            if (heads[find(cells[0])], heads[find(cells[1])]) == (upper, lower)
        ]
        opening = f'\n<dominance type="{_DOMINANCES[operator]}" {self._ends(upper, lower)}'
        return f"{opening}>{''.join(constraints)}</dominance>" if constraints else f"{opening}/>"

    def _features(self, features: Mapping[str, int], depth: int) -> str:
        written = []
        for name in sorted(name for name in features if not name.endswith(POLARITY)):
            text = super()._features({name: features[name]}, depth)
            if name + POLARITY in features:
                atoms = atoms_of(self._cells, features[name + POLARITY]) or frozenset()
                text = text.replace(">", f' pol="{_POLARITY_CODES[atoms]}">', 1)
            written.append(text)
        return "".join(written)

    def _ends(self, left: int, right: int) -> str:
        return f'from="{quoted(self._called[left])}" to="{quoted(self._called[right])}"'
