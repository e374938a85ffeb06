"""The rows of kernels/core/ramp-inl.h: a float function, less a ramp, on 8 intervals.

A row holds an interval's centre c, then the coefficients of f(c + d) - min(c + d, kRampEnd). The
interval is that of kIndexSlope x + 2, among 2^kOctaveBits for each octave.
"""

from mpmath import mp

from .fitting import Function, chebyshev_points, fit_polynomial
from .formats import FLOAT, Real
from .header import Table

ROWS = 8


def _row(excess: Function, lower: Real, upper: Real, degree: int) -> list[Real]:
    if lower == 0:
        powers = range(1, degree + 1)
        return [0, 0, *fit_polynomial(excess, (0, upper), powers, FLOAT, lambda x: 1 / x, 8)]
    nearby = chebyshev_points(lower * 0.51 + upper * 0.49, lower * 0.49 + upper * 0.51, 64)
    centre = min(map(FLOAT.round, nearby), key=lambda c: FLOAT.error(excess(c)))
    interval = (lower - centre, upper - centre)
    powers = range(degree + 1)
    return [centre, *fit_polynomial(lambda d: excess(centre + d), interval, powers, FLOAT)]


def add_ramp(
    table: Table, function: Function, *, slope: Real, octave_bits: int, ramp_end: Real, degree: int
) -> None:
    """ramp_end must be an edge."""
    table.integer("kOctaveBits", octave_bits)
    # One ULP less, the slope rounds nothing below ramp_end up into the interval after it.
    table.scalar("kIndexSlope", FLOAT.round(slope) - FLOAT.ulp(slope))
    table.scalar("kRampEnd", ramp_end)
    edges = [(FLOAT.move(2, mp.ldexp(j, -octave_bits)) - 2) / slope for j in range(ROWS + 1)]

    def excess(x: Real) -> Real:
        return function(x) - min(x, ramp_end)

    table.rows("kRows", [_row(excess, edges[j], edges[j + 1], degree) for j in range(ROWS)])
