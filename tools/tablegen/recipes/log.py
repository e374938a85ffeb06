"""Intervals of one octave for log, and kTail(r) ≈ (log(1 + r) - r) / r².

With n rows, interval j holds the z whose bits lie from kShift intervals before those of 1 + j/n.
Its row is (1/c, log c) for a point c of the interval at which both numbers are almost exact and
log c is short, so that the table needs no low parts. Row 0 has c = 1.
"""

from mpmath import mp

from ..fitting import fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real, round_to_multiple
from ..header import Table

ROWS = {DOUBLE: 16, FLOAT: 8}
DEGREES = {DOUBLE: 10, FLOAT: 6}
# log c is a multiple of 2^GRAIN: the finest that leaves its sum with any k ln 2 exact.
GRAIN = {DOUBLE: -42, FLOAT: -17}
SEARCH_RADIUS = {DOUBLE: 1000, FLOAT: 300}
# Puts the end of interval 0 just past the binade of log z that would expose r's rounding.
SHIFT = 15 / 32


def _row(form: Format, centre: Real) -> list[Real]:
    grain = GRAIN[form]
    start = round_to_multiple(mp.log(centre), grain)
    radius = SEARCH_RADIUS[form]
    logs = [start + mp.ldexp(i, grain) for i in range(-radius, radius + 1)]
    best = min(logs, key=lambda log: form.error(mp.exp(-log)))
    return [form.round(mp.exp(-best)), best]


def _table(form: Format) -> Table:
    count = ROWS[form]
    width = mp.one / count
    edges = [1 - SHIFT * width / 2] + [1 + (j - SHIFT) * width for j in range(1, count + 1)]
    centres = [(edges[j] + edges[j + 1]) / 2 for j in range(1, count - 1)]
    # Just below 1 the result is small, and r must be smaller: c moves towards that end.
    centres.append(edges[-1] / (1 + width / 10))
    rows = [[1, 0]] + [_row(form, centre) for centre in centres]

    ends = [edges[j + side] * row[0] - 1 for j, row in enumerate(rows) for side in (0, 1)]
    tail = fit_polynomial(
        lambda r: mp.log1p(r) - r,
        (min(ends), max(ends)),
        range(2, DEGREES[form] + 1),
        form,
        lambda r: 1 / abs(r),
        rounds=8,
    )
    table = Table("LogTable", form)
    table.scalar("kShift", SHIFT)
    table.polynomial("kTail", tail)
    table.rows("kRows", rows)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
