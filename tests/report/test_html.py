"""report.html, from real studies."""

import base64
import os
import re
import shutil
import subprocess
import sys
import xml.etree.ElementTree as ET
from contextlib import chdir
from dataclasses import replace
from html import unescape
from xml.sax.saxutils import quoteattr

import pytest

from studies import AWKWARD, CROSSROADS, copy_of, once, write_controllers
from sumo_slowfast.audit import Switch
from sumo_slowfast.cli import main
from sumo_slowfast.report.figures import streets as gains
from sumo_slowfast.report.figures import timing
from sumo_slowfast.report.figures.drawing import address, as_svg, styled
from sumo_slowfast.report.figures.streets import StopLine, Street, Streets
from sumo_slowfast.report.pages.study import study_page
from sumo_slowfast.scenarios.inputs import bundled_folder
from sumo_slowfast.simulation.options import EDGES_NAME, WAITING_NAME
from sumo_slowfast.simulation.recording.replay import Sighting
from sumo_slowfast.study.store.results import load_results

TOWN = "town & 'co'" if sys.platform == "win32" else "<b>town & 'co'"
LIGHT = r"$\q$<i>&東"
BROWSER = shutil.which("chromium") or shutil.which("chromium-browser")
SECTIONS = ["verdict", "losers", "sensing", "junctions", "demand", "delay", "queues", "map"]
SECTIONS += ["street", "regimes", "greens", "safety", "repeat"]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """A study with awkward names. It ran without a report, and has been moved since."""
    root = tmp_path_factory.mktemp("study")
    net = copy_of(CROSSROADS, root / TOWN) / "net.net.xml"
    named = re.sub(r'(tl|tlLogic id)="C"', lambda m: f"{m[1]}={quoteattr(LIGHT)}", net.read_text())
    net.write_text(named, encoding="utf-8")
    words = ["--net", TOWN, "--controller", "fixed,two-phase", "--seeds", "2", "--scale", "1,1.5"]
    with chdir(root):
        assert main([*words, "--out", "first", "--no-report", "--", "--end", "300"]) == 0
        assert not (root / "first" / "report.html").exists()
        (root / "first").rename("out")
        assert main([*words, "--out", "out", "--", "--end", "300"]) == 0
    shutil.rmtree(root / TOWN)
    return root / "out"


def section(html, name):
    return re.search(f'<section id="{name}">(.*?)</section>', html, re.S)[1]


