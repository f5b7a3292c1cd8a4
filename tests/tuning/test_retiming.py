"""Retiming the ring-and-barrier controllers of a Synchro file."""

import csv
import random
import xml.etree.ElementTree as ET
from collections import Counter
from dataclasses import replace

import pytest

from studies import ROOT
from sumo_slowfast import InputError
from sumo_slowfast.cli import tune
from sumo_slowfast.cli.tune import _outcome
from sumo_slowfast.scenarios.corridor.files import an_hour, corridor_files
from sumo_slowfast.scenarios.corridor.reading import read_corridor, read_timing
from sumo_slowfast.scenarios.corridor.utdf import Place, Utdf, read_utdf
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.signals.model.limits_file import LimitsFile
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.study.store.summary import BASELINE_GRIDLOCK, Change
from sumo_slowfast.study.study import NEW, Gains
from sumo_slowfast.traffic.lane_groups import ClassifiedMovement, Counts, Movement
from sumo_slowfast.traffic.waves.problem import Signal
from sumo_slowfast.traffic.waves.rings import Actuation, Rings
from sumo_slowfast.tuning import tuner
from sumo_slowfast.tuning.phase_sheet import _times
from sumo_slowfast.tuning.planner import Planner
from sumo_slowfast.tuning.plans import saved_plan
from sumo_slowfast.tuning.request import Request, TunedPlan
from sumo_slowfast.tuning.retiming import RingSystem
from sumo_slowfast.tuning.signal_system import FlowModel

pytestmark = pytest.mark.sumo

EXAMPLE = ROOT / "examples" / "corridor.utdf.csv"


def built(folder, changes=None):
    source = Utdf(read_utdf(EXAMPLE).written(changes or {}))
    corridor, volumes, _ = read_corridor(source)
    for name, text in corridor_files(
        corridor, [an_hour("AM", volumes)], source, "random", []
    ).items():
        (folder / name).write_text(text, encoding="utf-8", newline="")
    return folder / "AM.sumocfg"


def programs(text):
    return [
        [(it.tag, it.attrib | {"programID": ""}) for it in logic.iter()]
        for logic in ET.fromstring(text).iter("tlLogic")
    ]


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    return built(tmp_path_factory.mktemp("corridor"))


@pytest.fixture(scope="module")
def system(config):
    return tuner.system_of(Request(load_scenario(config)))


def any_plan(system, rng):
    cycle_s = rng.randint(70, 120)
    return tuple(
        it.timing(
            it.orders[0], [rng.uniform(1, 60) for _ in it.orders[0]], rng.random() * 99, cycle_s
        )
        for it in system.timers
    )


def test_the_existing_timing_is_written_back_as_it_was(system, config):
    text = system.programs(system.existing, "again")
    assert programs(text) == programs(config.with_name("AM.add.xml").read_text())
    assert (
        Utdf(system.synchro.utdf(system.synchro.timings_in(text))).rows == read_utdf(EXAMPLE).rows
    )


def test_every_timing_keeps_the_files_minimums_clearances_and_sequence(system):
    rng, synchro = random.Random(1), system.synchro
    for _ in range(20):
        timings = synchro.timings_in(system.programs(any_plan(system, rng), "p"))
        file = Utdf(synchro.utdf(timings))
        for light, old in synchro.corridor.timings.items():
            new = read_timing(file, light)
            assert new == timings[light]
            for side in new.barriers:
                assert len({sum(it.split_s for it in ring) for ring in side}) == 1
            for number, it in new.phases.items():
                assert it.max_green_s >= max(it.min_green_s, it.walk_s + it.dont_walk_s)
                assert replace(old.phases[number], max_green_s=it.max_green_s) == it


def test_the_sheets_offsets_are_those_that_sumo_runs(tmp_path):
    recalls = {Place("Phases", it, "Recall", f"D{n}"): "3" for it in "123" for n in range(1, 9)}
    scenario = load_scenario(built(tmp_path, recalls), sumo_args=["--scale", "0.01"])
    system = tuner.system_of(Request(scenario))
    text = system.programs(any_plan(system, random.Random(2)), "p")
    timings, states = system.synchro.timings_in(text), {it: [] for it in "123"}
    with opened(scenario.adding_programs("p.add.xml", text)) as sumo:
        for _ in range(600):
            sumo.simulationStep()
            for light, shown in states.items():
                shown.append(sumo.trafficlight.getPhaseName(light))
    for light, timing in timings.items():
        times, cycle_s = _times(timing), timing.cycle_s
        for group in times.groups:
            start_s = round(3 * cycle_s + times.offset_s + group.greens[0].from_s) % cycle_s
            before, after = states[light][3 * cycle_s + start_s - 1 :][:2]
            assert group.label in set(after.split("+")) - set(before.split("+"))
            assert system.synchro.corridor.links_of(light, int(group.label))
    assert [_times(it).reference for it in timings.values()] == [
        "the start of green of phase 2 or 6, whichever is earlier",
        "the start of yellow of phase 1",
        "the start of green of phase 2 or 6, whichever is later",
    ]


