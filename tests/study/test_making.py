"""A run is what it says it is, and its scores hide nobody."""

import json
import xml.etree.ElementTree as ET
from statistics import fmean

import libsumo
import pytest

from studies import AWKWARD, CROSSROADS, JUNCTIONS, delay_s, made, plain_trips
from sumo_slowfast import Decision, InputError
from sumo_slowfast.audit import read_states
from sumo_slowfast.control.catalogue import wrap_controller
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.study.running.job import Job

pytestmark = pytest.mark.sumo


NET = AWKWARD / "no_yellow" / "net.net.xml"
PLAN = '<additional><tlLogic id="{}" programID="mine" type="static">{}</tlLogic></additional>'


def with_demand(folder, demand, *sumo_args):
    (folder / "demand.xml").write_text(f'<routes><route id="r" edges="WC CE"/>{demand}</routes>')
    return load_scenario(NET, [folder / "demand.xml"], [str(word) for word in sumo_args])


def own_phases_as_a_plan(scenario, light):
    phases = ET.parse(scenario.net_file).findall(f"tlLogic[@id='{light}']/phase")
    return PLAN.format(light, "".join(ET.tostring(each, encoding="unicode") for each in phases))


@pytest.mark.parametrize(
    ("controller", "program"),
    [
        ("fixed", "0"),
        ("actuated", "slowfast-actuated"),
        ("delay-based", "slowfast-delay_based"),
        ("fixed-tuned", "mine"),
    ],
)
def test_a_saved_state_does_not_switch_a_baseline_back(controller, program, tmp_path):
    scenario = load_scenario(JUNCTIONS / "saved_state", (), ["--end", "150"])
    plan = own_phases_as_a_plan(scenario, "x1y1") if program == "mine" else None
    run = made(scenario, controller, tmp_path, plan=plan)
    switches = read_states(tmp_path / run.dir / "signals.xml")["x1y1"]
    assert {switch.program for switch in switches} == {program}
    assert run.begin_s == 50 and run.audit.clean


def test_a_plan_that_sumo_does_not_run_is_refused(tmp_path):
    scenario = load_scenario(CROSSROADS, (), ["--end", "20"])
    plan = own_phases_as_a_plan(scenario, "C")
    overlaid = scenario.adding_programs("a.xml", plan).adding("b.xml", plan.replace("mine", "b"))
    with pytest.raises(InputError, match="light C is on program 'b', as that is loaded"):
        made(overlaid, "fixed", tmp_path)


@pytest.mark.parametrize(
    ("scenario", "kind"),
    [
        (CROSSROADS, "static"),
        (AWKWARD / "actuated_no_end", "actuated"),
        (JUNCTIONS / "nema_split", "NEMA"),
    ],
)
def test_the_type_of_the_existing_plan_is_recorded(scenario, kind, tmp_path):
    run = made(load_scenario(scenario, (), ["--end", "20"]), "fixed", tmp_path)
    assert run.program_types == [kind]


def test_limits_reach_the_controller_and_the_audit(tmp_path):
    scenario = load_scenario(CROSSROADS, (), ["--end", "200"])
    limits = LimitsFile.of({"light": {"C": {"min_green_s": 50}}})
    assert made(scenario, "fixed", tmp_path, limits=limits).audit.violations["min_green"]
    assert made(scenario, "max-pressure", tmp_path, limits=limits).audit.clean
    with pytest.raises(InputError, match="unknown light 'c'"):
        made(scenario, "fixed", tmp_path, limits=LimitsFile.of({"light": {"c": {"max_red_s": 99}}}))


def test_travel_time_waiting_time_and_queue(tmp_path):
    config, states = AWKWARD / "spillback" / "scenario.sumocfg", tmp_path / "fcd.xml"
    run = made(load_scenario(config), "fixed", tmp_path)
    trips = plain_trips(
        config, tmp_path, "--seed", 1, "--max-depart-delay", -1, "--fcd-output", states
    )
    late_s = fmean(float(trip.get("departDelay")) for trip in trips)
    assert late_s > 1
    for score, name in ((run.travel_time_s, "duration"), (run.waiting_time_s, "waitingTime")):
        assert score == pytest.approx(late_s + fmean(float(trip.get(name)) for trip in trips))
    standing = sum(
        float(each.get("speed")) < 0.1 and each.get("lane")[:2] in ("WC", "EC", "NC", "SC")
        for each in ET.parse(states).iter("vehicle")
    )
    assert run.queue_veh == pytest.approx(standing / run.end_s, rel=0.05)


@pytest.mark.parametrize("end", ["400", "-1"])
def test_a_vehicle_whose_driver_never_comes_was_never_due(end, tmp_path):
    demand = """<vehicle id="left" depart="triggered" route="r"/>
        <vehicle id="a" depart="0" route="r"/><vehicle id="b" depart="50" route="r"/>"""
    run = made(with_demand(tmp_path, demand, "--end", end), "fixed", tmp_path)
    trips = ET.parse(tmp_path / run.dir / "tripinfo.xml").findall("tripinfo")
    driven = [delay_s(trip) for trip in trips if trip.get("id") != "left"]
    assert (run.vehicles, run.arrived, run.delay_s) == (2, 2, fmean(driven))
    assert (run.unrecorded_vehicles, run.removed_vehicles, run.locked_up) == (0, 0, False)


def test_vehicles_that_a_calibrator_removes_are_counted(tmp_path):
    (tmp_path / "thin.xml").write_text(
        '<additional><calibrator id="c" edge="WC" pos="50">'
        '<flow begin="0" end="300" vehsPerHour="0"/></calibrator></additional>'
    )
    flow = '<flow id="f" route="r" end="100" number="7"/>'
    run = made(with_demand(tmp_path, flow, "-a", tmp_path / "thin.xml"), "fixed", tmp_path)
    trips = (tmp_path / run.dir / "tripinfo.xml").read_text()
    assert run.removed_vehicles == trips.count('"calibrator"') == 7 - run.arrived > 3


class Remover:
    """Improves its score by taking out three vehicles, two of them before they have entered."""

    done = False

    def decide(self, snapshot):
        if not self.done and len(waiting := libsumo.simulation.getPendingVehicles()) > 2:
            self.done = True
            for vehicle in (*waiting[:2], libsumo.vehicle.getIDList()[0]):
                libsumo.vehicle.remove(vehicle)
        return Decision(0)


def test_vehicles_that_a_controller_removes_are_counted(tmp_path):
    scenario = with_demand(tmp_path, '<flow id="f" route="r" begin="12" end="14" number="9"/>')
    run = made(scenario, wrap_controller(Remover(), {}), tmp_path)
    assert (run.removed_vehicles, run.arrived) == (3, 6)


def test_a_run_cannot_be_ended_by_its_teleports_without_a_word():
    scenario = load_scenario(CROSSROADS, (), ["--max-num-teleports", "1"])
    assert scenario.overridden["max-num-teleports"] == "1"
    assert "max-num-teleports" not in scenario.options


def test_a_record_that_lacks_any_key_is_not_reused(tmp_path):
    job = Job(load_scenario(CROSSROADS, (), ["--end", "20"]), "fixed", 1)
    run = made(job.scenario, "fixed", tmp_path)
    job.save(tmp_path, run, {})
    assert job.saved(tmp_path) == run
    path = tmp_path / job.dir / "run.json"
    record = json.loads(path.read_text())
    del record["format"]  # It is part of the identity.
    for table in (record, record["run"], record["run"]["audit"]):
        for key in list(table):
            value = table.pop(key)
            path.write_text(json.dumps(record))
            assert job.saved(tmp_path) is None, key
            table[key] = value
