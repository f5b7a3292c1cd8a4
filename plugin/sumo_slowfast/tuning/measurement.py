"""Measure flows and losses at the lights in one run, and calibrate the traffic model by them.

An approach that lost more time than the model expected is given a lower saturation flow. Tight
turns, short lanes, lane changes and unsignalised junctions all end up in this one factor.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from sumo_slowfast.files.xml import read_elements
from sumo_slowfast.traffic.lane_groups import ClassifiedMovement, Counts, Movement
from sumo_slowfast.traffic.waves.problem import Wave
from sumo_slowfast.traffic.waves.search import Candidate, Search
from sumo_slowfast.tuning.signal_system import FlowModel, SignalSystem
from sumo_slowfast.tuning.timing import Timings

ROUTE_OPTIONS = {
    "vehroute-output": "routes.xml",
    "vehroute-output.exit-times": "true",
    "vehroute-output.last-route": "true",
    "vehroute-output.write-unfinished": "true",
    "vehroute-output.intended-depart": "true",
    "vehroute-output.internal": "false",
    "vehroute-output.dua": "false",
    "vehroute-output.skip-ptlines": "false",
}
_WINDOW_S = 600.0
_FREE_FLOW_FACTOR = 1.1  # the time that an open road takes, over the time at the speed limit
_SLACK_S = 10.0  # added to both delays of a vehicle, so that a few seconds either way change little
_SENSITIVITY = 0.25  # Delay rises steeply with the load, so a small correction goes a long way.
_STEP_RANGE = (0.7, 1.15)
_FACTOR_RANGE = (0.25, 1.4)


@dataclass
class Measurement:
    """What the vehicles of one run did at the lights."""

    counts: Counts = field(default_factory=lambda: Counts(_WINDOW_S))
    """Over whole routes, so that a jam hides no demand beyond it."""
    lost_s: dict[str, float] = field(default_factory=lambda: defaultdict(float))
    """By approach: the time lost on the way to the light, and in leaving it."""
    driven_s: float = 0.0
    last_s: float = 0.0
    """When the last vehicle arrived."""


def measure_run(
    folder: Path, system: SignalSystem, end_s: float, counted_from_s: float
) -> Measurement:
    """Read a run that was made with `ROUTE_OPTIONS` and stopped no later than `end_s`."""
    measured, inventory = Measurement(), system.inventory
    departures_s = []
    for vehicle in read_elements(folder / ROUTE_OPTIONS["vehroute-output"], "vehicle"):
        route = vehicle.find(".//route")
        if route is None:
            continue
        edges = [edge for edge in route.attrib["edges"].split() if edge in inventory.edge_length_m]
        exits_s = [s if s >= 0 else end_s for s in map(float, route.get("exitTimes", "").split())]
        exits_s += [end_s] * (len(edges) - len(exits_s))
        try:
            depart_s = float(vehicle.attrib["depart"])
        except ValueError:  # "triggered", and the like
            depart_s = exits_s[0]
        measured.driven_s += exits_s[-1] - depart_s
        measured.last_s = max(measured.last_s, exits_s[-1])
        if depart_s < counted_from_s:
            continue
        vehicle_type = vehicle.get("type", "").partition("@")[0]
        vehicle_class = inventory.vehicle_classes.get(vehicle_type, "passenger")
        _add_counts(measured.counts, system, edges, vehicle_class)
        if vehicle.find("stop") is None:
            _add_losses(measured, system, edges, [depart_s, *exits_s])
        departures_s.append(depart_s)
    measured.counts.period_s = _busy_period_s(departures_s)
    return measured


def calibrated(model: FlowModel, measured: Measurement, timings: Timings) -> FlowModel:
    """Return the model for a run's counts, with saturation flows one step nearer to the run."""
    factors = dict(model.factors)
    passing = Counter[str]()
    for each, vehicles in measured.counts.vehicles.items():
        passing[each.movement.from_edge] += vehicles
    expected = _expected_losses(FlowModel(model.system, measured.counts, factors), timings)
    for edge, loss in expected.items():
        slack_s = _SLACK_S * passing[edge]
        expected_s = loss * measured.counts.period_s
        ratio = (expected_s + slack_s) / (measured.lost_s.get(edge, 0.0) + slack_s)
        step = _clip(ratio**_SENSITIVITY, *_STEP_RANGE)
        factors[edge] = _clip(factors.get(edge, 1.0) * step, *_FACTOR_RANGE)
    return FlowModel(model.system, measured.counts, factors)


