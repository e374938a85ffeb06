"""Lambert's W beside its branch point, in double only.

kInverseEHigh + kInverseELow    1/e
p - 1 + p² kBesideBranch(p)     W at p = ±√(2e (x + 1/e)), for |p| <= kReach
"""

from mpmath import mp

from ..fitting import fit_polynomial
from ..formats import DOUBLE, Real
from ..header import Table

REACH = 0.5
LENGTH = 22


def _rest(p: Real) -> Real:
    w = mp.lambertw((p * p / 2 - 1) / mp.e, 0 if p > 0 else -1).real
    return (w + 1 - p) / (p * p)


def tables() -> list[Table]:
    table = Table("LambertTable", DOUBLE)
    for ending, part in zip(("High", "Low"), DOUBLE.split(1 / mp.e), strict=True):
        table.scalar(f"kInverseE{ending}", part)
    table.scalar("kTwiceE", 2 * mp.e)
    table.scalar("kReach", REACH)
    table.polynomial("kBesideBranch", fit_polynomial(_rest, (-REACH, REACH), range(LENGTH), DOUBLE))
    return [table]
