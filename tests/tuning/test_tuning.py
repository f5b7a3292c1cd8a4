"""The tuner against real SUMO: what it measures, what it may plan, and where plans are kept."""

import random
import xml.etree.ElementTree as ET
from dataclasses import replace

import pytest

from studies import AWKWARD, CROSSROADS, contents, copy_of, delay_s, once, plain_trips, results
from sumo_slowfast.scenarios.inputs import bundled_names
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.signals.model.phases import greens
from sumo_slowfast.simulation.survey.inventory import read_inventory
from sumo_slowfast.traffic.driving import SATURATION_VPS
from sumo_slowfast.traffic.lane_groups import ClassifiedMovement, Counts
from sumo_slowfast.tuning import planner as formulas
from sumo_slowfast.tuning import tuner
from sumo_slowfast.tuning.measurement import Measurement, calibrated
from sumo_slowfast.tuning.plans import saved_plan, tuned_plan
from sumo_slowfast.tuning.request import Request, TunedPlan
from sumo_slowfast.tuning.signal_system import FlowModel, SignalSystem
from sumo_slowfast.tuning.trials import TrialRunner

pytestmark = pytest.mark.sumo

SIMPLE = AWKWARD / "café de l'été"


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """An empty cache, and a search of few runs."""
    monkeypatch.setenv("SUMO_SLOWFAST_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(tuner, "_MOST_RUNS", 3)
    monkeypatch.setattr(tuner, "_VALIDATION_SEEDS", range(2, 3))
    return tmp_path / "cache"


def system_of(folder, **limits):
    return system_for(load_scenario(folder), **limits)


def system_for(scenario, **limits):
    request = Request(scenario, limits_file=LimitsFile.of(limits))
    return SignalSystem.of(read_inventory(scenario), request.limits_for)


def test_plain_sumo_runs_the_written_plan_as_fixed_tuned_does(command, tmp_path):
    finished = command("tune", "--net", CROSSROADS, "--out", "plan.add.xml", "--seeds", 0)
    assert finished.status == 0
    compared = command(*once(CROSSROADS, "fixed,fixed-tuned"))
    assert "green waves" in finished.err and "green waves" not in compared.err
    existing, tuned = results(tmp_path / "out")["runs"]
    plan = tmp_path / "plan.add.xml"
    trips = plain_trips(CROSSROADS / "scenario.sumocfg", tmp_path, "--seed", 1, "+a", plan)
    assert sum(map(delay_s, trips)) / len(trips) == pytest.approx(tuned["delay_s"])
    assert tuned["delay_s"] < 0.7 * existing["delay_s"]
    assert tuned["audit"]["clean"]


def test_tune_says_when_it_makes_no_search(command):
    words = ["tune", "--net", CROSSROADS, "--out", "my plan.add.xml", "--seeds", 0]
    first, second, fresh = command(*words), command(*words), command(*words, "--fresh")
    assert ["Reusing" in it.err for it in (first, second, fresh)] == [False, True, False]
    assert ["green waves" in it.err for it in (first, second, fresh)] == [True, False, True]
    assert '+a "my plan.add.xml"' in second.prose


def test_a_plan_depends_on_neither_the_folder_nor_the_jobs_and_keeps_to_its_budget(
    tmp_path, monkeypatch
):
    monkeypatch.setattr(tuner, "_MOST_RUNS", 1000)
    monkeypatch.setattr(tuner, "_CALIBRATION_SHARE", 0.1)
    monkeypatch.setattr(tuner, "_STARTS_SHARE", 0.1)
    moved = copy_of(SIMPLE, tmp_path / "elsewhere")
    before, lines = contents(moved), []
    first, second = (
        tuner.tune(Request(load_scenario(folder), budget_s=8), jobs, lines.append)
        for folder, jobs in ((SIMPLE, 1), (moved, 2))
    )
    assert first == second
    assert first.gains and 10 < first.runs < 8 / 0.4
    assert any(line.startswith("local search") for line in lines)
    assert contents(moved) == before


def test_the_existing_plan_stays_where_validation_shows_no_gain(monkeypatch):
    """The search is misled: on its seeds, a plan that starves the main road looks best."""
    seeds, run = [], TrialRunner.run

    def misleading(runner, plans, seed):
        seeds.append(seed)
        trials = run(runner, plans, seed)
        flattered = seed < tuner.VALIDATION_SEED
        return [replace(o, cost_s=0.0) if flattered and o.timings else o for o in trials]

    timer = system_of(SIMPLE).timers[0]
    monkeypatch.setattr(TrialRunner, "run", misleading)
    monkeypatch.setattr(tuner.Planner, "grouped", lambda _: (timer.timing((0, 1), (5, 80)),))
    plan = tuned_plan(Request(load_scenario(SIMPLE)))
    assert not plan.gains and plan.delay_s == plan.existing_delay_s
    assert list(ET.fromstring(plan.text)) == []
    assert min(seeds) > 1000 and max(seeds) >= tuner.VALIDATION_SEED


@pytest.mark.parametrize(
    ("savings_s", "expected"),
    [([3, 4], True), ([5, -1], False), ([0, 0], False), ([-2, -3], False), ([2, 2, -1, 2], True)],
)
def test_a_gain_has_to_stand_out_from_the_noise(savings_s, expected):
    assert tuner.is_gain(savings_s) is expected


def test_a_light_on_a_timetable_keeps_it(command, tmp_path):
    finished = command("tune", "--net", AWKWARD / "waut_switch")
    assert "changes no light" in finished.prose and "+a" not in finished.prose
    assert list(ET.parse(tmp_path / "plan.add.xml").getroot()) == []


def test_a_scenario_with_no_end_is_measured_to_its_last_vehicle(tmp_path):
    scenario = load_scenario(AWKWARD / "actuated_no_end", sumo_args=["--time-to-teleport", "-1"])
    system = system_for(scenario)
    runner = TrialRunner(Request(scenario), system, tmp_path, 1)
    first, (second,) = runner.measure(1), runner.run([None], 1)
    assert first.measured.counts.vehicles.total() == 70
    assert second.cost_s == second.delay_s == first.delay_s


def test_measured_losses_and_the_existing_timing_agree_with_sumo(tmp_path):
    scenario = load_scenario(CROSSROADS, sumo_args=["--begin", "37"])
    system = system_for(scenario)
    existing, rebuilt = TrialRunner(Request(scenario), system, tmp_path, 1).run(
        [None, system.existing], 1
    )
    assert rebuilt.delay_s == pytest.approx(existing.delay_s, rel=0.02)
    lost_s = sum(existing.measured.lost_s.values()) / existing.measured.counts.vehicles.total()
    assert lost_s == pytest.approx(existing.delay_s, rel=0.2)


def two_flows(system, first_vph, second_vph):
    """One straight movement for each stage of a light."""
    counts = Counts(period_s=3600)
    for stage, flow_vph in zip(system.timers[0].light.stages, (first_vph, second_vph), strict=True):
        movement = next(m for m, ways in system.ways.items() if ways[0].link in stage.protected)
        counts.vehicles[ClassifiedMovement(movement, "passenger")] = flow_vph
    return counts


def test_the_formulas_give_their_textbook_plans():
    system = system_of(SIMPLE)
    model = FlowModel(system, two_flows(system, 700, 350), {})
    lanes = [stream.saturation_vps / SATURATION_VPS for stream in model.streams]
    assert lanes == [1, 1]
    lost_s = sum(system.timers[0].signal((0, 1)).change_s)
    load = 1050 / 3600 / SATURATION_VPS
    (webster,), (paper,) = formulas.webster(model), formulas.paper(model)
    assert webster.cycle_s == round((1.5 * lost_s + 5) / (1 - load))
    assert webster.greens_s[0] == pytest.approx(2 * webster.greens_s[1], abs=1.5)
    assert paper.cycle_s >= round(lost_s / (1 - load))
    assert paper.greens_s[0] > paper.greens_s[1]


def test_an_approach_that_loses_more_than_the_model_expects_gets_a_lower_saturation_flow():
    system = system_of(SIMPLE)
    measured = Measurement(two_flows(system, 300, 300))
    slow, quick = (each.movement.from_edge for each in measured.counts.vehicles)
    measured.lost_s.update({slow: 300 * 90.0, quick: 300 * 5.0})
    factors = calibrated(FlowModel(system, measured.counts, {}), measured, system.existing).factors
    assert factors[slow] < 1 < factors[quick]


@pytest.mark.parametrize("name", ["yellow_trap", "ped_crossings", "bikes_trams", "nema"])
def test_every_timing_serves_every_link_within_the_limits(name):
    (timer,) = system_of(AWKWARD / name, min_green_s=7, max_green_s=40, max_red_s=100).timers
    light, rng = timer.light, random.Random(1)
    for order in timer.orders:
        served, existing = (
            frozenset().union(*(greens(light.stages[stage].state) for stage in stages))
            for stages in (order, light.cycle)
        )
        assert served == existing
        for _ in range(30):
            wanted_s = [rng.choice((0, rng.uniform(1, 200))) for _ in order]
            timing = timer.timing(order, wanted_s, rng.uniform(-500, 500), rng.choice((0, 9, 300)))
            assert all(7 <= green_s <= 40 for green_s in timing.greens_s)
            assert timing.cycle_s == sum(timing.greens_s) + sum(timer.signal(order).change_s)
            for link in served:
                own = zip(order, timing.greens_s, strict=True)
                green_s = [s for stage, s in own if link in light.stages[stage].served]
                assert timing.cycle_s - sum(green_s) <= 100 * len(green_s)
            assert 0 <= timing.offset_s < timing.cycle_s


def test_a_stage_is_dropped_only_if_the_order_need_not_be_kept():
    free, kept = (system_of(CROSSROADS, keep_order=keep).timers[0] for keep in (False, True))
    assert min(map(len, free.orders)) == 2 < len(free.light.cycle)
    assert kept.orders == [kept.light.cycle]


def test_the_key_follows_what_shapes_the_traffic(tmp_path):
    scenario = load_scenario(CROSSROADS)
    request = Request(scenario)
    edited = copy_of(CROSSROADS, tmp_path / "edited")
    assert Request(load_scenario(edited), scale=1, budget_s=150).key == request.key
    assert Request(scenario.setting({"fcd-output": "x.xml"})).key == request.key
    routes = next(edited.glob("*.rou.xml"))
    routes.write_text(routes.read_text() + "\n")
    others = [
        Request(load_scenario(edited)),
        Request(scenario.setting({"step-length": "0.5"})),
        Request(scenario, scale=1.1),
        Request(scenario, only=["C"]),
        Request(scenario, limits=Limits(min_green_s=8)),
        Request(scenario, budget_s=10),
    ]
    assert len({each.key for each in (request, *others)}) == 1 + len(others)


@pytest.fixture
def pretend_tuning(monkeypatch):
    """The requests for which a plan had to be made."""
    asked = []

    def tune(request, jobs, progress):
        asked.append(request)
        return TunedPlan("<additional/>\n", request.key, False, 9.5, 9.5, 1)

    monkeypatch.setattr(tuner, "tune", tune)
    return asked


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:-4],
        lambda text: b"",
        lambda text: b"\xff" + text,
        lambda text: b"[]\n" + text,
        lambda text: text.replace(b'"format": 1', b'"format": 2'),
    ],
)
def test_a_damaged_or_newer_plan_in_the_cache_is_made_again(cache, pretend_tuning, damage):
    request = Request(load_scenario(CROSSROADS))
    assert saved_plan(request) is None
    plan = tuned_plan(request)
    assert saved_plan(request) == tuned_plan(request) == plan and len(pretend_tuning) == 1
    (file,) = cache.rglob("*.xml")
    file.write_bytes(damage(file.read_bytes()))
    assert tuned_plan(request) == plan and len(pretend_tuning) == 2


