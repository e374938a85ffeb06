"""Keeps code that is compiled with the patch apart from code that is compiled without it.

Below, `taken` is the names that a patch takes over. Patches that differ in them are kept apart too.
"""

import zlib
from collections.abc import Callable, Iterator
from typing import Any

from llvmlite import ir

from .stand_ins import is_libm

_MARK = "expsum.patched"

_implementations: dict[tuple[type, tuple[str, ...]], dict[Any, Any]] = {}


def _mark_of(taken: tuple[str, ...]) -> str:
    return f"{_MARK}.{zlib.crc32(' '.join(taken).encode()):x}"


def mark(module: ir.Module, taken: tuple[str, ...]) -> None:
    """The mark follows the code into whatever links it, and into the cache."""
    if (name := _mark_of(taken)) not in module.globals:
        variable = ir.GlobalVariable(module, ir.IntType(8), name)
        variable.linkage, variable.initializer = "weak_odr", ir.IntType(8)(0)


def with_own_helpers(
    taken: tuple[str, ...], get_impl: Callable[..., Any], template: Any, *arguments: Any
) -> Any:
    """Numba compiles each @overload and @register_jitable once for all callers, patched or not."""
    theirs = template._impl_cache
    template._impl_cache = _implementations.setdefault((type(template), taken), {})
    try:
        return get_impl(template, *arguments)
    finally:
        template._impl_cache = theirs


def _marks(library: Any) -> set[str]:
    names = (variable.name for variable in library._final_module.global_variables)
    return {name for name in names if name.startswith(_MARK)}


def _is_users_and_calls_libm(library: Any) -> bool:
    functions = list(library._final_module.functions)
    defined = [f.name for f in functions if not f.is_declaration]
    is_users = any(name.startswith("_ZN") and "5numba" not in name[:18] for name in defined)
    return is_users and any(f.is_declaration and is_libm(f.name) for f in functions)


def _linked(library: Any) -> Iterator[Any]:
    waiting, seen = [library], set()
    while waiting:
        if (each := waiting.pop()) not in seen:
            seen.add(each)
            waiting += each._linking_libraries
            yield each


def is_mixed(library: Any, taken: tuple[str, ...] | None) -> bool:
    """Whether it calls a compiled function from the other side of patch(), which stays as it is."""
    if taken is None:
        return bool(_marks(library))
    if _marks(library) - {_mark_of(taken)}:
        return True
    return any(not _marks(each) and _is_users_and_calls_libm(each) for each in _linked(library))