def test_tune_writes_a_file_that_builds_the_same_plan(command, config, tmp_path, monkeypatch):
    monkeypatch.setattr(tuner, "_MOST_RUNS", 2)
    (tmp_path / "l.toml").write_text("max_cycle_s = 74")
    words = ["--seeds", 0, "--budget", 3, "--warm-up", 600, "--jobs", 1, "--limits", "l.toml"]
    done = command("tune", "--net", config, *words, "--", "--end", 300)
    assert done.status == 0 and "Changes: cycle length from 90 to" in done.prose
    assert "Phase 1: Main Street eastbound: left" in done.prose
    plan = (tmp_path / "plan.add.xml").read_text()
    scenario, limits = load_scenario(config, sumo_args=["--end", "300"]), LimitsFile.of("l.toml")
    assert saved_plan(Request(scenario, budget_s=3, limits_file=limits)).text == plan
    assert command("build", "plan.utdf.csv", "--out", "again").status == 0
    assert programs((tmp_path / "again" / "plan.add.xml").read_text()) == programs(plan) != []
    row = next(csv.DictReader((tmp_path / "plan.timing.csv").read_text().splitlines()))
    assert row["reference_new"] == row["reference_old"]
    assert (row["group"], row["old_offset_s"], row["old_split_s"]) == ("1", "10", "14")


def test_a_left_turn_has_its_whole_capacity_in_its_own_phase_only(system):
    left = Movement("1.EB", "1.NB.exit")
    oncoming = Movement("1.WB", "1.WB.exit")
    vehicles = Counter({ClassifiedMovement(it, "passenger"): 500 for it in (left, oncoming)})
    model = FlowModel(system, Counts(3600, vehicles), {})
    *_, permitted, protected = sorted(model.streams[model.edges.index("1.EB")].service)
    assert 0 < permitted < protected == 1


def test_a_minor_signal_may_run_a_half_cycle(system):
    timer, rng = system.timers[1], random.Random(3)
    half = timer.timing(timer.orders[0] * 2, [10, 30, 12, 28], 70, 100)
    plan = [
        half if it is timer else old for it, old in zip(system.timers, system.existing, strict=True)
    ]
    written = system.synchro.timings_in(system.programs(plan, "p"))[timer.light.id]
    assert written.cycle_s == sum(it.split_s for it in written.phases.values()) == 50
    assert written.starts_s[2] % 50 == 70 % 50
    ways = (ClassifiedMovement(it, "passenger") for it in system.ways)
    model = FlowModel(system, Counts(3600, Counter({it: rng.randint(5, 40) for it in ways})), {})
    best, *_ = Planner(model).rivals(1, 120)
    assert best.order == half.order  # Light traffic waits half as long.


def test_tune_times_each_period_and_leaves_out_its_warm_up(command, tmp_path, monkeypatch):
    asked = []

    def searched(request, *_, **__):
        asked.append(request.scenario.name)
        system = tuner.system_of(request)
        text = system.programs(any_plan(system, random.Random(1)), "p")
        return TunedPlan(text, request.key, True, 30, 20, 1)

    monkeypatch.setattr(tune, "tuned_plan", searched)
    monkeypatch.setattr(
        tune, "gains_of", lambda _, __, it, *___: asked.append(it.options.warm_up_s)
    )
    command("build", EXAMPLE, "--counts", EXAMPLE.with_name("corridor.counts.csv"), "--out", "day")
    assert command("tune", "--net", "day").status == 0
    assert asked == ["AM", 600, "PM", 600]
    for period, vehicles in ("AM", 790), ("PM", 510):
        file = read_utdf(tmp_path / f"plan.{period}.utdf.csv")
        assert file.at("Lanes", "1", "EBT").number("Volume") == vehicles
    refused = command("tune", "--net", "day", "--warm-up", 4800)
    assert (refused.status, "which lasts 4800 s" in refused.err) == (2, True)


def test_limits_bind_or_are_refused(system):
    def under(**limits):
        return RingSystem.read(system.inventory, LimitsFile.of(limits).for_light, system.synchro)

    assert not system.must_change and under(min_green_s=8).must_change
    assert under(max_cycle_s=80).must_change
    assert {it.cycle_s for it in under(max_cycle_s=80).existing} == {80}
    with pytest.raises(InputError, match="pedestrian times it needs 67 s"):
        under(max_cycle_s=60)
    with pytest.raises(InputError, match="max_green_s"):
        under(max_green_s=40)


def test_a_plan_that_was_edited_after_building_is_refused(config, tmp_path):
    edited = config.with_name("AM.add.xml").read_text().replace('minDur="5"', 'minDur="6"')
    (tmp_path / "edited.xml").write_text(edited)
    scenario = load_scenario(config, sumo_args=["-a", str(tmp_path / "edited.xml")])
    with pytest.raises(InputError, match="light 1 does not run the timing"):
        tuner.system_of(Request(scenario))


def test_a_side_street_leaves_what_it_does_not_need_to_the_main_street():
    phases = [Actuation(5, 2, is_recalled=True), Actuation(float("inf"), 0, is_recalled=True)]
    rings = Rings(Signal((5, 5), (6, 6)), phases, [[[0]], [[1]]], has_fixed_force_offs=False)
    assert rings.shown([30, 48], [(1, 0), (20, 30)]).tolist() == [[0, 5, 30], [11, 73, 73]]
    assert rings.shown([30, 48], [(99, 999), (20, 30)])[1] == pytest.approx([36, 48, 48], abs=0.01)


def test_the_validation_claims_nothing_that_the_gate_refuses():
    class Refused:
        delay_change = Change(BASELINE_GRIDLOCK, 3)

    plan = TunedPlan("<tlLogic", "", gains=True, existing_delay_s=900, delay_s=20, runs=9)
    assert not list(_outcome(plan, Gains([1], {NEW: Refused}, None, [])))
    assert "prove no gain" in next(_outcome(plan, None))