def adjusted(model: FlowModel, timings: Timings) -> Timings:
    """Keep a plan's cycles and orders, and move its splits half way to the model's best."""
    changed = list(timings)
    for lights, search, plan in _by_cycle(model, timings):
        wave = search.describe(search.refine(plan))
        for light, greens_s, offset_s in zip(lights, wave.greens_s, wave.offsets_s, strict=True):
            order, old_s, cycle_s, _ = timings[light]
            halfway_s = [(old + new) / 2 for old, new in zip(old_s, greens_s, strict=True)]
            changed[light] = model.system.timers[light].timing(order, halfway_s, offset_s, cycle_s)
    return tuple(changed)


def _add_counts(counts: Counts, system: SignalSystem, edges: list[str], vehicle_class: str) -> None:
    length_m, speed_mps = system.inventory.edge_length_m, system.inventory.edge_speed_mps
    previous, distance_m, travel_s = None, 0.0, 0.0
    for edge, following in pairwise(edges):
        distance_m += length_m[edge]
        travel_s += length_m[edge] / speed_mps[edge]
        if ways := system.ways.get(made := Movement(edge, following)):
            movement = ClassifiedMovement(made, vehicle_class)
            counts.vehicles[movement] += 1
            if previous:
                leg = counts.legs[previous, movement]
                leg.vehicles += 1
                leg.distance_m += distance_m
                leg.travel_s += travel_s
            previous, distance_m = movement, 0.0
            travel_s = ways[0].length_m / speed_mps[following]


def _add_losses(
    measured: Measurement, system: SignalSystem, edges: list[str], times_s: list[float]
) -> None:
    """Charge lost time to the next light, or to the last one if just passed or none follows."""
    length_m, speed_mps = system.inventory.edge_length_m, system.inventory.edge_speed_mps
    last, just_passed, pending_s = None, False, 0.0
    onward = pairwise([*edges, ""])
    for (edge, following), (entered_s, left_s) in zip(onward, pairwise(times_s), strict=False):
        free_s = _FREE_FLOW_FACTOR * length_m[edge] / speed_mps[edge]
        pending_s += max(0.0, left_s - entered_s - free_s)
        at_light = Movement(edge, following) in system.ways
        last = edge if at_light else last
        if last and (at_light or just_passed or not following):
            measured.lost_s[last] += pending_s
            pending_s = 0.0
        just_passed = at_light


def _busy_period_s(departures_s: list[float]) -> float:
    """The span of the departures, shortened as they crowd, to give the typical vehicle's flow."""
    first_s = min(departures_s, default=0.0)
    span_s = max(max(departures_s, default=0.0) - first_s, 60.0)
    windows = max(1, round(span_s / _WINDOW_S))
    counts = Counter(min(int((s - first_s) / span_s * windows), windows - 1) for s in departures_s)
    crowding = windows * sum(n * n for n in counts.values()) / max(len(departures_s), 1) ** 2
    return span_s / max(crowding, 1.0)


def _expected_losses(model: FlowModel, timings: Timings) -> dict[str, float]:
    """The seconds lost per second under a plan, by edge."""
    losses = dict.fromkeys(model.edges, 0.0)
    for lights, search, plan in _by_cycle(model, timings):
        indices = (index for light in lights for index in model.of_light[light])
        for index, delay_s in zip(indices, search.describe(plan).stream_delay_s, strict=True):
            losses[model.edges[index]] += delay_s * model.streams[index].flow_vps
    return losses


def _by_cycle(model: FlowModel, timings: Timings) -> Iterator[tuple[list[int], Search, Candidate]]:
    """Split a plan into the lights of each cycle length, since a `Search` handles only one."""
    for cycle_s in sorted({timing.cycle_s for timing in timings}):
        chosen = {light: t for light, t in enumerate(timings) if t.cycle_s == cycle_s}
        network = model.network({light: t.order for light, t in chosen.items()})
        search = model.system.search(network, list(chosen))
        _, greens_s, _, offsets_s = zip(*chosen.values(), strict=True)
        plan = search.resume(Wave(cycle_s, greens_s, offsets_s))
        assert plan is not None
        yield list(chosen), search, plan


def _clip(value: float, least: float, most: float) -> float:
    return min(max(value, least), most)
