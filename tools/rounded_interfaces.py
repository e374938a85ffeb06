"""The files of the correctly rounded floats that follow from the function list."""

from pathlib import Path

from declarations import (
    C_OPENING,
    C_TAIL,
    CPP_ARRAYS,
    c_comment,
    c_declarations,
    container_form,
    filled,
    refusals,
    value_form,
    wrapped,
)
from function_list import NOTICE, ROOT, Function, macro_of, rounded_functions
from search_rounding import header, list_of

CPP_HEAD = f"""\
// Correctly rounded floats: each result is the float nearest to the true value, on every processor.
//
// The forms and their checks are those of <expsum/functions.hpp>. A double does not compile, since
// it would be rounded on its way in. docs/rounding.md has the contract.
//
// {NOTICE}
// clang-format off
#pragma once

#include <expsum/export.h>

#include <concepts>
#include <expsum/misuse.hpp>
#include <expsum/span.hpp>
#include <span>
#include <utility>

namespace expsum::cr {{
"""
C_HEAD = f"""\
/* Correctly rounded floats: each result is the float nearest to the true value, on every processor.
 * The arguments are those of <expsum/functions.h>. Include <expsum/expsum.h> for the statuses.
 *
 * {NOTICE} */
/* clang-format off */
#ifndef EXPSUM_CR_H
#define EXPSUM_CR_H
"""
PYTHON_HEAD = f'''\
"""Correctly rounded ufuncs: each result is the float32 nearest to the true value."""

# {NOTICE}

import typing as _typing

from . import _core

__all__: list[str] = []  # A star import leaves these names to whoever has them already.

if not _typing.TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """Some versions of NumPy pickle a ufunc by its own name, such as cr_exp."""
        if not name.startswith("cr_"):
            raise AttributeError(f"module 'expsum.cr' has no attribute {{name!r}}")
        return getattr(_core, name)

'''


def _description(f: Function) -> str:
    return f"{f.summary}, correctly rounded."


def _cpp(f: Function) -> list[str]:
    arrays = CPP_ARRAYS[f.shape]
    forms = [
        *(f"EXPSUM_EXPORT void {f.name}({each});" for each in arrays),
        *(container_form(f.name, f"cr::{f.name}", each) for each in arrays),
        f"[[nodiscard]] EXPSUM_EXPORT {value_form(f.shape, f.name)};",
    ]
    comment = filled(_description(f), "/// ", "/// ")
    lines = [f"{comment}\n{wrapped(form.replace('@', 'float'))}" for form in forms]
    lines.append(f"void {f.name}(std::floating_point auto x) = delete;")
    return [*lines, *refusals(f.shape, f.name, "float"), ""]


def _c(f: Function) -> list[str]:
    forms = c_declarations(f.shape, f"expsum_cr_{f.name}f", "float")
    return [*(f"{c_comment(_description(f))}\n{wrapped(form)}" for form in forms), ""]


def _python(f: Function) -> list[str]:
    aliases = [name for host, name in f.ufuncs if host == "SciPy" and name != f.name]
    return [" = ".join([f.name, *aliases, f"_core.cr_{f.name}"]), f'"""{_description(f)}"""']


def _list(functions: list[Function]) -> str:
    entries = [(f.shape, f.name, f.kernel, f'"{f.summary}"') for f in functions]
    head = "// The functions that have a correctly rounded float: shape, name, kernel and value."
    lines = [head, f"// {NOTICE}", "// clang-format off", "#pragma once", ""]
    return "\n".join([*lines, macro_of("EXPSUM_ROUNDED_LIST", list(entries)), ""])


def _hard_inputs(functions: list[Function]) -> str:
    includes = sorted(f'#include "{f.name}.h"' for f in functions if f.shape == "Unary")
    head = ["// The hard inputs of every function.", f"// {NOTICE}", "#pragma once", ""]
    return "\n".join([*head, *includes, ""])


def files() -> dict[Path, str]:
    functions = rounded_functions()
    cpp, c, python = ([line for f in functions for line in part(f)] for part in (_cpp, _c, _python))
    headers = ROOT / "include" / "expsum"
    unsearched = [f for f in functions if f.shape == "Unary" and not list_of(f).exists()]
    return {
        **{list_of(f): header(f, [], "0", "0") for f in unsearched},
        headers / "cr.hpp": "\n".join([CPP_HEAD, *cpp, "}  // namespace expsum::cr", ""]),
        headers / "cr.h": "\n".join([C_HEAD, C_OPENING, *c, C_TAIL, ""]),
        ROOT / "python" / "expsum" / "cr.py": "\n".join([PYTHON_HEAD, *python, ""]),
        ROOT / "src" / "targets" / "rounded_list.h": _list(functions),
        ROOT / "kernels" / "tables" / "hard" / "all.h": _hard_inputs(functions),
    }
