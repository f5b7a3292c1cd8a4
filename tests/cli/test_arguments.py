"""No command drops an argument silently."""

import pytest


@pytest.mark.sumo
@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("tune --net crossing --net arterial", "--net is given twice"),
        ("inspect --net crossing --net arterial", "--net is given twice"),
        ("--net crossing --seeds 3 --seeds=2", "--seeds is given twice"),
        ("--net crossing --limits a.toml --limits b.toml", "--limits is given twice"),
        ("junction --flow-vph 1,2 --flow-vph 3,4", "--flow-vph is given twice"),
        ("--net crossing --routes a.xml -- -r b.xml", "both name the files"),
        ("grid --out a --transit --no-transit", "contradict"),
    ],
)
def test_an_argument_that_another_would_void_is_refused(words, cause, command):
    assert cause in command(*words.split()).refusal()
