"""Sequencer, hand-back and written programs, audited in real SUMO."""

import random
import subprocess
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import libsumo
import pytest

from signal_samples import AWKWARD, files_of, surveyed
from sumo_slowfast.audit import audit, read_states
from sumo_slowfast.scenarios.binaries import binary, environment
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.signals.writing.fixed import FixedPlan, static_programs
from sumo_slowfast.simulation.loop.lights import step_home
from sumo_slowfast.simulation.recording.waiting import WaitingRecorder
from sumo_slowfast.simulation.recording.walkers import Walkers
from sumo_slowfast.simulation.survey.lights import survey

pytestmark = pytest.mark.sumo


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
        yield (run := Run(lights, WaitingRecorder(libsumo, lights, Walkers(libsumo))))
        times = {"step_s": libsumo.simulation.getDeltaT(), "end_s": libsumo.simulation.getTime()}
    finally:
        libsumo.close()
    files = files_of(name) if name else [Path(arguments[-1])]
    existing = {light.id: light.program for light in lights}
    run.verdict = audit(tmp_path / "signals.xml", files, existing, run.recorder.waits, **times)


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


def test_a_fixed_plan_keeps_its_greens_order_and_offset(tmp_path):
    light = surveyed("yellow_trap").lights[0]
    plan = FixedPlan(light, greens_s=(12, 27), offset_s=17, order=(2, 0))
    with running(tmp_path, "yellow_trap", static_programs([plan])) as run:
        run.step(steps=130)
    switches = read_states(tmp_path / "signals.xml")["C"][1:]
    starts = [[s.time_s for s in switches if s.state == light.stages[k].state] for k in (2, 0)]
    assert starts == [[17, 67, 117], [34, 84]]  # The changes take 5 s and 6 s.
    assert run.verdict["violations"]["intergreen"] == 0
