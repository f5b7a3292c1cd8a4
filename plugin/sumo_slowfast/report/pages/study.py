"""`report.html` of a study or of several scenarios, drawn from their folders alone."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any

from sumo_slowfast.report import verdict
from sumo_slowfast.report.figures.diagram import LEVEL_COLOURS
from sumo_slowfast.report.figures.exhibits import exhibits
from sumo_slowfast.report.figures.sweep import sweep_images
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.pages import assumptions, junctions, render
from sumo_slowfast.report.pages.client import Period, front_page, periods_of
from sumo_slowfast.report.tables.manuscript import scenario_tables
from sumo_slowfast.report.wording import units
from sumo_slowfast.scoring.movements import FEW_VEHICLES, LEVEL_LIMITS_S, level_of_service
from sumo_slowfast.study.analysis.caveats import listed, titled
from sumo_slowfast.study.store.folder import FIGURES_FOLDER
from sumo_slowfast.study.store.results import Results
from sumo_slowfast.study.suite import Suite


def study_page(untitled: Results) -> tuple[bytes, dict[str, str | bytes]]:
    """Return a study's page, and each figure with its data, by their paths from its folder."""
    results = titled(untitled)
    parts: dict[str, Any] = _parts(Focus(results)) if results.runs else {"focus": None}
    periods = periods_of([results])
    page = render(
        "report.html",
        results=results,
        settings=results.settings,
        conclusion=verdict.conclusion(results),
        points=verdict.points(results),
        sweeps=sweep_images([untitled]),
        limits=assumptions.limits(results),
        **parts | _for_client(periods),
    )
    files: dict[str, str | bytes] = {}
    for name, exhibit in (
        parts.get("exhibits", {}) | (periods[0].exhibits if periods else {})
    ).items():
        if exhibit.svg:
            files |= {f"{name}.svg": exhibit.svg, f"{name}.csv": exhibit.csv}
    for number, junction in enumerate(parts.get("junctions", ()), 1):
        files |= junction.files(number)
    return page, {f"{FIGURES_FOLDER}/{name}": content for name, content in files.items()}


def overview_page(suite: Suite) -> bytes:
    """Return the page of several scenarios: one table, any sweep, and links to their reports."""
    return render(
        "overview.html",
        suite=suite,
        warnings=suite.warnings,
        tables=scenario_tables(suite.studies),
        sweeps=sweep_images(suite.studies),
        **_for_client([] if suite.replaced else periods_of([titled(it) for it in suite.studies])),
    )


def _for_client(periods: Sequence[Period]) -> dict[str, Any]:
    """Return the first page's values and each period's pages, if there are periods."""
    values = front_page(periods) if periods else {"periods": []}
    pages = [render("period.html", period=it, **values, **_by_junction(it.focus)) for it in periods]
    return values | {"period_pages": b"".join(pages).decode(), "levels": LEVEL_COLOURS}


def _by_junction(focus: Focus) -> dict[str, Any]:
    drawn, count = junctions.junctions(focus)
    return {
        "junctions": drawn,
        "junction_count": count,
        "wholes": junctions.wholes(focus),
        "unit": units(focus.results),
        "levels": LEVEL_COLOURS,
        "level_of_service": level_of_service,
        "limits_s": LEVEL_LIMITS_S,
        "few": FEW_VEHICLES,
    }


def _parts(focus: Focus) -> dict[str, Any]:
    """Return what the templates need to show a study that has runs."""
    results = focus.results
    return _by_junction(focus) | {
        "focus": focus,
        "exhibits": exhibits(focus),
        "losers": junctions.losers(focus),
        "sensing": assumptions.sensing(focus),
        "guard_acts": assumptions.guard_acts(results),
        "guard_reasons": assumptions.GUARD_REASONS,
        "audits": _audits(results),
        "kinds": list(dict.fromkeys(kind for run in results.runs for kind in run.audit.violations)),
        "class_words": junctions.class_words,
        "listed": listed,
    }


def _audits(results: Results) -> list[dict[str, Any]]:
    """Total each entry's faults and incidents over all of its runs."""
    totals: dict[str, Any] = defaultdict(Counter)
    for run in results.runs:
        total = totals[run.controller]
        total.update(run.audit.violations, runs=1, unclean=int(not run.audit.clean))
        for key in ("collisions", "emergency_stops", "emergency_braking", "teleports"):
            total[key] += getattr(run, key)
        total["longest_red_s"] = max(total["longest_red_s"], run.audit.longest_red_s)
    return [{"controller": name, "audit": total} for name, total in totals.items()]
