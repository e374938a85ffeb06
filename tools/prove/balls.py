"""Interval arithmetic, by Arb: every number is a ball that holds the true value."""

import math

from flint import arb, ctx

PRECISION = 192
ctx.prec = PRECISION


def below(ball: arb) -> float:
    return -above(-ball)


def above(ball: arb) -> float:
    return math.nextafter(float(ball.upper()), math.inf) if ball.is_finite() else math.inf


def two_to(exponent: int) -> arb:
    return arb((1, exponent))


def binade(size: arb) -> int:
    """floor(log2 size), for a ball that is one positive number."""
    mantissa, exponent = size.man_exp()
    return int(exponent) + int(mantissa.bit_length()) - 1


def last_place(size: arb) -> arb:
    """One ULP of the doubles of that size."""
    return two_to(max(binade(size), -1022) - 52 if size > 0 else -1074)


def least_size(ends: list[arb]) -> arb:
    """Of the numbers between the two."""
    return min(end.abs_lower() for end in ends) if ends[0] * ends[1] > 0 else arb(0)
