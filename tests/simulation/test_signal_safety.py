"""Sequencer, hand-back, written programs and the waiting record, audited in real SUMO."""

import json
import random
import subprocess
from contextlib import contextmanager
from dataclasses import dataclass, field

import libsumo
import pytest

from signal_samples import AWKWARD, surveyed
from sumo_slowfast.scenarios.binaries import binary, environment
from sumo_slowfast.signals.audit import audit, read_states
from sumo_slowfast.signals.limits import Limits
from sumo_slowfast.signals.programs import FixedPlan, adaptive_programs, static_programs
from sumo_slowfast.signals.sequencer import Sequencer
from sumo_slowfast.simulation.handback import step_home
from sumo_slowfast.simulation.survey import survey
from sumo_slowfast.simulation.waiting import WaitingRecorder

EVENT = '<additional><timedEvent type="SaveTLSSwitchStates" dest="signals.xml"/></additional>'
VARIED = ["ped_crossings", "joined_tls", "nema", "yellow_trap", "actuated_no_end", "waut_switch"]


@dataclass
class Run:
    lights: tuple
    recorder: WaitingRecorder
    verdict: dict = field(default_factory=dict)

    def step(self, state=None, steps=1):
        if state is not None:
            libsumo.trafficlight.setRedYellowGreenState(self.lights[0].id, state)
        for _ in range(steps):
            libsumo.simulationStep()
            self.recorder.step(libsumo.simulation.getTime())

    def take_over(self):
        shown = libsumo.trafficlight.getRedYellowGreenState(self.lights[0].id)
        return Sequencer(self.lights[0], Limits(), 1.0, shown)

    def wish_at_random(self, sequencer, steps, seed):
        rng, light, wanted = random.Random(seed), self.lights[0], 0
        for _ in range(steps):
            if rng.random() < 0.15:
                wanted = rng.randrange(len(light.stages))
            self.step(sequencer.step(wanted, range(len(light.rules))))


@contextmanager
def running(tmp_path, name=None, programs="<additional/>", arguments=()):
    (tmp_path / "event.xml").write_text(EVENT)
    (tmp_path / "programs.xml").write_text(programs, encoding="utf-8")
    if name:
        arguments = ["-c", str(AWKWARD / name / "scenario.sumocfg")]
    extra = f"{tmp_path / 'programs.xml'},{tmp_path / 'event.xml'}"
    lights = surveyed(name).lights if name else None
    libsumo.start(["sumo", *arguments, "-W", "true", "+a", extra])
    try:
        lights = lights or survey(libsumo).lights
        yield (run := Run(lights, WaitingRecorder(libsumo, lights)))
        times = {"step_s": libsumo.simulation.getDeltaT(), "end_s": libsumo.simulation.getTime()}
    finally:
        libsumo.close()
    run.verdict = audit(tmp_path / "signals.xml", lights, run.recorder.waits, Limits(), **times)


@pytest.mark.parametrize("name", [*VARIED, "bikes_trams", "right_on_red", "no_yellow"])
def test_own_programs_are_clean_unless_they_have_no_yellow(tmp_path, name):
    with running(tmp_path, name) as run:
        run.step(steps=300)
    assert run.verdict["clean"] == (name != "no_yellow")
    assert 5 < run.verdict["longest_red_s"] < 90


@pytest.mark.parametrize("begin_s", [13, 32, 44])
@pytest.mark.parametrize("name", VARIED)
def test_taking_over_in_mid_cycle_and_handing_back_is_safe(tmp_path, name, begin_s):
    with running(tmp_path, name) as run:
        run.step(steps=begin_s)
        run.wish_at_random(sequencer := run.take_over(), 230, seed=begin_s)
        for _ in range(150):
            if (state := step_home(libsumo, sequencer)) is None:
                break
            run.step(state)
        run.step(steps=100)
    # A red that outlasts the hand-back is the own program's to end.
    late = [e for e in run.verdict["examples"] if e["time_s"] + 120 > begin_s + 230]
    assert run.verdict["examples"] == [e for e in late if e["kind"] == "max_red"]
    light = run.lights[0]
    programs = [switch.program for switch in read_states(tmp_path / "signals.xml")[light.id]]
    assert programs.count("online") > 15
    assert programs[-1] == light.program


