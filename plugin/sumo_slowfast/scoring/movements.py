"""A run's results by movement, approach and junction. docs/studies.md defines each figure."""

import json
import math
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import msgspec

from sumo_slowfast.audit.record import Switch, read_states
from sumo_slowfast.files.records import from_json, read_record
from sumo_slowfast.scoring.saturation import Greens, Leavers, lane_groups, saturation_flow_vps
from sumo_slowfast.scoring.scores import is_counted, percentile, vehicle_class
from sumo_slowfast.scoring.trips import PEDESTRIAN, Trip, Users
from sumo_slowfast.simulation.options import SIGNALS_NAME
from sumo_slowfast.simulation.recording.crossings import LOOK_S, Walk
from sumo_slowfast.simulation.recording.passages import MovementRecord
from sumo_slowfast.simulation.recording.queues import INTERVAL_S
from sumo_slowfast.simulation.survey.junctions import CROSSING, Site

FORMAT = 1
MOVEMENTS_NAME = "movements.json"
LEVELS = "ABCDEF"
LEVEL_LIMITS_S = (10, 20, 35, 55, 80)
"""The most control delay of each level at signals, from the Highway Capacity Manual."""
FEW_VEHICLES = 10
"""A mean over fewer vehicles in a run is marked, and cannot make an approach the worst."""
_CLEARANCE_S = 6.0  # Those who leave in the yellow, or from inside the junction, have cleared.


@dataclass
class Tally:
    """Totals over the vehicles of a movement, or the pedestrians of a crossing."""

    vehicles: int = 0
    delay_s: float = 0.0
    stops: int = 0
    on_green: int = 0
    arrivals: int = 0
    """Those that were due at the stop line before the run ended."""
    unserved: int = 0
    again: int = 0
    """Those that came straight from another stop line of the same light."""
    greens: int = 0
    failed_greens: int = 0
    saturation: float | None = None
    queues_m: list[int] = field(default_factory=list)
    """The longest in each interval."""


@dataclass(frozen=True)
class RunMovements:
    """The content of a run's `movements.json`."""

    demand_s: float
    """From the first counted departure to the last. Dividing a count by it gives a flow."""
    sites: list[Site]
    tallies: list[Tally]
    """One for each site."""
    users: dict[str, Users]
    """Everybody who met a chosen light, by class."""

    def worst_approach(self) -> tuple[str | None, float | None]:
        """The edge and delay of the worst approach with enough vehicles, or else the busiest."""
        totals: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for site, tally in zip(self.sites, self.tallies, strict=True):
            if site.direction != CROSSING and tally.vehicles:
                totals[site.from_edge][0] += tally.vehicles
                totals[site.from_edge][1] += tally.delay_s
        ranked = [(min(n, FEW_VEHICLES), lost_s / n, edge) for edge, (n, lost_s) in totals.items()]
        _, delay_s, edge = max(ranked, default=(0, None, None))
        return edge, delay_s


class Figures(NamedTuple):
    """The figures of a movement, approach or junction. None means nothing to measure."""

    vehicles: float
    flow_vph: float
    delay_s: float | None
    saturation: float | None
    stops: float | None
    queue_p95_m: float | None
    arrivals_on_green: float | None
    greens: float | None
    failed_greens: float | None
    unserved: float


def level_of_service(delay_s: float) -> str:
    """From A to F, for the delay as it is printed."""
    return LEVELS[bisect_left(LEVEL_LIMITS_S, round(delay_s, 1))]


def figures(tallies: Sequence[Tally], demand_s: float, *, is_junction: bool = False) -> Figures:
    """Combine these movements. A junction counts a vehicle once, even if it meets it twice."""
    vehicles = sum(each.vehicles - is_junction * each.again for each in tallies)
    arrivals = sum(each.arrivals for each in tallies)
    longest_m = sorted(map(max, zip(*(each.queues_m for each in tallies), strict=True)))
    failing = max(tallies, key=lambda each: (each.failed_greens, each.vehicles))
    return Figures(
        vehicles=vehicles,
        flow_vph=vehicles * 3600 / demand_s,
        delay_s=sum(each.delay_s for each in tallies) / vehicles if vehicles else None,
        saturation=max((it.saturation for it in tallies if it.saturation), default=None),
        stops=sum(each.stops for each in tallies) / vehicles if vehicles else None,
        queue_p95_m=percentile(longest_m, 0.95) if longest_m else None,
        arrivals_on_green=sum(each.on_green for each in tallies) / arrivals if arrivals else None,
        greens=failing.greens if longest_m else None,
        failed_greens=failing.failed_greens if longest_m else None,
        unserved=sum(each.unserved for each in tallies),
    )


