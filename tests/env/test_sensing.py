"""The savings in sensing for an agent, against readings made without them."""

import pytest

from sumo_slowfast.control.catalogue import wrap_controller
from sumo_slowfast.env import PolicyController
from sumo_slowfast.scenarios.scenario import load_scenario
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


@pytest.mark.parametrize(("observation", "times_s"), [("lanes", [0, 5]), (len, [0, 2, 4, 5])])
def test_only_a_function_has_a_short_approach_counted_between_steps(
    observation, times_s, monkeypatch
):
    seen, read = [], Camera.read
    monkeypatch.setattr(Camera, "read", lambda it, time_s: seen.append(time_s) or read(it, time_s))
    controller = PolicyController(lambda *_: 0, observation=observation)
    run(load_scenario("crossing"), controller, 5, range_m=35)
    assert seen == times_s
