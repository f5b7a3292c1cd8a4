"""Programs whose times are placeholders."""

import pytest

from audited_runs import JUNCTIONS, audited
from signal_samples import light_of, site_of
from sumo_slowfast.audit.practice import Aspect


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
