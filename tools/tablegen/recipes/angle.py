"""What takes multiples of π/2 off an angle, and the polynomials for what is left.

kQuarterTurn   π/2 in three parts. For double, the second is so short that its product with a count
               of eighth turns below 2^kOrdinaryExponent is exact.
kSineRows      row n holds cos(n π/2), sin(n π/2), k, and the coefficients of p. For |r| <= π/4,
               k r + r³ p(r²) is sin r where n is even, and (1 - cos r) / r where it is odd.
kCosineRows    the same from the second row on
kTangent(r²)   (tan r - r) / r³ for |r| <= π/8
kDirections    row n holds a and b with tan(n π/4) = a / b, and |a b|
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, round_to_bits
from ..header import Table

ORDINARY_EXPONENT = 20
LENGTHS = {DOUBLE: (6, 9), FLOAT: (3, 4)}


def _table(form: Format) -> Table:
    table = Table("AngleTable", form)
    table.integer("kOrdinaryExponent", ORDINARY_EXPONENT)
    short = form.bits - (ORDINARY_EXPONENT + 1 if form is DOUBLE else 0)
    first = form.round(mp.pi / 2)
    second = round_to_bits(mp.pi / 2 - first, short)
    table.scalar("kTwoOverPi", 2 / mp.pi)
    table.polynomial("kQuarterTurn", [first, second, mp.pi / 2 - first - second])
    # The rounding of 2/π lets r go this much past half a step.
    slack = mp.ldexp(abs(form.round(2 / mp.pi) * mp.pi / 2 - 1), ORDINARY_EXPONENT)
    reach = mp.pi / 4 + slack
    length, tangent = LENGTHS[form]
    sine = fit_in_square(lambda r: mp.sin(r) - r, mp.sin, reach, 3, length, form)
    cosine = fit_in_square(lambda r: 1 - mp.cos(r) - r * r / 2, mp.cos, reach, 4, length, form)
    rows = [[1, 0, 1, *sine], [0, 1, 0.5, *cosine], [-1, 0, 1, *sine], [0, -1, 0.5, *cosine]]
    table.rows("kSineRows", rows * 2)
    table.rows("kCosineRows", (rows[1:] + rows[:1]) * 2)
    table.polynomial(
        "kTangent",
        fit_in_square(lambda r: mp.tan(r) - r, mp.tan, reach - mp.pi / 8, 3, tangent, form),
    )
    table.rows("kDirections", [[0, 1, 0], [1, 1, 1], [1, 0, 0], [1, -1, 1]] * 2)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
