"""Whatever is wrong with numba's cache, the function is compiled again and gives its answer."""

import runpy

import pytest

# Imported here, because `load` replaces the module `builtins`, which scipy needs to load.
import sumo_slowfast.traffic.compiled  # noqa: F401

SOURCE = """
from sumo_slowfast.traffic.compiled import compiled

@compiled
def twice(number):
    return 2 * number
"""


@pytest.fixture
def fresh(tmp_path):
    """Gives the function as a new process would find it, after a first one has cached it."""
    (tmp_path / "doubling.py").write_text(SOURCE)

    def load():
        return runpy.run_path(str(tmp_path / "doubling.py"), run_name="builtins")["twice"]

    assert load()(4) == 8
    return load


def test_a_sound_cache_is_used(fresh):
    twice = fresh()
    assert (twice(4), twice.stats.cache_hits.total()) == (8, 1)


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
@pytest.mark.parametrize("damage", [lambda data: data[:40], lambda data: b"", bytes.upper])
def test_a_damaged_cache_is_made_again(fresh, tmp_path, pattern, damage):
    (path,) = tmp_path.rglob(pattern)
    path.write_bytes(damage(path.read_bytes()))
    for hits in (0, 1):
        twice = fresh()
        assert (twice(4), twice.stats.cache_hits.total()) == (8, hits)


def test_a_cache_that_cannot_be_written_is_done_without(fresh, tmp_path):
    (index,) = tmp_path.rglob("*.nbi")
    index.unlink()
    index.mkdir()
    assert fresh()(4) == 8


def test_a_change_to_a_file_beside_it_compiles_it_again(fresh, tmp_path):
    from sumo_slowfast.traffic.compiled import _digest

    (tmp_path / "constants.py").write_text("FACTOR = 3\n")
    _digest.cache_clear()
    twice = fresh()
    assert (twice(4), twice.stats.cache_hits.total()) == (8, 0)
