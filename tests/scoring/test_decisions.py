"""What ended a run's greens."""

import pytest

from sumo_slowfast.scoring.decisions import ended_by

LOG = """time_s,light,stage,reason
0,A,0,take over
0,B,1,take over
5,A,0,clear
9,A,1,goal
12,B,0,pressure
20,A,1,extend
25,A,0,max red
30,B,1,take over
40,B,0,guard: hold
"""


def test_only_a_change_of_stage_counts_and_a_rules_own_word_is_its_goal(tmp_path):
    (tmp_path / "decisions.csv").write_text(LOG)
    assert ended_by(tmp_path) == pytest.approx({"goal": 0.5, "max red": 0.25, "guard: hold": 0.25})
