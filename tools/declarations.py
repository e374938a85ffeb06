"""What the generated C and C++ headers share."""

import re
import textwrap

# For each shape, the parameters of the array forms and of the value form. @ stands for the type.
CPP_ARRAYS = {
    "Unary": ["std::span<const @> x, std::span<@> y", "std::span<@> values"],
    "WithVariance": [
        "std::span<const @> x, std::span<@> y, double variance = 1",
        "std::span<@> values, double variance = 1",
    ],
    "Binary": [
        "std::span<const @> x, std::span<const @> y, std::span<@> out",
        "std::span<const @> x, @ y, std::span<@> out",
        "@ x, std::span<const @> y, std::span<@> out",
    ],
    "TwoResults": ["std::span<const @> x, std::span<@> sines, std::span<@> cosines"],
}
CPP_VALUES = {
    "Unary": "@ x",
    "WithVariance": "@ x, double variance = 1",
    "Binary": "@ x, @ y",
    "TwoResults": "@ x",
}
# The arrays of the C forms, and what follows their length.
C_FORMS = {
    "Unary": (["const @* x", "@* y"], []),
    "WithVariance": (["const @* x", "@* y"], ["double variance"]),
    "Binary": (["const @* x", "const @* y", "@* out"], []),
    "TwoResults": (["const @* x", "@* sines", "@* cosines"], []),
}

C_OPENING = """\
#include <expsum/export.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif
"""
C_TAIL = "#ifdef __cplusplus\n}\n#endif\n\n#endif"


def filled(text: str, first: str, later: str) -> str:
    return textwrap.fill(text, 100, initial_indent=first, subsequent_indent=later)


def c_comment(text: str) -> str:
    return filled(f"{text}\0*/", "/** ", " * ").replace("\0", " ")


def wrapped(declaration: str) -> str:
    """Lines break between parameters, or before a body."""
    glued = re.sub(r"(?<!,) (?!{|\[\[)", "\0", declaration)
    return filled(glued.replace("<T, T>", "<T,\0T>"), "", "    ").replace("\0", " ")


def value_form(shape: str, name: str) -> str:
    result = "std::pair<@, @>" if shape == "TwoResults" else "@"
    return f"{result} {name}({CPP_VALUES[shape]})"


def array_call(callee: str, parameters: str, unwrap: str) -> str:
    names = [
        unwrap * parameter.startswith("std::span") + parameter.removesuffix(" = 1").split()[-1]
        for parameter in parameters.split(", ")
    ]
    return f"{callee}({', '.join(names)})"


def container_form(name: str, callee: str, parameters: str) -> str:
    """A template, so that std::span wins wherever it can."""
    head = f"void {name}({parameters.replace('std::span', 'detail::Span')})"
    return f"template <class = void> {head} {{ {array_call(callee, parameters, '*')}; }}"


def refusals(shape: str, name: str, types: str) -> list[str]:
    """The deleted overloads that <expsum/misuse.hpp> explains."""
    rule = f"detail::arrays_must_be_contiguous_and_{types}_and_the_output_not_const"
    lines = ["template <class = void>", rule, f"{name}(...) = delete;"]
    if shape == "WithVariance":
        lines += [
            "template <class... T> requires detail::AnyIsTolerance<T...>",
            f"detail::a_tolerance_is_no_variance_or_width {name}(T&&...) = delete;",
        ]
    return lines


def c_declarations(shape: str, symbol: str, type_: str) -> list[str]:
    arrays, last = C_FORMS[shape]
    strided = [f"{array}, ptrdiff_t {array.split()[-1]}_stride" for array in arrays]
    return [
        f"EXPSUM_EXPORT int {symbol}{form}"
        f"({', '.join([*first, 'size_t n', *last]).replace('@', type_)});"
        for form, first in (("", arrays), ("_strided", strided))
    ]
