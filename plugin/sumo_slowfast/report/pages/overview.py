"""The report of several scenarios: one table, any sweep, and a link to each scenario's report."""

from sumo_slowfast.report.figures import drawing
from sumo_slowfast.report.figures.sweep import sweep_figures
from sumo_slowfast.report.pages import render
from sumo_slowfast.report.tables.manuscript import scenario_tables
from sumo_slowfast.study.suite import Suite


def overview_page(suite: Suite) -> bytes:
    """The page that stands beside the scenarios' folders."""
    with drawing.styled():
        figures = {key: drawing.embedded(it) for key, it in sweep_figures(suite.studies).items()}
    return render(
        "overview.html",
        suite=suite,
        warnings=[*suite.caveats, *suite.sentences(lambda each: each.warnings)],
        tables=list(scenario_tables(suite.studies)),
        figures=figures,
    )
