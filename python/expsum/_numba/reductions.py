"""Teaches Numba logsumexp, softmax and log_softmax, over a whole array or along one axis."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba import types
from numba.core.errors import TypingError
from numba.cpython.unsafe.tuple import tuple_setitem
from numba.extending import intrinsic, overload, register_jitable
from numba.np.numpy_support import as_dtype

from .._reductions import log_softmax, logsumexp, softmax
from .calls import call_on_arrays
from .elementwise import Form, element_type, is_omitted


def _on_rows(name: str, x: Any, axis: Any) -> tuple[Any, Any]:
    """The kernel on contiguous arrays (x, y, rows, length), and the type of their elements."""
    if not isinstance(x, types.Array) or x.ndim == 0:
        raise TypingError(f"expsum.{name} takes an array, not {x}")
    if not is_omitted(axis) and not isinstance(axis, types.Integer):
        raise TypingError(f"the axis of expsum.{name} must be None or an integer, not {axis}")
    element = element_type(Form(name, on_reals=name), [x])

    @intrinsic
    def kernel(_: Any, x: Any, y: Any, rows: Any, length: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, given: Any) -> Any:
            starts = [
                context.make_array(t)(context, builder, a).data
                for t, a in zip((x, y), given, strict=False)
            ]
            call_on_arrays(
                builder, f"{name}.{context.get_value_type(element)}.rows", [*starts, *given[2:]]
            )
            return context.get_dummy_value()

        return types.none(x, y, types.intp, types.intp), emit

    return kernel, as_dtype(element)


@register_jitable
def _axis_last(x: Any, axis: int) -> Any:
    """The order of the axes with that one last, and the order that undoes this."""
    if not -x.ndim <= axis < x.ndim:
        raise ValueError("the axis is out of range")
    order = back = x.shape
    for i in range(x.ndim):
        source = axis % x.ndim if i == x.ndim - 1 else i + (i >= axis % x.ndim)
        order, back = tuple_setitem(order, i, source), tuple_setitem(back, source, i)
    return order, back


@overload(logsumexp, strict=False)
def _logsumexp(a: Any, axis: Any = None) -> Callable[..., Any]:
    kernel, dtype = _on_rows("logsumexp", a, axis)

    def of_all(a: Any, axis: Any = None) -> Any:
        if axis is not None:
            _axis_last(a, axis)
        result = np.full(1, -np.inf, dtype)
        if a.size > 0:
            kernel(np.ascontiguousarray(np.asarray(a, dtype)), result, 1, a.size)
        return result[0]

    def along(a: Any, axis: Any = None) -> Any:
        rows = np.ascontiguousarray(np.asarray(a, dtype).transpose(_axis_last(a, axis)[0]))
        result = np.full(rows.shape[:-1], -np.inf, dtype)
        if a.size > 0:
            kernel(rows, result, result.size, rows.shape[-1])
        return result

    return of_all if is_omitted(axis) or a.ndim == 1 else along


def _mapping(name: str) -> Callable[..., Any]:
    empty = f"{name} needs at least one element along its axis"

    def choose(x: Any, axis: Any = None) -> Callable[..., Any]:
        kernel, dtype = _on_rows(name, x, axis)

        def of_all(x: Any, axis: Any = None) -> Any:
            if x.size == 0:
                raise ValueError(empty)
            result = np.empty(x.shape, dtype)
            kernel(np.ascontiguousarray(np.asarray(x, dtype)), result, 1, x.size)
            return result

        def along(x: Any, axis: Any = None) -> Any:
            order, back = _axis_last(x, axis)
            rows = np.asarray(x, dtype).transpose(order).copy()
            if rows.shape[-1] == 0:
                raise ValueError(empty)
            if rows.size > 0:
                kernel(rows, rows, rows.size // rows.shape[-1], rows.shape[-1])
            return np.ascontiguousarray(rows.transpose(back))

        return of_all if is_omitted(axis) else along

    return choose


for _function in (softmax, log_softmax):
    overload(_function, strict=False)(_mapping(_function.__name__))
