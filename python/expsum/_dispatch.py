"""How other libraries' arrays reach the sums: with their labels and units, or not at all."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core


class _Picklable:
    """Stands in for a sum's ufunc, which cannot travel to Dask's workers as the sum can."""

    nin = nout = 1
    signature = None

    def __init__(self, method: Callable[..., Any], name: str) -> None:
        self._method = method
        self.__name__ = name

    def __call__(self, x: ArrayLike, **keywords: Any) -> Any:
        return self._method(x, **keywords)


_TIMES = ("date", "duration", "period", "time")  # How the names of such types begin.
_LABELS = ("categorical", "enum")  # Those of Polars, which would hand over their codes.


def is_lazy(x: Any) -> bool:
    return getattr(x, "__dask_graph__", lambda: None)() is not None


def _overrides_ufuncs(values: Any) -> bool:
    return getattr(type(values), "__array_ufunc__", None) not in (None, np.ndarray.__array_ufunc__)


def _has_objects(values: Any) -> bool:
    """A table has a type for each column."""
    dtypes = [values.dtype] if hasattr(type(values), "dtype") else getattr(values, "dtypes", [])
    return any(isinstance(dtype, np.dtype) and dtype.kind == "O" for dtype in dtypes)


def refuse_times_and_labels(name: str, values: Any) -> None:
    """Their raw integers have a unit or an order that the caller has not chosen."""
    dtype = getattr(values, "dtype", None)
    if dtype is None or getattr(dtype, "kind", "") in ("f", "i"):
        return
    if str(dtype).lower().startswith(_TIMES):
        advice = (
            "integers in the unit that you mean, as with t.astype('datetime64[ms]').astype('int64')"
            " in NumPy, or in Polars t.dt.epoch('ms') and t.dt.total_milliseconds()"
        )
    elif str(dtype).lower().startswith(_LABELS):
        advice = "the numbers that the labels stand for, as with s.cast(str).cast(float)"
    else:
        return
    raise TypeError(f"{name} must be real numbers, not {dtype}: convert them to {advice}")


def apply(ufunc: np.ufunc, method: Callable[..., Any], x: Any, **keywords: Any) -> Any:
    """ufunc(x, **keywords), on behalf of `method`. An `out` of None is no output."""
    refuse_times_and_labels("x", x)
    if is_lazy(x) and keywords.get("out") is None:
        keywords.pop("out", None)
        result = x.__array_ufunc__(_Picklable(method, ufunc.__name__), "__call__", x, **keywords)
        if result is not NotImplemented:
            return result
    return ufunc(np.asarray(x) if is_lazy(x) else x, **keywords)


def plain(name: str, values: Any) -> Any:
    """The values for an argument that must be bare numbers. Units and masks are refused."""
    if np.ma.is_masked(values):
        raise ValueError(f"{name} has masked entries")
    refuse_times_and_labels(name, values)
    if not _overrides_ufuncs(values):
        return values
    if str(getattr(values, "dtype", "")) in ("Int128", "UInt128"):  # NumPy has no such types.
        return values.to_list()
    if hasattr(values, "dask") or _has_objects(values):
        return np.asarray(values)
    try:
        doubles = _core.as_numbers(values)  # A type with units refuses an unknown ufunc.
    except TypeError as error:
        raise TypeError(f"{name} must be bare real numbers, not {type(values).__name__}") from error
    array = np.asarray(values)  # It keeps the digits of large integers.
    return doubles if array.dtype == object else array
