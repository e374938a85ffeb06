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


def apply(ufunc: np.ufunc, method: Callable[..., Any], x: Any, **keywords: Any) -> Any:
    """ufunc(x, **keywords), on behalf of `method`. An `out` of None is no output."""
    is_lazy = getattr(x, "__dask_graph__", lambda: None)() is not None
    if is_lazy and keywords.get("out") is None:
        keywords.pop("out", None)
        result = x.__array_ufunc__(_Picklable(method, ufunc.__name__), "__call__", x, **keywords)
        if result is not NotImplemented:
            return result
    return ufunc(np.asarray(x) if is_lazy else x, **keywords)


def plain(name: str, values: Any) -> Any:
    """The values for an argument that must be bare numbers. Units and masks are refused."""
    if np.ma.is_masked(values):
        raise ValueError(f"{name} has masked entries")
    if getattr(type(values), "__array_ufunc__", None) in (None, np.ndarray.__array_ufunc__):
        return values
    try:
        return _core.as_numbers(np.asarray(values) if hasattr(values, "dask") else values)
    except TypeError as error:
        raise TypeError(f"{name} must be bare real numbers, not {type(values).__name__}") from error
