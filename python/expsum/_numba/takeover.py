"""For patch(numba=True): sends math.exp, np.exp and so on to our kernels.

That rests on a few of Numba's private methods, which are replaced while the patch holds.
"""

import functools
from collections.abc import Collection
from typing import Any

try:
    import numba
except ImportError as error:
    raise ImportError(f"expsum.patch(numba=True) needs Numba: {error}") from error

from . import caches, lowerings, stand_ins

_CACHE_VERSION = 3  # It changes with how the patch takes functions over.

_replaced: list[tuple[type, str, Any]] = []
_taken: list[tuple[str, ...]] = []  # While the patch holds, the names that it takes over.


def _private_parts() -> tuple[Any, Any, Any, Any]:
    """Three classes, and the lock that keeps a change from falling within a compilation."""
    try:
        from numba.core.caching import Cache
        from numba.core.compiler_lock import global_compiler_lock
        from numba.core.cpu import CPUContext
        from numba.core.lowering import BaseLower
        from numba.core.typing.templates import _OverloadFunctionTemplate as Template

        expected = {
            CPUContext.post_lowering: ("self", "mod", "library"),
            CPUContext.get_function: ("self", "fn", "sig"),
            Cache._index_key: ("self", "sig", "codegen"),
            Cache.save_overload: ("self", "sig", "data"),
            Template._get_impl: ("self", "args", "kws"),
        }
        changed = [
            f.__qualname__ for f, names in expected.items() if f.__code__.co_varnames[:3] != names
        ]
        if "post_lowering" not in BaseLower.lower.__code__.co_names:
            changed.append("BaseLower.lower")
        if not changed:
            return CPUContext, Cache, Template, global_compiler_lock
        reason = f"{changed[0]} has changed"
    except (ImportError, AttributeError) as error:
        reason = str(error)
    raise RuntimeError(
        f"expsum.patch(numba=True) does not work with Numba {numba.__version__}: {reason}. "
        "Call expsum's functions by name in compiled code, and use expsum.patch()."
    )


@functools.cache
def _guard_the_cache(cache_class: Any) -> None:
    """For good, since patched functions outlast the patch."""
    save_overload = cache_class.save_overload

    def unless_mixed(self: Any, sig: Any, data: Any) -> None:
        library = getattr(data, "library", data)
        if not caches.is_mixed(library, _taken[0] if _taken else None):
            save_overload(self, sig, data)

    cache_class.save_overload = unless_mixed


def install(names: Collection[str]) -> None:
    """For the functions that have these names in C."""
    taken = tuple(names)
    context_class, cache_class, template_class, lock = _private_parts()
    post_lowering, get_function = context_class.post_lowering, context_class.get_function
    index_key, get_impl = cache_class._index_key, template_class._get_impl

    def redirecting(self: Any, mod: Any, library: Any) -> Any:
        if not stand_ins.is_numbas_own(mod):
            stand_ins.redirect(self, mod, taken)
            caches.mark(mod, taken)
        return post_lowering(self, mod, library)

    def choosing(self: Any, fn: Any, sig: Any, *others: Any, **named: Any) -> Any:
        theirs = get_function(self, fn, sig, *others, **named)
        return lowerings.chosen(self, fn, sig, theirs, taken)

    def marked_key(self: Any, sig: Any, codegen: Any) -> Any:
        return (*index_key(self, sig, codegen), "expsum", _CACHE_VERSION, taken)

    def own_helper(self: Any, args: Any, kws: Any) -> Any:
        return caches.with_own_helpers(taken, get_impl, self, args, kws)

    with lock:
        _guard_the_cache(cache_class)
        _taken.append(taken)
        for owner, name, ours in (
            (context_class, "post_lowering", redirecting),
            (context_class, "get_function", choosing),
            (cache_class, "_index_key", marked_key),
            (template_class, "_get_impl", own_helper),
        ):
            _replaced.append((owner, name, getattr(owner, name)))
            setattr(owner, name, ours)


def remove() -> None:
    if not _taken:
        return
    with _private_parts()[3]:
        _taken.clear()
        while _replaced:
            setattr(*_replaced.pop())
