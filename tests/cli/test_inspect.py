"""The `inspect` command."""

import re
import shutil

import pytest

from signal_samples import AWKWARD, JUNCTIONS
from sumo_slowfast.cli import main
from sumo_slowfast.report.figures.streets import Streets
from sumo_slowfast.scenarios.binaries import run_binary

pytestmark = pytest.mark.sumo


def inspect(capsys, name, *arguments):
    """`name` is that of an awkward scenario, or a whole path."""
    status = main(["inspect", "--net", str(AWKWARD / name), *map(str, arguments)])
    printed = capsys.readouterr()
    return status, [" ".join(line.split()) for line in (printed.out + printed.err).splitlines()]


def following(lines, start, count):
    return lines[lines.index(start) + 1 :][:count]


def test_groups_stages_and_the_intergreen_matrix(capsys):
    status, lines = inspect(capsys, "ped_crossings")
    assert status == 0
    assert "Light C: program 0, 2 stages" in lines
    assert "0 gGgrrrgGgrrrrGrG 5 s 90 s 37 s - 8 s" in lines
    assert "A 0-2,6-8 3 s 120 s" in lines
    assert "C 12,14 0 s 120 s pedestrians" in lines
    assert following(lines, "intergreen s to A to B to C to D", 4) == [
        "from A - 3 3 3",
        "from B 3 - 3 3",
        "from C 8 8 - 8",
        "from D 8 8 8 -",
    ]


def test_a_bare_network_is_told_by_its_streets(capsys, tmp_path):
    def named(match):
        street = "Rue Émile" if match[1] in "NS" else "Oak Ave"
        return f'{match[0]} name="{street}"'

    net = (AWKWARD / "ped_crossings" / "net.net.xml").read_text(encoding="utf-8")
    net = re.sub(r'<edge id="C?([NESW])C?"', named, net)
    (tmp_path / "town.net.xml").write_text(net, encoding="utf-8")
    status, lines = inspect(capsys, tmp_path / "town.net.xml")
    assert status == 0
    assert "Streets: Oak Ave / Rue Émile" in lines
    assert following(lines, "Stage 1: groups B C", 2) == [
        "Oak Ave eastbound and westbound: left (yields), through, right (yields)",
        "pedestrians across Rue Émile, north side and south side",
    ]


@pytest.mark.parametrize(
    ("name", "fault", "streets"),
    [
        (
            "foes_green",
            "links 0 and 2 cross or merge, and both have a protected green",
            ["ew1.0 eastbound: through", "ns1.0 northbound: through"],
        ),
        ("never_green", "link 1 is never green", ["ew1.0 eastbound: left"]),
    ],
)
def test_the_plans_faults_are_named(capsys, name, fault, streets):
    _, lines = inspect(capsys, JUNCTIONS / name)
    assert following(lines, f"Fault: {fault}", len(streets)) == streets


def test_the_limits_in_force_are_shown_and_unknown_ones_refused(capsys, tmp_path):
    scenario, file = JUNCTIONS / "declared_limits", tmp_path / "limits.toml"
    file.write_text("max_red_s = 80\nmax_cycle_s = 75\n[light.x1y1.stage.0]\nmin_green_s = 9")
    _, lines = inspect(capsys, scenario, "--limits", file)
    assert {"0 GGrr 9 s 35 s 30 s - 5 s", "1 rrGG 14 s 30 s 14 s 5 s -", "A 0-1 3 s 80 s"} < {
        *lines
    }
    assert "Limits: stages run in any order; a tuned cycle length is at most 75 s" in lines
    file.write_text("[light.x1y2]\nmin_green_s = 9")
    status, lines = inspect(capsys, scenario, "--limits", file)
    assert status == 2
    assert lines[0].endswith("unknown light 'x1y2'; the nearest is 'x1y1'")


def test_a_map_gets_the_command_that_makes_a_network_of_it(capsys, tmp_path):
    (tmp_path / "town.osm").write_text("<osm/>")
    status, lines = inspect(capsys, tmp_path / "town.osm")
    assert status == 2
    assert re.search(r"netconvert --osm-files \S*town.osm\S* -o town.net.xml", lines[0])


def test_lanes_upstream_of_a_short_one_are_listed(capsys):
    _, lines = inspect(capsys, "short_approach")
    assert any(line.startswith("UC_0 9-11") and line.endswith("WU_0") for line in lines)


