"""The timing sheet, and plans under an engineer's limits."""

import csv
import random
from dataclasses import replace
from itertools import groupby

import pytest

from studies import AWKWARD, ROOT
from sumo_slowfast import InputError
from sumo_slowfast.network.names import StreetNames
from sumo_slowfast.report.timing_sheet import sheet_csv, sheet_page, sheet_text
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.survey.inventory import read_inventory
from sumo_slowfast.tuning import tuner
from sumo_slowfast.tuning.request import Request
from sumo_slowfast.tuning.sheet import _cycles, timing_sheet
from sumo_slowfast.tuning.signal_system import SignalSystem
from sumo_slowfast.tuning.trials import TrialRunner

pytestmark = pytest.mark.sumo


COUNTS = ROOT / "tests" / "data" / "counts"
WALKING = load_scenario(AWKWARD / "ped_crossings", sumo_args=["--end", "200"])


@pytest.fixture(scope="module")
def system_under():
    inventory = read_inventory(WALKING)
    return lambda **limits: SignalSystem.of(inventory, LimitsFile.of(limits).for_light)


def test_the_sheet_shows_both_plans_as_they_are_written(tmp_path):
    shifted = tmp_path / "shifted.xml"
    shifted.write_text('<a><tlLogic id="C" programID="existing" offset="17"/></a>')
    scenario = load_scenario(COUNTS / "AM.sumocfg", sumo_args=["--begin", "50", "+a", str(shifted)])
    proposed = (COUNTS / "proposed.add.xml").read_text()
    sheets = timing_sheet(read_inventory(scenario), StreetNames(scenario.net_file), proposed)
    side, through, left = csv.DictReader(sheet_csv(sheets).splitlines())

    def figures(row, age):
        return [value for key, value in row.items() if key.startswith(age)]

    assert figures(through, "old") == ["110", "17", "21", "45", "4", "6 to A"]
    assert figures(side, "new") == ["75", "0", "50", "19", "4", "6 to C"]
    assert left["serves"] == "Main St eastbound and westbound: left"
    assert left["reference_old"] == "the start of green of group C"
    shorter = proposed.replace('duration="4"', 'duration="3"')
    (changed,) = timing_sheet(read_inventory(scenario), StreetNames(scenario.net_file), shorter)
    assert "yellow of group A from 4 to 3 s" in changed.changes and not sheets[0].changes
    assert f"C      {'#' * 10}////{'.' * 61}\n" in sheet_text(sheets, None, 120) + "\n"
    page = sheet_page("<b>", [replace(sheets[0], junction="<i>")], None, []).decode()
    assert page.count("<svg") == 2 and "<b>" not in page and "<i>" not in page


def test_a_pedestrians_longest_wait_bounds_the_red_and_not_the_cycle(system_under):
    system = system_under(max_pedestrian_wait_s=45, min_cycle_s=50)
    (timer,), rng, cycles_s = system.timers, random.Random(1), set()
    for order in timer.orders * 20:
        timing = timer.timing(order, [rng.uniform(1, 200) for _ in order], 0, rng.choice((9, 300)))
        ((phases, _),) = _cycles(system.programs((timing,), "p")).values()
        cycles_s.add(sum(phase.duration_s for phase in phases))
        for link in {each.link for each in timer.light.connections if each.is_crossing}:
            reds = groupby(phases * 2, lambda phase, link=link: phase.state[link] == "r")
            assert max(sum(it.duration_s for it in run) for is_red, run in reds if is_red) <= 45
    assert min(cycles_s) == 50 and max(cycles_s) > 55
    assert system.must_change and not system_under(max_cycle_s=200).must_change


@pytest.mark.parametrize(
    ("limits", "cause"),
    [
        ({"max_cycle_s": 12}, r"max_cycle_s is 12, but .* need \d+ s"),
        ({"max_pedestrian_wait_s": 8}, r"longest wait of 8 s; .* need \d+ s"),
        ({"min_cycle_s": 100, "max_green_s": 20}, r"min_cycle_s is 100, but .* allow \d+ s"),
    ],
)
def test_limits_that_no_plan_can_keep_are_refused(system_under, limits, cause):
    with pytest.raises(InputError, match=cause):
        system_under(**limits)


def test_a_trial_counts_pedestrians_and_leaves_out_the_warm_up(system_under, tmp_path):
    whole, late = (
        TrialRunner(Request(WALKING, warm_up_s=warm_up_s), system_under(), tmp_path, 1).measure(1)
        for warm_up_s in (0, 100)
    )
    assert whole.cost_s > whole.delay_s and 0 < late.pedestrians < whole.pedestrians
    assert late.measured.counts.vehicles.total() < whole.measured.counts.vehicles.total()
    assert Request(WALKING, warm_up_s=100).key != Request(WALKING).key


def test_tune_keeps_the_limits_and_gives_the_gain_by_movement(command, tmp_path, monkeypatch):
    monkeypatch.setattr(tuner, "_MOST_RUNS", 2)
    monkeypatch.setattr(tuner, "is_gain", lambda _: False)  # The limits alone force a new plan.
    (tmp_path / "l.toml").write_text("max_cycle_s = 70\n[light.C.stage.0]\nmin_green_s = 14\n")
    words = ["--limits", "l.toml", "--seeds", 1, "--budget", 3, "--jobs", 1, "--", "--end", 200]
    done = command("tune", "--net", COUNTS / "AM.sumocfg", *words)
    assert done.status == 0 and "existing plan breaks the limits" in done.prose
    assert "The audit of the new plan" not in done.prose

    def rows(name):
        return list(csv.DictReader((tmp_path / name).read_text().splitlines()))

    left = rows("plan.timing.csv")[2]
    assert int(left["new_cycle_s"]) <= 70 and int(left["new_green_s"]) >= 14
    old, new = (
        row["delay_s"]
        for row in rows("plan.movements.csv")
        if (row["direction"], row["turn"]) == ("eastbound", "through")
    )
    line = next(it for it in done.out.splitlines() if it.startswith("Main St eastbound, through"))
    assert line.split()[5:7] == [old, new]
    assert f"<td>{old}</td><td>{new}</td>" in (tmp_path / "plan.timing.html").read_text()
