"""`horizon`'s accounts, its limits, and the cycles that its waves are made of."""

from dataclasses import replace

import numpy as np
import pytest

from signal_samples import light_of
from snapshots import coming, decided, lane, snapshot, standing
from sumo_slowfast.control.flows import infer_flows
from sumo_slowfast.control.horizon import Horizon
from sumo_slowfast.control.horizon.sites import Site
from sumo_slowfast.control.horizon.wave import WavePricer, cycle_of
from sumo_slowfast.control.horizon.weights import Accounts
from sumo_slowfast.sensing.layout import Feed
from sumo_slowfast.traffic.driving import PEDESTRIAN


@pytest.mark.parametrize(
    ("waiting", "weight"), [(0, 1), (2, 1 + 100 * (2 - 0.85 * 0.8 * 8 / 7) / 30)]
)
def test_pedestrians_weigh_more_while_they_wait_longer_than_under_the_existing_plan(
    waiting, weight
):
    # The actuated plan declares 40 s of red in 70 s, so a wait of 11.4 s. One comes every 10 s.
    crossing = lane(1, standing(waiting, 1), is_crossing=True, users=PEDESTRIAN)
    now, weights = snapshot([lane(0), crossing]), np.ones(2)
    accounts = Accounts(now.layout)
    for second in range(101):
        accounts.book(now._replace(time_s=second), weights)
    assert weights == pytest.approx([1, weight])


@pytest.mark.parametrize(("waited_s", "stage"), [(10, 0), (90, 1)])
def test_a_lone_car_is_not_left_to_the_maximum_red(waited_s, stage):
    platoon = [lane(0, coming([4, 6, 8], 0))]
    now = snapshot([*platoon, lane(1, standing(1, 1))])._replace(waiting={1: waited_s})
    assert decided(Horizon(), now).stage == stage


def test_a_plan_keeps_the_maximum_green():
    now = snapshot([lane(0, standing(20, 0)), lane(1, standing(1, 1))], green_s=20, max_green_s=25)
    assert decided(Horizon(), now).remaining_s > 30
    assert decided(Horizon(), now._replace(waiting={1: 30})).remaining_s <= 5


@pytest.mark.parametrize(("turn_vps", "order"), [(0.01, [0, 2]), (0.1, [0, 1, 2])])
def test_a_wave_keeps_a_protected_turn_only_where_gaps_are_too_few(turn_vps, order):
    program = "Ggr:30 ygr:3 rGr:15 ryr:3 rrG:30 rry:3"
    light = light_of(program, foes=[(0, 1), (0, 2), (1, 2)])
    now = snapshot([lane(0, rate_vps=0.25), lane(1, rate_vps=turn_vps), lane(2)], light=light)
    assert cycle_of(now, Site(now, 0).junction).order == order


def test_lights_that_exchange_no_platoons_have_cycles_of_their_own():
    def street(first, second, rate_vps):
        lanes = [lane(0, rate_vps=rate_vps), lane(1, rate_vps=rate_vps)]
        upstream, feeds = snapshot(lanes), (Feed(0, second, 0, 140, 10),)
        return {
            first: upstream._replace(layout=replace(upstream.layout, feeds=feeds)),
            second: snapshot(lanes),
        }

    lights = street("a", "b", 0.05) | street("c", "d", 0.2) | {"e": snapshot([lane(0), lane(1)])}
    junctions = {name: Site(now, 0).junction for name, now in lights.items()}
    prices = WavePricer().prices(lights, junctions, infer_flows(lights), 0.0)
    cycles_s = {name: table.shape[1] for name, table in prices.items()}
    assert cycles_s["a"] == cycles_s["b"] < cycles_s["c"] == cycles_s["d"]
    assert not prices["e"].any()


def test_a_green_may_rest_past_its_maximum_once_nobody_else_waits():
    now = snapshot([lane(0), lane(1, standing(3, 1))], max_green_s=15)._replace(waiting={1: 5})
    assert decided(Horizon(), now).stage == 1
