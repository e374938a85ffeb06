"""Dawson's integral D.

Up to kAsymptote the table holds D(x) / x: for double on an octave grid of x + 1, and for float in
centred rows. From there on, with t = 1 / (2x), D(x) = t + t³ kRatio(t²).
"""

from mpmath import mp

from ..centred import best_centre, centred_row, geometric_intervals, middle_points
from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table
from ..octave_grid import add_octave_grid

ASYMPTOTES = {DOUBLE: 6, FLOAT: 4}
SERIES_LENGTHS = {DOUBLE: 13, FLOAT: 7}
FLOAT_DEGREE = 7


def _quotient(x: Real) -> Real:
    return mp.hyp1f1(1, 1.5, -x * x)


def _table(form: Format) -> Table:
    table = Table("DawsonTable", form)
    reach = mp.mpf(ASYMPTOTES[form])
    table.scalar("kAsymptote", reach)

    def rest(t: Real) -> Real:
        return _quotient(1 / (2 * t)) / (2 * t) - t

    series = fit_in_square(rest, lambda t: t, 1 / (2 * reach), 3, SERIES_LENGTHS[form], form)
    table.polynomial("kRatio", series)
    if form is DOUBLE:
        add_octave_grid(table, 1, 1 + reach, lambda _: (lambda v: _quotient(v - 1), 0), bits=7)
        return table
    rows = [
        centred_row(_quotient, *ends, best_centre(_quotient, middle_points(*ends)), FLOAT_DEGREE)
        for ends in geometric_intervals(table, slope=0.5, octave_bits=3)
    ]
    table.rows("kRows", rows)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
