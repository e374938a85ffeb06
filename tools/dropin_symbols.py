"""The source files of the drop-in library, in which every exported name stands plainly."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

from function_list import NOTICE, ROOT, Function, functions

FOLDER = ROOT / "src" / "dropin" / "generated"
LIBMVEC, FINITE, SLEEF_KINDS = "Libm", "Finite", ("U10", "U15", "U35")


class Width(NamedTuple):
    architecture: str
    bits: int
    # The vector function ABI's letter for each instruction set, with the pointers in a register.
    abi: dict[str, int]
    # SLEEF's instruction sets. Each has a second name: cinz without FMA, finz with it.
    sleef: dict[str, str]


WIDTHS = [
    Width("x86_64", 128, {"b": 2}, {"sse2": "cinz", "sse4": "cinz", "avx2128": "finz"}),
    Width("x86_64", 256, {"c": 2, "d": 4}, {"avx": "cinz", "fma4": "finz", "avx2": "finz"}),
    Width("x86_64", 512, {"e": 8}, {"avx512fnofma": "cinz", "avx512f": "finz"}),
    Width("aarch64", 128, {"n": 2}, {"advsimdnofma": "cinz", "advsimd": "finz"}),
]


class Vector(NamedTuple):
    type: str
    lanes: int

    def __str__(self) -> str:
        return f"{self.type.capitalize()}{self.lanes}"

    def libm_name(self, f: Function) -> str:
        return f.name + "f" * (self.type == "float")


def _arguments(f: Function) -> str:
    return "xy" if f.shape == "Binary" else "x"


def _definition(
    result: str, name: str, parameters: list[str], body: str, symbols: list[str]
) -> list[str]:
    return [
        f"EXPSUM_VISIBLE {result} {name}({', '.join(parameters)}) {{",
        f"  {body};",
        "}",
        *(f"EXPSUM_EXPORT_AS({symbol}, {name})" for symbol in symbols),
    ]


def _abi_names(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    if f.shape == "TwoResults":
        return
    name, form = vector.libm_name(f), f"{vector.lanes}{'v' * len(_arguments(f))}"
    for letter in width.abi:
        yield f"_ZGV{letter}N{form}_{name}"
        if FINITE in f.exports:
            yield f"_ZGV{letter}N{form}___{name}_finite"
    # SLEEF's masked names compute every lane, and so do these: the mask is a last argument, unread.
    if "e" in width.abi:
        yield f"_ZGVeM{form}___{name}_finite"
        if "U35" in f.exports:
            yield f"_ZGVeM{form}___{name}_finite_u35"


def _sleef_names(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    for kind in SLEEF_KINDS:
        if kind in f.exports:
            stem = f"{f.name}{vector.type[0]}{vector.lanes}_{kind.lower()}"
            yield f"Sleef_{stem}"
            for isa, second in width.sleef.items():
                yield from (f"Sleef_{stem}{isa}", f"Sleef_{second}_{stem}{isa}")


def _route(f: Function, width: Width, vector: Vector) -> list[str]:
    result = f"Two<{vector}>" if f.shape == "TwoResults" else str(vector)
    kernel, arguments = f"{f.name}_on_{vector}", _arguments(f)
    route = [f"detail::for_{vector.type}::{f.name}", kernel, result, *(vector for _ in arguments)]
    return [
        f"extern const Pointers<{vector}>::{f.shape} {kernel};",
        *_definition(
            result,
            f"expsum_{f.name}_{vector}",
            [f"{vector} {argument}" for argument in arguments],
            f"return Route<{', '.join(map(str, route))}>::next()({', '.join(arguments)})",
            [*_abi_names(f, width, vector), *_sleef_names(f, width, vector)],
        ),
    ]


def _call(f: Function, vector: Vector) -> str:
    """Of the route. Half a register goes through that of a whole one."""
    if vector == Vector("float", 2):
        whole = ", ".join(f"twice({argument})" for argument in _arguments(f))
        return f"lower_half(expsum_{f.name}_Float4({whole}))"
    return f"expsum_{f.name}_{vector}({', '.join(_arguments(f))})"


def _wrapper(result: str, symbol: str, parameters: list[str], body: str) -> list[str]:
    return _definition(result, f"expsum{symbol}", parameters, body, [symbol])


def _through_pointers(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    name, x, results = vector.libm_name(f), f"{vector} x", _call(f, vector)
    for letter, per_register in width.abi.items():
        registers = "abcdefgh"[: 2 * vector.lanes // per_register]
        yield from _wrapper(
            "void",
            f"_ZGV{letter}N{vector.lanes}vvv_{name}",
            [x, *(f"Addresses{per_register} {register}" for register in registers)],
            f"scatter({results}, {', '.join(registers)})",
        )
    size = 8 if vector.type == "double" else 4
    if width.architecture == "aarch64" and vector.lanes * size == 16:
        yield from _wrapper(
            "void",
            f"_ZGVnN{vector.lanes}vl{size}l{size}_{name}",
            [x, f"{vector.type}* sines", f"{vector.type}* cosines"],
            f"store({results}, sines, cosines)",
        )


def _on_registers(f: Function, width: Width) -> Iterator[str]:
    vectors = [Vector("double", width.bits // 64), Vector("float", width.bits // 32)]
    halves = [Vector("float", 2)] * (width.architecture == "aarch64")
    for vector in vectors:
        yield from _route(f, width, vector)
    if f.shape == "TwoResults":
        for vector in vectors + halves:
            yield from _through_pointers(f, width, vector)
        return
    for half in halves:
        symbol = f"_ZGVnN2{'v' * len(_arguments(f))}_{half.libm_name(f)}"
        parameters = [f"{half} {argument}" for argument in _arguments(f)]
        yield from _wrapper(str(half), symbol, parameters, f"return {_call(f, half)}")


# The arrays of a call of VML. @ stands for the type. An operand without a * is one value for all.
VML_OPERANDS = {
    "Unary": ["const @* a", "@* r"],
    "Binary": ["const @* a", "const @* b", "@* r"],
    "TwoResults": ["const @* a", "@* r1", "@* r2"],
    "WithValue": ["const @* a", "const @ b", "@* r"],
}


def _vml_calls(f: Function, stem: str, shape: str) -> Iterator[str]:
    for type_, strides, mode, wide in product(("double", "float"), *[(False, True)] * 3):
        letter = "d" if type_ == "double" else "s"
        symbol = f"v{'m' * mode}{letter}{stem}{'I' * strides}{'_64' * wide}"
        parameters = ["Int n"]
        arguments = ["nullptr" if wide else "__func__", f"detail::for_{type_}::{f.name}", "n"]
        for operand in VML_OPERANDS[shape]:
            name, has_stride = operand.split()[-1], strides and "*" in operand
            parameters += [operand.replace("@", type_), *[f"Int inc{name}"] * has_stride]
            where = (
                f"{name}, inc{name}" if has_stride else name if "*" in operand else f"&{name}, 0"
            )
            arguments.append(f"at({where})")
        yield f"EXPSUM_VISIBLE void {symbol}({', '.join(parameters + ['Int'] * mode)}) {{"
        yield f"  call({', '.join(arguments)});"
        yield "}"


def _on_arrays(f: Function) -> Iterator[str]:
    yield from _vml_calls(f, f.exports["Vml"], f.shape)
    if f.name == "pow":
        yield from _vml_calls(f, "Powx", "WithValue")


def _source(summary: str, header: str, parts: dict[str, Iterator[str]]) -> str:
    lines = [f"// {summary}", f"// {NOTICE}", "// clang-format off", ""]
    lines += [f'#include "src/dropin/{header}"', "", "namespace expsum::dropin {", ""]
    for name, part in parts.items():
        lines += [f"#if EXPSUM_HAS_{name}", *part, "#endif", ""]
    return "\n".join([*lines, "}  // namespace expsum::dropin", ""])


def _name_lists() -> str:
    lines = [
        "/* For tests and benchmarks: the functions that have each kind of drop-in name.",
        f" * {NOTICE} */",
        "/* clang-format off */",
        "#pragma once",
    ]
    for kind in (LIBMVEC, *SLEEF_KINDS, "Vml"):
        entries = [
            f"  X({', '.join(filter(None, (f.shape, f.name, f.exports[kind])))})"
            for f in functions()
            if kind in f.exports
        ]
        lines += ["", " \\\n".join([f"#define EXPSUM_{kind.upper()}_NAMES(X)", *entries])]
    return "\n".join([*lines, ""])


def files() -> dict[Path, str]:
    texts = {
        FOLDER / f"{width.architecture}_{width.bits}.cpp": _source(
            f"The symbols of libmvec and SLEEF for {width.bits} bits on {width.architecture}.",
            "exports.h",
            {f.name: _on_registers(f, width) for f in functions() if LIBMVEC in f.exports},
        )
        for width in WIDTHS
    }
    vml = {f.name: _on_arrays(f) for f in functions() if "Vml" in f.exports}
    texts[FOLDER / "vml.cpp"] = _source("The symbols of Intel's Vector Mathematics.", "vml.h", vml)
    texts[FOLDER / "names.h"] = _name_lists()
    return texts
