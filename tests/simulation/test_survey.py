"""What the survey makes of the awkward scenarios, in real SUMO."""

import json
import pickle
import shutil
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import libsumo
import pytest
import sumo

from signal_samples import AWKWARD, CONTROLLABLE, JUNCTIONS, surveyed
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.change import plan_change
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.lights import survey

pytestmark = pytest.mark.sumo

EXPECTED = json.loads((AWKWARD / "expect.json").read_text(encoding="utf-8"))


def light_in(name):
    return surveyed(name).lights[0]


def letters(light, link, stage, target, step_s=1.0):
    shown, goal = light.stages[stage].state, light.stages[target].state
    return "".join(state[link] for state in plan_change(light.rules, shown, goal, step_s).states)


@pytest.mark.parametrize("name", CONTROLLABLE)
def test_the_right_lights_are_taken_and_every_served_link_has_a_stage(name):
    found = pickle.loads(pickle.dumps(surveyed(name)))
    assert [light.id for light in found.lights] == EXPECTED[name]["controlled"]
    assert list(found.left_alone) == EXPECTED[name]["left_alone"]
    for light in found.lights:
        for link in range(len(light.rules)):
            served = any(state[link] in "Gg" for state in light.program_states)
            assert served == any(stage.state[link] in "Gg" for stage in light.stages)
        assert bool(light.notes) == (name in ("no_yellow", "waut_switch"))


@pytest.mark.parametrize(
    ("name", "change_s"),
    [
        ("ped_crossings", ((0, 8), (8, 0))),
        ("joined_tls", ((0, 13), (5, 0))),
        ("right_on_red", ((0, 5), (5, 0))),
        ("no_yellow", ((0, 3), (3, 0))),
        ("waut_switch", ((0, 5), (5, 0))),
        ("yellow_trap", ((0, 6, 6), (5, 0, 5), (5, 5, 0))),
        ("bikes_trams", ((0, 7, 7), (9, 0, 9), (8, 8, 0))),
        ("shared_lane", ((0, 4, 4), (4, 0, 4), (4, 4, 0))),
    ],
)
def test_stages_and_change_times(name, change_s):
    assert light_in(name).change_s == change_s


def test_reasons_are_given():
    assert surveyed("rail_beside_light").left_alone == {
        "Sig": "it is a rail signal",
        "X": "it is a rail crossing",
    }
    assert surveyed("light_off").left_alone == {
        "A": "it is switched off",
        "B": "it is dark or flashing",
    }


def test_pedestrians_keep_their_clearance_while_cars_keep_their_green():
    light = light_in("ped_crossings")
    assert [c.link for c in light.connections if c.is_crossing] == [12, 13, 14, 15]
    assert (letters(light, 13, 0, 1), letters(light, 1, 0, 1)) == ("rrrrrrrr", "GGGGGyyy")


def test_a_joined_light_clears_its_inner_links():
    light = light_in("joined_tls")
    assert (letters(light, 9, 0, 1), letters(light, 3, 0, 1)) == ("yyyrrrrrrrrrr", "GGGGGGGGyyyrr")


def test_trams_keep_their_longer_yellow():
    assert letters(light_in("bikes_trams"), 8, 1, 0) == "yyyyyrrrr"


def test_always_green_and_right_on_red_links_stay_so():
    light = light_in("right_on_red")
    assert letters(light, 9, 0, 1) + letters(light, 9, 1, 0) == "G" * 10
    assert (letters(light, 0, 0, 1), letters(light, 0, 1, 0)) == ("sssss", "yyyss")


def test_foes_come_from_the_network():
    rules = light_in("yellow_trap").rules
    assert 10 in rules[5].oncoming
    assert 4 in rules[11].oncoming
    assert 10 not in rules[4].foes


def test_left_hand_traffic_at_a_fine_step():
    light = light_in("lefthand_fine_step")
    assert letters(light, 3, 0, 1, 0.1) == "y" * 30
    assert [stage.state for stage in light.stages] == ["rrrGGGgrrrGGGg", "GGgrrrrGGgrrrr"]


def test_the_running_program_is_used_and_its_timetable_is_named():
    light = light_in("waut_switch")
    assert (light.program, light.stages[0].program_green_s) == ("early", 35)
    assert "timetable" in light.notes[0]


def test_nema_runs_pairs_with_the_declared_yellow_and_red():
    light = light_in("nema")
    assert len(light.stages) == 8
    assert "GGgrrrGGgrrr" in [stage.state for stage in light.stages]
    assert {(rule.yellow_s, *set(rule.intergreen_s.values())) for rule in light.rules} == {(3, 5)}


def test_a_letter_may_drive_several_connections_and_only_a_declared_minimum_counts():
    light = light_in("actuated_no_end")
    assert (len(light.rules), len(light.connections)) == (8, 14)
    assert [stage.min_green_s for stage in light.stages] == [5, 5]
    assert [stage.min_green_s for stage in light_in("spillback").stages] == [0, 0]


