"""The rows of kernels/core/ramp-inl.h: a float function, less a ramp, on 8 intervals.

A row holds an interval's centre c, then the coefficients of f(c + d) - min(c + d, kRampEnd).
"""

from .centred import geometric_intervals, middle_points
from .fitting import Function, fit_polynomial
from .formats import FLOAT, Real
from .header import Table


def _row(excess: Function, lower: Real, upper: Real, degree: int) -> list[Real]:
    if lower == 0:
        powers = range(1, degree + 1)
        return [0, 0, *fit_polynomial(excess, (0, upper), powers, FLOAT, lambda x: 1 / x, 8)]
    centre = min(middle_points(lower, upper), key=lambda c: FLOAT.error(excess(c)))
    interval = (lower - centre, upper - centre)
    powers = range(degree + 1)
    return [centre, *fit_polynomial(lambda d: excess(centre + d), interval, powers, FLOAT)]


def add_ramp(
    table: Table, function: Function, *, slope: Real, octave_bits: int, ramp_end: Real, degree: int
) -> None:
    """ramp_end must be an edge."""
    intervals = geometric_intervals(table, slope, octave_bits)
    table.scalar("kRampEnd", ramp_end)

    def excess(x: Real) -> Real:
        return function(x) - min(x, ramp_end)

    table.rows("kRows", [_row(excess, *interval, degree) for interval in intervals])
