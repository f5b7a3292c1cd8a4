"""One light's planning as a single compiled call: forecast, search, and tell the neighbours."""

from sumo_slowfast.control.horizon.cost import straying_costs
from sumo_slowfast.control.horizon.forecast import forecast
from sumo_slowfast.control.horizon.releases import publish, still_passing, unseen_arrivals
from sumo_slowfast.control.horizon.search import search
from sumo_slowfast.control.horizon.weights import lane_weights
from sumo_slowfast.sensing.sightings import KIND, WEIGHT
from sumo_slowfast.traffic.arrays import Floats, Ints, Records
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.junction import Junction

REASONS = ("rest", "wave", "extend", "clear")


@compiled
def plan_step(
    slowness: Floats,
    foes: Ints,
    paths: Records,
    changes: Records,
    change_s: Ints,
    min_green_s: Ints,
    max_green_s: Ints,
    releases: Floats,
    vehicles: Floats,
    longest_s: int,
    lanes: Records,
    links: Records,
    feeds: Records,
    prices: Floats,
    least_weights: Floats,
    first_row: int,
    stage: int,
    now_s: int,
    elapsed_s: float,
    stop_price_s: float,
    slots: Ints,
) -> tuple[int, int, int]:
    """The seconds to hold, the next stage, and an index into `REASONS`.

    The tables come one by one, since numba takes ten times as long to receive a named tuple.
    """
    junction = Junction(slowness, foes, paths, changes, change_s, min_green_s, max_green_s)
    vehicles = vehicles.copy()  # The sensor's table is shared.
    for seen in vehicles:
        seen[WEIGHT] = max(seen[WEIGHT], least_weights[int(seen[KIND])])
    unseen = unseen_arrivals(lanes, feeds, releases, now_s, len(slots))
    weights = lane_weights(vehicles, lanes, elapsed_s)
    expected = forecast(vehicles, lanes, links, unseen, weights, stop_price_s, releases, now_s)
    own_releases = releases[first_row : first_row + len(links)]
    still_passing(own_releases, paths, now_s, expected.occupied_s)
    straying = straying_costs(prices, now_s, len(slots))
    plan = search(junction, expected, straying, stage, longest_s, slots, 1)
    publish(own_releases, expected.arrivals, plan.departs_s, now_s)
    reason = 0
    for other in range(len(straying)):
        reason |= straying[other, 1] > straying[stage, 1]
    for index, arrival in enumerate(expected.arrivals):
        if plan.departs_s[index] <= plan.hold_s + 1 and arrival.share > 0.99:
            reason = max(reason, 3 if plan.departs_s[index] > arrival.time_s + 1 else 2)
    return plan.hold_s, plan.next_stage, reason
