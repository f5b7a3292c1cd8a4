"""Whatever a controller asks, the states stay safe, and no wish waits longer than it must."""

import random
from contextlib import suppress
from itertools import groupby, pairwise

import pytest

from signal_samples import (
    CONTROLLABLE,
    FOES,
    LAGGING_LEFTS,
    drive,
    light_of,
    random_light,
    site_of,
    surveyed,
    surveyed_site,
)
from sumo_slowfast.errors import InputError
from sumo_slowfast.signals.model.limits import Limits
from sumo_slowfast.signals.model.phases import Uncontrollable
from sumo_slowfast.signals.sequencing.sequencer import Sequencer

TWO_ROADS = "Gr:30 yr:3 rr:2 rG:30 ry:3 rr:2"
LIMITS = [
    Limits(),
    Limits(keep_order=True),
    Limits(min_green_s=2, max_green_s=15, max_red_s=70),
]


def sequencer_of(program, foes=((0, 1),), step_s=1.0, **limits):
    light = light_of(program, foes, step_s=step_s)
    return Sequencer(light, Limits(**limits), step_s, light.stages[0].state)


def assert_safe(light, site, seed, step_s=1.0):
    for limits in LIMITS:
        violations, stages = drive(light, site, limits, seed, step_s)
        assert violations == []
        if limits.keep_order:
            assert all(b in light.stages[a].successors for a, b in pairwise(stages))


@pytest.mark.sumo
@pytest.mark.parametrize("name", CONTROLLABLE)
def test_random_wishes_are_safe_on_the_awkward_lights(name):
    for seed in range(3):
        assert_safe(surveyed(name).lights[0], surveyed_site(name), seed)


def test_random_wishes_are_safe_on_random_programs():
    tried = 0
    for seed in range(120):
        step_s = 0.5 if seed % 5 == 0 else 1.0
        try:
            assert_safe(*random_light(seed, step_s), seed, step_s)
        except Uncontrollable:
            continue
        tried += 1
    assert tried > 100


class Obstructive:
    """An interlock that bars and calls links at random, some of them for minutes."""

    def __init__(self, seed):
        self._random, self._links = random.Random(seed), frozenset()
        self._whims = self._random.choice([0.005, 0.05, 0.5])

    def barred(self, greens_s):
        if self._random.random() < self._whims:
            self._links = frozenset(self._random.sample(range(9), self._random.randrange(5)))
        return self._links.intersection(greens_s)

    def calls(self):
        return [self._random.randrange(40)]


def test_no_interlock_can_make_a_light_break_its_rules():
    for seed in range(40):
        with suppress(Uncontrollable):
            light, site = random_light(seed)
            for limits in LIMITS:
                assert drive(light, site, limits, seed, interlock=Obstructive(seed))[0] == [], seed


class Barring:
    """An interlock that bars the links that it is told to."""

    def __init__(self, *links):
        self.links = frozenset(links)

    def barred(self, greens_s):
        return self.links.intersection(greens_s)

    def calls(self):
        return []


def barring(*links):
    """A sequencer that has just changed from link 0 to a stage of links 1 to 3, with these held."""
    program = "Grrr:30 yrrr:3 rrrr:2 rGGG:30 ryyy:3 rrrr:2"
    sequencer = sequencer_of(program, ((0, 1), (0, 2), (0, 3)))
    sequencer.interlock = Barring(*links)
    while sequencer.step(1, ())[3] != "G":
        pass
    return sequencer


@pytest.mark.parametrize(("stay_s", "red_s"), [(0, 1), (3, 3), (99, 5)])
def test_a_held_link_is_not_released_onto_a_vehicle_from_the_last_stage(stay_s, red_s):
    sequencer = barring(1)
    sequencer.interlock.links = frozenset()
    states = [sequencer.step(1, (), {0: int(at < stay_s)}) for at in range(9)]
    assert states.index("rGGG") == red_s


