"""For patch(kde=True): puts our sums behind the methods of scipy.stats.gaussian_kde."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

try:
    from scipy import stats
except ImportError as error:
    raise ImportError(f"expsum.patch(kde=True) needs SciPy: {error}") from error

from . import _density

Method = Callable[[Any, Any], Any]

_OURS: dict[str, Method] = {
    "evaluate": _density.at_points,
    "__call__": _density.at_points,
    "logpdf": functools.partial(_density.at_points, as_logs=True),
    "integrate_kde": _density.integral_of_product,
}

_replaced: dict[str, Method] = {}


def _stand_in(theirs: Method, ours: Method, count: Callable[[int], None] | None) -> Method:
    @functools.wraps(theirs)
    def method(self: Any, *given: Any, **named: Any) -> Any:
        """Whatever we would refuse, or compute in less precision, is left to SciPy."""
        try:
            if not named.keys() - {theirs.__code__.co_varnames[1]}:
                result = ours(self, *given, *named.values())
                if result.dtype.itemsize <= np.dtype(np.float64).itemsize:
                    if count is not None:
                        count(result.size)
                    return result
        except (AttributeError, TypeError, ValueError):
            pass
        return theirs(self, *given, **named)

    return method


def install(count: Callable[[int], None] | None) -> None:
    """`count` is told the number of results of each call."""
    for name, ours in _OURS.items():
        _replaced[name] = getattr(stats.gaussian_kde, name)
        setattr(stats.gaussian_kde, name, _stand_in(_replaced[name], ours, count))


def remove() -> None:
    while _replaced:
        setattr(stats.gaussian_kde, *_replaced.popitem())
