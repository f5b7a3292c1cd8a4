"""Rank a study's entries, and choose the few runs that its report shows in detail."""

from collections import defaultdict
from json import JSONDecodeError
from xml.etree.ElementTree import ParseError
from xml.sax import SAXException

from sumo_slowfast.control.catalogue import EXISTING, TUNED
from sumo_slowfast.errors import InputError
from sumo_slowfast.simulation.recording.replay import departures_s
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult
from sumo_slowfast.study.store.summary import Summary

LOST_FILES = (FileNotFoundError, InputError, ParseError, SAXException, JSONDecodeError)
"""People delete the bulky folders of the runs, and copies get cut short."""
_PAPERS = ("one-phase", "two-phase", "stop-price")
_MOST_PANELS = 3
_MOST_SEEDS = 5
_WINDOW_S = 240.0  # The length of the time-space diagram.
_FILLING_S = 300.0  # The time that the streets get to fill before it starts.


class Focus:
    """A study that has runs, at the scale nearest to the scenario's own demand."""

    def __init__(self, results: Results) -> None:
        self.results, baseline = results, results.settings.baseline
        scales = sorted({row.scale for row in results.summary})
        self.scale = min(scales, key=lambda scale: abs(scale - 1))
        self.rows = [row for row in results.summary if row.scale == self.scale]
        self.baseline = next((row for row in self.rows if row.controller == baseline), None)
        """None if all of its runs failed."""
        self.at_lights = all(row.lights_delay_s is not None for row in results.summary)
        """Whether the study has the delay at the chosen lights."""
        self.identical = self.same_as(baseline)
        others = (row for row in self.rows if row.controller not in (baseline, *self.identical))
        self.rivals = sorted(others, key=self._rank)
        """The entries that differ from the baseline, best first."""
        self.textbook = [
            row
            for row in self.rivals
            if results.settings.controllers[row.controller].get("textbook")
        ]
        best = {
            results.entry(it.controller).controller: it
            for it in self.rivals[::-1]
            if it not in self.textbook
        }
        self.papers = [best[name] for name in _PAPERS if name in best]
        """The best entry of each of the paper's three controllers, in the paper's order."""

    def same_as(self, other: str) -> list[str]:
        """List the entries whose every run went exactly as this other entry's."""
        outcomes: dict[str, set[tuple[object, ...]]] = defaultdict(set)
        for run in self.results.runs:
            if run.scale == self.scale:
                scores = (run.delay_s, run.stops, run.co2_g, run.pedestrian_delay_s)
                # A run in gridlock equals no other, so that its loss is always reported.
                outcomes[run.controller].add((run.seed, *scores, run.locked_up and run.controller))
        reference = outcomes.pop(other, set())
        return [name for name, own in outcomes.items() if own <= reference]

    def approach_name(self, row: Summary) -> str | None:
        """Name an entry's worst approach by its street and junction."""
        for each in self.results.by_movement.approaches:
            if (each.controller, each.place.from_edge) == (row.controller, row.worst_approach):
                return f"{each.place.name} at {each.place.junction}"
        return row.worst_approach and f"edge {row.worst_approach}"

    def ranked(self) -> list[str]:
        """List all entries: the baseline, its rivals, and those identical to it."""
        return [*self.distinct(), *self.identical]

    def distinct(self) -> list[str]:
        """List the baseline and then its rivals, best first, but the paper's before all others."""
        rivals = sorted(self.rivals, key=lambda row: row not in self.papers)
        return [row.controller for row in (self.baseline, *rivals) if row]

    def featured(self) -> list[str]:
        """Choose the entries that get a panel each in a figure.

        These are the first two, the best of all, the best that the plugin ran, and a tuned plan.
        On a scenario that `build` made, the best new plan is always among them.
        """
        names = self.distinct()
        controlled = [name for name in names if self.results.baseline_of(name) is None]
        tuned = [name for name in names if self.results.baseline_of(name) is TUNED]
        best = [row.controller for row in self.rivals[:1]]
        plans = [it for it in names[1:] if self.results.scenario.corridor and self.is_retimed(it)]
        first = [*names[:1], *plans[:1], *best] if plans else []
        wanted = [*dict.fromkeys([*first, *names[:2], *best, *controlled[:1], *tuned[:1], *names])]
        return [name for name in names if name in wanted[:_MOST_PANELS]]

    def is_retimed(self, name: str) -> bool:
        """Whether the entry changes nothing but the signal plan."""
        kind, entry = self.results.baseline_of(name), self.results.entry(name)
        return not entry.net and (kind is TUNED or (kind is EXISTING and bool(entry.plan)))

    def on_one_network(self, names: list[str]) -> list[str]:
        """Keep the entries that share the first one's network, and so its edges and links."""
        nets = [self.results.entry(name).net_file for name in names]
        return [name for name, net in zip(names, nets, strict=True) if net == nets[0]]

    def paired(self, controllers: list[str]) -> dict[str, list[RunResult]]:
        """Return these entries' runs with the first few seeds that all of them finished.

        An entry that would leave no such seed is left out.
        """
        by_seed = {
            name: {run.seed: run for run in self.results.runs_of(name, self.scale)}
            for name in controllers
        }
        seeds, kept = set(by_seed[controllers[0]]), []
        for name, runs in by_seed.items():
            if shared := seeds & runs.keys():
                seeds = shared
                kept.append(name)
        first = sorted(seeds)[:_MOST_SEEDS]
        return {name: [by_seed[name][seed] for seed in first] for name in kept}

    def window_s(self, runs: list[RunResult]) -> tuple[float, float]:
        """Choose the minutes to draw: once the streets have filled, but early, to replay less."""
        begin_s, end_s = runs[0].begin_s, min(run.end_s for run in runs)
        entries_s = departures_s(self.results.folder / runs[0].dir) or [begin_s]
        first_s = max(begin_s + self.results.settings.warm_up_s, min(entries_s))
        from_s = first_s + max(0, min(_FILLING_S, max(entries_s) - _WINDOW_S - first_s))
        from_s = max(begin_s, min(from_s // 10 * 10, end_s - _WINDOW_S))
        return from_s, min(from_s + _WINDOW_S, end_s)

    def _rank(self, row: Summary) -> tuple[int, bool, float]:
        """Put gridlock last, and before it the entries for which no change may be claimed."""
        change_s = row.delay_change.mean
        return row.locked_up, change_s is None, row.delay_s if change_s is None else change_s
