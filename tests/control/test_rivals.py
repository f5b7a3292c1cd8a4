"""`max-pressure`, `self-control` and the stabilisation, on snapshots worked by hand."""

import pytest

from signal_samples import FOES, LAGGING_LEFTS, light_of
from snapshots import THREE_ROADS, coming, lane, snapshot, standing
from sumo_slowfast.control.rules.max_pressure import MaxPressure
from sumo_slowfast.control.rules.self_control import SelfControl
from sumo_slowfast.control.stabilisation import Stabiliser
from sumo_slowfast.errors import InputError
from sumo_slowfast.sensing.snapshot import Jam

# Both lights change in 5 s, and 1 s more is lost in starting. A lane discharges 0.5 a second.


@pytest.mark.parametrize(("rate_vps", "hold_s"), [(0.05, 10), (0.2, 40), (0.15, 18)])
def test_max_pressure_holds_a_green_for_longer_as_the_load_rises(rate_vps, hold_s):
    lanes = lane(0, standing(1, 0), rate_vps), lane(1, standing(9, 1), rate_vps)
    assert MaxPressure().decide(snapshot(lanes))[:3] == (0, "hold", pytest.approx(hold_s - 5))


def test_only_a_hold_that_is_given_keeps_an_empty_green():
    state = snapshot([lane(0), lane(1, standing(3, 1))])
    assert MaxPressure().decide(state).stage == 1
    assert MaxPressure(hold_s=12).decide(state)[:3] == (0, "hold", 7)


def test_max_pressure_prefers_the_queue_that_leaves_faster():
    for rate_vps, stage in ((0.5, 1), (0.25, 0)):
        other = lane(1, standing(6, 1))._replace(discharge_rate_vps=rate_vps)
        state = snapshot([lane(0, standing(4, 0)), other])
        assert MaxPressure(hold_s=0).decide(state).stage == stage


@pytest.mark.parametrize(("oncoming_vps", "stage"), [(0.01, 0), (0.4, 1)])
def test_max_pressure_protects_a_turn_that_finds_no_gaps(oncoming_vps, stage):
    lanes = lane(1, standing(8, 1)), lane(2, coming([2, 4, 6], 2), oncoming_vps)
    state = snapshot(lanes, light=light_of(LAGGING_LEFTS, FOES))
    assert MaxPressure(hold_s=0).decide(state).stage == stage


def test_max_pressure_counts_a_turn_in_full_if_no_stage_protects_it():
    light = light_of("gGr:30 yyr:3 rrG:30 rry:3", [(0, 1), (0, 2), (1, 2)])
    lanes = lane(0, standing(5, 0)), lane(1, [], 0.4), lane(2, standing(4, 2))
    assert MaxPressure(hold_s=0).decide(snapshot(lanes, light=light, stage=1)).stage == 0


def test_self_control_never_breaks_off_a_saturated_flow_for_an_equal_road():
    lanes = lane(0, standing(3, 0)), lane(1, standing(20, 1))
    assert SelfControl().decide(snapshot(lanes))[:2] == (0, "priority")


def test_self_control_breaks_off_a_narrow_road_for_a_long_queue_on_a_wide_one():
    for queue_veh, stage in ((1, 0), (8, 1)):
        lanes = [lane(0, standing(6, 0)), *[lane(1, standing(queue_veh, 1))] * 3]
        assert SelfControl().decide(snapshot(lanes)).stage == stage


def test_self_control_opens_for_a_platoon_in_time_and_no_sooner():
    for first_s, stage in ((6, 1), (12, 0)):
        lanes = lane(0), lane(1, coming([first_s, first_s + 2], 1))
        assert SelfControl().decide(snapshot(lanes)).stage == stage


def test_self_control_skips_an_empty_road_and_one_whose_exit_is_full():
    lanes = lane(0), lane(1, standing(9, 1)), lane(2, standing(2, 2))
    assert SelfControl().decide(snapshot(lanes, light=THREE_ROADS)).stage == 1
    jams = {1: Jam(queue=15, room=0)}
    assert SelfControl().decide(snapshot(lanes, light=THREE_ROADS, jams=jams)).stage == 2


@pytest.mark.parametrize(("queue_veh", "waited_s"), [(6, 43), (3, 64), (1, 78)])
def test_a_queue_is_critical_on_the_papers_line(queue_veh, waited_s):
    """With T = 60 s and 0.1 a second, n = 6 (90 - z) / 30, where z = wait + 5 + 2 n."""
    lanes = lane(0, standing(20, 0)), lane(1, standing(queue_veh, 1))
    for off_s, decision in ((-0.5, (0, "priority")), (0.5, (1, "stabilise"))):
        state = snapshot(lanes)._replace(waiting={1: waited_s + off_s})
        assert SelfControl(cycle_s=60).decide(state)[:2] == decision


def test_a_critical_queue_keeps_its_green_for_its_share_of_the_cycle():
    """Of 60 s, 12 s are lost and each road needs 12 s. The 24 s to spare are shared equally."""
    stabiliser, lanes = Stabiliser(1, 60), (lane(0), lane(1, standing(20, 1)))
    assert stabiliser.first_in_line(snapshot(lanes)._replace(waiting={1: 50}), {0}) == 1
    assert stabiliser.first_in_line(snapshot(lanes, stage=1, green_s=24), {1}) == 1
    assert stabiliser.first_in_line(snapshot(lanes, stage=1, green_s=25), {1}) is None


def test_a_cycle_that_makes_no_sense_is_refused():
    with pytest.raises(InputError, match="cycle_s"):
        SelfControl(cycle_s=0)
