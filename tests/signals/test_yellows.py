"""Programs whose times are placeholders, and yellows that the user sets."""

from itertools import pairwise

import pytest

from audited_runs import JUNCTIONS, WHIMSICAL, audited
from signal_samples import light_of, site_of
from sumo_slowfast import InputError
from sumo_slowfast.audit import Switch, UserLimits
from sumo_slowfast.audit.practice import Aspect
from sumo_slowfast.audit.verdict import audit_light
from sumo_slowfast.control.catalogue import parse_controller
from sumo_slowfast.signals.model.limits import Limits

PLAN = "Gr:30 yr:4 rr:2 rG:30 ry:4 rr:2"


@pytest.mark.parametrize(
    ("change", "yellow_s", "change_s"),
    [
        ("{}:999", 3, 3),
        ("{}:999 rr:999", 3, 6),
        ("{}:999 rr:2", 3, 5),
        ("{}:10", 10, 10),
        ("{}:3 rr:26", 3, 29),
    ],
)
def test_only_absurd_times_are_replaced_and_the_audit_agrees(change, yellow_s, change_s):
    program = f"Gr:999 {change.format('yr')} rG:999 {change.format('ry')}"
    light, rules = light_of(program), site_of(program).rules("own")
    assert light.rules[0].yellow_s == rules.yellows_s[0] == yellow_s
    assert light.change_s[0][1] == change_s == max(rules.intergreens_s(Aspect(0)).values())
    assert any("placeholder" in note for note in light.notes) == ("999" in change)


@pytest.mark.sumo
@pytest.mark.parametrize("controller", ["actuated", "max-pressure"])
def test_a_controller_runs_a_placeholder_program_with_a_clean_audit(controller):
    run = audited(JUNCTIONS.parent / "streets" / "placeholder_times", controller, "--end", 200)
    assert run.audit.clean
    assert len(run.greens(0)) >= 2
    assert "999 s by 3 s" in run.result.light_notes["C"][0]


@pytest.mark.parametrize(("yellow_s", "shown_s"), [(2, 2), (2.5, 3), (6, 6)])
def test_a_set_yellow_keeps_the_all_red_and_is_named_if_too_short(yellow_s, shown_s):
    limits, usual = Limits(yellow_s=yellow_s), light_of(PLAN)
    light = usual.under(limits).under(limits)
    assert light.changes(1.0)[0][1].states == ("yr",) * shown_s + ("rr",) * 2
    assert usual.yellow_change_s(yellow_s) == shown_s - 4
    short = "a yellow of 2 s is too short for the speed limit, which needs 3 s"
    assert light.notes == (short,) * (shown_s < 3)


@pytest.mark.parametrize(
    ("set_s", "yellow_s", "all_red_s", "program", "broken"),
    [
        (2, 2, 2, "online", set()),
        (2, 1, 3, "online", {"yellow"}),
        (2, 2, 1, "online", {"intergreen"}),
        (6, 4, 2, "online", {"yellow", "intergreen"}),
        (6, 4, 2, "own", set()),
        (None, 2, 4, "online", {"yellow"}),
    ],
)
def test_the_audit_holds_a_light_to_the_set_yellow(set_s, yellow_s, all_red_s, program, broken):
    times_s = (0, 30, 30 + yellow_s, 30 + yellow_s + all_red_s)
    switches = [Switch(*it, program) for it in zip(times_s, ("Gr", "yr", "rr", "rG"), strict=True)]
    user = UserLimits(yellow_s=set_s)
    found, _ = audit_light(site_of(PLAN), switches, [], user, step_s=1, end_s=60)
    assert {it.kind for it in found} == broken


@pytest.mark.sumo
@pytest.mark.parametrize(("controller", "yellow_s"), [(WHIMSICAL, 2), ("actuated", 5)])
def test_sumo_shows_the_set_yellow(controller, yellow_s):
    run = audited("crossing", f"{controller}:yellow_s={yellow_s}", "--end", 150)
    (switches,) = run.switches.values()
    assert {b.time_s - a.time_s for a, b in pairwise(switches) if "y" in a.state} == {yellow_s}
    assert run.audit.clean and (run.result.yellow_change_s < 0) == (yellow_s == 2)
    assert ("too short" in str(run.result.light_notes)) == (yellow_s == 2)


@pytest.mark.parametrize("value", ["0", "-1", "16", "nan", "long", "true"])
def test_a_bad_yellow(value):
    with pytest.raises(InputError, match=f"yellow_s={value} is"):
        parse_controller(f"actuated:yellow_s={value}")