def words(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def figure_texts(html):
    (encoded,) = re.findall(r'src="data:image/svg\+xml;base64,([^"]*)"', html)
    svg = ET.fromstring(base64.b64decode(encoded))
    return [text.text for text in svg.iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.sumo
def test_the_page_has_every_part_and_the_studys_figures(out):
    html, results = (out / "report.html").read_text(encoding="utf-8"), load_results(out)
    assert re.findall('<section id="(.*?)"', html) == SECTIONS
    for row in results.summary:
        assert f"{row.controller} {row.lights_delay_s:.1f}" in words(section(html, "verdict"))
        assert f"{row.controller} {row.delay_s:.1f}" in words(section(html, "verdict"))
    assert "two-phase The position, speed and next turn" in words(section(html, "sensing"))
    assert "00:02" in figure_texts(section(html, "street"))
    own = results.summary[1]
    assert f"{own.delay_s:.1f} s" in figure_texts(section(html, "delay"))
    assert {"fixed", "two-phase", "red"} <= set(figure_texts(section(html, "street")))
    assert {"program", "clear"} <= set(figure_texts(section(html, "greens")))
    assert "two-phase clean in 4 runs" in words(section(html, "safety"))
    assert results.command in words(section(html, "repeat"))


@pytest.mark.sumo
def test_the_map_adds_up_to_the_time_lost_by_the_trips(out):
    run = load_results(out).runs[0]
    trips = ET.parse(out / run.dir / "tripinfo.xml").iter("tripinfo")
    lost_minutes = sum(float(trip.get("timeLoss")) for trip in trips) / 60
    on_edges = sum(gains.lost_minutes(out, [run, run]).values())
    assert 0.8 * lost_minutes < on_edges < lost_minutes  # The rest is lost inside the junction.


@pytest.mark.sumo
@pytest.mark.parametrize("name", [EDGES_NAME, WAITING_NAME, "*.net.xml*"])
def test_figures_of_damaged_files_are_left_out(out, name, tmp_path):
    shutil.copytree(out, tmp_path / "out")
    for path in (tmp_path / "out").rglob(name):
        path.write_bytes(path.read_bytes()[:-40])
    assert b'id="left-out"' in study_page(load_results(tmp_path / "out"))[0]


@pytest.mark.sumo
def test_names_stay_text_in_figures_and_nothing_is_fetched(out):
    html = (out / "report.html").read_text(encoding="utf-8")
    assert LIGHT in figure_texts(section(html, "street"))
    assert not re.search(r'<script|href=|url\(|@import|src="(?!data:)', html)


@pytest.mark.sumo
@pytest.mark.skipif(not BROWSER, reason="needs Chromium")
def test_a_browser_shows_every_figure_and_takes_no_name_for_markup(out, tmp_path):
    probe = """<iframe src="report.html" width="1100" onload="
        const page = this.contentDocument, root = page.documentElement;
        document.body.textContent = [
            page.querySelector('h1').textContent, page.querySelector('#greens h2').textContent,
            [...page.images].filter(image => image.naturalWidth > 500).length,
            page.querySelectorAll('h1 *, h2 *').length, root.scrollWidth > root.clientWidth
        ].join('|')"></iframe>"""
    shutil.copy(out / "report.html", tmp_path)
    (tmp_path / "probe.html").write_text(probe)
    flags = ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync", "dump-dom"]
    flags += ["disable-background-networking", "disable-component-update"]
    flags += ["allow-file-access-from-files", f"user-data-dir={tmp_path / 'profile'}"]
    flags += ["no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    shown = subprocess.run(
        [BROWSER, *(f"--{flag}" for flag in flags), (tmp_path / "probe.html").as_uri()],
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "HOME": str(tmp_path)},
        timeout=180,
    )
    sentence, heading, *counts = words(shown.stdout).split("|")
    assert sentence.startswith(f"On {TOWN} at")
    assert heading == f"The greens at light {LIGHT}"
    assert counts == ["7", "0", "false"]


@pytest.mark.sumo
def test_failed_runs_and_a_controllers_error_are_on_the_page(command, tmp_path):
    write_controllers(tmp_path)
    arguments = once(CROSSROADS, "mine.Crashing,mine.Raising")[:-1]
    assert command(*arguments, "--", "--end", 100).status == 1
    html = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    top = words(section(html, "verdict"))
    assert "mine.Crashing failed, so nothing is compared" in top
    assert "FAILED: mine.Crashing" in top and "CONTROLLER ERROR: mine.Raising" in top
    assert {"failed", "program"} <= set(figure_texts(section(html, "greens")))
    assert "mine.Raising" in figure_texts(section(html, "street"))
    nothing = replace(load_results(tmp_path / "out"), runs=[], summary=[])
    assert "No run finished" in study_page(nothing)[0].decode()


@pytest.mark.sumo
def test_a_run_in_gridlock_wins_nothing(command, tmp_path):
    (tmp_path / "demand.xml").write_text(
        """<routes><route id="r" edges="WC CE"/>
        <vehicle id="a" route="r" depart="0"><stop lane="WC_0" endPos="90" duration="500000"/>
        </vehicle><flow id="b" route="r" begin="5" end="50" number="4"/></routes>"""
    )
    arguments = once(AWKWARD / "no_yellow" / "net.net.xml", "fixed,two-phase")[:-1]
    demand = ["--routes", "demand.xml", "--scale", "1,2", "--", "--time-to-teleport", -1]
    assert command(*arguments, *demand).status == 0
    html = (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "two-phase ended in gridlock, which counts as a loss" in words(section(html, "verdict"))
    assert not [text for text in figure_texts(section(html, "delay")) if text.endswith(" s")]
    assert "Where time was lost" in section(html, "map")


def test_the_busiest_street_is_followed_through_its_lights():
    streets = Streets(bundled_folder("barcelona") / "streets.net.xml")
    vehicles = {edge: 100 if edge.startswith("ns2.") else 60 for edge in streets.shapes()}
    street = streets.busiest(vehicles)
    assert list(street.starts_m) == [f"ns2.{block}" for block in range(6)]
    assert {line.light for line in street.stop_lines} == {f"x2y{row}" for row in range(1, 6)}
    first, *_, last = street.stop_lines
    apart_m = abs(last.point[1] - first.point[1])
    assert last.position_m - first.position_m == pytest.approx(apart_m, abs=2)
    assert streets.busiest({}) is None


def test_a_movement_is_green_while_any_of_its_links_is():
    switches = [Switch(t, state) for t, state in enumerate(["Gr", "yg", "ry", "ur", "sr", "GG"])]
    assert timing.aspects(switches, [0, 1], (0.5, 9)) == [
        (0.5, 2, "green"),
        (2, 3, "yellow"),
        (3, 5, "red"),
        (5, 9, "green"),
    ]


def test_a_city_and_a_jammed_street_fit_in_5_mb():
    corners = [(100.0 * x, 100.0 * y) for x in range(60) for y in range(60)]
    shapes = {f"{x},{y}": [(x, y), (x + 100, y + 100)] for x, y in corners}
    minutes = {edge: (index * 7919) % 101 - 50.0 for index, edge in enumerate(shapes)}
    street = Street({"a": 0}, 2500, [StopLine("C", (0,), "a", 2000, (0, 0))])
    jerky = {
        str(car): [Sighting(t, 2.0 * car + 12 * ((t + car) // 2 - car // 2)) for t in range(240)]
        for car in range(500)
    }
    with styled():
        city = gains.edge_map(shapes, dict.fromkeys("ab", minutes), [], signed=True)
        states = {name: {} for name in "abc"}
        jam = timing.time_space(street, (0, 240), states, dict.fromkeys("abc", jerky))
        assert len(address(as_svg(city))) + len(address(as_svg(jam))) < 4_500_000
