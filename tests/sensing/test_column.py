"""Virtual cars drive as SUMO's do."""

import pytest

from studies import CROSSROADS
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.sensing.inferred.column import Car, Column
from sumo_slowfast.simulation.launch import opened

LIMIT_MPS = 13.9


def column_of(cars):
    column = Column(LIMIT_MPS)
    column.cars += cars
    return column


def released_in(column, seconds):
    total = 0.0
    for _ in range(seconds):
        column.advance(1.0, LIMIT_MPS)
        total += column.release()
    return total


@pytest.mark.parametrize("share", [1.0, 0.25])
def test_cars_queue_at_a_closed_line(share):
    column = column_of([Car(60.0 + 30 * at, LIMIT_MPS, share) for at in range(4)])
    for _ in range(40):
        column.advance(1.0, 0.0)
    assert [car.speed_mps for car in column.cars] == [0] * 4
    distances_m = [car.distance_m for car in column.cars]
    assert distances_m == pytest.approx([7.5 * share * at for at in range(4)], abs=2)


def test_only_a_car_that_cannot_stop_runs_the_yellow():
    near, far = Car(8.0, LIMIT_MPS), Car(45.0, LIMIT_MPS)
    column = column_of([near, far])
    for _ in range(10):
        column.advance(1.0, 0.0)
    assert near.distance_m < 0 <= far.distance_m


@pytest.mark.sumo
def test_a_queue_leaves_as_fast_as_in_sumo():
    with opened(load_scenario(CROSSROADS)) as sumo:
        links = len(sumo.trafficlight.getRedYellowGreenState("C"))
        sumo.trafficlight.setRedYellowGreenState("C", "r" * links)
        sumo.simulationStep(250)
        queue = set(sumo.lane.getLastStepVehicleIDs("WC_0"))
        (link,) = {sumo.vehicle.getNextTLS(name)[0][1] for name in queue}
        sumo.trafficlight.setRedYellowGreenState("C", "G".rjust(link + 1, "r").ljust(links, "r"))
        sumo.simulationStep(270)
        left = len(queue - set(sumo.lane.getLastStepVehicleIDs("WC_0")))
    assert left < len(queue)
    column = column_of([Car(1 + 7.5 * at, 0.0) for at in range(len(queue))])
    assert released_in(column, 20) == pytest.approx(left, abs=1)
