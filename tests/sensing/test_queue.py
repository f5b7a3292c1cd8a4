"""A queue of unknown length, against counting all the cases."""

import random
from itertools import product
from math import prod

import pytest

from sumo_slowfast.sensing.inferred.queue import Queue


def queue_of(chances):
    queue = Queue(most=20)
    for chance in chances:
        queue.join(chance)
    return queue


def at_least(vehicles, chances):
    return sum(
        prod(it if is_there else 1 - it for it, is_there in zip(chances, case, strict=True))
        for case in product((0, 1), repeat=len(chances))
        if sum(case) >= vehicles
    )


def test_the_chances_are_those_of_independent_vehicles():
    draw = random.Random(1)
    for _ in range(50):
        chances = [draw.random() for _ in range(6)]
        queue, places = queue_of(chances), range(1, 8)
        expected = [at_least(it, chances) for it in places]
        assert [queue.chance(it) for it in places] == pytest.approx(expected, abs=0.03)


def test_a_queue_that_outlasts_its_guess_is_expected_to_go_on():
    chances = [0.5] * 6
    queue = queue_of(chances)
    for _ in range(3):
        queue.confirm()
        queue.leave()
    assert queue.chance() == pytest.approx(at_least(4, chances) / at_least(3, chances), abs=0.03)


def test_a_vehicle_that_was_due_leaves_those_on_their_way_alone():
    assert queue_of([1.0]).confirm(early=[0.8]) == [0]
    assert queue_of([]).confirm(early=[0.8])[0] > 0.9


def test_a_late_vehicle_is_given_up_more_slowly_than_a_guessed_one():
    counted, guessed = queue_of([1.0]), queue_of([0.3])
    for queue in (counted, guessed):
        queue.doubt(0.3)
    assert counted.chance() > 0.8 and guessed.chance() < 0.12
