"""What takes multiples of π/2 off an angle, and the polynomials for what is left.

kQuarterTurn   π/2 in three parts. For double, the second is so short that its product with a count
               of eighth turns below 2^kOrdinaryExponent is exact.
kSine(r²)      (sin r - r) / r³ for |r| <= π/4
kCosine(r²)    (cos r - 1 + r²/2) / r⁴, likewise
kTangent(r²)   (tan r - r) / r³ for |r| <= π/8
kDirections    row n holds a and b with tan(n π/4) = a / b
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, round_to_bits
from ..header import Table

ORDINARY_EXPONENT = 20
LENGTHS = {DOUBLE: (6, 6, 9), FLOAT: (3, 3, 4)}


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
    sine, cosine, tangent = LENGTHS[form]
    table.polynomial("kSine", fit_in_square(lambda r: mp.sin(r) - r, mp.sin, reach, 3, sine, form))
    table.polynomial(
        "kCosine",
        fit_in_square(lambda r: mp.cos(r) - 1 + r * r / 2, mp.cos, reach, 4, cosine, form),
    )
    table.polynomial(
        "kTangent",
        fit_in_square(lambda r: mp.tan(r) - r, mp.tan, reach - mp.pi / 8, 3, tangent, form),
    )
    table.rows("kDirections", [[0, 1], [1, 1], [1, 0], [1, -1]] * 2)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
