"""What Numba works out by formulas of its own, and so never shows as a call of libm."""

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from .calls import call_on_values
from .stand_ins import is_numbas_own

Lowering = Callable[..., Any]

_LARGEST_MULTIPLIED_OUT = 32  # Up to this constant power, a few products are much faster.


def _power(context: Any, signature: Any, theirs: Lowering, builder: Any, arguments: Any) -> Any:
    """A float to an integer power. Numba keeps a base of 0, for which it may raise an error."""
    precision, whole = signature.return_type, signature.args[1]
    x = context.cast(builder, arguments[0], signature.args[0], precision)
    n = context.cast(builder, arguments[1], whole, types.float64)

    def is_within(limit: int) -> Any:
        below = builder.fcmp_ordered("<=", n, n.type(limit))
        return builder.and_(below, builder.fcmp_ordered(">=", n, n.type(-limit)))

    test = builder.module.declare_intrinsic(
        "llvm.is.constant", [n.type], ir.FunctionType(ir.IntType(1), [n.type])
    )
    is_small = builder.and_(builder.call(test, [n]), is_within(_LARGEST_MULTIPLIED_OUT))
    is_exact = is_within(2**24 if precision == types.float32 else 2**53 - 1)
    divides_by_zero = builder.and_(
        builder.fcmp_ordered("==", x, x.type(0)), builder.fcmp_ordered("<", n, n.type(0))
    )
    stays = builder.or_(builder.or_(is_small, divides_by_zero), builder.not_(is_exact))
    result = cgutils.alloca_once(builder, x.type)
    with builder.if_else(stays) as (kept, taken):
        with kept:
            builder.store(theirs(builder, arguments), result)
        with taken:
            y = context.cast(builder, n, types.float64, precision)
            builder.store(call_on_values(context, builder, "pow", [x, y]), result)
    return builder.load(result)


def _logaddexp(context: Any, signature: Any, theirs: Lowering, builder: Any, arguments: Any) -> Any:
    return call_on_values(context, builder, "logaddexp", arguments)


def chosen(
    context: Any, function: Any, signature: Any, theirs: Lowering, taken: tuple[str, ...]
) -> Lowering:
    """In place of the lowering that Numba has found for a function."""
    key, given = getattr(function, "typing_key", function), signature.args
    if len(given) != 2 or not isinstance(given[0], types.Float):
        return theirs
    if (key is operator.pow or key is operator.ipow) and isinstance(given[1], types.Integer):
        if abs(getattr(given[1], "literal_value", math.inf)) <= _LARGEST_MULTIPLIED_OUT:
            return theirs
        name, ours = "pow", _power
    elif getattr(key, "__name__", "") == "_npy_logaddexp":
        name, ours = "logaddexp", _logaddexp
    else:
        return theirs
    if name not in taken:
        return theirs

    def lower(builder: Any, arguments: Any, loc: Any = None) -> Any:
        if is_numbas_own(builder.module):
            return theirs(builder, arguments, loc)
        return ours(context, signature, theirs, builder, arguments)

    return lower
