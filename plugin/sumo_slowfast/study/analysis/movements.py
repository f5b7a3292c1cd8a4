"""A study's results by movement, approach, junction and class, with seeds paired."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

from sumo_slowfast.scoring.movements import (
    FEW_VEHICLES,
    Figures,
    RunMovements,
    figures,
    level_of_service,
    load_movements,
)
from sumo_slowfast.study.analysis.gate import Gate
from sumo_slowfast.study.analysis.places import APPROACH, JUNCTION, MOVEMENT, Place, places
from sumo_slowfast.study.analysis.statistics import by_entry, paired_changes
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import Change

COMPARED = ("delay_s", "stops", "queue_p95_m")
NOT_COMPARED = Change("", 0)


@dataclass(frozen=True)
class Row:
    """The results of a movement, approach or junction under one entry, as means of its runs."""

    controller: str
    scale: float
    place: Place
    runs: int
    figures: Figures
    baseline: Figures | None
    """The baseline's figures at the same place. None for the baseline itself."""
    change: dict[str, Change]
    """By the name of the figure."""
    baseline_storage_m: float | None = None
    """Another network may have longer or shorter lanes."""

    @property
    def los(self) -> str | None:
        """The level of service."""
        return None if self.figures.delay_s is None else level_of_service(self.figures.delay_s)

    @property
    def few(self) -> bool:
        """Whether so few use it in a run that its figures are mostly chance."""
        return self.figures.vehicles < FEW_VEHICLES

    @property
    def overflows(self) -> bool:
        """Whether the 95th-percentile queue is longer than the storage."""
        return _overflows(self.figures, self.place.storage_m)

    @property
    def overflowed(self) -> bool:
        """Whether the queue was longer than the storage under the baseline."""
        return self.baseline is not None and _overflows(self.baseline, self.baseline_storage_m)

    @property
    def delay_change(self) -> Change:
        """The change in delay, which is empty where nothing was compared."""
        return self.change.get("delay_s", NOT_COMPARED)


class ClassRow(NamedTuple):
    """The road users of one class that met a chosen light, and their delay at those lights."""

    controller: str
    scale: float
    name: str
    users: float
    delay_s: float
    baseline_delay_s: float | None
    delay_change: Change
    riders: float
    """The passengers that the scenario put into these vehicles."""


@dataclass(frozen=True)
class ByMovement:
    """Rows in the order of the runs. An entry has none if any run's record is missing."""

    movements: list[Row] = field(default_factory=list)
    approaches: list[Row] = field(default_factory=list)
    junctions: list[Row] = field(default_factory=list)
    classes: list[ClassRow] = field(default_factory=list)


def by_movement(folder: Path, runs: Sequence[RunResult], baseline: str) -> ByMovement:
    """Read the runs' records from the study's `folder`, and compare them with the baseline's."""
    groups = by_entry(runs)
    references = {
        scale: _Entry(folder, own) for (name, scale), own in groups.items() if name == baseline
    }
    found = ByMovement()
    tables = {MOVEMENT: found.movements, APPROACH: found.approaches, JUNCTION: found.junctions}
    for (name, scale), own in groups.items():
        entry = references[scale] if name == baseline else _Entry(folder, own)
        reference = None if name == baseline else references.get(scale)
        gate = Gate(own, groups.get((baseline, scale), ()))
        for row in entry.rows(reference, gate):
            tables[row.place.kind].append(row)
        found.classes.extend(entry.class_rows(reference, gate))
    return found


class _ClassFigures(NamedTuple):
    users: float
    delay_s: float
    riders: float


class _Entry:
    """The figures of one entry at one scale, by place or class and then by seed."""

    def __init__(self, folder: Path, runs: Sequence[RunResult]) -> None:
        self._key = runs[0].controller, runs[0].scale
        self._figures: dict[Place, dict[int, Figures]] = {}
        self._classes: dict[str, dict[int, _ClassFigures]] = {}
        self._places: dict[Place, list[int]] = {}
        for run in runs:
            if (record := load_movements(folder / run.dir)) is None:
                self._figures, self._classes = {}, {}  # The other seeds alone would mislead.
                break
            self._add(run.seed, record)
        self._means = {place: _mean(each) for place, each in self._figures.items()}
        self._by_id = {place.id: place for place in self._figures}
        alike = Counter(place.lie for place in self._figures)
        self._by_lie = {place.lie: place for place in self._figures if alike[place.lie] == 1}

    def rows(self, reference: "_Entry | None", gate: Gate) -> Iterator[Row]:
        """Yield a row for each place that anybody used."""
        for place, by_seed in self._figures.items():
            if not (mean := self._means[place]).vehicles:
                continue
            before, changes, storage_m = None, {}, None
            if reference and (same := reference._same_as(place)):
                before, storage_m = reference._means[same], same.storage_m
                changes = paired_changes(by_seed, reference._figures[same], COMPARED)
                changes = gate.judged(changes, whole_trips=False)
            yield Row(*self._key, place, len(by_seed), mean, before, changes, storage_m)

    def class_rows(self, reference: "_Entry | None", gate: Gate) -> Iterator[ClassRow]:
        for name, by_seed in sorted(self._classes.items()):
            users, delay_s, riders = map(fmean, zip(*by_seed.values(), strict=True))
            before_s, changes = None, {}
            if reference and (others := reference._classes.get(name)):
                before_s = fmean(each.delay_s for each in others.values())
                changes = paired_changes(by_seed, others, ["delay_s"])
                changes = gate.judged(changes, whole_trips=False)
            change = changes.get("delay_s", NOT_COMPARED)
            yield ClassRow(*self._key, name, users, delay_s, before_s, change, riders)

    def _add(self, seed: int, record: RunMovements) -> None:
        self._places = self._places or places(record.sites)
        for place, members in self._places.items():
            tallies = [record.tallies[index] for index in members]
            found = figures(tallies, record.demand_s, is_junction=place.kind == JUNCTION)
            self._figures.setdefault(place, {})[seed] = found
        for name, users in record.users.items():
            of_class = _ClassFigures(users.count, users.delay_s / users.count, users.riders)
            self._classes.setdefault(name, {})[seed] = of_class

    def _same_as(self, place: Place) -> Place | None:
        """Find another entry's place by its edges, or on another network by direction and turn."""
        return self._by_id.get(place.id) or self._by_lie.get(place.lie)


def _overflows(found: Figures, storage_m: float | None) -> bool:
    return storage_m is not None and (found.queue_p95_m or 0) > storage_m


def _mean(by_seed: dict[int, Figures]) -> Figures:
    known = ([it for it in each if it is not None] for each in zip(*by_seed.values(), strict=True))
    means: list[Any] = [sum(each) / len(each) if each else None for each in known]
    return Figures(*means)
