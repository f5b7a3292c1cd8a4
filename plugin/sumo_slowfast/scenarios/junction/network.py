"""The files of a junction: its network, and each period's demand, plan and configuration."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from itertools import count, pairwise
from typing import NamedTuple

from sumo_slowfast.files.xml import document, element
from sumo_slowfast.scenarios import generated
from sumo_slowfast.scenarios.counts.periods import Period, clock
from sumo_slowfast.scenarios.generated import LANE_WIDTH_M, LEAST_FLOW_VPH, connection
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import APPROACHES, Layout, opposite
from sumo_slowfast.scenarios.junction.plan import CORNER_RADIUS_M, Plan, phases

LIGHT = "C"
APPROACH_LIMITS_M = (400, 5000)
RUN_UP_M = 200  # behind the longest queue or pocket, to choose a lane and to brake
_FLOW_MARGIN = 1.2  # Near capacity, a little more traffic makes a far longer queue.
_NETWORK = "junction.net.xml"
_EXIT_M = 200
_ENTRY_M = 100  # of an approach with no pocket
# netconvert's own place is so far in that the other street's turns clip a vehicle that waits.
_WAITING_PLACE_M = 3  # past the stop line, for a turn that gives way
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
    for each in timed:
        period = each.period
        demand, signals = f"{period.name}.rou.xml", f"{period.name}.add.xml"
        files[demand] = document("routes", *_demand(layout, period, arrivals))
        files[signals] = document("additional", _program(layout, each.plan, f"plan {period.name}"))
        inputs = {"net-file": _NETWORK, "route-files": demand, "additional-files": signals}
        options = {**inputs, "begin": str(period.begin_s)}
        files[each.config_name] = generated.config_xml(options, period.end_s)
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
    """The network, with `plan` as its program.

    Traffic enters on `NB.entry` and leaves on `NB.exit`, say, whatever the pockets, so that one
    junction's demand runs on another.
    """
    parts = [element("node", id=LIGHT, x=0, y=0, type="traffic_light", radius=CORNER_RADIUS_M)]
    parts += [it for approach in layout.lanes for it in _approach(layout, approach, approach_m)]
    parts += [it for direction in layout.exits for it in _exit(layout, direction)]
    parts += [_program(layout, plan, "0"), *_links(layout)]
    return generated.build_network(parts, {"lefthand": str(layout.left_hand).lower()})


def _program(layout: Layout, plan: Plan, name: str) -> ET.Element:
    links = [movement for movement, lanes in layout.movements.items() for _ in lanes]
    return generated.program(LIGHT, name, phases(plan, links))


def _links(layout: Layout) -> Iterator[ET.Element]:
    """Connect turns across the road to the lanes nearest its middle, and others from the kerb."""
    indices = count()
    for movement, lanes in layout.movements.items():
        spare = layout.exits[movement.leaves] - len(lanes)
        gives_way = any(layout.gives_way(movement, other) for other in layout.movements)
        waiting_m = _WAITING_PLACE_M if gives_way and movement.turn != "U" else 0
        for to_lane, lane in enumerate(lanes, spare if movement.turn == layout.far_turn else 0):
            link = (movement.approach, lane, f"{movement.leaves}.exit", to_lane)
            yield connection(*link, contPos=waiting_m)
            yield connection(*link, tl=LIGHT, linkIndex=next(indices))


def _approach(layout: Layout, approach: str, length_m: float) -> Iterator[ET.Element]:
    """An approach's edges from the stop line back. A new one starts where a pocket does."""
    pockets_m = layout.lane_pockets_m(approach)
    cuts_m = sorted(set(filter(None, pockets_m))) or [length_m - _ENTRY_M]
    edges = [approach, *(f"{approach}.{n}" for n in range(1, len(cuts_m))), f"{approach}.entry"]
    stop_line_m = CORNER_RADIUS_M + max(map(layout.width_m, APPROACHES)) / 2
    end, end_m = LIGHT, 0.0
    lanes: dict[str, list[int]] = {}  # those of the stop line that reach back to each edge
    for edge, (near_m, far_m) in zip(edges, pairwise([0.0, *cuts_m, length_m]), strict=True):
        lanes[edge] = [k for k, it in enumerate(pockets_m) if it is None or it > near_m]
        start, start_m = f"{edge}.start", -stop_line_m - far_m
        inner_lanes = len(pockets_m) - 1 - lanes[edge][-1] - len(layout.far_turn_lanes(approach))
        aside_m = _median_m(layout, approach) + LANE_WIDTH_M * inner_lanes
        x_m, y_m = _point(layout, approach, start_m, aside_m)
        yield element("node", id=start, x=x_m, y=y_m)
        road = _road(layout, approach, approach, (start_m, end_m), aside_m)
        road |= {"numLanes": len(lanes[edge]), "length": far_m - near_m}
        yield element("edge", **road, id=edge, from_=start, to=end)
        end, end_m = start, start_m
    for near, far in pairwise(edges):
        for to_lane, lane in enumerate(lanes[near]):
            feeder = min(lanes[far], key=lambda other: abs(other - lane))
            yield connection(far, lanes[far].index(feeder), near, to_lane)


