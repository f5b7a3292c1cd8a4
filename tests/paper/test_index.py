"""The table in docs/paper.md, which leads from the paper to functions and their tests."""

import re
from pkgutil import resolve_name

import pytest

from studies import ROOT

EQUATIONS, FIGURES = 116, 7
TABLE = (ROOT / "docs" / "paper.md").read_text("utf-8").partition("| Equations |")[2]
ROWS = [line.split("|")[1:-1] for line in TABLE.splitlines()[2:] if line.startswith("|")]


@pytest.mark.parametrize(("column", "count"), [(0, EQUATIONS), (1, FIGURES)])
def test_every_equation_and_figure_has_one_row(column, count):
    spans = [it for row in ROWS for it in re.findall(r"(\d+)(?:\N{EN DASH}(\d+))?", row[column])]
    numbers = [it for first, last in spans for it in range(int(first), int(last or first) + 1)]
    assert sorted(numbers) == list(range(1, count + 1))


def test_every_name_exists():
    for *_, subject, functions, tests in ROWS:
        functions, tests = (re.findall("`(.*?)`", cell) for cell in (functions, tests))
        assert functions and tests, subject
        for name in functions:
            assert callable(resolve_name(f"sumo_slowfast.{name}")), name
        for file, test in (it.split("::") for it in tests):
            assert f"\ndef {test}(" in (ROOT / "tests" / file).read_text("utf-8"), test
