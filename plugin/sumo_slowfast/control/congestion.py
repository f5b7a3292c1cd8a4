"""Where the roads between lights are full, from what each light senses of its own lanes."""

from collections.abc import Mapping, Set
from math import inf

from sumo_slowfast.control.roads_between import Receiver, RoadsBetween
from sumo_slowfast.sensing.snapshot import Snapshot
from sumo_slowfast.sensing.tables import queued_m
from sumo_slowfast.signals.service import Service
from sumo_slowfast.traffic.driving import JAM_SPACING_M
from sumo_slowfast.traffic.road_users import BICYCLE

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
