"""Put a scenario's lights under SUMO's own controllers, and lay the detectors that they need."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, pairwise
from pathlib import Path
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element

from sumo_slowfast.files.xml import document
from sumo_slowfast.network.graph import STRAIGHT, RoadGraph, is_inner
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.sensing.layout import ApproachLane, Layout, Stretch
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.reading.yellows import PLACEHOLDER_NOTE
from sumo_slowfast.signals.writing.adaptive import (
    LaneDetectors,
    actuated_program,
    delay_based_program,
    turn_stages,
    without_spare_stages,
)
from sumo_slowfast.simulation.connection import Sumo, program_logics
from sumo_slowfast.simulation.launch import LOG_NAME
from sumo_slowfast.simulation.survey.roads import read_graph, read_layouts
from sumo_slowfast.traffic.queues import JAM_SPACING_M

_CALL_S = 4.0
"""A vehicle calls its green from this far away, in seconds at the speed limit."""
_EXTENSION_S = (0.8, 3.0)
"""It extends the green between these two. One that is nearer gets through on the yellow."""
_DELAY_S = 6.0
"""A delayed vehicle extends a delay-based green from this far away."""
_NOBODY = "slowfast-nobody"
_FIRST_VEHICLE_M = (1.0, 4.0)
"""Vehicles stop a metre short of a red, and 2.5 m short of the line to give way."""
_LOOP_M = 5.0
"""A car's length, because a loop misses a vehicle that joins its lane wholly beyond its start."""
_FRONT_M = (1.0, 1.5)
"""Where a loop finds a shorter vehicle that joins its lane at the line, and would wait unseen."""
_LONG_VEHICLE_M = 20.0
"""With less room between a junction and the line, a vehicle may wait before that junction."""
_RANGE_M = 150.0
_KEPT = "its program is already of this type, so `{}` keeps the settings that it has"
_ACTUATED_INSTEAD = (
    "`delay-based` runs it as `actuated`, because roads join just before a stop line and SUMO's "
    "delay-based controller can watch only one of them"
)
_DISPLAY_SETTINGS = {"show-detectors", "file", "freq"}
_WARNING = re.compile(r"^Warning: At actuated tlLogic '(.*)', (.*?)\.?$", re.MULTILINE)

Logic = Literal["actuated", "delay_based"]
LimitsFor = Callable[[Light], Limits]
_Place = tuple[int, float]
"""A lane, by its number in a road, and a position on it."""


class _Part(NamedTuple):
    """A length of one lane."""

    lane: str
    start_m: float
    end_m: float


def with_adaptive_programs(
    sumo: Sumo, scenario: Scenario, lights: Sequence[Light], logic: Logic, limits_for: LimitsFor
) -> Scenario:
    """The scenario with its lights under one of SUMO's controllers."""
    replaced = [
        without_spare_stages(light.with_yellow(limits_for(light).yellow_s), limits_for(light))
        for light in lights
        if not _is_set_up(sumo, light, logic, limits_for(light))
    ]
    graph, step_s = read_graph(sumo), sumo.simulation.getDeltaT()
    added: list[Element] = []
    for number, layout in enumerate(read_layouts(sumo, replaced, _RANGE_M).values()):
        light, prefix = layout.light, f"slowfast{number}"
        if logic == "actuated" or _has_roads_joining(graph, layout):
            detectors = _lay_loops(graph, layout, prefix, added)
            added.append(actuated_program(light, detectors, limits_for(light), step_s))
        else:
            zones = _lay_delay_zones(graph, layout, prefix, added)
            added.append(delay_based_program(light, zones, limits_for(light), step_s))
    return scenario.adding_programs("programs.add.xml", document("additional", *added))


def kept_program_notes(
    sumo: Sumo, lights: Sequence[Light], logic: Logic | None, folder: Path
) -> dict[str, list[str]]:
    """Tell the user of the lights that keep their own program, or run another than `logic`."""
    warnings, notes = detector_warnings(folder), {}
    for light in lights:
        if (program := sumo.trafficlight.getProgram(light.id)) == light.program:
            kept = [_KEPT.format(logic.replace("_", "-"))] if logic else []
            notes[light.id] = kept + warnings.get(light.id, [])
        elif logic == "delay_based" and program.endswith("-actuated"):
            notes[light.id] = [*light.notes, _ACTUATED_INSTEAD]
    return notes


