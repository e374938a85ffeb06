"""The rows of kernels/core/octave_grid-inl.h.

A row holds the constant term as a high and a low part, then the other coefficients of a
polynomial in the distance from its point.
"""

from collections.abc import Callable

from mpmath import mp

from .fitting import Function, chebyshev_points, fit
from .formats import DOUBLE, Real
from .header import Table

DEGREE = 6


def _row(function: Function, point: Real, radius: Real) -> list[Real]:
    offsets = chebyshev_points(-radius, radius, DEGREE + 1)
    high = DOUBLE.round(function(point))
    rest = [function(point + d) - high for d in offsets]
    columns = [[d**power for d in offsets] for power in range(DEGREE + 1)]
    return [high, *fit(columns, rest, [1] * len(offsets), DOUBLE, rounded=0)]


def add_octave_grid(
    table: Table,
    first: Real,
    last: Real,
    around: Callable[[Real], tuple[Function, Real]],
    bits: int = 6,
) -> None:
    """around(point) is the function there, and how far beyond its interval the kernel may go."""
    table.scalar("kFirst", first)
    table.scalar("kLast", last)
    table.integer("kOctaveBits", bits)
    rows = []
    point = mp.mpf(first)
    while True:
        following = DOUBLE.move(point, mp.ldexp(1, -bits))
        function, margin = around(point)
        rows.append(_row(function, point, (following - point) / 2 + margin))
        if point > last:
            return table.rows("kRows", rows)
        point = following
