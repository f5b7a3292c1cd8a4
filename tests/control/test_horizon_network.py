"""What `horizon` works out about the traffic between lights. The figures are worked by hand."""

from dataclasses import replace
from math import exp

import numpy as np
import pytest

from snapshots import lane, snapshot, standing
from sumo_slowfast.control.flows import infer_flows
from sumo_slowfast.control.horizon.forecast import FEED, LANE, RING_S, unseen_arrivals
from sumo_slowfast.control.horizon.riders import aboard, board
from sumo_slowfast.control.horizon.weights import (
    FULL_ROAD_WEIGHT,
    SPILLBACK_MEMORY_S,
    lane_weights,
    workload_weights,
)
from sumo_slowfast.sensing.layout import Feed
from sumo_slowfast.sensing.tables import KIND
from sumo_slowfast.traffic.discharge import ARRIVAL, Lanes


def weights_of(vehicles, lanes, storage_m=np.inf, elapsed_s=SPILLBACK_MEMORY_S):
    lanes["storage_m"], lanes["class_weight"] = storage_m, 1
    cars = np.array([(*it[:KIND], 0) for it in vehicles], float)
    return lane_weights(cars, lanes, elapsed_s)


def flows_into(first_vps, second_vps):
    """0.2 veh/s leave by link 0, and can reach two lanes of the next light."""
    upstream = snapshot([lane(0, rate_vps=0.2), lane(1, rate_vps=0.1)])
    feeds = tuple(Feed(0, "next", approach, 140, 10) for approach in (0, 1))
    snapshots = {
        "this": upstream._replace(layout=replace(upstream.layout, feeds=feeds)),
        "next": snapshot([lane(0, rate_vps=first_vps), lane(1, rate_vps=second_vps)]),
    }
    return [figure for it in infer_flows(snapshots) for figure in (it.flow_vps, it.fraction)]


def test_a_links_traffic_is_shared_as_the_next_lanes_get_it():
    assert flows_into(0.3, 0.1) == pytest.approx([0.15, 0.75, 0.05, 0.25])


def test_what_the_next_light_does_not_get_has_turned_off():
    assert flows_into(0.05, 0.0) == pytest.approx([0.05, 0.25])


def test_a_planned_release_arrives_a_travel_time_later_unless_it_is_in_sight_already():
    lanes = np.zeros(1, LANE)
    lanes["limit_mps"], lanes["sight_m"] = 10, 100
    releases, now_s = np.zeros((1, RING_S)), 1000
    releases[0, [(now_s - 25) % RING_S, (now_s + 5) % RING_S]] = 2
    unseen = unseen_arrivals(lanes, np.array([(0, 0, 0.5, 29)], FEED), releases, now_s, 60)
    assert {second: share for second, share in enumerate(unseen[0]) if share} == {35: 1}


def test_riders_from_upstream_join_the_arrival_that_they_come_with_and_are_passed_on():
    arrivals, riders = np.zeros(3, ARRIVAL), np.zeros((1, 60))
    arrivals["time_s"], arrivals["share"], arrivals["weight"] = [5, 20, 40], 1, 1
    riders[0, 20] = 39
    coming = Lanes(arrivals, np.array([0, 3]), np.zeros(1), np.zeros(1))
    board(coming, riders)
    assert aboard(coming, np.ones(1)).tolist() == [0, 39, 0]


@pytest.mark.parametrize(
    ("queue", "can_block", "weight"),
    [(20, 1, FULL_ROAD_WEIGHT * (1 - exp(-1))), (20, 0, 1), (10, 1, 1)],
)
def test_only_a_queue_that_reaches_other_traffic_gains_weight(queue, can_block, weight):
    lanes = np.zeros(1, LANE)
    lanes["vehicles"], lanes["reach_m"], lanes["can_block"] = queue, 200, can_block
    lanes["workload_weight"] = 1
    vehicles = standing(queue, 0)
    assert weights_of(vehicles, lanes) == pytest.approx([weight])


@pytest.mark.parametrize(("rate_vps", "ratio"), [(0.1, 1), (0.1625, 3**0.5), (0.22, 3)])
def test_near_capacity_a_car_on_one_lane_weighs_as_three_on_three(rate_vps, ratio):
    main = [lane(0, rate_vps=rate_vps)] * 3
    weights = workload_weights(snapshot([*main, lane(1, rate_vps=rate_vps)]))
    assert (weights[3] / weights[0], weights.mean()) == pytest.approx((ratio, 1))


@pytest.mark.parametrize(("queue", "weight"), [(10, 0.5), (20, 1.5)])
def test_a_wide_road_whose_queue_is_too_long_loses_its_discount(queue, weight):
    lanes = np.zeros(2, LANE)
    lanes["vehicles"], lanes["reach_m"], lanes["road"] = (queue, 0), 200, (0, 1)
    lanes["workload_weight"] = 0.5, 1.5
    vehicles = standing(queue, 0)
    assert weights_of(vehicles, lanes) == pytest.approx([weight, 1.5])


@pytest.mark.parametrize(("queue", "storage_m", "weight"), [(1, 15, 5), (1, 30, 2), (1, 150, 1.04)])
def test_a_road_between_two_lights_costs_more_as_it_fills(queue, storage_m, weight):
    lanes = np.zeros(1, LANE)
    lanes["vehicles"], lanes["reach_m"], lanes["workload_weight"] = queue, 200, 1
    vehicles = standing(queue, 0)
    assert weights_of(vehicles, lanes, storage_m, 1.0) == pytest.approx([weight])
