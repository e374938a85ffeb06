"""Emits calls of our kernels as LLVM IR, in a form that LLVM's loop vectoriser can widen.

A call says that it touches no memory, and names its variants on registers. The names are those of
python/core/numba.cpp. Compiled code holds no address, so Numba can cache it.
"""

from collections.abc import Sequence
from typing import Any

from llvmlite import binding, ir

from .. import _core

_PREFIX = "expsum."
_SYMBOLS = _core.symbols()
_KEPT = "llvm.compiler.used"
_BYTE_POINTER = ir.IntType(8).as_pointer()
_TOUCHES_NO_MEMORY = "memory(none)" if binding.llvm_version_info[0] >= 16 else "readnone"

for _name, _address in _SYMBOLS.items():
    binding.add_symbol(_PREFIX + _name, _address)


def add_attributes(owner: Any, *attributes: str) -> None:
    """llvmlite's own method refuses all but a few."""
    set.update(owner.attributes, attributes)


def _declare(module: ir.Module, name: str, result: ir.Type, parameters: Sequence[ir.Type]) -> Any:
    if (known := module.globals.get(_PREFIX + name)) is not None:
        return known
    return ir.Function(module, ir.FunctionType(result, parameters), _PREFIX + name)


def _keep(module: ir.Module, function: ir.Function) -> None:
    """Until the vectoriser runs nothing calls a variant, and its declaration would be dropped."""
    kept = module.globals.get(_KEPT)
    if kept is None:
        kept = ir.GlobalVariable(module, ir.ArrayType(_BYTE_POINTER, 0), _KEPT)
        kept.linkage, kept.section = "appending", "llvm.metadata"
    entries = [*getattr(kept.initializer, "constant", ()), function.bitcast(_BYTE_POINTER)]
    kept.value_type = ir.ArrayType(_BYTE_POINTER, len(entries))
    kept.initializer = ir.Constant(kept.value_type, entries)


def _register_bits(context: Any) -> list[int]:
    """A vector is passed in one register only if the compiled code may use one so wide."""
    features = context.codegen().magic_tuple()[2].split(",")
    has_512 = "+avx512f" in features and _core.active_target() == "avx512"
    return [128] + [256] * ("+avx" in features) + [512] * has_512


def call_on_values(
    context: Any,
    builder: ir.IRBuilder,
    name: str,
    values: Sequence[Any],
    *shared: Any,
    is_independent: bool = False,
) -> Any:
    """name(*values, *shared). A loop vectorises if the doubles `shared` do not change in it.

    Unless the call is known to be independent of its last result, it is made for a short latency.
    """
    module, type_ = builder.module, values[0].type
    name, size = f"{name}.{type_}", 64 if type_ == ir.DoubleType() else 32
    shared = tuple(builder.bitcast(value, ir.IntType(64)) for value in shared)
    rest = [value.type for value in shared]
    sparing = f"{name}.{'independent' if is_independent else 'chained'}"
    symbol = sparing if sparing in _SYMBOLS else name
    scalar = _declare(module, symbol, type_, [type_] * len(values) + rest)
    scalar.calling_convention = "win64cc" if symbol == sparing else ""
    variants = []
    for bits in _register_bits(context):
        lanes = bits // size
        if f"{name}.{lanes}" in _SYMBOLS:
            vector = ir.VectorType(type_, lanes)
            is_new = f"{_PREFIX}{name}.{lanes}" not in module.globals
            variant = _declare(module, f"{name}.{lanes}", vector, [vector] * len(values) + rest)
            if is_new:
                add_attributes(variant, _TOUCHES_NO_MEMORY, "nounwind", "willreturn")
                _keep(module, variant)
            form = "v" * len(values) + "u" * len(shared)
            variants.append(f"_ZGV_LLVM_N{lanes}{form}_{scalar.name}({variant.name})")
    call = builder.call(scalar, [*values, *shared])
    add_attributes(call, _TOUCHES_NO_MEMORY, "nounwind", "willreturn")
    if variants:
        add_attributes(call, f'"vector-function-abi-variant"="{",".join(variants)}"')
    return call


def call_on_table(builder: ir.IRBuilder, address: Any, x: Any) -> Any:
    function = _declare(builder.module, f"table.{x.type}", x.type, [address.type, x.type])
    return builder.call(function, [address, x])


def call_on_arrays(builder: ir.IRBuilder, name: str, arguments: Sequence[Any]) -> None:
    """The name is the whole symbol's: "erf.double.array"."""
    parameters = [argument.type for argument in arguments]
    builder.call(_declare(builder.module, name, ir.VoidType(), parameters), arguments)
