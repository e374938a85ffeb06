"""The C functions: their headers and their definitions."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .function import HALVES, Function
from .spec import functions, with_rounded
from .text import (
    INCLUDE,
    SOURCES,
    c_file,
    call,
    cpp_file,
    definition,
    filled,
    if_built,
    includes,
    letter,
    namespace,
    operands_table,
    pairs_of,
    parameter_checks,
    wrapped,
)

FUNCTIONS = """\
The functions of the C interface. Include <expsum/expsum.h>, which has the statuses.

They work on n elements. In the strided forms element i is x[i * x_stride]; a stride may be
negative, and that of an input 0. A _varying form takes its parameters as such arrays too. An
output is exactly one of the inputs, or shares no element with any other array. Outside a domain
the result is NaN. A processor without FMA may add 1 ULP. A complex element is a real and then an
imaginary part, as in an array of C's, C++'s or Fortran's complex type. The results of cabs and
carg are real, and so is the argument of cis; their two arrays may not overlap."""
ROUNDED = """\
Correctly rounded floats: each result is the float nearest to the true value, on every processor.
The arguments are those of <expsum/functions.h>. Include <expsum/expsum.h> for the statuses."""


class Symbol(NamedTuple):
    f: Function
    precision: str
    suffix: str  # "", "_strided" or "_varying"

    @property
    def name(self) -> str:
        return f"expsum_{self.f.c_name}{letter(self.precision)}{self.suffix}"

    @property
    def singles(self) -> list[str]:
        return [] if self.suffix == "_varying" else list(self.f.parameters)

    @property
    def arrays(self) -> list[str]:
        return [name for name in self.f.operands if name not in self.singles]

    def head(self) -> str:
        parameters = []
        for name in self.arrays:
            const = "const " * (name in self.f.arguments)
            type_ = "uint16_t" if self.f.is_half else self.f.precision_of(name, self.precision)
            parameters.append(f"{const}{type_}* {name}")
            parameters += [f"ptrdiff_t {name}_stride"] * bool(self.suffix)
        last = (f"{self.f.precision_of(name, self.precision)} {name}" for name in self.singles)
        return call(f"int {self.name}", [*parameters, "size_t n", *last])


def symbols(f: Function) -> list[Symbol]:
    suffixes = ["", "_strided", *["_varying"] * bool(f.parameters)]
    return [Symbol(f, precision, suffix) for precision in f.precisions for suffix in suffixes]


def header(summary: str, guard: str, members: list[Function]) -> str:
    lines = [
        f"#ifndef {guard}",
        f"#define {guard}",
        *includes("<expsum/detail/export.h>", "<stddef.h>", *["<stdint.h>"] * members[0].is_half),
    ]
    lines += ["#ifdef __cplusplus", 'extern "C" {', "#endif", ""]
    for f in members:
        comment = filled(f"{f.description()}\0*/", "/** ", " * ").replace("\0", " ")
        lines += [*(f"{comment}\n{wrapped(f'EXPSUM_EXPORT {x.head()};')}" for x in symbols(f)), ""]
    return c_file(summary, [*lines, "#ifdef __cplusplus", "}", "#endif", "", "#endif"])


def _body(symbol: Symbol, table: str) -> Iterator[str]:
    f, entry = symbol.f, f"detail::{symbol.f.entry(symbol.precision)}"

    def pointer(name: str) -> str:
        if f.is_half:
            return f"detail::as_halves<detail::{HALVES[symbol.precision]}>({name})"
        return f"detail::as_parts({name})" if f.is_complex_at(name) else name

    def operand(name: str) -> str:
        if name in symbol.singles:
            return f"detail::one_value({name})"
        return call("detail::strided", [pointer(name), *[f"{name}_stride"] * bool(symbol.suffix)])

    if symbol.singles:
        checks = [
            call("detail::check_c_arrays", [f"{table}[{i}]", operand(a), operand(b), "n"]) + ";"
            for i, (a, b) in enumerate(pairs_of(f))
            if a not in symbol.singles
        ]
        apply = call("detail::apply_strided", [entry, "n", *map(operand, f.operands)]) + ";"
        yield "return detail::status_of([&] {"
        yield from (f"  {line}" for line in [*parameter_checks(f, symbol.singles), "if (n > 0) {"])
        yield from (*(f"    {line}" for line in [*checks, apply]), "  }", "});")
    elif symbol.suffix:
        arguments = [table, entry, "n", *map(operand, f.operands)]
        yield f"return {call('detail::call_strided', arguments)};"
    else:
        arguments = [table, entry, "n", *map(pointer, f.operands)]
        yield f"return {call('detail::call_contiguous', arguments)};"


def definitions(f: Function) -> Iterator[str]:
    table = f"kInC{f.variant.title()}{f.struct}"
    caller = f"cr_{f.name}" if f.is_rounded else f.name
    yield from namespace("expsum::detail", [operands_table(f, table, caller)])
    yield from (definition(x.head(), _body(x, f"detail::{table}")) for x in symbols(f))


def files() -> dict[Path, str]:
    lines = includes("src/c/calls.h", "src/complex_parts.h", "src/generated/entries.h")
    lines += ["namespace detail = expsum::detail;", ""]
    lines += [line for f in with_rounded() for line in if_built(f, definitions(f))]
    return {
        INCLUDE / "functions.h": header(FUNCTIONS, "EXPSUM_FUNCTIONS_H", functions()),
        INCLUDE / "cr.h": header(ROUNDED, "EXPSUM_CR_H", [f.rounded() for f in functions("cr")]),
        SOURCES / "c_functions.cpp": cpp_file("The C functions.", lines),
    }
