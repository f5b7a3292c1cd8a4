"""A corridor's ring-and-barrier timing as programs for SUMO's NEMA controller."""

import math
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, product

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import element
from sumo_slowfast.scenarios import generated
from sumo_slowfast.scenarios.corridor.model import Corridor, Crosswalk, Site, Turn, Volumes
from sumo_slowfast.scenarios.corridor.network import Edges, edges_of
from sumo_slowfast.scenarios.corridor.timing import Control, Phase, Recall, Side, length_s

_RECALLED = "SUMO would miss calls by pedestrians or permitted turns, so there is a {} recall at"
_PRECEDENCE = "TRLU"
_FIRST_CAR_M = 2  # from the stop line, where a detector is sure to find a waiting vehicle


def programs(corridor: Corridor, volumes: Volumes, name: str) -> tuple[list[ET.Element], list[str]]:
    """Each light's program, which needs the `detectors`, and notes on what had to be changed."""
    edges, notes = edges_of(corridor), defaultdict[str, list[str]](list)
    made = [_Light(corridor, it, notes).program(edges, volumes, name) for it in corridor.timings]
    return made, [f"{note} {', '.join(places)}." for note, places in notes.items()]


def plain_programs(corridor: Corridor) -> Iterator[ET.Element]:
    """For the network's file: fixed programs that show each pair of phases in turn."""
    for name in corridor.timings:
        light, lines = _Light(corridor, name, defaultdict(list)), []
        pairs = (zip(a, b, strict=True) if a == b else product(a, b) for a, b in light.sides)
        for pair in chain(*pairs):
            letters = zip(*(light.states[it.number] for it in pair), strict=True)
            green = "".join(max(it, key="rsgG".find) for it in letters)
            yellow = green.replace("G", "y").replace("g", "y")
            lines += [(min(it.max_green_s for it in pair), green)]
            lines += [(max(it.yellow_s for it in pair), yellow)]
            lines += [(max(it.all_red_s for it in pair), yellow.replace("y", "r"))]
        yield generated.program(name, "0", lines)


def detectors(corridor: Corridor) -> Iterator[ET.Element]:
    """The file's detectors. The first of a lane, from the stop line, has that lane's id."""
    edges, taken = edges_of(corridor), defaultdict[str, int](int)
    for road, lane, setback_m, size_m in sorted(
        it for site in corridor.sites.values() for it in site.detectors
    ):
        edge = next((it for it in edges[road] if it.near_m <= setback_m < it.far_m - 1), None)
        if edge and lane in edge.lanes:
            name, end_m = _lane_id(edges, road, lane), edge.far_m - setback_m
            taken[name] += 1
            yield element(
                "laneAreaDetector",
                id=name if taken[name] == 1 else f"{name}.{taken[name]}",
                lane=f"{edge.id}_{edge.number(lane)}",
                pos=f"{max(0, end_m - size_m):.2f}",
                endPos=f"{end_m - 0.01:.2f}",
                friendlyPos="true",
                file="NUL",
            )


def _lane_id(edges: Edges, road: str, lane: int) -> str:
    return f"{road}_{edges[road][-1].number(lane)}"


