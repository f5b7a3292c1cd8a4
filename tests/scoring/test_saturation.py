"""The degree of saturation, on traffic for which it can be worked out by hand."""

import pytest

from sumo_slowfast.audit import Switch
from sumo_slowfast.scoring.saturation import Greens, Leavers, saturation_flow_vps


def test_turns_on_red_take_no_green():
    """In each cycle, five queued cars use half of the green, and fifteen more turn on red."""
    cycles_s = range(0, 10_000, 100)
    shown = ((0, "G"), (20, "y"), (24, "s"))
    greens = Greens([Switch(at + s, state) for at in cycles_s for s, state in shown], [0], 10_000)
    leavers = Leavers()
    for at_s in cycles_s:
        queued_s = [at_s + 2 * k for k in range(1, 6)]
        leavers.left_s.extend([*queued_s, *range(at_s + 30, at_s + 90, 4)])
        leavers.joined_s.extend([at_s - 5] * 5)
        leavers.until_s.extend(queued_s)
    capacity = saturation_flow_vps([leavers], greens, 1) * greens.total_s(0, 10_000)
    assert len(leavers.left_s) / capacity == pytest.approx(0.5, rel=0.02)
