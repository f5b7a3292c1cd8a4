"""A broken scenario is refused with its real cause, and gets no scores."""

import pytest

from studies import BAD, once

CAUSES = {
    "missing_net": ["net.net.xml", "not accessible"],
    "truncated_net": ["'net.net.xml'", "unexpected end of input"],
    "unknown_edge": ["nowhere", "N_S"],
    "late_route_error": ["lost", "WC", "NC"],
    "short_state": ["'C'", "'mine'", "phase size"],
    "unknown_option": ["step-lenght"],
}
CASES = [(name, "libsumo") for name in CAUSES]
CASES += [("truncated_net", "traci"), ("late_route_error", "traci")]


def test_every_broken_scenario_is_tried():
    assert {path.name for path in BAD.iterdir() if path.is_dir()} == set(CAUSES)


@pytest.mark.sumo
@pytest.mark.parametrize(("name", "backend"), CASES)
def test_the_cause_is_named(name, backend, command, tmp_path):
    line = command(*once(BAD / name, "two-phase"), "--backend", backend).refusal()
    assert [word for word in CAUSES[name] if word not in line] == []
    assert not [*tmp_path.rglob("results.json"), *tmp_path.rglob("run.json")]
