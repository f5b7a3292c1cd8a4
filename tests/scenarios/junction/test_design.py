"""The designed plan, against Webster's formulas, the warrants, and netconvert's right of way."""

import xml.etree.ElementTree as ET
from itertools import permutations

import pytest

from sumo_slowfast.cli.build import read_lanes
from sumo_slowfast.scenarios.junction.capacity import Loading
from sumo_slowfast.scenarios.junction.layout import Layout, Movement
from sumo_slowfast.scenarios.junction.network import network_xml
from sumo_slowfast.scenarios.junction.plan import cycle_s, with_following
from sumo_slowfast.tuning.junction import Given, ranked_plans

EBL = Movement("EB", "L")


def plans(layout, **flows_vph):
    flows = {Movement(name[:2], name[2]): flow for name, flow in flows_vph.items()}
    return ranked_plans(Loading(layout, flows), Given())


def test_two_plain_stages_are_timed_as_webster_would():
    (plan,) = plans(Layout(read_lanes("NS=T,EW=T")), EBT=740, WBT=600, NBT=555, SBT=400)
    # Flow ratios of 0.4 and 0.3, and 12 s lost: (1.5 * 12 + 5) / (1 - 0.7) = 77 s.
    assert cycle_s(plan) == pytest.approx(77, rel=0.2)
    assert (plan[0].green_s - 1) / (plan[1].green_s - 1) == pytest.approx(4 / 3, rel=0.1)


@pytest.mark.parametrize(
    ("lanes", "speed_kmh", "turns_vph", "protected", "permitted"),
    [
        ("L+T+TR", 50, 50, False, True),
        ("L+T+TR", 50, 120, True, True),  # 120 times 800 is past 90,000
        ("L+T+TR", 80, 50, True, False),
        ("L+L+T+TR", 50, 50, True, False),
    ],
)
def test_the_warrants(lanes, speed_kmh, turns_vph, protected, permitted):
    layout = Layout(read_lanes(f"NS=T,EW={lanes}"), speeds_kmh={"WB": speed_kmh})
    plan = plans(layout, EBL=turns_vph, EBT=700, WBT=800, NBT=300)[0]
    assert any(EBL in step.stage.protected for step in plan) == protected
    assert any(EBL in step.stage.permitted for step in plan) == permitted


def test_a_fast_street_gets_a_longer_yellow_and_a_slow_one_a_longer_all_red():
    layout = Layout(read_lanes("NB=T,EW=T+T+T"), speeds_kmh={"EB": 80, "NB": 30})
    (plan,) = plans(layout, EBT=900, NBT=200)
    # 1 + 22.2 / 7 s of yellow; (19.2 + 8 + 5) m at 8.3 m/s, less a second, of all-red.
    assert [(step.yellow_s, step.all_red_s) for step in plan] == [(5, 2), (3, 3)]


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("lanes", "left_hand"),
    [
        ("NS=L+TR,EW=UL+T+TR", False),
        ("NS=LT+R,EW=LT+T+RU", True),
        ("NB=L+LT+R,SB=LTR,EW=L+L+T+T+R", False),
        ("EB=L+R,NB=LT,SB=TR", False),
        ("EB=LT+T,NB=TR,SB=L+T", False),
    ],
)
def test_every_plan_is_safe_by_netconverts_right_of_way(lanes, left_hand):
    layout = Layout(read_lanes(lanes), speeds_kmh={"NB": 70, "EB": 70}, left_hand=left_hand)
    candidates = plans(layout, **{str(it): 55 for it in layout.movements})
    net = ET.fromstring(network_xml(layout, 400, candidates[0]))
    inner_lanes = net.find("junction[@id='C']").get("intLanes").split()
    onward = {
        f"{it.get('from')}_{it.get('fromLane')}": it.get("via") for it in net.iter("connection")
    }
    links = {
        inner_lanes.index(onward[it.get("via")] or it.get("via")): Movement(
            it.get("from"), {"s": "T", "t": "U"}.get(it.get("dir").lower(), it.get("dir").upper())
        )
        for it in net.iterfind("connection[@tl]")
    }
    assert set(links.values()) == set(layout.movements)
    requests = net.findall("junction[@id='C']/request")
    for plan in candidates:
        assert {it for step in plan for it in step.stage.movements} == set(layout.movements)
        for step, following in with_following(plan):
            stage, ending = step.stage, step.stage.ending_before(following)
            for (i, one), (j, other) in permutations(links.items(), 2):
                if {one, other} <= stage.movements and requests[i].get("foes")[~j] == "1":
                    assert {one, other} & stage.permitted, (one, other)
                    if other in stage.protected:
                        assert requests[i].get("response")[~j] == "1", (one, other)
                        assert one not in ending or other in ending, "a yellow trap"
