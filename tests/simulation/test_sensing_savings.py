"""The savings in sensing, against readings made without them."""

import pytest

from sumo_slowfast.control.catalogue import parse_controller, wrap_controller
from sumo_slowfast.env import PolicyController
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.connection import direct
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.loop import Lights
from sumo_slowfast.simulation.sensors import census
from sumo_slowfast.simulation.sensors.camera import Camera
from sumo_slowfast.simulation.survey import survey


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

    for lanes in (10**6, 0):  # It is never worth taking, or always.
        monkeypatch.setattr(census, "_LANES_PER_VEHICLE", lanes)
        both.append([])
        run(scenario, PolicyController(lambda *_: {}, observation=observation, parallel=True), 150)
    assert both[0] == both[1]
    assert any(jams for _, jams, _ in both[0])


def test_a_queue_that_is_not_asked_about_again_is_where_sumo_has_it(monkeypatch):
    kept, still_stands = [], Camera._still_stands

    def checked(camera, queue, lane, names):
        if stands := still_stands(camera, queue, lane, names):
            position_m = camera._sumo.vehicle.getLanePosition
            kept.extend(it in names and position_m(it) - was_m < 1 for it, was_m, _, _ in queue)
        return stands

    monkeypatch.setattr(Camera, "_still_stands", checked)
    run(load_scenario("barcelona-rush"), parse_controller("two-phase").build(), 400)
    assert len(kept) > 300 and all(kept)


def test_a_direct_question_has_the_same_answer():
    with opened(load_scenario("crossing")) as sumo:
        sumo.simulationStep(60)
        names, ask = sumo.vehicle.getIDList(), direct(sumo.vehicle.getSpeed)
        assert names and ask is not sumo.vehicle.getSpeed
        assert list(map(ask, names)) == list(map(sumo.vehicle.getSpeed, names))
    assert direct(len) is len


@pytest.mark.parametrize(("observation", "times_s"), [("lanes", [0, 5]), (len, [0, 2, 4, 5])])
def test_only_a_function_has_a_short_approach_counted_between_steps(
    observation, times_s, monkeypatch
):
    seen, read = [], Camera.read
    monkeypatch.setattr(Camera, "read", lambda it, time_s: seen.append(time_s) or read(it, time_s))
    controller = PolicyController(lambda *_: 0, observation=observation)
    run(load_scenario("crossing"), controller, 5, range_m=35)
    assert seen == times_s
