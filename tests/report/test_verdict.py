"""The report's first words claim no more than the figures show."""

import pytest

from summaries import made_up_run, made_up_study
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.pages.verdict import verdict
from sumo_slowfast.study.store.runs import AuditExample, AuditResult


def runs(controller, delays_s, **changed):
    return [made_up_run(controller, seed, s, **changed) for seed, s in enumerate(delays_s, 1)]


def study(*groups):
    return made_up_study([run for group in groups for run in group])


FIXED = runs("fixed", [90, 100, 110])
STUCK = {"locked_up": True, "locked_up_since_s": 60}
UNSAFE = AuditResult(False, {"yellow": 1}, 60, [AuditExample("C", "yellow", 9, 0, "none")])


# Differences of 19, 20 and 21 have a standard error of 0.577, and Student's t is 4.303.
@pytest.mark.parametrize(
    ("own", "finding"),
    [
        (
            runs("a", [71, 80, 89]),
            "a had 20% less delay at the light than fixed (95% interval 18% ",
        ),
        (runs("a", [109, 120, 131]), "a had 20% more delay at the light than fixed (95% interval"),
        (runs("a", [60, 105, 105]), "a showed no clear difference in delay at the light from"),
        (runs("a", [45]), "a had 50% less delay at the light than fixed on a single seed"),
        (runs("a", [1, 1, 1], **STUCK), "a ended in gridlock, which counts as a loss"),
        (runs("a", [71, 80, 89], audit=UNSAFE), "but its safety audit is not clean"),
        (runs("a", [71, 80, 89], controller_errors={"C": "x"}), "but it raised an error"),
        ([], "fixed had a mean delay at the light of 100.0 s per vehicle; no other controller has"),
    ],
)
def test_the_sentence(own, finding):
    assert finding in verdict(study(FIXED, own)).sentence


def test_a_baseline_that_failed_or_gridlocked_gives_no_percentage():
    own = runs("a", [71, 80, 89])
    assert "fixed failed, so nothing is compared" in verdict(study(own)).sentence
    locked = verdict(study(runs("fixed", [9, 9, 9], **STUCK), own))
    assert "fixed ended in gridlock and a did not" in locked.sentence
    assert not [point for point in locked.points if "did worse" in point]


def test_losses_follow_the_win():
    found = verdict(
        study(
            FIXED,
            runs("fixed-tuned", [45, 50, 55]),
            runs("a", [71, 80, 89]),
            runs("b", [109, 120, 131]),
            runs("stuck", [1, 1, 1], **STUCK),
        )
    )
    assert "fixed-tuned had 50% less delay" in found.sentence
    assert found.points[0].startswith(
        "Over whole trips, with every vehicle in the network, fixed-t"
    )
    assert found.points[1].startswith("Against the tuned fixed plan, a had 60% more delay")
    assert found.points[2:] == [
        "Also better than fixed: a (-20%).",
        "Worse than fixed: b (+20%).",
        "Gridlock, which counts as a loss: stuck.",
    ]


def test_what_the_win_costs_and_where_it_ends():
    found = verdict(
        study(
            FIXED,
            runs("a", [71, 80, 89], stops=200, collisions=1),
            runs("fixed", [90, 100, 110], scale=1.5),
            runs("a", [109, 120, 131], scale=1.5),
        )
    )
    assert "a did worse than fixed in stops (+100%), collisions (3 against 0)." in found.points
    assert found.points[-1].startswith("At 1.5 times the demand, a had 20% more delay")


def test_the_lights_decide_the_headline_and_a_loss_elsewhere_follows_it():
    near = [made_up_run("near", k, 119 + 2 * k, lights_delay_s=40 + 10 * k) for k in (1, 2, 3)]
    found = verdict(study(runs("fixed", [98, 100, 102], lights_delay_s=120), near, runs("b", [99])))
    assert "near had 50% less delay at the light than fixed" in found.sentence
    assert "near had 23% more delay than fixed" in found.points[0]


def test_an_entry_identical_to_the_baseline_is_no_rival_and_is_not_called_tuned():
    twin = runs("fixed-tuned", [90, 100, 110])
    found = study(FIXED, twin, runs("a", [109, 120, 131]))
    assert Focus(found).featured() == ["fixed", "a"]
    assert "Exactly the same as fixed, and so not drawn: fixed-tuned." in verdict(found).points
    assert not [point for point in verdict(found).points if "tuned fixed plan" in point]
    assert "every other entry ran exactly as it did" in verdict(study(FIXED, twin)).sentence


def test_the_panels_hold_a_controller_that_gives_reasons_and_few_seeds():
    delays_s = {"fixed": 90, "actuated": 50, "delay-based": 60, "two-phase": 70, "queue": 80}
    focus = Focus(study(*(runs(name, [s] * 200) for name, s in delays_s.items())))
    paired = focus.paired(focus.featured())
    assert list(paired) == ["fixed", "actuated", "two-phase"]
    assert [run.seed for run in paired["actuated"]] == [1, 2, 3, 4, 5]
