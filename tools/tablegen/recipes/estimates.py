"""The polynomials of the estimates in kernels/rounded/estimates/, each good to over 38 bits.

kPower(r)                             2^r for |r| <= 1/2
kPowerSlope(r)                        (2^r - 1) / r
kPowerEven(r²), r kPowerOdd(r²)       the even and the odd part of 2^r
s kLog2(s²)                           log2((1 + s) / (1 - s)) for |s| <= 3 - 2√2
kPiHigh, kPiLow                       π; the first times a count of quarter turns is exact
r kSine(r²)                           sin r for |r| <= π/2
r kTangentAbove(r²) / kTangentBelow   tan r for |r| <= π/4
s kArcSine(s²)                        asin s for s <= 1/2
t kArcTangent(t²)                     atan t for t <= 1
kCubeRoot(e)                          (1 - e)^(-2/3) for the e that the cube root's guess leaves
"""

from mpmath import mp

from ..fitting import Function, chebyshev_points, fit, fit_in_square, fit_polynomial
from ..formats import DOUBLE, Real, round_to_bits
from ..header import Table
from ..root_guess import root_guess
from .angle import ORDINARY_EXPONENT
from .cbrt import SLACK_OF_DOUBLE


def _relative(function: Function, interval: tuple[Real, Real], length: int) -> list[Real]:
    return fit_polynomial(function, interval, range(length), DOUBLE, lambda x: 1 / function(x))


def _odd(function: Function, reach: Real, length: int) -> list[Real]:
    return fit_in_square(function, function, reach, 1, length, DOUBLE)


def _tangent() -> tuple[list[Real], list[Real]]:
    """Both sides of the fraction. With the denominator multiplied out, the fit is linear."""
    points = [r for r in chebyshev_points(-mp.pi / 4, mp.pi / 4, 60) if r > 0]
    columns = [[r**power / mp.tan(r) for r in points] for power in (1, 3, 5)]
    columns += [[-(r**power) for r in points] for power in (2, 4, 6)]
    ones = [mp.one] * len(points)
    found = fit(columns, ones, ones, DOUBLE)
    return found[:3], [1, *found[3:]]


def tables() -> list[Table]:
    table = Table("EstimateTable", DOUBLE)
    half = (-0.5, 0.5)
    table.polynomial("kPower", _relative(lambda r: 2**r, half, 9))
    table.polynomial("kPowerSlope", _relative(lambda r: mp.powm1(2, r) / r, half, 9))
    even = fit_in_square(lambda r: mp.cosh(r * mp.ln2), lambda _: 1, 0.5, 0, 5, DOUBLE)
    table.polynomial("kPowerEven", even)
    table.polynomial("kPowerOdd", _odd(lambda r: mp.sinh(r * mp.ln2), 0.5, 5))
    table.polynomial("kLog2", _odd(lambda s: 2 * mp.atanh(s) / mp.ln2, 3 - mp.sqrt(8), 6))
    pi = round_to_bits(mp.pi, DOUBLE.bits - ORDINARY_EXPONENT)
    table.scalar("kPiHigh", pi)
    table.scalar("kPiLow", mp.pi - pi)
    table.polynomial("kSine", _odd(mp.sin, mp.pi / 2, 7))
    for name, side in zip(("kTangentAbove", "kTangentBelow"), _tangent(), strict=True):
        table.polynomial(name, side)
    table.polynomial("kArcSine", _odd(mp.asin, 0.5, 9))
    table.polynomial("kArcTangent", _odd(mp.atan, 1, 14))
    _, residuals = root_guess(DOUBLE, 3, SLACK_OF_DOUBLE)
    table.polynomial("kCubeRoot", _relative(lambda e: mp.cbrt(1 - e) ** -2, residuals, 9))
    return [table]