def score_movements(
    folder: Path,
    record: MovementRecord,
    trips: Sequence[Trip],
    walks: Sequence[Trip],
    counted_from_s: float,
    vehicle_classes: Mapping[str, str],
) -> RunMovements:
    """Total, by movement, the vehicles and pedestrians that the run's other scores count."""
    counted = {trip.vehicle: trip for trip in trips if is_counted(trip, counted_from_s)}
    scorer = _Scorer(record, read_states(folder / SIGNALS_NAME), counted_from_s)
    users: dict[str, Users] = defaultdict(Users)
    for vehicle, (delay_s, riders, riders_s) in scorer.add_vehicles(counted).items():
        name = vehicle_class(counted[vehicle].vehicle_type, vehicle_classes)
        users[name].add(delay_s, riders, riders_s)
    too_early = {walk.vehicle for walk in walks if not is_counted(walk, counted_from_s)}
    for delay_s in scorer.add_pedestrians(too_early).values():
        users[PEDESTRIAN].add(delay_s)
    due_s = [trip.due_s for trip in counted.values()]
    demand_s = record.end_s - max(record.begin_s, counted_from_s)
    if len(due_s) >= FEW_VEHICLES and (span_s := max(due_s) - min(due_s)) >= INTERVAL_S:
        demand_s = min(demand_s, span_s * (len(due_s) + 1) / (len(due_s) - 1))
    first_s = min(due_s, default=record.begin_s)
    scorer.add_queues(first_s, demand_s)
    scorer.add_saturation(min(first_s, record.end_s - demand_s), demand_s)
    return RunMovements(demand_s, record.sites, scorer.tallies, dict(sorted(users.items())))


def save_movements(folder: Path, movements: RunMovements) -> None:
    """Write `movements.json` into a run's folder."""
    record = {"format": FORMAT, **msgspec.to_builtins(movements)}
    (folder / MOVEMENTS_NAME).write_text(json.dumps(record, separators=(",", ":")), "utf-8")


def load_movements(folder: Path) -> RunMovements | None:
    """Read a run's `movements.json`. None if it is missing, damaged or of another format."""
    try:
        return from_json(RunMovements, read_record(folder / MOVEMENTS_NAME, FORMAT))
    except (OSError, ValueError):
        return None


