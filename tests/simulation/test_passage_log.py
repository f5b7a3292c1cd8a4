import math

from sumo_slowfast.simulation.recording.followed import Passage, PassageLog


def test_passages_come_back_as_they_were_however_many_there_are(tmp_path):
    passages = [
        Passage(f"Stra\u00dfe {n % 999}", n, n / 7, 0.1, 2, 0.0, 0, n / 3, n / 9, 40)
        if n % 3
        else Passage("waiting", n, math.inf)
        for n in range(30_000)
    ]
    log = PassageLog(tmp_path)
    for passage in passages:
        log.add(passage)
    assert list(log) == passages == list(log)
