"""The plugin is broken on purpose, in real SUMO, and the audit must notice each time."""

import re

import libsumo
import pytest

from audited_runs import JUNCTIONS, STUBBORN, WHIMSICAL, audited
from studies import AWKWARD, copy_of
from sumo_slowfast.audit import audit
from sumo_slowfast.signals.sequencing.sequencer import Sequencer
from sumo_slowfast.study.running import making as auditing

pytestmark = pytest.mark.sumo


CROSSING = JUNCTIONS / "stop_offset"
NEMA = JUNCTIONS / "nema_split"
LEFT_TURNS = AWKWARD / "yellow_trap"
PEDESTRIANS = AWKWARD / "ped_crossings"


def broken_rules(scenario, scratch, controller=WHIMSICAL):
    return audited(scenario, controller, "--end", 330, scratch=scratch).broken


@pytest.mark.parametrize("controller", [WHIMSICAL, STUBBORN])
@pytest.mark.parametrize("scenario", [CROSSING, LEFT_TURNS, PEDESTRIANS], ids=lambda s: s.name)
def test_without_sabotage_nothing_is_found(tmp_path, scenario, controller):
    assert broken_rules(scenario, tmp_path, controller) == set()


def letters(old, new):
    return lambda state, shown: state.replace(old, new)


def where(test, letter):
    """Show `letter`, or the one showing if it is None, where `test(wanted, showing)` holds."""
    return lambda state, shown: "".join(
        (letter or now) if test(wanted, now) else wanted
        for wanted, now in zip(state, shown, strict=True)
    )


@pytest.mark.parametrize(
    ("scenario", "corrupt", "kind"),
    [
        (CROSSING, letters("y", "r"), "yellow"),
        (CROSSING, letters("y", "G"), "yellow"),
        (CROSSING, letters("r", "R"), "unknown_signal"),
        (CROSSING, letters("r", "s"), "unknown_signal"),
        (CROSSING, letters("r", "O"), "conflicting_greens"),
        (CROSSING, letters("G", "r"), "max_red"),
        (CROSSING, where(lambda _, now: now == "G", None), "conflicting_greens"),
        (LEFT_TURNS, letters("g", "G"), "conflicting_greens"),
        (LEFT_TURNS, where(lambda wanted, now: now + wanted == "Gy", "g"), "yellow"),
        (PEDESTRIANS, lambda state, shown: state[:12] + "G" + state[13:], "conflicting_greens"),
        (PEDESTRIANS, lambda state, shown: state[:12] + "rrrr", "max_red"),
    ],
)
def test_a_fault_between_the_sequencer_and_the_lamps(
    monkeypatch, tmp_path, scenario, corrupt, kind
):
    lamps = libsumo.trafficlight
    show = lamps.setRedYellowGreenState
    monkeypatch.setattr(
        lamps,
        "setRedYellowGreenState",
        lambda light, state: show(light, corrupt(state, lamps.getRedYellowGreenState(light))),
    )
    assert kind in broken_rules(scenario, tmp_path)


def hurrying(is_skipped):
    """A sequencer that takes a second step at once after any that `is_skipped`."""

    def faulty(step, *arguments, **options):
        state = step(*arguments, **options)
        return step(*arguments, **options) if is_skipped(state) else state

    return faulty


def deaf(step, sequencer, wanted, waiting, *arguments, **options):
    return step(sequencer, wanted, (), *arguments, **options)


@pytest.mark.parametrize(
    ("scenario", "controller", "faulty", "kinds"),
    [
        (CROSSING, WHIMSICAL, hurrying(lambda state: "y" in state), {"yellow", "intergreen"}),
        (CROSSING, WHIMSICAL, hurrying(lambda state: set(state) == {"r"}), {"intergreen"}),
        (CROSSING, WHIMSICAL, hurrying(lambda state: "G" in state), {"min_green"}),
        (PEDESTRIANS, WHIMSICAL, hurrying(lambda state: "G" not in state[12:]), {"intergreen"}),
        (CROSSING, STUBBORN, deaf, {"max_green", "max_red"}),
    ],
)
def test_a_faulty_sequencer(monkeypatch, tmp_path, scenario, controller, faulty, kinds):
    step = Sequencer.step
    monkeypatch.setattr(Sequencer, "step", lambda *args, **options: faulty(step, *args, **options))
    assert kinds <= broken_rules(scenario, tmp_path, controller)


# What the plugin gets wrong: the scenario, a pattern in its files, what it reads there instead.
MISREADINGS = {
    "a yellow": (CROSSING, '"3" state', '"1" state', "yellow"),
    "an all-red": (CROSSING, '<phase duration="2" state="rrrr"/>', "", "intergreen"),
    "a stage": (CROSSING, "(GG|yy)rr", r"\1\1", "conflicting_greens"),
    "a link's minimum": (JUNCTIONS / "declared_limits", "linkMinDur", "unread", "min_green"),
    "a maximum": (JUNCTIONS / "declared_limits", 'maxDur="3.', 'maxDur="80', "max_green"),
    "a long all-red": (JUNCTIONS / "one_way_works", '"26"', '"2"', "intergreen"),
    "a pedestrian clearance": (PEDESTRIANS, 'duration="5" ', 'duration="1" ', "intergreen"),
    "a permissive green": (LEFT_TURNS, r'g(?=[Ggyr]*"/>)', "G", "conflicting_greens"),
    "NEMA's rings": (NEMA, '(?s)name="1"(.*)name="5"', r'name="5"\1name="1"', "conflicting_greens"),
    "NEMA's red": (NEMA, 'red="2"', 'red="0"', "intergreen"),
    "NEMA's minimum": (NEMA, 'minDur="10"', 'minDur="5"', "min_green"),
}


@pytest.mark.parametrize("misreading", MISREADINGS)
def test_a_light_that_is_misread(monkeypatch, tmp_path, misreading):
    """The plugin is given falsified files, and the audit the true ones."""
    scenario, pattern, instead, kind = MISREADINGS[misreading]
    falsified = copy_of(scenario, tmp_path / "falsified")
    for path in falsified.glob("*.xml"):
        path.write_text(re.sub(pattern, instead, path.read_text()))
    true_files = [scenario / "net.net.xml", *scenario.glob("*.add.xml")]
    monkeypatch.setattr(
        auditing,
        "audit",
        lambda record, _, *rest, **times: audit(record, true_files, *rest, **times),
    )
    assert kind in broken_rules(falsified, tmp_path)
