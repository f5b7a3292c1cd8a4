"""Read the signals of a UTDF file as a corridor, with its volumes and its timing."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count, takewhile
from statistics import fmean
from typing import NamedTuple

from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.corridor.model import (
    Corridor,
    Crosswalk,
    Detector,
    Mix,
    Road,
    Site,
    Turn,
    Volumes,
)
from sumo_slowfast.scenarios.corridor.streets import Streets
from sumo_slowfast.scenarios.corridor.timing import (
    Control,
    Phase,
    Recall,
    Reference,
    Timing,
    length_s,
)
from sumo_slowfast.scenarios.corridor.utdf import Column, Utdf
from sumo_slowfast.scenarios.generated import CORNER_RADIUS_M, LANE_WIDTH_M, RUN_UP_M
from sumo_slowfast.scenarios.junction.layout import (
    DIRECTIONS,
    EIGHTHS,
    MAX_LANE_FLOW_VPH,
    MAX_LANES,
    Movement,
    turned,
)
from sumo_slowfast.traffic.driving import TIME_GAP_S
from sumo_slowfast.traffic.queues import JAM_SPACING_M

_MOST_PHASES = 32
_BEFORE_POCKET_M = 15  # of road, between a junction and the longest pocket of the next
# SUMO's own driver waits for longer gaps than Synchro assumes, and pulls away later.
_DRIVER = {"impatience": 0.5, "sigma": 0.2}
_USUAL_GREEN_S = 30
# Fitted to that driver: a car takes the time to cover its length in a queue, a fixed time, and a
# share of its time gap.
_HEADWAY_S, _HEADWAY_PER_GAP = 0.35, 0.87
_FREE = (1, 2, 3)  # the kinds of `Right Channeled` that pass the signal by
_Lanes = dict[str, list[int]]  # of an approach's turns, from the kerb


class Imported(NamedTuple):
    corridor: Corridor
    volumes: Volumes
    notes: list[str]  # on what had to be assumed


def read_corridor(file: Utdf, sites: Sequence[str] = (), street: str | None = None) -> Imported:
    """All signals, or those with these ids or on this street, with all that their lights run."""
    lights = _lights(file)
    streets = Streets(file, lights)
    for site in sites:
        if site not in lights:
            raise InputError(f"--sites: the file has no signal {site!r}")
    wanted = list(sites or lights)
    if street is not None:
        names = {it: {streets.name(it, arm).casefold() for arm in DIRECTIONS} for it in wanted}
        wanted = [it for it in wanted if " ".join(street.casefold().split()) in names[it] - {""}]
        if not wanted:
            raise InputError(f"--street: no signal is on {street!r}, by the names in [Links]")
    timings = {lights[it]: read_timing(file, lights[it]) for it in wanted}
    chosen = {it: lights[it] for it in (*wanted, *lights) if lights[it] in timings}
    return _Reader(file, streets, chosen, timings).read()


def read_timing(file: Utdf, light: str) -> Timing:
    plan = file.at("Timeplans", light)
    columns = {n: file.at("Phases", light, f"D{n}") for n in range(1, _MOST_PHASES + 1)}
    phases = {n: _phase(n, it) for n, it in columns.items() if it.number("MaxGreen", 0, 0, 999)}
    if len(phases) < 2:
        raise columns[2].refusal("MaxGreen", "a signal needs at least two phases")
    references = tuple(filter(phases.get, divmod(plan.whole("Reference Phase", 206, 3232), 100)))
    timing = Timing(
        control=Control(plan.whole("Control Type", None, max(Control))),
        cycle_s=plan.number("Cycle Length", None, 0, 999),
        offset_s=plan.number("Offset", 0, 0, 999),
        referenced_to=Reference(plan.whole("Referenced To", 0, max(Reference))),
        reference_phases=references or (min(phases),),
        phases=phases,
    )
    if timing.keeps_cycle and len({phases[it].barrier for it in references}) != 1:
        raise plan.refusal("Reference Phase", "this must name phases in use, within one barrier")
    splits_s = sum(map(length_s, timing.barriers))
    if timing.keeps_cycle and abs(splits_s - timing.cycle_s) > 0.25:
        raise plan.refusal("Cycle Length", f"the splits in [Phases] add up to {splits_s:g} s")
    return timing


def _phase(number: int, column: Column) -> Phase:
    barrier, ring, position = map(int, str(column.whole("BRP", None, 999, 111)))
    return Phase(
        *(number, barrier, ring, position),
        min_green_s=column.number("MinGreen", None, 0, 999),
        max_green_s=column.number("MaxGreen"),
        extension_s=column.number("VehExt", 3, 0, 99),
        yellow_s=column.number("Yellow", None, 1, 99),
        all_red_s=column.number("AllRed", None, 0, 99),
        recall=Recall(column.whole("Recall", 0, max(Recall))),
        walk_s=column.number("Walk", 0, 0, 999),
        dont_walk_s=column.number("DontWalk", 0, 0, 999),
        calls_per_h=column.number("PedCalls", 0),
        inhibits_max=bool(column.whole("InhibitMax", 0, 1)),
    )


def _lights(file: Utdf) -> dict[str, str]:
    """The controller of each signal."""
    for section in ("Lanes", "Timeplans", "Phases"):
        if not file.sites(section):
            raise InputError(f"[{section}] is missing or empty; export the whole file from Synchro")
    lights = {it: it for it in file.sites("Timeplans")}
    for light in file.sites("Timeplans"):
        if not (light.isascii() and light.isdigit()):
            raise InputError(f"[Timeplans], site {light[:40]!r}: INTID must be a whole number")
        nodes = (file.at("Timeplans", light).whole(f"Node {k}", 0, 10**9) for k in count(1))
        lights |= dict.fromkeys(map(str, takewhile(bool, nodes)), light)
    for node in file.sites("Nodes"):
        if file.at("Nodes", node, "TYPE").whole("", None, 9):
            lights.pop(node, None)  # Synchro keeps the timing of a signal that was taken away.
        elif node not in lights:
            raise InputError(f"[Timeplans], site {node}: this signal has no timing")
    return lights


class _Reader:
    """An arm of a site is named after the direction of the traffic that arrives on it."""

    def __init__(
        self, file: Utdf, streets: Streets, lights: dict[str, str], timings: dict[str, Timing]
    ) -> None:
        self.file, self.streets, self.lights, self.timings = file, streets, lights, timings
        self.notes: list[str] = []
        self.lanes = {
            site: {arm: lanes for arm in DIRECTIONS if (lanes := self._lanes(site, arm))}
            for site in lights
        }
        self.arms = {(it, arm): streets.arm(it, arm) for it in lights for arm in self._arms(it)}
        by_first_link = {arm.nodes[:2]: key for key, arm in self.arms.items()}
        self.far_ends = {key: by_first_link.get(it.nodes[:-3:-1]) for key, it in self.arms.items()}

    def read(self) -> Imported:
        sites = {it: self._site(it) for it in self.lights}
        roads = {}
        for site, arm in self.arms:
            exit_id = self._exit(site, arm)
            if exit_id.endswith("exit") and any(it.to_road == exit_id for it in sites[site].turns):
                road = self._road(site, arm)
                ends = {"start": site, "end": None, "direction": turned(arm, 4)}
                roads[exit_id] = replace(road, id=exit_id, points=road.points[::-1], **ends)  # type: ignore[arg-type]
            if arm in self.lanes[site]:
                roads[f"{site}.{arm}"] = self._approach(site, arm, sites)
        volumes = {it.id: {t.movement: self._volume(t) for t in it.turns} for it in sites.values()}
        counted = {site: flows for site, flows in volumes.items() if any(flows.values())}
        corridor = Corridor(sites, roads, self.timings, self.streets.is_metric)
        return Imported(replace(corridor, driver=self._driver(corridor)), counted, self.notes)

    def _driver(self, corridor: Corridor) -> dict[str, float]:
        """SUMO's driver with whom a usual green lets as many cars through as the file expects."""
        turns, gaps_s = [*corridor.straight_on.values()] or corridor.turns, []
        for turn in turns:
            column = self._column(turn.site, *turn.movement)
            effective_s = _USUAL_GREEN_S - column.number("Lost Time Adjust", 0, -10, 10)
            cars = column.number("IdealFlow", 1900, 100, 9999) * effective_s / 3600
            passing_s = JAM_SPACING_M / corridor.roads[turn.from_road].speed_mps
            gaps_s.append((_USUAL_GREEN_S / cars - passing_s - _HEADWAY_S) / _HEADWAY_PER_GAP)
        gap_s = fmean(gaps_s, [1 + self._volume(it) for it in turns])
        return _DRIVER | {"tau": round(max(gap_s, TIME_GAP_S), 2)}  # Less is unsafe in SUMO.

    def _column(self, site: str, arm: str, turn: str) -> Column:
        return self.file.at("Lanes", site, arm + turn)

    def _lanes(self, site: str, arm: str) -> _Lanes:
        """Each turn's own lanes and those that it shares. One with traffic gets the nearest."""
        columns = {turn: self._column(site, arm, turn) for turn in EIGHTHS}
        turns = [it for it in columns if columns[it].text("Lanes") or columns[it].text("Volume")]
        numbers = count()
        own = {
            it: [next(numbers) for _ in range(columns[it].whole("Lanes", None, MAX_LANES))]
            for it in turns
        }
        lanes = {turn: set(own[turn]) for turn in turns}
        for k, turn in enumerate(turns):
            shared = columns[turn].whole("Shared", 0, 3) if own[turn] else 0
            for side, edge, others in ((1, -1, turns[k + 1 :]), (2, 0, turns[:k][::-1])):
                for other in list(takewhile(lambda it: not own[it], others)) or others[:1]:
                    lanes[other] |= {own[turn][edge]} if shared & side else set()
        for k, turn in enumerate(turns):
            has_traffic = columns[turn].number("Volume", 0)
            if turn == "U" and not (has_traffic or own[turn]):
                lanes[turn] = set()
            elif has_traffic and not lanes[turn]:
                lanes[turn] = {max((n for it in turns[:k] for n in lanes[it]), default=0)}
                if turn != "U":
                    self.notes.append(
                        f"{arm}{turn} at {site} has traffic but no lane; it gets one."
                    )
        return {turn: sorted(lanes[turn]) for turn in turns if lanes[turn]}

    def _arms(self, site: str) -> list[str]:
        if not self.lanes[site]:
            raise self._column(site, "NB", "T").refusal("Lanes", "this signal has no lane at all")
        turns = [(arm, turn) for arm, lanes in self.lanes[site].items() for turn in lanes]
        used = {*self.lanes[site], *(self.streets.destination(site, *it) for it in turns)}
        return [arm for arm in DIRECTIONS if arm in used]

    def _exit(self, site: str, arm: str) -> str:
        """The road that leaves on an arm."""
        far = self.far_ends[site, arm]
        return ".".join(
            far if far and far[1] in self.lanes[far[0]] else (site, turned(arm, 4), "exit")
        )

    def _width(self, site: str, arm: str) -> int:
        return max((it[-1] + 1 for it in self.lanes[site].get(arm, {}).values()), default=0)

    def _median_lanes(self, site: str, arm: str) -> int:
        """The lanes that only left turns and U-turns use."""
        others = [it for turn, it in self.lanes[site].get(arm, {}).items() if turn[0] in "TR"]
        return self._width(site, arm) - max(it[-1] + 1 for it in others) if others else 0

    def _road(self, site: str, direction: str) -> Road:
        arm, far = self.arms[site, direction], self.far_ends[site, direction]
        ends = [(site, direction), *filter(None, [far])]
        lanes = max(self._median_lanes(it, turned(way, by)) for it, way in ends for by in (0, 4))
        points = tuple(map(self.streets.point, arm.nodes[::-1]))
        if not all(map(math.dist, points, points[1:])):
            raise self.file.at("Nodes", site, "X").refusal("", "two joined nodes lie at one place")
        road = (points, arm.length_m, arm.speed_mps, arm.street, LANE_WIDTH_M * lanes / 2)
        return Road(f"{site}.{direction}", None, site, direction, *road)

    def _approach(self, site: str, arm: str, sites: dict[str, Site]) -> Road:
        road, far = self._road(site, arm), self.far_ends[site, arm]
        feeders = [it for it in sites[far[0]].turns if it.to_road == road.id] if far else []
        pockets_m = self._pockets_m(site, arm)
        if feeders:
            road = replace(road, start=feeders[0].site)
        else:  # Traffic needs room to choose a lane and to brake.
            needed_m = RUN_UP_M + max((it for it in pockets_m if it and it < math.inf), default=0)
            (x, y), (next_x, next_y) = road.points[:2]
            added_m = max(0, needed_m - road.length_m)
            share = added_m / math.dist(*road.points[:2])
            points = ((x + share * (x - next_x), y + share * (y - next_y)), *road.points[1:])
            road = replace(road, points=points, length_m=road.length_m + added_m)
        room_m = Corridor(sites, {}).driven_m(road) - _BEFORE_POCKET_M
        # As many lanes must start as lead into the road.
        least = max((len(it.lanes) for it in feeders), default=1)
        longest = sorted(range(len(pockets_m)), key=lambda lane: -(pockets_m[lane] or math.inf))
        longest.sort(key=lambda lane: pockets_m[lane] is not None)
        is_whole = [k in longest[:least] or room_m < _BEFORE_POCKET_M for k in range(len(longest))]
        fitted = (
            None if w else it and min(it, room_m) for it, w in zip(pockets_m, is_whole, strict=True)
        )
        return replace(road, pockets_m=tuple(fitted), median_lanes=self._median_lanes(site, arm))

    def _pockets_m(self, site: str, arm: str) -> list[float | None]:
        """Beside through lanes, a turning lane without `Storage` is as long as there is room."""
        pockets_m: list[float | None] = [None] * self._width(site, arm)
        for turn, lanes in self.lanes[site][arm].items():
            column = self._column(site, arm, turn)
            own = (lanes if turn[0] == "R" else lanes[::-1])[: column.whole("Lanes", 0, MAX_LANES)]
            storage_m = column.number("Storage", 0) * self.streets.unit_m
            taper_m = (
                column.number("Taper", 0) * self.streets.unit_m
            )  # A car fits in its wide half.
            stored = column.whole("StLanes", MAX_LANES, MAX_LANES) if storage_m else 0
            for k, lane in enumerate(own if turn != "T" else []):
                whole_m = math.inf if "T" in self.lanes[site][arm] else None
                pockets_m[lane] = storage_m + taper_m / 2 if k < stored else whole_m
        return pockets_m

    def _site(self, site: str) -> Site:
        turns = [
            self._turn(site, arm, it) for arm, lanes in self.lanes[site].items() for it in lanes
        ]
        width = max(self._width(site, it) + self._width(site, turned(it, 4)) for it in DIRECTIONS)
        median = max(self._median_lanes(site, it) for it in DIRECTIONS)
        return Site(
            id=site,
            light=self.lights[site],
            point=self.streets.point(site),
            stop_line_m=CORNER_RADIUS_M + LANE_WIDTH_M * (width - median) / 2,
            turns=tuple(turns),
            crosswalks=tuple(self._crosswalks(site, turns)),
            detectors=tuple(dict.fromkeys(it for turn in turns for it in self._detectors(turn))),
        )

    def _phases(self, site: str, arm: str, turn: str) -> tuple[tuple[int, ...], tuple[int, ...]]:
        """The phases in which the file protects a movement, and those in which it permits it."""
        column, phases = self._column(site, arm, turn), self.timings[self.lights[site]].phases
        protected, permitted = (
            [column.whole(f"{record}{k}", 0, _MOST_PHASES, -1) for k in range(1, 5)]
            for record in ("Phase", "PermPhase")
        )
        if -1 in (*protected, *permitted) or column.whole("Right Channeled", 0, 4) in _FREE:
            permitted = list(phases)
        return tuple(filter(phases.get, protected)), tuple(filter(phases.get, permitted))

    def _turn(self, site: str, arm: str, turn: str) -> Turn:
        column, lanes = self._column(site, arm, turn), self.lanes[site][arm]
        protected, permitted = self._phases(site, arm, turn)
        # Without a phase, it follows the traffic in its lane, or else that of its approach.
        for other in sorted(lanes, key=lambda it: (not {*lanes[it]} & {*lanes[turn]}, it != "T")):
            if not (protected or permitted or column.number("Phase1", 0, -1)):
                permitted = sum(self._phases(site, arm, other), ())
        if not (protected or permitted) and column.number("Volume", 0):
            raise column.refusal("Phase1", "this movement has traffic, but no phase that is in use")
        heavy_pct = column.number("HeavyVehicles", 0, 0, 100)
        return Turn(
            site=site,
            movement=Movement(arm, turn),
            from_road=f"{site}.{arm}",
            to_road=self._exit(site, self.streets.destination(site, arm, turn)),
            lanes=tuple(lanes[turn]),
            waits_inside=turn[0] == "L" and bool(permitted),
            protected=protected,
            permitted=permitted,
            on_red=turn[0] == "R" and bool(column.whole("Allow RTOR", 0, 1)),
            mix=Mix(heavy_pct / 100, 0, column.number("PHF", 1, 0.25, 1)),
        )

    def _volume(self, turn: Turn) -> float:
        column = self._column(turn.site, *turn.movement)
        volume = column.number("Volume") * column.number("Growth", 100, 0, 1000) / 100
        if volume > MAX_LANE_FLOW_VPH * len(turn.lanes):
            cause = f"no lane carries over {MAX_LANE_FLOW_VPH} vehicles an hour"
            raise column.refusal("Volume", f"{cause}; correct it, or choose other --sites")
        return volume

    def _crosswalks(self, site: str, turns: list[Turn]) -> Iterator[Crosswalk]:
        """`Peds` cross the arm that a turn enters, beside the traffic that it turns out of."""
        through = {it.from_road: it for it in turns if it.movement.turn == "T"}
        for arm in self._arms(site):
            exit_id = self._exit(site, arm)
            into = [it for it in turns if it.to_road == exit_id and it.movement.turn[0] in "LR"]
            into.sort(key=lambda it: (it.from_road not in through, it.movement.turn[0] == "L"))
            counts = (self._column(site, *it.movement).number("Peds", 0) for it in into)
            if not (people_per_h := max(counts, default=0)):
                continue
            beside = through.get(into[0].from_road, into[0])
            phases = beside.permitted + beside.protected if beside is into[0] else beside.phases
            roads = (exit_id, f"{site}.{arm}") if arm in self.lanes[site] else (exit_id,)
            yield from (Crosswalk(roads, (phase,), people_per_h) for phase in phases[:1])

    def _detectors(self, turn: Turn) -> Iterator[Detector]:
        column, unit_m = self._column(turn.site, *turn.movement), self.streets.unit_m
        for k in range(1, column.whole("numDetects", 0, 9) + 1):
            setback_m = max(0, column.number(f"DetectPos{k}", 0, -1000) * unit_m)
            size_m = column.number(f"DetectSize{k}", 0) * unit_m
            if size_m and column.number("Lanes"):
                yield from (Detector(turn.from_road, it, setback_m, size_m) for it in turn.lanes)