class _Light:
    """One controller, fitted to SUMO's two rings and two barriers."""

    def __init__(self, corridor: Corridor, name: str, notes: dict[str, list[str]]) -> None:
        self.corridor, self.name, self.notes = corridor, name, notes
        self.timing, self.links = corridor.timings[name], list(corridor.links(name))
        self.starts_s = dict(self.timing.starts_s)
        self.sides = self._sides()
        self.phases = {it.number: it for side in self.sides for ring in side for it in ring}
        self.states = {number: self._state(number) for number in self.phases}

    def program(self, edges: Edges, volumes: Volumes, name: str) -> ET.Element:
        timing, reference = self.timing, self.timing.reference_phases[0]
        # SUMO coordinates the last phases before a barrier, also where those are lagging turns.
        other, main = sorted(self.sides, key=lambda side: reference in _numbers(side))
        held = {ring[-1].number for ring in main} if timing.keeps_cycle else set()
        leading = set(timing.reference_phases) - held if timing.keeps_cycle else set()
        recalls = {number: phase.recall for number, phase in self.phases.items()}
        walked = (number for number, phase in self.phases.items() if phase.always_walks)
        recalls |= {it: recalls[it] or Recall.MINIMUM for it in (*held, *walked)}
        fixed = recalls if timing.control is Control.PRETIMED else leading & recalls.keys()
        recalls |= dict.fromkeys(fixed, Recall.MAXIMUM)
        wiring = self._wiring(edges, volumes, recalls)
        free = (str(n) for n in range(1, 9) if n not in self.phases)  # SUMO counts only to 8.
        names = {it: str(it) if it <= 8 else next(free) for it in self.phases}
        settings = {
            f"ring{k + 1}": [
                it for side in self.sides for it in ["0", *(names[p.number] for p in side[k])][-2:]
            ]
            for k in range(2)
        }
        settings |= {
            "barrierPhases": [names[ring[-1].number] for ring in other],
            "barrier2Phases": [names[ring[-1].number] for ring in main],
            "minRecall": [names[it] for it in names if recalls[it] not in (0, Recall.MAXIMUM)],
            "maxRecall": [names[it] for it in names if recalls[it] is Recall.MAXIMUM],
        }
        # SUMO's TS2 can miss a recalled phase. Its Type 170 can leave a resting green out of turn.
        always_yields = timing.keeps_cycle and any(recalls[it] for it in _numbers(other))
        takes_slack = any(it.inhibits_max for it in self.phases.values() if it.number not in held)
        values = {key: ",".join(value) for key, value in settings.items()} | {
            "controllerType": "Type170" if always_yields else "TS2",
            "coordinate-mode": str(timing.keeps_cycle).lower(),
            "fixForceOff": str(takes_slack or bool(leading)).lower(),
            "total-cycle-length": f"{sum(map(length_s, self.sides)):.2f}",
        }
        marks_s = (self.starts_s[it] + always_yields * self.phases[it].split_s for it in held)
        offset_s = min(marks_s) % timing.cycle_s if held else 0
        return element(
            "tlLogic",
            *(element("param", key=key, value=value) for key, value in (values | wiring).items()),
            *(self._phase(it, names[it.number]) for it in self.phases.values()),
            id=self.name,
            type="NEMA",
            programID=name,
            offset=round(offset_s, 2),
        )

    def _phase(self, phase: Phase, name: str) -> ET.Element:
        least_s, green_s = phase.shortest_green_s, phase.max_green_s
        if self.timing.keeps_cycle:
            # SUMO changes on whole seconds, and skips a phase that is then late for its minimum.
            green_s = round(green_s - round(-(phase.yellow_s + phase.all_red_s) % 1, 2) % 1, 2)
            is_late = round(self.starts_s[phase.number], 2) % 1 or self.timing.cycle_s % 1
            least_s = min(least_s, max(1, green_s - bool(is_late)))
        return element(
            "phase",
            name=name,
            state=self.states[phase.number],
            duration=green_s,
            minDur=min(least_s, green_s),
            maxDur=green_s,
            vehext=phase.extension_s,
            yellow=phase.yellow_s,
            red=round(phase.split_s - green_s - phase.yellow_s, 2) + 0.0,
        )

    def _sides(self) -> list[Side]:
        """Both rings of both barriers. A ring with no phase of its own repeats the other."""
        sides = [_levelled(side) for side in self.timing.barriers]
        uses = (set(way.phases) for _, way, _ in self.links)
        served = {number for it in uses if it != self.timing.phases.keys() for number in it}
        for side in list(sides):
            if len(sides) > 2 and served.isdisjoint(_numbers(side)):
                self._drop(sides, sides.index(side))
        sides = self.timing.with_barriers(sides)
        if len(sides) != 2 or max(max(len(side), *map(len, side)) for side in sides) > 2:
            raise InputError(
                f"[Phases], site {self.name}, BRP: SUMO runs two rings and two barriers, with up "
                "to two phases of a ring between barriers; choose other --sites"
            )
        return [[side[0], side[-1]] for side in sides]

    def _drop(self, sides: list[Side], at: int) -> None:
        """Take out a barrier that serves no traffic. Unless it is recalled, it would be skipped."""
        idle = sides.pop(at)
        idle_s, is_recalled = length_s(idle), any(it.recall for ring in idle for it in ring)
        if is_recalled or self.timing.control is Control.PRETIMED:
            for ring in sides[at - 1]:
                ring[-1] = replace(ring[-1], all_red_s=ring[-1].all_red_s + idle_s)
        elif self.timing.keeps_cycle:
            for ring in sides[at % len(sides)]:
                ring[0] = replace(ring[0], max_green_s=ring[0].max_green_s + idle_s)
                self.starts_s[ring[0].number] -= idle_s
        self.notes["Phases that serve no traffic are left out at"].append(self.name)

    def _state(self, number: int) -> str:
        """A movement gives way (`g`) if a foe that goes first can be green at the same time."""
        side = next(it for it in self.sides if number in _numbers(it))
        beside = {number, *_numbers([it for it in side if number not in _numbers([it])])}
        letters = []
        for site, way, lane in self.links:
            ways: list[Turn | Crosswalk] = [*site.turns, *site.crosswalks]
            foes = [it for it in ways if self._meet(site, way, it)]
            if number in way.phases:
                ranks = (_rank(foe, it) for foe in foes for it in beside & {*foe.phases})
                letters.append("g" if any(it <= _rank(way, number) for it in ranks) else "G")
            elif isinstance(way, Turn) and way.on_red and not lane:
                # In SUMO, it and an oncoming turn that looks for a gap would wait for each other.
                waiting = (it for it in foes if isinstance(it, Turn) and it.waits_inside)
                letters.append("r" if any(beside & {*it.phases} for it in waiting) else "s")
            else:
                letters.append("r")
        return "".join(letters)

    def _meet(self, site: Site, one: Turn | Crosswalk, other: Turn | Crosswalk) -> bool:
        """Whether a vehicle's path crosses or joins another."""
        if isinstance(one, Crosswalk):
            return False
        if isinstance(other, Crosswalk):
            return one.from_road in other.roads or one.to_road in other.roads
        (start, end), ends = sorted(self._ends(site, one)), self._ends(site, other)
        crosses = one.to_road == other.to_road or sum(start < it < end for it in ends) == 1
        return crosses and one.from_road != other.from_road

    def _ends(self, site: Site, turn: Turn) -> tuple[float, float]:
        """The bearings at which a movement enters and leaves, each on its own side of the road."""
        (x, y), roads = site.point, self.corridor.roads
        points = roads[turn.from_road].points[-2], roads[turn.to_road].points[1]
        entry, exit_ = (math.atan2(east - x, north - y) for east, north in points)
        return (entry - 0.01) % math.tau, (exit_ + 0.01) % math.tau

    def _wiring(self, edges: Edges, volumes: Volumes, recalls: dict[int, Recall]) -> dict[str, str]:
        """The detector that SUMO reads for each lane. Recall the phases that need it.

        A phase reads only one detector for each lane that has a `G`, so its busiest lanes get
        them. Where a lane with traffic or a crosswalk is left with no call, the phase is recalled.
        """
        flows_vph: dict[str, float] = defaultdict(float)
        serving, calling = defaultdict[str, set[int]](set), defaultdict[str, set[int]](set)
        needs: list[tuple[str, set[int]]] = []
        for index, (_, way, lane) in enumerate(self.links):
            phases = self.phases.keys() & way.phases
            if isinstance(way, Crosswalk):
                needs.append(("", phases))
                continue
            name = _lane_id(edges, way.from_road, lane)
            flows_vph[name] += way.flow_vph(volumes) / len(way.lanes)
            serving[name] |= phases
            calling[name] |= {it for it in phases if self.states[it][index] == "G"}
            if way.flow_vph(volumes) and not (way.on_red and not lane):
                needs.append((name, phases))
        placed = (it for site in self.corridor.sites_of[self.name] for it in site.detectors)
        fitted = {_lane_id(edges, *it[:2]) for it in placed if it.setback_m < _FIRST_CAR_M}
        wiring = {it: it for it in serving if it in fitted}
        timed = {number for number, recall in recalls.items() if recall is Recall.MAXIMUM}
        silent = [it for it in wiring if not calling[it] and timed.isdisjoint(serving[it])]
        for name in sorted(silent, key=lambda it: -flows_vph[it]):
            del wiring[name]
            keys = [it for it in serving if calling[it] and calling[it] <= serving[name]]
            unchanged = (it for it in keys if wiring.get(it, it) == it)
            quietest = min(unchanged, key=flows_vph.__getitem__, default=name)
            wiring[quietest if flows_vph[quietest] < flows_vph[name] else name] = name
        for name, phases in needs:
            called = {it for key in calling if wiring.get(key, key) == name for it in calling[key]}
            if phases and not (phases & called or any(map(recalls.get, phases))):
                number = max(phases, key=lambda it: self.phases[it].max_green_s)
                is_extended = any(number in it for it in calling.values())
                recalls[number] = Recall.MINIMUM if is_extended else Recall.MAXIMUM
                note = _RECALLED.format(recalls[number].name.lower())
                self.notes[note].append(f"{self.name} (phase {number})")
        return wiring


def _levelled(side: Side) -> Side:
    """The rings, with the shorter one's last green held until the barrier."""
    spare_s = [length_s(side) - length_s([ring]) for ring in side]
    return [
        [*ring[:-1], replace(ring[-1], max_green_s=round(ring[-1].max_green_s + time_s, 2))]
        for ring, time_s in zip(side, spare_s, strict=True)
    ]


def _numbers(side: Side) -> list[int]:
    return [phase.number for ring in side for phase in ring]


def _rank(way: Turn | Crosswalk, phase: int) -> tuple[int, ...]:
    """Who goes first: pedestrians, then protected movements, each straight on before turning."""
    if isinstance(way, Crosswalk):
        return ()
    return phase not in way.protected, _PRECEDENCE.index(way.movement.turn[0])
