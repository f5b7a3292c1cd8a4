import csv
import io

from sumo_slowfast.files.tables import csv_text, unguarded


def test_ids_stay_text_and_numbers_stay_numbers():
    ids = ["=1+1", "-12#3", "@a", "'quoted", 'a,"b"\nc']
    _, row = csv.reader(io.StringIO(csv_text("abcdef", [[*ids, -1.5]])))
    assert row == ["'=1+1", "'-12#3", "'@a", "''quoted", 'a,"b"\nc', "-1.5"]
    assert [unguarded(cell) for cell in row[:-1]] == ids
