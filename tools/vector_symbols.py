"""The source files with the library's own symbols on vectors, and what the drop-in's share."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from function_list import NOTICE, ROOT, Function, functions

FOLDER = ROOT / "src" / "vectors" / "generated"


class Vector(NamedTuple):
    type: str
    lanes: int

    def __str__(self) -> str:
        return f"{self.type.capitalize()}{self.lanes}"

    def libm_name(self, name: str) -> str:
        return name + "f" * (self.type == "float")


class Width(NamedTuple):
    architecture: str
    bits: int
    # The vector function ABI's letter for each instruction set, with the pointers in a register.
    abi: dict[str, int]

    def vectors(self) -> list[Vector]:
        return [Vector("double", self.bits // 64), Vector("float", self.bits // 32)]

    def halves(self) -> list[Vector]:
        """Arm's ABI also has float variants for half a register."""
        return [Vector("float", 2)] * (self.architecture == "aarch64")

    def file(self) -> str:
        return f"{self.architecture}_{self.bits}.cpp"


WIDTHS = [
    Width("x86_64", 128, {"b": 2}),
    Width("x86_64", 256, {"c": 2, "d": 4}),
    Width("x86_64", 512, {"e": 8}),
    Width("aarch64", 128, {"n": 2}),
]


def arguments_of(f: Function) -> str:
    return "xy" if f.shape == "Binary" else "x"


def form_of(f: Function, vector: Vector) -> str:
    """The lanes and the parameters, as the ABI's names have them."""
    return f"{vector.lanes}{'v' * len(arguments_of(f))}"


def definition(
    result: str, name: str, parameters: list[str], body: str, symbols: list[str]
) -> list[str]:
    return [
        f"EXPSUM_VISIBLE {result} {name}({', '.join(parameters)}) {{",
        f"  {body};",
        "}",
        *(f"EXPSUM_EXPORT_AS({symbol}, {name})" for symbol in symbols),
    ]


def call(f: Function, vector: Vector) -> str:
    """Of the route. Half a register goes through that of a whole one."""
    if vector == Vector("float", 2):
        whole = ", ".join(f"twice({argument})" for argument in arguments_of(f))
        return f"lower_half(ExpsumRoute_{f.name}_Float4({whole}))"
    return f"ExpsumRoute_{f.name}_{vector}({', '.join(arguments_of(f))})"


def route(f: Function, vector: Vector, symbols: list[str]) -> list[str]:
    """The function that all of these symbols are aliases of."""
    result = f"Two<{vector}>" if f.shape == "TwoResults" else str(vector)
    name, arguments = f"ExpsumRoute_{f.name}_{vector}", arguments_of(f)
    parameters = [f"{vector} {argument}" for argument in arguments]
    if vector == Vector("float", 2):
        return definition(result, name, parameters, f"return {call(f, vector)}", symbols)
    arrays, kernel = f"detail::for_{vector.type}::{f.name}", f"{f.name}_on_{vector}"
    if f.shape == "WithVariance":
        arrays = f"kAtUnitVariance<{arrays}>"
    parts = ", ".join([arrays, kernel, result, *(str(vector) for _ in arguments)])
    body = f"return Route<{parts}>::next()({', '.join(arguments)})"
    declaration = f"extern const Pointers<{vector}>::{f.shape} {kernel};"
    return [declaration, *definition(result, name, parameters, body, symbols)]


def on_sve(f: Function, names: list[str]) -> Iterator[str]:
    arguments = arguments_of(f)
    for vector in WIDTHS[-1].vectors():
        type_ = "svfloat64_t" if vector.type == "double" else "svfloat32_t"
        neon = f"ExpsumRoute_{f.name}_{vector}"
        parameters = ", ".join(str(vector) for _ in arguments)
        yield f'extern "C" EXPSUM_CONVENTION {vector} {neon}({parameters});'
        yield from definition(
            type_,
            f"{neon}_sve",
            [*(f"{type_} {argument}" for argument in arguments), "svbool_t active"],
            f"return by_neon<{vector}, {neon}>(active, {', '.join(arguments)})",
            [f"_ZGVsMx{'v' * len(arguments)}_{vector.libm_name(name)}" for name in names],
        )


def source(summary: str, header: str, namespace: str, parts: dict[str, Iterator[str]]) -> str:
    lines = [f"// {summary}", f"// {NOTICE}", "// clang-format off", ""]
    lines += [f'#include "{header}"', "", f"namespace expsum::{namespace} {{", ""]
    for name, part in parts.items():
        lines += [f"#if EXPSUM_HAS_{name}", *part, "#endif", ""]
    return "\n".join([*lines, f"}}  // namespace expsum::{namespace}", ""])


def _own(f: Function, width: Width) -> Iterator[str]:
    for vector in width.vectors() + width.halves() * f.is_in_loops():
        name = f"{form_of(f, vector)}_expsum_math_{vector.libm_name(f.name)}"
        yield from route(f, vector, [f"_ZGV{letter}N{name}" for letter in width.abi])


def files() -> dict[Path, str]:
    sve = {f.name: on_sve(f, [f"expsum_math_{f.name}"]) for f in functions() if f.is_in_loops()}
    return {
        FOLDER / "aarch64_sve.cpp": source(
            "What loops call with SVE.", "src/vectors/sve.h", "vectors", sve
        )
    } | {
        FOLDER / width.file(): source(
            f"What loops, Eigen and simd call, for {width.bits} bits on {width.architecture}.",
            "src/vectors/route.h",
            "vectors",
            {f.name: _own(f, width) for f in functions() if f.shape != "TwoResults"},
        )
        for width in WIDTHS
    }
