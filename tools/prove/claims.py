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
    function: Function
    bound: float
    unit: Unit = Unit.ULP
    is_monotone: bool = True  # On each side of 0.
    flattens: bool = False  # Whether each derivative falls in size as x rises.


def _erfcx(x: arb_series) -> arb_series:
    """For a line x = a + b t. Far out the product cancels, and the coefficient of t^n is taken from
    Kummer's function: (-b)^n U((n + 1) / 2, 1 / 2, a²) / √π."""
    a, b = x[0], x[1]
    if not a > 30:
        return (x * x).exp() * x.erfc()
    terms = [(-b) ** n * (a * a).hypgeom_u(arb(n + 1) / 2, arb(0.5)) for n in range(x.prec)]
    return arb_series(terms, prec=x.prec) / arb.pi().sqrt()


def _sigmoid(x: arb_series) -> arb_series:
    return x.exp() / (1 + x.exp()) if x[0] < 0 else 1 / (1 + (-x).exp())


def _softplus(x: arb_series) -> arb_series:
    """For a line. Its value is taken apart from the other terms, which need no logarithm."""
    rest = (_sigmoid(x) * x[1]).integral().coeffs()[1 : x.prec]
    return arb_series([x[0].max(0) + (-abs(x[0])).exp().log1p(), *rest], prec=x.prec)


def _cbrt(x: arb_series) -> arb_series:
    return x if x[0] == 0 and x.prec == 1 else (x.log() / 3).exp()


def _acosh(x: arb_series) -> arb_series:
    return x - 1 if x[0] == 1 and x.prec == 1 else (x + ((x - 1) * (x + 1)).sqrt()).log()


# In double, with FMA. Smaller figures take longer to prove, or are beyond the method.
FUNCTIONS = {
    "erf": Claim(lambda x: x.erf(), 0.87),
    "erfc": Claim(lambda x: x.erfc(), 0.97),
    "gaussian": Claim(lambda x: (-x * x / 2).exp(), 0.85),
    "exp": Claim(lambda x: x.exp(), 0.84),
    "log": Claim(lambda x: x.log(), 0.86),
    "erfcx": Claim(_erfcx, 0.87, flattens=True),
    "normal_cdf": Claim(lambda x: (-x / arb(2).sqrt()).erfc() / 2, 0.92),
    "exp2": Claim(lambda x: (x * arb(2).log()).exp(), 0.82),
    "exp10": Claim(lambda x: (x * arb(10).log()).exp(), 0.83),
    "expm1": Claim(lambda x: x.exp() - 1, 0.57),
    "log2": Claim(lambda x: x.log() / arb(2).log(), 0.92),
    "log10": Claim(lambda x: x.log() / arb(10).log(), 0.86),
    "log1p": Claim(lambda x: (1 + x).log(), 0.87),
    "cbrt": Claim(_cbrt, 0.55),
    "sinh": Claim(lambda x: (x.exp() - (-x).exp()) / 2, 0.68),
    "cosh": Claim(lambda x: (x.exp() + (-x).exp()) / 2, 0.83),
    "tanh": Claim(lambda x: 2 * _sigmoid(2 * x) - 1, 0.56),
    "asinh": Claim(lambda x: (x + (x * x + 1).sqrt()).log(), 0.8),
    "acosh": Claim(_acosh, 0.8),
    "atanh": Claim(lambda x: ((1 + x).log() - (1 - x).log()) / 2, 0.8),
    "sin": Claim(lambda x: x.sin(), 0.9, is_monotone=False),
    "cos": Claim(lambda x: x.cos(), 0.9, is_monotone=False),
    "asin": Claim(lambda x: x.asin(), 0.79),
    "acos": Claim(lambda x: x.acos(), 0.77),
    "atan": Claim(lambda x: x.atan(), 0.95),
    "sigmoid": Claim(_sigmoid, 0.84),
    "logit": Claim(lambda x: (x / (1 - x)).log(), 0.87),
    "softplus": Claim(_softplus, 0.84),
}

# With and without FMA. The rounding terms in src/sums/ count on these.
PARTS_OF_SUMS = {
    "sine": Claim(lambda r: (r * arb.pi()).sin(), 4, Unit.RELATIVE),
    "cosine": Claim(lambda r: (r * arb.pi()).cos(), 4, Unit.ABSOLUTE),
}
