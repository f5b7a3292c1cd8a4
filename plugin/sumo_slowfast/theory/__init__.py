"""The paper's mathematics: numbers in, numbers out, no SUMO.

Helbing and Mazloumian, "Operation regimes and slower-is-faster effect in the control of traffic
intersections". Names end in their unit: `_s` seconds, `_veh` vehicles, `_vps` vehicles per
second. A time or goal with no finite value is `math.inf`. Nonsense raises `ValueError`.
"""

from sumo_slowfast.theory.approach import (
    Approach,
    Strategy,
    advance,
    clearing_time_s,
    queue_variant,
    stop_price_veh,
)
from sumo_slowfast.theory.discounted import discounted_goal_veh
from sumo_slowfast.theory.multi_phase import hybrid_plan, shortest_plan, two_phase_plan
from sumo_slowfast.theory.one_phase import (
    Decision,
    next_phase,
    one_phase_goal_veh,
    one_phase_green,
    one_phase_plan,
)
from sumo_slowfast.theory.plan import Plan

__all__ = [
    "Approach",
    "Decision",
    "Plan",
    "Strategy",
    "advance",
    "clearing_time_s",
    "discounted_goal_veh",
    "hybrid_plan",
    "next_phase",
    "one_phase_goal_veh",
    "one_phase_green",
    "one_phase_plan",
    "queue_variant",
    "shortest_plan",
    "stop_price_veh",
    "two_phase_plan",
]
