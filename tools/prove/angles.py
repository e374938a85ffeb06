"""Angles from 1 to 2^20, which would make a million pieces, as a few pieces of the reduced angle.

The recorder leaves the count n of steps as a formula, and gives one piece for each n modulo 8: its
*row*. With T = π/2 and u = x - n T, the function at x is the function at u + row T, and the
first seven steps must be

    n = x c + R - R,    rough = x - n T₁,    high = rough - n T₂,
    low = ((rough - high) - n T₂) - n T₃.

All but the last of these values are multiples of the last bit of T₂. Where that leaves them 53
bits, which is checked, only high and low are rounded:

    high = u + n (T - T₁ - T₂),    low = u - high + n (T - T₁ - T₂ - T₃).

So those steps give way to these two, with u as the input and the multiples of n as noise. The least
|u| is found by trying every n.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import cache

from flint import arb

from .balls import above, below, two_to
from .formula import CONSTANT, FUSED, INPUT, ONE, ZERO, Operand, Piece, Step, Unproven

ROUNDER = 1.5 * 2**52
HIGH, LOW = 4, 7  # The numbers of those steps.


def _constants(piece: Piece) -> list[float]:
    """c, T₁, T₂ and T₃."""
    c, *parts = (piece.steps[number].b.factor for number in (0, 2, 3, 6))
    signs = [-piece.steps[number].a.factor for number in (2, 3, 6)]
    first, second, third = (sign * part for sign, part in zip(signs, parts, strict=True))

    def less_n_times(part: float, start: Operand) -> Step:
        return Step(FUSED, Operand(-math.copysign(1, part), 2), Operand(abs(part), CONSTANT), start)

    x = Operand(piece.sign, INPUT)
    expected = (
        Step(FUSED, x, Operand(c, CONSTANT), Operand(ROUNDER, CONSTANT)),
        Step(FUSED, Operand(1, 1), ONE, Operand(-ROUNDER, CONSTANT)),
        less_n_times(first, x),
        less_n_times(second, Operand(1, 3)),
        Step(FUSED, Operand(1, 3), ONE, Operand(-1, HIGH)),
        less_n_times(second, Operand(1, 5)),
        less_n_times(third, Operand(1, 6)),
    )
    later = {operand.step for step in piece.steps[LOW:] for operand in step.operands}
    if piece.steps[:LOW] != expected or later & (set(range(LOW)) - {HIGH}) or piece.low < 1:
        raise Unproven("the angle is not reduced in the way that tools/prove/angles.py argues for")
    return [c, first, second, third]


@cache
def _least_rest(most: int) -> float:
    """The least distance from a double to n T, for 1 <= n <= most."""
    bits = 150
    scaled = arb.pi() / 2 * two_to(bits)
    step = int(scaled.mid().floor().fmpz())  # Off by less than 2.

    def distance(multiple: int) -> int:
        place = 1 << (multiple.bit_length() - 53)
        return min(multiple % place, -multiple % place)

    return below(
        (min(map(distance, range(step, (most + 1) * step, step))) - 2 * most) * two_to(-bits)
    )


def of_reduced_angle(piece: Piece) -> Iterator[Piece]:
    """For a piece with a row: one for each sign of u."""
    c, first, second, third = _constants(piece)
    step = arb.pi() / 2
    most = math.ceil(piece.high * c) + 1
    reach = step / 2 + piece.high * abs(c * step - 1)
    first_bit, last_bit = (arb(1) / Fraction(part).denominator for part in (first, second))
    first_bit = first_bit.min(two_to(-52))
    if not (
        piece.high * c < 2**50
        and c > 0.5  # So n is not 0.
        and reach + most * abs(step - first) < first_bit * 2**53
        and last_bit <= first_bit
        and most * abs(arb(second)) + first_bit < last_bit * 2**53
    ):
        raise Unproven("a step of the angle's reduction may be rounded")
    rests = [above(most * abs(step - first - second - last)) for last in (0, third)]
    for sign in (1.0, -1.0):
        u = Operand(sign, INPUT)
        unused = Step(FUSED, ZERO, ZERO, ZERO, noise=0)
        steps = (
            unused,
            unused,
            Step(FUSED, u, ONE, ZERO, noise=rests[0]),
            Step(FUSED, Operand(1, 3), ONE, ZERO),
            unused,
            Step(FUSED, u, ONE, Operand(-1, HIGH), noise=rests[1]),
            Step(FUSED, Operand(1, 6), ONE, ZERO),
        )
        low, high = _least_rest(most), above(reach)
        yield replace(piece, sign=sign, low=low, high=high, steps=steps + piece.steps[LOW:])
