import xml.etree.ElementTree as ET
from collections import Counter
from dataclasses import replace
from itertools import pairwise
from statistics import mean, stdev

import pytest

from grid_runs import run_plain
from sumo_slowfast.scenarios.grid.demand import spread_routes
from sumo_slowfast.scenarios.grid.files import write_grid
from sumo_slowfast.scenarios.grid.spec import PRESETS, Grid
from sumo_slowfast.scenarios.grid.streets import lay_out


def shifted_lights(config):
    programs = ET.Element("additional")
    for program in ET.parse(config.with_name("streets.net.xml")).iter("tlLogic"):
        program.attrib.update(programID="shifted", offset=str(5 + 7 * len(programs)))
        programs.append(program)
    path = config.with_name("shifted.add.xml")
    ET.ElementTree(programs).write(path)
    return str(path)


def due_times_s(run, entry):
    return sorted(due_s for due_s, edges in run.demand.values() if edges.startswith(entry))


@pytest.mark.sumo
@pytest.mark.parametrize("transit", [False, True])
@pytest.mark.parametrize("arrivals", ["random", "even"])
def test_a_seed_gives_the_same_trips_whatever_the_lights_do(tmp_path, transit, arrivals):
    grid = Grid(size=(2, 2), duration_s=300, transit=transit, arrivals=arrivals)
    config = write_grid(grid, tmp_path / "net")
    own = run_plain(config, tmp_path / "own")
    shifted = run_plain(config, tmp_path / "shifted", "+a", shifted_lights(config))
    assert [t.get("timeLoss") for t in own.trips] != [t.get("timeLoss") for t in shifted.trips]
    assert own.demand == shifted.demand


@pytest.mark.sumo
def test_random_arrivals_are_poisson_and_differ_by_seed(tmp_path):
    config = write_grid(PRESETS["crossing"], tmp_path / "net")
    first, second = (due_times_s(run_plain(config, tmp_path / "run", seed=s), "ew") for s in (1, 2))
    assert first != second
    gaps_s = [b - a for times_s in (first, second) for a, b in pairwise(times_s)]
    assert mean(gaps_s) == pytest.approx(3600 / 500, rel=0.15)
    assert stdev(gaps_s) == pytest.approx(mean(gaps_s), rel=0.15)


@pytest.mark.sumo
@pytest.mark.parametrize("transit", [False, True])
def test_even_arrivals_follow_the_profile(tmp_path, transit):
    grid = Grid(size=(1, 1), flow_ew_vph=180, profile_ew=(1, 0, 2), duration_s=300)
    config = write_grid(replace(grid, arrivals="even", transit=transit), tmp_path / "net")
    demand = run_plain(config, tmp_path / "run").demand
    due_s = sorted(due_s for name, (due_s, _) in demand.items() if name.startswith("car-ew"))
    assert due_s == [*range(0, 100, 10), *range(200, 300, 5)]


def test_a_large_grid_has_few_routes_and_keeps_the_turning_share():
    routes = spread_routes(lay_out(Grid(size=(20, 20))), 0.15)
    passes, turns = Counter(), Counter()
    for its_routes in routes.values():
        assert len(its_routes) <= 100
        assert sum(route.share for route in its_routes) == pytest.approx(1)
        for route in its_routes:
            assert len(set(route.edges)) == len(route.edges)
            for edge, after in pairwise(route.edges):
                passes[edge] += route.share
                turns[edge] += route.share * (edge[:2] != after[:2])
    assert len(passes) == 2 * 20 * 20
    assert all(0.12 < turns[edge] / passes[edge] < 0.17 for edge in passes)
