"""The gridlock guard: its three rules on hand-written snapshots, and what they do in SUMO."""

from dataclasses import replace

import pytest

from signal_samples import light_of
from snapshots import lane, snapshot, standing
from studies import ROOT
from sumo_slowfast import Decision, compare
from sumo_slowfast.control.guard import CLEAR, HOLD, METER, Guard
from sumo_slowfast.sensing.layout import Feed, Stretch
from sumo_slowfast.sensing.snapshot import Jam

PROGRAM = "Gr:30 yr:3 rr:2 rG:30 ry:3 rr:2"


def pair(road_m, first, second, inside=(), waiting=()):
    """Link 0 of light A leads over `road_m` to lane 0 of light B."""
    road = (Stretch("between_0", road_m, 0.0),)
    second[0] = second[0]._replace(approach=replace(second[0].approach, stretches=road))
    a, b = (
        snapshot(lanes, light=replace(light_of(PROGRAM), id=name))
        for name, lanes in (("A", first), ("B", second))
    )
    layout = replace(a.layout, exits={0: road}, feeds=(Feed(0, "B", 0, road_m, 2.0),))
    return {
        "A": a._replace(layout=layout, inside=dict.fromkeys(inside, 1)),
        "B": b._replace(waiting=dict(waiting)),
    }


def reviewed(snapshots, light, wanted, seconds=10):
    guard = Guard()
    for second in range(seconds):
        guard.observe({name: it._replace(time_s=second) for name, it in snapshots.items()})
    return guard.review(snapshots[light], Decision(wanted, "mine"))[:2]


@pytest.mark.parametrize(
    ("road_m", "inside", "seconds", "expected"),
    [(15, [0], 10, (0, CLEAR)), (15, [], 10, (1, "mine")), (15, [0], 2, (1, "mine"))],
)
def test_a_short_road_that_blocks_the_junction_before_is_cleared(road_m, inside, seconds, expected):
    lights = pair(road_m, [lane(0), lane(1)], [lane(0, standing(2, 0)), lane(1)], inside)
    assert reviewed(lights, "B", 1, seconds) == expected


@pytest.mark.parametrize(("queue", "expected"), [(10, (1, HOLD)), (5, (0, "mine"))])
def test_traffic_is_held_back_from_a_road_that_only_the_next_light_sees_full(queue, expected):
    first = [lane(0, standing(5, 0)), lane(1, standing(1, 1))]
    lights = pair(75, first, [lane(0, standing(queue, 0)), lane(1)])
    assert reviewed(lights, "A", 0) == expected


@pytest.mark.parametrize(
    ("queue", "waited_s", "expected"),
    [(10, 20, (0, METER)), (4, 20, (1, "mine")), (10, 70, (1, "mine"))],
)
def test_the_entry_to_a_filling_area_waits_for_a_while(queue, waited_s, expected):
    second = [lane(0, standing(queue, 0)), lane(1, standing(20, 1), is_entry=True)]
    lights = pair(150, [lane(0), lane(1)], second, waiting={1: waited_s})
    assert reviewed(lights, "B", 1) == expected


@pytest.mark.sumo
@pytest.mark.filterwarnings("ignore::RuntimeWarning")
def test_the_guard_keeps_a_signalised_roundabout_moving(tmp_path):
    bare, guarded = compare(
        ROOT / "tests/data/junctions/signal_roundabout",
        ["max-pressure:guard=false", "max-pressure"],
        seeds=1,
        scale=1.15,
        sumo_args="--time-to-teleport -1",
        out=tmp_path,
    )
    assert guarded["audit.clean"]
    assert guarded["delay_s"] < 0.8 * bare["delay_s"]


@pytest.mark.parametrize(("room", "expected"), [(0.5, (1, HOLD)), (3, (0, "mine"))])
def test_traffic_is_held_back_from_a_queue_at_a_junction_with_no_light(room, expected):
    alone = snapshot([lane(0, standing(5, 0)), lane(1, standing(1, 1))], jams={0: Jam(9, room)})
    assert reviewed({alone.light.id: alone}, alone.light.id, 0) == expected
