#!/usr/bin/env python3
"""Write the files that follow from the function list, or check that they are current.

Macros could declare the same functions, but would leave no place for their domains and bounds, and
no name that a search could find.
"""

import argparse
import re
import sys

import dropin_symbols
import math_headers
import python_headers
import rounded_interfaces
import vector_symbols
from declarations import (
    C_OPENING,
    C_TAIL,
    CPP_ARRAYS,
    CPP_VALUES,
    array_call,
    c_comment,
    c_declarations,
    container_form,
    filled,
    refusals,
    value_form,
    wrapped,
)
from function_list import NOTICE, ROOT, TRUTHS, Function, functions, rounded_functions
from generated_files import write_or_check

TYPES = {"double": "", "float": "f"}

CPP_HEAD = """\
// The functions, for arrays and single values of double and float.
//
// An array form works element by element, and an output may be exactly one of the inputs. It throws
// std::invalid_argument, before it writes anything, if the arrays differ in length or overlap in
// any other way. Outside a domain the result is NaN. A processor without FMA may add 1 ULP.
// A detail::Span is any contiguous container. docs/functions.md has the whole contract.
//
// {notice}
// clang-format off
#pragma once

#include <expsum/export.h>

#include <concepts>
#include <expsum/arguments.hpp>
#include <expsum/misuse.hpp>
#include <expsum/span.hpp>
#include <span>
#include <type_traits>
#include <utility>

namespace expsum {{
"""

C_HEAD = """\
/* The functions of the C interface. Include <expsum/expsum.h>, which has the statuses.
 *
 * They work on n elements. In the strided forms element i is x[i * x_stride]; a stride may be
 * negative, and that of an input 0. An output is exactly one of the inputs, or shares no element
 * with any other array. Outside a domain the result is NaN. A processor without FMA may add 1 ULP.
 *
 * {notice} */
/* clang-format off */
#ifndef EXPSUM_FUNCTIONS_H
#define EXPSUM_FUNCTIONS_H
"""
KERNELS_HEAD = f"""\
// The kernels of the functions in <expsum/function_list.h>.
//
// No include guard: those of the files below let each in again whenever EXPSUM_TARGET_TOGGLE flips,
// which <expsum/highway-inl.h> does for every target.
//
// {NOTICE}
"""
TRUTHS_HEAD = f"// The truth of every function.\n// {NOTICE}\n#pragma once\n"


def _description(f: Function) -> str:
    return f"{f.summary}, within {f.ulps:g} ULP. Domain: {f.domain}."


def _with_names(f: Function, text: str) -> str:
    """atan2 takes y first."""
    swapped = {"x": "y", "y": "x"} if f.name == "atan2" else {}
    return re.sub(r"\b[xy](?=\b|_stride)", lambda name: swapped.get(name[0], name[0]), text)


def _group(f: Function, comment: str, declarations: list[str]) -> list[str]:
    lines = [f"{comment}\n{wrapped(_with_names(f, declaration))}" for declaration in declarations]
    if _with_names(f, "x") != "x":  # The definitions share one macro, which takes x first.
        check = "(readability-inconsistent-declaration-parameter-name) */"
        lines = [f"/* NOLINTBEGIN{check}", "", *lines, f"/* NOLINTEND{check}"]
    return [*lines, ""]


def _for_both_types(forms: list[str]) -> list[str]:
    return [form.replace("@", type_) for type_ in TYPES for form in forms]


def _own_values(f: Function) -> list[str]:
    integral = CPP_VALUES[f.shape].replace("@", "std::integral auto")
    variance = ", variance" * (f.shape == "WithVariance")
    return [
        *_for_both_types([f"[[nodiscard]] EXPSUM_EXPORT {value_form(f.shape, f.name)};"]),
        f"[[nodiscard]] double {f.name}({integral})"
        f" {{ return {f.name}(static_cast<double>(x){variance}); }}",
    ]


def _yielding_values(f: Function) -> list[str]:
    """The last one can only be chosen by naming or deducing T, as for a pointer."""
    names = ["x", "y"] if f.shape == "Binary" else ["x"]

    def form(prefix: str, type_: str, parameter: str, member: str) -> str:
        head = re.sub(r"@(?= [xy]\b)", parameter, value_form(f.shape, f.name)).replace("@", type_)
        call = f"detail::values::{f.name}({', '.join(name + member for name in names)})"
        return f"{prefix}[[nodiscard]] inline {head} {{ return {call}; }}"

    return [
        form("template <class = void> ", "double", "detail::Double", ".value"),
        form("", "float", "detail::Float", ".value"),
        form("template <std::floating_point T> ", "T", "std::type_identity_t<T>", ""),
    ]


