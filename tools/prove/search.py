"""Proves a claim on every piece, cutting pieces and groups of them where it must."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from flint import arb

from .claims import Claim
from .formula import Piece
from .rounding import core_error, needed_sources
from .slices import Slice

ALIKE = 1.1  # Slices whose sources agree in size to this factor gain nothing from being apart.


def _plausible(part: Slice) -> Iterator[Slice]:
    """Cuts until the claim would hold with an exact core, which takes no Gappa."""
    if part.bound(arb(0)) <= part.claim.bound:
        yield part
    else:
        for half in part.halves():
            yield from _plausible(half)


def _settle(group: list[Slice]) -> int:
    """The number of slices that it takes to prove the claim for this group."""
    core = core_error([part.piece for part in group], [part.ranges for part in group])
    rest = [part for part in group if not part.bound(core) <= part.claim.bound]
    return len(group) - len(rest) + sum(map(_settle, _divide(rest, group) if rest else []))


def _divide(rest: list[Slice], group: list[Slice]) -> list[list[Slice]]:
    """Smaller groups for the rest of a group, told apart by the source whose size varies most."""

    def spread(source: int, whole: list[Slice]) -> float:
        return max(part.size(source) for part in whole) / min(part.size(source) for part in rest)

    sources = needed_sources(group[0].piece)
    if all(spread(source, group) <= ALIKE for source in sources):
        rest = [half for part in rest for half in part.halves()]
    if sources:
        widest = max(sources, key=lambda source: spread(source, rest))
        rest.sort(key=lambda part: part.size(widest))
    middle = len(rest) // 2
    return [half for half in (rest[:middle], rest[middle:]) if half]


def prove(pieces: Sequence[Piece], claim: Claim) -> int:
    """Gives the number of slices that it took, or raises Unproven."""
    groups: dict[object, list[Slice]] = defaultdict(list)
    for piece in pieces:
        groups[piece.shape] += _plausible(Slice(piece, claim, piece.low, piece.high))
    return sum(map(_settle, groups.values()))
