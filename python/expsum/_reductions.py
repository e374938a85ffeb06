"""logsumexp, softmax and log_softmax along any axes, with SciPy's arguments."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_tuple
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._points import numbers

Axis = int | tuple[int, ...] | None
Array = NDArray[Any]

_LEAST_INNER = 16  # As in kernels/reductions/shape.h.


def _floats(**arguments: Any) -> list[Array]:
    """float32 where NumPy would give that, and else float64."""
    arrays = [numbers(name, values) for name, values in arguments.items()]
    pairs = zip(arguments.values(), arrays, strict=True)
    common = np.result_type(*(given if type(given) in (int, float) else a for given, a in pairs))
    dtype = np.float32 if common == np.float32 else np.float64
    return [array.astype(dtype, copy=False) for array in arrays]


def _axes(x: Array, axis: Axis) -> tuple[int, ...]:
    return tuple(range(x.ndim) if axis is None else sorted(normalize_axis_tuple(axis, x.ndim)))


def _reduced_shape(x: Array, axes: tuple[int, ...]) -> list[int]:
    return [1 if i in axes else size for i, size in enumerate(x.shape)]


def _order(x: Array, axes: tuple[int, ...]) -> tuple[list[int], int]:
    """An order of x's axes in which `axes` are neighbours, and where they start in it.

    It is the order in memory, and so needs no copy, if the kernels can take that.
    """
    others = sorted(set(range(x.ndim)) - set(axes), key=lambda i: -abs(x.strides[i]))
    for start in range(len(others)):
        order = [*others[:start], *axes, *others[start:]]
        inner = math.prod(x.shape[i] for i in others[start:])
        if inner >= _LEAST_INNER and x.transpose(order).flags.c_contiguous:
            return order, start
    return [*others, *axes], len(others)


def _on_rows(kernel: Callable[..., Any], x: Array, axes: tuple[int, ...], shape: Any) -> Array:
    """The kernel's results, in that shape. x is not empty."""
    order, start = _order(x, axes)
    outer, length = (math.prod(x.shape[i] for i in part) for part in (order[:start], axes))
    results = kernel(
        np.require(x.transpose(order), requirements=["C", "A"]).reshape(outer, length, -1), 1
    )
    back = [order.index(i) for i in range(x.ndim)]
    return np.reshape(results, [shape[i] for i in order]).transpose(back)


def _weighted(a: Array, b: Array) -> tuple[Array, Array]:
    """The logarithm of the size of the sum of b exp(a) along the last axis, and its sign."""
    a = np.where(b == 0, -np.inf, a)
    top = a.max(-1, keepdims=True)
    is_top = a == top
    terms = b * _core.exp(np.where(is_top, 0, a - top))
    # The terms of the maximum stay apart, so that a result near 0 keeps its digits.
    leading, rest = np.where(is_top, terms, 0).sum(-1), np.where(is_top, 0, terms).sum(-1)
    total, top = leading + rest, top[..., 0]
    is_led = np.isfinite(total) & (abs(rest) < abs(leading) / 2)
    log = _core.log(abs(np.where(is_led, leading, total))) + top
    log += _core.log1p(np.where(is_led, rest / leading, 0))
    is_finite = np.isfinite(top) & np.isfinite(b).all(-1)
    if not is_finite.all():  # The sum is then 0, infinite or a NaN, and needs no scaling.
        total = np.where(is_finite, total, (b * _core.exp(np.where(np.isfinite(a), 0, a))).sum(-1))
        log = np.where(is_finite, log, _core.log(abs(total)))
    return log, np.sign(total)


def _with_weights(a: Array, b: Array, axes: tuple[int, ...], return_sign: bool) -> list[Array]:
    def rows(x: Array) -> Array:
        moved = np.moveaxis(x, axes, range(-len(axes), 0))
        return moved.astype(np.float64, order="C").reshape(-1, math.prod(x.shape[i] for i in axes))

    with np.errstate(all="ignore"):
        log, sign = _weighted(rows(a), rows(b))
        if not return_sign:
            log = np.where(sign < 0, np.nan, log)
        return [each.astype(a.dtype).reshape(_reduced_shape(a, axes)) for each in (log, sign)]


def logsumexp(
    a: ArrayLike,
    axis: Axis = None,
    b: ArrayLike | None = None,
    keepdims: bool = False,
    return_sign: bool = False,
) -> Any:
    """log(sum(b * exp(a))) over `axis`, or over all elements, without overflow.

    An empty sum gives -inf, and a negative one NaN. With `return_sign`, the result is a pair: the
    logarithm of the sum's size, and its sign. An element whose weight is 0 does not count.
    """
    is_plain = b is None and not keepdims and not return_sign
    if is_plain and (result := _core.logsumexp_of_rows(a, axis)) is not None:
        return result
    arrays = _floats(a=a) if b is None else np.broadcast_arrays(*_floats(a=a, b=b))
    x = np.atleast_1d(arrays[0])
    axes = _axes(x, axis)
    shape = _reduced_shape(x, axes)
    if x.size == 0:
        results = [np.full(shape, value, x.dtype) for value in (-np.inf, -1)]
    elif b is not None:
        results = _with_weights(x, np.atleast_1d(arrays[1]), axes, return_sign)
    else:
        log = _on_rows(_core.logsumexp_of_rows, x, axes, shape)
        results = [log]
        if return_sign:
            results.append(np.where(np.isnan(log), log, log != -np.inf))
    results = [each if keepdims else each.squeeze(axes)[()] for each in results]
    return tuple(results) if return_sign else results[0]


def _mapped(name: str, kernel: Callable[..., Any], given: ArrayLike, axis: Axis) -> Any:
    if (result := kernel(given, axis)) is not None:
        return result
    (x,) = _floats(x=given)
    axes = _axes(x, None if x.ndim == 0 and axis in (0, -1) else axis)
    if any(x.shape[i] == 0 for i in axes):
        raise ValueError(
            f"{name} needs at least one element along axis {axis}, but x has the shape {x.shape}"
        )
    return _on_rows(kernel, x, axes, x.shape)[()] if x.size > 0 else x.copy()


def softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """exp(x) / sum(exp(x)) over `axis`, or over all elements, without overflow."""
    return _mapped("softmax", _core.softmax_of_rows, x, axis)


def log_softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """The logarithm of softmax(x, axis), which keeps its digits near 0 and far below it."""
    return _mapped("log_softmax", _core.log_softmax_of_rows, x, axis)
