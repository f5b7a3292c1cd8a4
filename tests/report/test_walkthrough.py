"""The jobs in docs/junctions.md, with fewer and shorter runs, and what they hand over."""

import csv
import re
import sys
from statistics import fmean

import pytest
from scipy.stats import t as student

import sumo_slowfast
from manual import follow, sections
from sumo_slowfast.scoring.movements import load_movements

pytestmark = pytest.mark.sumo

SECTIONS = sections("junctions.md")


def table(path):
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_a_corridor_in_three_commands(tmp_path, capsys):
    text = SECTIONS["A corridor from Synchro"]
    quick = text.replace(",fixed-tuned,", ",fixed-tuned:budget_s=1,")
    follow(quick.replace(" tune ", " tune --budget 1 "), tmp_path)
    assert text.count("python run_sumo.py") == 3
    assert "Reusing the plan" in capsys.readouterr().err
    named = set(re.findall(r"^\| `(.*?)`", text, re.M)) - {"study/report.html"}
    assert len(named) == 4 and all((tmp_path / name).is_file() for name in named)


@pytest.mark.skipif(sys.platform == "win32", reason="needs bash")
def test_from_a_map(tmp_path):
    follow(SECTIONS["A town from OpenStreetMap"], tmp_path, end_s=28900)
    rows = table(tmp_path / "town" / "movements.csv")
    assert {row["controller"] for row in rows} == {"fixed", "actuated", "horizon"}
    assert {row["junction"] for row in rows} == {"High Street / Mill Lane"}
    assert all(row["few_vehicles"] == str(float(row["vehicles"]) < 10) for row in rows)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("counts")
    follow(SECTIONS["Before and after"], folder, seeds=2, end_s=240, with_report=True)
    return folder / "junction"


def test_the_table_has_every_movement_of_both_networks_and_python_has_the_same(out):
    rows = table(out / "movements.csv")
    turns = {(row["controller"], row["from_edge"], row["turn"]): row for row in rows}
    assert len(turns) == len(rows) == 24
    before, after = turns["Today", "NB", "left"], turns["Widened", "NB", "left"]
    assert (before["light"], before["street"], before["to_edge"]) == ("C", "High Street", "WB.exit")
    assert float(before["storage_m"]) > 350 and 55 < float(after["storage_m"]) < 75
    with pytest.warns(RuntimeWarning, match="unfinished"):
        loaded = sumo_slowfast.load(out)
    assert not any("The same trips" in warning for warning in loaded.warnings)
    assert [str(row["delay_s"]) for row in loaded.movements] == [row["delay_s"] for row in rows]
    assert (len(loaded.approaches), len(loaded.junctions)) == (8, 2)
    for junction, summary in zip(loaded.junctions, loaded.summary, strict=True):
        assert junction["delay_s"] == pytest.approx(summary["lights_delay_s"], abs=0.05)


def test_a_movements_interval_is_students_over_paired_seeds(out):
    delays_s = []
    for run in table(out / "runs.csv"):
        record = load_movements(out / run["dir"])
        for site, tally in zip(record.sites, record.tallies, strict=True):
            if (site.from_edge, site.to_edge) == ("NB", "NB.exit"):
                delays_s.append(tally.delay_s / tally.vehicles)
    first, second = delays_s[2] - delays_s[0], delays_s[3] - delays_s[1]
    expected = student.interval(0.95, 1, fmean([first, second]), abs(first - second) / 2)
    (row,) = [
        row
        for row in table(out / "movements.csv")
        if (row["controller"], row["from_edge"], row["turn"]) == ("Widened", "NB", "through")
    ]
    ends = [float(row[f"change.delay_s.{end}"]) for end in ("low", "high")]
    assert ends == pytest.approx(expected, abs=0.01)


def test_the_report_names_who_loses_and_each_figure_is_a_file_with_its_data(out):
    html = (out / "report.html").read_text(encoding="utf-8")
    losers = html.partition('id="losers"')[2].partition("</section>")[0]
    named = re.findall(r'<th scope="row">(.*?)(?: \*)?</th>', losers)
    longer = [
        f"{row['street']} {row['direction']}, {row['turn']}"
        for row in table(out / "movements.csv")
        if float(row["change.delay_s.mean"] or 0) >= 0.05
    ]
    assert longer and sorted(named) == sorted(longer)
    assert "An entry with another network has other edges" in html
    pictures = sorted((out / "figures").glob("*.svg"))
    assert len(pictures) == html.count("<img") + html.count("<svg") == 6
    assert all(table(path.with_suffix(".csv")) for path in pictures)
