"""`actuated` and `delay-based`, as real SUMO runs them."""

import re
import xml.etree.ElementTree as ET
from collections import Counter
from dataclasses import replace
from itertools import groupby
from pathlib import Path

import pytest

from signal_samples import FOES, LAGGING_LEFTS, light_of
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.light import Connection
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.writing.adaptive import (
    max_greens_s,
    order_without_skipping,
    without_spare_stages,
)
from sumo_slowfast.simulation.equipment.adaptive import (
    detector_warnings,
    kept_program_notes,
    with_adaptive_programs,
)
from sumo_slowfast.simulation.launch import started
from sumo_slowfast.simulation.survey.lights import survey

pytestmark = pytest.mark.sumo

DATA = Path(__file__).parents[1] / "data"
SIDE_ROADS = "streets/side_road_at_the_line"
CAR = '<flow id="{0}{1}" from="{0}" to="{1}" period="{2}" departLane="best" departSpeed="max"/>'


def run(folder, name, logic, routes=None, steps=400, **limits):
    """The first light, the states that it showed with their lengths, its program and the notes."""
    if routes is not None:
        (folder / "demand.rou.xml").write_text(f"<routes>{routes}</routes>")
    scenario = load_scenario(DATA / name, [folder / "demand.rou.xml"] if routes is not None else ())
    scenario.share_files(folder)
    with started(scenario, folder / "runs" / "survey") as sumo:
        lights = survey(sumo).lights
        scenario = with_adaptive_programs(sumo, scenario, lights, logic, lambda _: Limits(**limits))
    with started(scenario, folder / "runs" / "run") as sumo:
        notes, states = kept_program_notes(sumo, lights, logic, folder / "runs" / "run"), []
        for _ in range(steps):
            sumo.simulationStep()
            states.append(sumo.trafficlight.getRedYellowGreenState(lights[0].id))
        program = sumo.trafficlight.getProgram(lights[0].id)
    return lights[0], [(state, len(list(same))) for state, same in groupby(states)], program, notes


def with_lanes(light, lanes):
    ways = [Connection(link, lane, "exit", "", False) for link, lane in enumerate(lanes)]
    return replace(light, connections=tuple(ways))


def test_delay_based_keeps_a_turn_stage_only_for_a_turning_lane():
    light = light_of(LAGGING_LEFTS, FOES)
    assert order_without_skipping(with_lanes(light, "abcde")) == [0, 1, 2]
    assert order_without_skipping(with_lanes(light, "aacce")) == [0, 2]


def test_maxima_follow_the_existing_greens_and_keep_the_maximum_red():
    light = with_lanes(light_of(LAGGING_LEFTS, FOES), "abcde")
    assert max_greens_s(light, [0, 1, 2], Limits(), 1.5) == [45, 20, 30]
    greens_s = max_greens_s(light, [0, 1, 2], Limits(max_red_s=60), 1.5)
    assert 50 < sum(greens_s) - min(greens_s) + 6 + 5 + 4 <= 60


def plan_of(*stages):
    """Stages on eight lanes, each as the links that it serves and its green."""
    states = [("".join("rG"[str(k) in links] for k in range(8)), s) for links, s in stages]
    text = " ".join(f"{it}:{s} {it.replace('G', 'y')}:3 {'r' * 8}:2" for it, s in states)
    return with_lanes(light_of(text, foes=()), "abcdefgh")


def test_eight_overlapping_stages_run_as_four_unless_there_is_time_for_all():
    light = plan_of(*((it, 30) for it in ("02", "13", "01", "23", "46", "57", "45", "67")))
    short = without_spare_stages(light, Limits())
    assert short.cycle == (0, 1, 4, 5)
    assert min(max_greens_s(short, short.cycle, Limits(), 1.5)) >= 30
    assert without_spare_stages(light, Limits(max_red_s=300)).cycle == light.cycle


def test_the_main_stage_between_a_leading_and_a_lagging_turn_is_not_spare():
    light = plan_of(("01", 15), ("02", 50), ("23", 15), ("45", 15), ("46", 50), ("67", 15))
    assert without_spare_stages(light, Limits()).cycle == light.cycle


@pytest.mark.parametrize(("road", "stage"), [("QK", 2), ("NK", 2), ("PJ", 1)])
def test_a_vehicle_calls_its_green_from_any_road_behind_a_short_lane(tmp_path, road, stage):
    bus = '<vType id="bus" vClass="bus"/>'
    trip = f'<trip id="v" type="bus" depart="0" from="{road}" to="CE" departPos="120"/>'
    light, shown, *_ = run(tmp_path, SIDE_ROADS, "actuated", bus + trip, steps=40)
    assert shown[-1][0] == light.stages[stage].state


def test_delay_based_sees_a_side_road_that_joins_at_the_line(tmp_path):
    trip = '<trip id="v" depart="0" from="PJ" to="CE" departPos="120"/>'
    light, shown, _, notes = run(tmp_path, SIDE_ROADS, "delay_based", trip, steps=100)
    state, lasted_s = shown[-1]
    assert state == run(tmp_path, SIDE_ROADS, "actuated", trip, steps=100)[1][-1][0]
    assert state != shown[0][0] and lasted_s > 70, "it is called, and then the light rests"
    assert "runs it as `actuated`" in notes[light.id][-1]