def test_the_maximum_red_releases_only_the_held_link_that_is_due():
    sequencer = barring(1, 2)
    states = [sequencer.step(1, [1] if at < 60 else [1, 2]) for at in range(120)]
    assert "rGrG" in states
    assert all(state[2] == "r" for state in states)


@pytest.mark.parametrize("step_s", [1.0, 0.5, 0.1])
def test_a_wish_is_met_at_the_end_of_the_minimum_green(step_s):
    sequencer = sequencer_of(TWO_ROADS, step_s=step_s)
    seconds = ["Gr"] * 5 + ["yr"] * 3 + ["rr"] * 2 + ["rG"] * 2
    expected = [state for state in seconds for _ in range(round(1 / step_s))]
    assert [sequencer.step(1, ()) for _ in expected] == expected
    assert sequencer.green_s == pytest.approx(2)


def test_free_and_green_s_follow_the_change():
    sequencer = sequencer_of(TWO_ROADS)
    seen = []
    for _ in range(16):
        seen.append((sequencer.green_s, sequencer.free))
        sequencer.step(1, ())
    assert [green_s for green_s, _ in seen] == [0, 1, 2, 3, 4, 5, *range(-4, 6)]
    assert [step for step, (_, free) in enumerate(seen) if free] == [5, 15]


def test_a_green_rests_for_ever_while_nobody_else_waits():
    sequencer = sequencer_of(TWO_ROADS)
    assert {sequencer.step(0, [0]) for _ in range(500)} == {"Gr"}


@pytest.mark.parametrize(
    ("limits", "reason", "latest_s"),
    [({"max_green_s": 40}, "max green", 40), ({"max_red_s": 40}, "max red", 35)],
)
def test_a_limit_ends_a_green_at_most_a_few_seconds_early(limits, reason, latest_s):
    sequencer = sequencer_of(TWO_ROADS, **limits)
    green_s = next(step for step in range(200) if sequencer.step(0, [1] if step else ()) != "Gr")
    assert latest_s - 3 <= green_s <= latest_s
    assert sequencer.limit == reason


def test_a_controller_cannot_starve_a_road_by_changing_between_the_others():
    sequencer = sequencer_of(LAGGING_LEFTS, FOES)
    states = [sequencer.step(int(not sequencer.stage), [4] if k else ()) for k in range(200)]
    assert 100 < states.index("rrrrG") <= 120


def test_whoever_waits_at_the_take_over_may_have_waited_a_whole_cycle():
    sequencer = sequencer_of(TWO_ROADS)
    assert [sequencer.step(0, [1]) for _ in range(99)].index("rG") == 120 - 70


def test_keep_order_goes_through_the_stage_in_between():
    sequencer = sequencer_of(LAGGING_LEFTS, FOES, keep_order=True)
    steps = [(sequencer.step(2, ()), sequencer.limit) for _ in range(30)]
    assert steps[5] == ("ygygr", "order")
    assert [state for state, _ in steps].count("rGrGr") == 5
    assert steps[-1] == ("rrrrG", None)


@pytest.mark.parametrize(
    ("link", "vehicles", "stay_s", "hold_s"),
    [(1, 1, 0, 0), (1, 1, 2, 2), (1, 1, 99, 4), (0, 2, 99, 6), (0, 9, 99, 8), (4, 1, 99, 0)],
)
def test_vehicles_inside_hold_back_their_foes_for_a_while(link, vehicles, stay_s, hold_s):
    sequencer = sequencer_of(LAGGING_LEFTS, FOES)
    states = [sequencer.step(2, (), {link: vehicles * (at < 11 + stay_s)}) for at in range(22)]
    assert states.index("rrrrG") == 11 + hold_s
    assert states.count("rrrrr") == 2 + hold_s


