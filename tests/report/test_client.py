"""The report for a client, against SUMO's own trips and answers worked out by hand."""

import csv
import re
import shutil
import xml.etree.ElementTree as ET
from dataclasses import replace
from html import unescape
from statistics import fmean

import pytest

from studies import ROOT
from sumo_slowfast.cli import main
from sumo_slowfast.control.catalogue import TUNED
from sumo_slowfast.report import verdict
from sumo_slowfast.report.figures.corridor import band
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.pages.assumptions import needs
from sumo_slowfast.report.pages.client import Period
from sumo_slowfast.report.pages.study import overview_page
from sumo_slowfast.scenarios.options import TRIPS_NAME
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.study.analysis import corridor
from sumo_slowfast.study.analysis.caveats import titled, warnings_for
from sumo_slowfast.study.analysis.places import places
from sumo_slowfast.study.analysis.statistics import summarise
from sumo_slowfast.study.store.record import own_warm_up_s
from sumo_slowfast.study.store.results import load_results
from sumo_slowfast.study.suite import Suite

sumo = pytest.mark.sumo


def build(folder):
    assert main(["build", str(ROOT / "examples" / "corridor.utdf.csv"), "--out", str(folder)]) == 0
    return folder


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The existing plan against one with poor offsets. The scenario is gone before the report."""
    folder = tmp_path_factory.mktemp("client")
    built, plan = build(folder / "main"), folder / "plan.add.xml"
    programs = ET.Element("additional")
    for k, logic in enumerate(ET.parse(built / "corridor.add.xml").iter("tlLogic")):
        logic.attrib.update(programID="shifted", offset=str(70 * k % 90))
        programs.append(logic)
    ET.ElementTree(programs).write(plan)
    entries = f"fixed:plan={plan}:label=Shifted,fixed:label=Today"
    options = ["--seeds", "2", "--jobs", "1", "--no-report", "--out", str(folder / "out")]
    short = ["--", "--begin", "540", "--end", "1100"]
    assert main(["--net", str(built), "--controller", entries, *options, *short]) == 0
    shutil.rmtree(built)
    assert main(["report", str(folder / "out")]) == 0
    return load_results(folder / "out")


def text_of(html, section=None):
    part = html.partition(f'id="{section}">')[2].partition("</section>")[0] if section else html
    return " ".join(unescape(re.sub(r"<style>.*?</style>|<.*?>", " ", part, flags=re.S)).split())


def page(results):
    return (results.folder / "report.html").read_text(encoding="utf-8")


def test_geh():
    assert [round(corridor.geh(*it), 2) for it in ((150, 100), (0, 50), (0, 0))] == [4.47, 10, 0]


def test_a_band_is_what_is_green_at_every_signal_on_arrival():
    greens = [[(0, 40), (90, 130)], [(30, 70), (150, 160)], [(20, 65), (110, 200)]]
    assert band(greens[:2], [0, 20]) == [(10, 40)]
    assert band(greens, [0, 20, 35]) == [(10, 30)]
    assert band(greens[1:], [20, 35]) == [(30, 50), (150, 160)]


@sumo
def test_the_warm_up_is_left_out_if_the_run_outlasts_it(results, tmp_path):
    assert results.settings.warm_up_s == 60 and "--warm-up 60 " in results.command
    built = build(tmp_path)
    whole, cut = (load_scenario(built, (), it) for it in ((), ("--end", "0:05:00")))
    found = [own_warm_up_s(it) for it in ([whole], [cut], [whole, load_scenario("barcelona")])]
    assert found == [600, 0, 0]


@sumo
def test_travel_time_is_near_that_of_the_vehicles_that_drove_the_whole_street(results):
    for row in results.summary:
        for street in corridor.main_street(results.scenario.corridor):
            lost_s = [
                float(trip["timeLoss"])
                for run in results.runs_of(row.controller)
                for each in ET.parse(results.folder / run.dir / TRIPS_NAME).iter("tripinfo")
                if (trip := each.attrib)["departLane"].startswith(street.edges[0])
                and trip["arrivalLane"].startswith(street.edges[-1])
            ]
            driven_s = street.distances_m[-1] / fmean(street.speeds_mps) + fmean(lost_s)
            assert corridor.travel_time(results, row, street)[0] == pytest.approx(driven_s, 0.15)


@sumo
def test_the_first_page_has_the_terminals_headline_and_a_year_in_us_units(results):
    front = text_of(page(results), "front")
    assert verdict.conclusion(titled(results))[0] in front
    assert "Keep Today" in front and "2,616 ft" in front and "(mph)" in front
    for score, factor in (("delay_s", 3600), ("stops", 1), ("fuel_g", 742 * 3.7854)):
        before, after = (
            fmean(run.vehicles * getattr(run, score) for run in results.runs_of(name))
            for name in ("Today", "Shifted")
        )
        assert f" {float(f'{250 * (before - after) / factor:.3g}'):,.0f}" in front


@sumo
def test_no_edge_id_is_shown_and_every_table_names_its_junction(results):
    html = page(results)
    assert not re.search(r"\d\.[NESW]B|edge \d", text_of(html))
    assert "queue (ft)" in html and "queue (m)" not in html
    drawn = (it.read_text(encoding="utf-8") for it in (results.folder / "figures").glob("*.svg"))
    assert not any(re.search(r"\(m\)<|\d m<", svg) for svg in drawn)
    blocks = html.split('<div class="junction tabled">')[1:]
    assert len(blocks) == 3
    for block in blocks:
        assert re.search("<h3>(.*?) <", block)[1] == re.search("<caption>(.*?):", block)[1]


@sumo
def test_gridlock_is_placed_by_street_names(results):
    stuck = {"locked_up": True, "locked_up_since_s": 700, "locked_up_edges": ["2.EB.entry"]}
    warnings = warnings_for(replace(results, runs=[replace(it, **stuck) for it in results.runs]))
    assert "stood near Main Street / School Lane since 700 s" in warnings[0]


@sumo
def test_approaches_that_share_street_and_direction_are_numbered(results):
    site = corridor.measured(results, results.runs[0])["1", "EBT"].site
    found = places([site, replace(site, from_edge="9.EB")])
    names = [it.name for it in found if it.kind == "approach"]
    assert names == [f"Main Street eastbound ({n} of 2)" for n in (1, 2)]


@sumo
def test_a_retimed_plan_is_not_said_to_need_no_sensors(results, monkeypatch):
    monkeypatch.setattr(type(results), "baseline_of", lambda *_: TUNED)
    assert "uses the detectors" in needs(results, "Shifted")


@sumo
def test_a_jam_under_the_existing_plan_is_a_doubt(results):
    own = replace(results)
    row = next(it for it in own.by_movement.approaches if it.controller == "Today")
    assert "outgrows" not in text_of(page(results), "front")
    jam = row.figures._replace(delay_s=200, queue_p95_m=2000)
    own.by_movement.approaches.append(replace(row, figures=jam))
    assert any(f"the road on {row.place.name}" in it for it in Period(Focus(own)).doubts())


@sumo
def test_calibration_has_every_count_and_what_was_added(results):
    fits, links = (
        list(csv.DictReader((results.folder / name).read_text(encoding="utf-8").splitlines()))
        for name in ("calibration.csv", "balance.csv")
    )
    assert len(fits) == 30 and sum(float(it["counted_vph"]) for it in fits) == 5550
    assert sum(float(it["modelled_vph"]) for it in fits) == pytest.approx(5550, rel=0.2)
    assert sum(float(it["added_vph"]) for it in links) == 130
    good = sum(float(it["geh"]) < 5 for it in fits)
    assert f"{good} of 30 movements match" in text_of(page(results), "front")


@sumo
def test_periods_add_up_and_a_refused_gain_is_refused_for_the_year(results):
    def period(*, removes=False):
        runs = results.runs_of("Today")
        runs += [
            replace(it, controller="Shifted", delay_s=10.0, removed_vehicles=int(removes))
            for it in runs
        ]
        own = replace(results, runs=runs)
        rows = summarise(runs, ["Shifted", "Today"], [1.0], "Today")
        return replace(own, summary=rows), rows[0]

    good, refused = period(), period(removes=True)
    once = corridor.yearly_change([good], "delay_s").mean
    assert once < 0 and corridor.yearly_change([good, good], "delay_s").mean == 2 * once
    assert corridor.yearly_change([good, refused], "delay_s").verdict == "vehicles removed"


@sumo
def test_one_report_covers_all_periods_and_says_what_the_model_lacks(results):
    record = results.scenario.corridor
    sites = [
        replace(
            site,
            pedestrians_per_h=0,
            movements=[replace(it, counted_vph=3000) for it in site.movements],
        )
        for site in record.sites
    ]
    studies = [
        replace(results, scenario=replace(results.scenario, name=name, corridor=own))
        for name, own in (("AM", record), ("PM", replace(record, sites=sites)))
    ]
    html = overview_page(Suite(results.folder, studies, "")).decode()
    front = text_of(html, "front")
    assert all(verdict.conclusion(titled(it))[0] in front for it in studies)
    assert "PM: The model misses the counts: only 0 of 30" in front
    assert "PM: The scenario has no pedestrians at Main Street / Oak Avenue" in front
    for part in ("Green bands", "Junction by junction", "Calibration"):
        assert f"AM: {part}" in html and f"PM: {part}" in html
