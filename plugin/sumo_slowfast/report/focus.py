"""Which of a study's runs the report looks at closely. Their number has a bound."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property

from sumo_slowfast.control.baselines import TUNED
from sumo_slowfast.simulation.recording.replay import departures_s
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import Change, RunResult, Summary

MOST_LINES = 8
_MOST_PANELS = 3
MOST_SEEDS = 5
WINDOW_S = 240.0
_SETTLING_S = 300.0
AT_LIGHTS = "lights_delay_s"


@dataclass(frozen=True)
class Focus:
    """A study at one demand scale."""

    results: Results
    scale: float

    @classmethod
    def of(cls, results: Results) -> "Focus":
        """At the scale nearest to the scenario's own demand."""
        scales = sorted({row.scale for row in results.summary})
        return cls(results, min(scales, key=lambda scale: abs(scale - 1)))

    @cached_property
    def rows(self) -> list[Summary]:
        """The summary, in the order in which the controllers were named."""
        return [row for row in self.results.summary if row.scale == self.scale]

    @cached_property
    def baseline(self) -> Summary | None:
        """None if all of its runs failed."""
        name = self.results.settings.baseline
        return next((row for row in self.rows if row.controller == name), None)

    @cached_property
    def at_lights(self) -> bool:
        """Whether the study has the delay at the chosen lights. If so, entries are judged by it."""
        return all(row.lights_delay_s is not None for row in self.results.summary)

    def change(self, row: Summary) -> Change:
        """In the delay by which entries are judged. Gridlock is recorded for whole trips only."""
        return row.change.get(AT_LIGHTS, row.delay_change) if self.at_lights else row.delay_change

    def delay_s(self, row: Summary) -> float:
        """The delay by which entries are judged."""
        return (row.lights_delay_s or 0.0) if self.at_lights else row.delay_s

    @cached_property
    def identical(self) -> list[str]:
        """The entries whose every run went exactly as the baseline's."""
        return self._same_as(self.results.settings.baseline)

    @cached_property
    def as_existing_plan(self) -> list[str]:
        """Likewise the existing plan's, which need not be the baseline."""
        existing = filter(self.results.is_existing_plan, self.results.settings.controllers)
        return self._same_as(next(existing, ""))

    def _same_as(self, other: str) -> list[str]:
        outcomes: dict[str, set[tuple[object, ...]]] = defaultdict(set)
        for run in self.results.runs:
            if run.scale == self.scale:
                scores = (run.delay_s, run.stops, run.co2_g, run.pedestrian_delay_s)
                # A run in gridlock is like no other, so that its loss is always told.
                outcomes[run.controller].add((run.seed, *scores, run.locked_up and run.controller))
        reference = outcomes.pop(other, set())
        return [name for name, own in outcomes.items() if own <= reference]

    @cached_property
    def rivals(self) -> list[Summary]:
        """The entries that differ from the baseline, best first. One in gridlock has lost.

        They rank by the paired change, so that a failed run on a hard seed is no advantage.
        """

        def rank(row: Summary) -> tuple[int, bool, float]:
            change_s = self.change(row).mean
            return (
                row.locked_up,
                change_s is None,
                self.delay_s(row) if change_s is None else change_s,
            )

        others = [row for row in self.rows if row is not self.baseline]
        return sorted((row for row in others if row.controller not in self.identical), key=rank)

    def approach_name(self, row: Summary) -> str | None:
        """An entry's worst approach for a reader."""
        for each in self.results.by_movement.approaches:
            if (each.controller, each.place.from_edge) == (row.controller, row.worst_approach):
                return f"{each.place.name} at {each.place.junction}"
        return row.worst_approach and f"edge {row.worst_approach}"

    def ranked(self) -> list[str]:
        """All entries: the baseline, its rivals, and those identical to it."""
        return [*self.leading(len(self.rows)), *self.identical]

    def leading(self, count: int) -> list[str]:
        """The baseline and the best of its rivals."""
        rows = [self.baseline, *self.rivals] if self.baseline else self.rivals
        return [row.controller for row in rows[:count]]

    def featured(self) -> list[str]:
        """For the figures with a panel each: also the best that gives reasons, and a tuned plan."""
        names = self.leading(len(self.rows))
        reasoning = [name for name in names if self.results.baseline_of(name) is None]
        tuned = [name for name in names if self.results.baseline_of(name) is TUNED]
        wanted = list(dict.fromkeys([*names[:2], *reasoning[:1], *tuned[:1], *names]))
        return [name for name in names if name in wanted[:_MOST_PANELS]]

    def on_one_network(self, names: list[str]) -> list[str]:
        """Those that share the first one's network, and so its edges and its lights' links."""
        nets = [self.results.entry(name).net_file for name in names]
        return [name for name, net in zip(names, nets, strict=True) if net == nets[0]]

    def paired(self, controllers: list[str]) -> dict[str, list[RunResult]]:
        """These controllers' runs with the first seeds that all finished, in the same order.

        A controller that would leave no such seed is left out.
        """
        by_seed: dict[str, dict[int, RunResult]] = {name: {} for name in controllers}
        for run in self.results.runs:
            if run.scale == self.scale and run.controller in by_seed:
                by_seed[run.controller][run.seed] = run
        seeds, kept = set(by_seed[controllers[0]]), []
        for name, runs in by_seed.items():
            if shared := seeds & runs.keys():
                seeds = shared
                kept.append(name)
        first = sorted(seeds)[:MOST_SEEDS]
        return {name: [by_seed[name][seed] for seed in first] for name in kept}

    def window_s(self, runs: list[RunResult]) -> tuple[float, float]:
        """Minutes to look at: once the streets have filled, yet early, as they are replayed."""
        begin_s, end_s = runs[0].begin_s, min(run.end_s for run in runs)
        entries_s = departures_s(self.results.folder / runs[0].dir) or [begin_s]
        first_s = max(begin_s + self.results.settings.warm_up_s, min(entries_s))
        from_s = first_s + max(0, min(_SETTLING_S, max(entries_s) - WINDOW_S - first_s))
        from_s = max(begin_s, min(from_s // 10 * 10, end_s - WINDOW_S))
        return from_s, min(from_s + WINDOW_S, end_s)


def demand(scale: float) -> str:
    """A scale in words."""
    return "the scenario's own demand" if scale == 1 else f"{scale:g} times the demand"
