"""The source files of the drop-in library, in which every exported name stands plainly."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path

from .function import Function
from .spec import functions
from .text import SOURCES
from .vectors import (
    WIDTHS,
    Vector,
    Width,
    call,
    definition,
    form_of,
    on_sve,
    route,
    source,
)

FOLDER = SOURCES / "dropin"
# SLEEF's instruction sets. Each has a second name: cinz without FMA, finz with it.
SLEEF_SETS = {
    ("x86_64", 128): {"sse2": "cinz", "sse4": "cinz", "avx2128": "finz"},
    ("x86_64", 256): {"avx": "cinz", "fma4": "finz", "avx2": "finz"},
    ("x86_64", 512): {"avx512fnofma": "cinz", "avx512f": "finz"},
    ("aarch64", 128): {"advsimdnofma": "cinz", "advsimd": "finz"},
}


def in_gnu_abi(architecture: str) -> list[Function]:
    libraries = {"libmvec", "gnu", *["arm"] * (architecture == "aarch64")}
    return [f for f in functions() if libraries & set(f.named("vector_abi"))]


def _libm_names(f: Function, architecture: str) -> list[str]:
    return [f.name, *f.named("on_arm") * (architecture == "aarch64")]


def _accuracies(f: Function) -> list[str]:
    """The endings of the names in SLEEF's GNU ABI library."""
    return ["", *["_u35"] * ("u35" in f.named("sleef"))]


def _libmvec_names(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    for letter, name in product(width.abi, _libm_names(f, width.architecture)):
        yield f"_ZGV{letter}N{form_of(f, vector)}_{vector.libm_name(name)}"


def _gnu_abi_names(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    """Those that SLEEF has besides libmvec's."""
    name, form = vector.libm_name(f.name), form_of(f, vector)
    for letter in width.abi:
        if "u35" in f.named("sleef"):
            yield f"_ZGV{letter}N{form}_{name}_u35"
        if "finite" in f.named("vector_abi"):
            yield f"_ZGV{letter}N{form}___{name}_finite"
    # SLEEF's masked names compute every lane, and so do these: the mask is a last argument, unread.
    if "e" in width.abi:
        for stem, ending in product((name, f"__{name}_finite"), _accuracies(f)):
            yield f"_ZGVeM{form}_{stem}{ending}"


def _openmp_names(f: Function, width: Width, vector: Vector, kind: str) -> Iterator[str]:
    """The vector variants of SLEEF's scalar functions."""
    for letter in width.abi:
        stems, is_older = [vector.libm_name(f.name)], letter in "bcd"
        if not f.parts:
            for stem in stems + [f"{f.name}{vector.type[0]}1"] * is_older:
                yield f"_ZGV{letter}N{form_of(f, vector)}_Sleef_{stem}_{kind}"
        elif not is_older:
            yield f"_ZGV{letter}N{vector.lanes}_Sleef_{stems[0]}_{kind}"


def _sleef_names(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    for kind in f.named("sleef"):
        stem = f"{f.name}{vector.type[0]}{vector.lanes}_{kind}"
        yield f"Sleef_{stem}"
        for isa, second in SLEEF_SETS[width.architecture, width.bits].items():
            yield from (f"Sleef_{stem}{isa}", f"Sleef_{second}_{stem}{isa}")
        yield from _openmp_names(f, width, vector, kind)


def _storing(symbols: list[str], parameters: list[str], body: str) -> list[str]:
    return definition("void", f"ExpsumRoute{symbols[0]}", parameters, body, symbols)


def _through_addresses(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    for letter, per_register in width.abi.items():
        registers = "abcdefgh"[: 2 * vector.lanes // per_register]
        yield from _storing(
            [f"_ZGV{letter}N{vector.lanes}vvv_{vector.libm_name(f.name)}"],
            [f"{vector} x", *(f"Addresses{per_register} {register}" for register in registers)],
            f"scatter({call(f, vector)}, {', '.join(registers)})",
        )


def _into_arrays(f: Function, width: Width, vector: Vector) -> Iterator[str]:
    size = width.bits // 8 // vector.lanes
    name = f"{vector.lanes}vl{size}l{size}_{vector.libm_name(f.name)}"
    parameters = [f"{vector} x", f"{vector.type}* sines", f"{vector.type}* cosines"]
    arguments = f"{call(f, vector)}, sines, cosines"
    symbols = [f"_ZGV{letter}N{name}{end}" for letter, end in product(width.abi, _accuracies(f))]
    yield from _storing(symbols, parameters, f"store({arguments})")
    if "e" in width.abi:
        symbols = [f"_ZGVeM{name}{ending}" for ending in _accuracies(f)]
        body = f"store_active({arguments}, mask)"
        yield from _storing(symbols, [*parameters, "std::uint16_t mask"], body)


def _on_registers(f: Function, width: Width) -> Iterator[str]:
    has_one_result, in_libmvec = not f.parts, "libmvec" in f.named("vector_abi")
    for vector in width.vectors():
        names = [*_libmvec_names(f, width, vector), *_gnu_abi_names(f, width, vector)]
        yield from route(f, vector, [*names * has_one_result, *_sleef_names(f, width, vector)])
        if not has_one_result:
            yield from _through_addresses(f, width, vector) if in_libmvec else ()
            yield from _into_arrays(f, width, vector)
    for half in width.halves():
        if has_one_result:
            yield from route(f, half, list(_libmvec_names(f, width, half)))
        elif in_libmvec:
            yield from _through_addresses(f, width, half)


def _vml_calls(f: Function, stem: str, ends_in_value: bool) -> Iterator[str]:
    # @ stands for the type. An operand without a * is one value for all elements.
    operands = [
        f"const @{'*' * (x != f.arguments[-1] or not ends_in_value)} {x}" for x in f.arguments
    ]
    operands += [f"@* {name}" for name in f.results]
    either = (False, True)
    for type_, strides, mode, wide in product(("double", "float"), either, either, either):
        letter = "d" if type_ == "double" else "s"
        symbol = f"v{'m' * mode}{letter}{stem}{'I' * strides}{'_64' * wide}"
        parameters = ["Int n"]
        arguments = ["nullptr" if wide else "__func__", f"detail::{f.entry(type_)}", "n"]
        for operand in operands:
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
    for library in ("vml", "vml_with_value"):
        for stem in f.named(library):
            yield from _vml_calls(f, stem, library != "vml")


def files() -> dict[Path, str]:
    texts = {
        FOLDER / width.file(): source(
            f"The symbols of libmvec and SLEEF for {width.bits} bits on {width.architecture}.",
            "src/dropin/stores.h",
            "vectors",
            [(f, _on_registers(f, width)) for f in in_gnu_abi(width.architecture)],
        )
        for width in WIDTHS
    }
    sve = [(f, on_sve(f, _libm_names(f, "aarch64"))) for f in in_gnu_abi("aarch64") if not f.parts]
    vml = [(f, _on_arrays(f)) for f in functions() if f.named("vml")]
    return texts | {
        FOLDER / "aarch64_sve.cpp": source(
            "The symbols of libmvec for SVE.", "src/vectors/sve.h", "vectors", sve
        ),
        FOLDER / "vml.cpp": source(
            "The symbols of Intel's Vector Mathematics.", "src/dropin/vml.h", "dropin", vml
        ),
    }
