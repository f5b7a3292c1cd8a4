import csv
import io
from dataclasses import make_dataclass

from sumo_slowfast.files.tables import csv_text, records_csv, unguarded


def test_ids_stay_text_and_numbers_stay_numbers():
    ids = ["=1+1", "-12#3", "@a", "'quoted", 'a,"b"\nc']
    _, row = csv.reader(io.StringIO(csv_text("abcdef", [[*ids, -1.5]])))
    assert row == ["'=1+1", "'-12#3", "'@a", "''quoted", 'a,"b"\nc', "-1.5"]
    assert [unguarded(cell) for cell in row[:-1]] == ids


def test_records_share_their_columns():
    records = [{"a": "=1", "b": ["é"]}, make_dataclass("Record", "ca")(-1 / 3, {})]
    text = records_csv(records, float_format=".2g", line_end="\n")
    assert text == 'a,b,c\n\'=1,"[""é""]",\n,,-0.33\n'
    assert records_csv([], ["a", "b"]) == "a,b\r\n"
