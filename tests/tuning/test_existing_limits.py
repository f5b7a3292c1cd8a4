"""Whether the tuner finds that an existing plan keeps the user's limits."""

from pathlib import Path

import pytest

from signal_samples import light_of
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.signals.sequencing.deadlines import fitted
from sumo_slowfast.simulation.survey.inventory import read_inventory
from sumo_slowfast.tuning.request import Request
from sumo_slowfast.tuning.signal_system import SignalSystem
from sumo_slowfast.tuning.tuner import tune

VERDICTS = Path(__file__).parents[1] / "data" / "verdicts"


@pytest.fixture(scope="module")
def long_red():
    """A green of 140 s, and so a red of 147 s."""
    scenario = load_scenario(VERDICTS / "long_red")
    return scenario, read_inventory(scenario)


@pytest.mark.sumo
@pytest.mark.parametrize(
    "given",
    [
        {"limits": Limits(max_red_s=120)},
        {"limits": Limits(max_green_s=90)},
        {"limits_file": LimitsFile.of({"max_red_s": 120})},
        {"limits_file": LimitsFile.of({"max_green_s": 90})},
        {"limits_file": LimitsFile.of({"light": {"C": {"max_red_s": 120}}})},
        {"limits_file": LimitsFile.of({"light": {"C": {"stage": {1: {"max_red_s": 120}}}}})},
    ],
)
def test_a_limit_equal_to_the_default_counts_as_set(long_red, given):
    scenario, inventory = long_red
    unset, request = Request(scenario), Request(scenario, **given)
    assert not SignalSystem.of(inventory, unset.limits_for).must_change
    assert SignalSystem.of(inventory, request.limits_for).must_change
    assert request.key != unset.key


def test_a_default_red_that_cannot_be_kept_is_refused_only_if_the_user_set_it():
    light = light_of("Gr:130:130:140 yr:3 rG:20 ry:3")
    fitted(light, Limits(), 1.0)
    with pytest.raises(InputError, match="max_red_s must be at least 136 s"):
        fitted(light, Limits(max_red_s=120), 1.0)


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("file", "earlier_key", "is_kept"),
    [
        ({}, "e78a89533973", True),
        ({"max_red_s": 119}, "f17cf0c59d6b", True),
        ({"max_green_s": 90}, "9f803ac14bb5", True),
        ({"max_red_s": 120}, "bedc1de1339d", False),
        ({"light": {"C": {"stage": {1: {"max_pedestrian_wait_s": 120}}}}}, "95c75d3e530f", False),
    ],
)
def test_a_saved_plan_keeps_its_key_unless_a_limit_was_ignored(
    long_red, file, earlier_key, is_kept
):
    key = Request(long_red[0], limits_file=LimitsFile.of(file)).key
    assert key.startswith(earlier_key) == is_kept


@pytest.mark.sumo
@pytest.mark.parametrize(("max_green_s", "must_change"), [(30, False), (21, True)])
def test_a_stage_that_comes_twice_is_judged_by_each_of_its_greens(max_green_s, must_change):
    inventory = read_inventory(load_scenario(VERDICTS / "stage_twice"))
    file = LimitsFile.of({"max_green_s": max_green_s, "max_red_s": 75})
    system = SignalSystem.of(inventory, file.for_light)
    assert system.must_change == must_change
    if not must_change:
        assert system.existing[0][:3] == ((0, 1, 0, 2), (22, 18, 16, 14), 82)


@pytest.mark.sumo
def test_a_minimum_green_of_the_entry_displaces_a_plan_that_breaks_it():
    scenario = load_scenario(VERDICTS / "stage_twice", (), ["--end", "200"])
    plan = tune(Request(scenario, limits=Limits(min_green_s=25), budget_s=0.01), 1, lambda _: None)
    assert plan.changes_lights and not plan.gains
