"""What a second of delay costs `horizon` on each lane."""

from itertools import compress

import numpy as np

from sumo_slowfast.control.demand import road_widths, stage_flows
from sumo_slowfast.sensing.layout import Layout
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import DISTANCE, KIND, SHARE, SPACINGS_M, SPEED
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.phases import cyclic_pairs
from sumo_slowfast.traffic import Floats, Records
from sumo_slowfast.traffic.compiled import compiled
from sumo_slowfast.traffic.driving import BICYCLE, PEDESTRIAN, QUEUEING_MPS
from sumo_slowfast.traffic.queues import JAM_SPACING_M, spills_back

FULL_ROAD_WEIGHT = 5.0
"""A queue that is too long a fifth of the time therefore still weighs 1."""
SPILLBACK_MEMORY_S = 120.0
_BLEND_FROM, _BLEND_TO = 0.5, 0.8
"""The utilisations at which weighting by workload begins, and at which it is complete."""
TRANSIT_WEIGHT = 4.0
"""The weight of a bus or tram with no priority. They come too seldom for an account."""
_ALLOWED_SHARES = {PEDESTRIAN: 0.85, BICYCLE: 0.4}
"""Shares of the existing plan's nominal wait. A cyclist also loses time in stopping."""
_ACTUATED_SHARE = 0.8
"""A plan that responds to traffic has shorter reds than it declares."""
_DEBT_PER_WEIGHT_S = 30.0
_MOST_DEBT_S = 10 * _DEBT_PER_WEIGHT_S
_MOST_CREDIT_S = 60.0

_spills_back = compiled(spills_back)


@compiled
def lane_weights(vehicles: Floats, lanes: Records, elapsed_s: float) -> Floats:
    """Weigh each lane more as its queue holds up others, and update its `spillback`.

    Least delay at one light would let the slower road's queue grow. So a road between two lights
    costs more as it fills, and close lights keep it clear together. A queue also costs more by
    `spillback`, the share of recent time in which it has reached past the sensors' range.
    """
    queued, tails_m, taken_m = np.zeros(len(lanes)), np.zeros(len(lanes)), np.zeros(len(lanes))
    row, narrowest = 0, 0.0
    for index, lane in enumerate(lanes):
        for at in range(row, row + int(lane.vehicles)):
            seen = vehicles[at]
            if seen[DISTANCE] < lane.storage_m:
                taken_m[index] += seen[SHARE] * SPACINGS_M[int(seen[KIND])]
            if seen[SPEED] < QUEUEING_MPS:
                queued[int(lane.road)] += seen[SHARE]
                tails_m[index] = seen[DISTANCE]
        row += int(lane.vehicles)
        narrowest = max(narrowest, lane.workload_weight)
    kept = np.exp(-elapsed_s / SPILLBACK_MEMORY_S)
    weights = np.empty(len(lanes))
    for index, lane in enumerate(lanes):
        too_long = _spills_back(queued[int(lane.road)], tails_m[index], lane.reach_m)
        lane.spillback = lane.spillback * kept + (1 - kept) * too_long
        urgency = FULL_ROAD_WEIGHT * lane.spillback
        # If even a wide road's queue is too long, capacity is short, and that road should go first.
        weight = lane.workload_weight + min(1.0, urgency) * (narrowest - lane.workload_weight)
        fullness = min(1.0, (taken_m[index] + JAM_SPACING_M) / lane.storage_m)
        blocking = max(1 + (FULL_ROAD_WEIGHT - 1) * fullness**2, urgency * lane.can_block)
        weights[index] = weight * blocking * lane.class_weight
    return weights


def workload_weights(snapshot: Snapshot) -> Floats:
    """Near capacity, weigh each lane's vehicles by the green that they take. The mean is 1.

    Within the horizon the widest road is the cheapest to serve. But near capacity a narrow road
    never makes up the green that it is denied. So this blends in the paper's `queue` variant, in
    which lane counts drop out.
    """
    flows = stage_flows(snapshot)
    utilisation = sum(flow.arrival_vps / flow.discharge_vps for flow in flows)
    blend = np.clip((utilisation - _BLEND_FROM) / (_BLEND_TO - _BLEND_FROM), 0, 1)
    weights: Floats = np.power(road_widths(snapshot, flows), -blend)
    rates_vps = [sum(lane.arrival_rates_vps) for lane in snapshot.lanes]
    return weights / np.average(weights, weights=rates_vps) if blend else weights


class Accounts:
    """Gives a light's pedestrians and cyclists more weight when they have waited too long.

    Being few, they would get the longest reds. Each class has an account of its waiting, less what
    the existing plan would cause. This is the drift-plus-penalty rule for a bound on a mean.
    """

    def __init__(self, layout: Layout) -> None:
        self._lanes = [
            (index, lane.users, share * _existing_wait_s(layout.light, lane.links[0]))
            for index, lane in enumerate(layout.approaches)
            if (share := _ALLOWED_SHARES.get(lane.users))
        ]
        self._debts_s = {users: 0.0 for _, users, _ in self._lanes}
        self._time_s: float | None = None

    def __bool__(self) -> bool:
        return bool(self._lanes)

    def book(self, snapshot: Snapshot, weights: Floats) -> None:
        """Add the time since the last call. Set the `weights` of the lanes that it covers."""
        elapsed_s = 0.0 if self._time_s is None else snapshot.time_s - self._time_s
        self._time_s, debts_s = snapshot.time_s, self._debts_s
        for index, users, allowed_s in self._lanes:
            lane = snapshot.lanes[index]
            waiting = lane.queue if lane.vehicles else 0.0
            debts_s[users] += elapsed_s * (waiting - allowed_s * sum(lane.arrival_rates_vps))
        for users, debt_s in debts_s.items():
            debts_s[users] = min(max(debt_s, -_MOST_CREDIT_S), _MOST_DEBT_S)
        for index, users, _ in self._lanes:
            weights[index] = 1 + max(0.0, debts_s[users]) / _DEBT_PER_WEIGHT_S


def _existing_wait_s(light: Light, link: int) -> float:
    """The mean wait of somebody who comes at a random moment, if a cycle's reds are equal."""
    showings, cycle_s = light.existing_plan()
    is_green = [link in light.stages[stage].served for stage, _ in showings]
    red_s = cycle_s - sum(green_s for _, green_s in compress(showings, is_green))
    reds = max(1, sum(now and not then for now, then in cyclic_pairs(is_green)))
    wait_s = red_s**2 / (2 * reds * cycle_s)
    return wait_s if light.program_type == "static" else _ACTUATED_SHARE * wait_s
