"""What the controllers achieve with SUMO's vehicles, on a small grid."""

from dataclasses import replace

import pytest

from studies import AWKWARD
from sumo_slowfast import compare
from sumo_slowfast.paper.claims.stop_price import wave_index
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import PRESETS
from sumo_slowfast.study.store.results import load_results

pytestmark = pytest.mark.sumo


GRID = replace(PRESETS["barcelona"], size=(3, 3), duration_s=900)
RIVALS = ("fixed", "actuated", "delay-based", "max-pressure")


def runs_on(grid, controllers, folder):
    runs = compare(write_grid(grid, folder / "grid"), controllers, seeds=1, out=folder / "out")
    assert all(run["audit.clean"] and not run["collisions"] for run in runs)
    return {run["controller"]: run for run in runs}


def test_horizon_finds_a_wave_and_beats_its_rivals(tmp_path):
    blind_to_platoons = "two-phase:textbook=true"
    runs = runs_on(GRID, ["horizon", "two-phase", blind_to_platoons, *RIVALS], tmp_path)
    assert min(runs, key=lambda name: runs[name]["delay_s"]) == "horizon"
    assert runs["two-phase"]["delay_s"] < runs["fixed"]["delay_s"]
    stored = load_results(tmp_path / "out")
    index = {run.controller: wave_index(GRID, stored.decisions(run), 900) for run in stored.runs}
    assert index["horizon"] > index["two-phase"] > index[blind_to_platoons] + 0.15


def test_the_stop_price_does_not_cost_an_arterial_more_delay_than_actuation(tmp_path):
    actuated, priced = compare("arterial", ["actuated", "stop-price"], seeds=1, out=tmp_path)
    assert priced["delay_s"] < actuated["delay_s"] and priced["stops"] < actuated["stops"]


def test_priority_serves_buses_sooner(tmp_path):
    grid = replace(PRESETS["barcelona-transit"], size=(3, 3), duration_s=900)
    entries = ["horizon:priority=none", "horizon:priority=transit"]
    net = write_grid(grid, tmp_path / "grid")
    # A run has only a dozen buses.
    plain, priority = compare(net, entries, seeds=2, out=tmp_path / "out").summary
    assert priority["classes.bus.delay_s"] < 0.85 * plain["classes.bus.delay_s"]
    assert priority["delay_per_person_s"] < plain["delay_per_person_s"]


def test_a_rush_past_capacity_drains(tmp_path):
    grid = replace(PRESETS["barcelona-rush"], size=(3, 3), duration_s=900)
    runs = runs_on(grid, ["fixed", "two-phase", "horizon"], tmp_path)
    for name in ("two-phase", "horizon"):
        assert runs[name]["arrived"] == runs[name]["vehicles"]
        assert runs[name]["delay_s"] < runs["fixed"]["delay_s"]


def test_horizon_does_not_starve_a_side_road_near_capacity(tmp_path):
    grid = replace(PRESETS["arterial"], flow_ew_vph=900, flow_ns_vph=600)
    runs = runs_on(grid, ["horizon", "actuated"], tmp_path)
    assert runs["horizon"]["delay_s"] < runs["actuated"]["delay_s"]


def test_horizon_keeps_nobody_waiting_for_pedestrians_who_might_come(tmp_path):
    (run,) = compare(AWKWARD / "ped_crossings", "horizon", seeds=1, out=tmp_path)
    assert run["longest_wait_s"] < 45
