"""Puts our kernels under NumPy's and SciPy's own functions, and takes them out again."""

import importlib
import os
import threading
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from types import TracebackType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._imports import PACKAGES
from ._patched_names import FUNCTION_OF, KDE
from ._skip import names_to_skip

_NUMBA = "numba:"


class _Loop(NamedTuple):
    number: int  # In _core.host_loops().
    ufunc: np.ufunc
    name: str


class Patch:
    """What patch() returns. As a context manager, it undoes that call at the end of the block."""

    def __init__(self, numba: bool, kde: bool, skip: frozenset[str]) -> None:
        self._numba, self._kde, self._skip = numba, kde, skip
        self._packages = {"numpy", "scipy.special"}
        self._packages.update(["numba"] if numba else [], ["scipy.stats"] if kde else [])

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
        return f"<expsum.patch(numba={self._numba}, kde={self._kde}, skip={sorted(self._skip)})>"


_lock = threading.RLock()
_patches: list[Patch] = []  # The calls of patch() that are not undone.
_swapped: dict[int, _Loop] = {}
_in_force: dict[str, frozenset[str] | None] = {}  # For each of PACKAGES, as _wanted() gave it.
_rows: dict[str, NDArray[np.uint64]] = {}  # Those of _report.py.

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


def _counts_of(name: str) -> NDArray[np.uint64] | None:
    """Its calls and elements, if they are being counted. Asking notes that it is swapped."""
    if name not in _rows:
        return None
    _rows[name][0] = 1
    return _rows[name][1:]


def _swap_in(loop: _Loop, dtype: np.dtype[Any]) -> None:
    # A NumPy may keep a loop elsewhere once it has run. So run it before the swap, and after it to
    # see whether the call reaches ours.
    arguments = [np.full(2, 0.75, dtype)] * loop.ufunc.nin
    if loop.ufunc.nin > 1:
        arguments[0] = np.ones(2, dtype)  # pdtri would warn of a count that is not whole.
    loop.ufunc(*arguments)
    if not _core.swap_loop(loop.number, loop.ufunc, True):
        return
    _swapped[loop.number] = loop
    loop.ufunc(*arguments)
    if not _core.is_in_use(loop.number, loop.ufunc):
        _swap_out(loop)
    elif (counts := _counts_of(loop.name)) is not None:
        _core.count_loop(loop.number, counts)


def _swap_out(loop: _Loop) -> None:
    _core.swap_loop(loop.number, _swapped.pop(loop.number).ufunc, False)


def _without_errors(package: str) -> AbstractContextManager[object]:
    try:
        quiet: AbstractContextManager[object] = importlib.import_module(package).errstate(
            all="ignore"
        )
    except (ImportError, AttributeError):
        return nullcontext()
    return quiet


def _set_loops(package: str, skip: frozenset[str] | None) -> None:
    with np.errstate(all="ignore"), _without_errors(package):
        if package == "numpy" and skip is not None:
            # A square root, which is NumPy's short cut, gives NaN here. pow gives infinity.
            _core.set_short_cuts(bool(np.isnan(np.power(np.full(2, -np.inf), 0.5)[0])))
        for number, (module, short, dtype) in enumerate(_core.host_loops()):
            name = f"{module}.{short}"
            if module != package:
                continue
            if skip is None or name in skip:
                if number in _swapped:
                    _swap_out(_swapped[number])
            elif number not in _swapped and (ufunc := _find(module, short)) is not None:
                _swap_in(_Loop(number, ufunc, name), dtype)


def _set_numba(skip: frozenset[str] | None) -> None:
    from ._numba import takeover

    takeover.remove()
    if skip is not None:
        takeover.install([name.removeprefix(_NUMBA) for name in _numbas_names(skip)])
        for name in _numbas_names(skip):
            _counts_of(name)


def _numbas_names(skip: frozenset[str]) -> list[str]:
    return [name for name in FUNCTION_OF if name.startswith(_NUMBA) and name not in skip]


def _set_kde(skip: frozenset[str] | None) -> None:
    from . import _kde_takeover

    _kde_takeover.remove()
    if skip is not None:
        counts = _counts_of(KDE)
        _kde_takeover.install(None if counts is None else partial(_core.count_call, counts))


def _wanted(package: str) -> frozenset[str] | None:
    """The names to skip in it, or None if it is not to be patched."""
    if not any(package in each._packages for each in _patches):
        return None
    return frozenset().union(*(each._skip for each in _patches))


def _update(*packages: str) -> None:
    for package in packages:
        before, skip = _in_force.get(package), _wanted(package)
        if skip == before:
            continue
        _in_force[package] = skip  # First, since importing it may come back here.
        try:
            if package == "numba":
                _set_numba(skip)
            elif package == "scipy.stats":
                _set_kde(skip)
            else:
                _set_loops(package, skip)
        except (ImportError, RuntimeError):
            _in_force[package] = before
            raise


def _undo(level: Patch) -> None:
    _patches.remove(level)
    _update(*(package for package, skip in _in_force.items() if skip is not None))


def begin_lazily(numba: bool, kde: bool, skip: list[str], report: str | None) -> None:
    """For python -m expsum: a patch that imports nothing, and covers what `cover` is told of."""
    with _lock:
        _patches.insert(0, Patch(numba, kde, frozenset(skip)))
        if report:
            from ._report import rows_in

            _rows.update(rows_in(report))


def cover(package: str) -> None:
    with _lock:
        _update(package)


def patch(
    *, numba: bool = False, kde: bool = False, skip: Iterable[str | np.ufunc] | str = ()
) -> Patch:
    """Makes NumPy's and scipy.special's functions run on expsum, where it has them.

    This holds for all threads, until unpatch() or, in `with expsum.patch():`, the end of the block.
    Calls nest. With `numba`, math.exp, np.exp and so on run on expsum also in the functions that
    Numba compiles from now on. That raises ImportError if Numba is missing, and RuntimeError if its
    version does not allow it; nothing is patched then. With `kde`, scipy.stats.gaussian_kde
    computes as expsum.gaussian_kde does.

    `skip` leaves functions alone, even if another patch is in force. It takes names as patched()
    gives them. A ufunc, or a name without a module such as "exp", means that function everywhere.
    """
    with _lock:
        level = Patch(numba, kde, names_to_skip(skip))
        _patches.append(level)
        try:
            _update(*PACKAGES)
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
        _update(*PACKAGES)
        loops = sorted(_swapped.values())
        names = [loop.name for loop in loops if _core.is_in_use(loop.number, loop.ufunc)]
        if _in_force.get("scipy.stats") is not None:
            names.append(KDE)
        if (skip := _in_force.get("numba")) is not None:
            names += _numbas_names(skip)
        return tuple(dict.fromkeys(names))
