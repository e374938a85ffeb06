"""How far a formula would be from its function if nothing were rounded.

Without rounding a formula is a polynomial. The function is its Taylor polynomial, and Lagrange's
remainder. The difference of the two polynomials is at most the sum of its Chebyshev coefficients.
"""

from functools import cache
from math import comb

from flint import arb, arb_mat, arb_poly, arb_series, ctx

from .balls import two_to
from .claims import Function
from .formula import CONSTANT, Operand, Piece

ORDER = 16
ctx.cap = ORDER + 1


def value(function: Function, x: float) -> arb:
    return function(arb_series([x], prec=1))[0]


@cache
def _to_chebyshev(length: int) -> arb_mat:
    """Column n holds the Chebyshev coefficients of t^n."""
    matrix = arb_mat(length, length)
    for n in range(length):
        for k in range(n % 2, n + 1, 2):
            matrix[k, n] = comb(n, (n - k) // 2) * two_to((k > 0) - n)
    return matrix


def _unrounded(piece: Piece, size: arb_poly) -> arb_poly:
    values = [size]

    def of(operand: Operand) -> arb_poly:
        factor, step = operand
        if step == CONSTANT:
            return arb_poly([factor])
        return values[step] if factor == 1 else values[step] * factor

    for a, b, c, _ in piece.steps.values():
        values.append(of(a) * of(b) + of(c))
    return values[piece.result.step] * piece.result.factor


def approximation_error(piece: Piece, function: Function, low: float, high: float) -> arb:
    """A bound for low <= |x| <= high, on a piece whose result is no constant."""
    middle, half = (arb(high) + low) / 2, (arb(high) - low) / 2
    taylor = function(arb_series([middle * piece.sign, half * piece.sign], prec=ORDER))
    anywhere = arb(low).union(arb(high)) * piece.sign
    remainder = function(arb_series([anywhere, half], prec=ORDER + 1))[ORDER]
    difference = (_unrounded(piece, arb_poly([middle, half])) - arb_poly(taylor.coeffs())).coeffs()
    chebyshev = _to_chebyshev(len(difference)) * arb_mat(len(difference), 1, difference)
    return sum(map(abs, chebyshev.entries()), abs(remainder)).abs_upper()
