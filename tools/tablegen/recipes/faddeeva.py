"""The Faddeeva function w and its relatives, which are always computed in double.

kNodes      a row for each node t = k/2 + 1/4 of the midpoint rule, from the outermost on: t²,
            what to subtract for the trapezoid rule's node k/2, and the same two for e^(-t²) / π
kSeries     w(z) z / i, in powers of 1/z²
kErfSeries  erf(z) / z, in powers of z²
kSine       sin(π r) / r, in powers of r², for |r| <= 1/2
kCosine     (cos(π r) - 1) / r², likewise
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, Real
from ..header import Table

NODES = 13
SERIES_LENGTH = 10
ERF_LENGTH = 18


def _node(k: int) -> list[Real]:
    middle, edge = mp.mpf(2 * k + 1) / 4, mp.mpf(k) / 2
    weight, other = (mp.exp(-t * t) / mp.pi for t in (middle, edge))
    other /= 2 if k == 0 else 1  # The node 0 has no mirror image.
    return [middle**2, middle**2 - edge**2, weight, DOUBLE.round(weight) - other]


def tables() -> list[Table]:
    table = Table("FaddeevaTable", DOUBLE)
    root = mp.sqrt(mp.pi)
    table.rows("kNodes", [_node(k) for k in reversed(range(NODES))])
    table.polynomial("kSeries", [mp.fac2(2 * k - 1) / 2**k / root for k in range(SERIES_LENGTH)])
    table.polynomial(
        "kErfSeries", [2 * (-1) ** k / (root * mp.fac(k) * (2 * k + 1)) for k in range(ERF_LENGTH)]
    )
    table.polynomial("kSine", fit_in_square(mp.sinpi, mp.sinpi, 0.5, 1, 9, DOUBLE))
    cosine = fit_in_square(lambda r: mp.cospi(r) - 1, lambda _: 1, 0.5, 2, 8, DOUBLE)
    table.polynomial("kCosine", cosine)
    table.scalar("kTwoOverPi", 2 / mp.pi)
    table.scalar("kPoleRate", -4 * mp.pi / mp.log(2))
    table.scalar("kPoleHeight", 2 * mp.pi)
    table.scalar("kInverseSqrtTwoPi", 1 / mp.sqrt(2 * mp.pi))
    for name, part in zip(
        ("kSqrtHalfHigh", "kSqrtHalfLow"), DOUBLE.split(mp.sqrt(0.5)), strict=True
    ):
        table.scalar(name, part)
    return [table]
