"""Proves a claim on every piece, cutting pieces into slices where it must."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from .angles import of_reduced_angle
from .approximation import approximate
from .balls import binade, two_to
from .bounds import constant_will_do, error_bounds, wide_above
from .claims import Claim, Unit
from .cube_root import with_line_for_guess
from .formula import CONSTANT, Piece, Unproven
from .rounding import Numbers, analyse, factors_of

AT_ONCE = 1024  # Slices.
PARTS = 4  # Of a slice that is cut.
MOST_CUTS = 7  # After so many, a stretch of failing slices counts as a failure.

SLICE = np.dtype(
    [
        ("piece", np.int64),
        ("low", np.float64),
        ("high", np.float64),
        ("approximation", np.longdouble),  # This and `least` may be those of a wider slice.
        ("least", np.longdouble),
        ("cuts", np.int64),
    ]
)
Slices = NDArray[np.void]


def _refuse(piece: Piece, size: float) -> Unproven:
    where = "x" if piece.row is None else f"row {piece.row} and the reduced angle x"
    return Unproven(f"the bound fails near {where} = {piece.sign * float(size)!r}")


class _Search:
    """Over pieces of one shape."""

    def __init__(self, pieces: Sequence[Piece], claim: Claim) -> None:
        self.pieces, self.claim = pieces, claim
        self.factors = factors_of(pieces)

    def _approximate(self, slices: Slices, which: NDArray[np.bool_]) -> None:
        for i in np.flatnonzero(which):
            piece, low, high, *_ = slices[i].item()
            error, least = approximate(self.pieces[piece], self.claim, low, high)
            slices["approximation"][i] = wide_above(error)
            if self.claim.unit is Unit.ULP and two_to(-1022) < least < two_to(1024):
                slices["least"][i] = max(slices["least"][i], 2.0 ** binade(least))

    def _failing(self, slices: Slices) -> Slices:
        factors = self.factors[:, slices["piece"]]
        rounding = analyse(self.pieces[0], factors, slices["low"], slices["high"])

        def bounds(approximation: Numbers, least: Numbers = slices["least"]) -> Numbers:
            with np.errstate(all="ignore"):
                return error_bounds(self.claim, rounding, approximation, least)

        # The approximation is slow to bound. It is done anew only where that may help: where it is
        # all that is too much, or is large, or hides on which side of a power of two the value is.
        with_it = bounds(slices["approximation"])
        without = bounds(
            0 * rounding.least, np.fmax(slices["least"], rounding.least * (1 + 2**-40))
        )
        is_narrow = without < 4 * self.claim.bound
        matters = (without <= self.claim.bound) | (is_narrow & ~(with_it < without + 0.25))
        self._approximate(slices, matters & ~(with_it <= self.claim.bound))
        found = bounds(slices["approximation"])
        return slices[~(found <= self.claim.bound)]

    def _try_values(self, failing: Slices) -> None:
        """That settles the slices of one double. A try of one more exposes a false claim early."""
        is_single = failing["low"] == failing["high"]
        is_plain = all(step.noise is None for step in self.pieces[0].steps)
        for index, low, high, *_ in [*failing[is_single].tolist(), *failing[-1:].tolist()]:
            piece = self.pieces[index]
            if is_plain and not constant_will_do(piece, self.claim, high, high, piece.at(high)):
                raise _refuse(piece, high)
            if low == high and not is_plain:
                raise _refuse(piece, high)

    def _cut(self, slices: Slices) -> Slices:
        first, last = (slices[end].view(np.int64) for end in ("low", "high"))
        parts = np.repeat(slices[last > first], PARTS)
        first, last = (parts[end].view(np.int64).copy() for end in ("low", "high"))
        place = np.arange(len(parts)) % PARTS
        width = (last - first) // PARTS + 1
        low = first + place * width
        high = np.minimum(low + width - (0 if self.pieces[0].takes_reals else 1), last)
        parts["low"], parts["high"] = low.view(np.float64), high.view(np.float64)
        return np.compress(low <= last, parts)

    def run(self) -> int:
        """The number of slices that were tried. It goes deep first, to meet a failure soon."""
        whole = [(i, piece.low, piece.high, math.inf, 0, 0) for i, piece in enumerate(self.pieces)]
        waiting, count = [np.array(whole, SLICE)], 0
        while waiting:
            slices = waiting.pop()
            if len(slices) > AT_ONCE:
                waiting += [slices[AT_ONCE:], slices[:AT_ONCE].copy()]
                continue
            count += len(slices)
            failing = self._failing(slices)
            self._try_values(failing)
            self._refuse_stretches(failing)
            if len(failing) > 0:
                waiting.append(self._cut(failing))
        return count

    def _refuse_stretches(self, failing: Slices) -> None:
        """Cutting helps near single points. Where many neighbours still fail, it is given up."""
        low, high = failing["low"], failing["high"]
        last, first = high[:-1].view(np.int64), low[1:].view(np.int64)
        goes_on = (np.abs(first - last) <= 1) & (np.diff(failing["piece"]) == 0)
        stretch = np.concatenate([[0], np.cumsum(~goes_on)])[: len(failing)]
        is_crowded = (np.bincount(stretch)[stretch] >= PARTS**2) & (high / 1.1 < low)
        failing["cuts"] = np.where(is_crowded, failing["cuts"] + 1, failing["cuts"])
        for index, size, *_ in failing[failing["cuts"] > MOST_CUTS].tolist():
            raise _refuse(self.pieces[index], size)


def prepared(piece: Piece) -> Iterator[Piece]:
    """What the analysis takes in place of a recorded piece."""
    if piece.row is not None:
        yield from of_reduced_angle(piece)
    else:
        yield with_line_for_guess(piece) if piece.has_guess else piece


def prove(pieces: Sequence[Piece], claim: Claim) -> int:
    """Gives the number of slices that it tried, or raises Unproven."""
    groups: dict[object, list[Piece]] = defaultdict(list)
    count = 0
    for piece in dict.fromkeys(each for one in pieces for each in prepared(one)):
        if piece.result.step == CONSTANT and (claim.is_monotone or piece.low == piece.high):
            count += 1
            if not constant_will_do(piece, claim, piece.low, piece.high, piece.result.factor):
                raise _refuse(piece, piece.low)
        else:
            groups[piece.shape].append(piece)
    return count + sum(_Search(group, claim).run() for group in groups.values())
