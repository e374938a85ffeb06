"""The rounding errors of a formula, by affine arithmetic, for many ranges of one shape at once.

Each step has an *ideal* value, which it would take if nothing were rounded, and a *computed* one:

    ideal = centre + Σ vᵢ sᵢ,    computed = ideal + Σ dᵢ eᵢ,

with unknown sᵢ and eᵢ between -1 and 1. s₀ is the place of x in its range. Both sums pass through
an operation times its derivatives at the centres. By the mean value theorem, what that leaves out
is at most their sizes times how far the derivatives can be from there. It becomes the step's own
term, which for the second sum also holds its rounding error. An error that a kernel puts back so
meets itself with the other sign, and is gone.

All this is computed in long double, whose own roundings SLIP and GROWTH cover.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .formula import CONSTANT, FUSED, GUESS, QUOTIENT, Piece, Step, Unproven

Numbers = NDArray[np.longdouble]  # The last axis runs over the ranges.
Exponents = NDArray[np.int32]

SLIP = np.longdouble(2) ** -60  # A few operations are off by less than this share of their terms.
GROWTH = 1 + np.longdouble(2) ** -50  # It makes up for the roundings in a sum of sizes.
NO_QUANTUM = -(2**20)


def two_to(exponent: Exponents) -> Numbers:
    return np.ldexp(np.longdouble(1), exponent)


def last_place(size: Numbers) -> Exponents:
    """The exponent of one ULP of the doubles of that size."""
    return np.frexp(np.maximum(size, np.longdouble(2) ** -1022))[1] - 53


def rounding_error(size: Numbers) -> Numbers:
    """The most by which rounding to a double can change a number up to that size."""
    half = two_to(last_place(size) - 1)
    past_edge = size - half * 2**53
    return np.where(size < 2.0**-1021, half, np.clip(past_edge, half / 2, half))


def _quantum_of(factor: Numbers) -> Exponents:
    """The exponent of a double's last bit that is set."""
    fraction, exponent = np.frexp(factor)
    digits = (fraction * 2**53).astype(np.int64)
    last = np.frexp(digits & -digits)[1] - 1
    return np.where(digits == 0, -NO_QUANTUM, exponent - 53 + last)


class Form(NamedTuple):
    """The terms of one of the two sums, and a bound on it."""

    terms: Numbers
    size: Numbers


class Value(NamedTuple):
    centre: Numbers
    variation: Form
    deviation: Form
    quantum: Exponents  # The computed value is a multiple of 2^quantum.
    before_rounding: Numbers  # A bound on the deviation without this step's rounding.


class Slope(NamedTuple):
    """A derivative is within `reach` of its value at the centres."""

    central: Numbers
    reach: Numbers


def _form(terms: Numbers) -> Form:
    return Form(terms, np.abs(terms).sum(axis=0) * GROWTH)


def _linearise(
    operation: str, centres: Sequence[Numbers], radii: Sequence[Numbers]
) -> tuple[Numbers, Numbers, list[Slope]]:
    """The result at the centres, the size of its terms, and the slope for each operand."""
    (a, b, c), (a_radius, b_radius, _) = centres, radii
    if operation in (FUSED, GUESS):
        slopes = [Slope(b, b_radius), Slope(a, a_radius), Slope(np.ones_like(c), np.zeros_like(c))]
        return a * b + c, np.abs(a * b) + np.abs(c), slopes
    divisor, radius = (b, b_radius) if operation == QUOTIENT else (a, a_radius)
    # The reciprocal of the divisor changes by at most this share. It is NaN where that is large.
    share = radius / (np.abs(divisor) - radius)
    share[~(radius < np.abs(divisor) / 2)] = np.nan
    if operation == QUOTIENT:
        reach = (np.abs(a) * share * (2 + share) + a_radius * (1 + share) ** 2) / (b * b)
        slopes = [Slope(np.reciprocal(b), share / np.abs(b)), Slope(-a / (b * b), reach)]
        return a / b, np.abs(a / b), slopes
    root = np.sqrt(a)
    return root, root, [Slope(np.reciprocal(root + root), share * np.reciprocal(root * 4))]


def _passed_on(parts: Sequence[tuple[Slope, Form]], own: Numbers, length: int) -> Numbers:
    """The terms of a step, of which the last is its own."""
    terms = np.zeros((length, len(own)), np.longdouble)
    for slope, form in parts:
        terms[: len(form.terms)] += slope.central * form.terms
        own = own + (slope.reach + SLIP * np.abs(slope.central)) * form.size
    terms[-1] = own * GROWTH
    return terms


