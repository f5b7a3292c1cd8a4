"""What the audit reads from SUMO's files, and what it finds wrong with a plan."""

import gzip
import json
from pathlib import Path

import pytest
import sumolib

from audited_runs import JUNCTIONS, audited
from studies import AWKWARD, copy_of
from sumo_slowfast.audit import KINDS, audit, plan_findings
from sumo_slowfast.audit.verdict import read_sites
from sumo_slowfast.errors import InputError
from sumo_slowfast.scenarios.binaries import run_binary, sumo_home

CROSSING = JUNCTIONS / "foes_green"
LIGHT = "x1y1"


def found_in(files, programs):
    found = plan_findings(files, programs)
    return [(finding.kind, *finding.links) for light in found.values() for finding in light]


def layout_of(net, light="C"):
    return read_sites([net], {light: "0"})[0].layout


def logic(states, name="mine", inside=""):
    phases = "".join(f'<phase duration="9" state="{state}"/>' for state in states.split())
    return f'<tlLogic id="{LIGHT}" type="static" programID="{name}">{inside}{phases}</tlLogic>'


@pytest.mark.parametrize(
    ("folder", "programs", "expected"),
    [
        (CROSSING, {LIGHT: "mine"}, [("conflicting_greens", 0, 2), ("conflicting_greens", 1, 2)]),
        (CROSSING, {LIGHT: "0"}, []),
        (JUNCTIONS / "never_green", {LIGHT: "mine"}, [("never_green", 1)]),
        (AWKWARD / "no_yellow", {"C": "0"}, [("yellow", link) for link in range(12)]),
        (JUNCTIONS / "left_waiting_area", {"C": "0"}, []),
        (JUNCTIONS / "two_lane_meter", {"C": "own"}, []),
        (JUNCTIONS / "dark_upstream", {"D": "off"}, []),
    ],
)
def test_the_faults_of_a_plan_are_named(folder, programs, expected):
    assert found_in([folder / "net.net.xml", *folder.glob("*.add.xml")], programs) == expected


def test_a_real_plan_with_cyclists_and_pedestrians_is_sound():
    folder = sumo_home() / "tools" / "game" / "fokr_bs_demo"
    files = [folder / "fokr_bs.net.xml.gz", folder / "signalPlan.add.xml"]
    assert found_in(files, {"38": "DLR_UT_v1-0-0"}) == []
    assert len(layout_of(files[0], "38")) == 46


@pytest.mark.parametrize("name", ["ped_crossings", "joined_tls", "bikes_trams"])
def test_foes_are_those_that_sumolib_reads(name):
    path = AWKWARD / name / "net.net.xml"
    net = sumolib.net.readNet(
        str(path), withInternal=True, withPedestrianConnections=True, lxml=False
    )
    (light,) = net.getTrafficLights()
    ways = [way for node in net.getNodes() for way in node.getConnections() if way.getTLSID()]
    expected = {
        (one.getTLLinkIndex(), other.getTLLinkIndex())
        for one in ways
        for other in ways
        if (node := one.getJunction()) is other.getJunction()
        and node.areFoes(one.getJunctionIndex(), other.getJunctionIndex())
    }
    expected |= {(other, one) for one, other in expected}
    layout = layout_of(path, light.getID())
    assert {(index, foe) for index, link in layout.items() for foe in link.foes} == expected


def test_a_second_stop_line_takes_over_the_foes_that_lie_beyond_it():
    layout = layout_of(JUNCTIONS / "left_waiting_area" / "net.net.xml")
    oncoming = {13, 14}
    assert oncoming <= layout[17].foes - layout[7].foes
    assert layout[7].feeds_m == {17: pytest.approx(14, abs=0.5)}


@pytest.mark.sumo
def test_at_an_unregulated_junction_the_drawing_tells_the_foes(tmp_path):
    (tmp_path / "n.xml").write_text(
        f'<nodes><node id="{LIGHT}" type="traffic_light_unregulated"/></nodes>'
    )
    source = str(CROSSING / "net.net.xml")
    run_binary("netconvert", ["-s", source, "-n", "n.xml", "-o", "net.xml"], tmp_path)
    assert "<request" not in (tmp_path / "net.xml").read_text()
    files = [tmp_path / "net.xml", CROSSING / "extra.add.xml"]
    assert ("conflicting_greens", 0, 2) in found_in(files, {LIGHT: "mine"})


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        ("utf-8-sig", "été"),
        ("UTF-16", "朝"),
        ("UTF-16BE", "朝"),
        ("ISO-8859-1", "été"),
        ("windows-1251", "утро"),
        ("Shift_JIS", "朝"),
        ("GBK", "早"),
    ],
)
def test_programs_are_read_through_includes_zipped_and_in_any_encoding(tmp_path, encoding, name):
    declared = encoding.removesuffix("-sig")
    text = f'<?xml version="1.0" encoding="{declared}"?><a>{logic("GGGr yyyr rrGG rryy", name)}</a>'
    (tmp_path / "plans").mkdir()
    (tmp_path / "plans" / "plan.xml.gz").write_bytes(gzip.compress(text.encode(encoding)))
    (tmp_path / "plans" / "all.xml").write_text('<a><include href="plan.xml.gz"/></a>')
    (tmp_path / "top.xml").write_text('<a><include href="plans/all.xml"/></a>')
    assert len(found_in([CROSSING / "net.net.xml", tmp_path / "top.xml"], {LIGHT: name})) == 2


