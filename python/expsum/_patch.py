"""Puts our kernels under NumPy's and SciPy's own functions, and takes them out again."""

import importlib
import os
import threading
from types import TracebackType
from typing import NamedTuple

import numpy as np

from . import _core
from ._imports import PACKAGES


class _Loop(NamedTuple):
    number: int  # In _core.host_loops().
    ufunc: np.ufunc
    name: str


class Patch:
    """What patch() returns. As a context manager, it undoes that call at the end of the block."""

    def __init__(self, numba: bool) -> None:
        self._numba = numba

    def __enter__(self) -> "Patch":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        with _lock:
            if self in _patches:
                _undo(self)

    def __repr__(self) -> str:
        return f"<expsum.patch(numba={self._numba})>"


_lock = threading.RLock()
_patches: list[Patch] = []  # The calls of patch() that are not undone.
_swapped: list[_Loop] = []
_covered: set[str] = set()  # Of PACKAGES, those that are patched or missing.

if hasattr(
    os, "register_at_fork"
):  # A child must not inherit half a patch, or a lock that is held.
    os.register_at_fork(
        before=_lock.acquire, after_in_parent=_lock.release, after_in_child=_lock.release
    )


def _find(module: str, name: str) -> np.ufunc | None:
    # With SCIPY_ARRAY_API set, SciPy's public names are functions that call the ufuncs.
    for place in (module, f"{module}._ufuncs"):
        try:
            found = getattr(importlib.import_module(place), name, None)
        except ImportError:
            return None
        if isinstance(found, np.ufunc):
            return found
    return None


def _swap_all(package: str) -> None:
    with np.errstate(all="ignore"):
        # A square root, which is NumPy's short cut, gives NaN here. pow gives infinity.
        _core.set_short_cuts(bool(np.isnan(np.power(np.full(2, -np.inf), 0.5)[0])))
        for number, (module, name, dtype) in enumerate(_core.host_loops()):
            ufunc = _find(module, name) if module == package else None
            if ufunc is None:
                continue
            # A NumPy may keep a loop elsewhere once it has run. So run it before the swap, and
            # after it to see whether the call reaches ours.
            arguments = [np.full(2, 0.75, dtype)] * ufunc.nin
            ufunc(*arguments)
            if not _core.swap_loop(number, ufunc, True):
                continue
            _swapped.append(_Loop(number, ufunc, f"{module}.{name}"))
            ufunc(*arguments)
            if not _core.is_in_use(number, ufunc):
                _core.swap_loop(number, _swapped.pop().ufunc, False)


def _wants_numba() -> bool:
    return any(each._numba for each in _patches)


def _cover(*packages: str) -> None:
    for package in packages:
        if package in _covered or not (_wants_numba() if package == "numba" else _patches):
            continue
        if package == "numba":
            from ._numba import takeover

            takeover.install()
            _covered.add(package)
        else:
            _covered.add(package)  # First, since importing it may come back here.
            _swap_all(package)


def _undo(level: Patch) -> None:
    _patches.remove(level)
    if "numba" in _covered and not _wants_numba():
        from ._numba import takeover

        takeover.remove()
        _covered.remove("numba")
    if not _patches:
        _covered.clear()
    while _swapped and not _patches:
        loop = _swapped.pop()
        _core.swap_loop(loop.number, loop.ufunc, False)


def begin_lazily(numba: bool) -> None:
    """For python -m expsum: a patch that imports nothing, and covers what `cover` is told of."""
    with _lock:
        _patches.insert(0, Patch(numba))


def cover(package: str) -> None:
    with _lock:
        _cover(package)


def patch(*, numba: bool = False) -> Patch:
    """Makes NumPy's and scipy.special's functions of single and double precision run on expsum.

    This holds for all threads, until unpatch() or, in `with expsum.patch():`, the end of the block.
    Calls nest. With `numba`, math.exp, np.exp and so on run on expsum also in the functions that
    Numba compiles from now on. That raises ImportError if Numba is missing, and RuntimeError if its
    version does not allow it; nothing is patched then.
    """
    with _lock:
        level = Patch(numba)
        _patches.append(level)
        try:
            _cover(*PACKAGES)
        except BaseException:
            _undo(level)
            raise
        return level


def unpatch() -> None:
    """Undoes the latest call of patch() that is still in force, if there is one."""
    with _lock:
        if _patches:
            _undo(_patches[-1])


def patched() -> tuple[str, ...]:
    """The names that run on expsum now, such as "numpy.exp" and "scipy.special.ndtr".

    Those that Numba compiles to expsum's follow, as "numba:exp".
    """
    with _lock:
        _cover(*PACKAGES)
        names = [loop.name for loop in _swapped if _core.is_in_use(loop.number, loop.ufunc)]
        if _wants_numba():
            from ._numba import takeover

            names += [f"numba:{name}" for name in takeover.NAMES]
        return tuple(dict.fromkeys(names))
