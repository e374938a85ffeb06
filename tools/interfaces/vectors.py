"""The calls on one register: their kernels, their routes, and the library's own symbols."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .entries import kernel_at_defaults
from .function import Function
from .spec import functions
from .text import SOURCES, cpp_file, if_built, includes, letter, namespace, wrapped

# The widths that a target's register kernels have, by its widest.
SERVED = {64: [512], 32: [128, 256], 16: [128]}


class Vector(NamedTuple):
    type: str
    lanes: int

    def __str__(self) -> str:
        return f"{self.type.capitalize()}{self.lanes}"

    def libm_name(self, name: str) -> str:
        return name + letter(self.type)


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


def form_of(f: Function, vector: Vector) -> str:
    """The lanes and the parameters, as the ABI's names have them."""
    return f"{vector.lanes}{'v' * len(f.variables)}"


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
        whole = ", ".join(f"twice({argument})" for argument in f.variables)
        return f"lower_half(ExpsumRoute_{f.id}_Float4({whole}))"
    return f"ExpsumRoute_{f.id}_{vector}({', '.join(f.variables)})"


def _signature(f: Function, vector: Vector) -> list[str]:
    """The result, and the arguments."""
    return [f"Two<{vector}>" if f.parts else str(vector), *[str(vector)] * len(f.variables)]


def _pointer(f: Function, vector: Vector) -> str:
    return f"const Pointer<{', '.join(_signature(f, vector))}>::Type {f.id}_on_{vector}"


def route(f: Function, vector: Vector, symbols: list[str]) -> list[str]:
    """The function that all of these symbols are aliases of."""
    name, types = f"ExpsumRoute_{f.id}_{vector}", _signature(f, vector)
    parameters = [f"{vector} {argument}" for argument in f.variables]
    if vector == Vector("float", 2):
        return definition(types[0], name, parameters, f"return {call(f, vector)}", symbols)
    parts = [f"detail::{f.entry_at_defaults(vector.type)}", f"{f.id}_on_{vector}", *types]
    body = f"return Route<{', '.join(parts)}>::next()({', '.join(f.variables)})"
    return [
        f"extern {_pointer(f, vector)};",
        *definition(types[0], name, parameters, body, symbols),
    ]


def on_sve(f: Function, names: list[str]) -> Iterator[str]:
    arguments = f.variables
    for vector in WIDTHS[-1].vectors():
        type_ = "svfloat64_t" if vector.type == "double" else "svfloat32_t"
        neon = f"ExpsumRoute_{f.id}_{vector}"
        parameters = ", ".join(str(vector) for _ in arguments)
        yield f'extern "C" EXPSUM_CONVENTION {vector} {neon}({parameters});'
        yield from definition(
            type_,
            f"{neon}_sve",
            [*(f"{type_} {argument}" for argument in arguments), "svbool_t active"],
            f"return by_neon<{vector}, {neon}>(active, {', '.join(arguments)})",
            [f"_ZGVsMx{'v' * len(arguments)}_{vector.libm_name(name)}" for name in names],
        )


def source(
    summary: str, header: str, space: str, parts: list[tuple[Function, Iterator[str]]]
) -> str:
    lines = [line for f, part in parts for line in if_built(f, part)]
    return cpp_file(summary, [*includes(header), *namespace(f"expsum::{space}", ["", *lines])])


def own_routes(f: Function, width: Width) -> Iterator[tuple[str, Vector, str]]:
    """For Numba: its name for each route, the vector, and the route."""
    for vector in width.vectors() * (not f.parts):
        yield f"{'unit_' * f.has_defaults}{f.id}", vector, f"ExpsumRoute_{f.id}_{vector}"
        if f.has_defaults:
            yield f.id, vector, f"ExpsumPrepared_{f.id}_{vector}"


def _own(f: Function, width: Width) -> Iterator[str]:
    for vector in width.vectors() + width.halves() * (not f.parameters):
        name = f"{form_of(f, vector)}_expsum_math_{vector.libm_name(f.name)}"
        yield from route(f, vector, [f"_ZGV{each}N{name}" for each in width.abi])
        if f.has_defaults:
            body = f"return with_parameter(detail::{f.entry(vector.type)}, x, bits)"
            parameters = [f"{vector} x", "std::uint64_t bits"]
            yield from definition(
                str(vector), f"ExpsumPrepared_{f.id}_{vector}", parameters, body, []
            )


def _kernels(f: Function) -> str:
    lines = []
    for most, served in SERVED.items():
        lines.append(f"#if HWY_MAX_BYTES == {most}")
        for vector in (x for bits in served for x in Width("", bits, {}).vectors()):
            code = f"OnRegisters<{kernel_at_defaults(f)}<{vector.type}>, {vector.type}, {vector}>"
            function = f"{code}::call<{', '.join(_signature(f, vector))}>"
            lines.append(wrapped(f"extern constinit {_pointer(f, vector)} = {function};"))
        lines.append("#endif")
    headers = includes(f"kernels/{f.kernel}-inl.h", "src/vectors/on_registers.h")
    body = namespace("expsum::vectors", ["using namespace kernels::HWY_NAMESPACE;", *lines])
    return cpp_file(f"{f.id} on the registers of the target EXPSUM_TARGET_NAME.", headers + body)


def files() -> dict[Path, str]:
    routed = [f for f in functions("loops") if not f.parts]
    sve = [(f, on_sve(f, [f"expsum_math_{f.name}"])) for f in routed if not f.parameters]
    folder = SOURCES / "symbols"
    return {
        folder / "aarch64_sve.cpp": source(
            "What loops call with SVE.", "src/vectors/sve.h", "vectors", sve
        ),
        **{
            folder / width.file(): source(
                f"What loops and Numba call, for {width.bits} bits on {width.architecture}.",
                "src/vectors/route.h",
                "vectors",
                [(f, _own(f, width)) for f in routed],
            )
            for width in WIDTHS
        },
        **{SOURCES / "registers" / f"{f.id}.cpp": _kernels(f) for f in functions("loops")},
    }
