"""The C++ headers that declare the functions."""

from collections.abc import Iterator
from pathlib import Path

from .forms import Form, all_forms, exported
from .function import Function
from .spec import families, functions, title_of, with_rounded
from .text import INCLUDE, call, cpp_file, filled, headers_of, includes, namespace, wrapped

RULES = """
An array form works element by element, and an output may be exactly one of the inputs. It throws
std::invalid_argument, before it writes anything, if the arrays differ in length or overlap in
any other way. Outside a domain the result is NaN. A processor without FMA may add 1 ULP.
A detail::Span is any contiguous container. docs/functions.md has the whole contract."""
RELEASED = ("functions", "complex")  # <expsum/expsum.hpp> has these, so they get no new names.
SUMMARIES = {
    "polar": f"Complex log, sqrt, abs and angle, and cis. docs/complex.md has the cuts.\n{RULES}",
    "functions": f"The real functions of <expsum/expsum.hpp>, for double and float.\n{RULES}",
    "cr": """\
Correctly rounded floats: each result is the float nearest to the true value, on every processor.

The forms and their checks are those of <expsum/functions.hpp>. A double does not compile, since
it would be rounded on its way in. docs/rounding.md has the contract.""",
}
ALL = """\
All of expsum's C++ interface, but for threads and the adapters to other libraries.

This header grows with each release. <expsum/expsum.hpp> does not, and so is the safe one for a
program that says `using namespace expsum`."""
# Headers that were released beside the public ones, and what each includes now.
MOVED = {
    "arguments.hpp": "detail/arguments.hpp",
    "export.h": "detail/export.h",
    "function_list.h": "functions.h",
    "lanes.hpp": "detail/lanes.hpp",
    "libm_list.h": "detail/math_names.h",
    "math_builtins.h": "detail/math_builtins.h",
    "math_clang.h": "detail/math_clang.h",
    "math_overloads.h": "detail/math_overloads.h",
    "span.hpp": "detail/span.hpp",
    "standard.hpp": "detail/standard.hpp",
}


def _forwarding(form: Form, head: str, types: list[str], arguments: list[str]) -> str:
    pairs = zip(types, form.names, strict=True)
    parameters = [f"{type_} {name}{form.default(name)}" for type_, name in pairs]
    callee = f"{form.namespace().removeprefix('expsum::')}::{form.f.name}"
    return f"{call(f'{head} {form.f.name}', parameters)} {{ return {call(callee, arguments)}; }}"


def _loosely(form: Form, head: str, wrapper: str, unwrapped: str) -> str:
    """Variables come in a wrapper, and so take a conversion. Trailing parameters are doubles."""
    types, arguments = [], []
    for name in form.names:
        if form.is_trailing(name):
            types.append("double")
            arguments.append(name if form.type(name) == "double" else f"static_cast<float>({name})")
        elif form.is_on_arrays and name in form.singles:
            types.append(form.type(name))
            arguments.append(name)
        else:
            types.append(form.type(name, wrapper) if form.is_on_arrays else wrapper)
            arguments.append(unwrapped.format(name))
    return _forwarding(form, head, types, arguments)


def _by_arrays(form: Form, head: str) -> str:
    """On arrays of one element: GCC passes a complex float by value through a stalling load."""
    f = form.f
    real, complex_ = f"detail::{form.precision.title()}", f"detail::OneComplex<{form.precision}>"
    parameters = [f"{complex_ if f.is_complex_at(x) else real} {x}" for x in f.arguments]
    places = [*(f"{name}.value" for name in f.arguments), *f.results]
    body = [
        *(f"{form.element()} {name}{{}};" for name in f.results),
        call(f"detail::arrays::{f.name}", [f"std::span(&{place}, 1)" for place in places]) + ";",
        f"return {f.results[0]};",
    ]
    return f"{call(f'{head} {f.name}', parameters)} {{ {' '.join(body)} }}"


def _on_arrays(form: Form) -> Iterator[str]:
    if form.yields:  # For pointers. No call can deduce Void, so this competes with nothing.
        types = [form.type(name) for name in form.names]
        yield _forwarding(form, "template <std::same_as<void> Void> Void", types, form.names)
    else:
        yield f"EXPSUM_EXPORT {form.head(True)};"
    # A template, so that std::span wins wherever it can.
    yield _loosely(form, "template <class = void> void", "detail::Span", "*{}")


