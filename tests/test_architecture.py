"""`lint-imports` checks the layers; this checks what it cannot see, SUMO loaded by name."""

import re

from studies import ROOT

PACKAGE = ROOT / "plugin" / "sumo_slowfast"
LOADS_SUMO = re.compile(r"^\s*(import|from) (traci|libsumo)\b|\b_import\(", re.MULTILINE)


def test_only_simulation_loads_sumo():
    sources = PACKAGE.rglob("*.py")
    loaders = [path for path in sources if LOADS_SUMO.search(path.read_text(encoding="utf-8"))]
    assert {path.relative_to(PACKAGE).parts[0] for path in loaders} == {"simulation"}
