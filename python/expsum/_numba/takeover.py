"""For patch(numba=True): sends math.exp, np.exp and so on to our kernels.

However a function is spelled, Numba lowers it to a call of libm or of an LLVM intrinsic. We
redirect those calls once Numba has made a function's IR. That rests on two of its private methods.
"""

import re
from typing import Any

try:
    import numba
except ImportError as error:
    raise ImportError(f"expsum.patch(numba=True) needs Numba: {error}") from error

from llvmlite import ir

from .. import _core
from .calls import add_attributes, call_on_values

NAMES = (*_core.libm_names().split(), "lgamma")  # Compiled code has no use for signgam.

_CALLEE = re.compile(rf"(?:llvm\.|numba_)?({'|'.join(NAMES)})(?:f|\.f32|\.f64)?")
# These two are compiled functions of Numba's own, which return through their first argument.
_HELPER = re.compile(r"_ZN5numba\w*?\d(?:(hypot)_float_impl|np_real_(cbrt)_impl)")
_FLOATS = (ir.DoubleType(), ir.FloatType())
_EXACT_EXPONENTS = (2.0, 0.5, -1.0, 1.0, 0.0)

_replaced: list[tuple[type, str, Any]] = []


def _keep_short_cuts(builder: ir.IRBuilder, pow_: Any, x: Any, y: Any, ours: Any) -> Any:
    """LLVM turns pow with one of these constant exponents into exact arithmetic."""
    test = ir.FunctionType(ir.IntType(1), [y.type])
    is_constant = builder.module.declare_intrinsic("llvm.is.constant", [y.type], test)
    is_exact = ir.IntType(1)(0)
    for exponent in _EXACT_EXPONENTS:
        is_exact = builder.or_(is_exact, builder.fcmp_ordered("==", y, y.type(exponent)))
    is_exact = builder.and_(builder.call(is_constant, [y]), is_exact)
    return builder.select(is_exact, builder.call(pow_, [x, y]), ours)


def _stand_in(context: Any, callee: ir.Function) -> ir.Function | None:
    """A function of the callee's type that calls ours, or None if we have no such function."""
    direct, helper = (
        _CALLEE.fullmatch(callee.name.replace("numba_gamma", "tgamma")),
        _HELPER.match(callee.name),
    )
    match = direct or helper
    if match is None:
        return None
    name, first = match[match.lastindex or 0], 0 if direct else 2
    parameters = list(callee.ftype.args[first:])
    if not any(parameters == [type_] * getattr(_core, name).nin for type_ in _FLOATS):
        return None
    function = ir.Function(callee.module, callee.ftype, f"expsum.for.{callee.name}")
    function.linkage = "internal"
    add_attributes(function, "alwaysinline")
    builder = ir.IRBuilder(function.append_basic_block())
    arguments = function.args[first:]
    result = call_on_values(context, builder, name, arguments)
    if name == "pow":
        result = _keep_short_cuts(builder, callee, arguments[0], arguments[1], result)
    if direct:
        builder.ret(result)
    else:
        builder.store(result, function.args[0])
        builder.ret(callee.ftype.return_type(0))
    return function


def _redirect(context: Any, module: ir.Module) -> None:
    defined = [function for function in module.functions if not function.is_declaration]
    # Numba's own functions, such as its random numbers, are compiled once and outlast the patch.
    if any(function.name.startswith("_ZN5numba") for function in defined):
        return
    declared = [function for function in module.functions if function.is_declaration]
    stand_ins = {callee.name: _stand_in(context, callee) for callee in declared}
    for block in (block for function in defined for block in function.blocks):
        for call in block.instructions:
            name = getattr(call.callee, "name", "") if isinstance(call, ir.CallInstr) else ""
            if (ours := stand_ins.get(name)) is not None:
                call.replace_callee(ours)


def _private_parts() -> tuple[Any, Any, Any]:
    """The two classes, and the lock that keeps a change from falling within a compilation."""
    try:
        from numba.core.caching import Cache
        from numba.core.compiler_lock import global_compiler_lock
        from numba.core.cpu import CPUContext
        from numba.core.lowering import BaseLower

        parameters = [
            method.__code__.co_varnames[: method.__code__.co_argcount]
            for method in (CPUContext.post_lowering, Cache._index_key)
        ]
        is_called = "post_lowering" in BaseLower.lower.__code__.co_names
        if is_called and parameters == [("self", "mod", "library"), ("self", "sig", "codegen")]:
            return CPUContext, Cache, global_compiler_lock
        reason = "CPUContext.post_lowering or Cache._index_key has changed"
    except (ImportError, AttributeError) as error:
        reason = str(error)
    raise RuntimeError(
        f"expsum.patch(numba=True) does not work with Numba {numba.__version__}: {reason}. "
        "Call expsum's functions by name in compiled code, and use expsum.patch()."
    )


def install() -> None:
    context_class, cache_class, lock = _private_parts()
    post_lowering, index_key = context_class.post_lowering, cache_class._index_key

    def redirecting(self: Any, mod: ir.Module, library: Any) -> Any:
        _redirect(self, mod)
        return post_lowering(self, mod, library)

    def marked_key(self: Any, sig: Any, codegen: Any) -> Any:
        """Keeps what is cached with the patch apart from what is cached without it."""
        return (*index_key(self, sig, codegen), "expsum")

    _replaced[:] = [
        (context_class, "post_lowering", post_lowering),
        (cache_class, "_index_key", index_key),
    ]
    with lock:
        context_class.post_lowering, cache_class._index_key = redirecting, marked_key


def remove() -> None:
    with _private_parts()[2]:
        while _replaced:
            setattr(*_replaced.pop())
