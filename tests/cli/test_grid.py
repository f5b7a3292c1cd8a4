import sys
import xml.etree.ElementTree as ET

import pytest

from grid_runs import run_plain
from sumo_slowfast.cli import main
from sumo_slowfast.scenarios.inputs import bundled_folder


@pytest.mark.sumo
def test_a_preset_remakes_its_network(tmp_path, capsys):
    out = tmp_path / "barcelona-rush"
    assert main(["grid", "--preset", "barcelona-rush", "--out", str(out)]) == 0
    assert capsys.readouterr().out == f"{out / 'barcelona-rush.sumocfg'}\n"
    made = list(out.glob("[!.]*"))
    assert len(made) == 5
    for path in made:
        assert path.read_bytes() == (bundled_folder(out.name) / path.name).read_bytes()


@pytest.mark.sumo
def test_the_options_shape_a_network_that_sumo_runs(tmp_path):
    out = tmp_path / ("café & grid" if sys.platform == "win32" else "café & <grid>")
    options = "--size 4x2 --block-ew-m 70,200 --block-ns-m 90 --approach-m 100 --lanes-ew 6,1"
    options += " --lanes-ns 3 --speed-kmh 36 --flow-ew-vph 100 --duration-s 120 --transit"
    assert main(["grid", *options.split(), "--out", str(out)]) == 0
    net = ET.parse(out / "streets.net.xml")
    lights = net.findall("junction[@type='traffic_light']")
    assert {(float(light.get("x")), float(light.get("y"))) for light in lights} == {
        (x, y) for x in (100, 170, 370, 440) for y in (100, 190)
    }
    for edge, count in {"ew1.0": 6, "ew2.0": 1, "ns4.1": 3}.items():
        car_lanes = net.findall(f"edge[@id='{edge}']/lane[@disallow]")
        assert [float(lane.get("speed")) for lane in car_lanes] == [10] * count
    run = run_plain(out / f"{out.name}.sumocfg", tmp_path / "run")
    assert run.warnings == ""
    assert run.walks


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--size 51x2", "--size must be from 1 to 50, not 51"),
        ("--size 1000000000", "--size must be from 1 to 50"),
        ("--size 3x", "is not a size such as"),
        ("--lanes-ew 2,0", "--lanes-ew must be from 1 to 6, not 0"),
        ("--lanes-ns 1.5", "whole numbers"),
        ("--block-ew-m 133,", "numbers between commas"),
        ("--turn-share nan", "--turn-share must be from 0 to 0.5"),
        ("--flow-ns-vph inf", "--flow-ns-vph must be from 0 to 3600"),
        ("--duration-s 86401", "--duration-s must be from 100 to 86400"),
        ("--profile-ew 1" + ",1" * 96, "--profile-ew takes 1 to 96 values"),
        ("--preset madrid", "barcelona-transit"),
        ("--arrivals bunched", "even"),
    ],
)
def test_bad_input_gets_one_line_and_writes_nothing(tmp_path, capsys, options, message):
    assert main(["grid", *options.split(), "--out", str(tmp_path / "net")]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert message in line
    assert not any(tmp_path.iterdir())


@pytest.mark.sumo
def test_a_grid_replaces_an_earlier_one_unless_it_was_edited(tmp_path, capsys):
    def grid(size):
        return main(["grid", "--size", size, "--out", str(tmp_path)])

    assert (grid("1"), grid("1"), grid("2")) == (0, 0, 0)
    (kept,) = (tmp_path / "earlier").iterdir()
    assert (kept / "streets.net.xml").read_text().count("<tlLogic") == 1
    assert len(list(kept.glob("[!.]*"))) == 5 and str(kept) in capsys.readouterr().err
    network = (tmp_path / "streets.net.xml").read_text()
    assert network.count("<tlLogic") == 4
    (tmp_path / "demand.rou.xml").write_text("<routes/>")
    assert grid("3") == 2
    assert "demand.rou.xml' has been changed" in capsys.readouterr().err
    assert (tmp_path / "demand.rou.xml").read_text() == "<routes/>"
    assert (tmp_path / "streets.net.xml").read_text() == network
