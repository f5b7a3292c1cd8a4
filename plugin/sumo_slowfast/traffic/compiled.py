"""Compiles functions with numba, and keeps the machine code on disk where it can."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, TypeVar, cast

from numba import njit
from numba.core.caching import FunctionCache
from numba.core.runtime import rtsys

Function = TypeVar("Function", bound=Callable[..., Any])


def compiled(function: Function, inline: str = "never") -> Function:
    """The function as machine code, made on its first call."""
    dispatcher = njit(error_model="numpy", inline=inline)(function)
    with suppress(RuntimeError, OSError):  # With no folder to write in, the code stays in memory.
        dispatcher._cache = _ForgivingCache(function)
    return cast(Function, dispatcher)


def inlined(function: Function) -> Function:
    """As `compiled`, for a small function in an inner loop."""
    return compiled(function, inline="always")


class _ForgivingCache(FunctionCache):  # type: ignore[misc]
    """A cache whose failure costs a compilation, and never a run."""

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            # numba's own method first imports its whole compiler, which finished code never uses.
            rtsys.initialize(context)
            return self._load_overload(signature, context)
        except Exception:  # A damaged file can fail to unpickle in any way.
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, data: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, data)

    def _index_key(self, signature: Any, codegen: Any) -> tuple[Any, ...]:
        """numba notices a change to a function's own file, but not to what that imports."""
        folder = Path(self._py_func.__code__.co_filename).parent
        return *super()._index_key(signature, codegen), _digest(folder)


@cache
def _digest(folder: Path) -> str:
    """Of the sources that compiled code may draw on: its folder, the model and the columns."""
    model = Path(__file__).parent
    columns = model.parent / "sensing" / "tables.py"
    files = sorted({*folder.glob("*.py"), *model.glob("*.py"), columns})
    return sha256(b"".join(path.read_bytes() for path in files)).hexdigest()
