"""Observations, rewards and masks of written snapshots, against values worked out on paper."""

from dataclasses import replace

import pytest

from snapshots import THREE_ROADS, coming, lane, snapshot, standing
from sumo_slowfast.env import observations as rewards
from sumo_slowfast.env.encoding import Encoding
from sumo_slowfast.env.process import pack, unpack
from sumo_slowfast.sensing.layout import Stretch
from sumo_slowfast.sensing.snapshot import Jam, Vehicle
from sumo_slowfast.traffic.driving import BUS


def on_road(link, vehicles, last_lane_m=150.0):
    made = lane(link, vehicles)
    stretches = (Stretch(made.approach.lane, last_lane_m, 0.0),)
    return made._replace(approach=replace(made.approach, stretches=stretches))


# Two move on green, 28 m and 168 m away. Four have stood at red for 30 s.
NOW = snapshot([on_road(0, coming([2, 12], 0)), on_road(1, standing(4, 1))], green_s=15.0)._replace(
    waiting={1: 30.0}
)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("lanes", [1, 0, 0.25, *(0, 0.075, 0.15, 0), *(0.15, 0.15, 0, 0.25)]),
        ("stages", [*(1, 0.25, 0, 1 / 11, 1 / 11, 0), *(0, 0, 4 / 14, 0, 0, 0.25)]),
        ("sumo-rl", [1, 0, 1, *(0.05, 0.2), *(0, 0.2)]),
    ],
)
def test_observations(name, expected):
    assert Encoding(name, 5).observations({"C": NOW})["C"] == pytest.approx(expected)


def test_padding_keeps_each_value_in_its_place():
    roads = [on_road(link, standing(link, link)) for link in range(3)]
    both = {"two": NOW, "three": snapshot(roads, light=THREE_ROADS)}
    encoding = Encoding("sumo-rl", 5, pad=True)
    padded = [*(1, 0, 0), 1, *(0.05, 0.2, 0), *(0, 0.2, 0)]
    assert encoding.observations(both)["two"] == pytest.approx(padded)
    assert encoding.masks(both)["two"].tolist() == [1, 1, 0]
    assert encoding.stages({"two": 2, "three": 2}, both) == {"two": NOW.stage, "three": 2}
    own = Encoding(lambda it: [[1, lane.queue] for lane in it.lanes], 5, pad=True)
    assert own.observations(both)["two"].tolist() == [[1, 0], [1, 4], [0, 0]]


def test_rewards():
    later = snapshot([lane(0, [Vehicle(20, 7, 0, weight=4)]), lane(1, standing(6, 1))], green_s=20)
    beyond = (Stretch("out_0", 100, 0),)
    layout = replace(later.layout, exits={0: beyond, 1: beyond})
    later = later._replace(layout=layout, jams={0: Jam(2, 5), 1: Jam(2, 5)})
    assert rewards.delay(NOW, later) == -5 * (4 + (4 * 0.5 + 6)) / 2
    assert rewards.queue(NOW, later) == -6
    assert rewards.pressure(NOW, later) == -(6 - 2)


@pytest.mark.parametrize(
    ("green_s", "keep_order", "expected"),
    [(-3, False, [1, 0, 0]), (0, False, [1, 0, 0]), (1, False, [1, 1, 1]), (1, True, [1, 1, 0])],
)
def test_the_mask(green_s, keep_order, expected):
    now = snapshot([], light=THREE_ROADS, green_s=green_s, keep_order=keep_order)
    assert Encoding("lanes", 5).masks({"C": now})["C"].tolist() == expected


def test_a_snapshot_travels_whole():
    lanes = [NOW.lanes[0]._replace(vehicles=[Vehicle(9, 1, 0, dwell_s=4, kind=BUS)]), NOW.lanes[1]]
    later = NOW._replace(time_s=200, stage=1, lanes=lanes, inside={0: 1}, overruled="max red")
    later = later._replace(jams={1: Jam(2, 5)})
    (arrived,) = unpack(pack({"C": later}), {"C": NOW}).values()
    assert arrived == later
    assert arrived.lanes[0].vehicles[0].kind.name == "bus" and arrived.jams[1].room == 5
