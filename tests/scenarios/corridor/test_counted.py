"""Counts as the traffic of a corridor or a junction: periods, vehicle classes and peaks."""

import xml.etree.ElementTree as ET
from collections import Counter

import pytest

from grid_runs import run_plain
from studies import ROOT, once, results
from sumo_slowfast.scenarios.corridor.record import record_beside

pytestmark = pytest.mark.sumo

UTDF, COUNTS = (ROOT / "examples" / f"corridor.{it}.csv" for it in ("utdf", "counts"))
SHEETS = ROOT / "tests" / "data" / "sheets"
JUNCTION = ["--lanes", "NS=L+TR,EW=L+T+TR", "--stages", "EW=40,NS=25", "--out", "j"]


def counted(config):
    sites = record_beside(config).sites
    return {(site.id, it.name): it.counted_vph for site in sites for it in site.movements}


def test_the_examples_two_periods_are_one_study(command, tmp_path):
    built = command("build", UTDF, "--counts", COUNTS, "--out", "main")
    assert built.out.endswith("--net main\n")
    morning, evening = (counted(tmp_path / "main" / f"{it}.sumocfg") for it in ("AM", "PM"))
    assert (morning["2", "EBT"], evening["2", "EBT"], evening["3", "NBL"]) == (850, 580, 190)
    assert command(*once("main", "existing", "study"), "--", "--end", 90).status == 0
    assert all(results(tmp_path / "study" / it)["runs"] for it in ("AM", "PM"))


def test_what_was_not_counted_keeps_the_files_volume(command, tmp_path):
    rows = [f"7:{k * 15:02},3,{n},*,1\n" for k, n in enumerate([10, 20, 30, 40])]
    (tmp_path / "c.csv").write_text("".join(["Time,INTID,WBL,EBT,WBU\n6:45,3,1,*,1\n", *rows]))
    built = command("build", UTDF, "--counts", "c.csv", "--peak-hour", "--out", "c")
    flows_vph = counted(tmp_path / "c" / "0645-0800.sumocfg")
    assert [flows_vph[it] for it in (("3", "WBL"), ("3", "EBT"), ("1", "EBT"))] == [104, 700, 720]
    assert all(it in built.out for it in ("EBT at 3 was not", "Site 1 is not", "no WBU at 3"))


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("AM,9,1,1", "the sites are: 9"),
        ("AM,3,5,1", "cell C2 ('5'): NBT at 3 has no lane"),
        ("AM,1,5,9000", "cell D2 ('9000'): no lane carries"),
        ("AM,1,5,5\nPM,1,5,5\nAM,2,5,5", "site 2 was not counted in the same intervals"),
    ],
)
def test_counts_that_do_not_fit_the_file_are_refused(command, tmp_path, rows, message):
    (tmp_path / "c.csv").write_text(f"Period,INTID,NBT,EBT\n{rows}\n")
    assert message in command("build", UTDF, "--counts", "c.csv", "--out", "c").refusal()
    assert not (tmp_path / "c").exists()


def test_a_peak_hour_factor_gives_the_busiest_quarter_its_rate(command, tmp_path):
    command("build", SHEETS / "utdf_lanes.csv", *JUNCTION)
    vehicles = Counter()
    for flow in ET.parse(tmp_path / "j" / "Volume.rou.xml").iter("flow"):
        begin_s, end_s = int(flow.get("begin")), int(flow.get("end"))
        vehicles[begin_s, end_s] += (end_s - begin_s) * float(flow.get("period")[4:-1])
    assert list(vehicles) == [(0, 900), (900, 1800), (1800, 3600)]
    assert vehicles.total() == pytest.approx(1987, abs=0.1)
    assert 1987 / (4 * vehicles[900, 1800]) == pytest.approx(0.92, abs=0.005)


def test_trucks_and_buses_become_such_vehicles(command, tmp_path):
    (tmp_path / "c.csv").write_text(
        "Date,Time,Site,EBT cars,NBT buses,SBT trucks\n"
        "3/11/31,7:00-7:02,A,4,3,2\n3/12/31,7:00-7:02,A,9,9,9\n3/11/31,7:00-7:02,B,9,9,9\n"
    )
    command("build", "c.csv", *JUNCTION, "--sites", "A", "--date", "2031-03-11", "--arrivals=even")
    run = run_plain(tmp_path / "j" / "0700-0702.sumocfg", tmp_path / "run")
    assert Counter(it.get("vType") for it in run.trips) == {"car": 4, "bus": 3, "truck": 2}
