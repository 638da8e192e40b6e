"""What follows from each need having to meet one of its partners, drawn before every question.

- A partner is lost when its tree is, or when it can no longer merge with the node in need.
- The node starts where one of its partners may, and so for its end.
- A need of a chosen tree merges with its last partner.
- A tree that is not chosen yet is lost if one of its needs has no partner, or leaves it no room.

Invariant: what is known of a tree's nodes holds in each model of the branch that has that tree.
Trees that are not chosen share no class, so a conflict in one leaves the others sound.
"""

from __future__ import annotations

from contextlib import suppress

from toolchain.automaton import members
from toolchain.budget import Budget
from toolchain.parsing.interaction.branch import Branch
from toolchain.parsing.interaction.material import Need
from toolchain.polarization.descriptions.conflicts import ConflictError


def propagate(branch: Branch, budget: Budget) -> bool:
    """Until nothing changes. False, or a `ConflictError`, if the branch has no model."""
    state, unseen = branch.state, 0  # the changes that the trees not chosen have yet to see
    while state.touched or unseen:
        budget.check()
        touched, state.touched = state.touched, 0
        if touched:
            alive, unseen = _revise_chosen(branch, touched), unseen | touched
        else:
            alive, unseen = _revise_offered(branch, unseen), 0
        if not alive:
            return False
    return True


def _revise_chosen(branch: Branch, touched: int) -> bool:
    state, needs, kept = branch.state, branch.needs, []
    branch.needs = []
    for need in needs:
        if not need.watched & (touched := touched | state.touched):
            kept.append(need)
        elif branch.is_open(need):
            revised = _revised(branch, need, touched)
            if len(revised.partners) > 1:
                kept.append(revised)
            elif not revised.partners or not branch.merge(need.node, revised.partners, 0):
                return False
    branch.needs = [*branch.needs, *kept]
    state.settle()
    return True


def _revise_offered(branch: Branch, touched: int) -> bool:
    state, offered, lost = branch.state, {}, 0
    dominances, state.dominances = state.dominances, []  # they are among the chosen trees
    for choice in members(branch.live & ~branch.chosen & ~branch.material.plain):
        offered[choice] = needs = [
            _revised(branch, need, touched) if need.watched & touched else need
            for need in branch.offered[choice]
        ]
        with suppress(ConflictError):
            if all(need.partners for need in needs):
                state.settle()
                continue
        state.abandon()
        lost |= 1 << choice
    state.dominances, branch.offered = dominances, offered
    return not lost or branch.drop(lost)


def _revised(branch: Branch, need: Need, touched: int) -> Need:
    """Also confines its node, which takes effect at `settle`."""
    state, live = branch.state, branch.live
    rep, start, end, may_merge = state.rep, state.start, state.end, state.may_merge
    own = rep[need.node]
    own_start, own_end = start[own], end[own]
    if touched >> own & 1:
        touched = -1
    partners, watched, starts, ends = [], 1 << own, 0, 0
    for node, owner in need.partners:
        if owner & live and own_start & start[other := rep[node]] and own_end & end[other]:
            bit = 1 << other
            is_new = other == own or not watched & bit
            if is_new and (not touched & bit or may_merge(own, other)):
                partners.append((other, owner))
                watched |= bit
                starts |= start[other]
                ends |= end[other]
    if own_start & ~starts or own_end & ~ends:
        state.confine(own, starts, ends)
    return Need(need.node, need.feature, partners, watched)
