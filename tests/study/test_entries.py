"""What a design makes of labels and sweeps, before any run."""

import pytest

from sumo_slowfast import Decision, InputError
from sumo_slowfast.scenarios.scenario import load_scenario
from sumo_slowfast.simulation.options import RunOptions
from sumo_slowfast.study.design.design import Design
from sumo_slowfast.study.design.entries import labelled, read_sweep
from sumo_slowfast.study.suite import default_controllers


class Learned:
    def __init__(self, net="small", label="", plan=3, guard=False):
        self.given = net, label, plan, guard

    def decide(self, snapshot):
        return Decision(0)


def design(controllers, *sweep, **others):
    return Design(tuple(controllers.split(",")), sweep=read_sweep(sweep), **others)


def test_a_sweep_reaches_every_controller_that_has_the_setting():
    made = design("existing,actuated,max-pressure:label=MP", "min_green_s=5,10", "hold_s=7,8")
    assert made.names == [
        "existing",
        "actuated:min_green_s=5",
        "actuated:min_green_s=10",
        *(f"MP (min_green_s={a}, hold_s={b})" for a in (5, 10) for b in (7, 8)),
    ]
    last = made.entries[-1]
    assert (last.spec.limits.min_green_s, last.spec.build().hold_s) == (10, 8)
    assert read_sweep({"hold_s": range(7, 9)}) == read_sweep("hold_s=7, 8")


@pytest.mark.parametrize(
    ("controllers", "baseline", "reference"),
    [
        ("fixed:plan=p.xml,queue,existing:label=Today", None, "Today"),
        ("queue:label=Q,fixed", "existing", "fixed"),
        ("fixed,queue:label=Q", "Q", "Q (min_green_s=5)"),
        ("fixed,queue", "queue:min_green_s=9", "queue:min_green_s=9"),
    ],
)
def test_the_baseline(controllers, baseline, reference):
    assert design(controllers, "min_green_s=5,9", baseline=baseline).reference == reference


def test_a_users_controller_keeps_settings_of_the_same_names(monkeypatch):
    monkeypatch.setattr("sumo_slowfast.errors.Learned", Learned, raising=False)
    text = "sumo_slowfast.errors.Learned:net=large:label=x:plan=5:guard=true"
    (entry,) = design(text).entries
    assert (entry.name, entry.net, entry.plan) == (text, None, None)
    assert entry.spec.build().given == ("large", "x", 5, True) and not entry.spec.is_guarded


@pytest.mark.sumo
def test_a_sweep_alone_finds_the_controller_that_it_is_meant_for():
    chosen = default_controllers([load_scenario("crossing")], [1], RunOptions(), {"extra_s": ["0"]})
    assert chosen == ("fixed", "clear-then-extend")


@pytest.mark.parametrize(
    ("controllers", "sweep", "cause"),
    [
        ("fixed,queue", ["colour=1"], "no controller here has a setting 'colour'"),
        ("queue", ["min_green_s"], "such as hold_s=5,10,20"),
        ("queue", ["min_green_s=5,,6"], "such as hold_s=5,10,20"),
        ("queue", ["min_green_s=5,5"], "names 5 twice"),
        ("queue", ["min_green_s=5", "min_green_s=6"], "names min_green_s twice"),
        ("queue:min_green_s=7", ["min_green_s=5"], "both swept and set"),
        ("max-pressure", ["hold_s=5,long"], "give a number"),
        ("clear-then-extend", ["extra_s=0,-1"], "out of range"),
        ("fixed:label=A,queue:label=A", [], "names A twice"),
        ("fixed:label=caf\udce9", [], "not valid text"),
        ("fixed:label=", [], "label has no value"),
        ("fixed:lable=A", [], "label, net, plan"),
    ],
)
def test_bad_entries_name_the_cause(controllers, sweep, cause):
    with pytest.raises(InputError, match=cause):
        design(controllers, *sweep)


def test_the_limit_on_runs_covers_sweeps_and_scenarios():
    thousand = ",".join(map(str, range(10, 1010)))
    with pytest.raises(InputError, match="3000000000 runs"):
        design("queue", *(f"{key}={thousand}" for key in ("range_m", "max_red_s", "max_green_s")))
    with pytest.raises(InputError, match="11000 runs"):
        design("fixed", seeds=1000, scenarios=11)


def test_a_name_from_python_becomes_the_label_unchanged_or_is_refused():
    for label in ('Plan "B"', '12" heads', "Wider, slower: x=1"):
        assert Design((labelled("fixed", label),)).names == [label]
    with pytest.raises(InputError, match="double quotes"):
        labelled("fixed", 'A":plan=x')
