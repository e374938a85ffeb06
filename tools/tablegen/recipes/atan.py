"""The arc tangent, on eight intervals: half-binades from kFirst to kLast, and all beyond each end.

kRows       p, q and atan(q / p) for each interval, at the place that the interval's bits name. The
            angle is equally many ULP from both ends, and so near to a number of the format that it
            needs no low part. For the first interval it is 0, and for the last just below π/2.
kTail(t²)   (atan t - t) / t³ for |t| <= 3/8

AtanpiTable has the angles and the polynomial in half turns, that is, divided by π.
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, Real, round_to_bits
from ..header import Table

EDGES = [0.25, 0.375, 0.5, 0.75, 1, 1.5, 2, 3]
LENGTHS = {DOUBLE: 10, FLOAT: 4}
SEARCH_RADIUS = 200
SHORT_BITS = 21  # Of p and q. Such a double has 32 trailing zeros, which need no look-up.


def _inner_row(form: Format, unit: Real, lower: Real, upper: Real) -> list[Real]:
    first, last = mp.atan(lower) / unit, mp.atan(upper) / unit
    share = form.ulp(first) / (form.ulp(first) + form.ulp(last))
    middle = round_to_bits(mp.tan((first + share * (last - first)) * unit), SHORT_BITS)
    step = mp.ldexp(form.ulp(middle), form.bits - SHORT_BITS)
    slopes = [middle + i * step for i in range(-SEARCH_RADIUS, SEARCH_RADIUS + 1)]
    slope = min(slopes, key=lambda q: form.error(mp.atan(q) / unit))
    return [1, slope, mp.atan(slope) / unit]


def _table(name: str, form: Format, unit: Real, last_row: list[Real]) -> Table:
    inner = [_inner_row(form, unit, *EDGES[j : j + 2]) for j in range(1, 7)]
    rows = [[1, 0, 0], *inner, last_row]
    table = Table(name, form)
    table.scalar("kFirst", EDGES[0])
    table.scalar("kLast", EDGES[-1])
    table.rows("kRows", rows[-2:] + rows[:-2])  # The bits of 1/4 name row 2.
    tail = fit_in_square(
        lambda t: (mp.atan(t) - t) / unit, mp.atan, EDGES[1], 3, LENGTHS[form], form
    )
    table.polynomial("kTail", tail)
    return table


def _in_radians(form: Format) -> Table:
    ulp = form.ulp(mp.pi / 2)
    right_angle = mp.floor(mp.pi / 2 / ulp) * ulp
    last_row = [round_to_bits(mp.cot(right_angle), SHORT_BITS), 1, right_angle]
    return _table("AtanTable", form, 1, last_row)


def tables() -> list[Table]:
    in_half_turns = (_table("AtanpiTable", form, mp.pi, [0, 1, 0.5]) for form in (DOUBLE, FLOAT))
    return [_in_radians(DOUBLE), _in_radians(FLOAT), *in_half_turns]
