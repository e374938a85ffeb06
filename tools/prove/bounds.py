"""The bound on a kernel's error, from those of approximation and of rounding."""

import math

import numpy as np
from flint import arb

from .approximation import approximate, value
from .balls import above, binade, last_place, least_size, two_to
from .claims import Claim, Unit
from .formula import Piece
from .rounding import GROWTH, SLIP, Numbers, Rounding, analyse, factors_of
from .rounding import last_place as last_places

OVERFLOW = two_to(1024) - two_to(970)


def wide_above(size: arb) -> np.longdouble:
    """A long double above one number of any exponent."""
    if not size < two_to(4000):
        return np.longdouble(math.inf)
    exponent = binade(size.max(two_to(-4000)))
    return np.longdouble(above(size * two_to(-exponent))) * np.longdouble(2) ** exponent


def constant_will_do(piece: Piece, claim: Claim, low: float, high: float, result: float) -> bool:
    """Whether one result will do for a range on which the function is monotone."""
    if math.isinf(result):  # The functions that overflow grow with |x|.
        return bool(value(claim, piece.sign * low) * math.copysign(1, result) >= OVERFLOW)
    ends = [value(claim, piece.sign * size) for size in (low, high)]
    error, least = abs(ends[0] - result).max(abs(ends[1] - result)), least_size(ends)
    units = {Unit.ULP: last_place(least), Unit.RELATIVE: least / 2**53, Unit.ABSOLUTE: two_to(-53)}
    return above(error / units[claim.unit]) <= claim.bound


def error_bounds(
    claim: Claim, rounding: Rounding, approximation: Numbers, least: Numbers
) -> Numbers:
    """On the kernel's error, in the claim's unit.

    The last rounding adds at most half an ULP of the true value. Should it start beyond that
    value's binade, it does so by less than an ULP, and returns to the binade's edge.
    """
    least = np.fmax(least, np.maximum((rounding.least - approximation) * (1 - SLIP), 0))
    if claim.unit is Unit.ULP:
        assert claim.bound < 1.5
        unit = np.ldexp(np.longdouble(1), last_places(least))
        error = np.minimum(rounding.error, rounding.before_last + unit / 2)
    else:
        unit = (least if claim.unit is Unit.RELATIVE else np.ones_like(least)) / 2**53
        error = rounding.error
    return np.asarray((error + approximation) / unit * GROWTH)


def bound_on(piece: Piece, claim: Claim) -> float:
    """What the analysis gives for a whole piece, without any cut."""
    rounding = analyse(piece, factors_of([piece]), np.array([piece.low]), np.array([piece.high]))
    error = wide_above(approximate(piece, claim, piece.low, piece.high).error)
    return float(error_bounds(claim, rounding, np.array([error]), 0 * rounding.least)[0])
