"""Parses that leave one substitution node empty, or one phrase over.

Both are found by the parser itself, given wordless trees that stand for the gap or take the phrase.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import islice

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.instances import Instance
from toolchain.errors import Source
from toolchain.grammar.trees import Kind, Node, Schema, show_label
from toolchain.parsing.tag.derivation import Derivation
from toolchain.parsing.tag.derived import derive
from toolchain.parsing.tag.unpacking import derivations
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.misses import NearMiss, material_of, oddness, run, score
from toolchain.workbench.why.case import Case

_DERIVATIONS_WEIGHED = 5
_STAND_IN_COST = 1000
# With what a wordless tree costs anyway, this makes a gap a little less likely than a clash.
_GAP_DOUBT = 7


def _stand_in(name: str, *nodes: Node) -> AnchoredTree:
    """All its cells are variables, so it fits anywhere."""
    cells = (None,) * 4
    schema = Schema(name, name, nodes, cells, 3, Source(""))
    return AnchoredTree(Instance(schema, cells, (), (), ()), None, None, ())


_FOOT, _SLOT = Node(Kind.FOOT, 0, 1, 1), Node(Kind.SUBSTITUTION, 2, 3, 3)
_GAP = _stand_in("(missing)", Node(Kind.INNER, 0, 1, 1))
_SPARES = [
    _stand_in("(left over)", Node(Kind.INNER, 0, 1, 1, (1, 2)), *leaves)
    for leaves in ((_FOOT, _SLOT), (_SLOT, _FOOT))
]


def parses_with_a_gap(case: Case) -> Iterator[NearMiss]:
    for derivation, parent, node in _with_one_of(case, [_GAP]):
        tree = parent.tree
        label = show_label(tree.instance.cells, tree.schema.nodes[node])
        place = f"the node {tree.schema.describe(node)} of {tree.schema.name}"
        if tree.token and tree.anchor is not None:
            place += f", {'before' if node < tree.anchor else 'after'} {tree.token.text!r}"
        reason = tree.lost(Cause.UNBALANCED, f"one {label} too few: nothing fills {place}")
        yield NearMiss(score(derivation, 0, 0) + _GAP_DOUBT, (reason,), derivation.with_tree(_GAP))


def parses_with_a_spare(case: Case) -> Iterator[NearMiss]:
    for derivation, parent, node in _with_one_of(case, _SPARES):
        phrase = derive(dict(parent.attachments)[node].attachments[0].child)
        tokens = [word.token for word in phrase.words() if word.token]
        if tokens:
            text = " ".join(token.text for token in tokens)
            message = f"one {phrase.root.label} too many: no tree takes {text!r}"
            reason = Reason(Cause.UNBALANCED, message, None, tokens[0].position, tokens[0].text)
            yield NearMiss(score(derivation, 0, 0) + _GAP_DOUBT, (reason,), None)


def _with_one_of(
    case: Case, stand_ins: Sequence[AnchoredTree]
) -> Iterator[tuple[Derivation, Derivation, int]]:
    """The plainest derivations with just one stand-in, each with the part and node that have it."""
    material = material_of(case)._replace(wordless=[*case.wordless, *stand_ins])

    def cost(tree: AnchoredTree) -> float:
        return oddness(tree) + _STAND_IN_COST * (tree in stand_ins)

    for derivation in islice(derivations(run(case, material), cost), _DERIVATIONS_WEIGHED):
        uses = [
            (part, node)
            for part in derivation.walk()
            for node, child in part.attachments
            if child.tree in stand_ins
        ]
        if len(uses) == 1:
            yield derivation, *uses[0]
