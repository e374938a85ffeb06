"""The Fortran module, which declares the C functions."""

from collections.abc import Iterator
from pathlib import Path

from .c import Symbol, symbols
from .function import Function
from .spec import with_rounded
from .text import INCLUDE, NOTICE, filled, joined

HEAD = f"""\
! The functions and tables for Fortran. Compile this file with your program, and link expsum.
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
STATUS = "integer(c_int) function"


def type_of(f: Function, operand: str, precision: str) -> str:
    kind = f.precision_of(operand, precision)
    return f"complex(c_{kind}_complex)" if f.is_complex_at(operand) else f"real(c_{kind})"


def _procedure(name: str, declarations: list[str], kind: str) -> Iterator[str]:
    parameters = (line.split(":: ")[1].removesuffix("(*)") for line in declarations)
    yield f"    {kind} {name}( &"
    yield f"        {', '.join(parameters)}) bind(c)"
    yield from (f"      {line}" for line in ("import", *declarations))
    yield f"    end {kind.split()[-1]}"


def _interface(symbol: Symbol) -> Iterator[str]:
    f = symbol.f
    types = {name: type_of(f, name, symbol.precision) for name in f.operands}
    parameters = {}
    for name in symbol.arrays:
        intent = "in" if name in f.arguments else "inout"
        parameters[name] = f"{types[name]}, intent({intent}) :: {name}(*)"
        if symbol.suffix:
            parameters[f"{name}_stride"] = f"integer(c_intptr_t), value :: {name}_stride"
    parameters["n"] = "integer(c_size_t), value :: n"
    parameters |= {name: f"{types[name]}, value :: {name}" for name in symbol.singles}
    yield from _procedure(symbol.name, list(parameters.values()), STATUS)


# The calls on a table: the parameters of each, and their declarations.
_TABLE = "type(c_ptr), value :: table"
_RESULT = "type(c_ptr), intent(inout) :: made"
_PATH = "character(kind=c_char), intent(in) :: path(*)"
_LENGTH = "integer(c_size_t), value :: n"


def _evaluations() -> Iterator[tuple[str, list[str]]]:
    for suffix, kind in (("", "c_double"), ("f", "c_float")):
        x, y = f"real({kind}), intent(in) :: x(*)", f"real({kind}), intent(inout) :: y(*)"
        x_stride, y_stride = (f"integer(c_intptr_t), value :: {name}_stride" for name in "xy")
        yield f"evaluate{suffix}", [_TABLE, x, y, _LENGTH]
        yield f"evaluate{suffix}_strided", [_TABLE, x, x_stride, y, y_stride, _LENGTH]


TABLE_CALLS = {
    "create": [
        "procedure(expsum_sampler) :: f",
        "type(c_ptr), value :: data",
        *(f"real(c_double), value :: {name}" for name in ("lo", "hi", "rtol", "atol")),
        "real(c_double), intent(in) :: breaks(*)",
        "integer(c_size_t), value :: break_count",
        _RESULT,
    ],
    **{name: [_TABLE, _RESULT] for name in ("derivative", "integral", "inverse")},
    "load": [_PATH, _RESULT],
    "save": [_TABLE, _PATH],
    "destroy": [_TABLE],
    **dict(_evaluations()),
    "value": [_TABLE, "real(c_double), value :: x"],
    "describe": [_TABLE, *(f"real(c_double), intent(out) :: {x}" for x in ("lo", "hi", "error"))],
}
TABLE_HEAD = """
  ! Your own function as a table, as in <expsum/expsum.h>. A path ends in c_null_char.
  real(c_double), parameter, public :: expsum_no_atol = -1
  public :: expsum_sampler
  abstract interface
    integer(c_int) function expsum_sampler(x, y, n, data) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(in) :: x(n)
      real(c_double), intent(out) :: y(n)
      type(c_ptr), value :: data
    end function
  end interface"""


def _tables() -> Iterator[str]:
    yield TABLE_HEAD
    yield from (f"  public :: expsum_table_{name}" for name in TABLE_CALLS)
    yield "  interface"
    kinds = {"destroy": "subroutine", "value": "real(c_double) function"}
    for name, declarations in TABLE_CALLS.items():
        yield from _procedure(f"expsum_table_{name}", declarations, kinds.get(name, STATUS))
    yield "  end interface"


def files() -> dict[Path, str]:
    lines = [HEAD]
    for f in with_rounded("fortran"):
        lines += ["", filled(f.description(), "  ! ", "  ! ")]
        lines += [*(f"  public :: {symbol.name}" for symbol in symbols(f)), "  interface"]
        lines += [
            *(line for symbol in symbols(f) for line in _interface(symbol)),
            "  end interface",
        ]
    return {INCLUDE / "expsum.f90": joined([*lines, *_tables(), "end module expsum"])}
