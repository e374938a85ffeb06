"""The ufunc calls that Dask would look up by name, to fail or to run NumPy's function instead."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np

from . import _core
from ._dispatch import is_lazy


def in_two_calls(sincos: np.ufunc) -> Callable[..., tuple[Any, Any]]:
    """What a sincos calls for a lazy x. The bits are the same."""
    sin, cos = (_core.sin, _core.cos) if sincos is _core.sincos else (_core.cr_sin, _core.cr_cos)

    def call(x: Any, *out: Any, **keywords: Any) -> tuple[Any, Any]:
        sines, cosines = keywords.pop("out", None) or (*out, None, None)[:2]
        return sin(x, out=sines, **keywords), cos(x, out=cosines, **keywords)

    return call


def _outer(ufunc: np.ufunc, a: Any, b: Any, /, **keywords: Any) -> Any:
    if not (is_lazy(a) or is_lazy(b)):
        return np.ufunc.outer(ufunc, a, b, **keywords)
    a, b = (x if is_lazy(x) else np.asarray(x) for x in (a, b))
    return ufunc(a[(..., *[None] * b.ndim)], b, **keywords)


def make_outer_lazy() -> None:
    for name in _core.__all__:
        ufunc = getattr(_core, name)
        if ufunc.nin == 2:
            with suppress(AttributeError):  # Before NumPy 2.2, a ufunc takes no attributes.
                ufunc.outer = partial(_outer, ufunc)
