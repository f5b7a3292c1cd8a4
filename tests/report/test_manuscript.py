"""Tables and figures for a paper, from runs that were never simulated."""

import csv
import xml.etree.ElementTree as ET
from dataclasses import replace
from pathlib import Path

import pytest

from summaries import made_up_run, made_up_study
from sumo_slowfast.report.figures.sweep import sweep_files
from sumo_slowfast.report.pages.study import overview_page
from sumo_slowfast.report.tables.comparison import table
from sumo_slowfast.report.tables.manuscript import scenario_tables, score_tables
from sumo_slowfast.study.analysis.tables import summary_rows
from sumo_slowfast.study.store.results import EntryRecord
from sumo_slowfast.study.suite import Suite

ODD = r"[R&D_1] 50% $x$ \input{a} <b>|#~^"


def study(name="town", **delays_s):
    """Three seeds, at one second below, at and above each delay."""
    runs = [
        made_up_run(
            controller, seed, delay_s + seed - 2, locked_up=delay_s > 900, locked_up_since_s=1
        )
        for controller, delay_s in delays_s.items()
        for seed in (1, 2, 3)
    ]
    return made_up_study(runs, name)


def markdown(results):
    return "\n".join(each.markdown() for each in score_tables(results))


def test_the_geometric_mean_is_only_for_those_that_finished_everywhere():
    studies = [study("a", fixed=20, good=5, bad=2), study("b", fixed=80, good=20, bad=999)]
    (found,) = scenario_tables(studies)
    assert found.rows == [
        ("Scenario", "fixed", "good", "bad"),
        ("a", "20.0 ± 1.0", "5.0 ± 1.0", "2.0 ± 1.0"),
        ("b", "80.0 ± 1.0", "20.0 ± 1.0", "gridlock"),
        ("geometric mean", "40.0", "10.0", "-"),
        ("change", "", "-75%", ""),
    ]


def test_scores_that_are_partly_the_existing_plans_win_nothing():
    runs = [made_up_run("fixed", 1, 20), made_up_run("a", 1, 15)]
    results = made_up_study([*runs, made_up_run("b", 1, 10, controller_errors={"C": "KeyError"})])
    entries = {
        name: EntryRecord(text=name, controller="m.M", series="m", swept={"x": name}, net_file="")
        for name in "ab"
    }
    results = replace(results, settings=replace(results.settings, entries=entries))
    assert "was 15.0 s, with x=a" in table(results, 200)
    assert ("geometric mean", "20.0", "15.0", "-") in next(scenario_tables([results] * 2)).rows
    assert [row["runs_with_errors"] for row in summary_rows([results])] == [0, 0, 1]


def test_a_users_text_stays_text():
    delays = next(score_tables(study(fixed=20, **{ODD: 10})))
    assert (
        r"{[}R\&D\_1{]} 50\% \$x\$ \textbackslash{}input\{a\} \textless{}b\textgreater{}"
        r"\textbar{}\#\textasciitilde{}\textasciicircum{} & 10.0 $\pm$ 1.0 & $-$50\% &"
    ) in delays.latex()
    assert (
        r"| \[R&amp;D\_1\] 50% \$x\$ \\input{a} &lt;b&gt;\|\#\~^ | 10.0 ± 1.0 |"
        in delays.markdown()
    )


@pytest.mark.parametrize(
    ("types", "title"),
    [(["NEMA"], "existing (NEMA)"), (["actuated", "static"], "existing (partly actuated)")],
)
def test_a_plan_that_responds_to_traffic_is_not_called_fixed(types, title):
    runs = [
        made_up_run(name, 1, 30, program_types=types, collisions=name == "queue")
        for name in ("fixed", "queue")
    ]
    results = made_up_study(runs)
    for text in (table(results, 200), markdown(results)):
        assert f"against {title}" in text and "fixed" not in text


def test_a_tuned_plan_that_is_the_existing_one_is_not_called_tuned():
    results = study(fixed=20, **{"fixed-tuned": 20})
    kept = replace(results, untuned={"fixed-tuned"})
    assert "  runs the existing plan" not in table(results, 200)
    assert "  runs the existing plan" in table(kept, 200)
    assert "| existing (tuning found no gain) |" in markdown(kept)


def test_a_sweep_is_drawn_with_its_data():
    delays_s = {"0": 30, "12": 20, "48": 999}
    results = study(ODD, fixed=25, **delays_s)
    entries = {
        name: EntryRecord(
            text=name, controller="queue", series=ODD, swept={"x_s": int(name)}, net_file=""
        )
        for name in delays_s
    }
    results = replace(results, settings=replace(results.settings, entries=entries))
    assert "was 20.0 s, with x_s=12" in table(results, 200)
    files = sweep_files([results])
    rows = list(csv.DictReader(files["figures/sweep-x_s.csv"].splitlines()))
    points = [(row["x_s"], row["delay_s"]) for row in rows]
    assert points == [("", "25.0"), ("0", "30.0"), ("12", "20.0"), ("48", "")]
    assert float(rows[1]["high_s"]) == pytest.approx(30 + 4.303 / 3**0.5, abs=1e-3)
    assert {ODD, "gridlock"} <= set(ET.fromstring(files["figures/sweep-x_s.svg"]).itertext())
    assert files["figures/sweep-x_s.pdf"].startswith(b"%PDF")
    page = overview_page(Suite(Path(), [results, results], "")).decode()
    assert page.count("<img") == 1 and "&lt;b&gt;|" in page and "<b>|" not in page
