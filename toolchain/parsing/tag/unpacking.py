"""From a forest's ways to derivation trees, each with readings that unify."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from toolchain.anchoring.lattice import Token
from toolchain.automaton import members
from toolchain.parsing.tag.costs import Cost, Ranking, plain_cost
from toolchain.parsing.tag.derivation import Attachment, Derivation
from toolchain.parsing.tag.forest import Forest, Root
from toolchain.parsing.tag.kernel.seeds import Seed
from toolchain.parsing.tag.kernel.walks import Action, Move, Role
from toolchain.parsing.tag.kernel.ways import Item, Way


@dataclass(eq=False)
class _Walk:
    """One tree or branch. `taken` has what each step took, the last step first."""

    seed: Seed | None = None
    member: int = 0
    taken: list[_Walk | Token | None] = field(default_factory=list)
    attachments: list[Attachment] = field(default_factory=list)
    tokens: list[tuple[int, Token]] = field(default_factory=list)

    def finished(self) -> Derivation:
        assert self.seed
        attachments = tuple(sorted(self.attachments, key=lambda each: each.node))
        return Derivation(self.seed.trees[self.member][0], attachments, tuple(sorted(self.tokens)))

    @property
    def stacks(self) -> bool:
        assert self.seed
        tree = self.seed.trees[self.member][0]
        return bool(tree.token) and tree.schema.nodes[0].adjoinable


def derivations(forest: Forest, cost: Cost = plain_cost) -> Iterator[Derivation]:
    """Lazily, the cheapest first."""
    for root, ways in Ranking(forest, cost).cheapest_first():
        walks = _walks(forest, root, iter(ways))
        for walk in reversed(walks):
            if walk.seed and walk.seed.trees:
                _replay(walk, walk, walk.seed.moves)
        yield walks[0].finished()


def _walks(forest: Forest, root: Root, ways: Iterator[Way]) -> list[_Walk]:
    """Each walk comes before those that it took."""
    walks = [_Walk()]
    pending: list[tuple[Item, int, _Walk]] = [(root.item, next(members(root.members)), walks[0])]
    while pending:
        item, member, walk = pending.pop()
        way = next(ways)
        if isinstance(way, Seed):
            walk.seed, walk.member = way, member
            continue
        before, taken = way
        other = taken.state if taken else None
        mine, theirs = next(forest.origins(before.state, other, item.state, 1 << member))
        if taken and taken.ways:
            walks.append(inner := _Walk())
            walk.taken.append(inner)
            pending.append((taken, theirs, inner))
        elif taken and taken.state.role is Role.WORD:
            walk.taken.append(forest.tokens[taken.state, taken.start, taken.end])
        else:
            walk.taken.append(None)
        pending.append((before, mine, walk))
    return walks


def _replay(tree: _Walk, walk: _Walk, moves: tuple[Move, ...]) -> None:
    """Give `tree` what one of its walks took, at the nodes that the moves name."""
    for move in moves:
        taken = walk.taken.pop()
        if not isinstance(taken, _Walk):
            tree.tokens += [(move.node, taken)] if taken else []
        elif move.action is Action.BRANCH:
            _replay(tree, taken, move.branch)
        else:
            stack = [taken]
            while move.action is Action.ADJOIN and stack[-1].stacks:
                if not isinstance(above := walk.taken.pop(), _Walk):
                    break
                stack.append(above)
            while len(stack) > 1:
                stack[-2].attachments.append(Attachment(0, stack[-1].finished()))
                stack.pop()
            tree.attachments.append(Attachment(move.node, taken.finished()))