@pytest.mark.parametrize("name", ["awkward/shared_lane", "awkward/short_approach", "awkward/nema"])
def test_every_lane_has_a_detector(tmp_path, name):
    _, _, program, notes = run(tmp_path, name, "actuated", steps=1)
    assert (program, notes) == ("slowfast-actuated", {})
    assert detector_warnings(tmp_path / "runs" / "run") == {}


def written(folder, name):
    run(folder, name, "actuated", steps=1)
    (path,) = (folder / "runs" / "run").glob("*programs.add.xml")
    return ET.parse(path)


def test_the_conditions_read_nothing_but_loops(tmp_path):
    """SUMO's Windows build writes a stack trace whenever one reads a lane area detector."""
    file = written(tmp_path, "awkward/shared_lane")
    conditions = " ".join(" ".join(phase.attrib.values()) for phase in file.iter("phase"))
    read = set(re.findall(r"\b[aw]:(\w+)", conditions))
    assert read == {loop.get("id") for loop in file.iter("inductionLoop")} != set()


def test_a_zone_reaches_back_through_a_junction_without_a_gap(tmp_path):
    covered_m = Counter()
    for loop in written(tmp_path, "awkward/short_approach").iter("inductionLoop"):
        if "call" in loop.get("id") and "U" in loop.get("lane"):
            covered_m[loop.get("lane")] += float(loop.get("length"))
    assert covered_m == pytest.approx({"UC_0": 5, ":U_1_0": 0.1, "WU_0": 4}, abs=0.05)


@pytest.mark.parametrize("kind", ["DEFAULT_VEHTYPE", "DEFAULT_BIKETYPE"])
def test_a_vehicle_that_joins_its_lane_at_the_line_calls_its_green(tmp_path, kind):
    trip = f'<trip id="v" type="{kind}" depart="20" from="NC" to="CS" departPos="-1.1"/>'
    light, shown, *_ = run(tmp_path, "awkward/yellow_trap", "actuated", trip, steps=40)
    assert shown[-1][0] == light.stages[2].state != shown[0][0]


def test_a_light_without_traffic_rests(tmp_path):
    light, shown, *_ = run(tmp_path, "awkward/yellow_trap", "actuated", routes="")
    assert shown == [(light.stages[light.cycle[0]].state, 400)]


def test_a_turn_stage_comes_only_when_the_turn_finds_no_gaps(tmp_path):
    light, *_ = run(tmp_path, "awkward/yellow_trap", "actuated", steps=1)
    turn, way = next(
        (stage, way)
        for stage in light.stages
        for way in light.connections
        if way.link in stage.protected and any(light.gives_way_to(k, way.link) for k in light.cycle)
    )
    foes = set().union(*(light.gives_way_to(k, way.link) for k in light.cycle))
    oncoming = {_edges(it) for it in light.connections if it.link in foes}
    times = Counter()
    for period_s in (2, 1000):
        flows = [CAR.format(*edges, period_s) for edges in sorted(oncoming)]
        routes = "".join([*flows, CAR.format(*_edges(way), 12)])
        _, shown, *_ = run(tmp_path, "awkward/yellow_trap", "actuated", routes)
        times[period_s] = sum(state == turn.state for state, _ in shown)
    assert times[2] >= 3
    assert times[1000] == 0


def _edges(way):
    return way.from_lane.rpartition("_")[0], way.to_lane.rpartition("_")[0]


def test_the_users_own_set_up_is_kept_unless_limits_are_given(tmp_path):
    light, _, program, notes = run(tmp_path, "junctions/declared_limits", "actuated", steps=1)
    assert program == light.program
    kept = "its program is already of this type, so `actuated` keeps the settings that it has"
    assert notes == {light.id: [kept]}
    _, _, program, notes = run(
        tmp_path, "junctions/declared_limits", "actuated", steps=1, min_green_s=6
    )
    assert (program, notes) == ("slowfast-actuated", {})


def test_a_bare_actuated_program_is_replaced_and_its_warnings_can_be_read(tmp_path):
    light, _, program, notes = run(tmp_path, "junctions/osm_joined", "actuated", steps=1)
    assert (program, notes) == ("slowfast-actuated", {})
    assert detector_warnings(tmp_path / "runs" / "survey")[light.id] == [
        "SUMO warns that linkIndex 2,3,15,16 has no controlling detector"
    ]


@pytest.mark.parametrize("logic", ["actuated", "delay_based"])
def test_pedestrians_get_their_green_against_endless_traffic(tmp_path, logic):
    light, shown, *_ = run(tmp_path, "junctions/push_button", logic)
    (crossing,) = {way.link for way in light.connections if way.is_crossing}
    assert sum(state[crossing] == "G" for state, _ in shown) >= 3
