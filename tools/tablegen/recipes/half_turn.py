"""The sine of π r, for 0 <= r <= 1/2, in w = r (1 - r).

kTail(w)            (sin(π r) / π - w - w²) / w³
kPiHigh + kPiLow    π
"""

from mpmath import mp

from ..fitting import fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table

LENGTHS = {DOUBLE: 7, FLOAT: 3}


def _tail(w: Real) -> Real:
    return mp.cospi(mp.sqrt(0.25 - w)) / mp.pi - w - w * w


def _table(form: Format) -> Table:
    table = Table("HalfTurnTable", form)
    for name, part in zip(("kPiHigh", "kPiLow"), form.split(mp.pi), strict=True):
        table.scalar(name, part)
    powers = range(3, 3 + LENGTHS[form])
    table.polynomial("kTail", fit_polynomial(_tail, (0, 0.25), powers, form, lambda w: 1 / w, 12))
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
