"""Sensing settings that are out of range, or would do nothing, are refused."""

import pytest

from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.errors import InputError


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("sensing=radar", "vehicles, occupancy, loops, connected"),
        ("share=0.3", "share needs sensing=connected"),
        ("sensing=connected:dead_share=0.1", "dead_share needs sensing=loops"),
        ("sensing=occupancy:miss_rate=0.1", "miss_rate needs sensing=loops"),
        ("sensing=connected:share=30", "0.01 to 1"),
        ("sensing=connected:share=0", "0.01 to 1"),
        ("sensing=loops:stuck_share=nan", "stuck_share=nan"),
        ("sensing=loops:dead_share=0.6:stuck_share=0.6", "add up to 1"),
    ],
)
def test_refusals(settings, cause):
    with pytest.raises(InputError, match=cause):
        parse_controller(f"two-phase:{settings}")
