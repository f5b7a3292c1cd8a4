"""What each entry's figures take for granted: sensors, limits, and help from the gridlock guard."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

from sumo_slowfast.control.catalogue import EXISTING, TUNED
from sumo_slowfast.control.guard import CLEAR, HOLD, METER
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.wording import Units, settings_words, units
from sumo_slowfast.simulation.options import DECISIONS_NAME
from sumo_slowfast.study.analysis.caveats import responsive_types
from sumo_slowfast.study.analysis.statistics import by_entry
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.store.runs import RunResult

GUARD_REASONS = (CLEAR, HOLD, METER)
_SENSORS = {
    "vehicles": (
        "The position, speed and next turn of every vehicle within {reach} of each stop line "
        "are known without error. That takes cameras or radar on every approach, and is the best "
        "case for sensing"
    ),
    "occupancy": (
        "The number of vehicles, their mean speed and the occupancy are known for every lane "
        "within {reach} of each stop line, as from video zones"
    ),
    "loops": (
        "Each lane has a loop detector at its stop line and one up to {reach} upstream, as "
        "detectors.csv lists them"
    ),
    "installed": (
        "Only the loop and lane-area detectors that the scenario already has are read, within "
        "{reach} of each stop line, and a lane with none is on recall"
    ),
    "connected": (
        "{share:.0%} of the vehicles report their position and speed within {reach} of "
        "each stop line"
    ),
}
_FAULTS = {
    "miss_rate": "a loop overlooks {:.0%} of the vehicles",
    "dead_share": "{:.0%} of the loops are dead",
    "stuck_share": "{:.0%} of the loops are stuck",
}
_PRIORITIES = {
    "transit": "buses and trams make themselves known",
    "fair": "buses and trams make themselves known where the existing plan gives them priority",
}


class GuardActs(NamedTuple):
    """When the guard overruled one entry at one scale."""

    controller: str
    scale: float
    runs: int
    """The number of runs in which it acted."""
    times: int
    lights: list[str]
    """The light at which it acted most comes first."""
    first_s: float
    last_s: float


def sensing(focus: Focus) -> dict[str, list[str]]:
    """Group the entries by the sensors that they assume, starting with the best rival."""
    groups = defaultdict(list)
    for row in (*focus.rivals, *filter(None, [focus.baseline])):
        existing = "This is the existing plan. " * focus.results.is_existing_plan(row.controller)
        groups[existing + needs(focus.results, row.controller)].append(row.controller)
    return dict(groups)


def limits(results: Results) -> dict[str, str]:
    """Return the settings of the limits file, by the light or stage for which they hold."""
    tables = {"All lights": results.settings.limits}
    for light, table in results.settings.limits.get("light", {}).items():
        tables[f"Light {light}"] = table
        tables |= {f"Light {light}, stage {k}": it for k, it in table.get("stage", {}).items()}
    found = {
        where: {key: it for key, it in table.items() if not isinstance(it, dict)}
        for where, table in tables.items()
    }
    return {where: settings_words(values) for where, values in found.items() if values}


def guard_acts(results: Results) -> list[GuardActs]:
    """List the guard's interventions at every scale, since it is meant for heavy demand."""
    found = []
    for key, runs in by_entry(results.runs).items():
        if guarded := [starts for run in runs if (starts := _guard_starts(results, run))]:
            times_s, lights = zip(*(start for starts in guarded for start in starts), strict=True)
            ranked = [light for light, _ in Counter(lights).most_common()]
            span_s = min(times_s), max(times_s)
            found.append(GuardActs(*key, len(guarded), len(times_s), ranked, *span_s))
    return found


def _guard_starts(results: Results, run: RunResult) -> list[tuple[float, str]]:
    """List the times at which the guard took a light from the controller, each with the light."""
    starts, guarded = [], set()
    try:
        # Most runs never need the guard, and searching is far quicker than parsing.
        content = (results.folder / run.dir / DECISIONS_NAME).read_bytes()
        if any(reason.encode() in content for reason in GUARD_REASONS):
            for time_s, light, _, reason in results.decisions(run):
                if reason not in GUARD_REASONS:
                    guarded.discard(light)
                elif light not in guarded:
                    guarded.add(light)
                    starts.append((time_s, light))
    except (OSError, ValueError, TypeError, AttributeError):
        pass  # SUMO ran the lights, or the file is gone or cut short.
    return starts


def needs(results: Results, name: str) -> str:
    """Say which sensors an entry needs."""
    baseline = results.baseline_of(name)
    if baseline is None:
        return _sensors(results.settings.controllers.get(name, {}), units(results))
    if baseline.logic == "actuated":
        return "Each lane has a loop detector shortly before its stop line, without faults."
    if baseline.logic:
        return "The delay of every vehicle on each approach is known, as from cameras or radar."
    built = results.scenario.corridor
    if baseline is TUNED and built and built.source:
        return "It changes only the timings, and uses the detectors that the signals already have."
    if responsive_types(results, name):
        return "The detectors that the plan itself uses work without faults."
    known = all(run.program_types for run in results.runs if run.controller == name)
    if baseline is EXISTING and not known:
        return "Nothing is needed beyond what the plan itself uses."
    return "No sensors are needed: the times are fixed."


def _sensors(settings: Mapping[str, Any], unit: Units) -> str:
    mode = settings.get("sensing")
    if mode not in _SENSORS:
        return "The study does not say what was sensed."
    reach = f"{settings.get('range_m', 0) * unit.per_m:.0f} {unit.length}"
    parts = [_SENSORS[mode].format_map(defaultdict(float, settings, reach=reach))]
    parts += [words.format(settings[key]) for key, words in _FAULTS.items() if settings.get(key)]
    if mode != "vehicles":
        parts.append("pedestrians are known only by their push button")
    if priority := _PRIORITIES.get(settings.get("priority", "")):
        parts.append(priority)
    return "; ".join(parts) + "."
