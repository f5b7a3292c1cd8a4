"""A junction from a count sheet as the smallest corridor, and its files."""

import math
import xml.etree.ElementTree as ET
from typing import NamedTuple

from sumo_slowfast.scenarios import generated
from sumo_slowfast.scenarios.corridor import network
from sumo_slowfast.scenarios.corridor.counted import mix_of
from sumo_slowfast.scenarios.corridor.files import period_files
from sumo_slowfast.scenarios.corridor.model import Corridor, Demand, Interval, Road, Site, Turn
from sumo_slowfast.scenarios.counts.periods import Period
from sumo_slowfast.scenarios.generated import CORNER_RADIUS_M, LANE_WIDTH_M, RUN_UP_M
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import APPROACHES, Layout, opposite
from sumo_slowfast.scenarios.junction.plan import Plan, phases

LIGHT = "C"
APPROACH_LIMITS_M = (400, 5000)
_FLOW_MARGIN = 1.2  # Near capacity, a little more traffic makes a far longer queue.
_NETWORK = "junction.net.xml"
_EXIT_M = 200
_HEADINGS = {"NB": (0, 1), "EB": (1, 0), "SB": (0, -1), "WB": (-1, 0)}


class Timed(NamedTuple):
    period: Period
    plan: Plan

    @property
    def config_name(self) -> str:
        return f"{self.period.name}.sumocfg"


def junction_files(
    layout: Layout, timed: list[Timed], arrivals: str, approach_m: float
) -> dict[str, str]:
    """The text of each file by name: one network, and each period's demand, plan and `.sumocfg`."""
    files = {_NETWORK: network_xml(layout, approach_m, timed[0].plan)}
    corridor = _corridor(layout, approach_m)
    for period, plan in timed:
        intervals = []
        for (begin_s, end_s, *_), counts in period.intervals.items():
            volumes = {LIGHT: {movement: it.flow_vph for movement, it in counts.items()}}
            counted = (it for it in corridor.turns if it.movement in counts)
            mixes = {it: mix_of(counts[it.movement], it) for it in counted}
            intervals.append(Interval(begin_s, end_s, volumes, mixes))
        program = _program(layout, plan, f"plan {period.name}")
        files |= period_files(
            corridor, Demand(period.name, intervals), _NETWORK, [program], arrivals
        )
    return files


def needed_approach_m(layout: Layout, timed: list[Timed]) -> float:
    """The length that holds any period's queue, even if all of it stands behind a pocket."""
    needs_m = list(layout.pockets_m.values())
    for period, plan in timed:
        for part in (period, period.peak_hour):
            flows_vph = {it: _FLOW_MARGIN * flow_vph for it, flow_vph in part.flows_vph.items()}
            groups = Loading(layout, flows_vph).lane_groups(plan)
            for approach in layout.lanes:
                own = [group for group in groups if group.movements[0].approach == approach]
                queues_m = [(it.queue_m(part.end_s - part.begin_s), it.lanes) for it in own]
                long_lanes = layout.lane_pockets_m(approach).count(None)
                needs_m.append(sum(queue_m * lanes for queue_m, lanes in queues_m) / long_lanes)
                needs_m += [queue_m for queue_m, _ in queues_m]
    shortest_m, longest_m = APPROACH_LIMITS_M
    return min(max(shortest_m, 100 * math.ceil((max(needs_m) + RUN_UP_M) / 100)), longest_m)


def network_xml(layout: Layout, approach_m: float, plan: Plan) -> str:
    """The network, with `plan` as its program."""
    return network.network_xml(_corridor(layout, approach_m), [_program(layout, plan, "0")])


def _program(layout: Layout, plan: Plan, name: str) -> ET.Element:
    links = [movement for movement, lanes in layout.movements.items() for _ in lanes]
    return generated.program(LIGHT, name, phases(plan, links))


def _corridor(layout: Layout, approach_m: float) -> Corridor:
    stop_line_m = CORNER_RADIUS_M + max(map(layout.width_m, APPROACHES)) / 2
    roads = [_road(layout, it, -stop_line_m - approach_m) for it in layout.lanes]
    roads += [_road(layout, it, _EXIT_M) for it in layout.exits]
    turns = []
    for it, lanes in layout.movements.items():
        waits = it.turn != "U" and any(layout.gives_way(it, other) for other in layout.movements)
        turns.append(Turn(LIGHT, it, it.approach, f"{it.leaves}.exit", tuple(lanes), waits))
    site = Site(LIGHT, LIGHT, (0, 0), stop_line_m, tuple(turns))
    return Corridor({LIGHT: site}, {it.id: it for it in roads}, left_hand=layout.left_hand)


def _road(layout: Layout, direction: str, reach_m: float) -> Road:
    """The exit that ends so far past the centre, or below 0 the approach that starts there."""
    (east, north), leaves = _HEADINGS[direction], reach_m > 0
    median_lanes = [len(layout.far_turn_lanes(it)) for it in (direction, opposite(direction))]
    return Road(
        id=f"{direction}.exit" if leaves else direction,
        start=LIGHT if leaves else None,
        end=None if leaves else LIGHT,
        direction=direction,
        points=((0, 0), (east * reach_m, north * reach_m))[:: 1 if leaves else -1],
        length_m=abs(reach_m),
        speed_mps=layout.speed_mps(direction),
        street=layout.streets.get(opposite(direction) if leaves else direction, ""),
        median_m=LANE_WIDTH_M * max(median_lanes) / 2,
        pockets_m=() if leaves else tuple(layout.lane_pockets_m(direction)),
        median_lanes=median_lanes[0],
    )
