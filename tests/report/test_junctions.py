"""Junctions in the report, from runs whose records are made up."""

import re
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest

from summaries import made_up_run, made_up_study
from sumo_slowfast.report.figures.diagram import LEVEL_COLOURS
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.pages.junctions import junctions
from sumo_slowfast.report.pages.study import study_page
from sumo_slowfast.report.wording import clock
from sumo_slowfast.scoring.movements import RunMovements, Tally, save_movements
from sumo_slowfast.simulation.survey.junctions import Site

STREET = "</text><script>&"


def crossroads(light, suffix=""):
    return [
        Site(
            *(light, f"{light}.{heading}{suffix}", f"{light}.{(heading + bend) % 360}.out"),
            *(STREET if heading % 180 else "Oak Ave", "", turn, heading, (heading + bend) % 360),
            *([0], [f"{light}.{heading}_0"], 50, 20, 100, [0, 0]),
        )
        for heading in (0, 90, 180, 270)
        for turn, bend in (("l", -90), ("s", 0), ("r", 90))
    ]


def study(folder, lights, delays_s, renamed=(), storages_m=None):
    """`delays_s` has each entry's delay for a left turn and for any other."""
    runs = []
    for name, (left_s, other_s) in delays_s.items():
        sites = [it for k in range(lights) for it in crossroads(f"J{k}", "b" * (name in renamed))]
        if storages_m:
            sites = [replace(site, storage_m=storages_m[name]) for site in sites]
        tallies = [
            Tally(20, 20 * (left_s if site.direction == "l" else other_s), queues_m=[30])
            for site in sites
        ]
        (folder / name).mkdir()
        save_movements(folder / name, RunMovements(900, sites, tallies, {}))
        runs.append(made_up_run(name, 1, other_s, dir=name))
    return replace(made_up_study(runs), folder=folder)


def page(results):
    return study_page(results)[0].decode()


def prose(results):
    return " ".join(re.sub("<[^>]*>", " ", page(results)).split())


def test_a_diagram_grades_each_movement_and_keeps_names_as_text(tmp_path):
    (junction,), _ = junctions(Focus(study(tmp_path, 1, {"fixed": (90, 30)})))
    svg = ET.fromstring(junction.files(1)["junction-1-J0.svg"])
    strokes = [path.get("stroke") for path in svg.iterfind(".//{*}path")]
    assert [strokes.count(LEVEL_COLOURS[level][0]) for level in "CF"] == [8, 4]
    texts = {(int(it.get("x", 0)), int(it.get("y"))): it.text for it in svg.iterfind(".//{*}text")}
    assert texts[-17, 114] == "90"  # Northbound comes from below, and its left turn is leftmost.
    assert {"fixed: 50.0 s", "D", STREET} <= {it.text for it in svg.iterfind(".//{*}text")}


def test_movements_of_a_rebuilt_junction_are_paired_by_their_lie(tmp_path):
    found = study(tmp_path, 1, {"fixed": (90, 30), "wide": (95, 20)}, renamed=["wide"])
    changes_s = [row.delay_change.mean for row in found.by_movement.movements[12:]]
    assert changes_s == [5, -10, -10] * 4


@pytest.mark.parametrize(
    ("before_m", "after_m", "cells"),
    [(40, 20, "30 → 30! 40 → 20"), (20, 40, "30! → 30 20 → 40"), (20, 20, "30! → 30! 20 ")],
)
def test_each_queue_is_held_against_its_own_networks_storage(before_m, after_m, cells, tmp_path):
    delays_s, storages_m = {"fixed": (90, 30), "b": (95, 20)}, {"fixed": before_m, "b": after_m}
    text = prose(study(tmp_path, 1, delays_s, storages_m=storages_m))
    assert cells in text
    assert ("now outgrow their storage" in text) == (after_m < before_m)


def test_400_lights_are_all_drawn_in_under_4_mb(tmp_path):
    """That leaves a megabyte for the figures that are drawn from SUMO's files."""
    html = page(study(tmp_path, 400, {"fixed": (190, 130), "a": (200, 110), "b": (9, 120)}))
    assert html.count("<svg") == 400
    assert len(html.encode()) < 4_000_000
    assert "<script" not in html


def test_the_page_tells_when_the_guard_acted_and_when_records_are_gone(tmp_path):
    found = study(tmp_path, 1, {"fixed": (90, 30), "a": (9, 20)})
    (tmp_path / "a" / "decisions.csv").write_text(
        "time_s,light,stage,reason\n54000,J0,0,clear\n54060,J0,1,guard: hold\n"
        "54070,J0,0,guard: clear\n54100,J0,1,clear\n55800,J0,0,guard: meter\n"
        "55900,J0,1,clear\n56000,J0,0,guard the bus lane\n"
    )
    text = prose(found)
    assert "The gridlock guard overruled a at times" in text
    assert "a \N{MULTIPLICATION SIGN}1 1 2 15:01 15:30 J0" in text
    for name in ("fixed", "a"):
        (tmp_path / name / "movements.json").write_text("{")
    assert "The results by movement are left out" in page(replace(found))


def test_the_page_states_the_limits(tmp_path):
    found = study(tmp_path, 1, {"fixed": (90, 30)})
    limits = {"keep_order": True, "light": {"J0": {"stage": {"1": {"max_green_s": 20.0}}}}}
    text = prose(replace(found, settings=replace(found.settings, limits=limits)))
    assert "All lights keep_order=true Light J0, stage 1 max_green_s=20 " in text


def test_clock_times():
    assert (clock(54250), clock(54250, seconds=True)) == ("15:04", "15:04:10")
    assert clock(90000) == "01:00 on day 2"
