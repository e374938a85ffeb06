"""The generated parts of <expsum/math.h>."""

from pathlib import Path

from function_list import NOTICE, ROOT, Function, functions, macro_of

FOLDER = ROOT / "include" / "expsum"
# The C library's names that are not in C99.
LATER = {"C23": ("exp10",), "HALF_TURN": ("sinpi", "cospi"), "GNU": ("sincos",)}


def _in_libm() -> list[Function]:
    return [f for f in functions() if f.has("Libm")]


def _in_c99() -> list[Function]:
    return [f for f in _in_libm() if not any(f.name in names for names in LATER.values())]


def _header(summary: str, lines: list[str]) -> str:
    head = [f"/* {summary}", f" * {NOTICE} */", "/* clang-format off */"]
    return "\n".join([*head, *lines, ""])


def _lists() -> str:
    groups = {
        "C99": _in_c99(),
        **{key: [f for f in _in_libm() if f.name in names] for key, names in LATER.items()},
        "PREFIXED": [f for f in functions() if f.is_in_loops() and f not in _in_c99()],
    }
    macros = [
        macro_of(f"EXPSUM_{group}_NAMES", [(f.shape, f.name) for f in members])
        for group, members in groups.items()
    ]
    summary = "The functions of <expsum/math.h>: by where the C library has them, and by own names."
    return _header(summary, ["#pragma once", "", "\n\n".join(macros)])


def _builtins() -> str:
    names = [f.name + suffix for f in _in_c99() for suffix in ("", "f")]
    lines = [
        "#ifndef __builtin_erf",
        *(f"#define __builtin_{name} ::{name}" for name in names),
        "#else",
        *(f"#undef __builtin_{name}" for name in names),
        "#endif",
    ]
    return _header("Sends Clang's built-in functions to ours, or if included again, back.", lines)


def files() -> dict[Path, str]:
    return {FOLDER / "libm_list.h": _lists(), FOLDER / "math_builtins.h": _builtins()}
