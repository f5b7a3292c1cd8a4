import re

import pytest

from sumo_slowfast.cli import main


@pytest.fixture
def junction(capsys):
    """Run the command; give its rows by method, and all its text."""

    def run(arguments):
        assert main(["junction", *arguments.split()]) == 0
        text = capsys.readouterr().out
        rows = [re.split(r"\s{2,}", line) for line in text.split("\n\n")[1].splitlines()[1:]]
        return {method: cells for method, *cells in rows}, text

    return run


def test_the_shortest_cycle_matches_a_hand_calculation(junction):
    # Utilisations 1/3 and 1/6: a cycle of 10/(1 - 1/2), and delays of 20*(1 - u)/2.
    rows, text = junction("--flow-vph 600,300")
    assert list(rows) == ["shortest", "one-phase", "stop-price", "queue", "two-phase", "hybrid"]
    assert rows["shortest"] == ["1: both just clear", "20.0", "6.7 / 3.3", "7.2", "0"]
    assert "exceeds" not in text


def test_each_road_has_its_own_lanes_discharge_and_switching_time(junction):
    rows, _ = junction("--flow-vph 1000,400 --lanes 2,1 --discharge-vph 2000,1600 --switch-s 3,6")
    assert rows["shortest"][1:3] == ["18.0", "4.5 / 4.5"]


def test_one_phase_starves_a_side_road_that_the_others_serve(junction):
    rows, text = junction("--flow-vph 1800,400 --lanes 3,1")
    assert "road 2 starved" in rows["one-phase"][0]
    assert rows["one-phase"][3:] == ["unbounded", "400"]
    assert rows["queue"][4] == rows["two-phase"][4] == "0"
    assert "Capacity suffices" in text


def test_the_queue_variants_delay_counts_every_lane(junction):
    rows, _ = junction("--flow-vph 3000,200 --lanes 3,1")
    cycle_s, (main_s, side_s) = float(rows["queue"][1]), map(float, rows["queue"][2].split("/"))
    main_delay_s = (cycle_s - main_s) ** 2 / (2 * cycle_s * (1 - 1000 / 1800))
    side_delay_s = (cycle_s - side_s) ** 2 / (2 * cycle_s * (1 - 200 / 1800))
    expected_s = (3000 * main_delay_s + 200 * side_delay_s) / 3200
    assert float(rows["queue"][3]) == pytest.approx(expected_s, abs=0.1)


@pytest.mark.parametrize(
    ("arguments", "unserved_vph"),
    [("1200,900", "450"), ("900,800 --max-cycle-s 90", "100"), ("9000,10", "7360")],
)
def test_it_says_when_demand_exceeds_capacity(junction, arguments, unserved_vph):
    rows, text = junction(f"--flow-vph {arguments}")
    assert "Demand exceeds capacity" in text
    assert rows["two-phase"][3:] == ["unbounded", unserved_vph]


def test_a_minimum_green_is_not_called_an_extension(junction):
    rows, _ = junction("--flow-vph 600,100,100 --min-green-s 5")
    assert rows["shortest"][:3] == ["roads 2, 3 at minimum green", "37.5", "12.5 / 5.0 / 5.0"]


def test_an_oscillating_rule_gets_no_figures(junction):
    rows, _ = junction("--flow-vph 1150,270 --switch-s 2,6")
    assert rows["one-phase"] == ["never settles", "-", "-", "-", "-"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("600", "two roads"),
        ("0,0", "some traffic"),
        ("600,-3", "'-3'"),
        ("600,nan", "'nan'"),
        ("1,2,3,4,5,6,7,8,9", "limit is 8"),
        ("600,300 --lanes 1,2,3", "--lanes"),
        ("600,300 --switch-s 0", "--switch-s"),
        ("600,300 --min-green-s 10 --max-cycle-s 30", "--max-cycle-s"),
    ],
)
def test_bad_input_gets_one_line(arguments, cause, capsys):
    assert main(["junction", "--flow-vph", *arguments.split()]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line