def detector_warnings(folder: Path) -> dict[str, list[str]]:
    """By light, what the log of a run says is wrong with an actuated program's detectors."""
    found = defaultdict(list)
    log = (folder / LOG_NAME).read_text(encoding="utf-8", errors="replace")
    for light, warning in _WARNING.findall(log):
        found[light].append(f"SUMO warns that {warning}")
    return dict(found)


def _is_set_up(sumo: Sumo, light: Light, logic: Logic, limits: Limits) -> bool:
    """Whether to keep a program: it has this type, its own settings, and no limits to meet."""
    has_limits = limits.yellow_s or any(any(limits.of_stage(it)) for it in light.cycle)
    if light.program_type != logic or has_limits:
        return False
    if any(note.startswith(PLACEHOLDER_NOTE) for note in light.notes):
        return False
    program = program_logics(sumo, light.id)[light.program]
    has_rules = any(len(it.next) > 1 or getattr(it, "earlyTarget", "") for it in program.phases)
    return has_rules or bool(set(program.subParameter) - _DISPLAY_SETTINGS)


def _lay_loops(
    graph: RoadGraph, layout: Layout, prefix: str, added: list[Element]
) -> dict[str, LaneDetectors]:
    """Add the detectors of `actuated` to `added`. Their ids are valid in SUMO's conditions."""
    offsets_m = {each.from_lane: each.stop_offset_m for each in layout.light.connections}
    detectors = {}
    for number, approach in enumerate(layout.approaches):
        if approach.is_crossing:
            continue
        name = f"{prefix}_{number}"
        line_m = offsets_m[approach.lane]
        roads = list(_roads(graph, approach, line_m + _LONG_VEHICLE_M))
        near_m, far_m = (line_m + each for each in _FIRST_VEHICLE_M)
        stop_line = _loop(f"{name}_stop_line", roads[0], near_m, far_m)
        # A turning lane's zone must not reach back into the lane that it branches from.
        own_m = min(roads[0][0].length_m, line_m + _CALL_S * approach.speed_mps)
        queue_m = max(own_m, line_m + _LONG_VEHICLE_M if len(roads) > 1 else far_m + _LOOP_M)
        zones = [_parts(graph, road, 0.0, _end_of_queue_m(road, queue_m)) for road in roads]
        call = [
            _loop(f"{name}_front", roads[0], *(line_m + each for each in _FRONT_M)),
            *_row(f"{name}_call", chain(*zones)),
        ]
        near_m, far_m = (line_m + each * approach.speed_mps for each in _EXTENSION_S)
        zones = [_parts(graph, road, near_m, far_m) for road in _roads(graph, approach, far_m)]
        # For a car that joins the last loop.
        ends = [last._replace(start_m=last.end_m) for *_, last in zones]
        extension = _row(f"{name}_extension", chain(*zones, ends))
        added.extend([stop_line, *call, *extension])
        ids = ([loop.attrib["id"] for loop in row] for row in (call, extension))
        detectors[approach.lane] = LaneDetectors(stop_line.attrib["id"], *ids)
    return detectors


def _has_roads_joining(graph: RoadGraph, layout: Layout) -> bool:
    """Whether the first vehicle at a red can stand on any of several roads."""
    return any(
        len(list(_roads(graph, approach, JAM_SPACING_M))) > 1
        for approach in layout.approaches
        if not (approach.is_crossing or _never_has_red(layout.light, approach))
    )


def _never_has_red(light: Light, approach: ApproachLane) -> bool:
    main_stages = set(light.cycle) - turn_stages(light).keys()
    return all(light.stages[it].served.issuperset(approach.links) for it in main_stages)


def _lay_delay_zones(
    graph: RoadGraph, layout: Layout, prefix: str, added: list[Element]
) -> dict[str, str]:
    """Add the detectors of `delay-based` to `added`. SUMO's own reach past the light before."""
    zones = {}
    for number, approach in enumerate(layout.approaches):
        if not approach.is_crossing:
            zones[approach.lane] = name = f"{prefix}_{number}_delay"
            far_m = _DELAY_S * approach.speed_mps
            zone = _zone(name, next(_roads(graph, approach, far_m)), 0.0, far_m)
            if _never_has_red(layout.light, approach):
                zone.set("vTypes", _NOBODY)  # It needs no extension.
            added.append(zone)
    return zones


