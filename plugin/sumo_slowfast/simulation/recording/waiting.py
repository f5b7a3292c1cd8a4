"""Record who waits at each signal, for the audit, and who waits to enter the network.

The audit checks the controllers' sensors, so this shares no code with them.
"""

import json
import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator, MutableSequence, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from sumo_slowfast.audit import Wait
from sumo_slowfast.audit.practice import GREEN, STOP_THEN_GO
from sumo_slowfast.signals.model.light import Light
from sumo_slowfast.simulation.connection import (
    ControlledLink,
    Sumo,
    controlled_links,
    lane_links,
)
from sumo_slowfast.simulation.recording.walkers import Walkers

FORMAT = 1
PERIOD_S = 5.0
_ENTRY_PERIOD_S = 10.0
AT_THE_LINE_M = 15.0
"""A vehicle that stands further back, and on an earlier lane, is held by something else."""
_Waiter = tuple[str, int, str]  # The light, the link, and the vehicle or person.
_Sighting = tuple[_Waiter, float, str]  # With the time waited, and the letter that is faced.


class _StopLine(NamedTuple):
    light: str
    lanes: list[str]
    """The lane that ends at it, and those that feed a short one."""
    inner_link: int | None
    """The link of a second stop line inside the junction, where SUMO names no signal ahead."""
    queue_veh: MutableSequence[int]


class WaitingRecorder:
    """Looks at each stop line every few seconds. SUMO's waiting times fill in the time between."""

    def __init__(self, sumo: Sumo, lights: Iterable[Light], walkers: Walkers) -> None:
        self._sumo, self._walkers = sumo, walkers
        self._next_s = -math.inf
        self._times_s: list[float] = []
        self._queues_veh: dict[str, dict[str, MutableSequence[int]]] = {}
        self._stop_lines: list[_StopLine] = []
        self._kerbs: dict[str, dict[str, tuple[str, int]]] = defaultdict(dict)
        self._waits: dict[str, array[float]] = {}
        """The fields of each light's `Wait`s in a row, which takes a fifth of the memory."""
        self._open: dict[_Waiter, tuple[float, float]] = {}
        for light in lights:
            self._add(light.id)

    def step(self, now_s: float) -> None:
        """Call after each simulation step."""
        if now_s < self._next_s:
            return
        self._next_s = now_s + PERIOD_S - 1e-6
        self._times_s.append(now_s)
        still_open = {}
        for key, waited_s, letter in (*self._vehicles(), *self._pedestrians()):
            from_s, _ = self._open.pop(key, (now_s - waited_s, now_s))
            # Only a green releases a waiter before the next look, and the audit knows the greens.
            still_open[key] = (from_s, now_s if letter == STOP_THEN_GO else now_s + PERIOD_S)
        for (light_id, link, _), span in self._open.items():
            self._waits[light_id].extend((link, *span))
        self._open = still_open

    @property
    def waits(self) -> dict[str, list[Wait]]:
        """Each light's waits so far. Each runs on to the look at which the waiter had gone."""
        waits = {light_id: done[:] for light_id, done in self._waits.items()}
        for (light_id, link, _), span in self._open.items():
            waits[light_id].extend((link, *span))
        return {light_id: _joined(found) for light_id, found in waits.items()}

    def save(self, path: Path) -> dict[str, list[Wait]]:
        """Write the waits and each approach lane's halting vehicles as JSON. Returns the waits."""
        record = {
            "format": FORMAT,
            "period_s": PERIOD_S,
            "times_s": self._times_s,
            "queues_veh": self._queues_veh,
            "waits": (waits := self.waits),
        }
        path.write_text(json.dumps(record, separators=(",", ":"), default=list), encoding="utf-8")
        return waits

    def _add(self, light: str) -> None:
        self._waits[light] = array("d")
        queues = self._queues_veh[light] = {}
        for way in controlled_links(self._sumo, light):
            is_inside = way.from_lane.startswith(":")
            if is_inside and way.to_lane.startswith(":"):
                self._add_kerbs(light, way)
            elif way.from_lane not in queues:
                queue = queues[way.from_lane] = array("H")
                lanes = self._near_the_line(way.from_lane, 0.0 if is_inside else AT_THE_LINE_M)
                inner_link = way.link if is_inside else None
                self._stop_lines.append(_StopLine(light, lanes, inner_link, queue))

    def _add_kerbs(self, light: str, way: ControlledLink) -> None:
        """Give both kerbs of a crossing this link, unless the far one has a link of its own."""
        edge_of, signal = self._sumo.lane.getEdgeID, (light, way.link)
        start, end = edge_of(way.from_lane), edge_of(way.to_lane)
        if end.rpartition("_")[2].startswith("w"):  # From the crossing to the far walking area.
            self._kerbs[end][start] = signal
            return
        self._kerbs[start][end] = signal
        for beyond in lane_links(self._sumo, way.to_lane):
            self._kerbs[edge_of(beyond.to_lane)].setdefault(end, signal)

    def _near_the_line(self, lane: str, reach_m: float) -> list[str]:
        """The lane and, where it is too short to hold the first vehicle, those that feed it."""
        lanes = [lane]
        if (reach_m := reach_m - max(self._sumo.lane.getLength(lane), 1.0)) > 0:
            for feeder in self._feeders[lane]:
                lanes += self._near_the_line(feeder, reach_m)
        return list(dict.fromkeys(lanes))

    @cached_property
    def _feeders(self) -> dict[str, list[str]]:
        feeders = defaultdict(list)
        for lane in self._sumo.lane.getIDList():
            for link in lane_links(self._sumo, lane):
                feeders[link.via_lane or link.to_lane].append(lane)
        return feeders

    def _vehicles(self) -> Iterator[_Sighting]:
        count_halting = self._sumo.lane.getLastStepHaltingNumber
        for line in self._stop_lines:
            total, first = 0, None
            for lane in line.lanes:
                total += (halting := count_halting(lane))
                if halting and not first and (first := self._first_waiting(line, lane)):
                    yield first
            line.queue_veh.append(total)

    def _first_waiting(self, line: _StopLine, lane: str) -> _Sighting | None:
        head = self._sumo.lane.getLastStepVehicleIDs(lane)[-1]
        # A vehicle at a scheduled stop has no waiting time.
        if not (waited_s := self._sumo.vehicle.getWaitingTime(head)):
            return None
        if line.inner_link is not None:
            return (line.light, line.inner_link, head), waited_s, "r"
        for light, link, distance_m, letter in self._sumo.vehicle.getNextTLS(head):
            # On the last lane any distance counts, since a stop offset may be of any length.
            if light == line.light and (lane == line.lanes[0] or distance_m <= AT_THE_LINE_M):
                return (light, link, head), waited_s, letter
            if letter not in GREEN or distance_m > AT_THE_LINE_M:  # A dark light holds nobody.
                break
        return None

    def _pedestrians(self) -> Iterator[_Sighting]:
        if not self._kerbs or not self._sumo.person.getIDCount():
            return
        for kerb, signals in self._kerbs.items():
            for person, next_edge, waited_s in self._walkers.on(kerb):
                if waited_s and (signal := signals.get(next_edge)):
                    yield (*signal, person), waited_s, "r"


