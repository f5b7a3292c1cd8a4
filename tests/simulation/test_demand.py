"""The fingerprint of a run's demand follows the traffic that was due, and not the signals."""

from pathlib import Path

import libsumo
import pytest

from audited_runs import STUBBORN, audited
from sumo_slowfast.control.controller import Decision

pytestmark = pytest.mark.sumo
VERDICTS = Path(__file__).parents[1] / "data" / "verdicts"


class Meddles:
    def __init__(self, how="thins"):
        self._how = how

    def decide(self, snapshot):
        on_approach = libsumo.edge.getLastStepVehicleIDs("WC")[:1]
        if self._how == "thins":
            libsumo.simulation.setScale(0.5)
        elif self._how == "removes" and on_approach:
            libsumo.vehicle.remove(*on_approach)
        elif self._how == "redirects" and on_approach:
            libsumo.vehicle.changeTarget(*on_approach, "WC")
        return Decision(0)


def demand(controller, *sumo_args, end_s=60, seed=1):
    run = audited(VERDICTS / "short_peak", controller, "--end", end_s, *sumo_args, seed=seed)
    return run.result.demand_sha256


def test_signals_and_an_earlier_end_leave_the_demand_alone():
    assert demand("fixed") == demand("actuated") == demand(STUBBORN, end_s=40)
    assert demand("fixed") != demand("fixed", seed=2)


def test_rerouting_that_the_scenario_asks_for_leaves_the_demand_alone():
    rerouting = ("--device.rerouting.probability", 1, "--device.rerouting.period", 5)
    assert demand(STUBBORN, *rerouting) == demand("fixed", *rerouting)


@pytest.mark.parametrize("how", ["thins", "removes", "redirects"])
def test_a_controller_that_meddles_changes_the_demand(how):
    assert demand(f"{__name__}.Meddles:how={how}") != demand("fixed")
