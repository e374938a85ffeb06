"""How far a formula would be from its function if nothing were rounded.

The function is its Taylor polynomial, and Lagrange's remainder. So is a formula that divides or
takes a root; any other is a polynomial.
"""

import math
from typing import NamedTuple

from flint import arb, arb_poly, arb_series, ctx

from .balls import PRECISION, least_size
from .claims import Claim
from .cube_root import error_for_any_guess
from .formula import FUSED, Piece
from .polynomial_forms import largest_size, unrounded

ORDER = 16
ctx.cap = ORDER + 1


class Approximation(NamedTuple):
    error: arb
    least: arb  # The function is at least this in size.


def _choose_precision(size: float) -> None:
    """Near 0, functions such as e^x - 1 cancel."""
    ctx.prec = PRECISION + max(0, -math.frexp(size)[1])


def value(claim: Claim, x: float) -> arb:
    _choose_precision(abs(x))
    return claim.function(arb_series([x], prec=1))[0]


def _last_term(series: arb_series) -> arb:
    assert series.prec > ORDER, "an operation has cut the series short"
    return abs(series[ORDER])


def _approximate(piece: Piece, claim: Claim, low: float, high: float) -> Approximation:
    middle, half = (arb(high) + low) / 2, (arb(high) - low) / 2
    anywhere = arb(low).union(arb(high))
    shift = 0 if piece.row is None else piece.row * arb.pi() / 2

    def function(size: arb, length: int) -> arb_series:
        return claim.function(
            arb_series([size * piece.sign + shift, half * piece.sign], prec=length)
        )

    taylor = arb_poly(function(middle, ORDER).coeffs())
    steepest = arb(low if piece.sign > 0 else high) if claim.flattens else anywhere
    remainder = _last_term(function(steepest, ORDER + 1))
    ends = [taylor(arb(end)) + arb(0, remainder.abs_upper()) for end in (-1, 1)]

    if all(step.operation == FUSED for step in piece.steps):
        formula = unrounded(piece, arb_poly([middle, half]))
    else:
        formula = arb_poly(unrounded(piece, arb_series([middle, half])).coeffs()[:ORDER])
        remainder += _last_term(unrounded(piece, arb_series([anywhere, half])))
    error = (largest_size(formula - taylor) + remainder).abs_upper()
    return Approximation(error, least_size(ends) if claim.is_monotone else arb(0))


def approximate(piece: Piece, claim: Claim, low: float, high: float) -> Approximation:
    """For low <= |x| <= high."""
    _choose_precision(high)
    if piece.has_guess:
        root = value(claim, piece.sign * low)
        return Approximation(error_for_any_guess(piece, root, low, high), root.abs_lower())
    try:
        return _approximate(piece, claim, low, high)
    except (ValueError, ZeroDivisionError):  # On so wide a range, a divisor might be 0.
        return Approximation(arb("inf"), arb(0))
