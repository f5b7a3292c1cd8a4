"""The gridlock guard, which stands between a controller and the sequencer.

A controller looks after delay at its own stop lines. The guard looks after the roads between them:

- It *clears* a short road whose queue reaches back into the junction before.
- It *holds* traffic back from a road that is full, while another stage could use the time.
- It *meters* the roads into an area that is filling up, since a queue there is in nobody's way.
"""

from collections.abc import Mapping
from math import inf

from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.flows import Receiver, roads_between
from sumo_slowfast.sensing.snapshot import Lane, Snapshot
from sumo_slowfast.sensing.tables import queued_m
from sumo_slowfast.signals.model.phases import Service
from sumo_slowfast.traffic.driving import QUEUEING_MPS, STALL_S
from sumo_slowfast.traffic.queues import exit_is_full, lane_is_full

CLEAR, HOLD, METER = "guard: clear", "guard: hold", "guard: meter"
SHORT_ROAD_M = 50.0
"""A road that holds only a few cars fills within one green."""
_PATIENCE_S = 3.0
"""A road that has been full for less may be about to move."""
_SURVEY_INTERVAL_S = 5.0
_FILLING_SHARE = 0.4
"""An area is filling up when queues take this share of the roads between its lights."""
_METERED_RED_SHARE = 0.5
"""Metering stops once somebody has waited this share of the maximum red."""


