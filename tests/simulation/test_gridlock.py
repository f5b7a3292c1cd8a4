"""Gridlock is reported with where and since when, and nothing else is called so."""

import xml.etree.ElementTree as ET

import pytest

from studies import AWKWARD, made, once, results
from sumo_slowfast.scenarios.scenario import load_scenario

pytestmark = pytest.mark.sumo


NET = AWKWARD / "no_yellow" / "net.net.xml"
DEMAND = """<routes>
    <route id="r" edges="WC CE"/>
    <vehicle id="first" route="r" depart="0"><stop lane="WC_0" endPos="90" {stop}/></vehicle>
    <flow id="behind" route="r" begin="5" end="50" number="{behind}"/>{more}
</routes>"""
FOR_EVER = 'duration="500000"'


def run_with(folder, stop, behind, more="", end=-1, warm_up_s=0):
    (folder / "demand.xml").write_text(DEMAND.format(stop=stop, behind=behind, more=more))
    sumo_args = ["--time-to-teleport", "-1", "--end", str(end)]
    scenario = load_scenario(NET, [folder / "demand.xml"], sumo_args)
    return made(scenario, "fixed", folder, warm_up_s=warm_up_s)


def test_a_blocked_road_ends_a_run_that_has_no_end(command, tmp_path):
    (tmp_path / "demand.xml").write_text(DEMAND.format(stop=FOR_EVER, behind=4, more=""))
    done = command(*once(NET, "fixed"), "--routes", "demand.xml", "--", "--time-to-teleport", -1)
    (run,) = results(tmp_path / "out")["runs"]
    assert (run["locked_up"], run["locked_up_edges"], run["arrived"]) == (True, ["WC"], 0)
    assert 10 < run["locked_up_since_s"] < 30
    assert 640 < run["end_s"] < 700
    assert done.status == 0 and "GRIDLOCK: fixed" in done.prose and "on edge WC" in done.prose


def test_gridlock_is_found_at_an_end_time_although_another_road_flows(tmp_path):
    crossing = '<flow id="other" from="NC" to="CS" begin="5" end="500" period="40"/>'
    run = run_with(tmp_path, FOR_EVER, 6, crossing, end=500)
    assert (run.locked_up, run.locked_up_edges, run.end_s) == (True, ["WC"], 500)
    assert 10 < run.locked_up_since_s < 30


@pytest.mark.parametrize(("end_s", "is_locked"), [(500, False), (700, True)])
def test_a_locked_junction_is_gridlock_however_many_drive_elsewhere(end_s, is_locked, tmp_path):
    (tmp_path / "demand.xml").write_text(f"""<routes>
        <vType id="rash" jmIgnoreKeepClearTime="0"/>
        <trip id="first" from="CE" to="CE" depart="0">
            <stop lane="CE_0" endPos="6" {FOR_EVER}/></trip>
        <trip id="inside" type="rash" from="WC" to="CE" depart="0"/>
        <flow id="elsewhere" from="CW" to="CW" begin="0" end="700" period="3"/>
    </routes>""")
    sumo_args = ["--time-to-teleport", "-1", "--end", str(end_s)]
    run = made(load_scenario(NET, [tmp_path / "demand.xml"], sumo_args), "fixed", tmp_path)
    assert run.locked_up == is_locked
    assert not is_locked or (run.locked_up_edges, run.locked_up_since_s < 60) == ([":C_10"], True)


@pytest.mark.parametrize(
    ("more", "scored"), [("", 5), ('<vehicle id="late" route="r" depart="1100"/>', 1)]
)
def test_gridlock_in_the_warm_up_is_not_blamed_on_the_input(more, scored, tmp_path):
    run = run_with(tmp_path, FOR_EVER, 4, more, warm_up_s=1000)
    assert (run.locked_up, run.locked_up_edges, run.vehicles) == (True, ["WC"], scored)
    assert run.delay_s > 500


@pytest.mark.parametrize(
    ("stop", "behind"), [('duration="900"', 4), ('until="900"', 4), ('duration="5000"', 0)]
)
def test_a_long_scheduled_stop_is_none(stop, behind, tmp_path):
    run = run_with(tmp_path, stop, behind)
    assert (run.locked_up, run.arrived) == (False, 1 + behind)
    assert not run_with(tmp_path, stop, behind, end=700).locked_up


@pytest.mark.parametrize("end_s", [-1, 250, 1000, 1240])
@pytest.mark.parametrize(("red_s", "cars"), [(99_999, 8), (320, 4)])
def test_a_standstill_with_no_circle_is_the_same_with_teleporting_on_or_off(
    red_s, cars, end_s, tmp_path
):
    logic = ET.parse(NET).find("tlLogic")
    green = next(it.get("state") for it in logic if it.get("state")[10] == "G")
    other = next(it.get("state") for it in logic if it.get("state")[1] == "G")
    (tmp_path / "more.xml").write_text(f"""<additional>
        <tlLogic id="C" type="static" programID="slow">
            <phase duration="{red_s}" state="{other}"/><phase duration="60" state="{green}"/>
        </tlLogic></additional>""")
    (tmp_path / "demand.xml").write_text(
        f'<routes><flow id="f" from="WC" to="CE" begin="0" end="50" number="{cars}"/></routes>'
    )
    found = []
    for teleport_s in (-1, 300):
        given = f"--time-to-teleport {teleport_s} --end {end_s}".split()
        given += ["-a", str(tmp_path / "more.xml")]
        run = made(load_scenario(NET, [tmp_path / "demand.xml"], given), "fixed", tmp_path)
        found.append((run.locked_up, run.locked_up_edges, run.locked_up_since_s))
    is_locked = red_s > 1000 and end_s != 250
    assert found[0][:2] == found[1][:2] == (is_locked, ["WC"] * is_locked)
    assert not is_locked or found[1][2] == pytest.approx(found[0][2], abs=30)
    assert end_s > 0 or run.arrived == cars, "teleports empty the road, as in plain SUMO"
