"""Whatever the junction and whatever a controller asks for, the signals keep the rules."""

import pytest

from audited_runs import WHIMSICAL, audited
from random_junctions import random_junction

pytestmark = pytest.mark.sumo


@pytest.mark.parametrize("seed", range(24))
def test_random_wishes_at_a_random_junction_get_a_clean_audit(tmp_path, seed):
    options = random_junction(seed, tmp_path / "junction")
    run = audited(tmp_path / "junction", f"{WHIMSICAL}:seed={seed}", seed=seed)
    assert run.audit.clean, (options, run.audit.examples)
    assert all(len(switches) > 10 for switches in run.switches.values())
    assert run.result.arrived > 0
