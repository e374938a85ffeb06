"""The generated parts of <expsum/math.h>."""

from pathlib import Path

from function_list import NOTICE, ROOT, Function, functions

FOLDER = ROOT / "include" / "expsum"
# The C library's names that are not in C99.
LATER = {"C23": ("exp10",), "HALF_TURN": ("sinpi", "cospi"), "GNU": ("sincos",)}
# With AVX these keep their names, as <expsum/math_clang.h> explains.
VECTORISED_BY_CLANG = ("sin", "cos", "exp", "log", "pow")
LEFT_OUT = """\
/* A function that the build has left out is in no list, and so stays with libm. */
#if __has_include(<expsum/left_out.h>)
#include <expsum/left_out.h>
#endif
"""


def _in_libm() -> list[Function]:
    return [f for f in functions() if f.has("Libm")]


def _in_c99() -> list[Function]:
    return [f for f in _in_libm() if not any(f.name in names for names in LATER.values())]


def _header(summary: str, lines: list[str]) -> str:
    head = [f"/* {summary}", f" * {NOTICE} */", "/* clang-format off */"]
    return "\n".join([*head, *lines, ""])


def _if_built(f: Function) -> list[str]:
    macro = f"#define EXPSUM_IF_BUILT_{f.name}(text)"
    return [f"#ifdef EXPSUM_WITHOUT_{f.name}", macro, "#else", f"{macro} text", "#endif"]


def _list(group: str, members: list[Function]) -> str:
    entries = [f"  EXPSUM_IF_BUILT_{f.name}(X({f.shape}, {f.name}))" for f in members]
    return " \\\n".join([f"#define EXPSUM_{group}_NAMES(X)", *entries])


def _lists() -> str:
    groups = {
        "C99": _in_c99(),
        **{key: [f for f in _in_libm() if f.name in names] for key, names in LATER.items()},
        "PREFIXED": [f for f in functions() if f.is_in_loops() and f not in _in_c99()],
    }
    listed = [f for f in functions() if any(f in members for members in groups.values())]
    lines = ["#pragma once", "", LEFT_OUT, *(line for f in listed for line in _if_built(f)), ""]
    summary = "The functions of <expsum/math.h>: by where the C library has them, and by own names."
    return _header(summary, [*lines, "\n\n".join(_list(*group) for group in groups.items())])


def _redirection(f: Function) -> list[str]:
    condition = f"!defined(EXPSUM_WITHOUT_{f.name})"
    if f.name in VECTORISED_BY_CLANG:
        condition += " && !defined(__AVX__)"
    defines = [f"#define __builtin_{f.name}{s} expsum_math_{f.name}{s}" for s in ("", "f")]
    return [f"#if {condition}", *defines, "#endif"]


def _builtins() -> str:
    lines = [
        "#ifndef EXPSUM_BUILTINS_ARE_OURS",
        "#define EXPSUM_BUILTINS_ARE_OURS",
        "#include <expsum/math_names.h>",
        *(line for f in _in_c99() for line in _redirection(f)),
        "#else",
        "#undef EXPSUM_BUILTINS_ARE_OURS",
        *(f"#undef __builtin_{f.name}{suffix}" for f in _in_c99() for suffix in ("", "f")),
        "#endif",
    ]
    return _header("Sends Clang's built-in functions to ours, or if included again, back.", lines)


def files() -> dict[Path, str]:
    return {FOLDER / "libm_list.h": _lists(), FOLDER / "math_builtins.h": _builtins()}
