"""What the one-phase rule settles into when the approaches take turns."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from math import inf

from sumo_slowfast.errors import InputError
from sumo_slowfast.theory.approach import Approach, Strategy, advance, check_positive
from sumo_slowfast.theory.one_phase import Decision, one_phase_green
from sumo_slowfast.theory.plan import Plan, plan_of

# Greens repeat when they move by less than this share of the cycle. The error that remains is
# about 1/(1 - utilisation) times as large, which is why it is so strict.
_REPEATS = 1e-12
# Enough for a utilisation of 99.97 %; nearer to capacity the greens grow for longer still.
_MAX_CYCLES = 50_000
# Runs that settle change strategy a few times. One that goes on doing so oscillates.
_MAX_CHANGES = 200
_HUGE_QUEUE_VEH = 1e6


def one_phase_plan(approaches: Sequence[Approach], switches_s: Sequence[float]) -> Plan | None:
    """The plan that the one-phase rule ends up repeating, starting from the given queues.

    `switches_s[j]` is the switching time before green j; a zero green still spends it.
    The result is None if the greens never settle, which unequal switching times can cause.
    """
    lost_s = sum(switches_s)
    changes = 0
    for before, now in islice(pairwise(one_phase_cycles(approaches, switches_s)), _MAX_CYCLES):
        greens_s = [decision.green_s for decision in now]
        tolerance_s = _REPEATS * (lost_s + sum(greens_s))
        if any(old.strategy != new.strategy for old, new in zip(before, now, strict=True)):
            changes += 1
            if changes > _MAX_CHANGES:
                return None
        elif all(
            old.green_s == new.green_s or abs(old.green_s - new.green_s) <= tolerance_s
            for old, new in zip(before, now, strict=True)
        ):
            plan = plan_of(approaches, greens_s, lost_s)
            if _lasts(plan, now, approaches, switches_s):
                return plan
    return None


def one_phase_cycles(
    approaches: Sequence[Approach], switches_s: Sequence[float]
) -> Iterator[list[Decision]]:
    """The rule's decisions, cycle after cycle. An endless green freezes them."""
    if len(switches_s) != len(approaches):
        raise InputError(f"switches_s needs {len(approaches)} items, not {len(switches_s)}")
    check_positive("the sum of switches_s", sum(switches_s))
    while True:
        decisions = []
        for served, before_s in enumerate(switches_s):
            decision = _decide(approaches, served, switches_s)
            decisions.append(decision)
            if decision.green_s < inf:
                approaches = advance(advance(approaches, None, before_s), served, decision.green_s)
        yield decisions


def _decide(approaches: Sequence[Approach], served: int, switches_s: Sequence[float]) -> Decision:
    after_s = switches_s[(served + 1) % len(switches_s)]
    return one_phase_green(approaches, served, switches_s[served], after_s)


def _lasts(
    plan: Plan,
    decisions: list[Decision],
    approaches: Sequence[Approach],
    switches_s: Sequence[float],
) -> bool:
    """Whether greens that repeat will go on: a queue left standing may yet change its green."""
    for decision, leftover_veh in zip(decisions, plan.leftover_veh, strict=True):
        if decision.strategy in (Strategy.CLEAR, Strategy.EXTEND) or plan.cycle_s == inf:
            continue
        served = decision.served
        if leftover_veh:
            later = list(approaches)
            later[served] = later[served]._replace(queue_veh=_HUGE_QUEUE_VEH)
            if _decide(later, served, switches_s).green_s != decision.green_s:
                return False
        elif plan.strategies[served] is Strategy.EXTEND:
            return False  # The green is still draining an old queue.
    return True
