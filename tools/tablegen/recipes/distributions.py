"""What the distributions need, in double only. With t = 1/c <= 1/kShift:

t kStirling(t²)       log Γ(c) - (c - 1/2) log c + c - log √(2π)
t³ kTrigamma(t²)      ψ'(c) - t - t²/2
s³ kAtanh(s²)         atanh s - s, for s <= 1/(2 kShift + 1)
a kInverseGamma(a)    1/Γ(1 + a) - 1, for 0 <= a <= 1
kReciprocals[n]       1/(n + 1)

The uniform expansion needs the Taylor series of ζ/w, where w w' = ζ (1 + s w - (1 - s²) w²/4).
Its coefficient of ζ^(m+1) is row m of kUniform, as a polynomial in s², and times s if m is even.
kUniformAtOne has the same for s = 1.
"""

from fractions import Fraction
from itertools import zip_longest

from mpmath import mp

from ..fitting import fit_in_square, fit_polynomial
from ..formats import DOUBLE, Real
from ..header import Table

SHIFT = 3
STIRLING_LENGTH = 10
TRIGAMMA_LENGTH = 12
ATANH_LENGTH = 7
INVERSE_GAMMA_LENGTH = 16
RECIPROCALS = 60
UNIFORM_TERMS = 24

Polynomial = list[Fraction]  # In s, with the constant first.


def _sum(terms: list[tuple[Fraction, Polynomial]]) -> Polynomial:
    scaled = [[weight * c for c in polynomial] for weight, polynomial in terms]
    return [sum(column, Fraction()) for column in zip_longest(*scaled, fillvalue=Fraction())]


def _product(a: Polynomial, b: Polynomial) -> Polynomial:
    return _sum([(c, [Fraction()] * power + b) for power, c in enumerate(a)])


def _uniform_series() -> list[Polynomial]:
    one = Fraction(1)
    skew, spread = [Fraction(), one], [one / 4, Fraction(), -one / 4]
    w: list[Polynomial] = [[], [one]]

    def in_square(power: int, first: int) -> Polynomial:
        return _sum([(one, _product(w[i], w[power - i])) for i in range(first, power - first + 1)])

    for n in range(2, UNIFORM_TERMS + 2):  # Compares the terms in ζ^n of (w²)'/2.
        weight = one / (n + 1)
        linear, square = _product(skew, w[n - 1]), _product(spread, in_square(n - 1, 1))
        w.append(_sum([(weight, linear), (-weight, square), (-one / 2, in_square(n + 1, 2))]))
    inverse = [[one]]
    for n in range(1, UNIFORM_TERMS + 1):
        inverse.append(_sum([(-one, _product(w[i + 1], inverse[n - i])) for i in range(1, n + 1)]))
    return inverse[1:]


def _real(c: Fraction) -> Real:
    return mp.mpf(c.numerator) / c.denominator


def _stirling(t: Real) -> Real:
    return mp.loggamma(1 / t) + (1 / t - 0.5) * mp.log(t) + 1 / t - mp.log(2 * mp.pi) / 2


def _trigamma(t: Real) -> Real:
    return mp.polygamma(1, 1 / t) - t - t * t / 2


def tables() -> list[Table]:
    table = Table("DistributionTable", DOUBLE)
    table.scalar("kShift", SHIFT)
    table.scalar("kInverseSqrt2Pi", 1 / mp.sqrt(2 * mp.pi))
    table.scalar("kLogSqrt2Pi", mp.log(2 * mp.pi) / 2)
    reach = mp.one / SHIFT
    for name, function, size, end, first, length in (
        ("kStirling", _stirling, lambda _: 1, reach, 1, STIRLING_LENGTH),
        ("kTrigamma", _trigamma, lambda t: t, reach, 3, TRIGAMMA_LENGTH),
        ("kAtanh", lambda s: mp.atanh(s) - s, lambda s: s, 1 / (2 / reach + 1), 3, ATANH_LENGTH),
    ):
        table.polynomial(name, fit_in_square(function, size, end, first, length, DOUBLE))
    inverse_gamma = fit_polynomial(
        lambda a: (mp.rgamma(1 + a) - 1) / a, (0, 1), range(INVERSE_GAMMA_LENGTH), DOUBLE
    )
    table.polynomial("kInverseGamma", inverse_gamma)
    table.polynomial("kReciprocals", [mp.one / (n + 1) for n in range(RECIPROCALS)])
    series = _uniform_series()
    rows = [[_real(c) for c in each[(m + 1) % 2 :: 2]] for m, each in enumerate(series)]
    table.rows("kUniform", [row + [0] * (len(rows[-1]) - len(row)) for row in rows])
    table.polynomial("kUniformAtOne", [_real(sum(each, Fraction())) for each in series])
    return [table]
