"""Teaches Numba to call a Table, as an argument or as a global, on numbers and arrays."""

import inspect
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.imputils import lower_builtin, lower_constant
from numba.extending import (
    NativeValue,
    box,
    intrinsic,
    models,
    overload,
    register_model,
    typeof_impl,
    unbox,
)

from .._table import Table
from .calls import call_on_arrays, call_on_table
from .elementwise import Form, deliver, element_type

# Compiled code holds the addresses of these, and lasts as long as the process.
_CONSTANTS: dict[int, Table] = {}


def _call(table: Any, x: Any, out: Any = None) -> Any:
    """Only compiled code calls this."""


class _TableType(types.Callable):  # type: ignore[misc]
    def get_call_type(self, context: Any, arguments: Any, keywords: Any) -> Any:
        found = context.resolve_function_type(
            context.resolve_value_type(_call), (self, *arguments), keywords
        )
        parameters = list(inspect.signature(_call).parameters.values())[1:]
        return found.as_method().replace(pysig=inspect.Signature(parameters))

    def get_call_signatures(self) -> tuple[list[Any], bool]:
        return [], True

    def get_impl_key(self, _: Any) -> Any:
        return _TableType


_TABLE = _TableType("expsum.Table")
typeof_impl.register(Table)(lambda *_: _TABLE)


@register_model(_TableType)
class _TableModel(models.StructModel):  # type: ignore[misc]
    """`owner` keeps the Python object alive."""

    def __init__(self, manager: Any, type_: Any) -> None:
        owner = types.MemInfoPointer(types.voidptr)
        members = [("address", types.voidptr), ("parent", types.pyobject), ("owner", owner)]
        super().__init__(manager, type_, members)


def _fields(context: Any, builder: Any, value: Any = None) -> Any:
    return cgutils.create_struct_proxy(_TABLE)(context, builder, value=value)


@unbox(_TableType)
def _unbox(_: Any, table: Any, c: Any) -> Any:
    fields = _fields(c.context, c.builder)
    address = c.pyapi.object_getattr_string(table, "_address")
    fields.address = c.pyapi.long_as_voidptr(address)
    c.pyapi.decref(address)
    fields.parent = table
    fields.owner = c.pyapi.nrt_meminfo_new_from_pyobject(fields.address, table)
    return NativeValue(fields._getvalue())


@box(_TableType)
def _box(_: Any, value: Any, c: Any) -> Any:
    table = _fields(c.context, c.builder, value).parent
    c.pyapi.incref(table)
    c.context.nrt.decref(c.builder, _TABLE, value)
    return table


@lower_constant(_TableType)
def _constant(context: Any, builder: Any, _: Any, table: Table) -> Any:
    _CONSTANTS[id(table)] = table
    fields = _fields(context, builder)
    fields.address = context.add_dynamic_addr(builder, table._address, "table")
    fields.parent = context.add_dynamic_addr(builder, id(table), "table")
    return fields._getvalue()


@lower_builtin(_TableType, _TableType, types.VarArg(types.Any))
def _lower_call(context: Any, builder: Any, wanted: Any, values: Any) -> Any:
    typing = context.typing_context
    function = typing.resolve_value_type(_call)
    whole = typing.resolve_function_type(function, wanted.args, {})
    return context.get_function(function, whole)(builder, values)


@intrinsic
def _at(_: Any, table: Any, x: Any) -> Any:
    def emit(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return call_on_table(builder, _fields(context, builder, values[0]).address, values[1])

    return x(table, x), emit


@intrinsic
def _fill(_: Any, table: Any, x: Any, y: Any) -> Any:
    """Both arrays are contiguous."""

    def emit(context: Any, builder: ir.IRBuilder, _: Any, values: Any) -> Any:
        given = context.make_array(x)(context, builder, values[1])
        result = context.make_array(y)(context, builder, values[2])
        address = _fields(context, builder, values[0]).address
        name = f"table.{context.get_value_type(y.dtype)}.array"
        call_on_arrays(builder, name, [address, given.data, result.data, result.nitems])
        return context.get_dummy_value()

    return types.none(table, x, y), emit


@overload(_call, strict=False)
def _call_for(table: Any, x: Any, out: Any = None) -> Callable[..., Any]:
    element = element_type(Form("Table", on_reals="table"), [x])
    dtype = np.float32 if element == types.float32 else np.float64

    def on_number(table: Any, x: Any, out: Any = None) -> Any:
        return deliver(_at(table, dtype(x)), out)

    def on_array(table: Any, x: Any, out: Any = None) -> Any:
        y = np.empty(x.shape, dtype)
        _fill(table, np.ascontiguousarray(np.asarray(x, dtype)), y)
        return deliver(y, out)

    return on_array if isinstance(x, types.Array) else on_number
