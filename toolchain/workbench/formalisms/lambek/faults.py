"""What keeps some links from being a proof, in words."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from toolchain.errors import counted
from toolchain.parsing.lambek.nets import Net, crossing
from toolchain.parsing.lambek.proofs.deduction import NoProofError, deduction
from toolchain.reasons import Cause, Reason


class Miss(NamedTuple):
    net: Net | None
    reasons: list[Reason]


def unlinked(net: Net) -> Miss:
    """Atoms that are left over pair off by wrong links. The rest do not balance."""
    unbalanced, crossed, links = [], [], list(net.links)
    for name in dict.fromkeys(net.atoms[atom].name for atom in sorted(net.faults)):
        left = [atom for atom in sorted(net.faults) if net.atoms[atom].name == name]
        supplies = [atom for atom in left if net.atoms[atom].supplies]
        demands = [atom for atom in left if atom not in supplies]
        while supplies and demands:
            pairs = ((supply, demand) for supply in supplies for demand in demands)
            supply, demand = min(pairs, key=lambda pair: abs(pair[0] - pair[1]))
            supplies.remove(supply)
            demands.remove(demand)
            crossed.append((supply, demand))
            links.append((min(supply, demand), max(supply, demand)))
        unbalanced += supplies + demands
    net = replace(net, links=tuple(sorted(links)))
    reasons = [_unbalanced(net, atom) for atom in unbalanced]
    for supply, demand in crossed:
        message = wrong_link(net, (min(supply, demand), max(supply, demand)))
        message = message if unbalanced else f"the atoms balance, but {message}"
        reasons.append(_blame(net, Cause.CROSSING, message, demand, supply))
    return Miss(net, reasons)


def _unbalanced(net: Net, atom: int) -> Reason:
    name, degree = net.atoms[atom]
    alike = [each.supplies for each in net.atoms if each.name == name]
    message = (
        f"{name} does not balance, with {counted(sum(alike), 'supply', 'supplies')} "
        f"and {counted(len(alike) - sum(alike), 'demand')}: "
    )
    if net.atoms[atom].supplies:
        message += f"nothing takes the {name} of {_owner(net, atom)}"
    elif net.owners[atom] == len(net.formulas):
        message += f"nothing gives {name} to {_owner(net, atom)}"
    else:
        message += f"{_owner(net, atom)} lacks {name} on its {'left' if degree > 0 else 'right'}"
    return _blame(net, Cause.UNBALANCED, message, atom)


def wrong_link(net: Net, link: tuple[int, int]) -> str:
    if not (crossed := crossing(link, net.links)):
        return f"{_link(net, link)} has its two atoms in the wrong order"
    more = f", and {counted(len(crossed) - 1, 'more link')}" if crossed[1:] else ""
    return f"{_link(net, link)} would cross {_link(net, crossed[0])}{more}"


def cycle(net: Net) -> Miss | None:
    """For links that do not cross; None if they are a proof net."""
    try:
        deduction(net)
    except NoProofError as stuck:
        given = ", ".join(str(part.formula) for part in stuck.antecedent)
        message = (
            "the links do not cross, but a hypothesis is used outside the argument that it "
            f"belongs to: they do not prove {given} ⊢ {stuck.goal.formula}"
        )
        parts = (each for part in (*stuck.antecedent, stuck.goal) for each in part.walk())
        pars = [part for part in parts if part.is_par] or [stuck.goal]
        atoms = frozenset(atom for part in pars for atom in range(part.start, part.end))
        reason = _blame(net, Cause.NO_DERIVATION, message, *sorted(atoms))
        return Miss(replace(net, faults=atoms), [reason])
    return None


def empty_arguments(net: Net) -> Miss | None:
    """For a proof net; None if its proofs have no empty antecedent."""
    reasons = []
    for part in (each for whole in net.parts for each in whole.walk() if each.is_par):
        inside = range(part.start, part.end)
        if all((first in inside) == (last in inside) for first, last in net.links):
            message = (
                f"{_owner(net, part.start)} would have to make its {part.formula} out of no "
                "words; --empty-antecedents allows that"
            )
            reasons.append(_blame(net, Cause.EMPTY_ANTECEDENT, message, part.start))
    return Miss(net, reasons) if reasons else None


def _owner(net: Net, atom: int) -> str:
    if (owner := net.owners[atom]) == len(net.formulas):
        return f"the goal {net.goal}"
    return f"{net.tokens[owner].text!r} as {net.formulas[owner]}"


def _link(net: Net, link: tuple[int, int]) -> str:
    names = [*(repr(token.text) for token in net.tokens), "the goal"]
    first, last = (names[net.owners[atom]] for atom in link)
    return f"the {net.atoms[link[0]].name} link from {first} to {last}"


def _blame(net: Net, cause: Cause, message: str, *atoms: int) -> Reason:
    """It is laid on the first of the atoms that is a word's."""
    owners = dict.fromkeys(net.owners[atom] for atom in atoms)
    trees = [net.trees[owner] for owner in owners if owner < len(net.formulas)]
    if not trees:
        return Reason(cause, message)
    reason = trees[0].lost(cause, message)
    own = reason.related if trees[0].schema.name != trees[0].schema.family else ()
    return replace(reason, related=(*own, *(tree.source for tree in trees[1:])))
