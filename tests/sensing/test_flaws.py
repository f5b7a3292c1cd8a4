"""Latency and position error, against the readings of the same run without them."""

import copy
import statistics

import pytest

from sensed_runs import running
from sumo_slowfast import InputError, attach
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.control.controller import Clocked, Decision


class Blind(Clocked):
    """Changes every 20 s whatever it sees, and keeps the readings by time."""

    def __init__(self, interval_s):
        self.interval_s, self.seen = interval_s, {}

    def decide(self, snapshot):
        self.seen[snapshot.time_s] = copy.deepcopy([it.vehicles for it in snapshot.lanes])
        return Decision(int(snapshot.time_s // 20) % 2)


def readings(sensing="vehicles", interval_s=1, **settings):
    with running("crossing", f"two-phase:sensing={sensing}") as (sumo, _, _):
        lights = attach(sumo, blind := Blind(interval_s), sensing=sensing, **settings)
        for _ in range(70):
            sumo.simulationStep()
            lights.step()
    return blind.seen


@pytest.mark.sumo
@pytest.mark.parametrize("sensing", ["vehicles", "occupancy", "loops", "connected"])
def test_a_reading_is_as_old_as_the_latency(sensing):
    true, late = readings(sensing), readings(sensing, interval_s=5, latency_s=2.5)
    assert any(late[50]) and true[50] != true[47]
    assert late == {time_s: true[max(0, time_s - 3)] for time_s in range(0, 71, 5)}


@pytest.mark.sumo
def test_positions_have_the_standard_deviation_and_keep_the_traffic():
    true, wrong = readings(), readings(position_error_m=1)
    errors_m = []
    for time_s, lanes in true.items():
        for its, theirs in zip(lanes, wrong[time_s], strict=True):
            assert sorted(it[1:3] for it in its) == sorted(it[1:3] for it in theirs)
            errors_m += [b[0] - a[0] for a, b in zip(its, theirs, strict=True) if a[0] > 5]
    assert statistics.stdev(errors_m) == pytest.approx(1, abs=0.1)
    assert statistics.fmean(errors_m) == pytest.approx(0, abs=0.15)


@pytest.mark.sumo
@pytest.mark.parametrize("sensing", ["vehicles", "connected"])
def test_errors_repeat_from_the_seed(sensing):
    first, again = (readings(sensing, position_error_m=5) for _ in range(2))
    assert first == again != readings(sensing)


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("latency_s=-1", "latency_s=-1 is out of range"),
        ("position_error_m=nan", "position_error_m=nan is out of range"),
        ("sensing=loops:position_error_m=1", "needs sensing=vehicles or connected"),
    ],
)
def test_bad_settings(settings, cause):
    with pytest.raises(InputError, match=cause):
        parse_controller(f"horizon:{settings}")