def test_notes_and_reasons(capsys):
    assert any("yellow is supplied" in line for line in inspect(capsys, "no_yellow")[1])
    assert "Link 9, always G: WC eastbound: right" in inspect(capsys, "right_on_red")[1]
    assert inspect(capsys, "rail_beside_light", "--except", "X")[1][-3:] == [
        "Left alone",
        "Sig: it is a rail signal",
        "X: it was not chosen",
    ]


def test_an_unknown_light_is_bad_input(capsys):
    status, lines = inspect(capsys, "light_off", "--only", "Z")
    assert status == 2
    assert lines == ["sumo-slowfast: error: unknown traffic light 'Z'; choose from A, B, C"]


def test_the_users_files_are_untouched(capsys):
    def contents():
        return {p: p.read_bytes() for p in (AWKWARD / "own_outputs").rglob("*") if p.is_file()}

    before = contents()
    assert inspect(capsys, "own_outputs")[0] == 0
    assert contents() == before


def test_a_network_in_shift_jis_is_read_like_any_other(capsys, tmp_path):
    """`inspect`, `tune` and the report each read the network file themselves."""
    text = (AWKWARD / "ped_crossings" / "net.net.xml").read_text(encoding="utf-8")
    text = re.sub(r'<edge id="[NS]C"', r'\g<0> name="中央通り"', text)
    printed = []
    for encoding in ("UTF-8", "Shift_JIS"):
        folder = shutil.copytree(AWKWARD / "ped_crossings", tmp_path / encoding)
        declared = text.replace('encoding="UTF-8"', f'encoding="{encoding}"')
        (folder / "net.net.xml").write_text(declared, encoding=encoding)
        printed.append(inspect(capsys, folder))
    assert printed[0] == printed[1]
    assert "Streets: 中央通り" in printed[1][1]

    net, short = ["--net", str(folder)], ["--jobs", "1", "--", "--end", "120"]
    plan = tmp_path / "tuned" / "plan.add.xml"
    assert main(["tune", *net, "--budget", "1", "--out", str(plan), *short]) == 0
    study = ["--controller", "fixed,max-pressure", "--seeds", "1", "--out", str(tmp_path / "out")]
    assert main([*net, *study, *short]) == 0
    assert "中央通り" in (tmp_path / "out" / "report.html").read_text(encoding="utf-8")
    assert "中央通り northbound" in Streets(folder / "net.net.xml").names().values()


def test_each_kind_of_fault_is_told_once_with_its_lights(capsys, tmp_path):
    grid = ["--grid", "--grid.number=2", "--grid.attach-length=50", "--tls.set=A0,A1,B0,B1"]
    run_binary("netgenerate", [*grid, "-o", "grid.net.xml"], tmp_path)
    net = tmp_path / "grid.net.xml"
    net.write_text(re.sub(r'<phase [^>]*state="\w*y\w*"/>', "", net.read_text()))
    _, lines = inspect(capsys, net)
    assert [it for it in lines if it.startswith("Fault")] == [
        "Fault: link 0 turns red with no yellow"
    ]
    assert "at light A0, and 63 more of this kind at A0, A1, B0, B1;" in " ".join(lines)
    _, lines = inspect(capsys, net, "--only", "B0")
    assert sum(it.startswith("Fault") for it in lines) == 16


def test_the_movements_that_are_kept_apart_are_shown(capsys):
    _, lines = inspect(capsys, JUNCTIONS / "osm_joined", "--only", "joinedS_1_2")
    heading = "Kept apart, as their queues on two short roads can block each other:"
    assert following(lines, heading, 1)[0].startswith("light joinedS_1_2, links ")


def test_a_network_in_the_shift_jis_of_windows(capsys, tmp_path):
    """Its circled digits and company signs are missing from the standard encoding."""
    text = (AWKWARD / "no_yellow" / "net.net.xml").read_text()
    text = text[text.index("<net ") :].replace('<edge id="WC"', '<edge name="①㈱中央" id="WC"')
    declared = f'<?xml version="1.0" encoding="Shift_JIS"?>{text}'
    (tmp_path / "net.net.xml").write_bytes(declared.encode("cp932"))
    status, lines = inspect(capsys, tmp_path / "net.net.xml")
    assert status == 0 and "Streets: ①㈱中央" in lines
    assert any("turns red with no yellow" in line for line in lines)