def _exit(layout: Layout, direction: str) -> Iterator[ET.Element]:
    edge, end, aside_m = f"{direction}.exit", f"{direction}.exit.end", _median_m(layout, direction)
    x_m, y_m = _point(layout, direction, _EXIT_M, aside_m)
    yield element("node", id=end, x=x_m, y=y_m)
    road = _road(layout, direction, opposite(direction), (0, _EXIT_M), aside_m)
    yield element("edge", **road, id=edge, from_=LIGHT, to=end, numLanes=layout.exits[direction])


def _road(
    layout: Layout, direction: str, arm: str, ends_m: tuple[float, float], aside_m: float
) -> dict[str, str | float]:
    points = (_point(layout, direction, along_m, aside_m) for along_m in ends_m)
    main_street = ("EB", "WB") if {"EB", "WB"} <= set(layout.lanes) else ("NB", "SB")
    return {
        "shape": " ".join(f"{x_m:.2f},{y_m:.2f}" for x_m, y_m in points),
        "speed": f"{layout.speed_mps(direction):.2f}",
        **({"name": name} if (name := layout.streets.get(arm)) else {}),
        # Left to itself, netconvert may bend the main road, and then the wrong turns give way.
        "priority": "2" if direction in main_street else "1",
    }


def _median_m(layout: Layout, direction: str) -> float:
    """Half the strip that holds a street's turning lanes, so that its through lanes line up."""
    lanes = max(len(layout.far_turn_lanes(it)) for it in (direction, opposite(direction)))
    return LANE_WIDTH_M * lanes / 2


def _point(layout: Layout, direction: str, along_m: float, aside_m: float) -> tuple[float, float]:
    """The point so far past the centre, and so far towards the kerb."""
    east, north = _HEADINGS[direction]
    right_m = -aside_m if layout.left_hand else aside_m
    return east * along_m + north * right_m, north * along_m - east * right_m


def _demand(layout: Layout, period: Period, arrivals: str) -> Iterator[ET.Element]:
    yield element("vType", id="car", vClass="passenger")
    for interval, counts in period.intervals.items():
        suffix = f"-{clock(interval.begin_s, '')}" if len(period.intervals) > 1 else ""
        for movement in layout.movements:
            if movement in counts and counts[movement].flow_vph >= LEAST_FLOW_VPH:
                yield element(
                    "flow",
                    id=f"{movement}{suffix}",
                    type="car",
                    from_=f"{movement.approach}.entry",
                    to=f"{movement.leaves}.exit",
                    begin=interval.begin_s,
                    end=interval.end_s,
                    period=generated.headway(arrivals, counts[movement].flow_vph),
                    departLane="best",
                    departSpeed="max",
                )
