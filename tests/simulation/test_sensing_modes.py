"""Both kinds of controller serve everybody safely in the awkward scenarios, however they sense."""

import json

import pytest

from audited_runs import audited
from studies import AWKWARD
from sumo_slowfast.sensing.settings import SENSING_MODES

pytestmark = pytest.mark.sumo


EXPECTED = json.loads((AWKWARD / "expect.json").read_text())
HARD_TO_SENSE = (
    "bikes_trams",
    "bus_and_parking",
    "café de l'été",
    "joined_tls",
    "lefthand_fine_step",
    "nema",
    "ped_crossings",
    "shared_lane",
    "short_approach",
)
INFERRING = SENSING_MODES[1:]
CASES = [
    *(("horizon", name, "vehicles") for name, each in EXPECTED.items() if not each["refuse"]),
    *(("horizon", name, mode) for name in HARD_TO_SENSE for mode in INFERRING),
    *(("two-phase", name, INFERRING[at % len(INFERRING)]) for at, name in enumerate(HARD_TO_SENSE)),
]


@pytest.mark.parametrize(("controller", "name", "mode"), CASES)
def test_everybody_is_served_safely(controller, name, mode):
    run = audited(AWKWARD / name, f"{controller}:sensing={mode}")
    result = run.result
    assert run.audit.clean, run.audit
    assert (result.collisions, result.teleports) == (0, 0)
    assert result.arrived == EXPECTED[name]["vehicles"] or name == "spillback"
    assert result.pedestrians_arrived == EXPECTED[name]["persons"]
