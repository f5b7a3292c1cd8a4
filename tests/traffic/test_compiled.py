"""Whatever is wrong with numba's cache, the function is compiled again and gives its answer."""

import runpy

import numba
import numpy as np
import pytest

# Imported here, because `load` replaces the module `builtins`, which scipy needs to load.
from sumo_slowfast.traffic import compiled

SOURCE = """
from sumo_slowfast.traffic.compiled import compiled

@compiled
def add(one, other):
    return one + other

@compiled
def twice(number):
    return add(number, number)

@compiled
def count_and_fail(calls):
    calls[0] += 1
    raise ValueError("its own")
"""


@pytest.fixture
def cache(tmp_path, monkeypatch):
    """The user's cache folder. The installation's own, which is the second choice, is blocked."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setattr(compiled, "user_cache_path", lambda _: tmp_path / "cache")
    monkeypatch.setattr(compiled, "_TRAFFIC", tmp_path / "doubling.py")
    return tmp_path / "cache"


@pytest.fixture
def fresh(tmp_path, monkeypatch, cache):
    """Gives a function as a new process would find it, after a first one has cached `twice`."""
    (tmp_path / "doubling.py").write_text(SOURCE)

    def load(name="twice"):
        monkeypatch.setattr(compiled, "_COMPILED", [])
        compiled._cache_folder.cache_clear()
        return runpy.run_path(str(tmp_path / "doubling.py"), run_name="builtins")[name]

    assert load()(4) == 8
    return load


def answer_and_hits(twice):
    return twice(4), twice.dispatcher.stats.cache_hits.total()


def test_a_sound_cache_is_used_and_the_users_setting_stays(fresh):
    assert answer_and_hits(fresh()) == (8, 1)
    assert numba.config.CACHE_DIR == ""


@pytest.mark.parametrize("pattern", ["*twice*.nbi", "*twice*.nbc"])
@pytest.mark.parametrize("damage", [lambda data: data[:40], lambda data: b"", bytes.upper])
def test_a_damaged_cache_is_made_again(fresh, cache, pattern, damage):
    (path,) = cache.rglob(pattern)
    path.write_bytes(damage(path.read_bytes()))
    assert [answer_and_hits(fresh()) for _ in range(3)] == [(8, 0), (8, 0), (8, 1)]


def test_damage_to_a_function_that_is_called_is_survived(fresh, cache):
    next(cache.rglob("*twice*.nbi")).unlink()
    next(cache.rglob("*add*.nbi")).write_bytes(b"")
    assert fresh()(4) == 8


def test_a_cache_that_cannot_be_written_is_done_without(fresh, cache):
    (index,) = cache.rglob("*twice*.nbi")
    index.unlink()
    index.mkdir()
    assert fresh()(4) == 8


def test_with_no_writable_folder_nothing_is_cached(fresh, cache, tmp_path):
    cache.rename(tmp_path / "moved")
    cache.write_text("a file in the way")
    assert [answer_and_hits(fresh()) for _ in range(2)] == [(8, 0), (8, 0)]


def test_a_functions_own_error_neither_repeats_it_nor_clears_the_cache(fresh):
    calls = np.zeros(1)
    with pytest.raises(ValueError, match="its own"):
        fresh("count_and_fail")(calls)
    assert calls[0] == 1 and answer_and_hits(fresh()) == (8, 1)


def test_a_change_to_a_file_beside_it_compiles_it_again(fresh, cache, tmp_path, monkeypatch):
    monkeypatch.setattr(compiled, "_FOLDERS_KEPT", 2)
    for factor in range(3):
        (tmp_path / "constants.py").write_text(f"FACTOR = {factor}\n")
        assert answer_and_hits(fresh()) == (8, 0)
    assert len(list(cache.glob("*/*"))) == 2
    assert answer_and_hits(fresh()) == (8, 1)
