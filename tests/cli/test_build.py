import os
import re
import shlex
import shutil
import xml.etree.ElementTree as ET
from collections import Counter, defaultdict
from statistics import mean

import pytest

from grid_runs import run_plain
from manual import blocks, sections
from studies import ROOT, once, results
from sumo_slowfast.scenarios.junction.plan import cycle_s
from sumo_slowfast.tuning import junction as trial
from sumo_slowfast.tuning.junction import simulated_delay_s

SAMPLE = ROOT / "tests" / "data" / "counts" / "counts.csv"
LANES = "NB=L+TR,SB=L+TR,EB=L+T+TR,WB=L+T+TR"


def phases(path):
    return [(float(it.get("duration")), it.get("state")) for it in ET.parse(path).iter("phase")]


@pytest.mark.sumo
def test_the_documented_command_serves_the_counts(command, tmp_path):
    text = sections("junctions.md")["A junction from turning counts"]
    (sheet,), (line,), (printed,) = (blocks(text, kind) for kind in ("csv", "sh", "text"))
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    built = command(*shlex.split(line)[2:], "--arrivals", "even")
    assert printed in built.out.replace(os.sep, "/")
    run = run_plain(tmp_path / "designed" / "PM.sumocfg", tmp_path / "run")
    assert run.warnings == ""
    served = Counter(t.get("id")[:3] for t in run.trips if float(t.get("arrival")) > 0)
    header, _, evening = (line.split(",")[1:] for line in sheet.splitlines())
    assert served == pytest.approx(dict(zip(header, map(int, evening), strict=True)), abs=1)
    assert mean(float(trip.get("departDelay")) for trip in run.trips) < 1
    exits = {name[:3]: edges.split()[-1] for name, (_, edges) in run.demand.items()}
    assert (exits["NBL"], exits["NBT"], exits["NBR"]) == ("WB.exit", "NB.exit", "EB.exit")


@pytest.mark.sumo
def test_intervals_at_a_left_hand_t_junction_pass_the_audit(command, tmp_path):
    rows = "7:00,10,8,40,0,12,45,1\n7:05,14,6,50,25,9,35,2\n"
    (tmp_path / "t.csv").write_text("time,NBL,NBR,EBT,EBR,WBL,WBT,EBU\n" + rows)
    options = "--lanes NB=L+R,EB=T+R,WB=LT --drive-on left --pocket-m EBR=70,NBL=25 --out t"
    options += " --speed-mph 30 --streets 'EW=Mill <&> Lane, East,NB=Süd'"
    assert command("build", "t.csv", *shlex.split(options)).status == 0
    net = ET.parse(tmp_path / "t" / "junction.net.xml")
    assert net.getroot().get("lefthand") == "true"
    for edge, name, lanes in [
        ("EB", "Mill <&> Lane, East", [("70.00", "13.41")] * 2),
        ("NB.entry", "Süd", [("375.00", "13.41")]),
    ]:
        found = net.find(f"edge[@id='{edge}']")
        assert found.get("name") == name
        assert [(it.get("length"), it.get("speed")) for it in found] == lanes
    demand = ET.parse(tmp_path / "t" / "0700-0710.rou.xml")
    (turns,) = demand.findall("flow[@from='EB.entry'][@to='SB.exit']")
    assert [turns.get(it) for it in ("begin", "end", "period")] == [
        "25500",
        "25800",
        "exp(0.0833333)",
    ]

    study = "--net t --controller fixed,two-phase --seeds 1 --jobs 1 --no-report --out study"
    assert command(*study.split()).status == 0
    for run in results(tmp_path / "study")["runs"]:
        assert run["audit"]["clean"]
        assert (run["collisions"], run["arrived"] > 200) == (0, True)


@pytest.mark.sumo
def test_the_existing_plan_is_kept_as_given(command, tmp_path):
    options = "--stages AM:EBL+WBL=15,EWTR=45,NS=32 --stages EB=9,EB+WB=30,NB+SB=20 --yellow-s 4"
    assert command("build", SAMPLE, "--lanes", LANES, *options.split(), "--out", ".").status == 0
    # The links run NB, EB, SB and WB, each from the kerb.
    assert phases(tmp_path / "AM.add.xml") == [
        *[(15, "rrrrrrGrrrrrrG"), (4, "rrrrrryrrrrrry"), (2, "r" * 14)],
        *[(45, "rrrGGGrrrrGGGr"), (4, "rrryyyrrrryyyr"), (2, "r" * 14)],
        *[(32, "GGgrrrrGGgrrrr"), (4, "yyyrrrryyyrrrr"), (2, "r" * 14)],
    ]
    assert phases(tmp_path / "PM.add.xml")[:4] == [
        (9, "rrrGGGGrrrrrrr"),
        (4, "rrrGGGyrrrrrrr"),
        (2, "rrrGGGrrrrrrrr"),
        (30, "rrrGGGgrrrGGGg"),
    ]


@pytest.mark.sumo
def test_sumo_chooses_the_plan_where_turns_share_a_lane(command, tmp_path, monkeypatch):
    (tmp_path / "c.csv").write_text("time,EBL,EBT,WBL,WBT,NBT\n7:00-7:05,10,35,8,35,15\n")
    delays_s = defaultdict(list)

    def simulate(layout, timed, seed):
        delay_s = simulated_delay_s(layout, timed, seed)
        delays_s[cycle_s(timed.plan)].append(delay_s)
        return delay_s

    monkeypatch.setattr(trial, "simulated_delay_s", simulate)
    monkeypatch.setattr(trial, "_PLANS_TRIED", 1)
    command("build", "c.csv", "--lanes", "EW=LT,NS=T", "--out", "j")
    finalists = {cycle: sum(runs) for cycle, runs in delays_s.items() if len(runs) == 3}
    assert len(set(finalists.values())) == 3
    chosen_s = sum(time_s for time_s, _ in phases(tmp_path / "j" / "0700-0705.add.xml"))
    assert chosen_s == min(finalists, key=finalists.get)


