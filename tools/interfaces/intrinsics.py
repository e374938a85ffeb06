"""The symbols that gfortran calls for its intrinsics, and elemental functions for the others."""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from .c import Symbol
from .entries import in_memory
from .fortran import type_of
from .function import Function
from .libm import in_libm
from .spec import functions
from .text import (
    INCLUDE,
    NOTICE,
    SOURCES,
    call,
    cpp_file,
    definition,
    filled,
    if_built,
    includes,
    joined,
    letter,
    wrapped,
)

HEAD = f"""\
! The functions that Fortran lacks, as elemental ones for both kinds of real. Compile this file with
! your program, and link expsum. For long arrays the calls of the module expsum are faster.
!
! {NOTICE}
module expsum_elemental
  use, intrinsic :: iso_c_binding
  implicit none
  private
"""


def _symbols(f: Function) -> Iterator[str]:
    """An optimiser may also turn an intrinsic into another of C's functions."""
    names = f.named("gfortran") or [f.name + letter(precision) for precision in f.precisions]
    for name, precision in zip(names, f.precisions, strict=True):
        type_ = in_memory(f, f.arguments[0], precision)
        parameters = [f"{'int' if x == 'order' else type_} {x}" for x in f.arguments]
        arguments = (f"static_cast<{type_}>({x})" if x == "order" else x for x in f.arguments)
        value = call(f"expsum::detail::{f.entry(precision)}.value", arguments)
        result, body = in_memory(f, f.results[0], precision), f"return {value};"
        if len(f.results) > 1:
            parameters += [f"{type_}* {x}" for x in f.results]
            result, body = "void", f"{call('std::tie', (f'*{x}' for x in f.results))} = {value};"
        head = call(f"{result} for_fortran_{f.id}{letter(precision)}", parameters)
        yield wrapped(f'[[gnu::visibility("default")]] {head} asm("{name}");')
        yield definition(head, [body])


def _specific(f: Function, precision: str) -> Iterator[str]:
    """A pure function may not write to its arguments, so the C call is declared as a subroutine."""
    symbol = Symbol(f, precision, "_varying" * bool(f.parameters))
    given = [f"{type_of(f, x, precision)}, intent(in) :: {x}" for x in f.arguments]
    written = [f"{type_of(f, x, precision)}, intent(out) :: {x}" for x in f.results]
    strides = [f"{x}_stride" for x in f.operands] * bool(symbol.suffix)
    dummies = [y for x in f.operands for y in (x, f"{x}_stride") if y == x or strides]
    actuals = ["1_c_intptr_t" if x in strides else x for x in dummies]
    kind = "subroutine" if f.parts else "function"
    head = f"  elemental {kind} {f.id}_{precision}"
    if f.parts:
        yield call(head, f.operands)
    else:
        yield f"{call(head, f.arguments)} result({f.results[0]})"
    results = written if f.parts else [written[0].replace(", intent(out)", "")]
    yield from (f"    {line}" for line in (*given, *results, "interface"))
    yield f"      pure subroutine in_c({', '.join(dummies)}, n) &"
    yield f'          bind(c, name="{symbol.name}")'
    declared = ["import", *given, *written, "integer(c_size_t), value :: n"]
    declared += [f"integer(c_intptr_t), value :: {x}" for x in strides]
    yield from (f"        {line}" for line in declared)
    yield from ("      end subroutine", "    end interface")
    yield f"    call in_c({', '.join(actuals)}, 1_c_size_t)"
    yield f"  end {kind}\n"


def _module() -> Iterator[str]:
    lacking = [f for f in functions("fortran") if not f.named("gfortran")]
    yield HEAD
    for name, group in groupby(sorted(lacking, key=lambda f: f.name), lambda f: f.name):
        members = list(group)
        yield from (filled(f.description(), "  ! ", "  ! ") for f in members)
        yield from (f"  public :: {name}", f"  interface {name}")
        yield from (f"    module procedure {f.id}_double, {f.id}_float" for f in members)
        yield "  end interface\n"
    yield "contains\n"
    yield from (line for f in lacking for each in f.precisions for line in _specific(f, each))
    yield "end module expsum_elemental"


def files() -> dict[Path, str]:
    taken = [f for f in functions() if f.named("gfortran") or f in in_libm("C99", "GNU")]
    lines = [*includes("<tuple>", "src/generated/entries.h"), "using expsum::detail::PartsOf;\n"]
    lines += [line for f in taken for line in if_built(f, _symbols(f))]
    return {
        SOURCES / "dropin" / "fortran.cpp": cpp_file(
            "The calls on one value of libexpsum_fortran.", lines
        ),
        INCLUDE / "expsum_elemental.f90": joined(_module()),
    }
