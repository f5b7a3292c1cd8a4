"""JuPedSim's pedestrians, whom SUMO lists on no walking area."""

from pathlib import Path

import pytest

from audited_runs import audited

pytestmark = pytest.mark.sumo

MIDBLOCK = Path(__file__).parents[1] / "data" / "verdicts" / "jupedsim_midblock"


@pytest.mark.parametrize("controller", ["horizon", "two-phase:sensing=loops"])
def test_they_are_seen_and_served(controller):
    made = audited(MIDBLOCK, controller, "--end", 150)
    assert made.audit.clean
    assert made.result.pedestrians_arrived >= 3  # One sets out every 27 s, from 20 s on.
    assert made.audit.longest_red_s < 45
