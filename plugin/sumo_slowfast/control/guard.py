"""The gridlock guard, which stands between a controller and the sequencer.

A controller looks after delay at its own stop lines. The guard looks after the roads between them:

- It *clears* a short road whose queue reaches back into the junction before, and protects the
  turn that such a queue waits behind.
- It *holds* traffic back from a road that is full, while another stage could use the time.
- It *meters* the roads into an area that is filling up, since a queue there is in nobody's way.

Where the roads between lights are full, from what each light senses of its own lanes.
"""

from collections.abc import Mapping, Set
from math import inf

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.flows import Receiver, RoadsBetween
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.sensing.tables import queued_m
from sumo_slowfast.signals.model.phases import Service
from sumo_slowfast.traffic.driving import BICYCLE, JAM_SPACING_M, QUEUEING_MPS, STALL_S

SHORT_ROAD_M = 50.0
"""A road that holds only a few cars fills within one green."""
_PATIENCE_S = 3.0
"""A road that has been full for less may be about to move."""
_SURVEY_INTERVAL_S = 5.0


class Congestion:
    """Short roads are looked at every second, and all others every few."""

    def __init__(self) -> None:
        self._snapshots: Mapping[str, Snapshot] = {}
        self._storage_m: dict[Receiver, float] = {}
        self._full_since_s: dict[Receiver, float] = {}
        self._backed_up_since_s: dict[tuple[str, int], float] = {}
        self._full: set[Receiver] = set()
        self._full_exits: dict[str, set[int]] = {}
        self._filled: dict[str, float] = {}
        self._survey_at_s = -inf

    def update(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Call once a second."""
        if snapshots.keys() != self._snapshots.keys():
            self._meet(snapshots)
        self._snapshots, time_s = snapshots, next(iter(snapshots.values())).time_s
        is_survey = time_s >= self._survey_at_s
        queues_m = {}
        for road in self._storage_m if is_survey else {*self._short, *self._full_since_s}:
            queues_m[road] = length_m = queued_m(snapshots[road.light].lanes, road.lane)
            if length_m and length_m > self._storage_m[road] - JAM_SPACING_M:
                self._full_since_s.setdefault(road, time_s)
            else:
                self._full_since_s.pop(road, None)
        if is_survey:
            self._survey_at_s = time_s + _SURVEY_INTERVAL_S
            self._survey(queues_m)
        self._full = {
            it for it, since in self._full_since_s.items() if time_s - since >= _PATIENCE_S
        }
        self._full_exits = self._backed_up(time_s)
        for road in self._full:
            for feeder in self._roads.feeders[road]:
                if self._roads.receivers[feeder.light][feeder.link] == road:
                    self._full_exits.setdefault(feeder.light, set()).add(feeder.link)

    def is_tight(self, light: str) -> bool:
        """Whether a short road into a light is full, or any road out of it."""
        short = self._short_at.get(light, ())
        return light in self._full_exits or not self._full_since_s.keys().isdisjoint(short)

    def full_exits(self, light: str) -> Set[int]:
        """A light's links that lead into a full road."""
        return self._full_exits.get(light, frozenset())

    def has_room(self, snapshot: Snapshot, link: int) -> bool:
        """Whether a link's exit can take a vehicle, by its own light's sensors and the next's."""
        jam = snapshot.jams.get(link)
        return not (jam and jam.room < 1) and link not in self.full_exits(snapshot.light.id)

    def obstructing(self, light: str) -> list[int]:
        """A light's short lanes that are full, while somebody is held up on the way into them."""
        return [
            road.lane
            for road in self._short_at.get(light, ())
            if road in self._full and self._holds_up(road)
        ]

    def locking(self, light: str) -> set[int]:
        """A light's turns that give way inside the junction while the short road behind is full.

        That queue can block the very traffic for which the turn waits, and then neither will move.
        A turn counts until it has gone, as any other stage may fill the road the other way.
        """
        snapshot = self._snapshots[light]
        if not snapshot.inside:
            return set()
        approaches = snapshot.layout.approaches
        short = self._short_at.get(light, ())
        full = {approaches[it.lane].road for it in short if it in self._full_since_s}
        return {
            link
            for lane in approaches
            if lane.road in full
            for link in lane.links
            if link in snapshot.inside and self._waits_for_gap(snapshot, link)
        }

    def filled_share(self, light: str) -> float:
        """Of the roads into a light and into those that it feeds, the part that queues take."""
        return self._filled.get(light, 0.0)

    def _meet(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._roads = RoadsBetween(snapshot.layout for snapshot in snapshots.values())
        self._storage_m = {
            Receiver(name, index): min(storage_m, lane.reach_m)
            for name, lengths_m in self._roads.storage_m.items()
            for index, storage_m in enumerate(lengths_m)
            if storage_m < inf
            and (lane := snapshots[name].layout.approaches[index]).users is not BICYCLE
        }
        self._short = {road for road, it in self._storage_m.items() if it < SHORT_ROAD_M}
        self._short_at: dict[str, list[Receiver]] = {}
        for road in sorted(self._short):
            self._short_at.setdefault(road.light, []).append(road)
        self._areas = {
            name: [
                name,
                *sorted({it.light for it in snapshot.layout.feeds} & snapshots.keys() - {name}),
            ]
            for name, snapshot in snapshots.items()
            if any(lane.is_entry for lane in snapshot.layout.approaches)
        }
        self._unlit_exits: dict[str, set[int]] = {}
        for name, snapshot in snapshots.items():
            roads = (it for it in snapshot.layout.approaches if not it.is_crossing)
            if links := {k for it in roads for k in it.links} - self._roads.receivers[name].keys():
                self._unlit_exits[name] = links
        self._full_since_s, self._survey_at_s = {}, -inf

    def _survey(self, queues_m: Mapping[Receiver, float]) -> None:
        taken_m, room_m = dict.fromkeys(self._snapshots, 0.0), dict.fromkeys(self._snapshots, 1.0)
        for road, storage_m in self._storage_m.items():
            taken_m[road.light] += min(queues_m[road], storage_m)
            room_m[road.light] += storage_m
        self._filled = {
            name: sum(taken_m[it] for it in area) / sum(room_m[it] for it in area)
            for name, area in self._areas.items()
        }

    def _backed_up(self, time_s: float) -> dict[str, set[int]]:
        """By light, the links whose exit stays full of a queue from a junction with no light."""
        before, self._backed_up_since_s = self._backed_up_since_s, {}
        links: dict[str, set[int]] = {}
        for name, exits in self._unlit_exits.items():
            for link, jam in self._snapshots[name].jams.items():
                if jam.room < 1 and link in exits:
                    since_s = self._backed_up_since_s[name, link] = before.get((name, link), time_s)
                    if time_s - since_s >= _PATIENCE_S:
                        links.setdefault(name, set()).add(link)
        return links

    def _holds_up(self, road: Receiver) -> bool:
        for light, link, index in self._roads.feeders[road]:
            upstream = self._snapshots[light]
            lane = upstream.lanes[index]
            if link in upstream.inside or (lane.stalled_s and lane.vehicles[0].link == link):
                return True
        return False

    def _waits_for_gap(self, snapshot: Snapshot, link: int) -> bool:
        """Whether one who stands inside gives way now, or may have and has room on its exit."""
        gives_way = [it.service[link] is Service.PERMISSIVE for it in snapshot.light.stages]
        return gives_way[snapshot.stage] or (any(gives_way) and self.has_room(snapshot, link))


CLEAR, HOLD, METER = "guard: clear", "guard: hold", "guard: meter"

_FILLING = 0.4
"""An area is filling up when queues take this share of the roads between its lights."""
_LONGEST_METERED = 0.5
"""Of the maximum red."""


class Guard:
    """Call `observe` once a second with all lights, and `review` on each decision."""

    def __init__(self) -> None:
        self._congestion = Congestion()

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._congestion.update(snapshots)

    def review(self, snapshot: Snapshot, decision: Decision) -> Decision:
        """The controller's decision, or the guard's own in its place."""
        light = snapshot.light.id
        if not (
            self._congestion.is_tight(light) or self._congestion.filled_share(light) >= _FILLING
        ):
            return decision
        for reason, rule in (
            (CLEAR, self._protect),
            (CLEAR, self._clear),
            (HOLD, self._hold),
            (METER, self._meter),
        ):
            if (stage := rule(snapshot, decision.stage)) is not None:
                return decision if stage == decision.stage else Decision(stage, reason)
        return decision

    def _protect(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that protects the turns that wait at the head of a full short road."""
        if not (turns := self._congestion.locking(snapshot.light.id)):
            return None
        return _best(snapshot, [len(turns & it.protected) for it in snapshot.light.stages], wanted)

    def _clear(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that lets most of the obstructing queues move."""
        lanes = [snapshot.lanes[it] for it in self._congestion.obstructing(snapshot.light.id)]
        lanes = [lane for lane in lanes if lane.vehicles and self._has_room(snapshot, lane)]
        if not lanes:
            return None
        # A green on which it must give way would feed the road the other way, and lock both.
        moved = [
            _moved(snapshot, [it for it in lanes if it.vehicles[0].link in stage.protected], index)
            for index, stage in enumerate(snapshot.light.stages)
        ]
        return _best(snapshot, moved, wanted)

    def _hold(self, snapshot: Snapshot, wanted: int) -> int | None:
        """Another stage, if the wanted one would only push traffic into full roads."""
        if not self._congestion.full_exits(snapshot.light.id):
            return None
        stages = snapshot.light.stages
        lanes = [lane for lane in snapshot.lanes if lane.vehicles]
        served = [lane for lane in lanes if lane.vehicles[0].link in stages[wanted].served]
        if not served or any(self._has_room(snapshot, lane) for lane in served):
            return None
        queues = [it for it in lanes if _is_queue(it) and self._has_room(snapshot, it)]
        return _best(snapshot, [_moved(snapshot, queues, it) for it in range(len(stages))], wanted)

    def _meter(self, snapshot: Snapshot, wanted: int) -> int | None:
        """The stage that moves most queues within a filling area, while its entries can wait."""
        if self._congestion.filled_share(snapshot.light.id) < _FILLING:
            return None
        longest_s = _LONGEST_METERED * snapshot.limits.max_red_s
        if max(snapshot.waiting.values(), default=0.0) > longest_s:
            return None
        inner = [
            lane
            for lane in snapshot.lanes
            if lane.approach.can_block and _is_queue(lane, 2) and self._has_room(snapshot, lane)
        ]
        moved = [_moved(snapshot, inner, stage) for stage in range(len(snapshot.light.stages))]
        return None if moved[wanted] else _best(snapshot, moved, wanted)

    def _has_room(self, snapshot: Snapshot, lane: Lane) -> bool:
        """Whether a lane's first vehicle has somewhere to go."""
        return self._congestion.has_room(snapshot, lane.vehicles[0].link)


def _is_queue(lane: Lane, least_veh: float = 0.5) -> bool:
    return sum([it.share for it in lane.vehicles if it.speed_mps < QUEUEING_MPS]) >= least_veh


def _moved(snapshot: Snapshot, lanes: list[Lane], stage: int) -> float:
    """How many of these lanes a stage would move. One that has to give way counts a little less."""
    service = snapshot.light.stages[stage].service
    return sum(
        1.0 if service[lane.vehicles[0].link] is Service.PROTECTED else 0.9
        for lane in lanes
        if service[lane.vehicles[0].link] and (stage != snapshot.stage or lane.stalled_s < STALL_S)
    )


def _best(snapshot: Snapshot, moved: list[float], wanted: int) -> int | None:
    """The wanted stage stands unless another moves a whole lane more. None if nothing moves."""
    best = max(range(len(moved)), key=lambda stage: (moved[stage], stage == snapshot.stage))
    if not moved[best]:
        return None
    return best if moved[best] > moved[wanted] + 0.5 else wanted
