"""The estimator for cameras, on sightings that are made up."""

import numpy as np
import pytest

from sumo_slowfast.sensing.camera import Displays, VehicleEstimator, held_elsewhere
from sumo_slowfast.sensing.layout import ApproachLane, Layout, Numbering
from sumo_slowfast.sensing.tables import Sightings
from sumo_slowfast.simulation.sensors.camera import no_jams
from sumo_slowfast.traffic.driving import USUAL_HEADWAY_S


class TwoLinks:
    rules = (None, None)


def watched(rows_at, state_at, seconds, reach_m=200):
    """A road's two lanes in the end. A row is a lane, a distance, a speed and a number."""
    lanes = tuple(ApproachLane(f"road_{k}", (k,), 10.0, (), reach_m) for k in range(2))
    numbering = Numbering([Layout(TwoLinks(), lanes, {}, ())])
    estimator = VehicleEstimator(numbering, displays := Displays(numbering))
    for time_s in range(seconds + 1):
        displays.set(0, state_at(time_s), time_s)
        rows = [(m, mps, k, 1, 1, 0, 0, number, k) for k, m, mps, number in sorted(rows_at(time_s))]
        table = np.array(rows, float).reshape(-1, 9)
        turns = table[:, -1].astype(np.int64)
        estimator.update(Sightings(table, turns, turns, no_jams(numbering), {}), time_s)
    return estimator.traffic(0).lanes


@pytest.mark.parametrize("reach_m", [12, 25, 200])
def test_a_vehicle_arrives_on_the_lane_from_which_it_leaves(reach_m):
    def rows_at(time_s):  # One comes every 5 s, and takes the second lane 100 m from the line.
        places_m = {n: reach_m - 10 * (time_s - 5 * n) for n in range(time_s // 5 + 1)}
        return [(int(m < 100), m, 10, n) for n, m in places_m.items() if m >= 0]

    first, second = watched(rows_at, lambda _: "GG", 1500, reach_m)
    assert first.arrival_rates_vps == pytest.approx([0], abs=0.005)
    assert second.arrival_rates_vps == pytest.approx([0.2], abs=0.005)


def test_the_rate_at_which_a_queue_leaves_is_learned():
    def rows_at(time_s):  # Twenty start 1 s apart, and each takes 2 s for a car's length.
        cycle, green_s = time_s // 90, time_s % 90 - 21
        rows = [
            (0, 7.5 * n + 1 - 3.75 * max(0, green_s - n), 3.75 * (green_s > n), 100 * cycle + n)
            for n in range(20)
        ]
        return [row for row in rows if row[1] >= 0]

    used, unused = watched(rows_at, lambda time_s: "rr" if time_s % 90 < 21 else "GG", 1800)
    assert used.discharge_rate_vps == pytest.approx(1 / 3, rel=0.03)
    assert unused.discharge_rate_vps == 1 / USUAL_HEADWAY_S


def test_a_lane_is_stalled_only_while_its_head_stands_at_green():
    def rows_at(time_s):
        return [(0, 1, 0, 0), (1, 2 if time_s < 17 else 1, 0, 1)]

    lanes = watched(rows_at, lambda time_s: "rr" if time_s < 10 else "GG", 20)
    assert [lane.stalled_s for lane in lanes] == [10, 3]


def test_those_held_elsewhere_are_found_as_by_walking_along_each_lane():
    chance = np.random.default_rng(1)
    lanes, distances_m = (
        np.repeat(np.arange(200), 6),
        np.sort(150 * chance.random((200, 6))).ravel(),
    )
    is_stuck, expected = chance.random(len(lanes)) < 0.7, []
    for row, distance_m in enumerate(distances_m):
        if row % 6 == 0:
            kept_m = 0.0
        expected.append(is_stuck[row] and distance_m - kept_m >= 25)
        kept_m = kept_m if expected[-1] else distance_m
    assert held_elsewhere(distances_m, lanes, is_stuck).tolist() == expected
