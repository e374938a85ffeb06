"""erfcx from -kMirror to kOverflowed, beyond which erfcx(-x) overflows.

double: an octave grid of x + 1. float: centred rows.
From kAsymptote on, with y = 1/x², erfcx(x) x √π = 1 + y kRatio(y).
"""

from mpmath import mp

from ..centred import best_centre, centred_row, geometric_intervals, middle_points
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table
from ..octave_grid import add_octave_grid
from ..tail import asymptotic_series

MIRRORS = {DOUBLE: 0.5, FLOAT: 0}
ASYMPTOTES = {DOUBLE: 26, FLOAT: 9}
OVERFLOWED = {DOUBLE: 26.75, FLOAT: 9.5}
SERIES_LENGTHS = {DOUBLE: 5, FLOAT: 3}
FLOAT_DEGREE = 8


def _erfcx(x: Real) -> Real:
    return mp.exp(x * x) * mp.erfc(x)


def _table(form: Format) -> Table:
    table = Table("ErfcxTable", form)
    table.scalar("kMirror", MIRRORS[form])
    table.scalar("kAsymptote", ASYMPTOTES[form])
    table.scalar("kOverflowed", OVERFLOWED[form])
    series = asymptotic_series(
        lambda ratio: ratio - 1, ASYMPTOTES[form], SERIES_LENGTHS[form], form
    )
    table.polynomial("kRatio", series)
    if form is DOUBLE:
        first, last = 1 - MIRRORS[form], 1 + OVERFLOWED[form]
        add_octave_grid(table, first, last, lambda _: (lambda v: _erfcx(v - 1), 0))
        return table
    rows = [
        centred_row(_erfcx, *ends, best_centre(_erfcx, middle_points(*ends)), FLOAT_DEGREE)
        for ends in geometric_intervals(table, slope=3.125, octave_bits=1)
    ]
    table.rows("kRows", rows)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
