"""erfinv(x) / x as a function of w = -log(1 - x²), on 2^kOctaveBits intervals for each
octave of w + kOffset.

A row holds the constant term as a high and a low part, then the other coefficients of a
polynomial in the distance from the middle of the interval.
"""

from mpmath import mp

from ..fitting import chebyshev_points, fit
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table

OFFSET = 4
OCTAVES = 8  # A power of two, so that the kernel can mask the index.
OCTAVE_BITS = 6
DEGREES = {DOUBLE: 6, FLOAT: 2}
LARGEST_W = {DOUBLE: 745, FLOAT: 104}
# The kernel picks the row before it has added the small terms of the logarithm.
MARGINS = {DOUBLE: 0.0007, FLOAT: 0.003}


def _ratio(w: Real) -> Real:
    """Solves log erfc(y) = log(1 - x) by Newton's method, which concavity makes safe."""
    with mp.workprec(128):
        x = mp.sqrt(-mp.expm1(-w))
        goal = -w - mp.log1p(x)
        y = mp.sqrt(w)
        while True:
            erfc = mp.erfc(y)
            step = (mp.log(erfc) - goal) * erfc * mp.exp(y * y) * mp.sqrt(mp.pi) / 2
            y += step
            if abs(step) < mp.ldexp(y, -55):  # The next step would be the square of this one.
                return y / x


def _row(form: Format, middle: Real, width: Real) -> list[Real]:
    radius = width / 2 + MARGINS[form]
    degree = DEGREES[form]
    points = chebyshev_points(max(-radius, -middle), radius, degree + 1)
    if form is FLOAT and middle > width:
        # Neighbours that meet at their edge keep the results monotone.
        points = [-width / 2, mp.zero, width / 2]
    high = form.round(_ratio(middle))
    rest = [_ratio(middle + d) - high for d in points]
    columns = [[d**power for d in points] for power in range(degree + 1)]
    return [high, *fit(columns, rest, [1] * len(points), form, rounded=0)]


def _table(form: Format) -> Table:
    table = Table("ErfinvTable", form)
    table.scalar("kOffset", OFFSET)
    table.integer("kOctaveBits", OCTAVE_BITS)
    per_octave = 2**OCTAVE_BITS
    rows: list[list[Real]] = []
    lower = mp.zero
    while lower < LARGEST_W[form]:
        width = mp.mpf(OFFSET * 2 ** (len(rows) // per_octave)) / per_octave
        rows.append(_row(form, lower + width / 2, width))
        lower += width
    table.rows("kRows", rows, OCTAVES * per_octave)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
