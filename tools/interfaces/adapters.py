"""The functions for Eigen, std::experimental::simd, Highway and xsimd."""

from collections.abc import Callable, Iterator
from pathlib import Path

from .entries import kernel_at_defaults
from .forms import choices
from .function import Function
from .spec import find, functions
from .text import (
    DETAIL,
    call,
    cpp_file,
    definition,
    headers_of,
    includes,
    letter,
    namespace,
    wrapped,
)
from .vectors import WIDTHS, form_of

# `None` is empty. It makes a function lose to the other library's in a call that sees both.
NONE = "class... None> requires(sizeof...(None) == 0)"
LAZY = '[[nodiscard("it is a lazy expression: assign it to an array")]] auto'
PASSES = {128: "", 256: " && defined(__AVX__)", 512: " && defined(__AVX512F__)"}


def _trailing(f: Function) -> list[list[str]]:
    """The parameters of each overload."""
    return [[], list(f.parameters)] if f.parameters else [[]]


def _lanes() -> Iterator[str]:
    members = [f for f in functions("loops") if not f.parts]
    yield from ("#pragma once", *includes(*headers_of(functions("loops"))))
    lines = ["// These fit no call. They make sure that a name exists where there is no symbol."]
    lines += [f"template <int> void {f.name}();" for f in members]
    for width in WIDTHS:
        lines += [
            "",
            f"#if defined(__linux__) && defined(__{width.architecture}__){PASSES[width.bits]}",
        ]
        convention = "__attribute__((aarch64_vector_pcs)) " * (width.architecture == "aarch64")
        for vector in width.vectors():
            attribute = f"__attribute__((vector_size({width.bits // 8})))"
            lines.append(f"using {vector} {attribute} = {vector.type};")
            lines.append(f"{vector} register_of(const std::array<{vector.type}, {vector.lanes}>&);")
            for f in members:
                symbol = f"_ZGV{min(width.abi)}N{form_of(f, vector)}_expsum_math_{f.name}"
                head = call(f"{convention}{vector} {f.name}", [str(vector)] * len(f.variables))
                lines.append(f'{head} noexcept __asm__("{symbol}{letter(vector.type)}");')
        lines.append("#endif")
    yield from namespace("expsum::detail::lanes::symbols", lines)
    lines = ["// `plain` is the function of the span API, for spans and for single values."]
    for f in members:
        on_registers = f"symbols::{f.name}(x...)"
        lines += [
            f"struct {f.struct} {{",
            f"  static auto plain(auto... arguments) {{ return expsum::{f.name}(arguments...); }}",
            "  [[gnu::always_inline]] static auto on_registers(auto... x)"
            f" -> decltype({on_registers}) {{",
            f"    return {on_registers};",
            "  }",
            "};",
        ]
    yield from namespace("expsum::detail::lanes", lines)


def _mapped(f: Function, mapper: str, last: list[str], arguments: list[str]) -> str:
    def one(part: Function) -> str:
        lanes = f"detail::lanes::{part.struct}"
        bound = call(f"detail::lanes::WithParameter<{lanes}>", last) if last else f"{lanes}{{}}"
        return call(mapper, [bound, *arguments])

    parts = [one(find(part)) for part in f.parts]
    return f"return {call('std::pair', parts) if parts else one(f)};"


def _eigen(f: Function) -> Iterator[str]:
    for singles, last in ((s, last) for s in choices(f.variables) for last in _trailing(f)):
        arrays = [name for name in f.variables if name not in singles]
        types = {name: f"const Eigen::ArrayBase<{name.upper()}>&" for name in arrays}
        types |= dict.fromkeys(singles, f"typename {arrays[0].upper()}::Scalar")
        parameters = [*(f"{types[x]} {x}" for x in f.variables), *(f"double {x}" for x in last)]
        arguments = [
            f"detail::filled_like({arrays[0]}, {x})" if x in singles else x for x in f.variables
        ]
        yield f"template <{''.join(f'class {name.upper()}, ' for name in arrays)}{NONE}"
        yield LAZY
        yield definition(
            call(f.name, [*parameters, "None..."]),
            [_mapped(f, "detail::eigen_map", last, arguments)],
        )


def _simd(f: Function) -> Iterator[str]:
    simd = "detail::Simd<T, Abi>"
    for singles, last in ((s, last) for s in choices(f.variables) for last in _trailing(f)):
        types = {
            x: "std::type_identity_t<T>" if x in singles else f"const {simd}&" for x in f.variables
        }
        parameters = [*(f"{types[x]} {x}" for x in f.variables), *(f"double {x}" for x in last)]
        arguments = [f"{simd}({name})" if name in singles else name for name in f.variables]
        result = f"std::pair<{simd}, {simd}>" if f.parts else simd
        yield f"template <detail::lanes::Real T, class Abi, {NONE}"
        yield definition(
            call(
                f"[[nodiscard, gnu::always_inline]] inline {result} {f.name}",
                [*parameters, "None..."],
            ),
            [_mapped(f, "detail::simd_map", last, arguments)],
        )