def test_a_cache_that_cannot_be_written_loses_no_plan(cache, pretend_tuning):
    cache.write_text("a file in the way")
    lines = []
    assert tuned_plan(Request(load_scenario(CROSSROADS)), 1, lines.append).existing_delay_s == 9.5
    assert "cannot be cached" in lines[0]


@pytest.mark.parametrize("name", bundled_names())
def test_every_bundled_network_ships_a_plan_for_its_present_files(name):
    plan = saved_plan(Request(load_scenario(name)))
    assert plan is not None, "see docs/tuning.md on how to make it again"
    assert plan.gains == ("<tlLogic" in plan.programs)
    assert plan.delay_s < plan.existing_delay_s or not plan.gains


def test_a_shipped_plan_serves_a_short_run_but_no_other_demand():
    scenario = load_scenario("arterial", sumo_args=["--end", "99", "--time-to-teleport", "-1"])
    assert saved_plan(Request(scenario)).gains
    assert saved_plan(Request(scenario, scale=1.2)) is None


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--budget", "0"], "budget"),
        (["--budget", "nan"], "budget"),
        (["--scale", "-1"], "scale"),
        (["--scale", "1e9"], "scale"),
        (["--jobs", "0"], "--jobs"),
        (["--seeds", "-1"], "--seeds"),
        (["--warm-up", "-1"], "--warm-up"),
        (["--warm-up", "99", "--", "--end", "50"], "--warm-up"),
        (["--out", "."], "is a folder"),
        (["--out", "mine.xml"], "already exists"),
        (["--only", "nowhere"], "unknown traffic light"),
    ],
)
def test_bad_arguments_are_refused_and_no_file_is_touched(command, tmp_path, words, cause):
    (tmp_path / "mine.xml").write_text("mine")
    before = contents(tmp_path)
    assert cause in command("tune", "--net", CROSSROADS, *words).refusal()
    assert contents(tmp_path) == before
