"""The cube root, whose first guess g is a staircase of the bits: a line, and noise of 2^-21.

The kernel takes that noise out again, but to an order that affine arithmetic cannot follow. So g
counts as a second argument. If the formula F(x, g) is homogeneous, which is checked, then

    F(x, g) = s F(x₀, s g)    with s = ∛(x / x₀),

and its error is that of a polynomial in s g alone.
"""

import math
import struct
from dataclasses import replace

from flint import arb, arb_poly

from .formula import CONSTANT, FUSED, GUESS, Operand, Piece, Step, Unproven
from .polynomial_forms import largest_size, unrounded

THIRD = 0x5555_5555  # The guess loses this for each 2^32 that the bits of its argument gain.


def _bits(x: float) -> int:
    return int(struct.unpack("q", struct.pack("d", x))[0])


def _guess_of(piece: Piece) -> tuple[int, Step, arb]:
    """Its number, its step, and the factor by which its argument is a multiple of |x|."""
    [(number, step)] = [each for each in enumerate(piece.steps, 1) if each[1].operation == GUESS]
    start = replace(piece, steps=piece.steps[: number - 1], result=step.a)
    line = unrounded(start, arb_poly([0, 1])).coeffs()
    if len(line) != 2 or line[0] != 0 or not line[1].is_exact():
        raise Unproven("the guess is not made from a multiple of x")
    return number, step, line[1]


def _check_homogeneous(piece: Piece, guess: int) -> None:
    """x counts as s³, and g as 1/s. The result must count as s."""
    powers = {CONSTANT: 0.0, piece.steps[guess - 1].a.step: 3.0, guess: -1.0}
    for number, (operation, a, b, c, _) in enumerate(piece.steps[guess:], guess + 1):
        power = powers.get(a.step, math.nan) + powers.get(b.step, math.nan)
        if operation == FUSED and (c.factor == 0 or powers.get(c.step) == power):
            powers[number] = power
    if powers.get(piece.result.step) != 1:
        raise Unproven("the formula with the guess is not homogeneous")


def with_line_for_guess(piece: Piece) -> Piece:
    """The guess becomes a b + c, off by up to noise times c."""
    number, step, factor = _guess_of(piece)
    _check_homogeneous(piece, number)
    a = float(factor * piece.low)
    first = _bits(step.b.factor) - (_bits(a) >> 32) * THIRD
    [guess] = struct.unpack("d", struct.pack("q", first))
    slope = math.ulp(guess) / math.ulp(a) * (THIRD / 2**32)
    at_zero = guess + slope * a
    noise = 2.0**-21
    assert (THIRD + 8) * math.ulp(guess) < noise * at_zero and slope > 2.0**-1022
    line = Step(GUESS, step.a, Operand(-slope, CONSTANT), Operand(at_zero, CONSTANT), noise)
    return replace(piece, steps=(*piece.steps[: number - 1], line, *piece.steps[number:]))


def error_for_any_guess(piece: Piece, root: arb, low: float, high: float) -> arb:
    """For low <= |x| <= high, given the function at x₀, the first of these."""
    _, (_, _, b, c, noise), factor = _guess_of(piece)
    assert noise is not None
    slope = factor * b.factor

    def scaled_guess(x: arb, side: int) -> arb:
        return (c.factor * (1 + side * arb(noise)) + slope * x) * (x / low).root(3)

    # That is concave in x, and level at its peak.
    peak = (c.factor * (1 + arb(noise)) / (-4 * slope)).max(low).min(high)
    least = scaled_guess(arb(low), -1).min(scaled_guess(arb(high), -1)).lower()
    most = scaled_guess(peak, 1).upper()
    guesses = arb_poly([(most + least) / 2, (most - least) / 2])
    error = largest_size(unrounded(piece, arb_poly([low]), guesses) - root)
    return (error * (arb(high) / low).root(3)).abs_upper()
