import subprocess
import sys

import pytest

from studies import ROOT
from sumo_slowfast import InputError
from sumo_slowfast.control.catalogue import parse_controller


def test_settings_reach_the_limits_the_sensors_and_the_controller():
    spec = parse_controller(
        "stop-price:min_green_s=7:sensing=occupancy:price_factor=2:textbook=True"
    )
    controller = spec.build()
    assert (spec.limits.min_green_s, spec.sensing.sensing) == (7, "occupancy")
    assert (controller.price_factor, controller.textbook) == (2, True)
    assert spec.describe()["max_red_s"] == 120


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("twophase", ["'twophase'", "two-phase", "horizon"]),
        ("two-phase:colour=red", ["'colour'", "min_green_s", "textbook"]),
        ("two-phase:textbook", ["setting=value"]),
        ("two-phase:textbook=maybe", ["maybe", "true, false"]),
        ("two-phase:min_green_s=long", ["long", "number"]),
        ("two-phase:range_m=nan", ["range_m", "10 to 1000"]),
        ("two-phase:range_m=50:range_m=60", ["twice"]),
        ("two-phase:sensing=radar", ["'radar'", "occupancy"]),
        ("horizon:stop_price_s=-1", ["stop_price_s", "out of range"]),
        ("fixed:min_green_s=9", ["no settings"]),
        ("fixed-tuned:budget_s=0", ["budget_s", "out of range"]),
        ("no_such_module.Class", ["no_such_module"]),
        ("examples/longest_queue.py", ["is a file", "module.Class"]),
        ("mine.py:GapOut", ["is a file", "module.Class"]),
        ("retimed.add.xml", ["is a file", "fixed:plan="]),
        ("json.JSONDecoder", ["decide"]),
    ],
)
def test_bad_requests_name_the_cause(text, words):
    with pytest.raises(InputError) as refusal:
        parse_controller(text)
    assert all(word in str(refusal.value) for word in words), refusal.value


@pytest.mark.parametrize(
    ("text", "is_guarded"),
    [
        ("two-phase", True),
        ("two-phase:guard=false", False),
        ("two-phase:textbook=true", False),
        ("two-phase:textbook=true:guard=true", True),
        ("clear-then-extend", False),
        ("sumo_slowfast.control.rules.max_pressure.MaxPressure", False),
        ("sumo_slowfast.control.rules.max_pressure.MaxPressure:guard=true", True),
    ],
)
def test_the_gridlock_guard_is_on_only_where_no_rule_is_under_test(text, is_guarded):
    spec = parse_controller(text)
    assert spec.is_guarded is spec.describe()["guard"] is is_guarded


def printed_by_fresh_python(script):
    command = [sys.executable, "-c", script]
    return subprocess.check_output(command, cwd=ROOT / "plugin", text=True).strip()


def test_numba_is_not_imported_before_a_search_is_due():
    script = (
        "import sys; from sumo_slowfast.control.catalogue import parse_controller;"
        "parse_controller('horizon'); print('numba' in sys.modules)"
    )
    assert printed_by_fresh_python(script) == "False"
