"""One study over several scenarios, with a sweep."""

import csv
import json
import math
import shlex

import pytest

import sumo_slowfast
from studies import ROOT, contents, copy_of, results
from sumo_slowfast.study.store.record import is_part_of

pytestmark = pytest.mark.filterwarnings("ignore:.*Over 5% of the trips")
COUNTS = ROOT / "tests" / "data" / "counts"


@pytest.mark.sumo
def test_a_sweep_over_two_scenarios_of_one_name(command, tmp_path):
    for peak in ("AM", "PM"):
        (copy_of(COUNTS, tmp_path / peak) / f"{peak}.sumocfg").rename(f"{peak}/run.sumocfg")
    out, nets = tmp_path / "out", ["AM/run.sumocfg", "PM/run.sumocfg"]
    made = sumo_slowfast.compare(
        nets,
        "clear-then-extend",
        sweep={"extra_s": [0, 24]},
        seeds=1,
        sumo_args="--end 150",
        out=out,
        jobs=1,
    )
    rows = list(csv.DictReader((out / "summary.csv").read_text().splitlines()))
    assert list(rows[0])[:4] == ["scenario", "controller", "scale", "extra_s"]
    assert [(row["scenario"], float(row["extra_s"])) for row in rows] == [
        (name, extra_s) for name in ("AM-run", "PM-run") for extra_s in (0, 24)
    ]
    delays_s = [run["delay_s"] for it in ("AM-run", "PM-run") for run in results(out / it)["runs"]]
    assert [float(row["delay_s"]) for row in rows] == [row["delay_s"] for row in made] == delays_s
    assert len(set(delays_s)) == 4 and all(row["audit.clean"] for row in made)
    loaded = sumo_slowfast.load(out)
    assert (loaded, vars(loaded)) == (made, vars(made))

    runs = contents(out / "PM-run" / "runs")
    (out / "table.md").write_text("mine")
    words = shlex.split(json.loads((out / "scenarios.json").read_text())["command"])
    again = command("--out", out, "--no-report", *words[1:])
    assert again.err.count("Reusing 2 of 2") == 2 and contents(out / "PM-run" / "runs") == runs
    means_s = [math.sqrt(delays_s[k] * delays_s[k + 2]) for k in (0, 1)]
    assert f"geometric mean {means_s[0]:.1f} {means_s[1]:.1f}" in again.prose
    assert f"geometric mean & {means_s[0]:.1f} & " in (out / "table.tex").read_text()
    assert (out / "table.md").read_text() == "mine" and "table.md is not written" in again.err
    assert "several scenarios" in command("--net", nets[0], "--out", out).refusal()


@pytest.mark.sumo
def test_a_scenario_that_another_command_has_replaced_is_named(command, tmp_path):
    out, options = tmp_path / "results", ["--controller", "fixed", "--seeds", 1, "--no-report"]
    both = ["--net", "crossing", "--net", "arterial", *options, "--", "--end", 60]
    said = "Another command has replaced the results of arterial,"
    assert "Another command" not in command(*both).prose
    assert command("--net", "arterial", *options, "--", "--end", 60).status == 0
    assert "Another command" not in str(sumo_slowfast.load(out).warnings)

    assert command("--net", "arterial", *options, "--scale", "1,2", "--", "--end", 60).status == 0
    with pytest.warns(RuntimeWarning) as caught:
        assert sumo_slowfast.load(out).warnings[0].startswith(said)
    assert str(caught[0].message).startswith(said)
    assert said in command("report", out).prose
    for name in ("report.html", "table.md", "table.tex"):
        assert said in (out / name).read_text(encoding="utf-8")

    assert command("--out", out, *both).status == 0
    assert said not in (out / "table.md").read_text(encoding="utf-8")
    assert "Another command" not in str(sumo_slowfast.load(out).warnings)


@pytest.mark.parametrize(
    ("one", "is_part"),
    [
        ("--net 'a b' --seeds 2", True),
        ("--net=-c --seeds 2", True),
        ("--net elsewhere/a --seeds 2", False),
        ("--net 'a b' --seeds 3", False),
        ("--net 'a b' --seeds 2 -- --end 60", False),
        ("--net 'a b --seeds 2", False),
    ],
)
def test_a_scenario_belongs_to_the_command_that_names_it_with_the_same_options(one, is_part):
    several = "sumo-slowfast --net 'a b' --net=-c --seeds 2"
    assert is_part_of(f"sumo-slowfast {one}", several) is is_part


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--net", "crossing"], "names crossing twice"),
        (["--net", "nowhere"], "unknown network 'nowhere'"),
        (["--net", COUNTS / "AM.sumocfg", "--only", "C"], "crossing: unknown traffic light 'C'"),
        (
            [
                "--net",
                COUNTS / "AM.sumocfg",
                "--controller",
                f"fixed:plan={COUNTS}/proposed.add.xml",
            ],
            "crossing: the plan",
        ),
    ],
)
def test_every_scenario_is_checked_before_any_run(words, cause, command, tmp_path):
    assert cause in command(*words, "--net", "crossing").refusal()
    assert not contents(tmp_path)


@pytest.mark.sumo
def test_so_are_the_lights_that_the_limits_name(tmp_path):
    limits = {"light": {"C": {"min_green_s": 8}}}
    with pytest.raises(ValueError, match="crossing: limits: unknown light 'C'"):
        sumo_slowfast.compare([COUNTS / "AM.sumocfg", "crossing"], limits=limits, out=tmp_path)
    assert not contents(tmp_path)


@pytest.mark.parametrize(
    ("index", "cause"),
    [({"format": 2}, "newer release"), ({"scenarios": ["a", "../b"]}, "name the folders")],
)
def test_a_damaged_or_newer_index_is_refused(index, cause, command, tmp_path):
    whole = {"format": 1, "command": "", "scenarios": ["a", "b"]}
    (tmp_path / "scenarios.json").write_text(json.dumps(whole | index))
    assert cause in command("report", tmp_path).refusal()
