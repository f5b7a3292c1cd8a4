"""Files that must be rewritten: large ones, and those in an encoding of East Asia."""

import shutil
import tracemalloc
import xml.etree.ElementTree as ET

import pytest

from studies import CROSSROADS, made
from sumo_slowfast.scenarios import inputs
from sumo_slowfast.scenarios.collector import Collector
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.tuning.plans import saved_plan
from sumo_slowfast.tuning.request import Request

NET = CROSSROADS / "net.net.xml"


@pytest.mark.sumo
@pytest.mark.parametrize(("encoding", "name"), [("Shift_JIS", "交差点表"), ("GB2312", "路口")])
def test_a_file_in_a_multi_byte_encoding_runs(encoding, name, tmp_path):
    phases = ET.parse(NET).findall("tlLogic/phase")
    program = "".join(ET.tostring(phase, encoding="unicode") for phase in phases)
    (tmp_path / "own.xml").write_text(
        f'<?xml version="1.0" encoding="{encoding}"?><additional>'
        f'<inductionLoop id="{name}" lane="WC_0" pos="9" file="loop.xml"/>'
        f'<tlLogic id="C" type="static" programID="{name}">{program}</tlLogic></additional>',
        encoding=encoding,
    )
    scenario = load_scenario(CROSSROADS, (), ["-e", "60", "-a", str(tmp_path / "own.xml")])
    run = made(scenario, "max-pressure", tmp_path)
    assert run.audit.clean and "readable" not in str(run.light_notes)
    assert ET.parse(tmp_path / run.dir / "own-loop.xml").find("interval").get("id") == name


@pytest.mark.sumo
def test_a_large_file_is_streamed_and_shared(tmp_path):
    (tmp_path / "car.png").write_bytes(b"picture")
    note = f'<param key="note" value="{"x" * 2000}"/>'
    with (tmp_path / "large.xml").open("w") as file:
        file.write('<routes><vType id="car" imgFile="car.png"/><route id="r" edges="WC CE"/>')
        for second in range(0, 30_000, 5):
            file.write(f'<vehicle id="{second}" route="r" depart="{second}">{note}</vehicle>\n')
        file.write("</routes>")
    size = (tmp_path / "large.xml").stat().st_size
    tracemalloc.start()
    scenario = load_scenario(NET, [tmp_path / "large.xml"], ["-e", "58"])
    scenario.share_files(tmp_path / "out")
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < size / 2

    run = made(scenario, "fixed", tmp_path / "out")
    (copy,) = (tmp_path / "out").rglob("*large.xml")
    assert run.vehicles == 12 and "runs" not in copy.relative_to(tmp_path).parts
    routes = ET.parse(copy).getroot()
    assert (copy.parent / routes[0].get("imgFile")).read_bytes() == b"picture"
    assert len(routes) == 6002


def test_a_large_file_with_an_output_stays_in_the_runs_folder(tmp_path):
    padding = f'<poi id="p" type="{"x" * 2_000_000}"/>'
    (tmp_path / "a.xml").write_text(f'<additional>{padding}<edgeData file="e.xml"/></additional>')
    assert "/" not in Collector().input(tmp_path / "a.xml")


@pytest.mark.sumo
def test_a_checkout_with_windows_line_ends_keeps_its_tuned_plans(tmp_path, monkeypatch):
    shipped = saved_plan(Request(load_scenario("crossing")))
    for path in shutil.copytree(inputs.bundled_folder("crossing"), tmp_path / "crossing").iterdir():
        path.write_bytes(path.read_bytes().replace(b"\r", b"").replace(b"\n", b"\r\n"))
    monkeypatch.setattr(inputs, "_networks", lambda: tmp_path)
    scenario = load_scenario("crossing", (), ["-e", "30"])
    assert scenario.net_file.is_relative_to(tmp_path)
    assert shipped and saved_plan(Request(scenario)) == shipped
    assert made(scenario, "fixed-tuned", tmp_path / "out", plan=shipped.text).vehicles
