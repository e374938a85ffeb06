"""The Faddeeva function w and its relatives, which are always computed in double.

FaddeevaTable is for results in double, and ShortFaddeevaTable for floats. Each has a step h, and:

kNodes      a row for each node t = (k + 1/2) h of the midpoint rule, from the outermost on: t²,
            what to subtract for the trapezoid rule's node k h, and the same two for 2h e^(-t²) / π
kSeries     w(z) z / i, in powers of 1/z²
kSine       sin(π r) / r, in powers of r², for |r| <= 1/2
kCosine     (cos(π r) - 1) / r², likewise
kReach      the x² from which e^(-x²) is negligible beside 1 / 2x²

kErfSeries is erf(z) / z, in powers of z².
"""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, Real
from ..header import Table

ERF_LENGTH = 18


def _node(k: int, step: Real) -> list[Real]:
    middle, edge = (k + 0.5) * step, k * step
    weight, other = (2 * step * mp.exp(-t * t) / mp.pi for t in (middle, edge))
    other /= 2 if k == 0 else 1  # The node 0 has no mirror image.
    return [middle**2, middle**2 - edge**2, weight, DOUBLE.round(weight) - other]


def _table(name: str, *, rate: float, nodes: int, series: int, sine: int, reach: int) -> Table:
    """rate is 2/h. The rule's error is about e^(-π²/h²)."""
    table = Table(name, DOUBLE)
    step, root = 2 / mp.mpf(rate), mp.sqrt(mp.pi)
    table.rows("kNodes", [_node(k, step) for k in reversed(range(nodes))])
    table.polynomial("kSeries", [mp.fac2(2 * k - 1) / 2**k / root for k in range(series)])
    table.polynomial("kSine", fit_in_square(mp.sinpi, mp.sinpi, 0.5, 1, sine, DOUBLE))
    cosine = fit_in_square(lambda r: mp.cospi(r) - 1, lambda _: 1, 0.5, 2, min(sine, 8), DOUBLE)
    table.polynomial("kCosine", cosine)
    table.scalar("kGridRate", rate)
    table.scalar("kPoleRate", -rate * mp.pi / mp.log(2))
    table.scalar("kPoleHeight", mp.pi / step)
    table.scalar("kReach", reach)
    return table


def tables() -> list[Table]:
    table = _table("FaddeevaTable", rate=4, nodes=13, series=10, sine=9, reach=48)
    root = mp.sqrt(mp.pi)
    table.polynomial(
        "kErfSeries", [2 * (-1) ** k / (root * mp.fac(k) * (2 * k + 1)) for k in range(ERF_LENGTH)]
    )
    table.scalar("kTwoOverPi", 2 / mp.pi)
    table.scalar("kInverseSqrtTwoPi", 1 / mp.sqrt(2 * mp.pi))
    for name, part in zip(
        ("kSqrtHalfHigh", "kSqrtHalfLow"), DOUBLE.split(mp.sqrt(0.5)), strict=True
    ):
        table.scalar(name, part)
    short = _table("ShortFaddeevaTable", rate=2.875, nodes=7, series=5, sine=5, reach=28)
    return [table, short]
