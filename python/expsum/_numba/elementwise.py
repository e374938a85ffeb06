"""The compiled call of a ufunc, for any number of arguments and results, on numbers or arrays."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.core.typing import signature
from numba.extending import intrinsic, overload
from numba.np.numpy_support import as_dtype

from .calls import call_on_arrays, call_on_values

_RULES = {"positive": "positive and finite", "width": "0 or more"}


class Parameter(NamedTuple):
    name: str
    rule: str
    is_double: bool
    default: int | None


class Form(NamedTuple):
    """What spec/functions.toml says of a ufunc. Its symbols start with on_reals or on_complex."""

    name: str
    on_reals: str = ""
    on_complex: str = ""
    is_rounded: bool = False
    takes_reals: bool = False  # For a complex function, as gives_reals is.
    gives_reals: bool = False
    parts: tuple[str, ...] = ()
    parameters: tuple[Parameter, ...] = ()
    prepared: tuple[int, ...] = ()


class _Typed(NamedTuple):
    type: Any
    value: Any


def is_omitted(argument: Any) -> bool:
    return argument is None or isinstance(argument, types.Omitted | types.NoneType)


def element_type(form: Form, arguments: list[Any]) -> Any:
    """Single precision if all arguments have it. Numba takes a Python float for a float64."""
    elements = [getattr(argument, "dtype", argument) for argument in arguments]
    takes_complex = bool(form.on_complex) and not form.takes_reals
    kinds = (types.Float, types.Integer, types.Boolean, *[types.Complex] * takes_complex)
    for argument, element in zip(arguments, elements, strict=True):
        if not isinstance(element, kinds) or not isinstance(
            argument, types.Array | types.Number | types.Boolean
        ):
            what = "numbers" if takes_complex else "real numbers"
            raise TypingError(f"expsum.{form.name} takes {what} or arrays of them, not {argument}")
        if form.is_rounded and not np.can_cast(as_dtype(element), np.float32):
            raise TypingError(
                f"expsum.{form.name} takes float32, which cannot hold every {element}"
            )
    is_single = form.is_rounded or all(x in (types.float32, types.complex64) for x in elements)
    if not form.on_reals or any(isinstance(x, types.Complex) for x in elements):
        return types.complex64 if is_single else types.complex128
    return types.float32 if is_single else types.float64


class _Call:
    """Emits the IR. `wanted` has the element type of each argument, and last of the results."""

    def __init__(self, form: Form, wanted: list[Any], context: Any, builder: Any) -> None:
        self.form, self.wanted, self.context, self.builder = form, wanted, context, builder
        self.element = wanted[-1]
        self.is_complex = any(isinstance(each, types.Complex) for each in wanted)
        self.stem = form.on_complex if self.is_complex else form.on_reals
        real = getattr(self.element, "underlying_float", self.element)
        self.symbol = f"{self.stem}.{context.get_value_type(real)}"

    def cast(self, place: int, number: _Typed) -> Any:
        return self.context.cast(self.builder, number.value, number.type, self.wanted[place])

    def check(self, parameter: Parameter, value: Any) -> None:
        compare = self.builder.fcmp_ordered
        fits = compare(">=", value, value.type(0))
        if parameter.rule == "positive":
            fits = self.builder.and_(
                compare(">", value, value.type(0)), compare("<", value, value.type(np.inf))
            )
        with self.builder.if_then(self.builder.not_(fits), likely=False):
            message = f"expsum::{self.stem}: {parameter.name} must be {_RULES[parameter.rule]}"
            self.context.call_conv.return_user_exc(self.builder, ValueError, (message,))

    def on_numbers(self, given: list[_Typed], at_default: bool) -> list[Any]:
        """A loop over real ones vectorises, also where they come from one call for each result."""
        values = [self.cast(i, x) for i, x in enumerate(given)]
        if self.is_complex:
            places = [cgutils.alloca_once_value(self.builder, x) for x in values]
            result = self.context.get_value_type(self.element)
            places.append(cgutils.alloca_once(self.builder, result))
            self.on_memory("array", [*places, self.context.get_constant(types.intp, 1)])
            return [self.builder.load(places[-1])]
        if at_default:
            return [call_on_values(self.context, self.builder, f"unit_{self.stem}", values[:-1])]
        shared = [values.pop(i) for i in reversed(self.form.prepared)][::-1]
        names = self.form.parts or [self.stem]
        return [call_on_values(self.context, self.builder, name, values, *shared) for name in names]

    def on_arrays(self, given: list[_Typed]) -> list[Any]:
        shape = _Typed(types.Tuple(()), self.context.make_tuple(self.builder, types.Tuple(()), []))
        for x in given:
            shape = self.run(lambda shape, x: np.broadcast_shapes(shape, np.shape(x)), shape, x)
        prepared = self.form.prepared
        once = prepared if not any(isinstance(given[i].type, types.Array) for i in prepared) else ()
        inputs = [
            self.contiguous(x, shape, as_dtype(self.wanted[i]))
            for i, x in enumerate(given)
            if i not in once
        ]
        dtype = as_dtype(self.element)
        results = [
            self.run(lambda shape: np.empty(shape, dtype), shape) for _ in self.form.parts or [0]
        ]
        arrays = [
            self.context.make_array(t)(self.context, self.builder, x) for t, x in inputs + results
        ]
        last = [self.cast(i, given[i]) for i in once]
        suffix = "array" if once == prepared else "varying"
        self.on_memory(suffix, [*(array.data for array in arrays), arrays[-1].nitems, *last])
        for type_, value in inputs:
            self.context.nrt.decref(self.builder, type_, value)
        return [result.value for result in results]

    def on_memory(self, suffix: str, arguments: list[Any]) -> None:
        """Pointers to complex numbers pass as those to their first parts."""
        real = self.context.get_value_type(getattr(self.element, "underlying_float", self.element))
        passed = [
            self.builder.bitcast(x, real.as_pointer())
            if self.is_complex and isinstance(x.type, ir.PointerType)
            else x
            for x in arguments
        ]
        call_on_arrays(self.builder, f"{self.symbol}.{suffix}", passed)

    def contiguous(self, x: _Typed, shape: _Typed, dtype: Any) -> _Typed:
        return self.run(
            lambda x, shape: np.ascontiguousarray(np.broadcast_to(np.asarray(x, dtype), shape)),
            x,
            shape,
        )

    def run(self, function: Callable[..., Any], *operands: _Typed) -> _Typed:
        wanted = signature(None, *(x.type for x in operands))
        compiled = self.context.compile_subroutine(self.builder, function, wanted)
        values = [x.value for x in operands]
        result = self.context.call_internal(
            self.builder, compiled.fndesc, compiled.signature, values
        )
        return _Typed(compiled.signature.return_type, result)


def computation(form: Form, arguments: tuple[Any, ...]) -> Any:
    """The compiled function from a tuple of arguments of these types to that of the results."""
    first = len(arguments) - len(form.parameters)
    at_default = bool(form.parameters) and is_omitted(arguments[-1])
    is_double = [False] * first + [parameter.is_double for parameter in form.parameters]
    present = list(arguments[: len(arguments) - at_default])
    element_type(form, present)  # Refuses what is no number.
    element = element_type(
        form, [x for x, fixed in zip(present, is_double, strict=False) if not fixed]
    )
    wanted = [*(types.float64 if fixed else element for fixed in is_double), element]
    if form.takes_reals or form.gives_reals:
        wanted[0 if form.takes_reals else -1] = element.underlying_float
        element = wanted[-1]
    dimensions = [x.ndim for x in present if isinstance(x, types.Array)]
    result = types.Array(element, max(dimensions), "C") if dimensions else element
    results = types.UniTuple(result, len(form.parts) or 1)

    @intrinsic
    def compute(_: Any, tuple_: Any) -> Any:
        def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
            call = _Call(form, wanted, context, builder)
            given = list(map(_Typed, tuple_, cgutils.unpack_tuple(builder, values[0])))
            if at_default:
                given[-1] = _Typed(types.float64, ir.DoubleType()(form.parameters[-1].default))
            for i, parameter in enumerate(form.parameters, first):
                if not isinstance(given[i].type, types.Array):
                    call.check(parameter, call.cast(i, given[i]))
            found = call.on_arrays(given) if dimensions else call.on_numbers(given, at_default)
            return context.make_tuple(builder, results, found)

        return results(tuple_), emit

    return compute


def deliver(result: Any, out: Any) -> Any:
    """The result, in `out` if there is one. Only compiled code calls this."""


@overload(deliver, strict=False)
def _deliver_for(result: Any, out: Any) -> Callable[..., Any]:
    if is_omitted(out):
        return lambda result, out: result
    is_complex = isinstance(getattr(result, "dtype", result), types.Complex)
    if not isinstance(out, types.Array) or not isinstance(
        out.dtype, types.Complex if is_complex else types.Float
    ):
        raise TypingError(
            f"out must be an array of {'complex numbers' if is_complex else 'floats'}, not {out}"
        )

    def copy(result: Any, out: Any) -> Any:
        out[...] = np.broadcast_to(result, out.shape)
        return out

    return copy
