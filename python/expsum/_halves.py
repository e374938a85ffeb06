"""What expsum.half has besides its ufuncs: the type bfloat16, and the reductions."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _reductions
from ._dispatch import plain
from ._reductions import Axis

_TYPES: list[type] = [np.float16]

with suppress(ImportError):
    from ml_dtypes import bfloat16

    _TYPES.append(bfloat16)
    for _name, _ufunc in vars(_core).items():
        if _name.startswith("half_"):
            _core.add_bfloat16(np.dtype(bfloat16), _ufunc)


def _of_16_bits(caller: str, name: str, given: ArrayLike) -> NDArray[Any]:
    array = np.asarray(plain(name, given))
    if array.dtype.type not in _TYPES:
        raise TypeError(
            f"expsum.half.{caller} takes float16 or bfloat16, but {name} has the type {array.dtype}"
        )
    return array


def _rounded(result: Any, like: NDArray[Any]) -> Any:
    with np.errstate(all="ignore"):
        return result.astype(like.dtype.type)


def logsumexp(
    a: ArrayLike,
    axis: Axis = None,
    b: ArrayLike | None = None,
    keepdims: bool = False,
    return_sign: bool = False,
) -> Any:
    """expsum.logsumexp in float32, rounded to the type of `a`. `b` may have any real type."""
    is_plain = b is None and not keepdims and not return_sign
    if is_plain and (result := _core.logsumexp_of_halves(a, axis)) is not None:
        return result
    x = _of_16_bits("logsumexp", "a", a)
    weights = (
        None if b is None else np.asarray(plain("b", b)).astype(np.float32, casting="same_kind")
    )
    found = _reductions.logsumexp(x.astype(np.float32), axis, weights, keepdims, return_sign)
    return tuple(_rounded(each, x) for each in found) if return_sign else _rounded(found, x)


def _mapped(kernel: Callable[..., Any], in_float: Any, given: ArrayLike, axis: Axis) -> Any:
    if (result := kernel(given, axis)) is not None:
        return result
    x = _of_16_bits(in_float.__name__, "x", given)
    return _rounded(in_float(x.astype(np.float32), axis), x)


def softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """expsum.softmax in float32, rounded to the type of x."""
    return _mapped(_core.softmax_of_halves, _reductions.softmax, x, axis)


def log_softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """expsum.log_softmax in float32, rounded to the type of x."""
    return _mapped(_core.log_softmax_of_halves, _reductions.log_softmax, x, axis)
