"""Each function's entry points: their dispatch, and the files that each target compiles."""

from collections.abc import Iterator
from pathlib import Path

from .function import Function
from .spec import ROOT, find, functions, with_rounded
from .text import (
    SOURCES,
    call,
    cpp_file,
    definition,
    if_built,
    includes,
    letter,
    namespace,
    wrapped,
)

TOGGLED = """\
The kernels that <expsum/highway-inl.h> inlines.

No include guard: those of the files below let each in again whenever EXPSUM_TARGET_TOGGLE flips,
which that header does for every target."""


def in_memory(f: Function, operand: str, precision: str) -> str:
    type_ = f.precision_of(operand, precision)
    return f"PartsOf<{type_}>" if f.is_complex_at(operand) else type_


def _type(f: Function, precision: str) -> str:
    def listed(kind: str, names: list[str]) -> str:
        return f"{kind}<{', '.join(in_memory(f, name, precision) for name in names)}>"

    parts = [listed("In", f.arguments), listed("Out", f.results)]
    if f.prepared:
        once = [i for i, name in enumerate(f.operands) if name in f.prepared]
        rest = [i for i in range(len(f.operands)) if i not in once]
        parts += [f"Places<{', '.join(map(str, places))}>" for places in (once, rest)]
    return f"Entries<{', '.join(parts)}>"


def _space(f: Function, precision: str) -> str:
    return f"expsum::detail::{f.entry(precision).partition('::')[0]}"


def _dispatch(f: Function, precision: str) -> Iterator[str]:
    yield f"using {f.struct}Entries = {_type(f, precision)};"
    yield f"EXPSUM_DISPATCH({f.struct}Entries, {f.id})"
    for parameter in f.parameters.values():
        if parameter.default is not None:
            yield f"inline constexpr AtDefault<{f.id}, {parameter.default}> unit_{f.id};"


def kernel_at_defaults(f: Function) -> str:
    return f"{'Unit' * find(f.id).has_defaults}{f.struct}"


def _code(f: Function, precision: str) -> str:
    if not f.is_rounded:
        kernel, entries = f"{f.struct}<{precision}>", _type(f, precision)
        return f"Code<{kernel}, {f.computed_in or precision}, detail::{entries}>"
    if f.parts:
        parts = (_code(find(x).rounded(), precision) for x in f.parts)
        return f"FromParts<{', '.join(parts)}, float>"
    return f"Rounded<{kernel_at_defaults(f)}, kernels::hard::{f.struct}>"


def _defined(f: Function) -> Iterator[str]:
    for precision in f.precisions:
        type_ = _type(f, precision)
        pointers = f"pointers_to<{type_}, {_code(f, precision)}>()"
        lines = [
            "using namespace kernels::HWY_NAMESPACE;",
            wrapped(f"extern constinit const {type_} {f.id} = {pointers};"),
        ]
        yield from namespace(f"{_space(f, precision)}::EXPSUM_TARGET_NAME", lines)


def _for_a_target(f: Function) -> str:
    lines = [*includes(f"kernels/{f.kernel}-inl.h", "src/targets/code.h"), *_defined(f)]
    if "cr" in f.ways:
        headers = [f"kernels/{find(part).kernel}-inl.h" for part in f.parts]
        headers += [f"kernels/tables/hard/{id_}.h" for id_ in f.parts or [f.id]]
        rounded = includes(*headers, "src/targets/rounded_code.h")
        lines += ["#if EXPSUM_HAS_cr", *rounded, *_defined(f.rounded()), "#endif"]
    return cpp_file(f"The entry points of {f.id}, for the target EXPSUM_TARGET_NAME.", lines)


def scalar_parameters(f: Function, type_: str) -> list[str]:
    pointers = [f"{type_}* {name}" for name in f.results] * (len(f.results) > 1)
    return [*(f"{type_} {name}" for name in f.arguments), *pointers]


def _scalars(f: Function) -> Iterator[str]:
    for precision in f.precisions:
        value = call(f"expsum::detail::{f.entry(precision)}.value", f.arguments)
        several = f"{call('std::tie', (f'*{name}' for name in f.results))} = {value};"
        result, body = (precision, f"return {value};") if len(f.results) == 1 else ("void", several)
        name = f'extern "C" EXPSUM_EXPORT {result} expsum_math_{f.name}{letter(precision)}'
        yield definition(call(name, scalar_parameters(f, precision)), [body])


def files() -> dict[Path, str]:
    dispatch = ["#pragma once", *includes("src/targets/entries.h")]
    for f in with_rounded():
        dispatch += [x for p in f.precisions for x in namespace(_space(f, p), _dispatch(f, p))]
    scalars = includes("<expsum/detail/export.h>", "<tuple>", "src/generated/entries.h")
    scalars += [x for f in functions("loops") if not f.parameters for x in if_built(f, _scalars(f))]
    inlined = sorted(f"../{f.kernel}-inl.h" for f in functions("registers"))
    return {
        SOURCES / "entries.h": cpp_file(
            "The way to each function's kernels, as in for_double::erf.array(x, y, count).",
            dispatch,
        ),
        SOURCES / "scalars.cpp": cpp_file("The symbols on one value of <expsum/math.h>.", scalars),
        ROOT / "kernels" / "functions" / "all-inl.h": cpp_file(TOGGLED, includes(*inlined)),
        **{SOURCES / "arrays" / f"{f.id}.cpp": _for_a_target(f) for f in functions()},
    }
