"""`horizon` past capacity."""

from pathlib import Path

import pytest

from audited_runs import audited
from signal_samples import light_of
from snapshots import lane, snapshot, standing
from sumo_slowfast.control.horizon.overload import cutting_costs, needed_greens_s
from sumo_slowfast.sensing.snapshot import Jam

LIGHT = light_of("Grr:30 yrr:4 rGr:30 ryr:4 rrG:30 rry:4", [(0, 1), (0, 2), (1, 2)])


def flowing(*rates_vps):
    lanes = [lane(link, rate_vps=rate) for link, rate in enumerate(rates_vps)]
    return snapshot(lanes, light=LIGHT, max_red_s=120)


def test_an_overloaded_light_shares_out_the_longest_cycle_that_the_maximum_red_allows():
    # The last stage waits through 72 + 36 s of green and three changes of 4 s.
    assert needed_greens_s(flowing(0.3, 0.15, 0.1)) == pytest.approx({0: 72, 1: 36, 2: 24})


@pytest.mark.parametrize("rates_vps", [(0.1, 0.1, 0.1), (0.6, 0, 0), (0, 0, 0)])
def test_no_green_is_reserved_below_capacity_or_without_a_rival(rates_vps):
    assert not needed_greens_s(flowing(*rates_vps))


def test_a_cut_costs_only_while_a_queue_can_flow_within_its_share():
    now = snapshot([lane(0, standing(20, 0)), lane(1, standing(20, 1))], green_s=5)
    staying, leaving = cutting_costs(now, 15, 30)
    assert not staying.any()
    assert 0 < leaving[9] < leaving[10] == leaving[30]
    assert not cutting_costs(now, 5, 30).any()
    assert not cutting_costs(now._replace(jams={0: Jam(10, 0)}), 15, 30).any()
    assert not cutting_costs(now._replace(lanes=[lane(0), now.lanes[1]]), 15, 30).any()


@pytest.mark.sumo
def test_horizon_beats_a_long_fixed_cycle_although_most_of_the_queue_is_out_of_sight():
    net = Path(__file__).parents[1] / "data/streets/overload_short_entries/scenario.sumocfg"
    fixed, horizon = audited(net, "fixed"), audited(net, "horizon")
    assert horizon.result.delay_s < 0.97 * fixed.result.delay_s
    assert not horizon.broken