def _callee(f: Function) -> str:
    return f"{'detail::arrays' if f.yields_on_arrays else 'expsum'}::{f.name}"


def _exported_arrays(f: Function) -> list[str]:
    return [f"EXPSUM_EXPORT void {f.name}({arrays});" for arrays in CPP_ARRAYS[f.shape]]


def _arrays_for_pointers(f: Function) -> list[str]:
    """No call can deduce the result type, so these never compete with a program's own functions."""
    head = f"template <std::same_as<void> Void> Void {f.name}"
    return [
        f"{head}({each}) {{ {array_call(_callee(f), each, '')}; }}" for each in CPP_ARRAYS[f.shape]
    ]


def cpp_header() -> str:
    parts = [CPP_HEAD.format(notice=NOTICE), "namespace detail::values {"]
    for f in functions():
        parts += _for_both_types(
            [f"EXPSUM_EXPORT {value_form(f.shape, f.name)};"] * f.yields_on_values
        )
    parts += ["}  // namespace detail::values", "", "namespace detail::arrays {"]
    for f in functions():
        parts += [
            wrapped(_with_names(f, each))
            for each in _for_both_types(_exported_arrays(f)) * f.yields_on_arrays
        ]
    parts += ["}  // namespace detail::arrays", ""]
    for f in functions():
        comment = filled(_description(f), "/// ", "/// ")
        arrays = _arrays_for_pointers(f) if f.yields_on_arrays else _exported_arrays(f)
        arrays += [container_form(f.name, _callee(f), each) for each in CPP_ARRAYS[f.shape]]
        values = _yielding_values(f) if f.yields_on_values else _own_values(f)
        parts += _group(f, comment, _for_both_types(arrays) + values)
        parts += [*refusals(f.shape, f.name, "all_double_or_all_float"), ""]
    return "\n".join([*parts, "}  // namespace expsum", ""])


def c_header() -> str:
    parts = [C_HEAD.format(notice=NOTICE), C_OPENING]
    for f in functions():
        declarations = [
            each
            for type_, letter in TYPES.items()
            for each in c_declarations(f.shape, f"expsum_{f.name}{letter}", type_)
        ]
        parts += _group(f, c_comment(_description(f)), declarations)
    return "\n".join([*parts, C_TAIL, ""])


def python_stub(stub: str) -> str:
    lines = ["__all__ = [", *(f'    "{f.name}",' for f in functions()), "]", ""]
    for f in functions():
        lines += [f"{f.name}: np.ufunc", filled(f'{_description(f)}"""', '"""', "")]
    lines += ["", *(f"cr_{f.name}: np.ufunc" for f in rounded_functions())]
    return _between(stub, f"# {NOTICE}\n", "\n".join(lines), "# End of what is generated.")


def includes(head: str, pattern: str) -> str:
    lines = sorted(f'#include "{pattern.format(f.name)}"' for f in functions())
    return "\n".join([head, *lines, ""])


def _between(text: str, begin: str, new: str, end: str) -> str:
    return f"{text[: text.index(begin)]}{begin}\n{new}\n\n{text[text.index(end) :]}"


def manual(page: str) -> str:
    rows = [f"| `{f.name}` | {f.summary} | {f.ulps:g} | {f.domain} |" for f in functions()]
    table = "\n".join(["| function | value | ULP | domain |", "| --- | --- | --- | --- |", *rows])
    return _between(page, "<!-- begin list -->\n", table, "<!-- end list -->")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    page = ROOT / "docs" / "functions.md"
    stub = ROOT / "python" / "expsum" / "_core.pyi"
    texts = {
        stub: python_stub(stub.read_text()),
        ROOT / "include" / "expsum" / "functions.hpp": cpp_header(),
        ROOT / "include" / "expsum" / "functions.h": c_header(),
        ROOT / "kernels" / "functions" / "all-inl.h": includes(KERNELS_HEAD, "{}-inl.h"),
        TRUTHS / "all.h": includes(TRUTHS_HEAD, "tools/accuracy/truth/{}.h"),
        page: manual(page.read_text()),
        **dropin_symbols.files(),
        **math_headers.files(),
        **python_headers.files(),
        **rounded_interfaces.files(),
        **vector_symbols.files(),
    }
    problems = write_or_check(texts, parser.parse_args().check)
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
