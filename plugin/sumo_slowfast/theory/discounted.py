"""The paper's discounted goal (its appendix): the near future, being predictable, counts most."""

from collections.abc import Iterable, Sequence
from math import exp, expm1

from sumo_slowfast.errors import InputError
from sumo_slowfast.theory.approach import Approach, advance, check_amount, check_positive

_HORIZON_IN_FORECASTS = 3


def discounted_goal_veh(
    approaches: Sequence[Approach],
    schedule: Iterable[tuple[int | None, float]],
    forecast_s: float,
    *,
    horizon_s: float | None = None,
) -> float:
    """Queues and stop prices, weighted by `exp(-t/forecast_s)/forecast_s` up to the horizon.

    The schedule's steps are (who has green or None, seconds), and must reach the horizon. That is
    three times `forecast_s` unless given; the weight cut off there is not made up for.
    """
    check_positive("forecast_s", forecast_s)
    if horizon_s is None:
        horizon_s = _HORIZON_IN_FORECASTS * forecast_s
    check_positive("horizon_s", horizon_s)
    goal_veh = now_s = 0.0
    for served, span_s in schedule:
        check_amount("a step of the schedule", span_s)
        span_s = min(span_s, horizon_s - now_s)
        later = advance(approaches, served, span_s)
        goal_veh += exp(-now_s / forecast_s) * sum(
            _step_goal_veh(approach, index == served, span_s, forecast_s)
            for index, approach in enumerate(approaches)
        )
        approaches, now_s = later, now_s + span_s
        if now_s >= horizon_s * (1 - 1e-9):
            return goal_veh
    raise InputError(f"the schedule must last to the horizon, {horizon_s:g} s, not {now_s:g} s")


def _step_goal_veh(approach: Approach, green: bool, span_s: float, forecast_s: float) -> float:
    growth_vps = approach.arrival_vps - (approach.discharge_vps if green else 0.0)
    if growth_vps <= 0 and not approach.queue_veh:
        return 0.0
    if growth_vps < 0:
        span_s = min(span_s, approach.queue_veh / -growth_vps)
    weight = -expm1(-span_s / forecast_s)
    level_veh = approach.queue_veh + approach.stop_price_veh + growth_vps * forecast_s
    return approach.lanes * (level_veh * weight - growth_vps * span_s * (1 - weight))
