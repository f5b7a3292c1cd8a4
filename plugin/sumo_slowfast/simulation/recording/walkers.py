"""Where pedestrians are, and the time that they have lost, under any of SUMO's models.

SUMO gives an unfinished walk no time loss. JuPedSim's pedestrians also have no waiting time, and
are never listed on a walking area or a crossing, so they are found by their position.
"""

import math
from collections import defaultdict

from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.simulation.connection import Point, Sumo, lane_links

_LOOK_S = 4.0
_JOSTLING_MPS = 0.3
_KERB_M = 4.0


class Walkers:
    """Call `step` after each simulation step."""

    def __init__(self, sumo: Sumo) -> None:
        self._sumo, self._looked_s = sumo, sumo.simulation.getTime()
        self._lost_s: dict[tuple[str, int], float] = {}
        """By person and the number of stages that remain."""
        self._by_position = sumo.simulation.getOption("pedestrian.model") == "jupedsim"
        self._stood_s: dict[str, float] = {}
        self._placed: dict[str, list[tuple[str, str, float]]] = {}
        self._kerbs: list[tuple[Point, float, str, str]] = []
        self._middles: list[tuple[Point, float, str, str]] = []
        """Both hold a point, how far it reaches, its edge, and the crossing that comes next."""
        for lane in sumo.lane.getIDList() if self._by_position else ():
            for _, to_lane, _, _ in lane_links(sumo, lane):
                here, there = edge_of(lane), edge_of(to_lane)
                if _is_crossing(there):
                    self._kerbs.append((sumo.lane.getShape(to_lane)[0], _KERB_M, here, there))
                elif _is_crossing(here):
                    start, *_, end = sumo.lane.getShape(lane)
                    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
                    self._kerbs.append((end, _KERB_M, there, here))
                    self._middles.append((middle, math.dist(middle, end), here, ""))

    @property
    def lost_s(self) -> dict[str, float]:
        """What each person has lost in the present stage, by being slower than they could walk."""
        return {person: lost_s for (person, _), lost_s in self._lost_s.items()}

    def on(self, edge: str) -> list[tuple[str, str, float]]:
        """The persons on a walking area or a crossing, with their next edge and waiting time."""
        if self._by_position:
            return self._placed.get(edge, [])
        api, persons = self._sumo.person, self._sumo.edge.getLastStepPersonIDs(edge)
        return [(it, api.getNextEdge(it), api.getWaitingTime(it)) for it in persons]

    def step(self, now_s: float) -> None:
        if (since_s := now_s - self._looked_s) < _LOOK_S and not self._by_position:
            return
        api, lost_s, stood_s = self._sumo.person, self._lost_s, self._stood_s
        self._looked_s, self._lost_s, self._stood_s = now_s, {}, {}
        self._placed = defaultdict(list)
        for person in api.getIDList():
            key, speed_mps = (person, api.getRemainingStages(person)), api.getSpeed(person)
            slower = max(0.0, 1 - speed_mps / api.getMaxSpeed(person))
            self._lost_s[key] = lost_s[key] + slower * since_s if key in lost_s else 0.0
            if self._by_position and api.getNextEdge(person):
                if speed_mps < _JOSTLING_MPS:
                    self._stood_s[person] = stood_s.get(person, 0.0) + since_s
                self._place(person, api.getPosition(person))

    def _place(self, person: str, position: Point) -> None:
        stood_s = self._stood_s.get(person, 0.0)
        places = self._kerbs if stood_s else self._middles
        if near := [it for it in places if math.dist(it[0], position) <= it[1]]:
            _, _, edge, crossing = min(near, key=lambda it: math.dist(it[0], position))
            self._placed[edge].append((person, crossing, stood_s))


def _is_crossing(edge: str) -> bool:
    return edge.startswith(":") and edge.rpartition("_")[2].startswith("c")
