"""The Fortran module, which declares the C functions."""

from collections.abc import Iterator
from pathlib import Path

from .c import Symbol, symbols
from .spec import with_rounded
from .text import INCLUDE, NOTICE, filled, joined

HEAD = f"""\
! The elementwise functions for Fortran. Compile this file with your program, and link expsum.
!
! The calls are those of <expsum/functions.h>, and return 0 or the status of an error. For one value
! in place of an array, pass an array of one element to a strided form, with a stride of 0.
!
! {NOTICE}
module expsum
  use, intrinsic :: iso_c_binding
  implicit none
  private
"""


def _interface(symbol: Symbol) -> Iterator[str]:
    f = symbol.f

    def type_of(name: str) -> str:
        kind = f"c_{f.precision_of(name, symbol.precision)}"
        return f"complex({kind}_complex)" if f.is_complex else f"real({kind})"

    parameters = {}
    for name in symbol.arrays:
        intent = "in" if name in f.arguments else "inout"
        parameters[name] = f"{type_of(name)}, intent({intent}) :: {name}(*)"
        if symbol.suffix:
            parameters[f"{name}_stride"] = f"integer(c_intptr_t), value :: {name}_stride"
    parameters["n"] = "integer(c_size_t), value :: n"
    parameters |= {name: f"{type_of(name)}, value :: {name}" for name in symbol.singles}
    yield f"    integer(c_int) function {symbol.name}( &"
    yield f"        {', '.join(parameters)}) bind(c)"
    yield from (f"      {line}" for line in ("import", *parameters.values()))
    yield "    end function"


def files() -> dict[Path, str]:
    lines = [HEAD]
    for f in with_rounded("fortran"):
        lines += ["", filled(f.description(), "  ! ", "  ! ")]
        lines += [*(f"  public :: {symbol.name}" for symbol in symbols(f)), "  interface"]
        lines += [
            *(line for symbol in symbols(f) for line in _interface(symbol)),
            "  end interface",
        ]
    return {INCLUDE / "expsum.f90": joined([*lines, "end module expsum"])}
