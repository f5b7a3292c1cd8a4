"""No traffic is released onto a vehicle that is still in its path."""

from pathlib import Path

import pytest

from audited_runs import audited

pytestmark = pytest.mark.sumo

CROSSROADS = Path(__file__).parents[1] / "data" / "streets" / "default_plain"


@pytest.mark.parametrize("seed", [1, 3])
def test_turning_vehicles_that_still_move_are_not_hit_where_there_is_no_all_red(seed):
    made = audited(CROSSROADS, "horizon", seed=seed)
    assert made.result.collisions == 0
    assert made.audit.clean
