"""The plugin inside a user's own loop."""

import logging
import sys
from contextlib import contextmanager
from itertools import groupby, pairwise

import libsumo
import numpy as np
import pytest
import traci

import sumo_slowfast
from studies import AWKWARD, CROSSROADS
from sumo_slowfast import Decision, InputError
from sumo_slowfast.control.guard import Guard
from sumo_slowfast.scenarios.binaries import binary
from sumo_slowfast.scenarios.inputs import bundled_folder

pytestmark = pytest.mark.sumo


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
        (lambda: 1 / 0, "ZeroDivisionError: division by zero (test_attach.py, line "),
        (sys.exit, "SystemExit"),
        (lambda: 1, "Decision"),
        (lambda: Decision(7), "no stage 7"),
        (lambda: Decision(-1), "no stage -1"),
        (lambda: Decision("1"), "whole number"),
        (lambda: Decision(0.5), "whole number"),
        (lambda: Decision(np.array([0, 1])), "whole number"),
        (lambda: Decision(0, None), "reason must be text"),
        (lambda: Decision(0, np.zeros(2)), "reason must be text"),
        (lambda: Decision(0, "\ud800"), "reason must be text"),
        (lambda: Decision(0, "", "soon"), "remaining_s"),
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


def longest_run(states):
    return max(len(list(run)) for _, run in groupby(states))


def skips_a_yellow(states):
    return any(
        before in "Gg" and after == "r"
        for pair in pairwise(states)
        for before, after in zip(*pair, strict=True)
    )


class Alternating:
    """Changes every 10 s by the clock, so it would freeze if the clock went back unannounced."""

    def __init__(self):
        self.reset()

    def reset(self):
        self.change_at_s = 0

    def decide(self, snapshot):
        if snapshot.time_s < self.change_at_s:
            return Decision(snapshot.stage)
        self.change_at_s = snapshot.time_s + 10
        return Decision(1 - snapshot.stage)


@pytest.mark.parametrize("steps_before", [0, 1, 300])
def test_after_load_the_signals_are_those_of_a_new_attach(steps_before):
    def signals(sumo, lights):
        return states_for(120, sumo, lights), lights.failures, lights.left_alone

    with started(libsumo) as sumo:
        sumo.simulationStep()
        lights = sumo_slowfast.attach(sumo, "two-phase")
        expected, *rest = signals(sumo, lights)
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, "two-phase")
        states_for(steps_before, sumo, lights)
        sumo.load(["-c", str(CROSSING), "--no-step-log"])
        states_for(1, sumo, lights)
        assert signals(sumo, lights) == (expected, *rest)


def test_after_another_network_is_loaded_its_lights_are_taken():
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, "two-phase")
        sumo.load(["-c", str(CROSSROADS / "scenario.sumocfg"), "--no-step-log"])
        (light,) = sumo.trafficlight.getIDList()
        assert light != "x1y1"
        states_for(5, sumo, lights, light)
        assert sumo.trafficlight.getProgram(light) == "online"


@pytest.mark.parametrize(("module", "saved"), [(libsumo, "before"), (traci, "while attached")])
def test_control_starts_afresh_from_a_loaded_state(module, saved, tmp_path, caplog):
    with started(module) as sumo:
        sumo.simulationStep(10)
        sumo.simulation.saveState(str(tmp_path / "before.xml"))
        lights = sumo_slowfast.attach(sumo, Alternating())
        states_for(20, sumo, lights)
        sumo.simulation.saveState(str(tmp_path / "while attached.xml"))
        states_for(100, sumo, lights)
        sumo.simulation.loadState(str(tmp_path / f"{saved}.xml"))
        shown = [sumo.trafficlight.getRedYellowGreenState("x1y1"), *states_for(60, sumo, lights)]
    assert longest_run(shown) <= 10
    assert not skips_a_yellow(shown)
    assert caplog.text.count("afresh") == 1


