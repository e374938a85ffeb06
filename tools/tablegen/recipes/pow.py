"""The logarithm of pow: row j holds the high part of log((1 + j/n) / 2) and half of its low part.
kTail(s²) ≈ (atanh s - s) / s³ for |s| <= 1/(4n).

The high parts of the rows and of ln 2 are so short that a row's sum with any k ln 2 is exact.
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, Real, round_to_multiple
from ..header import Table

ROWS = {DOUBLE: 16, FLOAT: 8}
LENGTHS = {DOUBLE: 4, FLOAT: 2}
GRAIN = {DOUBLE: -42, FLOAT: -16}


def _table(form: Format) -> Table:
    def split(value: Real) -> list[Real]:
        high = round_to_multiple(value, GRAIN[form])
        return [high, value - high]

    table = Table("PowTable", form)
    for name, part in zip(("kLn2High", "kLn2Low"), split(mp.ln2), strict=True):
        table.scalar(name, part)
    reach = mp.one / (4 * ROWS[form])
    tail = fit_in_square(lambda s: mp.atanh(s) - s, lambda s: s, reach, 3, LENGTHS[form], form)
    table.polynomial("kTail", tail)
    rows = [split(mp.log((1 + mp.mpf(j) / ROWS[form]) / 2)) for j in range(ROWS[form])]
    table.rows("kRows", [[high, low / 2] for high, low in rows])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
