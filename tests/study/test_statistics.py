import random

import pytest
from scipy import stats

from summaries import made_up_run as run
from sumo_slowfast.study.analysis.statistics import change, summarise


def delay_change(runs):
    _, own = summarise(runs, ["fixed", "mine"], [1.0], "fixed")
    return own.delay_change


@pytest.mark.parametrize("seeds", [2, 3, 30])
def test_the_interval_is_that_of_a_paired_t_test(seeds):
    draw = random.Random(seeds)
    pairs = [(draw.gauss(40, 3), draw.gauss(50, 3)) for _ in range(seeds)]
    own, baseline = zip(*pairs, strict=True)
    expected = stats.ttest_rel(own, baseline).confidence_interval(0.95)
    found = change(pairs)
    assert (found.low, found.high) == pytest.approx(tuple(expected))
    assert found.mean_pct == pytest.approx(100 * (sum(own) / sum(baseline) - 1))


@pytest.mark.parametrize(
    ("pairs", "verdict"),
    [
        ([(9, 10), (49, 50.1), (99, 99.9)], "better"),  # clear only because seeds are paired
        ([(11, 10), (51, 50.1), (101, 99.9)], "worse"),
        ([(5, 10), (12, 10), (8, 10)], "no clear difference"),
        ([(0, 0), (0, 0)], "no clear difference"),
    ],
)
def test_verdicts(pairs, verdict):
    assert change(pairs).verdict == verdict


def test_one_seed_has_no_interval():
    found = change([(5, 10)])
    assert (found.mean_pct, found.low, found.high) == (-50, None, None)


def test_only_shared_seeds_are_paired():
    runs = [run("fixed", 1, 100), run("fixed", 2, 20), run("mine", 2, 25), run("mine", 3, 1)]
    assert (delay_change(runs).pairs, delay_change(runs).mean) == (1, 5)
    assert delay_change([runs[0], runs[3]]).verdict == "no shared seed"


def test_a_gridlock_loses_whatever_its_delay():
    fixed = [run("fixed", seed, 50 + seed) for seed in (1, 2, 3)]
    mine = [run("mine", seed, 5, locked_up=seed == 2) for seed in (1, 2, 3)]
    found = delay_change(fixed + mine)
    assert (found.verdict, found.mean) == ("locked up", None)
    loser, _ = summarise(fixed + mine, ["mine", "fixed"], [1.0], "mine")
    assert loser.worst_seed == 2
    _, winner = summarise(fixed + mine, ["mine", "fixed"], [1.0], "mine")
    assert winner.delay_change.verdict == "baseline locked up"


def test_scales_are_kept_apart():
    runs = [
        run(name, 1, 10 * x + (name == "mine"), x) for name in ("fixed", "mine") for x in (1, 2)
    ]
    summary = summarise(runs, ["fixed", "mine"], [1, 2], "fixed")
    assert [row.delay_change.mean_pct for row in summary[1::2]] == [10, 5]
