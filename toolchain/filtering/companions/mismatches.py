"""Why `ucp` lost a tree, in a grammar writer's words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from toolchain.anchoring.anchored import AnchoredTree
from toolchain.errors import Source
from toolchain.filtering.companions.propagation import Candidate, Loss, Propagation
from toolchain.grammar.trees import show_label
from toolchain.polarization.ports import Port, Side, foot_side
from toolchain.polarization.signatures import CATEGORY
from toolchain.reasons import Cause, Reason


class _Other(NamedTuple):
    """A node of the right category that a lost tree's node was tried against."""

    signature: int
    name: str
    source: Source | None


class _Fault(NamedTuple):
    message: str
    clash: int = 0  # the two signatures together, if features are at fault
    other: Source | None = None


class Mismatches:
    def __init__(self, run: Propagation, start_source: Source | None) -> None:
        self._run, self._start_source = run, start_source
        self._faults: dict[Candidate, _Fault] = {}

    def reason(self, loss: Loss, tree: AnchoredTree) -> Reason:
        message, clash, other = self._fault(loss)
        reason = tree.lost(Cause.NO_COMPANION, message)
        paths = self._run.book.clashing_paths(clash)
        return replace(
            reason,
            related=(*reason.related, other) if other else reason.related,
            feature=next((".".join(path) for path in paths if path), None),
        )

    def nearest_miss(self, losses: Iterable[Loss]) -> Reason | None:
        """The loss that most looks like the slip in a sentence that was meant to parse."""
        if (loss := max(losses, key=self._interest, default=None)) is None:
            return None
        reason = self.reason(loss, tree := loss.candidate.tree)
        return replace(reason, message=f"{_called(tree)} is lost: {reason.message}")

    def _interest(self, loss: Loss) -> tuple[bool, bool, int, int, int]:
        """A clash between two words says most; and a tree that filled more came nearer."""
        ports, clash = loss.candidate.ports, self._run.book.clash(self._fault(loss).clash)
        filled = ports[: ports.index(loss.port)] if loss.port else ports
        at_leaf = bool(loss.port and not loss.port.adjunction)
        leaves = sum(not port.adjunction for port in filled)
        return bool(clash), at_leaf, -clash.bit_count(), leaves, loss.round

    def _fault(self, loss: Loss) -> _Fault:
        if loss.candidate not in self._faults:
            fault = self._at_port(loss, loss.port) if loss.port else self._hostless(loss)
            self._faults[loss.candidate] = fault
        return self._faults[loss.candidate]

    def _at_port(self, loss: Loss, port: Port) -> _Fault:
        each, choices = loss.candidate, self._run.choices
        node, side = each.tree.schema.describe(port.node), port.side.value
        side = f" {side}" if each.tree.token else ""
        top, bottom = each.values[2 * port.node : 2 * port.node + 2]
        if port.form:
            return _Fault(f"no {port.form!r}{side} is free for {node}")
        if port.adjunction:
            above, below = self._sides(top, bottom)
            message = (
                f"{node} has {above} on top and {below} below, "
                f"and no tree{side} can adjoin there to put that right"
            )
            return _Fault(message, top | bottom)
        fillers = (
            _Other(root, _called(tree), tree.source)
            for root, trees in loss.offers.roots.items()
            if (found := trees & loss.available)
            and isinstance(tree := choices[found.bit_length() - 1], AnchoredTree)
        )
        if other := self._nearest(top, fillers):
            needed, given = self._sides(top, other.signature)
            message = f"{node} needs {needed}, but {other.name} has {given}"
            return _Fault(message, top | other.signature, other.source)
        return _Fault(f"no tree{side} is free to fill {node}")

    def _hostless(self, loss: Loss) -> _Fault:
        each, run = loss.candidate, self._run
        category = show_label(each.tree.instance.cells, each.tree.schema.nodes[0])
        own = each.values[each.foot]
        places = list(self._places(each, loss.available))
        if not each.foot:
            places.append(_Other(run.start, "the start", self._start_source))
        other = self._nearest(own, places)
        if other and run.book.clash(own | other.signature):
            found, wanted = self._sides(own, other.signature)
            part = "foot" if each.foot else "root"
            message = f"its {part} has {found}, but {other.name} has {wanted}"
            return _Fault(message, own | other.signature, other.source)
        place = f"a node {category} for it" if each.foot else f"a place for its root {category}"
        return _Fault(f"no tree that can be part of a parse has {place}")

    def _places(self, lost: Candidate, hosts: int) -> Iterator[_Other]:
        """The ports that face a tree, by the half that its root or its foot would meet."""
        for host in self._run.everyone:
            for node, side, adjunction, form in host.ports if host.bits & hosts else ():
                if side is Side.AROUND:
                    side = Side.RIGHT if foot_side(lost.tree) is Side.LEFT else Side.LEFT
                facing = lost.bits & (host.before if side is Side.LEFT else host.after)
                signature = host.values[2 * node + adjunction]
                alike = adjunction == bool(lost.foot) and not form
                if facing and alike and self._same_category(signature, lost.values[0]):
                    name = f"{host.tree.schema.describe(node)} of {_called(host.tree)}"
                    yield _Other(signature, name, host.tree.source)

    def _nearest(self, own: int, others: Iterable[_Other]) -> _Other | None:
        alike = (other for other in others if self._same_category(own, other.signature))
        clash = self._run.book.clash
        return min(alike, key=lambda other: clash(own | other.signature).bit_count(), default=None)

    def _same_category(self, first: int, second: int) -> bool:
        return self._run.book.category & ~(first | second) != 0

    def _sides(self, first: int, second: int) -> tuple[str, str]:
        """The values of two signatures where they clash."""
        book = self._run.book
        paths = book.clashing_paths(first | second)

        def show(signature: int) -> str:
            values = (
                f"{'cat' if path == CATEGORY else '.'.join(path)}="
                + ("|".join(book.allowed(signature, path)) or "(none)")
                for path in paths
            )
            return ", ".join(values) or "some features"

        return show(first), show(second)


def _called(tree: AnchoredTree) -> str:
    return f"{tree.schema.name} at {tree.token.text!r}" if tree.token else tree.schema.name
