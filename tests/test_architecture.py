"""`lint-imports` checks the layers; this checks what it cannot see: who loads or calls SUMO."""

import re

from studies import ROOT

PACKAGE = ROOT / "plugin" / "sumo_slowfast"
LOADS_SUMO = re.compile(
    r"^\s*(import|from) (traci|libsumo)\b|\bimport_module\(backend", re.MULTILINE
)
CALLS_SUMO = re.compile(
    r"\bsumo\.\w|\b(run_binary|subprocess|sumolib)\b"
    r"|\b(scenarios\.binaries|simulation\.connection)\b|\b(opened|started)\("
)


def packages_that(pattern):
    sources = PACKAGE.rglob("*.py")
    found = [path for path in sources if pattern.search(path.read_text(encoding="utf-8"))]
    return {path.relative_to(PACKAGE).parts[0] for path in found}


def test_only_simulation_loads_sumo():
    assert packages_that(LOADS_SUMO) == {"simulation"}


def test_tuning_and_the_traffic_model_reach_sumo_only_through_simulation():
    callers = packages_that(CALLS_SUMO)
    assert "simulation" in callers
    assert callers.isdisjoint({"tuning", "traffic"})