def _joined(fields: Sequence[float]) -> list[Wait]:
    """Turn a flat array of links, starts and ends into waits, joining those that overlap."""
    joined: list[Wait] = []
    waits = zip(map(int, fields[::3]), fields[1::3], fields[2::3], strict=True)
    for link, from_s, to_s in sorted(waits):
        if joined and joined[-1].link == link and from_s <= joined[-1].to_s:
            _, from_s, earlier_end_s = joined.pop()
            to_s = max(to_s, earlier_end_s)
        joined.append(Wait(link, round(from_s, 3), to_s))
    return joined


class EntryWatch:
    """Notes who waits to enter. A vehicle that is removed then leaves no trace in any output."""

    def __init__(self, sumo: Sumo, every_step: bool) -> None:
        self.queued: set[str] = set()
        """The vehicles that were seen waiting to enter."""
        self._sumo, self._next_s = sumo, -math.inf
        self._period_s = 0.0 if every_step else _ENTRY_PERIOD_S

    def step(self, time_s: float) -> None:
        """Call after each simulation step."""
        if time_s >= self._next_s:
            self._next_s = time_s + self._period_s
            self.queued.update(self._sumo.simulation.getPendingVehicles())

    def never_due(self) -> set[str]:
        """The vehicles that wait for a person or a container, and so have not asked to enter."""
        vehicles = self._sumo.vehicle
        unasked = set(vehicles.getLoadedIDList()).difference(
            vehicles.getIDList(), self._sumo.simulation.getPendingVehicles()
        )
        # One that has a time of departure is early or late, unless that time is just now.
        return {
            name
            for name in unasked
            if vehicles.getDeparture(name) < 0 and vehicles.getDepartDelay(name) == 0
        }
