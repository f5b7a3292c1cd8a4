"""A fingerprint of a run's demand: what the scenario asks for, and what a controller did to it.

The trips that SUMO writes would not do. They also differ where the signals have their rightful
effect: on rerouting, on triggered departures, and on how soon gridlock ends the run.
"""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sumo_slowfast.files.xml import read_elements
from sumo_slowfast.scenarios.scenario import Scenario
from sumo_slowfast.simulation.connection import Sumo

_OPTIONS = ("route-files", "load-state", "begin", "seed", "scale")
_TAGS = ("vehicle", "trip", "flow", "person", "personFlow", "route", "calibrator", "rerouter")


class Demand:
    """Made in a started run's folder. `is_exposed` if a user's code can reach SUMO."""

    def __init__(self, sumo: Sumo, scenario: Scenario, is_exposed: bool) -> None:
        self._sumo, self._is_exposed = sumo, is_exposed
        self._hash = hashlib.sha256(repr([*map(scenario.options.get, _OPTIONS)]).encode())
        for name in filter(None, scenario.options.get("additional-files", "").split(",")):
            for each in read_elements(Path(name), *_TAGS):
                self._hash.update(repr([it.items() for it in each.iter()]).encode())

    @property
    def sha256(self) -> str:
        return self._hash.hexdigest()

    @contextmanager
    def watched(self) -> Iterator[None]:
        """Take in whatever a controller changes in this block, between two steps."""
        before = self._traffic()
        yield
        if (after := self._traffic()) != before:
            self._hash.update(repr((self._sumo.simulation.getTime(), after)).encode())

    def _traffic(self) -> list[object]:
        if not self._is_exposed:
            return []
        vehicles, persons, types = self._sumo.vehicle, self._sumo.person, self._sumo.vehicletype
        loaded, present = vehicles.getLoadedIDList(), persons.getIDList()
        # A change to one vehicle, such as its colour, gives it a type of its own: "type@vehicle".
        scales = [types.getScale(it) for it in types.getIDList() if "@" not in it]
        routes = [*map(vehicles.getRouteID, loaded), *map(persons.getEdges, present)]
        return [self._sumo.simulation.getScale(), {*scales}, loaded, present, routes]
