"""The errors of the polynomials in the sums' kernels, as kernels/tables/ has them."""

import re
from collections.abc import Iterator
from pathlib import Path

from shared import sollya

from .formula import Unproven

ROUNDOFF = 2.0**-53
# What the rounding terms in src/sums/ allow for the table of powers, and for the exponential's.
TABLE_ERROR = ROUNDOFF / 8
EXPONENTIAL_ERROR = ROUNDOFF / 8


def _member(header: Path, name: str) -> list[float]:
    """Its numbers in the first table, which is that for double."""
    text = re.findall(rf" {name}\b[^=]*=([^;]*);", header.read_text())[0]
    return [float.fromhex(number) for number in re.findall(r"-?0x[0-9a-f.]+p[-+]\d+", text)]


def certify_polynomials(tables: Path) -> Iterator[str]:
    """Says what it has proven, and raises Unproven where an error is larger than assumed."""
    exp, sums = tables / "exp.h", tables / "sums.h"

    def with_powers(excess: list[float], function: str, radius: float) -> float:
        one_more = f"1 + {sollya.polynomial(excess)}"
        return max(
            sollya.largest_error(
                one_more, f"{function} * 2^({j}/8) / {power.hex()}", (-radius, radius)
            )
            for j, power in enumerate(_member(exp, "kRows"))
        )

    def held(what: str, error: float, assumed: float) -> str:
        if error > assumed:
            raise Unproven(f"the polynomial for {what} is off by {error:.3g}, not {assumed:.3g}")
        return f"the polynomial for {what} is within {assumed:.3g}"

    yield held("e^r", with_powers(_member(exp, "kExcess"), "exp(x)", 0.04333), EXPONENTIAL_ERROR)
    for degree in (3, 5, 7):
        error = with_powers(_member(sums, f"kPower{degree}"), "2^x", 1 / 16)
        assumed = _member(sums, f"kPower{degree}Error")[0] + TABLE_ERROR
        yield held(f"2^r of degree {degree}", error, assumed)
    error = sollya.largest_error(sollya.polynomial(_member(sums, "kRoughLog2")), "log2(x)", (1, 2))
    yield held("the index", error, _member(sums, "kRoughLog2Error")[0])
