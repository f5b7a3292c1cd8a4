"""The savings in sensing, against readings made without them."""

from itertools import pairwise

import pytest

from sumo_slowfast import Decision
from sumo_slowfast.control.catalogue import wrap_controller
from sumo_slowfast.control.paper.two_phase import TwoPhase
from sumo_slowfast.env import PolicyController
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.sensing.tables import (
    NUMBER,
    as_tables,
    in_full,
    jam_table,
    queued_m,
    vehicle_counts,
)
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.loop.control import ControlLoop, Lights
from sumo_slowfast.simulation.loop.lights import LoopSettings
from sumo_slowfast.simulation.sensors import camera as census
from sumo_slowfast.simulation.sensors.camera import Camera
from sumo_slowfast.simulation.survey.lights import survey

pytestmark = pytest.mark.sumo


def run(scenario, controller, steps, **settings):
    with opened(scenario) as sumo:
        lights = Lights(sumo, wrap_controller(controller, settings), survey(sumo))
        for _ in range(steps):
            sumo.simulationStep()
            lights.step()


def test_a_census_changes_no_snapshot(monkeypatch):
    scenario, both = load_scenario("barcelona-rush"), []

    def observation(snapshot):
        both[-1].append(([lane[1:] for lane in snapshot.lanes], snapshot.jams, snapshot.inside))
        return 0

    for lanes in (10**6, 0):  # It always asks the lanes, or always the vehicles.
        monkeypatch.setattr(census, "_LANES_PER_VEHICLE", lanes)
        both.append([])
        run(scenario, PolicyController(lambda *_: {}, observation=observation, parallel=True), 150)
    assert both[0] == both[1]
    assert any(jams for _, jams, _ in both[0])


class Watcher(TwoPhase):
    """Controls the lights, and hands each second's snapshots to a check."""

    def __init__(self, check):
        super().__init__()
        self.check = check

    def observe(self, snapshots):
        self.check(snapshots.values())
        super().observe(snapshots)


def test_the_table_shows_each_vehicle_as_sumo_has_it():
    with opened(load_scenario("barcelona-rush")) as sumo:
        seen, truth, vehicle = [], [], sumo.vehicle

        def check(snapshots):
            for now in snapshots:
                seen.extend((now.light.id, *it[:3]) for lane in now.lanes for it in lane.vehicles)
                for link, jam in now.jams.items():
                    exits = (it.lane for it in now.layout.exits[link])
                    assert jam.queue == next(
                        filter(None, map(sumo.lane.getLastStepHaltingNumber, exits))
                    )
            for name in vehicle.getIDList():
                for light, link, distance_m, _ in vehicle.getNextTLS(name)[:1]:
                    if distance_m <= 200:
                        truth.append((light, distance_m, vehicle.getSpeed(name), link))

        lights = Lights(sumo, wrap_controller(Watcher(check), {}), survey(sumo))
        for _ in range(200):
            sumo.simulationStep()
            lights.step()
    assert not lights.failures and len(truth) > 10_000

    def rounded(rows):
        return sorted((light, round(m, 3), mps, link) for light, m, mps, link in rows)

    assert rounded(seen) == rounded(truth)


def test_the_arrays_say_what_the_plain_snapshot_does():
    with opened(load_scenario("barcelona-transit")) as sumo:
        settings = LoopSettings(lambda _: Limits(), SensingSettings(priority="transit"))
        loop, kinds, jams = ControlLoop(sumo, survey(sumo), settings), set(), 0
        sumo.simulationStep(400)
        for view in loop.observe().values():
            plain, links = in_full(view), len(view.max_reds_s)
            assert (type(plain.lanes), type(plain.jams)) == (list, dict)
            assert vehicle_counts(view.lanes) == vehicle_counts(plain.lanes)
            for index in range(len(view.lanes)):
                assert queued_m(view.lanes, index) == queued_m(plain.lanes, index)
            (vehicles, lanes), (same_vehicles, same_lanes) = map(
                as_tables, (view.lanes, plain.lanes)
            )
            assert vehicles[:, :NUMBER].tolist() == same_vehicles.tolist()
            assert lanes.tolist() == same_lanes.tolist()
            assert jam_table(view.jams, links).tolist() == jam_table(plain.jams, links).tolist()
            kinds |= {it.kind.name for lane in plain.lanes for it in lane.vehicles}
            jams += len(plain.jams)
    assert jams and {"car", "bus"} <= kinds


@pytest.mark.parametrize("observes", [False, True])
def test_a_users_controller_gets_plain_lists_and_dicts(observes):
    shown = []

    class Own:
        def decide(self, snapshot):
            shown.append(snapshot)
            return Decision(0)

    if observes:
        Own.observe = lambda _, snapshots: shown.extend(snapshots.values())
    run(load_scenario("crossing"), Own(), 30)
    assert {(type(it.lanes), type(it.jams), type(it.inside)) for it in shown} == {
        (list, dict, dict)
    }


@pytest.mark.parametrize("sensing", ["vehicles", "occupancy"])
@pytest.mark.parametrize(("step_s", "gap_s"), [(0.25, 1), (0.3, 1.2), (0.6, 1.2), (2, 2)])
def test_a_free_light_is_decided_at_the_first_step_after_a_second(step_s, gap_s, sensing):
    asked_s = []

    class Own:
        def decide(self, snapshot):
            asked_s.append(snapshot.time_s)
            return Decision(snapshot.stage)

    scenario = load_scenario("crossing", (), ["--step-length", str(step_s)])
    run(scenario, Own(), round(20 / step_s), sensing=sensing)
    assert {round(b - a, 3) for a, b in pairwise(asked_s)} == {gap_s}


def test_a_vehicle_that_is_given_another_class_is_soon_seen_as_that():
    with opened(load_scenario("crossing")) as sumo:
        settings = LoopSettings(lambda _: Limits(), SensingSettings())
        loop, kinds = ControlLoop(sumo, survey(sumo), settings), []
        sumo.trafficlight.setRedYellowGreenState(light := next(iter(loop.running)).id, "r" * 20)
        for time_s in (60, 91):
            sumo.simulationStep(time_s)
            lanes = loop.observe()[light].lanes
            kinds.append({lane.vehicles[0].kind.name for lane in lanes if lane.vehicles})
            for name in sumo.vehicle.getIDList():
                sumo.vehicle.setVehicleClass(name, "bus")
    assert kinds == [{"car"}, {"bus"}]


@pytest.mark.parametrize(("observation", "times_s"), [("lanes", [0, 5]), (len, [0, 2, 4, 5])])
def test_only_a_function_has_a_short_approach_counted_between_steps(
    observation, times_s, monkeypatch
):
    seen, read = [], Camera.read
    monkeypatch.setattr(Camera, "read", lambda it, time_s: seen.append(time_s) or read(it, time_s))
    controller = PolicyController(lambda *_: 0, observation=observation)
    run(load_scenario("crossing"), controller, 5, range_m=35)
    assert seen == times_s
