"""The ufunc calls that Dask would look up by name, to fail or to run NumPy's function instead."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from ._dispatch import is_lazy
from ._functions import PARTS, UFUNCS


def by_parts(ufunc: np.ufunc) -> Callable[..., tuple[Any, ...]]:
    """What a ufunc with several results calls for a lazy x. The bits are the same."""
    parts = PARTS[ufunc]

    def call(x: Any, *out: Any, **keywords: Any) -> tuple[Any, ...]:
        outs = keywords.pop("out", None) or (*out, *[None] * len(parts))
        return tuple(part(x, out=each, **keywords) for part, each in zip(parts, outs, strict=False))

    return call


def _outer(ufunc: np.ufunc, a: Any, b: Any, /, **keywords: Any) -> Any:
    if not (is_lazy(a) or is_lazy(b)):
        return np.ufunc.outer(ufunc, a, b, **keywords)
    a, b = (x if is_lazy(x) else np.asarray(x) for x in (a, b))
    return ufunc(a[(..., *[None] * b.ndim)], b, **keywords)


def make_outer_lazy() -> None:
    for ufunc in UFUNCS:
        if ufunc.nin == 2:
            with suppress(AttributeError):  # Before NumPy 2.2, a ufunc takes no attributes.
                ufunc.outer = partial(_outer, ufunc)  # type: ignore[method-assign]
