"""Formulas without their rounding, as polynomials in the place t of x in its range."""

import math
from functools import cache
from typing import TypeVar

from flint import arb, arb_mat, arb_poly, arb_series

from .balls import two_to
from .formula import CONSTANT, FUSED, QUOTIENT, Operand, Piece

Polynomial = TypeVar("Polynomial", arb_poly, arb_series)


def unrounded(piece: Piece, size: Polynomial, guess: Polynomial | None = None) -> Polynomial:
    """The result, given |x| and any guess. Only a series can be divided or have a root."""
    values = [size]

    def of(operand: Operand) -> Polynomial:
        factor, step = operand
        if step == CONSTANT:
            return type(size)([factor])
        return values[step] if factor == 1 else values[step] * factor

    for operation, a, b, c, _ in piece.steps:
        if operation == FUSED:
            values.append(of(a) * of(b) + of(c))
        elif guess is not None:
            values.append(guess)
        else:
            assert isinstance(size, arb_series)
            values.append(of(a) / of(b) if operation == QUOTIENT else of(a).sqrt())
    return of(piece.result)


@cache
def _to_chebyshev(length: int) -> arb_mat:
    """Column n holds the Chebyshev coefficients of t^n."""
    matrix = arb_mat(length, length)
    for n in range(length):
        for k in range(n % 2, n + 1, 2):
            matrix[k, n] = math.comb(n, (n - k) // 2) * two_to((k > 0) - n)
    return matrix


def largest_size(polynomial: arb_poly) -> arb:
    """A bound for -1 <= t <= 1: the sum of its first Chebyshev coefficients, and of any others."""
    first, others = polynomial.coeffs()[:32], polynomial.coeffs()[32:]
    chebyshev = _to_chebyshev(len(first)) * arb_mat(len(first), 1, first)
    return sum(map(abs, [*chebyshev.entries(), *others]), arb(0))
