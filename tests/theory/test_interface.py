import itertools
import math
import subprocess
import sys
from pathlib import Path

import pytest

from sumo_slowfast import theory
from sumo_slowfast.theory import Approach

ROAD = Approach(0.1, 0.5)
ROADS = [ROAD, ROAD]
CALLS = [
    lambda roads: theory.advance(roads, 0, 5),
    lambda roads: theory.clearing_time_s(roads[0]),
    lambda roads: theory.discounted_goal_veh(roads, [(0, 90)], 30),
    lambda roads: theory.hybrid_plan(roads, 8),
    lambda roads: theory.hybrid_plan(roads, 8, max_cycle_s=60, backlog_veh=[0, 3]),
    lambda roads: theory.next_phase(roads, None, 0, 0),
    lambda roads: theory.one_phase_goal_veh(roads, 0, 4, 4, math.inf),
    lambda roads: theory.one_phase_green(roads, 0, 2, 6),
    lambda roads: theory.one_phase_plan(roads, [4, 4]),
    lambda roads: theory.queue_variant(roads),
    lambda roads: theory.shortest_plan(roads, 8),
    lambda roads: theory.two_phase_plan(roads, 8),
    lambda roads: theory.two_phase_plan(roads, 8, max_cycle_s=60, backlog_veh=[0, 3]),
]


@pytest.mark.parametrize("value", [-1, math.nan])
@pytest.mark.parametrize("field", Approach._fields)
def test_a_bad_approach_is_refused_by_name(field, value):
    for call in CALLS:
        with pytest.raises(ValueError, match=field):
            call([ROAD._replace(**{field: value}), ROAD])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: theory.shortest_plan([], 8), "at least one"),
        (lambda: theory.shortest_plan(ROADS, 0), "lost_s"),
        (lambda: theory.two_phase_plan(ROADS, 8, max_cycle_s=8), "max_cycle_s"),
        (lambda: theory.two_phase_plan(ROADS, 8, max_cycle_s=math.nan), "max_cycle_s"),
        (lambda: theory.hybrid_plan(ROADS, 8, backlog_veh=[1]), "2 items"),
        (lambda: theory.hybrid_plan(ROADS, 8, backlog_veh=[1, -1]), "backlog_veh"),
        (lambda: theory.one_phase_green(ROADS, -1, 4, 4), "served"),
        (lambda: theory.one_phase_green(ROADS, 0, 4, math.nan), "switch_after_s"),
        (lambda: theory.one_phase_goal_veh(ROADS, 0, 4, 4, -1), "green_s"),
        (lambda: theory.next_phase([ROAD], 0, 4, 4), "other than"),
        (lambda: theory.one_phase_plan(ROADS, [4]), "2 items"),
        (lambda: theory.one_phase_plan(ROADS, [9, -1]), "switches_s"),
        (lambda: theory.stop_price_veh(2.0), "jam density"),
        (lambda: theory.discounted_goal_veh(ROADS, [(0, 10)], 30), "horizon"),
        (lambda: theory.discounted_goal_veh(ROADS, [(2, 90)], 30), "served"),
    ],
)
def test_nonsense_is_refused_with_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()


def test_every_corner_has_an_answer():
    corners = [
        Approach(arrival_vps, 0.5, lanes, queue_veh, 1.0, *bounds_s)
        for arrival_vps in (0, 0.25, 0.5, 0.75)
        for lanes, queue_veh in ((0, 3), (1, 0), (1, 3))
        for bounds_s in ((0, math.inf), (5, 40))
    ]
    for roads in itertools.product(corners, repeat=2):
        for call in CALLS:
            assert "nan" not in repr(call(roads)), roads


def test_the_library_needs_no_other_package():
    plugin = Path(theory.__file__).parents[2]
    code = "import sys; sys.path.insert(0, sys.argv[1]); import sumo_slowfast.theory"
    subprocess.run([sys.executable, "-S", "-c", code, plugin], check=True)