@pytest.mark.sumo
def test_an_overloaded_approach_is_long_enough_for_its_queue(command, tmp_path):
    (tmp_path / "c.csv").write_text("time,EBT,NBT\n7:00-7:10,130,20\n")
    options = "--lanes EB=T,NB=T --stages EB=8,NB=40 --arrivals even --out j"
    assert "above capacity" in command("build", "c.csv", *options.split()).out
    run = run_plain(tmp_path / "j" / "0700-0710.sumocfg", tmp_path / "run")
    assert max(float(trip.get("departDelay")) for trip in run.trips) < 2


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--lanes NS=TR,EW=L+TR", "cell B2 ('60'): NBL has traffic, but no lane"),
        ("--lanes NS=TR+L,EW=LTR", "these lanes cross"),
        ("--lanes NS=L+X,EW=LTR", "write each lane with L, T, R and U"),
        ("--lanes NS=LTR", "three or four arms"),
        ("--lanes N=LTR", "no direction such as NB"),
        ("--lanes NB=T,NB=L", "NB is given twice"),
        ("--pocket-m NBR=40", "NBR has no turning lane of its own"),
        ("--pocket-m nan", "out of range"),
        ("--speed-kmh EW=500", "out of range"),
        ("--speed-mph fast", "is not a number"),
        ("--stages EW=30,NB=20", "SBR has a lane, but is green in no stage"),
        ("--stages EB+NB=30,WB+SB=20", "conflict, and cannot share a stage"),
        ("--stages EW=30,NS", "for every stage, or for none"),
        ("--stages EW=30,NBX=9", "'NBX' is no approach or movement"),
        ("--stages noon:EW,NS", "choose from AM, PM"),
    ],
)
def test_bad_options_get_one_line_and_write_nothing(command, tmp_path, options, message):
    lanes = [] if "--lanes" in options else ["--lanes", LANES]
    refused = command("build", SAMPLE, *lanes, *options.split(), "--out", "j")
    (line,) = refused.err.splitlines()
    assert (refused.status, message in line) == (2, True), line
    assert not any(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("AM,90,9000,10", "cell C2 ('9000'): 9000 vehicles an hour"),
        ("7:00-7:15,90,400,300", "cell C2 ('400'): 2800 vehicles an hour"),
        ("AM,0,0,0", "cell A2 ('AM'): this period has no traffic"),
    ],
)
def test_absurd_flows_are_refused(command, tmp_path, row, message):
    (tmp_path / "c.csv").write_text(f"period,NBT,EBT,EBR\n{row}\n")
    assert message in command("build", "c.csv", "--lanes", "NB=T,EB=TR", "--out", "j").err


@pytest.mark.sumo
def test_names_stay_in_the_folder_and_edited_files_are_kept(command, tmp_path):
    (tmp_path / "c.csv").write_text('period,NBT,EBT\n"../Früh, spät",10,20\n', encoding="utf-8")
    words = ["build", "c.csv", "--lanes", "NB=T,EB=T", "--out", "j"]
    assert command(*words).status == 0
    assert run_plain(tmp_path / "j" / "Früh_ spät.sumocfg", tmp_path / "run").trips
    plan = tmp_path / "j" / "Früh_ spät.add.xml"
    plan.write_text("mine")
    assert "has been changed" in command(*words).err
    assert plan.read_text() == "mine"


@pytest.mark.sumo
def test_a_comparison_of_unequal_approaches_is_warned_of(command, tmp_path):
    (tmp_path / "c.csv").write_text("period,NBT,EBT\nAM,500,500\n")
    words = ["build", "c.csv", "--lanes", "NB=T,EB=T", "--stages", "NB=20,EB=20"]
    assert "Approaches are 400 m long." in command(*words, "--out", "a").out
    assert command(*words, "--approach-m", 700, "--out", "b").status == 0
    done = command(*once("a", "fixed,fixed:net=b/junction.net.xml"), "--", "--end", 120)
    longer_m, usual_m = re.search(r"trips are (\d+) m long .*? and (\d+) m", done.prose).groups()
    assert int(longer_m) - int(usual_m) == pytest.approx(300, abs=1)
    pocket = ["--lanes", "NB=L+T,EB=T", "--pocket-m", 450, "--approach-m", 400, "--out", "c"]
    assert "at least 650" in command(*words[:2], *pocket).refusal()


@pytest.mark.sumo
def test_another_build_in_the_same_folder_keeps_the_first(command, tmp_path):
    (tmp_path / "t.csv").write_text("time,NBT,EBT\n7:00,5,5\n7:05,5,5\n")
    words = ["build", "t.csv", "--lanes", "NB=T,EB=T", "--out", "t"]
    assert command(*words).status == 0
    first = (tmp_path / "t" / "junction.net.xml").read_bytes()
    assert "are kept in" in command(*words, "--speed-mph", "20").err
    assert (tmp_path / "t" / "earlier" / "1" / "junction.net.xml").read_bytes() == first
    assert (tmp_path / "t" / "junction.net.xml").read_bytes() != first


def test_a_missing_file_is_named_as_missing(command):
    assert "No such file" in command("build", "lost.csv", "--out", "j").refusal()


def test_a_table_that_is_given_as_a_network_points_to_build(command):
    assert "the command build" in command("--net", SAMPLE).refusal()
