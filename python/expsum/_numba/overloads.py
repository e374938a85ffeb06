"""Teaches Numba our ufuncs, on numbers and on arrays."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numba import types
from numba.core.errors import TypingError
from numba.core.typing.templates import infer, infer_global, make_overload_template
from numba.extending import intrinsic, overload, register_jitable
from numba.np.numpy_support import as_dtype

from .. import _core
from .calls import call_on_arrays, call_on_values

Implementation = Callable[..., Any]


def _precision(name: str, *arguments: Any) -> Any:
    """float32 if all the arguments are. Numba takes a Python float for a float64."""
    elements = [getattr(argument, "dtype", argument) for argument in arguments]
    for argument, element in zip(arguments, elements, strict=True):
        is_real = isinstance(element, types.Float | types.Integer | types.Boolean)
        if not is_real or not isinstance(argument, types.Array | types.Number | types.Boolean):
            raise TypingError(f"expsum.{name} takes real numbers or arrays of them, not {argument}")
    return types.float32 if all(e == types.float32 for e in elements) else types.float64


def _are_numbers(*arguments: Any) -> bool:
    return not any(isinstance(argument, types.Array) for argument in arguments)


def _is_omitted(argument: Any) -> bool:
    return argument is None or isinstance(argument, types.Omitted | types.NoneType)


def _on_values(name: str, precision: Any, shared: int = 0) -> Any:
    """Takes its arguments as a tuple. The last `shared` ones are float64."""

    @intrinsic
    def call(_: Any, arguments: Any) -> Any:
        count = len(arguments) - shared
        wanted = [precision] * count + [types.float64] * shared

        def emit(context: Any, builder: Any, _: Any, given: Any) -> Any:
            values = [
                context.cast(builder, builder.extract_value(given[0], i), arguments[i], type_)
                for i, type_ in enumerate(wanted)
            ]
            return call_on_values(context, builder, name, values[:count], *values[count:])

        return precision(arguments), emit

    return call


def _on_arrays(name: str, precision: Any) -> Any:
    """Takes a tuple: contiguous arrays, their size, and any variance."""

    @intrinsic
    def call(_: Any, arguments: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, given: Any) -> Any:
            values = [builder.extract_value(given[0], i) for i in range(len(arguments))]
            for i, type_ in enumerate(arguments):
                if isinstance(type_, types.Array):
                    values[i] = context.make_array(type_)(context, builder, values[i]).data
            call_on_arrays(builder, f"{name}.{context.get_value_type(precision)}", values)
            return context.get_dummy_value()

        return types.none(arguments), emit

    return call


@register_jitable
def _contiguous(x: Any, shape: Any, dtype: Any) -> Any:
    return np.ascontiguousarray(np.broadcast_to(np.asarray(x, dtype), shape))


def _deliver(result: Any, out: Any) -> Any:
    """The result, in `out` if there is one. Only compiled code calls this."""


@overload(_deliver, strict=False)
def _deliver_for(result: Any, out: Any) -> Implementation:
    if _is_omitted(out):
        return lambda result, out: result
    if not isinstance(out, types.Array) or not isinstance(out.dtype, types.Float):
        raise TypingError(f"out must be an array of floats, not {out}")

    def copy(result: Any, out: Any) -> Any:
        out[...] = np.broadcast_to(result, out.shape)
        return out

    return copy


def _unary(name: str) -> Implementation:
    def choose(x: Any, out: Any = None) -> Implementation:
        precision = _precision(name, x)
        if _are_numbers(x):
            on_values = _on_values(name, precision)
            return lambda x, out=None: _deliver(on_values((x,)), out)
        on_arrays, dtype = _on_arrays(name, precision), as_dtype(precision)

        def of_array(x: Any, out: Any = None) -> Any:
            result = np.empty(x.shape, dtype)
            on_arrays((_contiguous(x, x.shape, dtype), result, result.size))
            return _deliver(result, out)

        return of_array

    return choose


def _binary(name: str) -> Implementation:
    def choose(x: Any, y: Any, out: Any = None) -> Implementation:
        precision = _precision(name, x, y)
        if _are_numbers(x, y):
            on_values = _on_values(name, precision)
            return lambda x, y, out=None: _deliver(on_values((x, y)), out)
        on_arrays, dtype = _on_arrays(name, precision), as_dtype(precision)

        def of_arrays(x: Any, y: Any, out: Any = None) -> Any:
            shape = np.broadcast_shapes(np.shape(x), np.shape(y))
            result = np.empty(shape, dtype)
            first, second = _contiguous(x, shape, dtype), _contiguous(y, shape, dtype)
            on_arrays((first, second, result, result.size))
            return _deliver(result, out)

        return of_arrays

    return choose


@register_jitable
def _checked(variance: Any) -> Any:
    if not 0 < variance < np.inf:
        raise ValueError("expsum::gaussian: variance must be positive and finite")
    return np.float64(variance)


def _gaussian(x: Any, variance: Any = None, out: Any = None) -> Implementation:
    precision = _precision("gaussian", x)
    on_values, dtype = _on_values("gaussian", precision, shared=1), as_dtype(precision)
    if _is_omitted(variance) and _are_numbers(x):
        on_value = _on_values("unit_gaussian", precision)
        return lambda x, variance=None, out=None: _deliver(on_value((x,)), out)
    if not _is_omitted(variance):
        _precision("gaussian", variance)
    if _are_numbers(x, variance):
        return lambda x, variance=None, out=None: _deliver(on_values((x, _checked(variance))), out)
    on_arrays = _on_arrays("gaussian", precision)

    def with_one_variance(x: Any, variance: Any = None, out: Any = None) -> Any:
        shared = 1.0 if variance is None else _checked(variance)
        result = np.empty(x.shape, dtype)
        on_arrays((_contiguous(x, x.shape, dtype), result, result.size, shared))
        return _deliver(result, out)

    def with_variances(x: Any, variance: Any = None, out: Any = None) -> Any:
        result = np.empty(np.broadcast_shapes(np.shape(x), variance.shape), dtype)
        points = _contiguous(x, result.shape, dtype).ravel()
        for i, each in enumerate(np.broadcast_to(variance, result.shape).flat):
            result.flat[i] = on_values((points[i], each)) if 0 < each < np.inf else np.nan
        return _deliver(result, out)

    return with_one_variance if _are_numbers(variance) else with_variances


def _sincos(x: Any, sines: Any = None, cosines: Any = None) -> Implementation:
    precision = _precision("sincos", x)
    if _are_numbers(x):  # The same bits, and a loop over these two vectorises.
        return lambda x, sines=None, cosines=None: (_core.sin(x, sines), _core.cos(x, cosines))
    on_arrays, dtype = _on_arrays("sincos", precision), as_dtype(precision)

    def of_array(x: Any, sines: Any = None, cosines: Any = None) -> Any:
        first, second = np.empty(x.shape, dtype), np.empty(x.shape, dtype)
        on_arrays((_contiguous(x, x.shape, dtype), first, second, first.size))
        return _deliver(first, sines), _deliver(second, cosines)

    return of_array


def _register(ufunc: np.ufunc, choose: Implementation) -> None:
    """As numba.extending.overload, but under a key that is no ufunc.

    Numba would rewrite a ufunc's call on arrays into its own loop, which is slower than our array
    kernel and drops the keyword arguments.
    """
    options = {"no_cpython_wrapper": True}
    template = make_overload_template(choose, choose, options, strict=False, inline="never")
    infer(template)
    infer_global(ufunc, types.Function(template))


for _name in _core.__all__:
    _ufunc = getattr(_core, _name)
    _special: dict[str, Implementation] = {"gaussian": _gaussian, "sincos": _sincos}
    _register(_ufunc, _special.get(_name) or (_unary if _ufunc.nin == 1 else _binary)(_name))
