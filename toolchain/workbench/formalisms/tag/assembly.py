"""A derivation that the user puts together by hand, from the root down."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.drawing.trees import derivation_tree, derived_tree
from toolchain.errors import counted
from toolchain.grammar.trees import Kind
from toolchain.parsing.tag.derivation import Attachment, Derivation
from toolchain.parsing.tag.derived import Conflict, Derived, DerivedNode, derive
from toolchain.workbench.formalisms.assembly import (
    Assembly,
    Move,
    Moves,
    Remark,
    StepError,
    trees_by_token,
)
from toolchain.workbench.formalisms.base import DERIVATION, DERIVED, Section
from toolchain.workbench.selection import Selection


class TagAssembly(Assembly[DerivedNode]):
    instructions = (
        "Derive the sentence by hand. Choose an initial tree with Enter. Then mark a node, with n "
        "and p or a click, and choose a tree to substitute or adjoin there. The list has every "
        "tree that a word anchors, and › marks those of the right kind and category."
    )
    action = "attaches a tree"

    def __init__(self, selection: Selection, derivation: Derivation | None = None) -> None:
        self._selection = selection
        self._grammar, self._lattice = selection.problem.grammar, selection.lattice
        self.derivation = derivation
        self.derived: Derived | None = derive(derivation, close=False) if derivation else None

    @cached_property
    def sites(self) -> list[DerivedNode]:
        """The nodes where a tree may substitute or adjoin, in preorder."""
        return [node for node in self.derived.root.walk() if _is_open(node)] if self.derived else []

    @property
    def gaps(self) -> list[DerivedNode]:
        return [node for node in self.sites if node.kind is Kind.SUBSTITUTION]

    def next_site(self) -> DerivedNode | None:
        return next(iter(self.gaps or self.sites), None)

    def moves(self, site: DerivedNode | None) -> Iterator[Moves[DerivedNode]]:
        for token, trees in trees_by_token(self._selection).items():
            moves = [
                Move[DerivedNode](t.schema.name, not self.objection(t, site), t) for t in trees
            ]
            yield Moves(token, self.has_word_of(trees[0]), moves)

    def prompt(self, site: DerivedNode) -> str:
        return f"{'substitute' if site.kind is Kind.SUBSTITUTION else 'adjoin'} at «{site.label}»"

    def drawings(self, features: bool) -> Iterator[Section]:
        if self.derived:
            yield Section(DERIVED, "", derived_tree(self.derived, features))
        if self.derivation and self.derivation.attachments:
            yield Section(DERIVATION, "Derivation tree", derivation_tree(self.derivation))

    def has_word_of(self, tree: AnchoredTree) -> bool:
        parts = self.derivation.walk() if self.derivation else ()
        used = filter(None, (part.tree.token for part in parts))
        token = tree.token
        return any(token and token.start < each.end and each.start < token.end for each in used)

    def objection(self, tree: AnchoredTree, site: DerivedNode | None) -> str:
        """What rules the step out before any feature is looked at."""
        name, auxiliary = tree.schema.name, tree.schema.foot is not None
        if not self.derivation:
            return f"{name} is an auxiliary tree; start with an initial one" if auxiliary else ""
        if site is None:
            return "no node is left to substitute or adjoin at"
        if tree.token and self.has_word_of(tree):
            return f"{tree.token.text!r} has its tree already"
        if auxiliary and site.kind is Kind.SUBSTITUTION:
            return f"{name} is an auxiliary tree, and nothing adjoins at a substitution node"
        if not auxiliary and site.kind is not Kind.SUBSTITUTION:
            return f"{name} is an initial tree, so it needs a substitution node"
        roots = tree.instance.categories(0)
        if roots and site.label != "?" and roots.isdisjoint(site.label.split("|")):
            return f"the root of {name} is {'|'.join(sorted(roots))}, but the node is {site.label}"
        return ""

    def step(self, move: Move[DerivedNode], site: DerivedNode | None) -> TagAssembly:
        """Start with the tree, or substitute or adjoin it at the site."""
        tree = move.tree
        assert tree
        if objection := self.objection(tree, site):
            raise StepError(objection)
        derivation = Derivation(tree)
        if self.derivation and site:
            derivation = _grown(self.derivation, site.part, Attachment(site.number, derivation))
        result = TagAssembly(self._selection, derivation)
        if result.derived and result.derived.clashes:
            raise StepError("the features do not unify", _remarks(result.derived.clashes))
        tokens = [node.token for node in result._words() if node.token]
        for left, right in pairwise(tokens):
            if left.start > right.start:
                raise StepError(f"that would put {left.text!r} before {right.text!r}")
        return result

    def shortfall(self) -> StepError | None:
        """Why this is not yet a parse of the sentence; None if it is one."""
        if not self.derivation or not self.derived:
            return StepError("Choose an initial tree to start with")
        if self.gaps:
            return StepError(f"{counted(len(self.gaps), 'substitution node')} left to fill")
        if not self._spells_sentence():
            words = " ".join(node.label for node in self._words())
            return StepError(f"The tree spells {words!r}, not the whole sentence")
        root, axiom = self.derived.root.label, self._grammar.axiom
        if root != "?" and axiom not in root.split("|"):
            return StepError(f"The root is {root}, but a sentence is {axiom}")
        if clashes := derive(self.derivation, self._grammar.start).clashes:
            return StepError(
                "It has all the words, but the last unifications fail", _remarks(clashes)
            )
        return None

    def _words(self) -> list[DerivedNode]:
        return self.derived.words() if self.derived else []

    def _spells_sentence(self) -> bool:
        """A co-anchor or a fixed word takes any token that has its form."""
        reached = {0}
        for word in self._words():
            reached = {
                token.end
                for token in self._lattice.tokens
                if token.start in reached
                and (token == word.token if word.token else word.label in token.forms)
            }
        return self._lattice.end in reached


def _remarks(clashes: Sequence[Conflict]) -> list[Remark]:
    return [
        Remark(str(each), tuple((s.layer, s.source) for s in (each.left, each.right) if s.source))
        for each in clashes
    ]


def _is_open(node: DerivedNode) -> bool:
    if node.kind is Kind.WORD or any(each.node == node.number for each in node.part.attachments):
        return False
    return node.kind is Kind.SUBSTITUTION or node.part.tree.schema.nodes[node.number].adjoinable


def _grown(derivation: Derivation, part: Derivation, attachment: Attachment) -> Derivation:
    attachments = [
        each._replace(child=_grown(each.child, part, attachment)) for each in derivation.attachments
    ]
    if derivation is part:
        attachments.append(attachment)
    return replace(derivation, attachments=tuple(sorted(attachments, key=lambda each: each.node)))
