"""A replay gives the very trajectories of the run, or none."""

import xml.etree.ElementTree as ET

import pytest

from studies import AWKWARD, once, results
from sumo_slowfast.simulation.recording.replay import Diverged, trajectories

pytestmark = pytest.mark.sumo


@pytest.mark.parametrize(("name", "from_s"), [("waut_switch", 100), ("lefthand_fine_step", 25250)])
def test_a_replay_repeats_sumos_own_trajectories(name, from_s, command, tmp_path):
    to_s = from_s + 100
    recording = ["--seed", 4, "--scale", 1.5, "--", "--end", to_s, "--fcd-output", "fcd.xml"]
    assert command(*once(AWKWARD / name, "two-phase"), *recording).status == 0
    folder = tmp_path / "out" / results(tmp_path / "out")["runs"][0]["dir"]
    recorded = {
        (car.get("id"), float(step.get("time"))): 50 + float(car.get("pos"))
        for step in ET.parse(folder / "own-fcd.xml").iter("timestep")
        if float(step.get("time")) in range(from_s, to_s)
        for car in step
        if car.get("lane").startswith("WC_")
    }
    paths = trajectories(folder, 4, {"WC": 50.0}, from_s, to_s)
    replayed = {(car, round(t, 2)): place for car, path in paths.items() for t, place in path}
    assert len(recorded) > 50
    assert replayed == pytest.approx(recorded, abs=0.006)

    with pytest.raises(Diverged):
        trajectories(folder, 5, {"WC": 50.0}, from_s, to_s)
