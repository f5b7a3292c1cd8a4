"""The junction's `.net.xml`, and its signal programs.

Put a junction's files together.
"""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from sumo_slowfast.files.xml import LEAST_FLOW_VPH, config_xml, document, element, headway
from sumo_slowfast.scenarios.binaries import build_network
from sumo_slowfast.scenarios.counts.headings import clock
from sumo_slowfast.scenarios.counts.periods import Period
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import (
    APPROACHES,
    LANE_WIDTH_M,
    Layout,
    Movement,
    opposite,
)
from sumo_slowfast.scenarios.junction.plan import CORNER_RADIUS_M, Plan, phases

LIGHT = "C"
_EXIT_M = 200
_ENTRY_M = 100  # of an approach with no pocket
_WAITING_PLACE_M = 3  # past the stop line
_HEADINGS = {"NB": (0, 1), "EB": (1, 0), "SB": (0, -1), "WB": (-1, 0)}


class _Section(NamedTuple):
    """A part of an approach over which its lanes stay the same."""

    edge: str
    near_m: float  # from the stop line
    lanes: list[int]  # those of the stop line that reach this far back


def ends(movement: Movement) -> dict[str, str]:
    """The same whatever the pockets, so that one junction's demand runs on another."""
    return {"from_": _entry(movement.approach), "to": _exit(movement.leaves)}


def network_xml(layout: Layout, approach_m: float, plan: Plan) -> str:
    """The network, with `plan` as its program."""
    roads = [it for approach in layout.lanes for it in _approach(layout, approach, approach_m)]
    roads += [it for direction in layout.exits for it in _exit_road(layout, direction)]
    centre = element("node", id=LIGHT, x=0, y=0, type="traffic_light", radius=CORNER_RADIUS_M)
    links = [link for _, link in _links(layout)]
    signals = [element("connection", **it, tl=LIGHT, linkIndex=k) for k, it in enumerate(links)]
    return build_network(
        nodes=[centre, *(it for it in roads if it.tag == "node")],
        edges=[it for it in roads if it.tag == "edge"],
        connections=[
            *(it for it in roads if it.tag == "connection"),
            *(
                element("connection", **link, **_waiting_place(layout, it))
                for it, link in _links(layout)
            ),
        ],
        programs=[program(layout, plan, "0"), *signals],
        options={"lefthand": str(layout.left_hand).lower()},
    )


def program(layout: Layout, plan: Plan, name: str) -> ET.Element:
    links = [movement for movement, _ in _links(layout)]
    lines = (
        element("phase", duration=time_s, state=state) for time_s, state in phases(plan, links)
    )
    return element("tlLogic", *lines, id=LIGHT, type="static", programID=name, offset=0)


def _waiting_place(layout: Layout, movement: Movement) -> dict[str, float]:
    """netconvert's own is so far in that the other street's turns clip a vehicle that waits."""
    gives_way = any(layout.gives_way(movement, other) for other in layout.movements)
    return {"contPos": _WAITING_PLACE_M if gives_way and movement.turn != "U" else 0}


def _entry(approach: str) -> str:
    return f"{approach}.entry"


def _exit(direction: str) -> str:
    return f"{direction}.exit"


def _links(layout: Layout) -> Iterator[tuple[Movement, dict[str, str]]]:
    """Turns across the road end in the lanes nearest its middle, U-turns at the far kerb."""
    for movement, lanes in layout.movements.items():
        spare = layout.exits[movement.leaves] - len(lanes)
        first = spare if movement.turn == layout.far_turn else 0
        for to_lane, lane in enumerate(lanes, start=first):
            edges = {"from_": movement.approach, "to": _exit(movement.leaves)}
            yield movement, {**edges, "fromLane": str(lane), "toLane": str(to_lane)}


def _sections(layout: Layout, approach: str, approach_m: float) -> list[_Section]:
    """From the stop line back; a new one starts where a pocket does."""
    pockets_m = layout.lane_pockets_m(approach)
    cuts_m = sorted(set(filter(None, pockets_m))) or [approach_m - _ENTRY_M]
    edges = [approach, *(f"{approach}.{n}" for n in range(1, len(cuts_m))), _entry(approach)]
    return [
        _Section(
            edge,
            near_m,
            [k for k, length_m in enumerate(pockets_m) if length_m is None or length_m > near_m],
        )
        for edge, near_m in zip(edges, [0.0, *cuts_m], strict=True)
    ]


def _approach(layout: Layout, approach: str, length_m: float) -> Iterator[ET.Element]:
    sections = _sections(layout, approach, length_m)
    stop_line_m = CORNER_RADIUS_M + max(map(layout.width_m, APPROACHES)) / 2
    fars_m = [*(section.near_m for section in sections[1:]), length_m]
    end, end_m = LIGHT, 0.0
    for section, far_m in zip(sections, fars_m, strict=True):
        start, start_m = f"{section.edge}.start", -stop_line_m - far_m
        inner_lanes = len(layout.lanes[approach]) - 1 - section.lanes[-1]
        aside_m = _median_m(layout, approach) + LANE_WIDTH_M * (
            inner_lanes - _turn_lanes(layout, approach)
        )
        x_m, y_m = _point(layout, approach, start_m, aside_m)
        yield element("node", id=start, x=x_m, y=y_m)
        road = _road(layout, approach, approach, (start_m, end_m), aside_m)
        yield element(
            "edge",
            **road,
            id=section.edge,
            from_=start,
            to=end,
            numLanes=len(section.lanes),
            length=far_m - section.near_m,
        )
        end, end_m = start, start_m
    for near, far in pairwise(sections):
        for to_lane, lane in enumerate(near.lanes):
            feeder = min(far.lanes, key=lambda other: abs(other - lane))
            yield element(
                "connection",
                from_=far.edge,
                to=near.edge,
                fromLane=far.lanes.index(feeder),
                toLane=to_lane,
            )


