"""The rows of kernels/core/centred-inl.h: a centre, then a polynomial in the distance from it."""

from collections.abc import Iterable

from mpmath import mp

from .fitting import Function, chebyshev_points, fit_polynomial
from .formats import FLOAT, Real
from .header import Table

ROWS = 8


def middle_points(lower: Real, upper: Real) -> list[Real]:
    """Candidates for a centre."""
    nearby = chebyshev_points(lower * 0.51 + upper * 0.49, lower * 0.49 + upper * 0.51, 64)
    return [FLOAT.round(point) for point in nearby]


def best_centre(function: Function, candidates: Iterable[Real]) -> Real:
    """The one at which the function and its slope come nearest to being floats."""
    step = mp.ldexp(1, -40)

    def misfit(centre: Real) -> Real:
        value = function(centre)
        return FLOAT.error(value) + FLOAT.error((function(centre + step) - value) / step) / 4

    return min(candidates, key=misfit)


def centred_row(
    function: Function, lower: Real, upper: Real, centre: Real, degree: int
) -> list[Real]:
    value = FLOAT.round(function(centre))
    slope = fit_polynomial(
        lambda d: function(centre + d) - value,
        (lower - centre, upper - centre),
        range(1, degree + 1),
        FLOAT,
        rounds=4,
    )
    return [centre, value, *slope]


def geometric_intervals(table: Table, slope: Real, octave_bits: int) -> list[tuple[Real, Real]]:
    """Those of kIndexSlope x + 2, with 2^kOctaveBits for each octave."""
    table.integer("kOctaveBits", octave_bits)
    # One ULP less, the slope rounds nothing below an edge up into the interval after it.
    table.scalar("kIndexSlope", FLOAT.round(slope) - FLOAT.ulp(slope))
    edges = [(FLOAT.move(2, mp.ldexp(j, -octave_bits)) - 2) / slope for j in range(ROWS + 1)]
    return list(zip(edges, edges[1:], strict=False))