class _Scorer:
    def __init__(
        self, record: MovementRecord, states: Mapping[str, Sequence[Switch]], counted_from_s: float
    ) -> None:
        self._record, self._states, self._sites = record, states, record.sites
        self._from_s, self._end_s = max(record.begin_s, counted_from_s), record.end_s
        self._greens = [self._greens_of([site]) for site in self._sites]
        self._movements = [k for k, site in enumerate(self._sites) if site.direction != CROSSING]
        self.tallies = [Tally() for _ in self._sites]
        self._leavers = [Leavers() for _ in self._sites]

    def add_vehicles(self, counted: Mapping[str, Trip]) -> dict[str, list[float]]:
        """Returns each vehicle's delay at all lights, its most riders, and their delay."""
        by_vehicle: dict[str, list[float]] = {}
        last_site: dict[str, Site] = {}
        failed: dict[int, set[int]] = defaultdict(set)
        for passage in self._record.passages:
            self._leavers[passage.site].add(passage)
            if (trip := counted.get(passage.vehicle)) is None:
                continue
            site, tally = self._sites[passage.site], self.tallies[passage.site]
            greens, left_s = self._greens[passage.site], passage.left_s
            lost_s, stops = passage.lost_after_s, passage.stops_after
            if lost_s is None or stops is None:
                lost_s, stops = trip.delay_s, trip.stops
            delay_s = max(0.0, lost_s - passage.lost_before_s)
            tally.vehicles += 1
            tally.delay_s += delay_s
            tally.stops += stops - passage.stops_before
            tally.unserved += left_s is None
            if passage.arrival_s < self._end_s and not site.has_free_lane:
                tally.arrivals += 1
                tally.on_green += passage.arrival_s in greens
            if passage.joined_s is not None:
                until_s = (self._end_s if left_s is None else left_s) - _CLEARANCE_S
                if outlasted := greens.within(passage.joined_s, until_s):
                    failed[passage.site].update(outlasted)
            before, last_site[passage.vehicle] = last_site.get(passage.vehicle), site
            tally.again += before is not None and before.light == site.light
            totals = by_vehicle.setdefault(passage.vehicle, [0.0, 0.0, 0.0])
            totals[0] += delay_s
            if passage.riders:
                totals[1] = max(totals[1], passage.riders)
                totals[2] += passage.riders * delay_s
        for index in self._movements:
            self.tallies[index].greens = len(self._greens[index].within(self._from_s, self._end_s))
            self.tallies[index].failed_greens = len(failed[index])
        return by_vehicle

    def add_pedestrians(self, too_early: Collection[str]) -> dict[str, float]:
        """Returns each pedestrian's delay at all crossings."""
        by_person: dict[str, float] = defaultdict(float)
        for walk in self._record.walks:
            if walk.person not in too_early:
                tally, delay_s = self.tallies[walk.site], self._waited_s(walk)
                tally.vehicles += 1
                tally.delay_s += delay_s
                tally.stops += walk.stood_s is not None
                tally.unserved += not walk.crossed
                by_person[walk.person] += delay_s
        return by_person

    def add_queues(self, from_s: float, demand_s: float) -> None:
        """Note the longest queue of each interval that has demand or a leftover queue."""
        begin_s, queues_m = self._record.begin_s, self._record.queues_m
        first = int((max(from_s, self._from_s) - begin_s) // INTERVAL_S)
        last = max(first, math.ceil((from_s + demand_s - begin_s) / INTERVAL_S) - 1)
        intervals = [it for k, it in queues_m.items() if first <= k and (it or k <= last)] or [{}]
        for index in self._movements:
            self.tallies[index].queues_m = [round(it.get(index, 0.0)) for it in intervals]

    def add_saturation(self, from_s: float, demand_s: float) -> None:
        """Take the flow and the green from the same time: that which has demand."""
        by_approach = defaultdict(list)
        for index in self._movements:
            if self.tallies[index].vehicles and not self._sites[index].has_free_lane:
                by_approach[self._sites[index].from_edge].append(index)
        for group in (it for each in by_approach.values() for it in lane_groups(self._sites, each)):
            sites = [self._sites[index] for index in group]
            greens = self._greens_of(sites) if len(group) > 1 else self._greens[group[0]]
            lanes = len({lane for site in sites for lane in site.lanes})
            rate_vps = saturation_flow_vps([self._leavers[k] for k in group], greens, lanes)
            capacity_vps = rate_vps * greens.total_s(from_s, from_s + demand_s) / demand_s
            flow_vps = sum(self.tallies[index].vehicles for index in group) / demand_s
            for index in group:
                self.tallies[index].saturation = flow_vps / capacity_vps if capacity_vps else None

    def _greens_of(self, sites: Sequence[Site]) -> Greens:
        links = {link for site in sites for link in site.links}
        return Greens(self._states.get(sites[0].light, ()), links, self._end_s)

    def _waited_s(self, walk: Walk) -> float:
        """A pedestrian's wait, extended to the green if that began before the next look."""
        if walk.stood_s is None or not walk.crossed:
            return walk.waited_s
        rest_s = self._greens[walk.site].next_start_s(walk.stood_s) - walk.stood_s
        return walk.waited_s + (rest_s if rest_s <= LOOK_S else LOOK_S / 2)