def _exit_road(layout: Layout, direction: str) -> Iterator[ET.Element]:
    edge, aside_m = _exit(direction), _median_m(layout, direction)
    x_m, y_m = _point(layout, direction, _EXIT_M, aside_m)
    yield element("node", id=f"{edge}.end", x=x_m, y=y_m)
    road = _road(layout, direction, opposite(direction), (0, _EXIT_M), aside_m)
    yield element(
        "edge", **road, id=edge, from_=LIGHT, to=f"{edge}.end", numLanes=layout.exits[direction]
    )


def _road(
    layout: Layout, direction: str, arm: str, ends_m: tuple[float, float], aside_m: float
) -> dict[str, str]:
    points = (_point(layout, direction, along_m, aside_m) for along_m in ends_m)
    main_street = ("EB", "WB") if {"EB", "WB"} <= set(layout.lanes) else ("NB", "SB")
    return {
        "shape": " ".join(f"{x_m:.2f},{y_m:.2f}" for x_m, y_m in points),
        "speed": f"{layout.speed_mps(direction):.2f}",
        **({"name": name} if (name := layout.streets.get(arm)) else {}),
        # Left to itself, netconvert may bend the main road, and then the wrong turns give way.
        "priority": "2" if direction in main_street else "1",
    }


def _turn_lanes(layout: Layout, approach: str) -> int:
    return sum(set(lane) <= {layout.far_turn, "U"} for lane in layout.from_kerb(approach))


def _median_m(layout: Layout, direction: str) -> float:
    """Half the strip that holds a street's turning lanes, so that its through lanes line up."""
    return (
        LANE_WIDTH_M * max(_turn_lanes(layout, it) for it in (direction, opposite(direction))) / 2
    )


def _point(layout: Layout, direction: str, along_m: float, aside_m: float) -> tuple[float, float]:
    """The point so far past the centre, and so far towards the kerb."""
    east, north = _HEADINGS[direction]
    right_m = -aside_m if layout.left_hand else aside_m
    return east * along_m + north * right_m, north * along_m - east * right_m


APPROACH_LIMITS_M = (400, 5000)
RUN_UP_M = 200  # behind the longest queue or pocket, to choose a lane and to brake
_BAD_DAY = 1.2  # on the flows: near capacity, a little more traffic makes a far longer queue
_NETWORK = "junction.net.xml"


class Timed(NamedTuple):
    period: Period
    plan: Plan

    @property
    def config_name(self) -> str:
        return f"{self.period.name}.sumocfg"


def junction_files(
    layout: Layout, timed: list[Timed], arrivals: str, approach_m: float | None = None
) -> dict[str, str]:
    """One network, and each period's demand, plan and `.sumocfg`, by name."""
    files = {
        _NETWORK: network_xml(layout, approach_m or needed_approach_m(layout, timed), timed[0].plan)
    }
    for each in timed:
        period = each.period
        demand, signals = f"{period.name}.rou.xml", f"{period.name}.add.xml"
        files[demand] = document("routes", *_demand(layout, period, arrivals))
        files[signals] = document("additional", program(layout, each.plan, f"plan {period.name}"))
        inputs = {"net-file": _NETWORK, "route-files": demand, "additional-files": signals}
        files[each.config_name] = config_xml({**inputs, "begin": period.begin_s}, period.end_s)
    return files


def needed_approach_m(layout: Layout, timed: list[Timed]) -> float:
    """Long enough for any period's queue, even if all of it stands in the lanes behind a pocket."""
    needs_m = list(layout.pockets_m.values())
    for period, plan in timed:
        for part in (period, period.peak_hour):
            flows_vph = {it: _BAD_DAY * flow_vph for it, flow_vph in part.flows_vph.items()}
            groups = Loading(layout, flows_vph).lane_groups(plan)
            for approach in layout.lanes:
                own = [group for group in groups if group.movements[0].approach == approach]
                queues_m = [(it.queue_m(part.end_s - part.begin_s), it.lanes) for it in own]
                long_lanes = layout.lane_pockets_m(approach).count(None)
                needs_m.append(sum(queue_m * lanes for queue_m, lanes in queues_m) / long_lanes)
                needs_m += [queue_m for queue_m, _ in queues_m]
    shortest_m, longest_m = APPROACH_LIMITS_M
    return min(max(shortest_m, 100 * math.ceil((max(needs_m) + RUN_UP_M) / 100)), longest_m)


def _demand(layout: Layout, period: Period, arrivals: str) -> Iterator[ET.Element]:
    yield element("vType", id="car", vClass="passenger")
    for interval in period.intervals:
        suffix = f"-{clock(interval.begin_s, '')}" if len(period.intervals) > 1 else ""
        flows_vph = interval.flows_vph
        for movement in layout.movements:
            if flows_vph.get(movement, 0) >= LEAST_FLOW_VPH:
                yield element(
                    "flow",
                    id=f"{movement}{suffix}",
                    type="car",
                    **ends(movement),
                    begin=interval.begin_s,
                    end=interval.end_s,
                    period=headway(arrivals, flows_vph[movement]),
                    departLane="best",
                    departSpeed="max",
                )
