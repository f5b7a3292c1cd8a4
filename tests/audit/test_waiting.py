"""The record of who waits agrees with SUMO's own waiting times, wherever people stand."""

import json
from contextlib import contextmanager
from types import SimpleNamespace

import pytest

from audited_runs import JUNCTIONS
from studies import AWKWARD, copy_of
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.recording.waiting import PERIOD_S, WaitingRecorder
from sumo_slowfast.simulation.recording.walkers import Walkers

pytestmark = pytest.mark.sumo


@contextmanager
def held(folder, state, seconds, light="C", each_step=lambda sumo: None):
    """SUMO and the recorder, after the light has shown one state for so long."""
    with opened(load_scenario(folder)) as sumo:
        recorder = WaitingRecorder(sumo, [SimpleNamespace(id=light)], Walkers(sumo))
        sumo.trafficlight.setRedYellowGreenState(light, state)
        while sumo.simulation.getTime() < seconds:
            sumo.simulationStep()
            recorder.step(sumo.simulation.getTime())
            each_step(sumo)
        yield sumo, recorder


def longest_wait_s(recorder, links, light="C"):
    return max(w.to_s - w.from_s for w in recorder.waits[light] if w.link in links) - PERIOD_S


@pytest.mark.parametrize(
    ("folder", "light", "state", "links"),
    [
        (AWKWARD / "short_approach", "C", "GGgGGgGGgrrr", {9, 10, 11}),
        (JUNCTIONS / "stop_offset", "x1y1", "GGrr", {2, 3}),
        (JUNCTIONS / "left_waiting_area", "C", "rrrrGGGGrrrrGGGGrrrr", {17, 19}),
    ],
)
def test_the_longest_wait_is_sumos_own(folder, light, state, links):
    with held(folder, state, 201, light) as (sumo, recorder):
        vehicles = [v for v in sumo.vehicle.getIDList() if v[:2] not in ("NC", "SC")]
        expected_s = max(map(sumo.vehicle.getWaitingTime, vehicles))
    assert longest_wait_s(recorder, links, light) == expected_s > 100


def test_a_vehicle_that_stands_before_a_dark_light_waits_for_the_next_one(tmp_path):
    folder = copy_of(JUNCTIONS / "dark_upstream", tmp_path / "scenario")
    (folder / "e.xml").write_text('<edges><edge id="DC" length="0.2"/></edges>')
    run_binary("netconvert", ["-s", "net.net.xml", "-e", "e.xml", "-o", "net.net.xml"], folder)
    (folder / "demand.rou.xml").write_text(
        '<routes><vType id="t" jmStoplineGap="9"/>'
        '<trip id="v" type="t" from="WD" to="CE" depart="0"/></routes>'
    )
    with held(folder, "rrrr", 101) as (sumo, recorder):
        assert sumo.vehicle.getNextTLS("v")[0][0] == "D"
        expected_s = sumo.vehicle.getWaitingTime("v")
    assert longest_wait_s(recorder, range(4)) == expected_s > 50


def test_pedestrians_are_seen_at_the_kerb():
    with held(AWKWARD / "ped_crossings", "rrrgGgrrrgGgrrrr", 201) as (sumo, recorder):
        expected_s = max(map(sumo.person.getWaitingTime, sumo.person.getIDList()))
    assert longest_wait_s(recorder, range(12, 16)) == expected_s > 100


def test_a_bus_at_its_stop_is_not_waiting_for_the_light():
    with held(AWKWARD / "bus_and_parking", "GGgrrrGGgrrr", 70) as (sumo, recorder):
        assert sumo.lane.getLastStepHaltingNumber("WC_0") > 0
    assert not {wait.link for wait in recorder.waits["C"]} & {9, 10, 11}


def test_queues_are_saved(tmp_path):
    halting = []

    def count(sumo):
        halting.append(sumo.lane.getLastStepHaltingNumber("EC_0"))

    with held(AWKWARD / "short_approach", "r" * 12, 100, each_step=count) as (_, recorder):
        recorder.save(tmp_path / "waiting.json")
    saved = json.loads((tmp_path / "waiting.json").read_text())
    assert saved["times_s"] == list(range(1, 100, 5))
    assert saved["queues_veh"]["C"]["EC_0"] == halting[::5]
    assert saved["queues_veh"]["C"]["UC_0"][-1] >= 9
