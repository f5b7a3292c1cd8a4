"""A vehicle on its way through the chosen lights, and the log of its passages at them."""

import math
import weakref
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import SpooledTemporaryFile

import msgspec

from sumo_slowfast.simulation.connection import VehicleDomain
from sumo_slowfast.simulation.survey.junctions import Itineraries, Site, Turn
from sumo_slowfast.traffic.driving import QUEUEING_MPS
from sumo_slowfast.traffic.queues import QUEUE_GAP_M

REACH_M = 250.0
"""Time lost further from the stop line counts only for a vehicle in the queue."""
_CLEAR_OF_LIGHT_M = 30.0
_LANES_DIFFER_M = 8.0  # Ways across a junction differ in length, and so misplace a stop line.
_COST_OF_A_STOP_S = 2.0  # Nobody stops and loses less, which spares a slow TraCI call.
_ORDINARY_LOSS_S = 2.0
"""Between two looks, dawdling and following a slower driver seldom cost more."""
_IN_MEMORY_BYTES = 2**20
_SIZE_BYTES = 4


class Passage(msgspec.Struct, array_like=True, gc=False):
    """One vehicle at one movement. Totals are the trip's, with waiting to enter as time lost."""

    vehicle: str
    site: int
    arrival_s: float
    """When it would have reached the stop line with nothing in its way."""
    lost_before_s: float = 0.0
    stops_before: int = 0
    lost_after_s: float | None = None
    """None if the trip or the run ended first, so that the trip's own total applies."""
    stops_after: int | None = None
    joined_s: float | None = None
    """When it joined the queue."""
    left_s: float | None = None
    """When it crossed the stop line, or stopped waiting inside the junction."""
    riders: int = 0


class PassageLog:
    """A run's passages. A city has some hundred thousand an hour, so they spill to disk."""

    def __init__(self, folder: Path) -> None:
        """The file in `folder` has no lasting name."""
        self._file = SpooledTemporaryFile(_IN_MEMORY_BYTES, dir=str(folder))  # noqa: SIM115
        weakref.finalize(self, self._file.close)

    def add(self, passage: Passage) -> None:
        """Keep a passage as it is now."""
        packed = msgspec.msgpack.encode(passage)
        self._file.write(len(packed).to_bytes(_SIZE_BYTES) + packed)

    def __iter__(self) -> Iterator[Passage]:
        decode, read = msgspec.msgpack.Decoder(Passage).decode, self._file.read
        self._file.seek(0)
        while size := int.from_bytes(read(_SIZE_BYTES)):
            yield decode(read(size))


