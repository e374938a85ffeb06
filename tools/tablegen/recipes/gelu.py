"""log Φ(-a) + a²/2 in centred rows, for float.

Each row's value is as short as an eighth of kLn2High, so that the exponential can take it off
exactly.
"""

from mpmath import mp

from ..centred import centred_row, geometric_intervals, middle_points
from ..formats import FLOAT, Real, round_to_multiple
from ..header import Table
from .common import SHORT_BITS

DEGREE = 6
GRAIN = -SHORT_BITS[FLOAT] - 3


def _exponent(a: Real) -> Real:
    return mp.log(mp.ncdf(-a)) + a * a / 2


def _shortfall(a: Real) -> Real:
    value = _exponent(a)
    return round_to_multiple(value, GRAIN) - value


def _row(lower: Real, upper: Real) -> list[Real]:
    candidates = [
        FLOAT.round(a + _shortfall(a) / (a - mp.npdf(a) / mp.ncdf(-a)))
        for a in middle_points(lower, upper)
    ]
    centre = min(candidates, key=lambda a: abs(_shortfall(a)))
    return centred_row(_exponent, lower, upper, centre, DEGREE)


def tables() -> list[Table]:
    table = Table("GeluTable", FLOAT)
    intervals = geometric_intervals(table, slope=2.0625, octave_bits=1)
    table.rows("kRows", [_row(*ends) for ends in intervals])
    return [table]
