"""Hears only those who make themselves known: vehicles that report, and pedestrians at a button."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import compress

import numpy as np

from sumo_slowfast.sensing.numbering import Numbering
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.sensors.beyond import no_jams
from sumo_slowfast.simulation.sensors.camera import Camera
from sumo_slowfast.simulation.sensors.census import Census
from sumo_slowfast.simulation.sensors.kerbs import AtKerb
from sumo_slowfast.traffic.arrays import Flags, Floats, Ints
from sumo_slowfast.traffic.driving import HALTING_MPS


class Radio(Camera):
    """A camera to which all other vehicles are invisible.

    `reports` tells which vehicles do, and is None if none does. Where they have priority, buses and
    trams report whatever it says.
    """

    def __init__(
        self,
        sumo: Sumo,
        numbering: Numbering,
        settings: SensingSettings,
        reports: Callable[[str], bool] | None,
    ) -> None:
        self._reports = reports
        self._transit = [settings.transit_weights(it) for it in numbering.layouts]
        super().__init__(sumo, numbering, settings)

    def _watch(self) -> None:
        """On each lane, it hears the classes that have priority at a light ahead."""
        tracks, reports = self._tracks, self._reports
        self._classes: list[Collection[str]] = [
            {name for light in tracks.lights_on[lane] for name in self._transit[light]}
            for lane in tracks.lanes
        ]
        self._places = np.flatnonzero([bool(reports or it) for it in self._classes])
        self._census = Census(self._sumo, [tracks.lanes[it] for it in self._places])
        self._no_jams = no_jams(self._numbering)
        self._class_of = lru_cache(maxsize=2**16)(self._sumo.vehicle.getVehicleClass)

    def _in_view(self) -> tuple[Sequence[str], Ints]:
        names, places = self._census.by_lane()
        lanes, reports = self._places[places], self._reports
        is_heard = [
            bool(reports and reports(name)) or bool(classes and self._class_of(name) in classes)
            for name, classes in zip(names, map(self._classes.__getitem__, lanes), strict=True)
        ]
        return list(compress(names, is_heard)), lanes[np.array(is_heard, bool)]

    def _beyond(
        self, lanes: Ints, is_standing: Flags
    ) -> tuple[Floats, Mapping[int, Mapping[int, int]]]:
        return self._no_jams, {}

    def _pedestrians(self, at_kerbs: Iterable[AtKerb]) -> list[tuple[float, ...]]:
        pressed = {(it.turn, it.link) for it in at_kerbs if it.speed_mps < HALTING_MPS}
        buttons = (AtKerb(f"button {turn}", 0.0, link, turn) for turn, link in sorted(pressed))
        return super()._pedestrians(buttons)