class Guard:
    """Call `observe` once a second with all lights, and `review` on each decision."""

    def __init__(self) -> None:
        self._congestion = _Congestion()

    def observe(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._congestion.update(snapshots)

    def review(self, snapshot: Snapshot, decision: Decision) -> Decision:
        """The controller's decision, or the guard's own in its place."""
        if not self._congestion.needs_review(snapshot.light.id):
            return decision
        rules = self._clear, self._hold, self._meter
        for rule, reason in zip(rules, (CLEAR, HOLD, METER), strict=True):
            if (stage := rule(snapshot, decision.stage)) is not None:
                return decision if stage == decision.stage else Decision(stage, reason)
        return decision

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
        if snapshot.light.id not in self._congestion.full_exits:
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
        if snapshot.light.id not in self._congestion.filling:
            return None
        longest_s = _METERED_RED_SHARE * snapshot.limits.max_red_s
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


class _Congestion:
    """Tracks which roads between lights are full, from what each light senses of its own lanes.

    Short roads are checked every second, and all others every few.
    """

    def __init__(self) -> None:
        self.full_exits: dict[str, set[int]] = {}
        """By light, the links that lead into a full road."""
        self.filling: set[str] = set()
        """The lights at an entry where queues take much of the roads into them and the next."""
        self._snapshots: Mapping[str, Snapshot] = {}
        self._survey_at_s = -inf
        self._full_since_s: dict[Receiver, float] = {}
        self._backed_up_since_s: dict[tuple[str, int], float] = {}

    def update(self, snapshots: Mapping[str, Snapshot]) -> None:
        """Call once a second."""
        if snapshots.keys() != self._snapshots.keys():
            self._set_up(snapshots)
        self._snapshots, time_s = snapshots, next(iter(snapshots.values())).time_s
        is_survey = time_s >= self._survey_at_s
        queues_m = {}
        for road in self._storage_m if is_survey else {*self._short, *self._full_since_s}:
            queues_m[road] = length_m = queued_m(snapshots[road.light].lanes, road.lane)
            if lane_is_full(length_m, self._storage_m[road]):
                self._full_since_s.setdefault(road, time_s)
            else:
                self._full_since_s.pop(road, None)
        if is_survey:
            self._survey_at_s = time_s + _SURVEY_INTERVAL_S
            self._survey(queues_m)
        self._full = {it for it, at_s in self._full_since_s.items() if time_s - at_s >= _PATIENCE_S}
        self.full_exits = self._backed_up(time_s)
        for road in self._full:
            for feeder in self._roads.feeders[road]:
                if self._roads.receivers[feeder.light][feeder.link] == road:
                    self.full_exits.setdefault(feeder.light, set()).add(feeder.link)

    def needs_review(self, light: str) -> bool:
        """Whether a light's area is filling, or a short road into it or any road out is full."""
        if light in self.filling or light in self.full_exits:
            return True
        return not self._full_since_s.keys().isdisjoint(self._short_at.get(light, ()))

    def has_room(self, snapshot: Snapshot, link: int) -> bool:
        """Whether a link's exit can take a vehicle, by its own light's sensors and the next's."""
        jam, full = snapshot.jams.get(link), self.full_exits.get(snapshot.light.id, ())
        return not (jam and exit_is_full(jam.room)) and link not in full

    def obstructing(self, light: str) -> list[int]:
        """A light's short lanes that are full, while somebody is held up on the way into them."""
        short = self._short_at.get(light, ())
        return [road.lane for road in short if road in self._full and self._holds_up(road)]

    def _set_up(self, snapshots: Mapping[str, Snapshot]) -> None:
        self._roads = roads_between(*(it.layout for it in snapshots.values()))
        self._storage_m: dict[Receiver, float] = {}
        self._short_at: dict[str, list[Receiver]] = {}
        self._areas: dict[str, list[str]] = {}
        self._unlit_exits: dict[str, set[int]] = {}
        for name, snapshot in snapshots.items():
            lanes, feeds = snapshot.layout.approaches, snapshot.layout.feeds
            for index, storage_m in enumerate(self._roads.storage_m[name]):
                if storage_m < inf:
                    road = Receiver(name, index)
                    self._storage_m[road] = min(storage_m, lanes[index].reach_m)
                    if self._storage_m[road] < SHORT_ROAD_M:
                        self._short_at.setdefault(name, []).append(road)
            if any(lane.is_entry for lane in lanes):
                fed = {it.light for it in feeds} & snapshots.keys()
                self._areas[name] = [name, *sorted(fed - {name})]
            links = {link for lane in lanes if not lane.is_crossing for link in lane.links}
            if unlit := links - self._roads.receivers[name].keys():
                self._unlit_exits[name] = unlit
        self._short = [road for roads in self._short_at.values() for road in roads]
        self._full_since_s, self._survey_at_s = {}, -inf

    def _survey(self, queues_m: Mapping[Receiver, float]) -> None:
        taken_m, room_m = dict.fromkeys(self._snapshots, 0.0), dict.fromkeys(self._snapshots, 1.0)
        for road, storage_m in self._storage_m.items():
            taken_m[road.light] += min(queues_m[road], storage_m)
            room_m[road.light] += storage_m
        self.filling = {
            name
            for name, area in self._areas.items()
            if sum(taken_m[it] for it in area) / sum(room_m[it] for it in area) >= _FILLING_SHARE
        }

    def _backed_up(self, time_s: float) -> dict[str, set[int]]:
        """By light, the links whose exit stays full of a queue from a junction with no light."""
        before, self._backed_up_since_s = self._backed_up_since_s, {}
        links: dict[str, set[int]] = {}
        for name, exits in self._unlit_exits.items():
            for link, jam in self._snapshots[name].jams.items():
                if exit_is_full(jam.room) and link in exits:
                    since_s = self._backed_up_since_s[name, link] = before.get((name, link), time_s)
                    if time_s - since_s >= _PATIENCE_S:
                        links.setdefault(name, set()).add(link)
        return links

    def _holds_up(self, road: Receiver) -> bool:
        """Whether a vehicle bound for a road is stuck in or before the junction upstream."""
        for light, link, index in self._roads.feeders[road]:
            upstream = self._snapshots[light]
            lane = upstream.lanes[index]
            if link in upstream.inside or (lane.stalled_s and lane.vehicles[0].link == link):
                return True
        return False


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
