"""Junctions as people really build them: each stays safe, and gains on its existing plan."""

import json

import pytest

from audited_runs import JUNCTIONS, audited
from studies import once
from sumo_slowfast.audit import audit, read_states
from sumo_slowfast.scenarios.binaries import run_binary

pytestmark = pytest.mark.sumo


EXPECTED = json.loads((JUNCTIONS / "expect.json").read_text())
CONTROLLERS = ("two-phase", "horizon")
DELAY_RATIO = {"two-phase": 1.1, "horizon": 1.0}
FAULTY = {"foes_green": "conflicting_greens", "never_green": "never_green"}
FEW_PEDESTRIANS = 10
"""The mean of fewer is a matter of luck."""
CONTROLLED = [name for name in EXPECTED if name != "two_lane_meter"]


def run(name, controller="fixed"):
    return audited(JUNCTIONS / name, controller)


def pedestrians_keep_their_service(scores, existing, name, controller):
    if controller != "horizon" or existing.pedestrians < FEW_PEDESTRIANS:
        return True
    return scores.pedestrian_delay_s <= 1.15 * existing.pedestrian_delay_s


CONDITIONS = {
    "gridlock": lambda scores, *_: not scores.locked_up,
    "teleports": lambda scores, existing, *_: scores.teleports <= existing.teleports,
    # Where the plan sends foes together, more traffic getting through does more harm.
    "collisions": lambda scores, existing, name, _: (
        scores.collisions <= existing.collisions + 1 or name == "foes_green"
    ),
    "longest wait": lambda scores, existing, *_: (
        scores.longest_wait_s <= 200 or existing.longest_wait_s > 200
    ),
    "delay": lambda scores, existing, _, controller: (
        scores.delay_s <= DELAY_RATIO[controller] * existing.delay_s
    ),
    "pedestrians": pedestrians_keep_their_service,
}


@pytest.mark.parametrize("condition", CONDITIONS)
@pytest.mark.parametrize("controller", CONTROLLERS)
@pytest.mark.parametrize("name", CONTROLLED)
def test_what_holds_everywhere(name, controller, condition):
    scores, existing = run(name, controller).result, run(name).result
    assert CONDITIONS[condition](scores, existing, name, controller), (scores, existing)


@pytest.mark.parametrize("controller", CONTROLLERS)
@pytest.mark.parametrize("name", CONTROLLED)
def test_the_signals_are_safe(name, controller):
    existing, made = run(name), run(name, controller)
    assert existing.audit.clean != EXPECTED[name].get("flagged", False), existing.audit
    assert made.broken == {FAULTY.get(name)} - {None}, made.audit
    if name in FURTHER:
        FURTHER[name](made, existing)


def split_phases_are_apart_and_keep_their_own_minimum(made, existing):
    assert not any(s.state[1] == s.state[7] == "G" for s in made.switches["C"])
    for link, least_s in {5: 5, 10: 10, 1: 6, 7: 6, 11: 5, 4: 10}.items():
        assert min(to_s - from_s for from_s, to_s in made.greens(link)) >= least_s


def the_single_lane_empties_between_the_directions(made, existing=None):
    for ending, starting, due_s in EXPECTED["one_way_works"]["gap_s"]:
        ends_s = [to_s for _, to_s in made.greens(ending)]
        starts_s = [from_s for from_s, _ in made.greens(starting)]
        assert min(b - a for a in ends_s for b in starts_s if b >= a) >= due_s


def second_stop_lines_are_served_and_audited(made, existing):
    assert existing.waited_at >= {16, 17, 18, 19}
    assert all(made.greens(link) for link in (16, 17, 18, 19))


def a_dark_green_is_served_long_before_the_maximum_red(made, existing):
    assert made.audit.longest_red_s < 60


def declared_limits_are_kept(made, existing):
    assert min(to_s - from_s for from_s, to_s in made.greens(2)) >= 14
    assert made.audit.longest_red_s <= EXPECTED["declared_limits"]["longest_red_s"]


def a_car_without_its_driver_was_never_due(made, existing):
    most_s = EXPECTED["triggered_departure"]["most_delay_s"]
    assert max(made.result.delay_s, existing.result.delay_s) <= most_s


def the_plans_fault_fails_its_audit(kind):
    def check(made, existing):
        assert kind in existing.broken

    return check


def trams_keep_their_priority(made, existing):
    assert made.result.classes["tram"].delay_s <= 1.1 * existing.result.classes["tram"].delay_s + 3


FURTHER = {
    "nema_split": split_phases_are_apart_and_keep_their_own_minimum,
    "one_way_works": the_single_lane_empties_between_the_directions,
    "left_waiting_area": second_stop_lines_are_served_and_audited,
    "dark_stage": a_dark_green_is_served_long_before_the_maximum_red,
    "declared_limits": declared_limits_are_kept,
    "triggered_departure": a_car_without_its_driver_was_never_due,
    "foes_green": the_plans_fault_fails_its_audit("conflicting_greens"),
    "never_green": the_plans_fault_fails_its_audit("never_green"),
    "stop_offset": the_plans_fault_fails_its_audit("max_red"),
    "tram_on_call": trams_keep_their_priority,
}


@pytest.mark.parametrize("baseline", ["actuated", "delay-based"])
def test_the_baselines_let_the_single_lane_empty_too(baseline):
    made = run("one_way_works", baseline)
    the_single_lane_empties_between_the_directions(made)
    assert made.audit.clean, made.audit


def test_each_baseline_runs_its_own_program_from_a_saved_state(command, tmp_path):
    baselines = "fixed,actuated,delay-based,fixed-tuned:budget_s=1"
    assert command(*once(JUNCTIONS / "saved_state", baselines), "--jobs", 1).status == 0
    records = (read_states(path)["x1y1"] for path in tmp_path.glob("out/runs/*/signals.xml"))
    programs = [{switch.program for switch in switches[1:]} for switches in records]
    assert [len(each) for each in programs] == [1] * 4
    assert len(set.union(*programs)) == 4


@pytest.mark.parametrize(
    ("name", "words"), [("foes_green", "links 0 and 2"), ("never_green", "link 1 is never green")]
)
def test_inspect_names_the_fault_of_a_plan(command, name, words):
    assert words in command("inspect", "--net", JUNCTIONS / name).prose.lower()


def test_a_ramp_meter_is_left_alone_with_the_reason(command):
    assert "ramp meter" in command(*once(JUNCTIONS / "two_lane_meter", "two-phase")).refusal()


def test_a_ramp_meters_plan_is_clean(tmp_path):
    files = [JUNCTIONS / "two_lane_meter" / name for name in ("net.net.xml", "extra.add.xml")]
    event = '<a><timedEvent type="SaveTLSSwitchStates" dest="signals.xml"/></a>'
    (tmp_path / "event.xml").write_text(event)
    run_binary("sumo", ["-n", str(files[0]), "-a", f"{files[1]},event.xml", "-e", "60"], tmp_path)
    assert len(read_states(tmp_path / "signals.xml")["C"]) > 30
    assert audit(tmp_path / "signals.xml", files, {"C": "own"}, {}, step_s=1, end_s=60)["clean"]