def _copies(f: Function, holder: str) -> list[str]:
    """Each operand in memory. The results start as the first argument."""
    sources = {x: x for x in f.variables} | dict.fromkeys(f.results, f.variables[0])
    return [f"{holder} {name}_lanes({source});" for name, source in sources.items()]


def _by_library(f: Function, last: list[str]) -> str:
    spans = [f"{name}_lanes.span()" for name in (*f.variables, *f.results)]
    return call(f"expsum::{f.name}", [*spans, *last]) + ";"


def _highway(f: Function) -> Iterator[str]:
    vector, several = "detail::hn::Vec<D>", len(f.results) > 1
    for last in _trailing(f):
        parameters = ["[[maybe_unused]] D d", *(f"{vector} {name}" for name in f.variables)]
        parameters += [f"{vector}& {x}" for x in f.results * several] + [
            f"double {x}" for x in last
        ]
        kernel = f"detail::code::{kernel_at_defaults(f)}<detail::hn::TFromD<D>>"
        inlined = [
            f"const auto results = {call(f'detail::inlined<{kernel}>', ['d', *f.variables])};"
        ]
        called = [*_copies(f, "detail::InMemory<D>"), _by_library(f, last)]
        for i, name in enumerate(f.results):
            target = f"{name} =" if several else "return"
            inlined.append(f"{target} detail::to_vector(d, detail::code::part<{i}>(results));")
            called.append(f"{target} {name}_lanes.vector();")
        inlined, called = ([wrapped(line, "  ") for line in body] for body in (inlined, called))
        yield "template <class D>"
        yield (
            wrapped(call(f"HWY_INLINE {'void' if several else vector} {f.name}", parameters)) + " {"
        )
        # A parameter needs some setting up, which the library does on each call.
        yield from (
            called if last else ["#if EXPSUM_INLINES_KERNELS", *inlined, "#else", *called, "#endif"]
        )
        yield "}"


def _xsimd(f: Function) -> Iterator[str]:
    batch, several = "xsimd::batch<T, Arch>", len(f.results) > 1
    tag = f"{f.variables[0]}_lanes.tag()"
    for last in _trailing(f):
        parameters = [*(f"const {batch}& {x}" for x in f.variables), *(f"double {x}" for x in last)]
        vectors = [f"{name}_lanes.vector()" for name in f.variables]
        inlined = [call(f"HWY_NAMESPACE::{f.name}", [tag, *vectors, *f.results * several, *last])]
        if several:
            inlined = [*(f"auto {x} = {x}_lanes.vector()" for x in f.results), *inlined]
            inlined += [f"{name}_lanes.assign({name})" for name in f.results]
        else:
            inlined = [f"{f.results[0]}_lanes.assign({inlined[0]})"]
        batches = ", ".join(f"{name}_lanes.batch()" for name in f.results)
        result = f"std::pair<{batch}, {batch}>" if several else batch
        yield f"template <class T, class Arch, {NONE}"
        yield definition(
            call(f"inline {result} {f.name}", [*parameters, "None..."]),
            [
                *_copies(f, "detail::BatchLanes<T, Arch>"),
                f"if constexpr (detail::kInlinesBatch<{batch}>) {{",
                *(f"  {line};" for line in inlined),
                "} else {",
                f"  {_by_library(f, last)}",
                "}",
                f"return {f'{{{batches}}}' if several else batches};",
            ],
        )


def _part(header: str, way: str, emit: Callable[[Function], Iterator[str]]) -> str:
    lines = [line for f in functions(way) for line in ("", *emit(f))]
    return cpp_file(
        f"The functions of <expsum/{header}>, which includes this in its namespace.", lines
    )


def files() -> dict[Path, str]:
    spans = ["#pragma once", *includes(*headers_of(functions("registers")))]
    return {
        DETAIL / "lane_functions.hpp": cpp_file(
            "Each function as an object, for lanes.hpp.", _lanes()
        ),
        DETAIL / "register_functions.hpp": cpp_file(
            "What Highway's and xsimd's functions call.", spans
        ),
        DETAIL / "eigen_functions.inc": _part("eigen.hpp", "loops", _eigen),
        DETAIL / "simd_functions.inc": _part("simd.hpp", "loops", _simd),
        DETAIL / "highway_functions.inc": _part("highway-inl.h", "registers", _highway),
        DETAIL / "xsimd_functions.inc": _part("xsimd.hpp", "registers", _xsimd),
    }
