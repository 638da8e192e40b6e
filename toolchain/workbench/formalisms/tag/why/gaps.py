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
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.tag.why.misses import NearMiss
from toolchain.workbench.formalisms.tag.why.search import Search

_DERIVATIONS_WEIGHED = 5
# With what a wordless tree costs anyway, this makes a gap a little less likely than a clash.
_DOUBT = 7
# An intended analysis is a whole one, so there it is the last resort.
_DOUBT_IF_INTENDED = 30


def _stand_in(name: str, *nodes: Node) -> AnchoredTree:
    """All its cells are variables, so it fits anywhere."""
    cells = (None,) * 4
    schema = Schema(name, name, nodes, cells, 3, Source(""))
    return AnchoredTree(Instance(schema, cells, (), (), ()), None, None, ())


_FOOT, _SLOT = Node(Kind.FOOT, 0, 1, 1), Node(Kind.SUBSTITUTION, 2, 3, 3)
GAP = _stand_in("(missing)", Node(Kind.INNER, 0, 1, 1))
_SPARES = [
    _stand_in("(left over)", Node(Kind.INNER, 0, 1, 1, (1, 2)), *leaves)
    for leaves in ((_FOOT, _SLOT), (_SLOT, _FOOT))
]


def stand_in_doubt(search: Search) -> float:
    return _DOUBT_IF_INTENDED if search.case.demands else _DOUBT


def gap_miss(derivation: Derivation, cost: float) -> NearMiss:
    parent, node = _place(derivation, [GAP])
    tree = parent.tree
    label = show_label(tree.instance.cells, tree.schema.nodes[node])
    place = f"the node {tree.schema.describe(node)} of {tree.schema.name}"
    if tree.token and tree.anchor is not None:
        place += f", {'before' if node < tree.anchor else 'after'} {tree.token.text!r}"
    reason = tree.lost(Cause.UNBALANCED, f"one {label} too few: nothing fills {place}")
    return NearMiss(cost, (reason,), derivation.with_tree(GAP))


def parses_with_a_spare(search: Search) -> Iterator[NearMiss]:
    wordless = [*search.material.wordless, *_SPARES]
    forest = search.forest(search.material._replace(wordless=wordless, doubtful=_SPARES), 1)
    for derivation in islice(search.likeliest(forest), _DERIVATIONS_WEIGHED):
        parent, node = _place(derivation, _SPARES)
        phrase = derive(dict(parent.attachments)[node].attachments[0].child)
        tokens = [word.token for word in phrase.words() if word.token]
        if tokens:
            text = " ".join(token.text for token in tokens)
            message = f"one {phrase.root.label} too many: no tree takes {text!r}"
            reason = Reason(Cause.UNBALANCED, message, None, tokens[0].position, tokens[0].text)
            yield NearMiss(search.cost(derivation) + stand_in_doubt(search), (reason,), None)


def _place(derivation: Derivation, stand_ins: Sequence[AnchoredTree]) -> tuple[Derivation, int]:
    """The part that has the stand-in, and the node."""
    parts = derivation.walk()
    return next(
        (p, node) for p in parts for node, child in p.attachments if child.tree in stand_ins
    )
