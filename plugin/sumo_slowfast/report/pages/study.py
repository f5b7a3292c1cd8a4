"""`report.html`: one page that works offline, drawn from a study's folder alone."""

from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

import jinja2

from sumo_slowfast.files.folders import write_files
from sumo_slowfast.report.figures.diagram import LEVEL_COLOURS
from sumo_slowfast.report.figures.drawing import clock, embedded, styled
from sumo_slowfast.report.figures.exhibits import exhibits
from sumo_slowfast.report.figures.sweep import sweep_figures
from sumo_slowfast.report.focus import Focus, demand
from sumo_slowfast.report.pages import assumptions
from sumo_slowfast.report.pages.junctions import class_words, junctions, losers
from sumo_slowfast.report.pages.verdict import verdict
from sumo_slowfast.report.tables.comparison import interval, percent, verdict_words
from sumo_slowfast.scoring.figures import LEVEL_LIMITS_S, level_of_service
from sumo_slowfast.scoring.movements import FEW_VEHICLES
from sumo_slowfast.study.analysis.caveats import listed, titled
from sumo_slowfast.study.store.folder import FIGURES_FOLDER, write_derived
from sumo_slowfast.study.store.results import REPORT_NAME, Results


def write_report(results: Results, tell: Callable[[str], None] = lambda _: None) -> None:
    """Put the report beside the results, and each figure with its data in a folder there."""
    text, figures = _rendered(results)
    write_files(results.folder, {REPORT_NAME: text.encode(errors="backslashreplace")})
    files = {f"{FIGURES_FOLDER}/{name}": content for name, content in figures.items()}
    write_derived(results.folder, files, tell)


def page(results: Results) -> str:
    """The report's text."""
    return _rendered(results)[0]


def _rendered(untitled: Results) -> tuple[str, dict[str, str | bytes]]:
    results = titled(untitled)
    parts: dict[str, Any] = _parts(Focus.of(results)) if results.runs else {"focus": None}
    with styled():
        sweeps = {key: embedded(figure) for key, figure in sweep_figures([untitled]).items()}
    template = _templates().get_template("report.html")
    text = template.render(
        results=results,
        settings=results.settings,
        verdict=verdict(results),
        verdict_words=lambda row: verdict_words(row, results),
        sweeps=sweeps,
        limits=assumptions.limits(results),
        **parts,
    )
    files: dict[str, str | bytes] = {}
    for name, exhibit in parts.get("exhibits", {}).items():
        if exhibit.svg:
            files |= {f"{name}.svg": exhibit.svg, f"{name}.csv": exhibit.csv}
    for number, junction in enumerate(parts.get("junctions", ()), 1):
        files |= junction.files(number)
    return text, files


def _parts(focus: Focus) -> dict[str, Any]:
    """What the templates show of a study that has runs."""
    results = focus.results
    drawn, count = junctions(focus)
    return {
        "focus": focus,
        "exhibits": exhibits(focus),
        "junctions": drawn,
        "junction_count": count,
        "losers": losers(focus),
        "sensing": assumptions.sensing(focus),
        "guard_acts": assumptions.guard_acts(results),
        "guard_reasons": assumptions.GUARD_REASONS,
        "audits": _audits(results),
        "kinds": list(dict.fromkeys(kind for run in results.runs for kind in run.audit.violations)),
    }


def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    filters = (percent, interval, demand, clock, listed, class_words, level_of_service)
    templates.filters.update({each.__name__: each for each in filters})
    templates.globals.update(levels=LEVEL_COLOURS, limits_s=LEVEL_LIMITS_S, few=FEW_VEHICLES)
    return templates


def _audits(results: Results) -> dict[str, Counter[str]]:
    """Each controller's faults and incidents, over all of its runs."""
    totals: dict[str, Any] = defaultdict(Counter)
    for run in results.runs:
        total = totals[run.controller]
        total.update(run.audit.violations, runs=1, unclean=int(not run.audit.clean))
        for key in ("collisions", "emergency_stops", "emergency_braking", "teleports"):
            total[key] += getattr(run, key)
        total["longest_red_s"] = max(total["longest_red_s"], run.audit.longest_red_s)
    return dict(totals)
