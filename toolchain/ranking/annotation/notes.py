"""What must be remembered of a walk to tell the facts of its later steps, and each step's facts.

A *chain* is what is known of the stretch that a walk has covered: None if it is empty, or else the
labels of the nodes over exactly that stretch. It keeps a fact from being told twice.
"""

from __future__ import annotations

from typing import NamedTuple, TypeAlias

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.anchoring.lattice import Token
from toolchain.features.graph import Atoms
from toolchain.parsing.facts import (
    COANCHOR,
    ROOT,
    Anchors,
    Attaches,
    Constituent,
    Fact,
    Head,
    Phrase,
    category_text,
    head_category,
)
from toolchain.parsing.tag.derivation import Operation
from toolchain.parsing.tag.kernel.walks import Action, Role
from toolchain.ranking.annotation.plans import Close, Label, Plan, Stop, Variable

Chain: TypeAlias = frozenset[object] | None
Span: TypeAlias = tuple[int, int]
_TOKEN, _HOLE, _OPEN = "", 0, 1
_WORD: Chain = frozenset([_TOKEN])
_SEVERAL: Chain = frozenset()
_ROOT = Variable(0, None)


class Spine(NamedTuple):
    """A node that covers the foot, and so waits for the adjunction to know its span.

    Its own words end at `edge`, on the side away from the foot, and `chain` is theirs.
    """

    label: Label
    edge: int | None
    chain: Chain


class Note(NamedTuple):
    head: Head
    parent: Head  # the top of the stack at the site where the walk is
    stop: Stop | None
    chain: Chain
    role: Role
    stacks: bool
    entered: tuple[
        tuple[int, Chain], ...
    ] = ()  # for each node aside, its edge and the chain before
    spine: tuple[Spine, ...] = ()
    bound: tuple[tuple[int, Atoms], ...] = ()  # what is known of the variable categories
    unlabelled: tuple[tuple[Variable, Span], ...] = ()  # the nodes that wait for those


