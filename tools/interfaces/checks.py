"""What the tests, the accuracy tool and the benchmarks know of the functions."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from rounding.hard_inputs import header, list_of

from .c import Symbol
from .dropin import in_gnu_abi
from .function import Function
from .libm import in_libm, prefixed
from .spec import ROOT, functions, with_rounded
from .text import c_file, call, cpp_file, headers_of, if_built, includes, namespace, wrapped

FOLDER = ROOT / "tools" / "generated"
BITS = ROOT / "tests" / "bits" / "generated"
LISTS = """\
The functions of one result that have each kind of name, as X(name, theirs, letters, take). PAIR has
those of two results, with VML's names.

`theirs` is the other library's name, or our kernel's. `letters` has a v for each argument, as in
the vector function ABI. take(a, b) leaves as many of its arguments as the function has."""
PINNED_PARAMETERS = ("0.75", "0.125")


def _list(name: str, members: Iterable[tuple[Function, str]], results: int = 1) -> str:
    entries = [
        f"  X({f.name}, {theirs}, {'v' * len(f.variables)}, EXPSUM_TAKE_{len(f.variables)})"
        for f, theirs in members
        if len(f.results) == results
    ]
    return " \\\n".join([f"#define EXPSUM_{name}_NAMES(X)", *entries]) + "\n"


def _lists() -> Iterator[str]:
    yield "#pragma once\n\n#define EXPSUM_TAKE_1(a, b) a\n#define EXPSUM_TAKE_2(a, b) a, b\n"
    ours = {
        "C99": in_libm("C99"),
        "C23": in_libm("C23"),
        "LIBM": in_libm("C99", "C23", "Numba only"),
        "PREFIXED": prefixed(),
        "LIBMVEC": [f for f in functions() if "libmvec" in f.named("vector_abi")],
        "GNUABI": in_gnu_abi("x86_64"),
        "ARMABI": in_gnu_abi("aarch64"),
        **{
            x.upper(): [f for f in functions() if x in f.named("sleef")]
            for x in ("u10", "u15", "u35")
        },
        "LOOP": functions("loops"),
        "REGISTER": functions("registers"),
        "ROUNDED": functions("cr"),
        "HALF": functions("half"),
        "MONOTONE": [f for f in functions() if f.monotone],
    }
    for name, members in ours.items():
        yield _list(name, ((f, f.struct) for f in members))
    in_vml = [(f, name) for f in functions() for name in f.named("vml")]
    yield from (_list("VML", in_vml), _list("PAIR", in_vml, results=2))
    for peer in ("svml", "svml_cr", "highway"):
        yield _list(peer.upper(), ((f, f.peers[peer]) for f in functions() if peer in f.peers))
    yield _list("COMPLEX", ((f, f.c_name) for f in functions() if f.is_complex and not f.real))


def has_one_argument(f: Function) -> bool:
    """Whether the accuracy tool takes it for a Function, and so can try it on every float."""
    is_in_ulp = all(bound.unit == "ULP" for bound in f.bound.values())
    return (
        is_in_ulp
        and len(f.variables) == len(f.results) == 1
        and len(f.parameters) == f.has_defaults
    )


def measured() -> list[Function]:
    """Those that the accuracy tool has. The complex ones are measured from Python."""
    return [f for f in functions() if not f.is_complex]


def _catalog_entry(f: Function) -> Iterator[str]:
    def both(suffix: str) -> str:
        return call("pick<T>", (Symbol(f, precision, suffix).name for precision in f.precisions))

    bounds = [f"Bound{{{b.limit:g}, Unit::k{b.unit.title()}}}" for b in f.bound.values()]
    name, in_cpp = f'"{f.name}"', f"[](auto... a) {{ return expsum::{f.name}(a...); }}"
    if f.parts:
        parts = ", ".join(f'"{part}"' for part in f.parts)
        line = call("add_parts", [name, f"{{{parts}}}", in_cpp, both(""), both("_strided")])
    elif has_one_argument(f):
        arguments = [name, call("pick<T>", bounds), in_cpp, both(""), both("_strided")]
        line = call(
            f"template add_one<truth::{f.struct}>",
            arguments + ["catalog.variance"] * f.has_defaults,
        )
    else:
        in_c = ["nullptr", both("_varying")] if f.parameters else [both(""), both("_strided")]
        line = call(
            f"template add_several<truth::{f.struct}, {len(f.arguments)}>",
            [name, call("pick<T>", bounds), str(len(f.parameters)), in_cpp, *in_c],
        )
    yield wrapped(f"catalog.{line};", "  ")


def _catalog() -> Iterator[str]:
    yield from ("#pragma once", *includes("<expsum/expsum.h>", *headers_of(measured())))
    truths = sorted(f"tools/accuracy/truth/{f.id}.h" for f in measured() if not f.parts)
    yield from includes("selection.h", "tools/accuracy/collector.h", *truths)
    lines = ["", "template <class T>", "void collect_all([[maybe_unused]] Collector<T>& catalog) {"]
    lines += [line for f in measured() for line in if_built(f, _catalog_entry(f))]
    yield from namespace("expsum::accuracy", [*lines, "}", ""])


def _pinned_call(f: Function) -> str:
    name, values = (
        f"expsum::{'cr::' * f.is_rounded}{f.name}",
        "as_complex(x)" if f.is_complex else "x",
    )
    if f.real:
        operands = ["x.first(4000)", "as_complex(x.last(8000))"]
        return call(name, operands if f.real == f.arguments else operands[::-1])
    if len(f.results) > 1:
        return call(name, ["x.first(6000)", "x.first(6000)", "x.last(6000)"])
    others = [f"shuffled(x, {i})" for i in range(1, len(f.variables))]
    last = [] if f.has_defaults else PINNED_PARAMETERS[: len(f.parameters)]
    return call(name, [values, *others, *[values] * bool(others), *last])


def _pinned_calls() -> Iterator[str]:
    for f in with_rounded():
        check = "expect_rounded_pinned" if f.is_rounded else "expect_function_pinned"
        yield f'{check}("{f.prefix}{f.id}", [](auto x) {{ {_pinned_call(f)}; }});'


def _half_calls() -> Iterator[str]:
    for f in (f for f in functions("half") if not f.parts):
        yield f'expect_halves_pinned("half_{f.id}", [](auto x) {{ expsum::{f.name}(x); }});'


def files() -> dict[Path, str]:
    searched = [f for f in functions("cr") if not f.parts]
    hard = ["#pragma once", *includes(*sorted(f"kernels/tables/hard/{f.id}.h" for f in searched))]
    pinned = "The calls of pinned_bits_test.cpp."
    return {
        **{list_of(f): header(f, [], "0", "0") for f in searched if not list_of(f).exists()},
        FOLDER / "names.h": c_file(LISTS, _lists()),
        FOLDER / "catalog.h": cpp_file("Every real function, for the accuracy tool.", _catalog()),
        FOLDER / "hard_inputs.h": cpp_file("The hard inputs of every function.", hard),
        BITS / "calls.inc": cpp_file(pinned, _pinned_calls()),
        BITS / "half_calls.inc": cpp_file(pinned, _half_calls()),
    }
