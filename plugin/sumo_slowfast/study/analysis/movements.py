"""A study's results by movement, approach, junction and class, with seeds paired."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean
from typing import Any, NamedTuple

from sumo_slowfast.scoring.figures import Figures, figures, level_of_service
from sumo_slowfast.scoring.movements import FEW_VEHICLES, RunMovements, load_movements
from sumo_slowfast.study.analysis.places import APPROACH, JUNCTION, MOVEMENT, Place, places
from sumo_slowfast.study.analysis.statistics import change
from sumo_slowfast.study.store.runs import BASELINE_GRIDLOCK, GRIDLOCK, Change, RunResult

COMPARED = ("delay_s", "stops", "queue_p95_m")
NOT_COMPARED = Change("", 0)
_BySeed = dict[int, Figures]


@dataclass(frozen=True)
class Row:
    """One place under one entry, as the mean of its runs."""

    controller: str
    scale: float
    place: Place
    runs: int
    figures: Figures
    baseline: Figures | None
    """The baseline's at the same place. None for the baseline itself."""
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
        """Likewise under the baseline."""
        return self.baseline is not None and _overflows(self.baseline, self.baseline_storage_m)

    @property
    def delay_change(self) -> Change:
        """With no verdict and no figures where nothing was compared."""
        return self.change.get("delay_s", NOT_COMPARED)


class ClassRow(NamedTuple):
    """The users of one class that met a chosen light, and their delay at all of these."""

    controller: str
    scale: float
    name: str
    users: float
    delay_s: float
    baseline_delay_s: float | None
    delay_change: Change
    riders: float
    """The persons that the scenario put into them."""


@dataclass(frozen=True)
class ByMovement:
    """Rows in the order of the runs. An entry whose runs lack their record has none."""

    movements: list[Row] = field(default_factory=list)
    approaches: list[Row] = field(default_factory=list)
    junctions: list[Row] = field(default_factory=list)
    classes: list[ClassRow] = field(default_factory=list)


def by_movement(folder: Path, runs: Sequence[RunResult], baseline: str) -> ByMovement:
    """From the folders of these runs, which lie in the study's `folder`."""
    groups = defaultdict(list)
    for run in runs:
        groups[run.controller, run.scale].append(run)
    references = {
        scale: _Entry(folder, own) for (name, scale), own in groups.items() if name == baseline
    }
    found = ByMovement()
    tables = {MOVEMENT: found.movements, APPROACH: found.approaches, JUNCTION: found.junctions}
    for (name, scale), own in groups.items():
        entry = references[scale] if name == baseline else _Entry(folder, own)
        reference = None if name == baseline else references.get(scale)
        for row in entry.rows(reference):
            tables[row.place.kind].append(row)
        found.classes.extend(entry.class_rows(reference))
    return found


class _Entry:
    """The runs of one entry at one scale."""

    def __init__(self, folder: Path, runs: Sequence[RunResult]) -> None:
        self._name, self._scale = runs[0].controller, runs[0].scale
        self._in_gridlock = any(run.locked_up for run in runs)
        self._figures: dict[Place, _BySeed] = {}
        self._classes: dict[str, dict[int, tuple[int, float, float]]] = defaultdict(dict)
        self._places: dict[Place, list[int]] = {}
        for run in runs:
            if (record := load_movements(folder / run.dir)) is None:
                self._figures, self._classes = {}, {}  # The others alone would mislead.
                break
            self._add(run.seed, record)
        self._means = {place: _mean(each) for place, each in self._figures.items()}
        self._by_id = {place.id: place for place in self._figures}
        alike = Counter(place.lie for place in self._figures)
        self._by_lie = {place.lie: place for place in self._figures if alike[place.lie] == 1}

    def _add(self, seed: int, record: RunMovements) -> None:
        self._places = self._places or places(record.sites)
        for place, members in self._places.items():
            tallies = [record.tallies[index] for index in members]
            found = figures(tallies, record.demand_s, is_junction=place.kind == JUNCTION)
            self._figures.setdefault(place, {})[seed] = found
        for name, users in record.users.items():
            self._classes[name][seed] = (users.count, users.delay_s / users.count, users.riders)

    def rows(self, reference: "_Entry | None") -> Iterator[Row]:
        """Of the places that anybody used."""
        for place, by_seed in self._figures.items():
            if not self._means[place].vehicles:
                continue
            before, changes, storage_m = None, {}, None
            if reference and (same := reference.same_as(place)):
                before, others = reference._means[same], reference._figures[same]
                storage_m = same.storage_m
                for name in COMPARED:
                    own, other = (
                        {seed: getattr(it, name) for seed, it in each.items()}
                        for each in (by_seed, others)
                    )
                    if paired := self._paired(own, other, reference):
                        changes[name] = paired
            mean = self._means[place]
            yield Row(
                self._name, self._scale, place, len(by_seed), mean, before, changes, storage_m
            )

    def class_rows(self, reference: "_Entry | None") -> Iterator[ClassRow]:
        for name, by_seed in sorted(self._classes.items()):
            users, delay_s, riders = map(fmean, zip(*by_seed.values(), strict=True))
            before_s, paired = None, None
            if reference and name in reference._classes:
                own, other = (
                    {seed: it[1] for seed, it in each.items()}
                    for each in (by_seed, reference._classes[name])
                )
                before_s, paired = fmean(other.values()), self._paired(own, other, reference)
            entry = self._name, self._scale
            yield ClassRow(*entry, name, users, delay_s, before_s, paired or NOT_COMPARED, riders)

    def same_as(self, place: Place) -> Place | None:
        """Another network may have other edges, but its movements lie as they did."""
        return self._by_id.get(place.id) or self._by_lie.get(place.lie)

    def _paired(
        self, own: Mapping[int, Any], other: Mapping[int, Any], reference: "_Entry"
    ) -> Change | None:
        pairs = [(value, other.get(seed)) for seed, value in own.items()]
        known: list[Any] = [pair for pair in pairs if None not in pair]
        # A run in gridlock stopped early, so its figures say nothing but that it lost.
        if self._in_gridlock or reference._in_gridlock:
            return Change(GRIDLOCK if self._in_gridlock else BASELINE_GRIDLOCK, len(known))
        return change(known) if known else None


def _overflows(found: Figures, storage_m: float | None) -> bool:
    return storage_m is not None and (found.queue_p95_m or 0) > storage_m


def _mean(by_seed: _BySeed) -> Figures:
    columns = (
        [it for it in each if it is not None] for each in zip(*by_seed.values(), strict=True)
    )
    means: list[Any] = [sum(each) / len(each) if each else None for each in columns]
    return Figures(*means)