@pytest.mark.parametrize("saved_at", [3, 12, 31])
def test_a_state_loaded_after_release_is_handed_back_too(saved_at, tmp_path):
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, Alternating())
        states_for(saved_at, sumo, lights)
        sumo.simulation.saveState(str(tmp_path / "attached.xml"))
        lights.release()
        made = len(lights.decisions)
        for steps in (1, 100):  # The second load comes while the light is being handed back.
            sumo.simulation.loadState(str(tmp_path / "attached.xml"))
            shown = [sumo.trafficlight.getRedYellowGreenState("x1y1")]
            shown += states_for(steps, sumo, lights)
        assert sumo.trafficlight.getProgram("x1y1") == "0"
        sumo.trafficlight.setRedYellowGreenState("x1y1", "rrrr")
        sumo.simulationStep()
        assert set(states_for(30, sumo, lights)) == {"rrrr"}
    assert len(set(shown)) > 2 and not skips_a_yellow(shown)
    assert len(lights.decisions) == made


def test_a_state_of_the_time_of_attaching_can_be_loaded_at_once(tmp_path):
    with started(libsumo) as sumo:
        sumo.simulationStep(10)
        sumo.simulation.saveState(str(tmp_path / "start.xml"))
        lights = sumo_slowfast.attach(sumo, Alternating())
        sumo.simulation.loadState(str(tmp_path / "start.xml"))
        assert longest_run(states_for(60, sumo, lights)) <= 10


def test_control_starts_afresh_from_a_later_state(tmp_path, caplog):
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, Alternating())
        for steps, name in ((20, "early.xml"), (100, "late.xml")):
            states_for(steps, sumo, lights)
            sumo.simulation.saveState(str(tmp_path / name))
        for name in ("early.xml", "late.xml"):
            sumo.simulation.loadState(str(tmp_path / name))
            states_for(5, sumo, lights)
    assert caplog.text.count("afresh") == 2
    assert "missed" not in caplog.text


@pytest.mark.parametrize("then_release", [False, True])
@pytest.mark.parametrize("what", ["state", "program"])
def test_a_light_that_the_user_sets_is_given_up(what, then_release, caplog):
    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, Alternating())
        states_for(37, sumo, lights)
        if what == "state":
            sumo.trafficlight.setRedYellowGreenState("x1y1", "rrrr")
        else:
            sumo.trafficlight.setProgram("x1y1", "0")
        if then_release:
            lights.release()
        shown = states_for(100, sumo, lights)
        assert sumo.trafficlight.getProgram("x1y1") == ("online" if what == "state" else "0")
    assert (set(shown) == {"rrrr"}) == (what == "state")
    assert not skips_a_yellow(shown)
    assert "set by other code" in lights.left_alone["x1y1"]
    assert caplog.text.count("given up") == 1


def test_limits_hold_by_stage():
    limits = {"light": {"x1y1": {"stage": {"1": {"min_green_s": 17}}}}}
    with started(libsumo) as sumo:
        shown = states_for(150, sumo, sumo_slowfast.attach(sumo, Alternating(), limits=limits))
    greens = {(state, len(list(run))) for state, run in groupby(shown) if state == "rrGG"}
    assert max(greens) == ("rrGG", 17)


@pytest.mark.parametrize(("guard", "expected"), [(True, "guard: hold"), (False, None)])
def test_a_controller_learns_that_the_guard_overruled_it(guard, expected, monkeypatch):
    monkeypatch.setattr(Guard, "review", lambda *_: Decision(0, "guard: hold"))
    told = []

    class Stubborn:
        def decide(self, snapshot):
            told.append(snapshot.overruled)
            return Decision(1)

    with started(libsumo) as sumo:
        states_for(20, sumo, sumo_slowfast.attach(sumo, Stubborn(), guard=guard))
    assert told[:2] == [None, expected]


def test_numpys_numbers_make_a_decision():
    class Numerical:
        def decide(self, snapshot):
            return Decision(np.int64(1), np.str_("größte"), np.float32("inf"))

    with started(libsumo) as sumo:
        lights = sumo_slowfast.attach(sumo, Numerical())
        assert states_for(15, sumo, lights)[-1] == "rrGG"
    assert lights.failures == {}
    assert type(lights.decisions[-1].stage) is int


def test_observe_is_called_whatever_its_parameter_is_named():
    class Observant(Alternating):
        def observe(self, snapshot):
            self.seen = snapshot

    with started(libsumo) as sumo:
        sumo_slowfast.attach(sumo, controller := Observant())
        assert set(controller.seen) == set(sumo.trafficlight.getIDList())
