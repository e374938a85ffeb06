"""The intervals of one octave, for a logarithm to any base.

With n rows, interval j holds the z whose bits lie from kShift intervals before those of 1 + j/n.
Its row is (1/c, log c) for a point c of the interval at which both numbers are almost exact and
log c is short, so that the table needs no low parts. Interval 0 has c = 1. The table lists
the rows from the last interval to the first.
"""

from collections.abc import Sequence

from mpmath import mp

from .fitting import fit_polynomial
from .formats import DOUBLE, FLOAT, Format, Real, round_to_multiple
from .header import Table

ROWS = {DOUBLE: 16, FLOAT: 8}
DEGREES = {DOUBLE: 10, FLOAT: 7}


def edges_of(form: Format, shift: Real) -> list[Real]:
    width = mp.one / ROWS[form]
    return [1 - shift * width / 2] + [1 + (j - shift) * width for j in range(1, ROWS[form] + 1)]


def row(form: Format, centre: Real, base: Real, grain: int, radius: int) -> list[Real]:
    start = round_to_multiple(mp.log(centre, base), grain)
    logs = [start + mp.ldexp(i, grain) for i in range(-radius, radius + 1)]
    best = min(logs, key=lambda log: form.error(mp.power(base, -log)))
    return [form.round(mp.power(base, -best)), best]


def reach(edges: Sequence[Real], rows: Sequence[Sequence[Real]]) -> tuple[Real, Real]:
    """The least and the largest r = z / c - 1."""
    ends = [edges[j + side] * row[0] - 1 for j, row in enumerate(rows) for side in (0, 1)]
    return min(ends), max(ends)


def _exposure(form: Format, base: int, lower: Real, upper: Real, candidate: Sequence[Real]) -> Real:
    """The largest error in ULP that a row and the rounding of r cause for x from lower to upper."""
    inverse, log = candidate
    mismatch = abs(mp.log(inverse) + log * mp.log(base))
    scale = 2 if upper < 1 else 1
    return max(
        (form.ulp(x * scale * inverse - 1) / 2 + mismatch) / form.ulp(mp.log(x, base))
        for x in mp.linspace(lower, upper, 200)
    ) / mp.log(base)


def scaled_table(name: str, form: Format, base: int, shift: Real, grain: int) -> Table:
    """With log(1 + r) ≈ r (kSlope + kTail(r)) in that base. log c is a multiple of 2^grain.

    Beside x = 1 the result is small, and the rounding of r shows. There c is chosen to keep r in a
    lower binade wherever the result is.
    """
    edges = edges_of(form, shift)

    def at(j: int, share: Real) -> list[Real]:
        return row(form, edges[j] + share * (edges[j + 1] - edges[j]), base, grain, 120)

    def beside_one(j: int, scale: Real) -> list[Real]:
        candidates = [at(j, share) for share in mp.linspace(0.3, 0.88 if scale < 1 else 0.6, 20)]
        ends = edges[j] * scale, edges[j + 1] * scale
        return min(candidates, key=lambda candidate: _exposure(form, base, *ends, candidate))

    last = ROWS[form] - 1
    rows = [[1, 0], beside_one(1, 1), *(at(j, 0.5) for j in range(2, last)), beside_one(last, 0.5)]
    slope = form.round(1 / mp.log(base))
    table = Table(name, form)
    table.scalar("kShift", shift)
    table.scalar("kSlope", slope)
    tail = fit_polynomial(
        lambda r: mp.log(1 + r, base) / r - slope, reach(edges, rows), range(DEGREES[form]), form
    )
    table.polynomial("kTail", tail)
    table.rows("kRows", rows[::-1])
    return table
