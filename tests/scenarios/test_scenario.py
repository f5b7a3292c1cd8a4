"""Scenarios as people save them."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest

from studies import CROSSROADS, contents, copy_of, once, results
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.binaries import complaint, environment, run_binary, sumo_home
from sumo_slowfast.scenarios.scenario import load_scenario, periods_in
from sumo_slowfast.simulation.launch import opened

pytestmark = pytest.mark.sumo

NET, ROUTES = CROSSROADS / "net.net.xml", CROSSROADS / "demand.rou.xml"
CONFIG = '<configuration><n v="{net}"/><routes v="{routes}"/>{more}</configuration>'


def scenario_in(folder, more="", net="net.net.xml", routes="demand.rou.xml"):
    copy_of(CROSSROADS, folder)
    (folder / "scenario.sumocfg").write_text(CONFIG.format(net=net, routes=routes, more=more))
    return folder


def traffic(scenario):
    with opened(scenario) as sumo:
        sumo.simulationStep(100)
        vehicles = sumo.vehicle.getIDList()
        return sumo.simulation.getEndTime(), [sumo.vehicle.getPosition(each) for each in vehicles]


@pytest.fixture(scope="module")
def clean():
    end_s, positions = traffic(load_scenario(CROSSROADS))
    assert end_s == 600 and len(positions) > 10
    return end_s, positions


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_encodings_line_ends_synonyms_and_clock_times(encoding, clean, tmp_path):
    folder = scenario_in(tmp_path / "Zürich, 100%25 ${HOME}", '<e v="0:10:00"/>')
    declared = encoding.replace("-sig", "").replace("latin-1", "ISO-8859-1")
    for path in (folder / "scenario.sumocfg", folder / "demand.rou.xml"):
        body = path.read_text().rpartition("?>")[2]
        text = f'<?xml version="1.0" encoding="{declared}"?>\n<!-- Zürich -->{body}'
        path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert traffic(load_scenario(folder)) == clean


def test_gzip_escapes_and_variables_in_file_names(clean, tmp_path, monkeypatch):
    monkeypatch.setenv("DEMAND", str(CROSSROADS))
    more = '<end value="600"/><gui-settings-file value="lost.xml"/>'
    folder = scenario_in(tmp_path / "s", more, "my%20net.net.xml.gz", "${DEMAND}/demand.rou.xml")
    (folder / "my net.net.xml.gz").write_bytes(gzip.compress(NET.read_bytes()))
    assert traffic(load_scenario(folder / "scenario.sumocfg")) == clean


def test_a_network_with_routes(clean):
    assert traffic(load_scenario(NET, [ROUTES], ["-e", "600"])) == clean


def test_arguments_for_sumo_start_from_the_working_directory(tmp_path, monkeypatch):
    folder = scenario_in(tmp_path / "s", '<a v="own.add.xml"/>')
    monkeypatch.chdir(tmp_path)
    for path in (folder / "own.add.xml", tmp_path / "more.add.xml"):
        path.write_text("<additional/>")
    appended = load_scenario(folder, sumo_args=["+a", "more.add.xml"]).additional_files
    assert appended == (folder / "own.add.xml", tmp_path / "more.add.xml")
    assert load_scenario(folder, sumo_args=["-a", "more.add.xml"]).additional_files == appended[1:]


def test_the_digest_follows_content_and_options_but_not_the_folder(tmp_path):
    digest = load_scenario(CROSSROADS).digest
    folder = copy_of(CROSSROADS, tmp_path / "moved")
    assert load_scenario(folder).digest == digest
    assert load_scenario(folder, sumo_args=["--end", "500"]).digest != digest
    (folder / ROUTES.name).write_text(ROUTES.read_text().replace('end="300"', 'end="200"'))
    assert load_scenario(folder).digest != digest


def test_no_output_lands_beside_the_users_files(command, tmp_path):
    folder = tmp_path / "city"
    more = (
        f'<end v="60"/><a v="parts/outer.add.xml"/><fcd-output v="{folder}/fcd.xml"/>'
        '<save-state.times v="30"/><output-suffix v="_x"/><output.format v="csv"/>'
    )
    scenario_in(folder, more)
    (folder / "parts").mkdir()
    (folder / "parts" / "outer.add.xml").write_text(
        '<additional><include href="inner.xml"/><edgeData id="e" file="../tripinfo.xml"/>'
        '<vType id="DEFAULT_VEHTYPE"><param key="has.tripinfo.device" value="false"/></vType>'
        "</additional>"
    )
    (folder / "parts" / "inner.xml").write_text(
        f'<additional><inductionLoop id="l" lane="WC_0" pos="9" file="{folder}/loop.xml"/>'
        "</additional>"
    )
    before = contents(folder)
    assert command(*once(folder, "fixed", "out, here")).status == 0
    assert contents(folder) == before
    made = results(tmp_path / "out, here")
    (run,) = made["runs"]
    written = {path.name for path in (tmp_path / "out, here" / run["dir"]).iterdir()}
    assert {"own-fcd.xml", "own-loop.xml", "own-tripinfo.xml", "state_30.00.xml.gz"} <= written
    assert run["vehicles"] > 20 and run["unrecorded_vehicles"] == 0
    assert set(made["scenario"]["overridden"]) == {
        "output-suffix",
        "output.format",
        "has.tripinfo.device",
    }


def test_a_generated_network_with_random_trips_runs_as_it_is(command, tmp_path):
    grid = "--grid --grid.number 3 --grid.attach-length 80 --tls.set B1,A0 -o city.net.xml"
    run_binary("netgenerate", grid.split(), tmp_path)
    trips = [sys.executable, sumo_home() / "tools" / "randomTrips.py"]
    trips += ["-n", "city.net.xml", "-o", "trips.xml", "-e", "120", "-p", "2", "--no-validate"]
    subprocess.run(trips, cwd=tmp_path, env=environment(), check=True, capture_output=True)
    assert command(*once("city.net.xml", "two-phase"), "--routes", "trips.xml").status == 0
    (run,) = results(tmp_path / "out")["runs"]
    assert (run["vehicles"], run["arrived"], run["lights"]) == (60, 60, 2)
    assert run["audit"]["clean"]


def test_what_cannot_be_a_scenario_is_refused(tmp_path):
    with pytest.raises(InputError, match="found: none"):
        load_scenario(tmp_path)
    with pytest.raises(InputError, match="--routes"):
        load_scenario(NET)
    folder = scenario_in(tmp_path / "s", '<a v="loop.xml"/>')
    (folder / "loop.xml").write_text('<additional><include href="loop.xml"/></additional>')
    with pytest.raises(InputError, match="includes itself"):
        load_scenario(folder)
    (folder / "second.sumocfg").touch()
    with pytest.raises(InputError, match=r"scenario\.sumocfg, second\.sumocfg"):
        load_scenario(folder)


def test_a_missing_system_library_comes_with_its_install_command():
    printed = (
        "sumo: error while loading shared libraries: libGL.so.1: "
        "cannot open shared object file: No such file or directory"
    )
    assert "libGL.so.1; install it with: sudo apt-get install libgl1" in complaint(printed)


def test_a_folder_of_periods_stands_for_each_of_them():
    folder = Path(__file__).parents[1] / "data" / "counts"
    assert periods_in(folder) == [str(folder / "AM.sumocfg"), str(folder / "PM.sumocfg")]
    assert periods_in(folder / "AM.sumocfg") == [folder / "AM.sumocfg"]


@pytest.mark.sumo
@pytest.mark.parametrize("name", ["arterial", "barcelona", "barcelona-transit"])
def test_a_bundled_scenario_keeps_the_traffic_of_plain_sumo(name):
    """Its view settings have the elements `vehicles` and `persons`, which are no traffic."""
    scenario = load_scenario(name)
    assert scenario.drawn(1, 1).files == scenario.files
