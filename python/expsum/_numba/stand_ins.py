"""Redirects the calls of libm in the IR that Numba has made of a function."""

import re
from functools import cache, partial
from typing import Any

from llvmlite import ir
from numba import types

from .. import _core
from .._functions import IN_LIBM
from .calls import add_attributes, call_on_arrays, call_on_values
from .chains import Flow

_CALLEE = re.compile(rf"(?:llvm\.|numba_)?({'|'.join(IN_LIBM)})(?:f|\.f32|\.f64)?")
# These two are compiled functions of Numba's own, which return through their first argument.
_HELPER = re.compile(r"_ZN5numba\w*?\d(?:(hypot)_float_impl|np_real_(cbrt)_impl)")
_COMPLEX_EXP = re.compile(r"_ZN5numba\w*?9cmathimpl8exp_impl")
_FLOATS = (ir.DoubleType(), ir.FloatType())
_EXACT_EXPONENTS = (2.0, 0.5, -1.0, 1.0, 0.0)


def _keep_short_cuts(builder: ir.IRBuilder, pow_: Any, x: Any, y: Any, ours: Any) -> Any:
    """LLVM turns pow with one of these constant exponents into exact arithmetic."""
    test = ir.FunctionType(ir.IntType(1), [y.type])
    is_constant = builder.module.declare_intrinsic("llvm.is.constant", [y.type], test)
    is_exact = ir.IntType(1)(0)
    for exponent in _EXACT_EXPONENTS:
        is_exact = builder.or_(is_exact, builder.fcmp_ordered("==", y, y.type(exponent)))
    is_exact = builder.and_(builder.call(is_constant, [y]), is_exact)
    return builder.select(is_exact, builder.call(pow_, [x, y]), ours)


def _begin_like(callee: ir.Function) -> ir.IRBuilder:
    name = callee.module.get_unique_name(f"expsum.for.{callee.name}")
    function = ir.Function(callee.module, callee.ftype, name)
    function.linkage = "internal"
    add_attributes(function, "alwaysinline")
    return ir.IRBuilder(function.append_basic_block())


def _for_complex_exp(context: Any, callee: ir.Function) -> Any:
    """Where nothing is near the ends of the range, three real calls give the same bits sooner."""
    builder = _begin_like(callee)
    out, _, *given = builder.function.args[:4]
    double, index = ir.DoubleType(), ir.IntType(32)
    x, y = (builder.fpext(part, double) for part in given)
    parts = builder.alloca(double, 2)
    places = [builder.gep(parts, [index(k)]) for k in (0, 1)]

    def store(*values: Any) -> None:
        for value, place in zip(values, places, strict=True):
            builder.store(value, place)

    size = builder.module.declare_intrinsic("llvm.fabs", [double])
    is_plain = builder.and_(
        builder.fcmp_ordered("<", builder.call(size, [x]), double(690)),
        builder.fcmp_ordered("<", builder.call(size, [y]), double(1e300)),
    )
    with builder.if_else(is_plain, likely=True) as (plain, otherwise):
        with plain:
            length = call_on_values(context, builder, "exp", [x])
            turn = (call_on_values(context, builder, name, [y]) for name in ("cos", "sin"))
            store(*(builder.fmul(part, length) for part in turn))
        with otherwise:
            store(x, y)
            one = context.get_value_type(types.uintp)(1)
            call_on_arrays(builder, "complex_exp.double.array", [parts, parts, one])
    for k, place in enumerate(places):
        part = builder.fptrunc(builder.load(place), given[0].type)
        builder.store(part, builder.gep(out, [index(0), index(k)]))
    builder.ret(callee.ftype.return_type(0))
    return builder.function


def _stand_in(
    context: Any, callee: ir.Function, taken: tuple[str, ...], is_independent: bool
) -> ir.Function | None:
    """A function of the callee's type that calls ours, or None if we have no such function."""
    if _COMPLEX_EXP.match(callee.name) and "exp" in taken:
        return _for_complex_exp(context, callee)
    direct, helper = (
        _CALLEE.fullmatch(callee.name.replace("numba_gamma", "tgamma")),
        _HELPER.match(callee.name),
    )
    match = direct or helper
    if match is None:
        return None
    name, first = match[match.lastindex or 0], 0 if direct else 2
    if name not in taken:
        return None
    parameters = list(callee.ftype.args[first:])
    if not any(parameters == [type_] * getattr(_core, name).nin for type_ in _FLOATS):
        return None
    builder = _begin_like(callee)
    function = builder.function
    arguments = function.args[first:]
    result = call_on_values(context, builder, name, arguments, is_independent=is_independent)
    if name == "pow":
        result = _keep_short_cuts(builder, callee, arguments[0], arguments[1], result)
    if direct:
        builder.ret(result)
    else:
        builder.store(result, function.args[0])
        builder.ret(callee.ftype.return_type(0))
    return function


def is_numbas_own(module: ir.Module) -> bool:
    """Such functions, as for random numbers, are compiled once and outlast the patch."""
    return any(f.name.startswith("_ZN5numba") and not f.is_declaration for f in module.functions)


def is_libm(name: str) -> bool:
    return _CALLEE.fullmatch(name.replace("numba_gamma", "tgamma")) is not None


def redirect(context: Any, module: ir.Module, taken: tuple[str, ...]) -> None:
    stand_in = cache(lambda name, alone: _stand_in(context, module.globals[name], taken, alone))
    for function in [each for each in module.functions if not each.is_declaration]:
        flow = cache(partial(Flow, function))
        for call in (each for block in function.blocks for each in block.instructions):
            callee = call.callee if isinstance(call, ir.CallInstr) else None
            if isinstance(callee, ir.Function) and callee.is_declaration:
                is_independent = is_libm(callee.name) and flow().is_independent(call)
                if (ours := stand_in(callee.name, is_independent)) is not None:
                    call.replace_callee(ours)