def test_a_full_exit_costs_one_hold_until_it_has_cleared():
    sequencer = sequencer_of(TWO_ROADS)
    inside = [{0: int(not 44 <= at < 70)} for at in range(100)]
    states = [sequencer.step(1 - sequencer.stage, (), each) for each in inside]
    runs = [(state, len(list(run))) for state, run in groupby(states)]
    all_reds_s = [steps for (was, _), (_, steps) in pairwise(runs) if was == "yr"]
    assert all_reds_s[:4] == [6, 2, 2, 6]


def test_a_hold_gives_way_to_the_maximum_red():
    sequencer = sequencer_of(TWO_ROADS, max_red_s=40)
    states = [sequencer.step(0, [1] if at else (), {0: 3}) for at in range(60)]
    assert states.index("rG") <= 40


def test_an_old_wait_that_comes_back_makes_nobody_else_late():
    sequencer = sequencer_of(LAGGING_LEFTS + " GGrrr:10 yyrrr:4 rrrrr:2", FOES, max_green_s=200)
    while sequencer.stage != 1 or not sequencer.free:
        sequencer.step(1, ())
    # Link 0 is called for a moment, and then not again until link 4's time is nearly up.
    calls = [[0]] * 3 + [[4]] * 110 + [[0, 4]] * 20
    states = [sequencer.step(1, waiting) for waiting in calls]
    assert states.index("rrrrG") <= 3 + 120


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"min_green_s": 0}, "min_green_s must be a number"),
        ({"max_red_s": float("nan")}, "max_red_s must be a number"),
        ({"max_green_s": float("inf")}, "max_green_s must be a number"),
        ({"max_green_s": "9"}, "max_green_s must be a number"),
        ({"keep_order": 2}, "true or false"),
        ({"min_green_s": 20, "max_green_s": 10}, "at least the minimum green of 20 s"),
        ({"max_red_s": 8}, "at least 11 s"),
    ],
)
def test_impossible_limits_are_refused(values, message):
    with pytest.raises(InputError, match=message):
        Limits(**values)


def test_a_maximum_red_that_this_light_cannot_keep_is_refused():
    with pytest.raises(InputError, match="at least 30 s, which light J needs"):
        sequencer_of(TWO_ROADS, min_green_s=20, max_red_s=29)
    sequencer = sequencer_of(TWO_ROADS, min_green_s=20, max_red_s=30)
    assert "rG" in [sequencer.step(0, [0, 1]) for _ in range(30)]


def test_a_light_keeps_its_order_where_only_that_keeps_the_maximum_red():
    # Pedestrians need 30 s to cross, which the program spends on the stage after theirs.
    program = "Grrr:20 rrrr:3 rGrr:30 ryrr:3 rrGr:20 rrrr:3 rrrG:30 rrry:3"
    layout = {"foes": [(0, 3), (1, 2)], "crossings_m": {0: 36, 2: 36}}
    light, site = light_of(program, **layout), site_of(program, **layout)
    for max_red_s, keeps_order in ((120, False), (78, True)):
        limits = Limits(max_red_s=max_red_s)
        sequencer = Sequencer(light, limits, 1.0, light.stages[0].state)
        assert sequencer.limits.keep_order == keeps_order
        assert [drive(light, site, limits, seed)[0] for seed in range(5)] == [[]] * 5


@pytest.mark.sumo
def test_a_vehicle_that_changes_lanes_goes_on_waiting():
    light = surveyed("left_waiting_area").lights[0]
    sequencer = Sequencer(light, Limits(max_green_s=40), 1.0, light.stages[0].state)
    calls = [[]] + [[1]] * 30 + [[2]] * 30
    states = [sequencer.step(0, waiting) for waiting in calls]
    assert states[35] == light.stages[0].state != states[41]


def test_a_program_whose_own_times_exceed_the_maximum_red_says_so():
    (note,) = light_of("Gr:130:125:140 yr:3 rG:20 ry:3").notes
    assert "a red last up to 131 s" in note
