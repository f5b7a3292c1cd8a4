"""Every program of a timetable counts, and the change from one to the next is safe."""

import re
import shutil
from contextlib import contextmanager
from itertools import groupby, pairwise
from pathlib import Path

import libsumo
import pytest

import sumo_slowfast
from audited_runs import STUBBORN, WHIMSICAL, audited
from sumo_slowfast import Decision
from sumo_slowfast.env import SignalEnv
from sumo_slowfast.scenarios.binaries import binary

pytestmark = pytest.mark.sumo

STREETS = Path(__file__).parents[1] / "data" / "streets"
BUS_GATE, NIGHT = STREETS / "daytime_bus_gate", STREETS / "night_then_day"
ROUND_THE_CLOCK = """<WAUT id="timetable" refTime="10" period="400" startProg="night">
    <wautSwitch time="50" to="day"/><wautSwitch time="0:02:10" to="0"/>
    <wautSwitch time="210" to="off"/><wautSwitch time="270" to="day"/>
    <wautSwitch time="350" to="night"/>
</WAUT>"""


@contextmanager
def started(folder):
    config = str(folder / "scenario.sumocfg")
    libsumo.start([binary("sumo"), "-c", config, "--no-step-log", "--no-warnings"])
    try:
        yield libsumo
    finally:
        libsumo.close()


def states_until(end_s, sumo, lights):
    states = []
    while sumo.simulation.getTime() < end_s:
        sumo.simulationStep()
        lights.step()
        states.append(sumo.trafficlight.getRedYellowGreenState("C"))
    return states


class Gatekeeper:
    """Always asks for the bus gate, and keeps what it is shown."""

    def __init__(self):
        self.seen = []

    def decide(self, snapshot):
        self.seen.append(snapshot)
        return Decision(snapshot.light.stages_serving[1][0])


@pytest.mark.parametrize("controller", ["horizon", "two-phase:sensing=loops"])
def test_the_day_program_opens_the_bus_gate(controller):
    made = audited(BUS_GATE, controller, "--end", 350)
    assert made.audit.clean
    assert made.result.classes["bus"].delay_s < 40
    assert min(it.time_s for it in made.switches["C"] if it.state[1] == "G") >= 180


def test_a_dark_light_is_controlled_once_it_is_on():
    made, existing = (audited(NIGHT, it, "--end", 400) for it in ("horizon", "fixed"))
    assert made.audit.clean and existing.audit.clean
    assert made.result.delay_s < 0.7 * existing.result.delay_s
    states = [state for state, _ in groupby(it.state for it in made.switches["C"])]
    assert states[:3] == ["oooOOooooOOo", "y" * 12, "r" * 12]
    assert made.switches["C"][1].time_s >= 160


@pytest.mark.parametrize(("controller", "step_s"), [(WHIMSICAL, 1), (STUBBORN, 0.5)])
def test_each_switch_of_a_repeating_timetable_is_safe(controller, step_s, tmp_path):
    folder = shutil.copytree(BUS_GATE, tmp_path / "scenario")
    plans = folder / "extra.add.xml"
    plans.write_text(re.sub("<WAUT.*</WAUT>", ROUND_THE_CLOCK, plans.read_text(), flags=re.DOTALL))
    demand = folder / "demand.rou.xml"  # The audit would fault a bus's wait at the shut gate.
    demand.write_text(demand.read_text().replace('begin="200" end="780"', 'begin="70" end="300"'))
    made = audited(folder, controller, "--end", 500, "--step-length", step_s)
    assert made.audit.clean and not made.result.collisions
    switches = made.switches["C"]
    begun = [it for it in switches if it.program != "online"]
    assert [it.program for it in begun] == ["night", "day", "0", "off", "day", "night", "day"]
    for switch, due_s in zip(begun, (0, 60, 140, 220, 280, 360, 460), strict=True):
        assert due_s <= switch.time_s < due_s + 40
    for link in range(12):  # The audit does not judge the moment of a switch.
        runs = groupby(((it.state[link], it.time_s) for it in switches), lambda it: it[0])
        for (before, from_s), (after, to_s) in pairwise(next(run) for _, run in runs):
            assert before + after not in ("Gr", "gr", "Or", "or")
            assert before != "y" or to_s - from_s >= 3


def test_a_users_controller_sees_the_same_stages_all_day():
    with started(BUS_GATE) as sumo:
        states = states_until(220, sumo, sumo_slowfast.attach(sumo, keeper := Gatekeeper()))
    (stages,) = {tuple(stage.state for stage in it.light.stages) for it in keeper.seen}
    night, day, gate = keeper.seen[3], keeper.seen[-1], stages.index("GGGrrrrrrrrr")
    assert (night.overruled, night.max_greens_s[gate]) == ("timetable", 0)
    assert (day.overruled, day.stage, day.max_greens_s[gate]) == (None, gate, 90)
    assert 180 <= states.index(stages[gate]) < 215


def test_an_attached_light_follows_a_loaded_state_back_into_the_night(tmp_path):
    with started(NIGHT) as sumo:
        lights = sumo_slowfast.attach(sumo, keeper := Gatekeeper())
        states_until(100, sumo, lights)
        sumo.simulation.saveState(saved := str(tmp_path / "night.xml"))
        assert "G" in states_until(200, sumo, lights)[-1]
        sumo.simulation.loadState(saved)
        assert set(states_until(150, sumo, lights)) == {"oooOOooooOOo"}
        states_until(200, sumo, lights)
        lights.release()
        assert sumo.trafficlight.getProgram("C") == "day"
    assert min(it.time_s for it in keeper.seen) > 160


def test_an_agent_keeps_its_spaces_and_its_mask_follows_the_timetable():
    with SignalEnv(BUS_GATE, scored=False, sumo_args="--end 230") as env:
        (_, info), masks = env.reset(seed=1), {}
        while info["time_s"] < 230:
            masks[info["time_s"]] = info["action_mask"].tolist()
            *_, info = env.step(env.snapshots["C"].stage)
    assert {len(mask) for mask in masks.values()} == {3}
    assert not any(mask[2] for time_s, mask in masks.items() if 0 < time_s < 180)
    assert any(mask[2] for time_s, mask in masks.items() if time_s > 180)