class Step:
    """Works out one way. Its `facts` and its `note()` are the results."""

    def __init__(self, note: Note, span: Span) -> None:
        self.facts: list[Fact] = []
        self._note = note
        self._start, self._end = span
        self._parent, self._stop, self._chain = note.parent, note.stop, note.chain
        self._entered, self._spine = note.entered, note.spine
        self._bound, self._unlabelled = note.bound, note.unlabelled

    @classmethod
    def of_tree(cls, tree: AnchoredTree, role: Role, plan: Plan, span: Span) -> Step:
        schema, token = tree.schema, tree.token
        head = Head(token, head_category(schema, tree.anchor))
        stacks = role is not Role.INITIAL and bool(token) and schema.nodes[0].adjoinable
        step = cls(Note(head, head, plan.first, _WORD if token else None, role, stacks), span)
        step.facts.append(Anchors(token, schema.name))
        if token:
            step.facts.append(Constituent(*span, _TOKEN))
        step._close(plan.closes, False)
        return step

    @classmethod
    def of_branch(cls, head: Head, plan: Plan, span: Span) -> Step:
        return cls(Note(head, head, plan.first, None, Role.BRANCH, False), span)

    def note(self) -> Note:
        note = self._note
        if self._stop is None and note.role is not Role.BRANCH and (self._bound or self._open):
            self._settle()
        return Note(
            *(note.head, self._parent, self._stop, self._chain, note.role, note.stacks),
            *(self._entered, self._spine, self._bound, self._unlabelled),
        )

    def take_nothing(self) -> None:
        self._advance()

    def take_word(self, token: Token, before: Span) -> None:
        stop, head = self._enter(before), self._note.head
        child = Head(token, stop.site)
        self.facts.append(Attaches(child, head, head, "", COANCHOR))
        self.facts.append(Constituent(token.start, token.end, _TOKEN))
        self._chain = _joined(self._chain, _WORD)
        self._advance()

    def take_hole(self, before: Span, empty: bool) -> None:
        self._enter(before)
        self._chain = _joined(self._chain, None if empty else frozenset([_HOLE]))
        self._advance()

    def take_branch(self, branch: Note, before: Span) -> None:
        self._enter(before)
        self._chain = _joined(self._chain, branch.chain)
        self._spine += branch.spine
        self._unlabelled += branch.unlabelled
        for number, atoms in branch.bound:
            self._narrow(Variable(number, None), atoms)
        self._advance()

    def take_tree(self, tree: Note, before: Span, categories: Atoms | None) -> None:
        """`categories` are those that the site and the tree's root have in common."""
        stop = self._enter(before)
        adjoins = stop.action is Action.ADJOIN
        operation = Operation.ADJUNCTION if adjoins else Operation.SUBSTITUTION
        self.facts.append(Attaches(tree.head, self._parent, self._note.head, stop.site, operation))
        if isinstance(stop.label, Variable) and categories:
            self._narrow(stop.label, categories)
        for _, span in tree.unlabelled:
            self._tell(stop.label, span)
        if adjoins:
            self._adjoin(tree, stop.label, before)
        else:
            self._chain = _joined(self._chain, tree.chain)
        if tree.stacks:
            self._parent = tree.head
        else:
            self._advance()

    def _adjoin(self, tree: Note, site: Label, host: Span) -> None:
        """The spine's nodes get their spans, from the foot upwards."""
        own, span = self._chain, host
        for label, edge, chain in tree.spine:
            if edge is not None:
                wider = (edge, host[1]) if tree.role is Role.LEFT else (host[0], edge)
                if wider != span:
                    self._chain, span = _joined(own, chain), wider
            self._node(site if isinstance(label, Variable) else label, span)
        if tree.role is Role.WRAPPING and tree.chain is not None and _HOLE not in tree.chain:
            self._chain = tree.chain

    def _enter(self, before: Span) -> Stop:
        stop = self._stop
        assert stop
        for _ in range(stop.opens):
            self._entered += ((before[0] if stop.leftwards else before[1], self._chain),)
            self._chain = None
        return stop

    def _advance(self) -> None:
        stop = self._stop
        assert stop
        self._parent, self._stop = self._note.head, stop.next
        self._close(stop.closes, stop.leftwards)

    def _close(self, closes: tuple[Close, ...], leftwards: bool) -> None:
        for label, aside, over_foot, bare in closes:
            span, outer = (self._start, self._end), None
            if aside:
                edge, outer = self._entered[-1]
                self._entered = self._entered[:-1]
                span = (self._start, edge) if leftwards else (edge, self._end)
            if not over_foot:
                self._node(label, span)
            elif bare or self._chain is None:
                self._spine = (Spine(label, None, None), *self._spine)
            else:
                self._spine += (Spine(label, span[self._note.role is Role.RIGHT], self._chain),)
            self._chain = _joined(outer, self._chain)

    def _node(self, label: Label, span: Span) -> None:
        chain = self._chain
        if chain is None or label in chain:
            return
        if _HOLE in chain:
            self._spine += (Spine(label, None, None),)
            return
        if not chain:
            self.facts.append(Phrase(*span))
        self._chain = chain | {label if isinstance(label, str) else _OPEN}
        self._tell(label, span)

    def _tell(self, label: Label, span: Span) -> None:
        if isinstance(label, str):
            self.facts.append(Constituent(*span, label))
        elif (label, span) not in self._unlabelled:
            self._unlabelled += ((label, span),)

    def _narrow(self, variable: Variable, atoms: Atoms) -> None:
        bound = dict(self._bound)
        bound[variable.number] = bound.get(variable.number, atoms) & atoms
        self._bound = tuple(sorted(bound.items()))

    @property
    def _open(self) -> bool:
        return bool(self._unlabelled) or any(isinstance(s.label, Variable) for s in self._spine)

    def _settle(self) -> None:
        """The tree is finished, so only the category of its root can still be narrowed."""
        bound = dict(self._bound)

        def settled(label: Label) -> Label:
            if isinstance(label, str):
                return label
            return category_text(bound.get(label.number, label.atoms)) if label.number else _ROOT

        waiting, self._unlabelled, self._bound = self._unlabelled, (), ()
        for variable, span in waiting:
            self._tell(settled(variable), span)
        self._spine = tuple(each._replace(label=settled(each.label)) for each in self._spine)


def root_facts(note: Note, categories: Atoms | None) -> list[Fact]:
    label = category_text(categories)
    late = (Constituent(*span, label) for _, span in note.unlabelled)
    return [Attaches(note.head, None, None, "", ROOT), *late]


def _joined(first: Chain, second: Chain) -> Chain:
    return second if first is None else first if second is None else _SEVERAL
