"""The rows of logarithm.py for the natural logarithm, and kTail(r) ≈ (log(1 + r) - r) / r²."""

from mpmath import mp

from ..fitting import fit_polynomial
from ..formats import DOUBLE, FLOAT, Format
from ..header import Table
from ..logarithm import ROWS, edges_of, reach, row

DEGREES = {DOUBLE: 10, FLOAT: 6}
# log c is a multiple of 2^GRAIN: the finest that leaves its sum with any k ln 2 exact.
GRAIN = {DOUBLE: -42, FLOAT: -17}
SEARCH_RADIUS = {DOUBLE: 1000, FLOAT: 300}
# Puts the end of interval 0 just past the binade of log z that would expose r's rounding.
SHIFT = 15 / 32


def _table(form: Format) -> Table:
    edges = edges_of(form, SHIFT)
    centres = [(edges[j] + edges[j + 1]) / 2 for j in range(1, ROWS[form] - 1)]
    # Just below 1 the result is small, and r must be smaller: c moves towards that end.
    centres.append(edges[-1] / (1 + mp.one / ROWS[form] / 10))
    rows = [[1, 0]] + [row(form, c, mp.e, GRAIN[form], SEARCH_RADIUS[form]) for c in centres]
    tail = fit_polynomial(
        lambda r: mp.log1p(r) - r,
        reach(edges, rows),
        range(2, DEGREES[form] + 1),
        form,
        lambda r: 1 / abs(r),
        rounds=8,
    )
    table = Table("LogTable", form)
    table.scalar("kShift", SHIFT)
    table.polynomial("kTail", tail)
    table.rows("kRows", rows[::-1])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
