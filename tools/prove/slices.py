"""The bound on a part of a piece, from the errors of approximation and of rounding."""

import math
import struct

from flint import arb

from .approximation import approximation_error, value
from .balls import above, binade, last_place, rounding_error, two_to
from .claims import Claim, Unit
from .formula import CONSTANT, Piece, Step, Unproven
from .rounding import source_ranges

MOST_CUTS = 16
OVERFLOW = two_to(1024) - two_to(970)


def _slope_and_shift(step: Step) -> tuple[arb, arb]:
    product, addend = arb(step.a.factor) * step.b.factor, arb(step.c.factor)
    return (product, addend) if step.c.step == CONSTANT else (addend, product)


def _least_size(ends: list[arb], error: arb) -> arb:
    size = min(end.abs_lower() for end in ends) - error
    return size.lower() if ends[0] * ends[1] > 0 else arb(0)


class _Ending:
    """The error of a result whose true value lies between truth's two ends."""

    def __init__(self, piece: Piece, truth: list[arb], approximation: arb, core: arb) -> None:
        first, last = piece.core_end, len(piece.steps)
        lines = {n: _slope_and_shift(piece.steps[n]) for n in range(first + 1, last + 1)}
        scale = piece.result.factor
        # What each step would be without rounding follows from the result.
        ideal = {last: [(end + arb(0, approximation)) / scale for end in truth]}
        for number, (slope, shift) in reversed(lines.items()):
            ideal[number - 1] = [(end - shift) / slope for end in ideal[number]]

        def rounding(number: int, error: arb) -> arb:
            size = max(end.abs_upper() for end in ideal[number]) + error
            return arb(0) if piece.steps[number].exact else rounding_error(size)

        error = core
        self._addends: tuple[arb, arb] | None = None
        for number, (slope, shift) in lines.items():
            error += rounding(number - 1, error)
            if number == last and abs(slope * scale) == 1:
                self._addends = _least_size(ideal[number - 1], error), shift * scale
            error *= abs(slope)
        self._truth = truth
        self.before_last = approximation + error * abs(scale)
        self.last_rounding = rounding(last, error) * abs(scale)

    def _adds_multiples_of(self, unit: arb) -> bool:
        """Whether the last step is a sum that has no digit beyond those of the true value."""
        if not self._addends or not all(abs(end) <= unit * two_to(53) for end in self._truth):
            return False
        least, constant = self._addends
        return bool(last_place(least) >= unit and (constant / unit).is_integer())

    def ulps(self, unit: arb) -> arb:
        """For a true value whose ULP is `unit` or more.

        The last rounding adds half an ULP of the true value. Should it start beyond that value's
        binade, it does so by less than an ULP, and returns to the binade's edge.
        """
        exact = self.last_rounding == 0 or self._adds_multiples_of(unit)
        return self.before_last / unit + (0 if exact else 0.5)


class Slice:
    """The part of a piece with low <= |x| <= high."""

    def __init__(self, piece: Piece, claim: Claim, low: float, high: float, cuts: int = 0) -> None:
        self.piece, self.claim, self.low, self.high, self.cuts = piece, claim, low, high, cuts
        self.ranges = source_ranges(piece, low, high)
        self.ends = [value(claim.function, piece.sign * size) for size in (low, high)]
        if piece.result.step == CONSTANT:
            self.approximation = self._error_of_constant(piece.result.factor)
        else:
            self.approximation = approximation_error(piece, claim.function, low, high)

    def _error_of_constant(self, result: float) -> arb:
        if result == math.inf:  # Only exp overflows, and it rises.
            return arb(0 if self.piece.sign > 0 and self.ends[0] >= OVERFLOW else math.inf)
        first, last = (abs(end - result) for end in self.ends)
        return first.max(last)

    def _binades(self, least: arb) -> list[tuple[list[arb], arb]]:
        """The true values in their first binade and beyond it, each with their least ULP."""
        if least > 0:
            edge = two_to(binade(least) + 1)
            small, large = sorted(self.ends, key=arb.abs_lower)
            if abs(small) < edge < abs(large):
                signed = edge if small > 0 else -edge
                return [([small, signed], last_place(least)), ([signed, large], last_place(edge))]
        return [(self.ends, last_place(least))]

    def bound(self, core: arb) -> float:
        """On the kernel's error, in the claim's unit, given that of the core."""
        piece, error = self.piece, self.approximation
        least = _least_size(self.ends, arb(0))
        if piece.result.step != CONSTANT and self.claim.unit is Unit.ULP:
            sides = self._binades(least)
            return max(above(_Ending(piece, ends, error, core).ulps(unit)) for ends, unit in sides)
        if piece.result.step != CONSTANT:
            ending = _Ending(piece, self.ends, error, core)
            error = ending.before_last + ending.last_rounding
        if self.claim.unit is Unit.ULP:
            return above(error / last_place(least))
        return above(error * two_to(53) / (least if self.claim.unit is Unit.RELATIVE else 1))

    def halves(self) -> list["Slice"]:
        first, last = struct.unpack("2q", struct.pack("2d", self.low, self.high))
        middle = (first + last) // 2
        left, right = struct.unpack("2d", struct.pack("2q", middle, middle + 1))
        if first == last or self.cuts == MOST_CUTS:
            raise Unproven(f"the bound fails near x = {self.piece.sign * left!r}")
        small, large = sorted(end.abs_upper() for end in self.ends)
        cuts = 0 if large > 2 * small else self.cuts + 1  # Only those within a binade count.
        return [
            Slice(self.piece, self.claim, low, high, cuts)
            for low, high in ((self.low, left), (right, self.high))
        ]

    def size(self, source: int) -> float:
        low, high = self.ranges[source]
        return max(-low, high)
