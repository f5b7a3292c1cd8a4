"""Input that is nested past the stated depth is refused."""

from functools import reduce

import pytest

from sumo_slowfast.errors import InputError
from sumo_slowfast.files.xml import read_elements
from sumo_slowfast.signals.model.limits_file import LimitsFile


@pytest.mark.parametrize(
    "text",
    [
        "max_red_s = " + "[" * 2000 + "]" * 2000,
        "max_red_s = " + "[']', # ]\n" * 2000,
        "max_red_s = " + "{a=" * 2000 + "1" + "}" * 2000,
        "max_red_s" + ".a" * 2000 + " = 1",
        "[light" + ' . "="' * 2000 + "]",
        "max_red_s = " + "{a.a.a.a=" * 10 + "1" + "}" * 10,
    ],
    ids=range(6),
)
def test_a_deep_limits_file_is_refused(text, tmp_path):
    (tmp_path / "limits.toml").write_text(text)
    with pytest.raises(InputError, match="nested more than 16 deep"):
        LimitsFile.of(tmp_path / "limits.toml")


def test_so_is_a_deep_or_endless_dict():
    endless = {}
    endless["light"] = endless["max_red_s"] = endless
    for limits in (endless, {"max_red_s": reduce(lambda it, _: [it], range(2000), 1)}):
        with pytest.raises(InputError, match="nested more than 16 deep"):
            LimitsFile.of(limits)


def test_brackets_and_dots_in_an_id_or_a_comment_are_no_nesting(tmp_path):
    name = "[." * 40
    (tmp_path / "limits.toml").write_text(f'# {name}\n[light."{name}".stage.0]\nmax_red_s = 90.5')
    assert list(LimitsFile.of(tmp_path / "limits.toml").tables["light"]) == [name]


def test_elements_and_includes_nest_100_deep(tmp_path):
    for depth in (100, 101, 5000):
        (tmp_path / f"deep{depth}.xml").write_text("<a>" * depth + "</a>" * depth)
    for number in range(101):
        inner = f'<include href="{number - 1}.xml"/>' if number else ""
        (tmp_path / f"{number}.xml").write_text(f"<a>{inner}</a>")
    for name in ("deep100.xml", "99.xml"):
        assert len(list(read_elements(tmp_path / name))) == 100
    for name in ("deep101.xml", "deep5000.xml", "100.xml"):
        with pytest.raises(InputError, match="nested more than 100 deep"):
            list(read_elements(tmp_path / name))