class Followed:
    """A vehicle bound for a chosen light. All its positions are readings of its odometer."""

    def __init__(
        self, api: VehicleDomain, sites: Sequence[Site], vehicle: str, turns: list[Turn], start: int
    ) -> None:
        self._api, self._sites, self.id = api, sites, vehicle
        self.turns = turns
        """The movements ahead, in reverse order."""
        self._position = start
        """The index in its route just past the last movement."""
        self.route = api.getRouteID(vehicle)
        self.late_s = api.getDepartDelay(vehicle)
        self._left_out_s = self._lost_s = 0.0
        """Its time loss when that was last read, and what of it that look left out."""
        self.length_m = 0.0
        """Read only once the vehicle has been slow."""
        self.odometer_m = api.getDistance(vehicle)
        self.riders = api.getPersonNumber(vehicle)
        self.passage = Passage(vehicle, turns[-1].site, math.inf, self.late_s)
        self.reach_m = self.line_m = self.exit_m = 0.0
        self.measure()

    @property
    def is_near(self) -> bool:
        """Whether the time that it loses now counts as delay at the light."""
        return self.odometer_m >= self.reach_m or self.passage.joined_s is not None

    def count_from_start(self, now_s: float, *, with_waiting: bool) -> None:
        """Make its trip so far part of the passage, with or without its wait to enter."""
        if with_waiting:
            self.passage.lost_before_s, self.reach_m = 0.0, -math.inf
        self._expect_arrival(now_s - self._api.getTimeLoss(self.id) - with_waiting * self.late_s)

    def count_from_here(self, now_s: float) -> None:
        """Leave the time lost and the stops so far out of the passage."""
        self.passage.lost_before_s, self.passage.stops_before = self._totals()
        self._expect_arrival(now_s)

    def leave_out_ordinary_loss(self) -> None:
        """Leave out the time lost since the last look, unless something held the vehicle up.

        If something did, its braking began before that look, so what was left out then counts too.
        """
        before_s, self._lost_s = self._lost_s, self._api.getTimeLoss(self.id)
        is_ordinary = (more_s := self._lost_s - before_s) < _ORDINARY_LOSS_S
        self.passage.lost_before_s += more_s if is_ordinary else -self._left_out_s
        self._left_out_s = more_s if is_ordinary else 0.0

    def _expect_arrival(self, from_s: float) -> None:
        free_mps = self._api.getAllowedSpeed(self.id) or QUEUEING_MPS
        self.passage.arrival_s = from_s + (self.line_m - self.odometer_m) / free_mps

    def measure(self) -> None:
        """Locate the next stop line, the exit beyond it, and where its delay begins to count."""
        turn, distance = self.turns[-1], self._api.getDrivingDistance
        site = self._sites[turn.site]
        ahead_m = distance(self.id, site.from_edge, site.last_edge_m)
        if ahead_m <= 0 or turn.comes_again:
            ahead_m = 0.0 if self._has_crossed() else max(0.1, ahead_m)
        line_m = self.odometer_m + ahead_m
        if line_m > self.line_m + QUEUE_GAP_M:  # It was not where it seemed to be.
            self.passage.joined_s = None
        self.line_m = line_m
        self.exit_m = line_m + site.inside_m if ahead_m else line_m
        self.reach_m = line_m - REACH_M
        if turn.other_light and (other_m := distance(self.id, turn.other_light, 0.0)) >= 0:
            clear_m = min(self.odometer_m + other_m + _CLEAR_OF_LIGHT_M, line_m - QUEUE_GAP_M)
            self.reach_m = max(self.reach_m, clear_m)

    def cross(self, now_s: float, since_s: float, moved_m: float) -> bool:
        """Note when it crossed the stop line, unless it turns out that it has not."""
        past_m = self.odometer_m - self.line_m
        if past_m < _LANES_DIFFER_M and not self._has_crossed():
            self.measure()
            return False
        if moved_m <= past_m:
            ago_s = since_s
        elif self.passage.joined_s is None:
            ago_s = since_s * past_m / moved_m
        else:
            ago_s = _ago_s(past_m, self._api.getSpeed(self.id), moved_m, since_s)
        self.passage.left_s = now_s - ago_s
        return True

    def leave_junction(self, now_s: float) -> Passage:
        """Close the passage, and open the next one if there is one."""
        done = self.passage
        lost_s, stops = done.lost_after_s, done.stops_after = self._totals()
        done.riders = self.riders
        self._position = self.turns.pop().position + 1
        if self.turns:
            self.passage = Passage(self.id, self.turns[-1].site, now_s, lost_s, stops)
            self.measure()
            self._expect_arrival(now_s)
        return done

    def follow_route(self, itineraries: Itineraries) -> None:
        """Update the movements ahead after a change of route."""
        self.route = self._api.getRouteID(self.id)
        self.turns = itineraries.turns(self._api.getRoute(self.id), self._position)
        if self.turns:
            before, self.passage.site = self.passage.site, self.turns[-1].site
            if self._sites[before].from_edge != self._sites[self.passage.site].from_edge:
                self.passage.joined_s = None
                self.measure()

    def _has_crossed(self) -> bool:
        beyond = self._api.getRouteIndex(self.id) - self.turns[-1].position
        return beyond > 0 or (beyond == 0 and self._api.getRoadID(self.id).startswith(":"))

    def _totals(self) -> tuple[float, int]:
        self._lost_s, self._left_out_s = self._api.getTimeLoss(self.id), 0.0
        lost_s = self._lost_s + self.late_s
        if lost_s < self.passage.lost_before_s + _COST_OF_A_STOP_S:
            return lost_s, self.passage.stops_before
        return lost_s, int(self._api.getParameter(self.id, "device.tripinfo.waitingCount"))


def _ago_s(past_m: float, speed_mps: float, moved_m: float, since_s: float) -> float:
    """When a vehicle was `past_m` further back, if it sped up evenly since the last look."""
    if moved_m < speed_mps * since_s / 2:  # It stood for a part of the time.
        gain_mps2 = speed_mps * speed_mps / (2 * moved_m)
    else:
        gain_mps2 = 2 * (speed_mps * since_s - moved_m) / (since_s * since_s)
    squared = speed_mps * speed_mps - 2 * gain_mps2 * past_m
    mean_mps = (speed_mps + math.sqrt(squared)) / 2 if squared > 0 else speed_mps / 2
    return min(since_s, past_m / mean_mps) if mean_mps else 0.0