def _next_value(step: Step, factors: Numbers, values: Sequence[Value]) -> Value:
    centres, radii, quanta, used = [], [], [], {}
    for place, ((_, number), factor) in enumerate(zip(step.operands, factors, strict=True)):
        centre, radius, quantum = factor, np.zeros_like(factor), _quantum_of(factor)
        if number != CONSTANT:  # Its factor is a power of two.
            used[place] = value = values[number]
            centre, quantum = factor * value.centre, quantum + value.quantum
            radius = np.abs(factor) * (value.variation.size + value.deviation.size) * GROWTH
        centres.append(centre)
        radii.append(radius)
        quanta.append(quantum)
    centre, bulk, slopes = _linearise(step.operation, centres, radii)
    scaled = [
        (Slope(slopes[i].central * factors[i], slopes[i].reach * np.abs(factors[i])), value)
        for i, value in used.items()
    ]
    length = len(values) + 1
    # The noise of a guess is no error: the ideal formula must do with any such guess.
    freedom, noise = (step.noise or 0, 0) if step.operation == GUESS else (0, step.noise or 0)
    own = SLIP * bulk + freedom * np.abs(factors[2])
    variation = _form(_passed_on([(s, v.variation) for s, v in scaled], own, length))
    terms = _passed_on([(s, v.deviation) for s, v in scaled], np.zeros_like(bulk), length)
    before = _form(terms).size

    radius = (variation.size + before + SLIP * np.abs(centre)) * GROWTH
    largest = np.abs(centre) + radius
    quantum = np.full(len(centre), NO_QUANTUM, np.int32)
    error = np.full_like(centre, noise)
    if step.noise is None:
        if step.operation == FUSED:
            quantum = np.clip(np.minimum(quanta[0] + quanta[1], quanta[2]), NO_QUANTUM, 2000)
        is_exact = (quantum >= -1074) & (largest <= two_to(quantum + 53))
        error = np.where(is_exact, 0, rounding_error(largest))
        quantum = np.maximum(quantum, last_place(np.abs(centre) - radius))
    terms[-1] = (terms[-1] + error) * GROWTH
    return Value(centre, variation, Form(terms, (before + error) * GROWTH**2), quantum, before)


class Rounding(NamedTuple):
    """What holds for the result."""

    least: Numbers  # Its ideal value is at least this in size.
    error: Numbers
    before_last: Numbers  # The error without the last step's rounding.


def factors_of(pieces: Sequence[Piece]) -> NDArray[np.float64]:
    """A row for each operand, of which the result is the last, and a column for each piece."""
    rows = [
        [
            *(operand.factor for step in piece.steps for operand in step.operands),
            piece.result.factor,
        ]
        for piece in pieces
    ]
    return np.array(rows, np.float64).T


def analyse(
    model: Piece, factors: NDArray[np.float64], low: NDArray[np.float64], high: NDArray[np.float64]
) -> Rounding:
    """For pieces of the model's shape, each on low <= |x| <= high. A bound may be NaN."""
    if np.finfo(np.longdouble).nmant < 63 or np.finfo(np.longdouble).maxexp < 2**14:
        raise Unproven("the proofs need a long double of 80 bits or more, as Linux has")
    wide, lower, upper = (each.astype(np.longdouble) for each in (factors, low, high))
    centre, nothing = (lower + upper) / 2, np.zeros_like(lower)
    variation = _form(((upper - lower) / 2 + SLIP * centre)[None])
    quantum = np.full(len(low), NO_QUANTUM, np.int32) if model.takes_reals else last_place(lower)
    values = [Value(centre, variation, _form(nothing[None]), quantum, nothing)]
    with np.errstate(all="ignore"):
        for number, step in enumerate(model.steps):
            values.append(_next_value(step, wide[3 * number : 3 * number + 3], values))
        scale = np.abs(wide[-1])
        if model.result.step == CONSTANT:
            return Rounding(scale, nothing, nothing)
        last = values[model.result.step]
        least = np.abs(last.centre) * (1 - SLIP) - last.variation.size
        # A subnormal step that is scaled up is not rounded as the result would be.
        is_like_result = (scale <= 1) | (least - last.deviation.size > 2.0**-1022)
        before_last = np.where(is_like_result, last.before_rounding, last.deviation.size)
        return Rounding(least * scale, last.deviation.size * scale, before_last * scale)
