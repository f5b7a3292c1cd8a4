"""Turns virtual cars into a lane of the snapshot, with estimated turns and rates."""

from collections.abc import Mapping, Sequence
from itertools import cycle
from operator import mul
from typing import NamedTuple

from sumo_slowfast.sensing.inferred.column import Car
from sumo_slowfast.sensing.layout import ApproachLane
from sumo_slowfast.sensing.rates import ArrivalRates, DischargeRate
from sumo_slowfast.sensing.snapshot import Lane, Vehicle
from sumo_slowfast.signals.model.phases import Display, Service
from sumo_slowfast.traffic.driving import HALTING_MPS, STALL_S
from sumo_slowfast.traffic.queues import JAM_SPACING_M, QUEUE_GAP_M

AT_THE_LINE_M = 15.0
_UNTIMED_GREEN_S = 2.0
"""The start of a green, while the queue gathers speed, is left out of the discharge rate."""
_PRIOR_VEHICLES = 5.0
_TURN_MEMORY_VEHICLES = 200.0
_PATTERN_CARS = 8


class Turn(NamedTuple):
    """What the network tells of a link."""

    usual_share: float
    """Its assumed traffic, relative to the lane's other links, until turns have been seen."""
    speed_mps: float


class StopLine:
    """What is learned at one stop line from the traffic that crosses it."""

    def __init__(self, approach: ApproachLane, turns: Mapping[int, Turn]) -> None:
        self.approach = approach
        self.is_open = False
        """Whether the signals let most of this lane's traffic go."""
        self.go_s = 0.0
        """How long they have let any of it go."""
        self._turns = {link: _PRIOR_VEHICLES * turns[link].usual_share for link in approach.links}
        self._speeds_mps = [turns[link].speed_mps for link in approach.links]
        self._crossing_mps = approach.speed_mps
        self._arrivals = ArrivalRates(1)
        self._discharge = DischargeRate()
        self._service: Sequence[Service] = ()
        self._going: list[int] = []
        self._hindered: int | None = None
        """The link of the first car, if it has shown this by not going."""
        self._stayed: int | None = None
        """The red link of a first car that stayed while others were open, until it is counted."""
        self._pattern: list[int] = []
        self._shares: list[float] = []
        self._present = self._queued = self._stalled_s = 0.0

    @property
    def is_blocked(self) -> bool:
        """Whether the first car does not go although it may."""
        return self._stalled_s >= STALL_S

    @property
    def arrival_vps(self) -> float:
        """The mean of the last minutes."""
        return self._arrivals.rates_vps[0]

    @property
    def passing_mps(self) -> float:
        """How fast cars can cross the line now."""
        return self._crossing_mps if self.is_open and not self.is_blocked else 0.0

    def watch(self, display: Display) -> None:
        """Take note of the signals. Call this first in each update."""
        links = self.approach.links
        self.go_s = max([display.open_s[link] for link in links])
        if display.service == self._service:
            return
        self._service, turns = display.service, self._turns
        total = sum(turns.values())
        self._shares = [turns[link] / total for link in links]
        self._crossing_mps = sum(map(mul, self._shares, self._speeds_mps))
        going = [link for link in links if display.service[link]]
        if going != self._going:
            self._going, self._stalled_s = going, 0.0
        self.is_open = sum(turns[link] for link in going) >= total / 2
        # A guess must not cut short a green on which the lane flows, so it follows the signals.
        likely = [link for link in links if (link in going) == self.is_open]
        self._pattern = _in_proportion({link: turns[link] for link in likely})

    def learn_turn(self, link: int, vehicles: float) -> None:
        """Count vehicles that were seen to leave by this link."""
        kept = 1 - vehicles / _TURN_MEMORY_VEHICLES
        self._turns = {each: count * kept for each, count in self._turns.items()}
        self._turns[link] += vehicles

    def learn_from_signals(self, vehicles: float) -> None:
        """Count vehicles that left by an unknown link, sharing them among the open ones.

        One that stayed counts too, or all traffic would seem to turn right on red.
        """
        if self._stayed is not None:
            self.learn_turn(self._stayed, 1.0)
            self._stayed = None
        if 0 < len(self._going) < len(self._turns):
            total = sum(self._turns[link] for link in self._going)
            for link, share in [(it, self._turns[it] / total) for it in self._going]:
                self.learn_turn(link, vehicles * share)

    def lane(self, cars: Sequence[Car], departed: float, elapsed_s: float, *, sure: bool) -> Lane:
        """The lane with these cars on it, after `departed` have crossed the line.

        Only a first car that is `sure` to be there can stall.
        """
        if self.go_s >= STALL_S - 1:
            cars = _without_those_held_elsewhere(cars)
        present = sum([car.share for car in cars])
        self._arrivals.pending[0] += present - self._present + departed
        self._arrivals.advance(elapsed_s)
        self._present = present
        # The model's speeds are no proof of movement: only a departure is.
        stalls = sure and cars and cars[0].distance_m < JAM_SPACING_M and not departed
        self._stalled_s = min(self._stalled_s + elapsed_s, self.go_s) if stalls else 0.0
        vehicles = [
            car.report or Vehicle(max(0.0, car.distance_m), car.speed_mps, link, car.share)
            for car, link in zip(cars, cycle(self._pattern))
        ]
        stalled_s = self._stalled_s if self.is_blocked else 0.0
        if stalled_s and not cars[0].report:
            link = self._hindered_link()
            if link != self._hindered and link not in self._going:
                self._stayed = link
            self._hindered, stalled_s = link, stalled_s if link in self._going else 0.0
        elif departed or not cars or cars[0].report:
            self._hindered = None
        if self._hindered is not None:
            vehicles[0] = vehicles[0]._replace(link=self._hindered)
        rates_vps = [self.arrival_vps * share for share in self._shares]
        return Lane(self.approach, vehicles, rates_vps, self._discharge.rate_vps, stalled_s)

    def time_the_queue(
        self, cars: Sequence[Car], departed: float, elapsed_s: float, *, is_over: bool = False
    ) -> None:
        """Learn how fast a queue leaves, until it has gone or a detector shows it `is_over`."""
        if not self.is_open:
            self._queued = sum([car.share for car in cars if car.speed_mps < HALTING_MPS])
        elif is_over:
            self._queued = 0.0
        elif self._queued >= 1:
            self._queued = min(self._queued - departed, self._present)
            is_flowing = self.go_s > _UNTIMED_GREEN_S and not self.is_blocked
            if is_flowing and self._service[self._pattern[0]] is Service.PROTECTED:
                self._discharge.update(departed, elapsed_s)

    def _hindered_link(self) -> int:
        """The likeliest link of a first car that does not go: a red one, else one that yields."""
        going, service, turns = self._going, self._service, self._turns
        return max(turns, key=lambda k: (k not in going, service[k] != Service.PROTECTED, turns[k]))


def _without_those_held_elsewhere(cars: Sequence[Car]) -> list[Car]:
    """Drop cars that stand with free road ahead: they are at a bus stop or a give-way sign."""
    kept: list[Car] = []
    ahead_m = 0.0
    for car in cars:
        if car.speed_mps >= HALTING_MPS or car.distance_m - ahead_m < QUEUE_GAP_M:
            kept.append(car)
            ahead_m = car.distance_m
    return kept


def _in_proportion(counts: Mapping[int, float]) -> list[int]:
    """A row of links in which each comes as often as its count deserves, the likeliest first."""
    claims = [
        (-count / (2 * n + 1), it) for it, count in counts.items() for n in range(_PATTERN_CARS)
    ]
    return [link for _, link in sorted(claims)[:_PATTERN_CARS]]
