"""All that is recorded of a run for its results by movement."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from sumo_slowfast.signals.light import Light
from sumo_slowfast.simulation.connection import Sumo
from sumo_slowfast.simulation.crossings import CrossingRecorder, Walk
from sumo_slowfast.simulation.junctions import Site, read_sites
from sumo_slowfast.simulation.passage_log import PassageLog
from sumo_slowfast.simulation.passages import PassageRecorder


@dataclass(frozen=True)
class MovementRecord:
    """Passages, walks and queues name a site by its place in `sites`."""

    begin_s: float
    end_s: float
    sites: list[Site]
    passages: PassageLog
    """Those of one vehicle are in the order of its route."""
    walks: list[Walk]
    queues_m: dict[int, dict[int, float]]
    """The longest, by interval from the start of the run and by site."""


class MovementRecorder:
    """It only watches, and works the same whoever runs the lights."""

    def __init__(self, sumo: Sumo, lights: Sequence[Light], folder: Path) -> None:
        self._simulation, self._begin_s = sumo.simulation, sumo.simulation.getTime()
        self._sites = read_sites(sumo, lights)
        self._vehicles = PassageRecorder(sumo, self._sites, folder)
        self._pedestrians = CrossingRecorder(sumo, self._sites)

    def step(self, now_s: float) -> None:
        """Call after each simulation step."""
        self._vehicles.step(now_s)
        self._pedestrians.step(now_s)

    def finish(self) -> MovementRecord:
        """Call after the last step, while SUMO still runs."""
        self._vehicles.finish()
        self._pedestrians.finish()
        return MovementRecord(
            self._begin_s,
            self._simulation.getTime(),
            self._sites,
            self._vehicles.passages,
            self._pedestrians.walks,
            self._vehicles.queues.longest_m,
        )
