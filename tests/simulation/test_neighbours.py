"""Which lights a light feeds, in real SUMO."""

import pytest

from sumo_slowfast.scenarios.binaries import run_binary
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.launch import opened
from sumo_slowfast.simulation.survey.lights import survey
from sumo_slowfast.simulation.survey.roads import read_layouts

pytestmark = pytest.mark.sumo


def neighbours(folder, block_m, lights):
    """In a grid of 3 by 2 junctions, whose short outer roads end in a U-turn."""
    grid = ["--grid", "--grid.x-number=3", "--grid.y-number=2", f"--grid.length={block_m}"]
    options = ["--grid.attach-length=50", f"--tls.set={lights}", "-o", "grid.net.xml"]
    run_binary("netgenerate", [*grid, *options], folder)
    with opened(load_scenario(folder / "grid.net.xml", needs_demand=False)) as sumo:
        layouts = read_layouts(sumo, survey(sumo).lights, 200)
    return {name: {feed.light for feed in it.feeds} for name, it in layouts.items()}


def test_the_next_light_on_the_road_is_found_however_far_it_is(tmp_path):
    assert neighbours(tmp_path, 800, "A0,C0,A1") == {"A0": {"A1", "C0"}, "C0": {"A0"}, "A1": {"A0"}}


def test_no_light_feeds_itself_by_a_dead_end_or_round_the_block(tmp_path):
    assert neighbours(tmp_path, 100, "A0,C1") == {"A0": {"C1"}, "C1": {"A0"}}
