"""What a fixed plan can carry, and with what delay, by the usual formulas for lane groups."""

import math
from typing import NamedTuple

from sumo_slowfast.scenarios.junction.layout import Flows, Layout, Movement, opposite
from sumo_slowfast.scenarios.junction.plan import Plan, cycle_s, with_following
from sumo_slowfast.traffic import driving, webster
from sumo_slowfast.traffic.driving import SATURATION_FLOW_VPH, TURN_SATURATION_FLOW_VPH
from sumo_slowfast.traffic.queues import JAM_SPACING_M

# Fitted to SUMO's default car; docs/junctions.md gives the method.
_CRITICAL_GAP_S = 8.6
_FOLLOW_UP_S = 2.5
_TURNS_AT_CHANGE = 1.0  # those who wait inside the junction and leave when the green ends
_WAITING_TURN_CARS = 2  # the through cars that one waiting turn is worth
# Turns that wait for gaps queue badly well below their capacity, so only part of it is counted on.
_PRACTICAL_SHARE = 0.8

_RANDOM_PEAK = 2  # the ratio of a busy cycle's queue to the mean queue


class LaneGroup(NamedTuple):
    """Movements that share lanes, under one plan."""

    movements: tuple[Movement, ...]
    lanes: int
    flow_vph: float
    saturation: float  # the degree of saturation of its busiest lane
    green_share: float
    cycle_s: float

    @property
    def delay_s(self) -> float:
        """Webster's uniform delay plus an hour's overflow delay, which is finite past capacity."""
        x = self.saturation
        uniform_s = webster.uniform_delay_s(self.cycle_s, self.green_share, x)
        return uniform_s + 900 * (x - 1 + math.sqrt((x - 1) ** 2 + 4 * x * x / self.flow_vph))

    def queue_m(self, duration_s: float) -> float:
        """A long queue in each lane: a busy cycle's, and what is left over after `duration_s`."""
        lane_flow_vps = self.flow_vph / self.lanes / 3600
        left_over_s = duration_s * max(0, 1 - 1 / self.saturation)
        red_s = self.cycle_s * (1 - self.green_share)
        return JAM_SPACING_M * lane_flow_vps * (_RANDOM_PEAK * red_s + left_over_s)


class Loading:
    """The flows on a layout, ready to be tried under many plans."""

    def __init__(self, layout: Layout, flows_vph: Flows) -> None:
        self.layout = layout
        self.flows_vph = {movement: flows_vph.get(movement, 0) for movement in layout.movements}
        shares = layout.lane_shares
        self._groups = {
            group: [share for share in shares if set(share[0]) <= set(group)]
            for group, _ in shares
            if not any(set(group) < set(other) for other, _ in shares)
        }
        self._oncoming = {it: self._oncoming_flow(it) for it in layout.movements}

    def oncoming_vph(self, movement: Movement) -> float:
        return self._oncoming[movement][0]

    def delay_s(self, plan: Plan) -> float:
        """The mean delay over all vehicles."""
        groups = self.lane_groups(plan)
        return sum(it.delay_s * it.flow_vph for it in groups) / sum(it.flow_vph for it in groups)

    def lane_groups(self, plan: Plan) -> list[LaneGroup]:
        """The lane groups that have traffic, with their degree of saturation under the plan."""
        length_s = cycle_s(plan)
        groups = []
        for movements, shares in self._groups.items():
            used = {movement for movement in movements if self.flows_vph[movement]}
            if not used:
                continue
            # A vehicle at red blocks a shared lane, so only greens for all of it count.
            is_together = any(used <= step.stage.movements for step in plan)
            served = {
                it: self._served(it, used if is_together else {it}, plan, length_s) for it in used
            }
            loads = {it: self.flows_vph[it] * length_s / 3600 / served[it][0] for it in used}
            flow_vph = sum(self.flows_vph[it] for it in used)
            saturation = max(sum(loads.get(it, 0) for it in some) / lanes for some, lanes in shares)
            green_s = sum(served[it][1] * self.flows_vph[it] for it in used) / flow_vph
            green_share = min(green_s / length_s, 0.99)
            groups.append(
                LaneGroup(movements, shares[-1][1], flow_vph, saturation, green_share, length_s)
            )
        return groups

    def _served(
        self, movement: Movement, together: set[Movement], plan: Plan, length_s: float
    ) -> tuple[float, float]:
        """The vehicles that one lane lets through in a cycle, and the time in which it does."""
        protected_s = permitted_s = vehicles = 0.0
        for step, following in with_following(plan):
            if not together <= step.stage.movements:
                continue
            ends = not together.isdisjoint(step.stage.ending_before(following))
            green_s = step.green_s + (-driving.GREEN_LOST_S if ends else step.intergreen_s)
            if movement in step.stage.protected:
                protected_s += green_s
            else:
                permitted_s += green_s
                vehicles = _TURNS_AT_CHANGE
        oncoming_vph, oncoming_load = self._oncoming[movement]
        # Gaps come only once the oncoming queue has cleared.
        open_s = max(0, permitted_s - oncoming_load * length_s) / (1 - oncoming_load)
        vehicles = _PRACTICAL_SHARE * (vehicles + open_s * _gaps_vps(oncoming_vph))
        saturation_vph = SATURATION_FLOW_VPH if movement.turn == "T" else TURN_SATURATION_FLOW_VPH
        return vehicles + protected_s * saturation_vph / 3600, protected_s + open_s

    def _oncoming_flow(self, movement: Movement) -> tuple[float, float]:
        """The flow that a turn gives way to, and its share of that flow's saturation flow."""
        layout = self.layout
        foes = [it for it in layout.movements if layout.gives_way(movement, it)]
        lanes = {(it.approach, lane) for it in foes for lane in layout.movements[it]}
        flow_vph = sum(self.flows_vph[it] for it in foes)
        # Oncoming turns that wait in a shared lane take part of it from the traffic behind.
        turn = Movement(opposite(movement.approach), layout.far_turn)
        is_blocked = any((turn.approach, lane) in lanes for lane in layout.movements.get(turn, ()))
        blocked_vph = min(self.flows_vph[turn] * _WAITING_TURN_CARS, flow_vph) if is_blocked else 0
        lane_flow_vph = (flow_vph + blocked_vph) / max(1, len(lanes))
        return flow_vph, min(0.99, lane_flow_vph / SATURATION_FLOW_VPH)


def _gaps_vps(oncoming_vph: float) -> float:
    """The turns a second that fit into the gaps of a random stream."""
    rate = max(oncoming_vph, 1) / 3600
    return rate * math.exp(-rate * _CRITICAL_GAP_S) / -math.expm1(-rate * _FOLLOW_UP_S)
