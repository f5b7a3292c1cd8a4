"""A stage that a program shows twice counts by each of its greens."""

from dataclasses import replace

import pytest

from signal_samples import light_of
from sumo_slowfast.control.horizon.weights import _existing_wait_s
from sumo_slowfast.signals.model.light import Connection
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.writing.adaptive import max_greens_s

TWICE = "Grr:22 yrr:3 rGr:16 ryr:3 Grr:16 yrr:3 rrG:16 rry:3"


@pytest.fixture
def light():
    light = light_of(TWICE, [(0, 1), (0, 2), (1, 2)])
    ways = tuple(Connection(link, f"in{link}_0", f"out{link}_0", "", False) for link in range(3))
    return replace(light, connections=ways, program_type="static")


def test_the_maximum_green_of_a_baseline_follows_the_longer_showing(light):
    assert max_greens_s(light, light.cycle, Limits(max_red_s=300), 1.5) == [33, 24, 33, 24]


def test_two_reds_of_22_s_in_82_s_make_a_short_wait(light):
    assert _existing_wait_s(light, 0) == pytest.approx(2 * 22**2 / (2 * 82))
