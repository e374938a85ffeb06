"""The generated parts of <expsum/math.h>."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from .entries import scalar_parameters
from .function import Function
from .spec import functions
from .text import DETAIL, c_file, includes, letter

# A program may have its own functions by the names that its <math.h> leaves out.
CONDITIONS = {
    "C99": "",
    "C23": " && EXPSUM_LIBM_HAS_C23",
    "glibc 2.40": " && EXPSUM_LIBM_HAS_C23_OF(40)",
    "glibc 2.41": " && EXPSUM_LIBM_HAS_C23_OF(41)",
    "GNU": " && defined(_GNU_SOURCE)",
}


def in_libm(*versions: str) -> list[Function]:
    return [f for f in functions() if set(f.named("libm")) & set(versions)]


def prefixed() -> list[Function]:
    """Those that a program calls as expsum_math_NAME."""
    plain = [f for f in functions("loops") if len(f.results) == 1 and not f.parameters]
    return [f for f in plain if f not in in_libm("C99")]


def _unless_left_out(f: Function, lines: Iterable[str], condition: str = "") -> list[str]:
    return [f"#if !defined(EXPSUM_WITHOUT_{f.id}){condition}", *lines, "#endif"]


def _types(f: Function, precision: str) -> str:
    return ", ".join(each.split()[0] for each in scalar_parameters(f, precision))


def _declarations() -> Iterator[str]:
    for f in in_libm(*CONDITIONS):
        label = "EXPSUM_CLANG_LABEL" if "clang" in f.named("vector_abi") else "EXPSUM_SYMBOL"
        lines = []
        for precision in f.precisions:
            name = f.name + letter(precision)
            result, lanes = (precision, " EXPSUM_ON_LANES") if len(f.results) == 1 else ("void", "")
            lines.append(
                f"{result} ({name})({_types(f, precision)}) EXPSUM_NO_THROW {label}({name}){lanes};"
            )
        yield from _unless_left_out(f, lines, CONDITIONS[f.named("libm")[0]])


def _own_names() -> Iterator[str]:
    yield from ("#pragma once", "#pragma GCC system_header")
    yield from includes("<expsum/detail/math_attributes.h>")
    yield from ("#ifdef __cplusplus", 'extern "C" {', "#endif", "")
    for f in prefixed() + in_libm("C99"):
        lines = (
            f"{p} expsum_math_{f.name}{letter(p)}({_types(f, p)}) EXPSUM_NO_THROW EXPSUM_ON_LANES;"
            for p in f.precisions
        )
        yield from _unless_left_out(f, lines, " && defined(__clang__)" * (f not in prefixed()))
    yield from ("", "#ifdef __cplusplus", "}", "#endif")


def _carried() -> Iterator[str]:
    for f in prefixed() + in_libm("C99"):
        if len(f.arguments) == 1 and "clang" not in f.named("vector_abi"):
            yield from _unless_left_out(f, [f"EXPSUM_CARRY({f.name})"])


def _renames() -> Iterator[str]:
    for f in in_libm("C99"):
        line = f"constexpr float ({f.name})({_types(f, 'float')}) EXPSUM_SYMBOL(std_{f.name});"
        yield from _unless_left_out(f, [line])


def _builtins() -> Iterator[str]:
    yield from ("#ifndef EXPSUM_BUILTINS_ARE_OURS", "#define EXPSUM_BUILTINS_ARE_OURS")
    yield "#include <expsum/detail/math_names.h>"
    for f in in_libm("C99"):
        defines = (f"#define __builtin_{f.name}{s} expsum_math_{f.name}{s}" for s in ("", "f"))
        # With AVX these keep their names, as <expsum/detail/math_clang.h> explains.
        keeps_name = "clang" in f.named("vector_abi")
        yield from _unless_left_out(f, defines, " && !defined(__AVX__)" * keeps_name)
    yield from ("#else", "#undef EXPSUM_BUILTINS_ARE_OURS")
    yield from (f"#undef __builtin_{f.name}{s}" for f in in_libm("C99") for s in ("", "f"))
    yield "#endif"


def files() -> dict[Path, str]:
    parts = {
        "declarations": ("The C library's functions, with expsum's symbols.", _declarations()),
        "names": ("expsum_math_NAME, for every function.", _own_names()),
        "carried": ("The functions that go by math_carrier.h.", _carried()),
        "renames": ("libstdc++'s overloads for float, under other symbols.", _renames()),
        "builtins": (
            "Sends Clang's built-in functions to ours, or if included again, back.",
            _builtins(),
        ),
    }
    return {DETAIL / f"math_{name}.h": c_file(*part) for name, part in parts.items()}