@pytest.mark.parametrize(
    "content",
    [
        None,
        b"<a><tlLogic",
        b"\x1f\x8bnot zipped",
        "<a/>".encode("utf-32"),
        '<?xml version="1.0" encoding="IBM037"?><a/>'.encode("cp037"),
    ],
)
def test_a_file_that_cannot_be_read_is_named(tmp_path, content):
    if content:
        (tmp_path / "plan.xml").write_bytes(content)
    with pytest.raises(InputError, match=r"cannot read 'plan\.xml'"):
        plan_findings([CROSSING / "net.net.xml", tmp_path / "plan.xml"], {LIGHT: "0"})


def test_internal_entities_are_resolved_and_external_ones_are_not(tmp_path):
    (tmp_path / "other.xml").write_text(plan := logic("GGGr yyyr rrGG rryy"))
    files = [CROSSING / "net.net.xml", tmp_path / "plan.xml"]
    files[1].write_text(f"<!DOCTYPE a [<!ENTITY plan '{plan}'>]><a>&plan;</a>")
    assert len(found_in(files, {LIGHT: "mine"})) == 2
    files[1].write_text('<!DOCTYPE a [<!ENTITY plan SYSTEM "other.xml">]><a>&plan;</a>')
    with pytest.raises(InputError, match="Entity 'plan' not defined"):
        found_in(files, {LIGHT: "mine"})


def verdict(folder: Path, programs, *extra_files, shown=("GGrr", "rrGG"), by="online"):
    lines = (
        f'<tlsState time="{10 * k}.00" id="{LIGHT}" programID="{by}" phase="0" state="{state}"/>'
        for k, state in enumerate(shown)
    )
    (folder / "signals.xml").write_text("\n".join(lines))
    files = [CROSSING / "net.net.xml", *extra_files]
    return audit(folder / "signals.xml", files, programs, {}, step_s=1.0, end_s=99.0)


def test_the_verdict_is_ready_for_json(tmp_path):
    found = json.loads(json.dumps(verdict(tmp_path, {LIGHT: "0"})))
    assert not found["clean"]
    assert found["violations"] == dict.fromkeys(KINDS, 0) | {"yellow": 2, "intergreen": 2}
    assert found["examples"][0] == {
        "light": LIGHT,
        "kind": "intergreen",
        "time_s": 10,
        "link": 2,
        "detail": "0 s after link 0, where 5 s are due",
    }


def test_what_cannot_be_checked_is_not_called_clean(tmp_path):
    assert verdict(tmp_path, {LIGHT: "unheard of"})["violations"]["unchecked"] == 1
    with pytest.raises(ValueError, match="no record of light K"):
        verdict(tmp_path, {"K": "0"})


def test_a_proposed_plan_is_judged_by_itself_and_any_other_by_the_existing_plan(tmp_path):
    states = "GGrr yyrr rrGr rryr rrrG rrry"
    (tmp_path / "plan.xml").write_text(f"<a>{logic(states.replace('rrrG', 'grrG'))}</a>")
    record = {"shown": ["rrGr", "rryr", "grrG"], "by": "mine"}
    assert verdict(tmp_path, {LIGHT: "0"}, tmp_path / "plan.xml", **record)["clean"]
    assert not verdict(tmp_path, {LIGHT: "0"}, **record)["clean"]


@pytest.mark.sumo
def test_constant_conditions_are_the_limits_that_sumo_applies(tmp_path):
    folder = copy_of(JUNCTIONS / "declared_limits", tmp_path / "scenario")
    plan = folder / "extra.add.xml"
    conditions = '<condition id="minDur:0" value="17"/><condition id="maxDur:0" value="19"/>'
    text = plan.read_text().replace('minDur="5" maxDur="35"', 'minDur="-1" maxDur="-1"')
    plan.write_text(text.replace("<phase", conditions + "<phase", 1))
    (site,) = read_sites([folder / "net.net.xml", plan], {LIGHT: "own"})
    assert site.rules("own").practice.stages["GGrr"][:2] == (17, 19)
    run = audited(folder, "fixed", "--end", 400)
    assert {to_s - from_s for from_s, to_s in run.greens(0)} <= {17, 18, 19}
    assert run.audit.clean
