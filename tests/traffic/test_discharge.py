"""The lane model, against departures worked by hand and against SUMO's."""

from collections import defaultdict

import numpy as np
import pytest

from studies import ROOT
from sumo_slowfast.control.controller import Decision
from sumo_slowfast.control.horizon.forecast import RING_S, forecast
from sumo_slowfast.control.horizon.sites import Site
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.sensing.settings import SensingSettings
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.loop.control import ControlLoop
from sumo_slowfast.simulation.loop.lights import LoopSettings
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.traffic.discharge import ARRIVAL, NEVER_S, Departures, Lanes, discharge
from sumo_slowfast.traffic.junction import CHANGE, KEPT, LINK, Junction

ONCOMING, TURN, THROUGH = range(3)
GREEN_S = 25


def departures(junction, lanes, before, stage):
    count, lane_count = len(lanes.arrivals), len(lanes.first) - 1
    found = Departures(*np.full((2, count), NEVER_S), np.zeros(len(junction.links), np.int64))
    discharge(junction, lanes, before, stage, 0, lanes.first[:-1], np.zeros(lane_count), found)
    return found


@pytest.mark.parametrize(
    ("places", "oncoming_s", "turn_s", "follower_s"),
    [
        (1, [30], 1, 3),  # The gap is there at once.
        (1, [2, 4, 6], 8, 10),  # It waits inside until 2 s after the last, and blocks the lane.
        (2, [2, 4, 6], 8, 3),  # With a second place, the follower gets by.
        (1, [2, 10], 4, 6),  # A gap of 8 s is enough.
        (1, [2, 8], 10, 12),  # One of 6 s is not.
    ],
)
def test_a_permissive_turn_waits_for_a_gap(places, oncoming_s, turn_s, follower_s):
    changes = np.zeros((1, 1, 3), CHANGE)
    changes["opens_s"] = KEPT
    foes = np.array([[[-1, -1], [ONCOMING, -1], [-1, -1]]])
    paths = np.array([(0, 4, 2), (places, 4, 2), (0, 4, 2)], LINK)
    once = np.ones(1, np.int64)
    junction = Junction(np.ones((1, 3)), foes, paths, changes, once[None], once, once)
    vehicles = [(1, TURN), (2, THROUGH), *((time_s, ONCOMING) for time_s in oncoming_s)]
    arrivals = np.array([(*each, 2, 1, 1, 0, np.inf, np.inf, 0) for each in vehicles], ARRIVAL)
    lanes = Lanes(arrivals, np.array([0, 2, len(vehicles)]), np.zeros(2), np.zeros(3))
    assert list(departures(junction, lanes, 0, 0).gap_s[:2]) == [turn_s, follower_s]


def predicted_s(snapshot, following):
    """By lane: when those in sight will cross the line."""
    site = Site(snapshot, 0)
    vehicles, _ = site.read(snapshot)
    unseen, weights = np.zeros((len(site.lanes), 1)), np.ones(len(site.lanes))
    releases = np.zeros((1, RING_S))
    lanes = forecast(vehicles, site.lanes, site.links, unseen, weights, 0.0, releases, 0)
    found = departures(site.junction, lanes, snapshot.stage, following)
    for lane, first in zip(snapshot.lanes, lanes.first, strict=False):
        if (
            lane.vehicles
            and lane.vehicles[0].link not in snapshot.light.stages[snapshot.stage].served
        ):
            rows = range(first, first + len(lane.vehicles))
            yield lane.approach.lane, [found.line_s[row] for row in rows]


def errors_s(net):
    """SUMO's time at the line less the model's, for the vehicles that each green should serve."""
    crossed_s, expected, on_lane = defaultdict(list), [], {}
    with opened(load_scenario(net)) as sumo:
        settings = LoopSettings(lambda _: Limits(), SensingSettings())
        loop = ControlLoop(sumo, survey(sumo), settings)
        for now_s in range(900):
            ((name, snapshot),) = loop.observe().items()
            decisions = {}
            if snapshot.is_due and snapshot.green_s >= GREEN_S and now_s < 840:
                following = (snapshot.stage + 1) % len(snapshot.light.stages)
                decisions[name] = Decision(following)
                for lane, times_s in predicted_s(snapshot, following):
                    names = sumo.lane.getLastStepVehicleIDs(lane)[::-1]
                    pairs = zip(names, times_s, strict=False)
                    expected += [(it, now_s + in_s) for it, in_s in pairs if in_s < GREEN_S]
            loop.apply(decisions)
            sumo.simulationStep()
            before, on_lane = (
                on_lane,
                {
                    it
                    for lane in snapshot.lanes
                    for it in sumo.lane.getLastStepVehicleIDs(lane.approach.lane)
                },
            )
            for vehicle in set(before) - on_lane:
                crossed_s[vehicle].append(now_s + 0.5)
    return np.array([crossed_s[it][0] - time_s for it, time_s in expected if crossed_s[it]])


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("net", "usual_s"), [("crossing", 1.0), (ROOT / "tests/data/junctions/dark_stage", 2.0)]
)
def test_departures_agree_with_sumos(net, usual_s):
    errors = errors_s(net)
    assert len(errors) > 50
    assert np.median(np.abs(errors)) < usual_s
    assert abs(np.median(errors)) < usual_s / 2
