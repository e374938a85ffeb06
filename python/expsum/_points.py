"""The arrays of a transform, in a form that the library takes and that rounds no point."""

import sys
from fractions import Fraction
from itertools import pairwise
from numbers import Integral
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._dispatch import plain, refuse_times_and_labels

_EXACT = 2**53  # Doubles hold every integer up to here.


class Points(NamedTuple):
    """Both float64 or both int64. With half_gaps they are ranks, as in src/transforms/line.h."""

    sources: NDArray[Any]
    targets: NDArray[Any]
    half_gaps: NDArray[np.float64] | None = None


def numbers(name: str, values: ArrayLike) -> NDArray[Any]:
    """An array of a real type, or of Python's ints and floats if float64 would round one."""
    array = np.asarray(plain(name, values))
    refuse_times_and_labels(name, array)
    # NumPy makes floats of a list that no one integer type holds.
    if isinstance(values, list | tuple | range) and array.dtype.kind == "f" and _is_large(array):
        array = np.array(values, dtype=object)
    if array.dtype.kind == "O":
        return _narrowed(name, array)
    if array.dtype.kind not in "biuf":
        raise TypeError(f"{name} must be real numbers, not {array.dtype}")
    return array


def _narrowed(name: str, objects: NDArray[Any]) -> NDArray[Any]:
    types = dict.fromkeys(map(type, objects.ravel().tolist()))
    for type_ in types:
        if not issubclass(type_, Integral | float | np.floating):
            raise TypeError(f"{name} must be real numbers, not {type_.__name__}")
    if np.longdouble in types:
        return objects
    try:
        doubles = objects.astype(np.float64)
    except OverflowError:
        return objects
    if any(issubclass(type_, Integral) for type_ in types):
        is_large = abs(doubles) >= _EXACT
        pairs = zip(objects[is_large].tolist(), doubles[is_large].tolist(), strict=True)
        if any(type(x) is not float and isinstance(x, Integral) and int(x) != y for x, y in pairs):
            return objects
    return doubles


def in_two_parts(array: NDArray[Any]) -> tuple[NDArray[np.float64], Any]:
    """Doubles near the numbers, and what they lack. The latter may be a plain 0."""
    if (doubles := _as_doubles(array)) is not None:
        return doubles, 0.0
    if array.dtype.kind in "iu":
        low = array % 2048
        return (array - low).astype(np.float64), low.astype(np.float64)
    with np.errstate(all="ignore"):
        high = array.astype(np.float64)
        if array.dtype.kind == "f":
            return high, np.where(np.isfinite(high), array - high, 0).astype(np.float64)
    pairs = zip(array.ravel().tolist(), high.ravel().tolist(), strict=True)
    low = np.array([float(int(x) - int(y)) if isinstance(x, Integral) else 0.0 for x, y in pairs])
    return high, low.reshape(array.shape)


def _is_large(array: NDArray[Any]) -> bool:
    return array.size > 0 and not -_EXACT < array.min().item() <= array.max().item() < _EXACT


def _as_doubles(array: NDArray[Any]) -> NDArray[np.float64] | None:
    if array.dtype.kind == "O" or (array.dtype.kind in "iu" and _is_large(array)):
        return None
    with np.errstate(over="ignore", under="ignore"):
        doubles = array.astype(np.float64, copy=False)
    return doubles if array.itemsize <= 8 or np.array_equal(doubles, array) else None


def _as_int64(array: NDArray[Any]) -> NDArray[np.int64] | None:
    if np.can_cast(array.dtype, np.int64):
        return array.astype(np.int64, copy=False)
    if array.size > 0 and not -(2**63) <= int(array.min()) <= int(array.max()) < 2**63:
        return None
    whole = array.astype(np.int64)
    return whole if array.dtype.kind == "u" or np.array_equal(whole, array) else None


def _ranked(sources: NDArray[Any], targets: NDArray[Any]) -> Points:
    exact = [
        [int(x) if isinstance(x, Integral) else Fraction(*x.as_integer_ratio()) for x in values]
        for values in (sources.ravel().tolist(), targets.ravel().tolist())
    ]
    line = sorted({*exact[0], *exact[1]})
    half_gaps = np.zeros((len(line), 2))
    for rank, (lower, upper) in enumerate(pairwise(line), start=1):
        half = min(Fraction(upper - lower, 2), Fraction(sys.float_info.max))
        half_gaps[rank] = float(half), float(half - Fraction(float(half)))
    rank_of = {x: rank for rank, x in enumerate(line)}
    first, second = (np.array([rank_of[x] for x in values], np.int64) for values in exact)
    return Points(first, second.reshape(targets.shape), half_gaps)


def _refuse_non_finite(name: str, array: NDArray[Any]) -> None:
    bad = np.flatnonzero((array != array) | (abs(array) == np.inf))
    if bad.size > 0:
        raise ValueError(f"{name}[{bad[0]}] must be finite, but is {array.flat[bad[0]]}")


def exact_points(sources: NDArray[Any], targets: NDArray[Any]) -> Points:
    """By the fastest way that loses nothing."""
    first, second = _as_doubles(sources), _as_doubles(targets)
    if first is not None and second is not None:
        return Points(first, second)
    _refuse_non_finite("sources", sources)
    _refuse_non_finite("targets", targets)
    whole = _as_int64(sources), _as_int64(targets)
    if whole[0] is not None and whole[1] is not None:
        return Points(whole[0], whole[1])
    if sources.dtype.kind == targets.dtype.kind == "u":  # Only the gaps count, so shift them all.
        shifted = [
            np.subtract(a, 2**63, dtype=np.uint64).view(np.int64) for a in (sources, targets)
        ]
        return Points(shifted[0], shifted[1])
    return _ranked(sources, targets)


def plane_points(sources: NDArray[Any], targets: NDArray[Any]) -> Points:
    """In the plane there are only doubles, and nothing is rounded to them."""
    doubles = []
    for name, array in (("sources", sources), ("targets", targets)):
        exact = _as_doubles(array)
        if exact is None:
            _refuse_non_finite(name, array)
            exact = array.astype(np.float64)
            if (exact.astype(object) != array.astype(object)).any():
                raise ValueError(
                    f"{name} in the plane would be rounded to float64: "
                    "subtract a common offset, or convert them"
                )
        doubles.append(exact)
    return Points(doubles[0], doubles[1])
