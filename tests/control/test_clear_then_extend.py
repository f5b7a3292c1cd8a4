import pytest

from signal_samples import light_of
from snapshots import THREE_ROADS, coming, lane, snapshot, standing
from sumo_slowfast.control.rules.clear_then_extend import ClearThenExtend
from sumo_slowfast.sensing.snapshot import Jam


def green_s(controller, stage, rates_vps):
    """How long a stage is held whose queue has left after 10 s."""
    for elapsed_s in range(5, 100):
        queued = [standing(int(link != stage or elapsed_s <= 10), link) for link in (0, 1)]
        lanes = [lane(link, queued[link], rates_vps[link]) for link in (0, 1)]
        if controller.decide(snapshot(lanes, stage=stage, green_s=elapsed_s)).stage != stage:
            return elapsed_s


@pytest.mark.parametrize("busier", [0, 1])
def test_only_the_busier_road_is_extended(busier):
    rates_vps = [0.2 if link == busier else 0.05 for link in (0, 1)]
    assert green_s(ClearThenExtend(24), busier, rates_vps) == pytest.approx(34, abs=1)
    assert green_s(ClearThenExtend(24), 1 - busier, rates_vps) <= 11
    assert green_s(ClearThenExtend(24, main_stage=1 - busier), 1 - busier, rates_vps) > 30


def test_a_stage_that_nobody_approaches_is_skipped():
    def chosen(*second):
        lanes = [lane(0), lane(1, second), lane(2, standing(2, 2))]
        return ClearThenExtend().decide(snapshot(lanes, light=THREE_ROADS)).stage

    assert (chosen(), chosen(*coming([8], 1))) == (2, 1)


def test_a_queue_that_cannot_leave_does_not_hold_the_green():
    def chosen(own, **fields):
        return ClearThenExtend().decide(snapshot([own, lane(1, standing(2, 1))], **fields)).stage

    assert chosen(lane(0, standing(9, 0))) == 0
    assert chosen(lane(0, standing(9, 0)), jams={0: Jam(queue=15, room=0)}) == 1
    assert chosen(lane((0, 1), [*standing(1, 1), *standing(9, 0)[1:]])) == 1


def test_a_queue_that_only_ever_gives_way_is_cleared_too():
    light = light_of("gr:30 yr:3 rr:2 rG:30 ry:3 rr:2")
    lanes = [lane(0, standing(9, 0)), lane(1, standing(2, 1))]
    assert ClearThenExtend().decide(snapshot(lanes, light=light)).stage == 0
