"""Keeps code that is compiled with the patch apart from code that is compiled without it."""

from collections.abc import Callable, Iterator
from typing import Any

from llvmlite import ir

from .stand_ins import is_libm

_MARK = "expsum.patched"

_implementations: dict[type, dict[Any, Any]] = {}


def mark(module: ir.Module) -> None:
    """The mark follows the code into whatever links it, and into the cache."""
    if _MARK not in module.globals:
        variable = ir.GlobalVariable(module, ir.IntType(8), _MARK)
        variable.linkage, variable.initializer = "weak_odr", ir.IntType(8)(0)


def with_own_helpers(get_impl: Callable[..., Any], template: Any, *arguments: Any) -> Any:
    """Numba compiles each @overload and @register_jitable once for all callers. Now it is twice."""
    theirs = template._impl_cache
    template._impl_cache = _implementations.setdefault(type(template), {})
    try:
        return get_impl(template, *arguments)
    finally:
        template._impl_cache = theirs


def _is_marked(library: Any) -> bool:
    return any(variable.name == _MARK for variable in library._final_module.global_variables)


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


def is_mixed(library: Any, is_patched: bool) -> bool:
    """Whether it calls a compiled function from the other side of patch(), which stays as it is."""
    if not is_patched:
        return _is_marked(library)
    return any(not _is_marked(each) and _is_users_and_calls_libm(each) for each in _linked(library))