@pytest.mark.parametrize(
    "options",
    [
        "--tls.join --grid.length 25",
        "--tls.join --grid.length 25 --tls.layout alternateOneWay",
        "--tls.layout incoming --lefthand",
        "--tls.default-type NEMA -L 2 --turn-lanes 1 --sidewalks.guess --crossings.guess",
        "--tls.default-type delay_based -L 2 --turn-lanes 1 --no-internal-links",
    ],
)
def test_generated_networks_are_safe_under_random_wishes(tmp_path, options):
    net = str(tmp_path / "net.xml")
    grid = "--grid --grid.x-number 2 --grid.y-number 1 --grid.attach-length 80 --tls.set A0,B0"
    command = [binary("netgenerate"), *grid.split(), "--tls.join-dist", "40", *options.split()]
    subprocess.run([*command, "-o", net], check=True, capture_output=True, env=environment())
    with running(tmp_path, arguments=["-n", net]) as run:
        run.wish_at_random(run.take_over(), 600, seed=1)
    assert run.lights[0].notes == ()
    assert run.verdict["examples"] == []


@pytest.mark.parametrize("kind", ["actuated", "delay_based"])
@pytest.mark.parametrize("name", ["ped_crossings", "nema", "no_yellow", "café de l'été"])
def test_sumos_own_controllers_run_the_stages_safely(tmp_path, name, kind):
    with running(tmp_path, name, adaptive_programs(surveyed(name).lights, kind)) as run:
        run.step(steps=300)
        light_id = run.lights[0].id
        logics = {p.programID: p for p in libsumo.trafficlight.getAllProgramLogics(light_id)}
        logic = logics[libsumo.trafficlight.getProgram(light_id)]
        assert logic.type == {"actuated": 3, "delay_based": 5}[kind]
        assert (logic.phases[0].minDur, logic.phases[0].maxDur) == (5, 50)
    assert run.verdict["examples"] == []


def test_a_fixed_plan_keeps_its_greens_order_and_offset(tmp_path):
    light = surveyed("yellow_trap").lights[0]
    plan = FixedPlan(light, greens_s=(12, 27), offset_s=17, order=(2, 0))
    with running(tmp_path, "yellow_trap", static_programs([plan])) as run:
        run.step(steps=130)
    switches = read_states(tmp_path / "signals.xml")["C"][1:]
    starts = [[s.time_s for s in switches if s.state == light.stages[k].state] for k in (2, 0)]
    assert starts == [[17, 67, 117], [34, 84]]  # The changes take 5 s and 6 s.
    assert run.verdict["violations"]["intergreen"] == 0


@pytest.mark.parametrize(
    ("name", "state", "starved"),
    [
        ("short_approach", "GGgrrrGGgrrr", {9, 10, 11}),
        ("ped_crossings", "gGgrrrgGgrrrrGrG", {3, 4, 5, 9, 10, 11}),
        ("ped_crossings", "rrrgGgrrrgGgrrrr", {13, 15}),
    ],
)
def test_a_starved_road_or_crossing_is_recorded_and_caught(tmp_path, name, state, starved):
    with running(tmp_path, name) as run:
        run.step(state, steps=250)
    long_waits = {w.link for w in run.recorder.waits["C"] if w.to_s - w.from_s > 120}
    assert long_waits & starved
    assert all(state[link] == "r" for link in long_waits)
    assert run.verdict["violations"]["max_red"] > 0


def test_the_longest_red_is_sumos_own_longest_wait_and_queues_are_saved(tmp_path):
    longest_s, halting = 0.0, []
    with running(tmp_path, "short_approach") as run:
        for _ in range(100):
            run.step("r" * 12)
            waits_s = map(libsumo.vehicle.getWaitingTime, libsumo.vehicle.getIDList())
            longest_s = max(longest_s, max(waits_s, default=0))
            halting.append(libsumo.lane.getLastStepHaltingNumber("EC_0"))
    assert run.verdict["longest_red_s"] == longest_s > 60
    run.recorder.save(tmp_path / "waiting.json")
    saved = json.loads((tmp_path / "waiting.json").read_text())
    assert saved["times_s"] == list(range(1, 100, 5))
    assert saved["queues_veh"]["C"]["EC_0"] == halting[::5]
    assert saved["queues_veh"]["C"]["UC_0"][-1] >= 9


def test_a_bus_at_its_stop_is_not_waiting_for_the_light(tmp_path):
    with running(tmp_path, "bus_and_parking") as run:
        run.step("GGgrrrGGgrrr", steps=70)
        assert libsumo.lane.getLastStepHaltingNumber("WC_0") > 0
    assert not {wait.link for wait in run.recorder.waits["C"]} & {9, 10, 11}
