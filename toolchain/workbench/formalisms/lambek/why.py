"""Why a sentence has no proof. Each test is stricter than the last, and the first to fail is told:
the atoms balance; they can be linked with no crossing; the links make a proof net; and that needs
no empty antecedent."""

from __future__ import annotations

from dataclasses import replace

from toolchain.automaton import Automaton
from toolchain.budget import StateLimitError
from toolchain.errors import LimitError
from toolchain.filtering.counting import polarity
from toolchain.filtering.counting.counters import Context
from toolchain.filtering.meter import Meter
from toolchain.parsing.lambek.nets import Net
from toolchain.parsing.lambek.repair import Repair
from toolchain.parsing.lambek.sentences import Sentence, goal_of
from toolchain.reasons import Cause, Reason
from toolchain.workbench.formalisms.lambek.faults import Miss, cycle, empty_arguments, unlinked
from toolchain.workbench.formalisms.lambek.readings import Readings
from toolchain.workbench.parse import Parse
from toolchain.workbench.why.case import Case
from toolchain.workbench.why.diagnosis import Diagnosis
from toolchain.workbench.why.hints import defects, doubtful_guesses

_MOST_UNLINKED = 24
_COUNTING_STATES, _REPAIRED_STATES = 50_000, 300


def explain(result: Parse, case: Case) -> Diagnosis:
    try:
        misses = _misses(case) if case.automaton else [Miss(None, case.selection.failures())]
    except LimitError as error:
        stopped = Reason(Cause.LIMIT, f"the search for a cause stopped: {error}")
        misses = [Miss(None, [*case.selection.failures(), stopped])]
    (net, reasons), *others = misses
    left_out = (r for r in case.selection.reasons() if r.cause is Cause.MALFORMED_TREE and r.word)
    reasons = [*reasons, *defects(case), *(left_out if case.automaton else ())]
    alternatives = (*(other.reasons[0] for other in others), *doubtful_guesses(case.selection))
    return Diagnosis(result, result.status, tuple(reasons), alternatives, net)


def _misses(case: Case) -> list[Miss]:
    """The nearest tagging, and the nearest that balances if that is another."""
    nearest = _repaired(case, case.automaton)
    if nearest and not nearest.faults:
        if case.parse().count:
            message = "a filter's bound lost every reading; without it, the sentence parses"
            return [Miss(None, [Reason(Cause.PRUNED, message)])]
        proofs = Readings(replace(case.problem, budget=case.budget), case.automaton, None, True)
        miss = empty_arguments(next(iter(proofs))) if proofs.count else cycle(nearest)
        return [miss or Miss(None, [])]
    found = [unlinked(nearest)] if nearest else []
    if found and found[0].reasons[0].cause is Cause.CROSSING:
        return found
    try:
        meter = Meter(_COUNTING_STATES, case.budget)
        balanced = polarity.counted(case.automaton, case.problem, Context.NONE, meter=meter)
    except StateLimitError:
        balanced = None
    small = balanced and 0 < len(balanced.automaton) <= _REPAIRED_STATES
    if balanced and small and (net := _repaired(case, balanced.automaton)):
        found = sorted([unlinked(net), *found], key=lambda miss: len(miss.reasons))
    message = f"links that do not cross always leave over {_MOST_UNLINKED} atoms with no partner"
    failure = (balanced and balanced.failure()) or Reason(Cause.CROSSING, message)
    return found or [Miss(None, [failure])]


def _repaired(case: Case, automaton: Automaton) -> Net | None:
    sentence = Sentence(automaton, case.problem.anchoring, goal_of(case.problem.grammar))
    repair = Repair(sentence.lattice, _MOST_UNLINKED, case.budget)
    return sentence.net(repair.pairs, repair.unlinked) if repair.pairs or repair.unlinked else None
