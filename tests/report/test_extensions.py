"""Lights on the map of regimes, from runs that are written by hand and from a real one."""

import csv
import io
import math

import pytest

from studies import once
from sumo_slowfast.report.extensions import place_lights
from sumo_slowfast.report.pages.study import study_page
from sumo_slowfast.scoring.movements import RunMovements, Tally, save_movements
from sumo_slowfast.simulation.survey.junctions import Site
from sumo_slowfast.study.store.results import load_results
from sumo_slowfast.traffic.driving import SATURATION_FLOW_VPH

# Link 0 is a road with two lanes, and link 1 a turn from one of them. Link 4 always has green.
LANES = (["a_0", "a_1"], ["a_1"], ["b_0"], ["c_0"], ["d_0"])
FLOWS_VPH = (1000, 110, 370, 185, 900)
STAGES = ("rrGrG", "GGrrG", "rrrGG")


def write_run(folder, reasons, header="time_s,light,stage,reason,saved_veh_s"):
    """Three cycles of 90 s. Each stage has 5 s of change, and then 25 s of green."""
    sites = [
        Site("C", lanes[0][0], "x", "", "", "s", 0, 0, [link], lanes, 99, 9, 99, [0, 0])
        for link, lanes in enumerate(LANES)
    ]
    save_movements(folder, RunMovements(3600, sites, [Tally(vph) for vph in FLOWS_VPH], {}))
    rows, states = [header], []
    for turn in range(10):
        stage, start_s = turn % 3, 30 * turn
        rows += [f"{start_s + after_s},C,{stage},{rest}" for after_s, rest in reasons[stage]]
        states += [(start_s, "yyyyG"), (start_s + 5, STAGES[stage])]
    (folder / "decisions.csv").write_text("\n".join(rows))
    line = '<tlsState time="{}" id="C" programID="online" phase="0" state="{}"/>\n'
    (folder / "signals.xml").write_text("".join(line.format(*it) for it in states))


def test_three_stages_by_hand(tmp_path):
    plain = [(0, "goal,"), (10, "clear,"), (25, "rest,")]
    twice = [(0, "goal,"), (15, "extend,40"), (19, "clear,"), (27, "extend,")]
    write_run(tmp_path, (plain, twice, plain))
    (light,) = place_lights(tmp_path, "two-phase", from_s=90)
    assert light.u1 * SATURATION_FLOW_VPH == pytest.approx(1110 / 2)
    assert light.u2 * SATURATION_FLOW_VPH == pytest.approx(370 + 185)
    assert (light.stages, light.k) == (3, pytest.approx(2))
    assert (light.theory_regime, light.regime) == (1, 3)
    assert (light.greens, light.extended, light.extra_s) == (6, 2, 2 * (4 + 3))
    assert light.expected_saving_veh_s == 80
    assert next(place_lights(tmp_path, "one-phase", from_s=90)).theory_regime == 3


def test_what_a_run_does_not_record_is_not_made_up(tmp_path):
    older = [(0, "clear"), (20, "extend")]
    write_run(tmp_path, [older] * 3, header="time_s,light,stage,reason")
    (light,) = place_lights(tmp_path, "one-phase", from_s=0)
    assert (light.extra_s, light.regime) == (90, 4)
    assert math.isnan(light.expected_saving_veh_s)

    write_run(tmp_path, [[(0, "extend,")], [(0, "clear,")], [(0, "extend,")]])
    (textbook,) = place_lights(tmp_path, "one-phase", from_s=0)
    assert (textbook.extended, textbook.regime) == (6, 2)
    assert math.isnan(textbook.extra_s) and math.isnan(textbook.expected_saving_veh_s)


@pytest.mark.sumo
def test_the_arterial_lies_where_its_demand_puts_it(command, tmp_path):
    assert command(*once("arterial", "two-phase"), "--", "--end", 600).status == 0
    page, files = study_page(load_results(tmp_path / "out"))
    (row,) = csv.DictReader(io.StringIO(files["figures/regimes.csv"]))
    assert float(row["u1"]) == pytest.approx(1800 / 3 / SATURATION_FLOW_VPH, rel=0.2)
    assert float(row["u2"]) == pytest.approx(400 / SATURATION_FLOW_VPH, rel=0.3)
    assert float(row["k"]) == pytest.approx(3)
    assert f"<td>{row['extended']} of {row['greens']}</td>" in page.decode()
