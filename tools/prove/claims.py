"""What is to be proven of each kernel that the recorder knows."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from flint import arb, arb_series

Function = Callable[[arb_series], arb_series]


class Unit(Enum):
    ULP = "ULP"
    RELATIVE = "roundoffs of its size"  # A roundoff is 2^-53.
    ABSOLUTE = "roundoffs"


class Claim(NamedTuple):
    function: Function  # Monotone on each side of 0.
    bound: float
    unit: Unit = Unit.ULP


# In double, with FMA. Smaller figures take longer to prove, or are beyond the method.
FUNCTIONS = {
    "erf": Claim(lambda x: x.erf(), 0.87),
    "erfc": Claim(lambda x: x.erfc(), 0.97),
    "gaussian": Claim(lambda x: (-x * x / 2).exp(), 0.85),
    "exp": Claim(lambda x: x.exp(), 0.84),
    "log": Claim(lambda x: x.log(), 0.86),
}

# With and without FMA. The rounding terms in src/sums/ count on these.
PARTS_OF_SUMS = {
    "sine": Claim(lambda r: (r * arb.pi()).sin(), 4, Unit.RELATIVE),
    "cosine": Claim(lambda r: (r * arb.pi()).cos(), 4, Unit.ABSOLUTE),
}
