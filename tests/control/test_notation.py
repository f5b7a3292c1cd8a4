import pytest

from sumo_slowfast.control.notation import Notation, split_list


@pytest.mark.parametrize(
    ("text", "given"),
    [
        (r"a:plan=C:\Plans\new one.xml:x=1", {"plan": r"C:\Plans\new one.xml", "x": "1"}),
        (r"a:weights=d:/runs/lr=3/w.npz", {"weights": "d:/runs/lr=3/w.npz"}),
        (r"a:net=\\?\C:\j.net.xml", {"net": r"\\?\C:\j.net.xml"}),
        ("a:label=B:plan=/p.xml", {"label": "B", "plan": "/p.xml"}),
        ("a: label = Option 1: 7:30 on :x=1", {"label": "Option 1: 7:30 on", "x": "1"}),
        ('a:label="x:y=1"', {"label": '"x:y=1"'}),
    ],
)
def test_a_colon_may_belong_to_a_path_or_a_label(text, given):
    assert Notation.parse(text) == (text, "a", given)


def test_a_comma_in_quotes_does_not_end_a_controller():
    written = Notation.parse("fixed:label=Wider, slower:net=a.xml").listable
    assert split_list(f"existing, {written},b") == ["existing", written, "b"]
    assert Notation.parse(written).settings["label"] == '"Wider, slower"'
