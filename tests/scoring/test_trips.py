"""Scores against plain SUMO, and against figures worked out here."""

import xml.etree.ElementTree as ET
from statistics import fmean

import numpy as np
import pytest

from studies import AWKWARD, CROSSROADS, delay_s, once, plain_trips, results, write_controllers
from summaries import made_up_run
from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.scoring.scores import ClassScores, delay_per_person_s

pytestmark = pytest.mark.sumo


@pytest.mark.parametrize("name", ["spillback", "actuated_no_end", "lefthand_fine_step"])
def test_fixed_is_plain_sumo(name, command, tmp_path):
    assert command(*once(AWKWARD / name, "fixed"), "--seed", 7, "--scale", 1.5).status == 0
    (run,) = results(tmp_path / "out")["runs"]
    options = ["--seed", 7, "--scale", 1.5, "--max-depart-delay", -1]
    options += ["--device.emissions.probability", 1]
    trips = plain_trips(AWKWARD / name / "scenario.sumocfg", tmp_path, *options)
    delays = [delay_s(trip) for trip in trips]
    assert (run["vehicles"], run["delay_s"]) == (len(trips), fmean(delays))
    assert run["arrived"] == sum(float(trip.get("arrival")) >= 0 for trip in trips)
    assert run["stops"] == fmean(int(trip.get("waitingCount")) for trip in trips)
    assert run["delay_p95_s"] == pytest.approx(np.percentile(delays, 95))
    assert run["co2_g"] == pytest.approx(fmean(float(t[0].get("CO2_abs")) for t in trips) / 1000)

    folder = tmp_path / "out" / run["dir"]
    program, *arguments = run["sumo_command"].split()
    (folder / "tripinfo.xml").unlink()
    run_binary(program, arguments, folder)
    assert [delay_s(trip) for trip in ET.parse(folder / "tripinfo.xml").getroot()] == delays


def test_starving_a_road_scores_badly(command, tmp_path):
    write_controllers(tmp_path)
    starving = "mine.Starving:max_red_s=3000:max_green_s=3000"
    done = command(*once(CROSSROADS, f"fixed,{starving}"), "--", "--time-to-teleport", -1)
    fixed, starved = results(tmp_path / "out")["runs"]
    assert starved["vehicles"] == fixed["vehicles"] == fixed["arrived"] > starved["arrived"]
    assert starved["delay_s"] > 3 * fixed["delay_s"]
    assert starved["longest_wait_s"] > 500
    assert starved["worst_approach"] in ("NC", "SC")
    assert f"unfinished under {starving}" in done.prose


def test_the_warm_up_leaves_out_those_due_early(command, tmp_path):
    """On the blocked road, some who were due early enter late or never."""
    assert command(*once(AWKWARD / "spillback", "fixed"), "--warm-up", 200).status == 0
    (run,) = results(tmp_path / "out")["runs"]
    periods_s = {"W_E": 5, "N_S": 12, "S_N": 15}
    config = AWKWARD / "spillback" / "scenario.sumocfg"
    delays = []
    for trip in plain_trips(config, tmp_path, "--seed", 1, "--max-depart-delay", -1):
        flow, number = trip.get("id").split(".")
        if periods_s[flow] * int(number) >= 200:
            delays.append(delay_s(trip))
    assert (run["vehicles"], run["delay_s"]) == (34, fmean(delays))


def test_an_unfinished_walk_counts_with_its_waiting_and_its_dawdling(command, tmp_path):
    assert command(*once(AWKWARD / "ped_crossings", "fixed"), "--", "--end", 85).status == 0
    (run,) = results(tmp_path / "out")["runs"]
    walks = list(ET.parse(tmp_path / "out" / run["dir"] / "tripinfo.xml").iter("walk"))
    unfinished = [walk for walk in walks if walk.get("arrival") == "-1"]
    waited_s = sum(float(walk.get("waitingTime")) for walk in unfinished)
    lost_s = sum(float(walk.get("timeLoss")) for walk in walks)
    assert waited_s > 30
    assert (run["pedestrians"], run["pedestrians_arrived"]) == (5, 5 - len(unfinished))
    walked_s = sum(float(walk.get("duration")) for walk in unfinished) - waited_s
    dawdled_s = 5 * run["pedestrian_delay_s"] - lost_s - waited_s
    assert dawdled_s == pytest.approx(0.1 * walked_s, rel=0.6)  # SUMO's dawdle by 0 to 20%.


def test_vehicles_of_a_loaded_state_count(command, tmp_path):
    config = CROSSROADS / "scenario.sumocfg"
    plain_trips(config, tmp_path, "--save-state.times", 100, "--save-state.files", "state.xml")
    assert command(*once(config, "fixed"), "--", "--load-state", "state.xml").status == 0
    (run,) = results(tmp_path / "out")["runs"]
    trips = plain_trips(config, tmp_path, "--load-state", "state.xml", "--seed", 1)
    assert min(float(trip.get("depart")) for trip in trips) < run["begin_s"] == 100
    assert (run["vehicles"], run["delay_s"]) == (len(trips), fmean(map(delay_s, trips)))
    assert run["unrecorded_vehicles"] == 0


def test_delay_per_person():
    classes = {"passenger": ClassScores(50, 20), "bus": ClassScores(1, 5)}
    run = made_up_run("fixed", 1, 0, classes=classes, pedestrians=10, pedestrian_delay_s=30)
    assert delay_per_person_s(run, {"bus": 40}) == (1000 + 200 + 300) / 100
