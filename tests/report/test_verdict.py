"""The report's first words claim no more than the figures show."""

import pytest

from summaries import made_up_run, made_up_study
from sumo_slowfast.report.focus import Focus
from sumo_slowfast.report.tables.comparison import table
from sumo_slowfast.report.verdict import conclusion, points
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
        (runs("a", [71, 80, 89]), "a had 20% less delay than fixed (95% interval -22% to -18%, 3 "),
        (runs("a", [109, 120, 131]), "a had 20% more delay than fixed (95% interval"),
        (runs("a", [60, 105, 105]), "a showed no clear difference in delay from fixed"),
        (runs("a", [85, 105, 260]), "a had 50% more delay than fixed, which may be chance (95%"),
        (runs("a", [45]), "a failed on a seed that fixed finished, so no gain is claimed"),
        (runs("a", [1, 1, 1], **STUCK), "a ended in gridlock, which counts as a loss"),
        (runs("a", [71, 80, 89], audit=UNSAFE), "a broke a signal rule that fixed kept, so no"),
        (runs("a", [71, 80, 89], controller_errors={"C": "x"}), "a raised an error and left"),
        ([], "fixed had a mean delay of 100.0 s per vehicle; no other controller has"),
    ],
)
def test_the_sentence(own, finding):
    (sentence,) = conclusion(study(FIXED, own))
    assert finding in sentence


def test_one_seed_is_never_clear():
    (sentence,) = conclusion(study(FIXED[:1], runs("a", [45])))
    assert "a had 50% less delay than fixed on a single seed" in sentence


def test_a_baseline_that_failed_or_gridlocked_gives_no_percentage():
    own = runs("a", [71, 80, 89])
    assert "fixed failed, so nothing is compared" in conclusion(study(own))[0]
    locked = study(runs("fixed", [9, 9, 9], **STUCK), own)
    assert "a ran without gridlock, but fixed ended in gridlock" in conclusion(locked)[0]
    assert not [point for point in points(locked) if "did worse" in point]


def test_losses_follow_the_win():
    found = study(
        FIXED,
        runs("fixed-tuned", [45, 50, 55]),
        runs("a", [71, 80, 89]),
        runs("b", [109, 120, 131]),
        runs("stuck", [1, 1, 1], **STUCK),
    )
    first, second = conclusion(found)
    assert "fixed-tuned had 50% less delay" in first
    assert "a had 20% less delay than fixed" in second and "60% more than fixed-tuned" in second
    assert points(found) == [
        "Worse than fixed: b (+20%).",
        "Gridlock, which counts as a loss: stuck.",
    ]


def test_the_papers_controllers_lead_and_the_extension_is_named_where_it_is_better():
    textbook = "one-phase:textbook=true"
    found = study(
        FIXED,
        runs("fixed-tuned", [72, 80, 88]),
        runs("horizon", [54, 60, 66]),
        runs("stop-price", [63, 70, 77]),
        runs("two-phase", [75, 80, 91]),
        runs("one-phase", [81, 90, 99]),
        runs(textbook, [117, 130, 143]),
    )
    found.settings.controllers[textbook]["textbook"] = True
    assert conclusion(found) == [
        "On town, one-phase had 10% less delay than fixed, two-phase 18% less and stop-price 30% "
        "less; over 3 paired seeds, each of these is clear.",
        "Against the tuned plan, one-phase had 12% more delay than fixed-tuned, two-phase 2.5% "
        "more and stop-price 12% less; over 3 paired seeds that is clear, except for two-phase.",
        "With the least delay of all, horizon (our extension of the paper) had 40% less delay than "
        "fixed (95% interval -50% to -30%, 3 paired seeds) and 25% less than fixed-tuned.",
        f"In the paper's textbook form, {textbook} had 30% more delay than fixed (95% interval "
        "+23% to +37%, 3 paired seeds).",
    ]
    assert Focus(found).featured() == ["fixed", "stop-price", "horizon"]
    shown = table(found, 120)
    assert " ".join(conclusion(found)) in " ".join(shown.split())
    assert "CO2" not in shown and "CO2" in table(found, 120, details=True)


def test_what_the_win_costs_and_where_it_ends():
    found = points(
        study(
            FIXED,
            runs("a", [71, 80, 89], stops=200, collisions=1),
            runs("fixed", [90, 100, 110], scale=1.5),
            runs("a", [109, 120, 131], scale=1.5),
        )
    )
    assert "a did worse than fixed in stops (+100%), collisions (3 against 0)." in found
    assert found[-1].startswith("At 1.5 times the demand, a had 20% more delay")


def test_whole_trips_decide_the_headline_even_against_a_gain_at_the_lights():
    near = [made_up_run("near", k, 119 + 2 * k, lights_delay_s=40 + 10 * k) for k in (1, 2, 3)]
    found = study(runs("fixed", [98, 100, 102], lights_delay_s=120), near)
    assert "near had 23% more delay than fixed" in conclusion(found)[0]


def test_an_entry_identical_to_the_baseline_is_no_rival_and_is_not_called_tuned():
    twin = runs("fixed-tuned", [90, 100, 110])
    found = study(FIXED, twin, runs("a", [109, 120, 131]))
    assert Focus(found).featured() == ["fixed", "a"]
    assert "Exactly the same as fixed, and so not drawn: fixed-tuned." in points(found)
    assert "tuned" not in " ".join(conclusion(found))
    assert "every other entry ran exactly as it did" in conclusion(study(FIXED, twin))[0]


def test_the_panels_hold_a_controller_that_gives_reasons_and_few_seeds():
    delays_s = {"fixed": 90, "actuated": 50, "delay-based": 60, "two-phase": 70, "queue": 80}
    focus = Focus(study(*(runs(name, [s] * 200) for name, s in delays_s.items())))
    paired = focus.paired(focus.featured())
    assert list(paired) == ["fixed", "two-phase", "actuated"]
    assert [run.seed for run in paired["actuated"]] == [1, 2, 3, 4, 5]


def test_the_users_own_controller_is_named_even_if_it_does_not_lead():
    found = study(FIXED, runs("two-phase", [45, 50, 55]), runs("mine.Gap", [71, 80, 89]))
    assert conclusion(found)[1:] == [
        "Your own mine.Gap had 20% less delay than fixed (95% interval -22% to -18%, 3 paired "
        "seeds)."
    ]
    assert not [point for point in points(found) if "mine.Gap" in point]


def test_the_extension_is_introduced_once():
    found = study(FIXED, runs("fixed-tuned", [71, 80, 89]), runs("horizon", [45, 50, 55]))
    first, second = conclusion(found)
    assert "horizon (our extension of the paper) had 50% less" in first
    assert second.startswith("Against the tuned plan, horizon had 38% less")
