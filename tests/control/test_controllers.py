"""What every controller must do, on hand-written snapshots."""

import pytest

from snapshots import THREE_ROADS, coming, decided, lane, snapshot, standing
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.sensing.snapshot import Jam

PAPER = ["one-phase", "two-phase", "stop-price", "queue", "hybrid"]
PLANNING = [*PAPER, "horizon"]
ALL = [*PLANNING, "max-pressure"]


def decide(name, *lanes, green_s=12.0, **fields):
    return decided(parse_controller(name).build(), snapshot(lanes, green_s=green_s, **fields))


@pytest.mark.parametrize("name", ALL)
def test_an_empty_junction_rests(name):
    assert decide(name, lane(0), lane(1), green_s=500).stage == 0


@pytest.mark.parametrize("name", ALL)
def test_a_queue_gets_the_green_that_nobody_uses(name):
    assert decide(name, lane(0), lane(1, standing(3, 1))).stage == 1


@pytest.mark.parametrize("name", ALL)
def test_a_long_queue_keeps_its_green_against_one_car(name):
    assert decide(name, lane(0, standing(10, 0)), lane(1, standing(1, 1))).stage == 0


@pytest.mark.parametrize("name", ALL)
def test_a_stage_that_nobody_wants_is_skipped(name):
    assert decide(name, lane(0), lane(1), lane(2, standing(2, 2)), light=THREE_ROADS).stage == 2


@pytest.mark.parametrize("name", ALL)
def test_a_green_whose_exit_is_full_ends(name):
    lanes = lane(0, standing(10, 0)), lane(1, standing(2, 1))
    assert decide(name, *lanes).stage == 0
    assert decide(name, *lanes, jams={0: Jam(queue=15, room=0)}).stage == 1


@pytest.mark.parametrize("name", ALL)
def test_a_road_whose_exit_is_full_does_not_take_the_green(name):
    lanes = lane(0, coming([4], 0)), lane(1, standing(6, 1))
    assert decide(name, *lanes, jams={1: Jam(queue=15, room=0)}).stage == 0


@pytest.mark.parametrize("name", PLANNING)
def test_a_green_that_makes_no_progress_ends(name):
    stuck = lane(0, standing(4, 0), stalled_s=25)
    assert decide(name, stuck, lane(1, standing(3, 1)), green_s=30).stage == 1


@pytest.mark.parametrize("name", ALL)
def test_a_shared_lane_is_served_for_its_first_vehicle(name):
    queue = standing(1, 2) + standing(9, 1)[1:]
    assert decide(name, lane(0), lane((1, 2), queue), light=THREE_ROADS).stage == 2


@pytest.mark.parametrize("name", ALL)
def test_a_full_bus_outweighs_a_few_cars(name):
    cars = lane(1, standing(4, 1))
    for weight, stage in ((1, 1), (40, 2)):
        bus = lane(2, standing(1, 2, weight=weight))
        assert decide(name, lane(0), cars, bus, light=THREE_ROADS).stage == stage


@pytest.mark.parametrize("name", PLANNING)
def test_a_bus_that_will_dwell_first_does_not_call_yet(name):
    for dwell_s, stage in ((0, 1), (40, 0)):
        bus = lane(1, coming([4], 1, weight=40, dwell_s=dwell_s))
        assert decide(name, lane(0, coming([12], 0)), bus).stage == stage


def test_max_pressure_subtracts_the_queue_downstream():
    lanes = lane(0, standing(5, 0)), lane(1, standing(8, 1))
    assert decide("max-pressure", *lanes).stage == 1
    assert decide("max-pressure", *lanes, jams={1: Jam(queue=4, room=10)}).stage == 0
