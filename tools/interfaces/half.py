"""The functions of float16 and bfloat16, in C++ and C."""

from collections.abc import Iterator
from pathlib import Path

from . import c, cpp_headers, cpp_sources
from .function import HALVES, Function
from .spec import find, halves
from .text import INCLUDE, SOURCES, call, cpp_file, filled, if_built, includes, namespace, wrapped

IN_CPP = """\
The functions of one argument for float16 and bfloat16, correctly rounded.

An array is any contiguous container of expsum::Float16 or expsum::BFloat16, or of the compiler's
_Float16 or __bf16, which std::float16_t and std::bfloat16_t are too. The forms and their checks
are those of <expsum/functions.hpp>. docs/half.md has the contract."""
IN_C = """\
The functions of one argument for float16 (_f16) and bfloat16 (_bf16), correctly rounded. An
element is the 16 bits of a number. The other arguments are those of <expsum/functions.h>.
Include <expsum/expsum.h> for the statuses."""
TYPES = """\
/// IEEE's binary16, with 11 significant bits. detail::Half has the members.
using Float16 = detail::Float16;
/// The leading half of a float, with 8 significant bits.
using BFloat16 = detail::BFloat16;
"""


def _overloads(f: Function) -> Iterator[str]:
    callee, [x] = f"detail::arrays::{f.name}", f.arguments
    comment = filled(f.description(), "/// ", "/// ")

    def overload(head: str, parameters: list[str], body: str) -> str:
        return f"{comment}\n{wrapped(f'{head} {call(f.name, parameters)} {{ {body} }}')}"

    for names in [f.operands, ["values"]][: 1 if f.parts else 2]:
        for type_ in HALVES.values():
            parameters = [f"detail::Halves<{'const ' * (y == x)}{type_}> {y}" for y in names]
            body = call(callee, (f"*{y}" for y in names)) + ";"
            yield overload("template <class = void> void", parameters, body)
    # For pointers, as in the other headers.
    parameters = [f"std::span<{'const ' * (y == x)}H> {y}" for y in f.operands]
    body = call(callee, (f"detail::as_ours({y})" for y in f.operands)) + ";"
    yield overload("template <std::same_as<void> Void, detail::AnyHalf H> Void", parameters, body)
    if f.parts:
        result, value = "std::pair<H, H>", f"{{{', '.join(f'expsum::{y}({x})' for y in f.parts)}}}"
        yield overload(
            f"template <detail::AnyHalf H> [[nodiscard]] {result}", [f"H {x}"], f"return {value};"
        )
    else:
        body = f"{callee}(detail::as_ours(std::span(&{x}, 1))); return {x};"
        yield overload("template <detail::AnyHalf H> [[nodiscard]] H", [f"H {x}"], body)
    yield ""


def _header() -> str:
    lines = ["#pragma once", *includes("<expsum/detail/export.h>", "<expsum/detail/halves.hpp>")]
    lines += includes("<concepts>", "<span>", "<utility>")
    lines += cpp_headers.symbols_of(halves())
    lines += namespace("expsum", ["", TYPES, *(line for f in halves() for line in _overloads(f))])
    return cpp_file(IN_CPP, lines)


def _entry(f: Function, precision: str) -> Iterator[str]:
    if f.parts:
        code = f"HalfParts<{', '.join(f'{find(part).struct}Code' for part in f.parts)}>"
    else:
        in_double = find(f.id).entry_at_defaults("double")
        code = f"HalfCode<{HALVES[precision]}, {in_double}, Ties::k{f.ties.title()}, {f.id}_memory>"
        yield f"extern HalfMemory {f.id}_memory;"
    yield f"using {f.struct}Code = {code};"
    yield f"inline constexpr auto {f.id} = on_every_target<{f.struct}Code>();"


def _entries() -> Iterator[str]:
    yield from ("#pragma once", *includes("src/generated/entries.h", "src/half/code.h"))
    for precision in HALVES:
        lines = (line for f in halves() for line in if_built(f, _entry(f, precision)))
        yield from namespace(f"expsum::detail::for_{precision}", lines)


def _definitions() -> Iterator[str]:
    yield from includes("<expsum/half.hpp>", "src/c/calls.h", "src/generated/half_entries.h")
    yield from ("namespace detail = expsum::detail;", "")
    for f in halves():
        names = [f"detail::{f.entry(each)}_memory" for each in HALVES if not f.parts]
        memories = (f"constinit detail::HalfMemory {name}{{}};" for name in names)
        yield from if_built(f, [*memories, *cpp_sources.definitions(f), *c.definitions(f)])


def files() -> dict[Path, str]:
    return {
        INCLUDE / "half.hpp": _header(),
        INCLUDE / "half.h": c.header(IN_C, "EXPSUM_HALF_H", halves()),
        SOURCES / "half_entries.h": cpp_file(
            "The way to each function of 16 bits, as in for_float16::erf.array(x, y, count).",
            _entries(),
        ),
        SOURCES / "halves.cpp": cpp_file("The functions of 16 bits, in C++ and C.", _definitions()),
    }
