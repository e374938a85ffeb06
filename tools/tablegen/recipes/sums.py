"""Polynomials for the terms of the paper's sums, and the constants that set them up.

kPowerN(r) ≈ 2^r / c - 1 for |r| <= 1/16, of degree N, with the factor c of the exp table;
  kPowerNError is a certified bound on its error.
kSine(r²) r ≈ sin(πr) and 1 + r² kCosine(r²) ≈ cos(πr), for |r| <= 1/2.
kRoughLog2(m) ≈ log2(m) on [1, 2], within kRoughLog2Error.
"""

from mpmath import mp
from shared import sollya

from ..fitting import Function, fit_polynomial
from ..formats import DOUBLE, Real
from ..header import Table
from .exp import table_factor


def _add_with_error(
    table: Table,
    name: str,
    function: Function,
    in_sollya: str,
    interval: tuple[Real, Real],
    degree: int,
) -> None:
    coefficients = fit_polynomial(function, interval, range(degree + 1), DOUBLE)
    table.polynomial(name, coefficients)
    error = sollya.largest_error(sollya.polynomial(coefficients), in_sollya, interval)
    table.scalar(f"{name}Error", error)


def tables() -> list[Table]:
    table = Table("SumTable", DOUBLE)
    factor = table_factor(DOUBLE)
    for degree in (3, 5, 7):
        _add_with_error(
            table,
            f"kPower{degree}",
            lambda r: 2**r / factor - 1,
            f"2^x / {float(factor).hex()} - 1",
            (-0.0626, 0.0626),
            degree,
        )
    _add_with_error(table, "kRoughLog2", lambda m: mp.log(m, 2), "log2(x)", (1, 2), 3)

    squares = (0, 0.2501)
    sine = fit_polynomial(lambda s: mp.sinpi(mp.sqrt(s)) / mp.sqrt(s), squares, range(9), DOUBLE)
    table.polynomial("kSine", sine)
    cosine = fit_polynomial(lambda s: mp.cospi(mp.sqrt(s)) - 1, squares, range(1, 9), DOUBLE)
    table.polynomial("kCosine", cosine)

    for name, value in (("kPi", mp.pi), ("kLn2", mp.ln2)):
        high, low = DOUBLE.split(value)
        table.scalar(f"{name}High", high)
        table.scalar(f"{name}Low", low)
    return [table]
