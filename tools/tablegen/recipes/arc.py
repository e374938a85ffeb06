"""The inverse circular functions.

kEighthTurnHigh  so short that its product with 3 is exact; with kEighthTurnLow it adds up to π/4
kSine(s²)        (asin s - s) / s³ for |s| <= 1/2
kTangent(t²)     (atan t - t) / t³, likewise
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format, round_to_bits
from ..header import Table

LENGTHS = {DOUBLE: (12, 12), FLOAT: (5, 5)}


def _table(form: Format) -> Table:
    table = Table("ArcTable", form)
    high = round_to_bits(mp.pi / 4, form.bits - 2)
    table.scalar("kEighthTurnHigh", high)
    table.scalar("kEighthTurnLow", mp.pi / 4 - high)
    sine, tangent = LENGTHS[form]
    table.polynomial("kSine", fit_in_square(lambda s: mp.asin(s) - s, mp.asin, 0.5, 3, sine, form))
    table.polynomial(
        "kTangent", fit_in_square(lambda t: mp.atan(t) - t, mp.atan, 0.5, 3, tangent, form)
    )
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
