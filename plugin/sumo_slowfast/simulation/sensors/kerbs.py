"""The pedestrians who are about to use a crossing."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.simulation.connection import Sumo, direct
from sumo_slowfast.simulation.links import edge_of


class AtKerb(NamedTuple):
    name: str
    speed_mps: float
    link: int
    turn: int


class Kerbs:
    """Both ends of every crossing."""

    def __init__(self, sumo: Sumo, numbering: Numbering) -> None:
        self._signals: dict[str, dict[str, tuple[int, int]]] = defaultdict(dict)
        """The link and the turn, by kerb and crossing."""
        for light, layout in enumerate(numbering.layouts):
            for at, each in enumerate(layout.approaches):
                ends = zip(each.stretches, (each.links[0], each.links[-1]), strict=False)
                for kerb, link in ends if each.is_crossing else ():
                    turn = numbering.turn(light, at, link)
                    self._signals[edge_of(kerb.lane)][edge_of(each.lane)] = link, turn
        self._names_on = direct(sumo.edge.getLastStepPersonIDs)
        self._person = sumo.person

    def read(self) -> Iterator[AtKerb]:
        persons = list(map(self._names_on, self._signals))
        for signals, names in compress(zip(self._signals.values(), persons, strict=True), persons):
            for name in names:
                if signal := signals.get(self._person.getNextEdge(name)):
                    yield AtKerb(name, self._person.getSpeed(name), *signal)