def _roads(
    graph: RoadGraph, approach: ApproachLane, room_m: float, road: Sequence[Stretch] = ()
) -> Iterator[Sequence[Stretch]]:
    """Each way to a stop line, from the line back until it holds `room_m`. The straightest first.

    A way changes no lane, makes no U-turn, and leaves out the lanes inside junctions.
    """
    road = road or approach.stretches[:1]
    feeders = sorted(
        (link.direction != STRAIGHT, each)
        for each in approach.stretches
        if each.offset_m > road[-1].offset_m and not is_inner(each.lane)
        if (link := graph.link(each.lane, road[-1].lane)) and not link.turns_round
    )
    if not feeders or sum(each.length_m for each in road) >= room_m:
        yield road
    else:
        for _, feeder in feeders:
            yield from _roads(graph, approach, room_m, [*road, feeder])


def _end_of_queue_m(road: Sequence[Stretch], queue_m: float) -> float:
    """How far from the line a queue of this length ends, if it keeps the junctions clear."""
    for each in road[:-1]:
        if queue_m <= each.length_m:
            return each.offset_m + queue_m
        queue_m -= each.length_m
    return road[-1].offset_m + queue_m


def _place(road: Sequence[Stretch], distance_m: float) -> _Place:
    """The lane and position at a distance from the line, or the nearest that the road has."""
    at = max(at for at, each in enumerate(road) if each.offset_m <= distance_m)
    return at, max(0.0, road[at].offset_m + road[at].length_m - distance_m)


def _ends(road: Sequence[Stretch], near_m: float, far_m: float) -> tuple[_Place, _Place]:
    """Where a zone starts and ends. On a short road it reaches to the line."""
    first, start_m = _place(road, far_m)
    reach_m = road[first].offset_m + road[first].length_m - start_m
    last, end_m = _place(road, near_m if reach_m > 2 * near_m else 0.0)
    return (first, start_m), (last, max(0.1, end_m - 0.01))


def _parts(graph: RoadGraph, road: Sequence[Stretch], near_m: float, far_m: float) -> list[_Part]:
    """What a zone covers of each lane, in the order of driving."""
    (first, start_m), (last, end_m) = _ends(road, near_m, far_m)
    lanes = [road[first].lane]
    for ahead in reversed(road[last:first]):
        link = graph.link(lanes[-1], ahead.lane)
        lanes += [*graph.inner_lanes(link.via_lane if link else ""), ahead.lane]
    starts_m = [start_m, *(0.0 for _ in lanes[1:])]
    ends_m = [*(graph.length_m[lane] for lane in lanes[:-1]), end_m]
    return [_Part(*each) for each in zip(lanes, starts_m, ends_m, strict=True)]


def _row(name: str, parts: Iterable[_Part]) -> list[Element]:
    """Loops that cover the parts of a zone from end to end. Its roads may share parts."""
    pieces = []
    for lane, start_m, end_m in dict.fromkeys(parts):
        count = max(1, math.ceil((end_m - start_m) / _LOOP_M))
        cuts_m = (start_m + (end_m - start_m) * at / count for at in range(count + 1))
        # Shortened, so that no rounding takes a loop past the end of its lane.
        pieces += [_Part(lane, from_m, to_m - 0.02) for from_m, to_m in pairwise(cuts_m)]
    return [_loop_on(f"{name}{number}", piece) for number, piece in enumerate(pieces)]


def _loop(name: str, road: Sequence[Stretch], near_m: float, far_m: float) -> Element:
    at, start_m = _place(road, far_m)
    end_m = min(start_m + far_m - near_m, road[at].length_m - 0.2)
    return _loop_on(name, _Part(road[at].lane, start_m, end_m))


def _loop_on(name: str, part: _Part) -> Element:
    length_m = max(0.0, part.end_m - part.start_m)
    place = {"lane": part.lane, "pos": f"{part.start_m:.2f}", "length": f"{length_m:.2f}"}
    return Element("inductionLoop", place, id=name, friendlyPos="true", file="NUL")


def _zone(name: str, road: Sequence[Stretch], near_m: float, far_m: float) -> Element:
    (first, start_m), (last, end_m) = _ends(road, near_m, far_m)
    lanes = " ".join(each.lane for each in reversed(road[last : first + 1]))
    place = {"lanes": lanes, "pos": f"{start_m:.2f}", "endPos": f"{end_m:.2f}"}
    return Element("laneAreaDetector", place, id=name, friendlyPos="true", file="NUL")
