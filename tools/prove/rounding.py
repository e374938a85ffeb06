"""The rounding errors of a formula's core, by Gappa, for many pieces of one shape at once."""

import re
import subprocess
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from flint import arb

from .balls import Range, above, below
from .formula import CONSTANT, INPUT, Operand, Piece, Unproven

Ranges = dict[int, Range]


def source_ranges(piece: Piece, low: float, high: float) -> Ranges:
    """Those of the input and of the sources before they are rounded, for low <= |x| <= high."""
    ranges = {INPUT: (low, high)}

    def ends(operand: Operand) -> list[arb]:
        factor, step = operand
        return [arb(factor) * end for end in ((1,) if step == CONSTANT else ranges[step])]

    for number in piece.sources:
        a, b, c = map(ends, piece.steps[number].operands)
        corners = [u * v + w for u in a for v in b for w in c]
        ranges[number] = min(map(below, corners)), max(map(above, corners))
    return ranges


def needed_sources(piece: Piece) -> list[int]:
    used = {number for step in piece.core for number in piece.steps[step].inputs}
    return sorted(used.difference(piece.core))


def _hull(ranges: Iterable[Range]) -> Range:
    lows, highs = zip(*ranges, strict=True)
    return min(lows), max(highs)


class _Script:
    """Step n is v<n> as computed, and m<n> without any rounding. A source is v<n> after its
    rounding and m<n> before. Constants that differ between the pieces are variables."""

    def __init__(self, pieces: Sequence[Piece], ranges: Sequence[Ranges]) -> None:
        self.piece = piece = pieces[0]
        sources = needed_sources(piece)
        self.given = {f"m{n}": _hull(each[n] for each in ranges) for n in sources}
        self.names: dict[str, str] = {}
        self.factors: dict[tuple[int, int], str] = {}
        variables: dict[tuple[float, ...], str] = {}
        for number, place in product(piece.core, range(3)):
            factors = tuple(each.steps[number].operands[place].factor for each in pieces)
            name = f"({factors[0].hex()})"
            if min(factors) < max(factors):
                name = variables.setdefault(factors, f"k{len(variables)}")
                self.given[name] = min(factors), max(factors)
            self.factors[number, place] = name

        self.ideal = {number: f"m{number}" for number in sources}
        self.computed = dict(self.ideal)
        for number in sources:
            if number != INPUT and not piece.steps[number].exact:
                self.computed[number] = self._define(f"v{number}", f"rnd(m{number})")
        for number in piece.core:
            text = self._unrounded(number, self.computed)
            rounded = text if piece.steps[number].exact else f"rnd{text}"
            self.computed[number] = self._define(f"v{number}", rounded)
            self.ideal[number] = self._define(f"m{number}", self._unrounded(number, self.ideal))

    def _define(self, name: str, text: str) -> str:
        """Gappa warns of a second name for one expression, so that keeps its first."""
        return self.names.setdefault(text, name)

    def _unrounded(self, number: int, names: dict[int, str]) -> str:
        def term(place: int) -> str:
            factor, step = self.piece.steps[number].operands[place]
            if step == CONSTANT:
                return self.factors[number, place]
            plain = {1.0: names[step], -1.0: f"(-{names[step]})"}
            return plain.get(factor, f"({self.factors[number, place]} * {names[step]})")

        a, b, c = map(term, range(3))
        one = f"({(1.0).hex()})"
        return f"({b if a == one else a if b == one else f'{a} * {b}'} + {c})"

    def _hints(self, unrounded: str) -> Iterator[str]:
        """Where a rounding error is kept, the result does not depend on how its sum was rounded.
        So it is compared with h<n>, in which that sum alone is as computed. Gappa checks this."""
        mixed = dict(self.ideal)
        for s, t, e in self.piece.kept_errors:
            mixed[s] = self.computed[s]
            total, rest = self._unrounded(s, self.computed), self._unrounded(t, self.computed)
            error = self._unrounded(e, self.computed)
            lost = "" if self.piece.steps[t].exact else f"(v{t} - {rest})"
            yield f"{error} -> {lost} - (v{s} - {total});"
        if mixed != self.ideal:
            for number in self.piece.core:
                inputs = self.piece.steps[number].inputs
                if mixed[number] == self.ideal[number] and any(
                    mixed[n] != self.ideal[n] for n in inputs
                ):
                    mixed[number] = self._define(f"h{number}", self._unrounded(number, mixed))
            end = self.piece.core_end
            yield f"{unrounded} - m{end} -> {unrounded} - h{end};"

    def text(self) -> str:
        end = self.piece.core_end
        unrounded = self._unrounded(end, self.computed)
        hints = list(self._hints(unrounded))
        given = [
            f"{name} in [{low.hex()}, {high.hex()}]" for name, (low, high) in self.given.items()
        ]
        goal = " /\\ ".join(given) + f" -> {unrounded} - m{end} in ?"
        lines = [f"{name} = {text};" for text, name in self.names.items()]
        return "\n".join(["@rnd = float<53, ne>;", *lines, f"{{ {goal} }}", *hints])


def core_error(pieces: Sequence[Piece], ranges: Sequence[Ranges]) -> arb:
    """A bound on the error in the core's last step before it is rounded, for all these pieces."""
    if not pieces[0].core:
        return arb(0)
    script = _Script(pieces, ranges).text()
    command = ["gappa", "-Eno-auto-dichotomy"]
    run = subprocess.run(command, input=script, capture_output=True, text=True)
    end = r"(-?\d+)(?:b(-?\d+))?(?: \{[^}]*\})?"
    # A warning, such as that of a false hint, spoils the match too.
    found = re.fullmatch(rf"Results:\n[^\n]* in \[{end}, {end}\]\n", run.stderr)
    if run.returncode != 0 or not found:
        raise Unproven(f"Gappa says\n{run.stderr}of\n{script}")
    low, low_exponent, high, high_exponent = (int(number or 0) for number in found.groups())
    return abs(arb((low, low_exponent))).max(abs(arb((high, high_exponent)))).abs_upper()
