"""The paper's discounted goal (its appendix): the near future, being predictable, counts most.

Constant arrivals give it a closed form. Predicted platoons do not, so for those the queues of two
roads are followed second by second.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from math import exp, expm1, inf
from typing import NamedTuple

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


HORIZON_S = 40
"""A prediction has one entry for each of these seconds."""
_DISCOUNTS = [exp(-second / 40) for second in range(HORIZON_S)]
_SPANS_S = (0, 2, 4, 7, 11, 16)
_WORTH_TRYING_VEH = 0.5
_FREE_S = 2
"""An empty lane takes a whole vehicle at once, which is so many seconds of its discharge."""
_GAP_S, _GAP_VEH = 3, 0.8
"""A later green ends once its queue has gone and fewer vehicles than this are so near."""


class Stream(NamedTuple):
    """The traffic that one green serves, over all its lanes."""

    arrivals_veh: Sequence[float]
    """Those who reach the stop line in each coming second. A queue arrives in the first."""
    discharge_vps: float
    weight: float = 1.0


class Timing(NamedTuple):
    """What bounds the greens, in whole seconds."""

    overrun_s: int
    """How long the present green goes on serving once it has been ended."""
    switch_s: int
    min_green_s: int


def paying_extension_s(
    served: Stream, waiting: Stream, timing: Timing, stop_price_s: float, most_s: float
) -> int:
    """The shortest extension, up to about `most_s`, that beats ending now; 0 if none does."""
    ending_now = None
    for extension_s in _candidates_s(served.arrivals_veh[timing.overrun_s :], most_s):
        if ending_now is None:
            ending_now = predicted_goal(served, waiting, timing, stop_price_s, 0)
        if predicted_goal(served, waiting, timing, stop_price_s, extension_s) < ending_now:
            return extension_s
    return 0


def _candidates_s(arrivals_veh: Sequence[float], most_s: float) -> Iterator[int]:
    """In each of a few spans, the extension that lets its last vehicle through."""
    for from_s, to_s in pairwise(_SPANS_S):
        span = arrivals_veh[from_s:to_s]
        if from_s < most_s and sum(span) >= _WORTH_TRYING_VEH:
            least_veh = min(max(span), _WORTH_TRYING_VEH)
            yield from_s + 1 + max(at for at, each in enumerate(span) if each >= least_veh)


def predicted_goal(
    served: Stream, waiting: Stream, timing: Timing, stop_price_s: float, extension_s: int
) -> float:
    """The discounted delay and price of stops, if the greens after this one take turns to clear."""
    green, green_vps, green_weight = served
    red, red_vps, red_weight = waiting
    green_veh = red_veh = goal = 0.0
    opens_s, earliest_end_s = 0, inf
    ends_s: float = extension_s + timing.overrun_s
    for second, discount in enumerate(_DISCOUNTS):
        if second >= ends_s:
            green, red, green_veh, red_veh = red, green, red_veh, green_veh
            green_vps, red_vps = red_vps, green_vps
            green_weight, red_weight = red_weight, green_weight
            opens_s, ends_s = second + timing.switch_s, inf
            earliest_end_s = opens_s + timing.min_green_s - 1
        coming, stopping = green[second], red[second]
        red_veh += stopping
        goal += discount * red_weight * (red_veh + stop_price_s * stopping)
        if second < opens_s:
            green_veh += coming
            goal += discount * green_weight * (green_veh + stop_price_s * coming)
        elif (left_veh := green_veh + coming - green_vps * (1 if green_veh else _FREE_S)) > 0:
            price = stop_price_s * coming if green_veh > 1 else 0.0
            goal += discount * green_weight * (left_veh + price)
            green_veh = left_veh
        else:
            green_veh = 0.0
            may_end = second >= earliest_end_s and red_veh > 0.5
            if may_end and sum(green[second + 1 : second + 1 + _GAP_S]) < _GAP_VEH:
                ends_s = second + 1
    return goal
