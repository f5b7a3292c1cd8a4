"""Trains and emergency vehicles get their green, whatever the controller wants."""

from pathlib import Path

import libsumo
import pytest

import sumo_slowfast
from audited_runs import STUBBORN, audited
from sumo_slowfast.scenarios.binaries import binary

pytestmark = pytest.mark.sumo

STREETS = Path(__file__).parents[1] / "data" / "streets"


@pytest.mark.parametrize("controller", ["horizon", "two-phase:sensing=loops", STUBBORN])
@pytest.mark.parametrize(
    ("name", "kind", "most_s"), [("rail_preemption", "rail", 1), ("ambulance_call", "emergency", 8)]
)
def test_they_hardly_lose_time(name, kind, most_s, controller):
    made = audited(STREETS / name, controller, "--end", 150)
    assert made.audit.clean and not made.result.collisions
    assert made.result.classes[kind].delay_s <= most_s
    assert ",pre-emption," in (made.folder / "decisions.csv").read_text()


def test_without_priority_a_train_waits():
    made = audited(STREETS / "rail_preemption", f"{STUBBORN}:priority=none", "--end", 150)
    assert made.result.classes["rail"].delay_s > 20


def test_the_green_lasts_until_the_rear_of_a_train_is_over_the_line():
    config = STREETS / "rail_preemption" / "scenario.sumocfg"
    libsumo.start([binary("sumo"), "-c", str(config), "--no-step-log", "--no-warnings"])
    try:
        libsumo.simulationStep(62)  # The train is already on its way.
        lights, letters = sumo_slowfast.attach(libsumo, STUBBORN), ""
        for _ in range(60):
            libsumo.simulationStep()
            if libsumo.lane.getLastStepOccupancy("TC_0") and libsumo.simulation.getTime() > 90:
                letters += libsumo.trafficlight.getRedYellowGreenState("C")[12]
            lights.step()
    finally:
        libsumo.close()
    assert len(letters) > 10 and set(letters) == {"G"}