def _on_values(form: Form) -> Iterator[str]:
    f, is_last = form.f, form.precision == form.f.precisions[-1]
    head = f"[[nodiscard]] inline {form.result()}"
    if f.is_complex:
        is_preferred = f.real == f.arguments and is_last  # A float would pass as a Double too.
        yield _by_arrays(form, "template <class = void> " * (not is_preferred) + head)
    elif form.yields:
        template = "template <class = void> " * (form.precision == "double")
        yield _loosely(form, template + head, f"detail::{form.precision.title()}", "{}.value")
        if is_last:  # This one can only be chosen by naming or deducing T, as for a pointer.
            template = f"template <std::floating_point T> {head.replace('float', 'T')}"
            yield _forwarding(
                form, template, ["std::type_identity_t<T>"] * len(form.names), form.names
            )
    else:
        yield f"[[nodiscard]] EXPSUM_EXPORT {form.head(True)};"
        if f.is_rounded:
            yield f"void {f.name}(std::floating_point auto x) = delete;"
        elif is_last:
            yield _loosely(
                form, "[[nodiscard]] double", "std::integral auto", "static_cast<double>({})"
            )


def _refusals(f: Function) -> Iterator[str]:
    """The deleted overloads that <expsum/detail/misuse.hpp> explains."""
    types = "float" if f.is_rounded else "all_double_or_all_float"
    if next(g for g in functions() if g.name == f.name).id == f.id:
        yield "template <class = void>"
        yield f"detail::arrays_must_be_contiguous_and_{types}_and_the_output_not_const"
        yield f"{f.name}(...) = delete;"
    if f.parameters:
        yield "template <class... T> requires detail::AnyIsTolerance<T...>"
        yield f"detail::a_tolerance_is_no_variance_or_width {f.name}(T&&...) = delete;"


def _overloads(f: Function) -> Iterator[str]:
    comment = filled(f.description(), "/// ", "/// ")
    for form in all_forms(f):
        for each in (_on_arrays if form.is_on_arrays else _on_values)(form):
            yield f"{comment}\n{wrapped(each)}"
    yield from ("", *_refusals(f), "")


def symbols_of(members: list[Function]) -> Iterator[str]:
    """The declarations of those that the overloads forward to."""
    for space in ("expsum::detail::values", "expsum::detail::arrays"):
        forms = [form for f in members for form in exported(f) if form.namespace() == space]
        if forms:
            heads = (wrapped(f"EXPSUM_EXPORT {form.head(False)};") for form in forms)
            yield from namespace(space, heads)


def _header(name: str) -> str:
    members = [f for f in with_rounded() if f.header == name]
    parts = ["arguments.hpp", "export.h", "misuse.hpp", "span.hpp"]
    parts += ["one_complex.hpp"] * any(f.is_complex for f in members)
    others = headers_of(
        f for f in families().get(name, []) if f.header != name and f.header in RELEASED
    )
    lines = ["#pragma once", *includes(*(f"<expsum/detail/{part}>" for part in parts), *others)]
    lines += includes("<concepts>", "<span>", "<type_traits>", "<utility>")
    lines += symbols_of(members)
    overloads = [line for f in members for line in _overloads(f)]
    lines += namespace("expsum::cr" if name == "cr" else "expsum", ["", *overloads])
    return cpp_file(SUMMARIES.get(name) or f"{title_of(name)}.\n{RULES}", lines)


def files() -> dict[Path, str]:
    written = (f"<expsum/{name}.hpp>" for name in ("expsum", "density", "half", "table"))
    everything = includes(*written, *headers_of(functions()))
    return {
        **{INCLUDE / f"{name}.hpp": _header(name) for name in {f.header for f in with_rounded()}},
        INCLUDE / "all.hpp": cpp_file(ALL, ["#pragma once", *everything]),
        **{
            INCLUDE / old: f"/* Generated by scripts/generate: an old path. Do not include it. */\n"
            f"#include <expsum/{new}>\n"
            for old, new in MOVED.items()
        },
    }
