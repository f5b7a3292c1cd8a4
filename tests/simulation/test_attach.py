"""The plugin inside a user's own loop."""

import logging
import sys
from contextlib import contextmanager
from itertools import groupby

import libsumo
import pytest
import traci

import sumo_slowfast
from studies import AWKWARD, CROSSROADS
from sumo_slowfast import Decision, InputError
from sumo_slowfast.scenarios.binaries import binary
from sumo_slowfast.scenarios.bundled import bundled_folder

CROSSING = bundled_folder("crossing") / "crossing.sumocfg"


@contextmanager
def started(sumo, config=CROSSING, **label):
    sumo.start([binary("sumo"), "-c", str(config), "--no-step-log", "--no-warnings"], **label)
    connection = sumo.getConnection(label["label"]) if label else sumo
    try:
        yield connection
    finally:
        connection.close()


def states_for(steps, sumo, lights, light="x1y1"):
    states = []
    for _ in range(steps):
        sumo.simulationStep()
        lights.step()
        states.append(sumo.trafficlight.getRedYellowGreenState(light))
    return states


def test_a_module_and_a_labelled_connection_give_the_same_signals():
    shown = []
    for module, label in ((libsumo, {}), (traci, {}), (traci, {"label": "mine"})):
        with started(module, **label) as sumo:
            lights = sumo_slowfast.attach(sumo, "two-phase", min_green_s=12)
            shown.append(states_for(200, sumo, lights))
    assert shown[0] == shown[1] == shown[2]
    greens_s = [len(list(run)) for state, run in groupby(shown[0][:-30]) if "G" in state][1:-1]
    assert len(greens_s) > 3
    assert min(greens_s) >= 12


def test_lights_stay_with_their_simulation_when_traci_switches_to_another():
    with started(traci, label="first") as first:
        lights = sumo_slowfast.attach(traci, "two-phase")
        with started(traci, label="second") as second:
            states_for(60, first, lights)
            assert second.trafficlight.getProgram("x1y1") == "0"
        assert first.trafficlight.getProgram("x1y1") == "online"


def test_release_gives_the_light_back_to_its_program():
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, "one-phase")
        states_for(100, sumo, lights)
        lights.release()
        made = len(lights.decisions)
        (program, _) = sumo.trafficlight.getAllProgramLogics("x1y1")
        runs = [(state, len(list(run))) for state, run in groupby(states_for(200, sumo, lights))]
        assert set(runs[1:-1]) == {(phase.state, phase.duration) for phase in program.phases}
        assert len(lights.decisions) == made


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (lambda: 1 / 0, "ZeroDivisionError"),
        (sys.exit, "SystemExit"),
        (lambda: 1, "Decision"),
        (lambda: Decision(7), "stage"),
    ],
)
def test_a_controller_that_fails_loses_its_light(answer, cause, caplog):
    class Faulty:
        def decide(self, snapshot):
            return answer()

    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, Faulty())
        states_for(30, sumo, lights)
        assert sumo.trafficlight.getProgram("x1y1") == "0"
    assert cause in lights.failures["x1y1"]
    assert [record.levelno for record in caplog.records] == [logging.ERROR]


def test_a_missed_step_is_reported_once(caplog):
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, "two-phase")
        for until_s in (5, 10):
            sumo.simulationStep(until_s)
            lights.step()
    assert caplog.text.count("missed") == 1


def test_lights_that_are_left_alone_are_named():
    with started(libsumo, AWKWARD / "rail_beside_light" / "scenario.sumocfg") as sumo:
        left_alone = sumo_slowfast.attach(sumo, "two-phase").left_alone
    assert left_alone
    assert all("rail" in reason for reason in left_alone.values())


@pytest.mark.parametrize(
    ("controller", "keywords", "cause"),
    [
        ("two-fase", {}, "unknown controller"),
        ("fixed", {}, "cannot be attached"),
        ("two-phase", {"min_green": 3}, "unknown setting"),
        ("two-phase", {"only": "nowhere"}, "nowhere"),
        (Decision, {}, "a method decide"),
    ],
)
def test_bad_input_leaves_the_lights_as_they_were(controller, keywords, cause):
    with started(libsumo, CROSSROADS / "scenario.sumocfg") as sumo:
        with pytest.raises(InputError, match=cause):
            sumo_slowfast.attach(sumo, controller, **keywords)
        (light,) = sumo.trafficlight.getIDList()
        assert sumo.trafficlight.getProgram(light) != "online"


@pytest.mark.parametrize("sensing", ["vehicles", "occupancy", "loops", "connected"])
def test_a_lane_that_is_closed_at_first_is_served_once_it_opens(sensing):
    with started(libsumo) as sumo:
        sumo.lane.setMaxSpeed("ns1.0_0", 0)
        lights = sumo_slowfast.attach(sumo, "two-phase", sensing=sensing)
        sumo.lane.setMaxSpeed("ns1.0_0", 13.89)
        assert "rrGG" in states_for(150, sumo, lights)
    assert lights.failures == {}
