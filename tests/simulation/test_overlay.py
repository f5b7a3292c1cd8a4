"""What the overlay shows, held against SUMO's own records, and the picture of it."""

import re
import xml.etree.ElementTree as ET
from itertools import pairwise

import numpy as np
import pytest
from matplotlib.image import imread

from studies import AWKWARD, CROSSROADS, copy_of, once
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.gui import overlay
from sumo_slowfast.simulation.gui.view import TEXT_PARAMETER, with_view
from sumo_slowfast.simulation.launch import opened, started
from sumo_slowfast.simulation.loop.control import Lights
from sumo_slowfast.simulation.survey.lights import survey

pytestmark = pytest.mark.sumo


@pytest.mark.usefixtures("display")
def test_colours_agree_with_sumos_own_counts(tmp_path):
    scenario = with_view(load_scenario(AWKWARD / "spillback"), full_speed=True).drawn(1, 1.0)
    scenario.share_files(tmp_path)
    folder, colours, shades = tmp_path / "runs" / "seen", {}, set()
    with started(scenario, folder, "traci", gui=True) as sumo:
        shown = overlay.Overlay(sumo, survey(sumo).lights, None)
        for _ in range(100):
            sumo.simulationStep()
            shown.step(sumo.simulation.getTime())
            colours |= {each: sumo.vehicle.getColor(each)[:3] for each in sumo.vehicle.getIDList()}
            standing = sumo.lane.getLastStepHaltingNumber("WC_0")
            band = f"{overlay.PREFIX}3 WC_0"
            shade = sumo.polygon.getColor(band)[:3] if band in sumo.polygon.getIDList() else None
            assert shade == overlay.QUEUE_COLOURS[(standing > 0) + (standing > 2) + (standing > 5)]
            shades.add(shade)
        text = sumo.poi.getParameter(f"{overlay.PREFIX}light C", TEXT_PARAMETER)
        assert re.fullmatch(r"C: program( \d+ s)?", text)
    trips = ET.parse(folder / "tripinfo.xml").iter("tripinfo")
    stopped = {trip.get("id") for trip in trips if trip.get("waitingCount") != "0"}
    assert {each for each, colour in colours.items() if colour == overlay.HAS_STOPPED} == stopped
    assert set(colours.values()) == {overlay.HAS_STOPPED, overlay.NEVER_STOPPED}
    assert len(shades) > 2


def test_labels_count_down_to_what_the_light_then_does():
    with opened(load_scenario(CROSSROADS)) as sumo:
        lights = Lights(sumo, parse_controller("two-phase:max_green_s=8"), survey(sumo))
        (light,) = lights.running
        stages, seen = {stage.state for stage in light.layout.light.stages}, []
        for _ in range(300):
            sumo.simulationStep()
            lights.step()
            state = sumo.trafficlight.getRedYellowGreenState(light.id)
            seen.append((overlay.label(light, 1.0), state))
    for (text, state), (next_text, next_state) in pairwise(seen):
        if "y" in state:
            assert text.startswith(("changing", "limit"))
        if text == "changing 1 s" and not next_text.startswith("changing"):
            assert (next_text, next_state in stages) == ("min green 5 s", True)
        if text.startswith("min green") and text != "min green 1 s":
            assert next_state == state
    words = {re.sub(r" \d+ s$", "", text.split("\n")[0]) for text, _ in seen}
    assert words >= {"changing", "min green", "clearing", "limit: max green"}


def test_a_held_green_shows_both_goals():
    with opened(load_scenario(CROSSROADS)) as sumo:
        lights = Lights(sumo, parse_controller("two-phase"), survey(sumo))
        (light,) = lights.running
        for _ in range(8):  # Past the minimum green.
            sumo.simulationStep()
            light.show(
                sumo.simulation.getTime(), Decision(light.stage, "extend", 3.0, goals=(4.26, 3.0))
            )
        assert overlay.label(light, 1.0) == "extending 3 s\nend now 4.3, later 3.0"


def test_the_window_is_large_unless_the_user_sizes_it():
    for own, size in (([], "1400,950"), (["--window-size", "800,600"], "800,600")):
        scenario = load_scenario(CROSSROADS, sumo_args=own)
        assert with_view(scenario, full_speed=False).options["window-size"] == size


def test_the_scenarios_own_view_is_kept(tmp_path):
    home = copy_of(CROSSROADS, tmp_path / "mine")
    own = '<viewsettings><scheme name="x"><pois poiName_show="1"/></scheme><viewport zoom="7"/>'
    (home / "view.xml").write_text(f'{own}<breakpoint value="5"/></viewsettings>')
    scenario = load_scenario(home, sumo_args=["-g", str(home / "view.xml")])
    for full_speed, pauses in ((False, 1), (True, 0)):
        view = ET.fromstring(with_view(scenario, full_speed).files[-1].content)
        assert view.find("viewport").get("zoom") == "7"
        assert view.find("scheme/pois").get("poiName_show") == "1"
        assert view.find("scheme/pois").get("poiTextParam") == TEXT_PARAMETER
        assert len(view.findall("breakpoint")) == pauses


@pytest.mark.usefixtures("display")
def test_the_screenshot_shows_the_overlay(command, tmp_path):
    picture = tmp_path / "l'été, 100%" / "view.png"
    short = ["--", "--end", 62, "--window-size", "300,300"]  # A large window is slow to draw.
    done = command(*once(CROSSROADS, "two-phase"), "--screenshot", picture, *short)
    assert done.status == 0
    pixels = np.round(255 * imread(picture)[..., :3])
    assert pixels.shape == (1000, 1400, 3)
    signals = overlay.SIGNAL_COLOURS
    for colour in (signals["red"], overlay.QUEUE_COLOURS[1], overlay.HAS_STOPPED):
        assert (np.abs(pixels - colour).max(axis=2) < 3).sum() > 20, colour


@pytest.mark.parametrize(
    ("name", "cause"), [("mine.png", "already exists"), ("mine.jpg", "writes PNG")]
)
def test_a_screenshot_never_replaces_the_users_file(name, cause, command, tmp_path, monkeypatch):
    monkeypatch.setenv("DISPLAY", "none")
    (tmp_path / name).write_text("holiday")
    assert cause in command(*once(CROSSROADS, "fixed"), "--screenshot", name).refusal()
    assert [path.read_text() for path in tmp_path.iterdir()] == ["holiday"]
