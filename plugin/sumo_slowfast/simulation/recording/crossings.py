"""Who uses each crossing of the chosen lights, and how long they stand at its kerb."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sumo_slowfast.network.crossings import kerbs
from sumo_slowfast.network.graph import edge_of
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.recording.walkers import Walkers
from sumo_slowfast.simulation.survey.junctions import CROSSING, Site
from sumo_slowfast.simulation.survey.roads import read_graph

LOOK_S = 4.0
"""The time between looks: less than it takes to cross one lane, so nobody passes unseen."""


@dataclass(slots=True)
class Walk:
    """One pedestrian at one crossing."""

    person: str
    site: int
    waited_s: float = 0.0
    stood_s: float | None = None
    """When last seen standing."""
    crossed: bool = False


class CrossingRecorder:
    """Call `step` after each simulation step, and `finish` after the last."""

    def __init__(self, sumo: Sumo, sites: Sequence[Site], walkers: Walkers) -> None:
        self.walks: list[Walk] = []
        self._sumo, self._walkers = sumo, walkers
        self._site_of = {it.from_edge: k for k, it in enumerate(sites) if it.direction == CROSSING}
        self._kerbs: dict[str, set[str]] = defaultdict(set)
        """The crossings that begin at each walking area."""
        self._open: dict[tuple[str, int], Walk] = {}
        self._looked_s = -math.inf
        graph = read_graph(sumo)
        for site in (sites[index] for index in self._site_of.values()):
            for kerb in kerbs(graph, site.light, site.lanes[0]):
                self._kerbs[edge_of(kerb)].add(site.from_edge)

    def step(self, now_s: float) -> None:
        if self._site_of and now_s >= self._looked_s + LOOK_S - 1e-6:
            self._look(now_s)

    def finish(self) -> None:
        """Count those who are still at a kerb."""
        if self._site_of and (now_s := self._sumo.simulation.getTime()) > self._looked_s:
            self._look(now_s)
        self.walks += self._open.values()

    def _look(self, now_s: float) -> None:
        since_s, self._looked_s = min(LOOK_S, now_s - self._looked_s), now_s
        before, self._open = self._open, {}

        def seen(person: str, crossing: str) -> Walk:
            key = (person, self._site_of[crossing])
            walk = self._open[key] = before.pop(key) if key in before else Walk(*key)
            return walk

        if self._sumo.person.getIDCount():
            for kerb in sorted(self._kerbs):
                for person, crossing, waited_s in self._walkers.on(kerb):
                    if crossing in self._kerbs[kerb]:
                        walk = seen(person, crossing)
                        if waited_s:
                            walk.waited_s += min(waited_s, since_s)
                            walk.stood_s = now_s
            for crossing in self._site_of:
                for person, _, _ in self._walkers.on(crossing):
                    seen(person, crossing).crossed = True
        for walk in before.values():
            walk.crossed = True
            self.walks.append(walk)
