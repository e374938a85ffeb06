"""The two floating-point formats, and rounding to them."""

from dataclasses import dataclass
from typing import Any, TypeAlias

from mpmath import mp

# An mpmath number, or anything that converts to one. mpmath ships no type information.
Real: TypeAlias = Any


def round_to_multiple(value: Real, exponent: int) -> Real:
    """The multiple of 2^exponent nearest to value."""
    return mp.ldexp(mp.nint(mp.ldexp(value, -exponent)), exponent)


def round_to_bits(value: Real, bits: int) -> Real:
    """value rounded to that many significant bits."""
    return round_to_multiple(value, mp.frexp(value)[1] - bits)


@dataclass(frozen=True)
class Format:
    name: str
    bits: int
    suffix: str
    # Values near the ends of the exponent range are handled times 2^±headroom.
    headroom: int

    def round(self, value: Real) -> Real:
        return round_to_bits(value, self.bits)

    def ulp(self, value: Real) -> Real:
        return mp.ldexp(1, mp.frexp(value)[1] - self.bits)

    def error(self, value: Real) -> Real:
        """How far value is from the nearest number of this format, in ULP."""
        return abs(self.round(value) - value) / self.ulp(value)

    def split(self, value: Real) -> tuple[Real, Real]:
        """value as the sum of two numbers of this format."""
        high = self.round(value)
        return high, self.round(value - high)

    def move(self, value: Real, steps: Real) -> Real:
        """The number whose bits are those of value > 0, plus that many steps of the exponent."""
        fraction, exponent = mp.frexp(value)
        position = 2 * fraction - 1 + steps
        whole = int(mp.floor(position))
        return mp.ldexp(1 + position - whole, exponent - 1 + whole)

    def literal(self, value: Real) -> str:
        """The C++ hex-float literal of value, rounded to this format."""
        mantissa, exponent = float(self.round(value)).hex().split("p")
        return f"{mantissa.rstrip('0').rstrip('.')}p{exponent}{self.suffix}"


DOUBLE = Format("double", 53, "", 200)
FLOAT = Format("float", 24, "f", 64)
