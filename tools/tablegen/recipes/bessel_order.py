"""What the Bessel functions of any order need, in double only.

kDebye[k - 1]           u_k(p) / p^k as a polynomial in p², from DLMF 10.41.9
kOddGamma(μ²)           (1/Γ(1 - μ) - 1/Γ(1 + μ)) / 2μ, for |μ| <= 1/2
kEvenGamma(μ²)          (1/Γ(1 - μ) + 1/Γ(1 + μ)) / 2
kSinh(s²)               sinh(s) / s, for |s| <= 1/2
kCrossing               three parts of the z at which η = √(1 + z²) - asinh(1/z) is 0
d kBesideCrossing(d)    η at that z + d, by Taylor's series
"""

from fractions import Fraction

from mpmath import mp

from ..fitting import Function, fit_polynomial
from ..formats import DOUBLE, Real
from ..header import Table

DEBYE_TERMS = 12
GAMMA_LENGTH = 9
SINH_LENGTH = 7
CROSSING_LENGTH = 5


def _debye() -> list[list[Real]]:
    rows, before = [], [Fraction(1)]
    for k in range(DEBYE_TERMS):
        row = [Fraction()] * (k + 2)
        for i, c in enumerate(before):
            power = k + 2 * i
            row[i] += c * (Fraction(power, 2) + Fraction(1, 8 * (power + 1)))
            row[i + 1] -= c * (Fraction(power, 2) + Fraction(5, 8 * (power + 3)))
        rows.append(
            [mp.mpf(c.numerator) / c.denominator for c in row] + [0] * (DEBYE_TERMS - k - 1)
        )
        before = row
    return rows


def _in_square(f: Function, length: int) -> list[Real]:
    return fit_polynomial(lambda square: f(mp.sqrt(square)), (0, 0.25), range(length), DOUBLE)


def _eta(z: Real) -> Real:
    return mp.sqrt(1 + z * z) - mp.asinh(1 / z)


def tables() -> list[Table]:
    table = Table("BesselOrderTable", DOUBLE)
    table.rows("kDebye", _debye())
    odd = _in_square(lambda m: (mp.rgamma(1 - m) - mp.rgamma(1 + m)) / (2 * m), GAMMA_LENGTH)
    even = _in_square(lambda m: (mp.rgamma(1 - m) + mp.rgamma(1 + m)) / 2, GAMMA_LENGTH)
    table.polynomial("kOddGamma", odd)
    table.polynomial("kEvenGamma", even)
    table.polynomial("kSinh", _in_square(lambda s: mp.sinh(s) / s, SINH_LENGTH))
    with mp.workprec(300):
        crossing = mp.findroot(_eta, 0.66)
        high, middle = DOUBLE.split(crossing)
        table.polynomial("kCrossing", [high, middle, crossing - high - middle])
        table.polynomial("kBesideCrossing", mp.taylor(_eta, crossing, CROSSING_LENGTH)[1:])
    return [table]