@pytest.mark.parametrize(
    ("name", "choice", "message"),
    [
        ("mesosim", {}, "mesosim"),
        ("no_lights", {}, "no traffic lights"),
        ("light_off", {"only": ["D"]}, "unknown traffic light 'D'; choose from A, B, C"),
        ("light_off", {"exclude": ["c"]}, "unknown traffic light 'c'"),
        ("light_off", {"exclude": ["C"]}, r"A \(it is switched off\).*C \(it was not chosen\)"),
    ],
)
def test_refusals(name, choice, message):
    with pytest.raises(InputError, match=message), opened(load_scenario(str(AWKWARD / name))) as s:
        survey(s, **choice)


def survey_without_files(name, tmp_path):
    net = shutil.copy(AWKWARD / name / "net.net.xml", tmp_path)
    libsumo.start(["sumo", "-n", net])
    try:
        (tmp_path / "net.net.xml").unlink()
        return survey(libsumo)
    finally:
        libsumo.close()


def test_without_its_files_a_light_is_as_safe_and_says_so(tmp_path):
    light, known = survey_without_files("yellow_trap", tmp_path).lights[0], light_in("yellow_trap")
    assert light.change_s == known.change_s
    assert all(a.oncoming >= b.oncoming for a, b in zip(light.rules, known.rules, strict=True))
    assert "inferred from its program" in light.notes[0]


def test_without_its_files_a_nema_light_is_left_alone(tmp_path):
    with pytest.raises(InputError, match="NEMA yellow and red"):
        survey_without_files("nema", tmp_path)


def test_a_crossing_may_have_a_link_for_each_direction(tmp_path):
    tree = ElementTree.parse(AWKWARD / "ped_crossings" / "net.net.xml")
    for phase in tree.iter("phase"):
        phase.set("state", phase.get("state") + phase.get("state")[13])
    tree.find("connection[@from=':C_c1']").attrib.update(tl="C", linkIndex="16")
    tree.write(tmp_path / "net.xml")
    libsumo.start(["sumo", "-n", str(tmp_path / "net.xml"), "-W"])
    try:
        light = survey(libsumo).lights[0]
    finally:
        libsumo.close()
    ends = {c.link: (c.from_lane, c.to_lane) for c in light.connections if c.is_crossing}
    assert (ends[13], ends[16]) == ((":C_w2_0", ":C_c1_0"), (":C_w1_0", ":C_c1_0"))
    assert light.rules[16].is_crossing
    assert light.rules[16].foes == light.rules[13].foes != set()
    assert light.change_s == ((0, 8), (8, 0))


def test_constant_conditions_and_link_parameters_are_limits(tmp_path):
    (tmp_path / "plan.xml").write_text(
        """<additional><tlLogic id="x1y1" type="actuated" programID="plan">
        <param key="linkMaxDur:2" value="25"/>
        <condition id="minDur:0" value="12"/><condition id="maxDur:0" value="44"/>
        <condition id="minDur:2" value="3 + 4"/>
        <phase duration="30" minDur="-1" maxDur="-1" state="GGrr"/>
        <phase duration="3" state="yyrr"/>
        <phase duration="9" minDur="-1" maxDur="30" state="rrGG"/>
        <phase duration="3" state="rryy"/>
        </tlLogic></additional>"""
    )
    net = JUNCTIONS / "declared_limits" / "net.net.xml"
    libsumo.start(["sumo", "-n", str(net), "-a", str(tmp_path / "plan.xml"), "-W"])
    try:
        light = survey(libsumo).lights[0]
    finally:
        libsumo.close()
    assert [(it.min_green_s, it.max_green_s) for it in light.stages] == [(12, 44), (0, 30)]
    assert [rule.max_green_s for rule in light.rules] == [None, None, 25, None]
    assert (light.program_type, light.has_conditions) == ("actuated", True)
    assert not light_in("declared_limits").has_conditions


def test_a_real_german_plan_changes_by_its_intergreens_and_not_by_its_timing():
    config = Path(sumo.__file__).parent / "tools" / "game" / "fokr_bs_demo.sumocfg"
    with opened(load_scenario(config)) as running:
        light = survey(running).lights[0]
    assert len(light.groups) == 21
    assert max(map(max, light.change_s)) <= 18
    lost_s = sum(light.change_s[a][b] for a, b in pairwise([*light.cycle, light.cycle[0]]))
    assert lost_s + 5 * len(light.cycle) <= 85  # The plan's own cycle length.
    # Cyclists turn left in two parts: only the second, link 31, meets the oncoming road.
    assert (25 in light.rules[31].foes, 35 in light.rules[2].foes) == (True, True)
    assert 25 not in light.rules[2].foes
