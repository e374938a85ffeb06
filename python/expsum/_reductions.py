"""logsumexp, softmax and log_softmax along any axes, with SciPy's arguments."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_tuple
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._dispatch import plain
from ._points import in_two_parts, numbers
from ._weighted_sums import complex_log_sum, log_sum

Axis = int | tuple[int, ...] | None
Array = NDArray[Any]

_LEAST_INNER = 16  # As in kernels/reductions/shape.h.


def _array(name: str, values: Any) -> Array:
    """Complex numbers, or what `numbers` gives."""
    try:
        return numbers(name, values)
    except TypeError:
        array = np.asarray(plain(name, values))
        if array.dtype.kind != "c":
            raise
        return array


def _result_type(*pairs: tuple[Any, Array]) -> np.dtype[Any]:
    """Of arguments and their arrays: single precision where NumPy would give that, else double."""
    common = np.result_type(*(x if type(x) in (int, float, complex) else a for x, a in pairs))
    if common in (np.float32, np.complex64):
        return common
    return np.dtype(np.complex128 if common.kind == "c" else np.float64)


def _levelled(x: Array, axes: tuple[int, ...], counts: Any = True) -> tuple[Array, Any]:
    """x less an offset for each row, and that. Only the gaps count, and they are not rounded."""
    if x.dtype.kind == "c" or (x.dtype.kind == "f" and x.itemsize <= 8):
        return x, None
    high, low = in_two_parts(x)
    if not np.any(low):
        return high, None
    top = high.max(axes, keepdims=True, where=counts, initial=-np.inf)
    top = np.where(np.isfinite(top), top, 0)
    with np.errstate(over="ignore"):
        return (high - top) + low, top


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


def _with_weights(a: Array, b: Array, axes: tuple[int, ...], return_sign: bool) -> list[Array]:
    def rows(x: Array) -> Array:
        moved = np.moveaxis(x, axes, range(-len(axes), 0))
        wide = moved.astype(np.promote_types(x.dtype, np.float64), order="C")
        return wide.reshape(-1, math.prod(x.shape[i] for i in axes))

    with np.errstate(all="ignore"):
        if a.dtype.kind == "c":
            log, angle = complex_log_sum(rows(a), rows(b))
            turn = np.where(log == -np.inf, 0, _core.exp(1j * angle))
            results = [log.astype(a.real.dtype), turn.astype(a.dtype)]
            if not return_sign:
                results[0] = results[0].astype(a.dtype)
                results[0].imag = angle
        else:
            log, sign = log_sum(rows(a), rows(b))
            log = log if return_sign else np.where(sign < 0, np.nan, log)
            results = [log.astype(a.dtype), sign.astype(a.dtype)]
    return [each.reshape(_reduced_shape(a, axes)) for each in results]


def logsumexp(
    a: ArrayLike,
    axis: Axis = None,
    b: ArrayLike | None = None,
    keepdims: bool = False,
    return_sign: bool = False,
) -> Any:
    """log(sum(b * exp(a))) over `axis`, or over all elements, without overflow.

    An empty sum gives -inf, and a negative one NaN. With `return_sign`, the result is a pair: the
    logarithm of the sum's size, and its sign. An element whose weight is 0 does not count. The sign
    of a complex sum is the sum over its size.
    """
    is_plain = b is None and not keepdims and not return_sign
    if is_plain and (result := _core.logsumexp_of_rows(a, axis)) is not None:
        return result
    x = _array("a", a)
    if b is None:
        dtype, weights = _result_type((a, x)), None
    else:
        weights = _array("b", b)
        dtype = _result_type((a, x), (b, weights))
        x, weights = np.atleast_1d(*np.broadcast_arrays(x, weights.astype(dtype, copy=False)))
    x = np.atleast_1d(x)
    axes = _axes(x, axis)
    shape = _reduced_shape(x, axes)
    offset = None
    if dtype not in (np.float32, np.complex64):
        x, offset = _levelled(x, axes, True if weights is None else weights != 0)
    x = x.astype(dtype, copy=False)
    if weights is None and dtype.kind == "c":
        weights = np.ones_like(x)
    if x.size == 0:
        results = [np.full(shape, value, x.dtype) for value in (-np.inf, -1)]
    elif weights is not None:
        results = _with_weights(x, weights, axes, return_sign)
    else:
        log = _on_rows(_core.logsumexp_of_rows, x, axes, shape)
        results = [log]
        if return_sign:
            results.append(np.where(np.isnan(log), log, log != -np.inf))
    if offset is not None:
        results[0] = results[0] + offset
    results = [each if keepdims else each.squeeze(axes)[()] for each in results]
    return tuple(results) if return_sign else results[0]


def _of_complex(x: Array, axes: tuple[int, ...], as_logs: bool) -> Array:
    """As in SciPy, the phases of the logarithms count from that of the largest term."""
    with np.errstate(all="ignore"):
        top = x.max(axes, keepdims=True)
        gaps = x.astype(np.complex128) - np.where(np.isfinite(top), top, 0)
        logs = gaps - logsumexp(gaps, axes or None, keepdims=x.ndim > 0)
        return np.asarray(logs if as_logs else _core.exp(logs)).astype(x.dtype)


def _mapped(name: str, kernel: Callable[..., Any], given: ArrayLike, axis: Axis) -> Any:
    if (result := kernel(given, axis)) is not None:
        return result
    x = _array("x", given)
    dtype = _result_type((given, x))
    axes = _axes(x, None if x.ndim == 0 and axis in (0, -1) else axis)
    if any(x.shape[i] == 0 for i in axes):
        raise ValueError(
            f"{name} needs at least one element along axis {axis}, but x has the shape {x.shape}"
        )
    x = np.asarray(_levelled(x, axes)[0], dtype)
    if x.size == 0:
        return x.copy()
    if dtype.kind == "c":
        return _of_complex(x, axes, name == "log_softmax")[()]
    return _on_rows(kernel, x, axes, x.shape)[()]


def softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """exp(x) / sum(exp(x)) over `axis`, or over all elements, without overflow."""
    return _mapped("softmax", _core.softmax_of_rows, x, axis)


def log_softmax(x: ArrayLike, axis: Axis = None) -> Any:
    """The logarithm of softmax(x, axis), which keeps its digits near 0 and far below it."""
    return _mapped("log_softmax", _core.log_softmax_of_rows, x, axis)
