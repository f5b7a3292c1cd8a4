"""The streaming XML reader, and the copies that it rewrites."""

import gzip
import xml.etree.ElementTree as ET

import pytest

from sumo_slowfast.errors import InputError
from sumo_slowfast.files import xml


def ids(path, *tags):
    return [each.get("id") for each in xml.read_elements(path, *tags)]


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "Shift_JIS", "GB2312"])
def test_includes_are_followed_once_zipped_or_not(encoding, tmp_path):
    text = '<a id="2"><b id="朝"/><include href="../main.xml"/></a>'
    declared = f'<?xml version="1.0" encoding="{encoding}"?>{text}'
    (tmp_path / "sub").mkdir()
    (tmp_path / "sub" / "more.gz").write_bytes(gzip.compress(declared.encode(encoding)))
    main = tmp_path / "main.xml"
    main.write_text('<a id="0"><b id="1"/><!-- c --><include href="sub/more.gz"/><b id="3"/></a>')
    assert ids(main) == ["0", "1", "2", "朝", "3"]
    assert ids(main, "b") == ["1", "朝", "3"]


@pytest.mark.parametrize("root", ["a", 'a xmlns="urn:sumo"'])
def test_elements_are_complete_and_can_be_kept(root, tmp_path):
    children = "".join(f'<b id="{number}"><c/>\n<c/></b>\n' for number in range(9000))
    (tmp_path / "a.xml").write_text(f"<{root}>\n{children}</a>")
    first, *kept = xml.read_elements(tmp_path / "a.xml", "a", "b")
    assert first.tag == "a"
    assert [(int(b.get("id")), len(b.findall("c"))) for b in kept] == [(n, 2) for n in range(9000)]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (None, "is not accessible: No such file"),
        (gzip.compress(b"<a/>")[:-9], "is not accessible"),
        (b"", "is not well-formed XML"),
        (b"<a><b></a>", "is not well-formed XML: .*mismatch.*line 1"),
        ('<?xml version="1.0" encoding="IBM037"?><a/>'.encode("cp037"), "is not well-formed XML"),
        (b'<!DOCTYPE a [<!ENTITY e SYSTEM "other.xml">]><a>&e;</a>', "is not well-formed XML"),
    ],
)
def test_an_unreadable_file_is_named(content, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "other.xml").write_text("<b/>")
    if content is not None:
        (tmp_path / "a.xml").write_bytes(content)
    with pytest.raises(InputError, match=f"a.xml' {message}"):
        ids(tmp_path / "a.xml")


@pytest.mark.parametrize("batch_elements", [1, 2, 7, 1000])
@pytest.mark.parametrize("repeats", [1, 2000])
def test_a_document_is_the_same_however_it_is_cut(batch_elements, repeats, monkeypatch):
    """The hash of a rewritten file is part of the key of a stored plan."""
    monkeypatch.setattr(xml, "_BATCH_ELEMENTS", batch_elements)
    children = '<b c="é&#10;"><d/></b>\n <b/>ta<!-- gone -->il<b>text</b> <e/>\n' * repeats
    text = (
        '<!DOCTYPE a [<!ENTITY own "&#252;">]>'
        '<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:k="&gt;&own;">\n'
        f" <!-- gone -->{children}</a>"
    ).encode()
    whole = ET.tostring(ET.fromstring(text), encoding="utf-8", xml_declaration=True)
    assert b"".join(xml.rewritten(text, lambda _: None)) == whole


@pytest.mark.parametrize(
    ("declared", "saved", "name"),
    [("Shift_JIS", "cp932", "①\\表~"), ("GB2312", "gbk", "镕"), ("EUC-KR", "cp949", "똠")],
)
def test_files_as_windows_saves_them_keep_every_character(declared, saved, name, tmp_path):
    text = f'<?xml version="1.0" encoding="{declared}"?><a id="{name}"/>'
    (tmp_path / "a.xml").write_bytes(text.encode(saved))
    assert ids(tmp_path / "a.xml") == [name]
