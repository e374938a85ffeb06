"""The paper's exponential and cosine sums. A bad parameter raises ValueError."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, TypeAlias

from numpy.typing import ArrayLike

from . import _core
from ._copies import reduced
from ._dispatch import apply
from ._exponential_sum import Array, ExponentialSum


class Order(NamedTuple):
    """The error falls like rho**(-2 terms). A plain tuple (terms, rho) serves as well."""

    terms: int
    rho: float


@dataclass(frozen=True)
class Tolerance:
    """The largest error allowed, rounding included. The sum picks a cheap order that meets it."""

    error: float
    kind: Literal["absolute", "relative"] = "absolute"


class Interval(NamedTuple):
    """Interval `index` is evaluated for exactly the x with lower <= x < upper."""

    index: int  # type: ignore[assignment]  # It hides tuple.index.
    lower: float
    upper: float


Accuracy: TypeAlias = tuple[int, float] | Tolerance


def choice(name: str, value: str, *options: str) -> int:
    if value not in options:
        raise ValueError(f"{name} must be {' or '.join(map(repr, options))}, but is {value!r}")
    return options.index(value)


def _create(name: str, accuracy: Accuracy, parameter: float = 1.0, option: int = 0) -> "_core._Sum":
    if isinstance(accuracy, Tolerance):
        kind = choice("kind", accuracy.kind, "absolute", "relative")
        return _core.create(name, True, kind, accuracy.error, parameter, option)
    if not isinstance(accuracy, tuple | list) or len(accuracy) != 2:
        raise TypeError(f"{name} needs an Order, (terms, rho) or a Tolerance, not {accuracy!r}")
    return _core.create(name, False, *accuracy, parameter, option)


class PiecewiseSum:
    """What the four sums share. Objects are immutable, and pickle by their parameters."""

    def _adopt(self, parts: "_core._Sum", *arguments: object) -> None:
        """arguments are those that follow the order in a call of the class."""
        self._capsule, order, self._value, self._error, self._truncation, self._relative = parts
        self._order = Order(*order)
        self._recipe: tuple[Callable[..., PiecewiseSum], tuple[object, ...]]
        self._recipe = type(self), (order, *arguments)

    @property
    def order(self) -> Order:
        return self._order

    def __call__(self, x: ArrayLike, out: Array | None = None, **keywords: Any) -> Any:
        """The sum at x, in float64; NaN outside the domain. Takes the keywords of a ufunc."""
        return apply(self._value, self, x, out=out, **keywords)

    def error_bound(self, x: ArrayLike) -> Any:
        """A bound on the distance of self(x) from the true function, rounding included."""
        return apply(self._error, self.error_bound, x)

    def truncation_bound(self, x: ArrayLike) -> Any:
        """The part of error_bound that exact arithmetic would leave."""
        return apply(self._truncation, self.truncation_bound, x)

    def relative_error_bound(self, x: ArrayLike) -> Any:
        """error_bound over the size of the true value."""
        return apply(self._relative, self.relative_error_bound, x)

    def interval(self, x: float) -> Interval:
        """The interval that holds x."""
        return Interval(*_core.interval(self._capsule, x))

    def terms(self, index: int) -> ExponentialSum:
        """The sum of one interval. It approximates the function on that interval only."""
        return ExponentialSum(*_core.terms(self._capsule, index))

    def __reduce__(self) -> tuple[Any, ...]:
        if self._recipe[0] is not type(self):
            return self._recipe
        base = next(cls for cls in type(self).__mro__ if PiecewiseSum in cls.__bases__)
        own = {"_capsule", "_value", "_error", "_truncation", "_relative", "_order", "_recipe"}
        return reduced(self, base, own, self._recipe[1])

    def __repr__(self) -> str:
        return f"{self._recipe[0].__qualname__}{self._recipe[1]!r}"


class ReciprocalSum(PiecewiseSum):
    """1/(a + x) for x > -a, from Gauss-Laguerre quadrature on geometric intervals."""

    def __init__(
        self,
        accuracy: Accuracy,
        a: float = 1.0,
        partition: Literal["centered", "left_edge"] = "centered",
    ) -> None:
        option = choice("partition", partition, "centered", "left_edge")
        self._adopt(_create("ReciprocalSum", accuracy, a, option), a, partition)

    @classmethod
    def extended(
        cls, first: ExponentialSum, a: float, length: float, error: float
    ) -> "ReciprocalSum":
        """Carries a sum that is within `error` of 1/(a + x) on [0, length] to every interval."""
        result = cls.__new__(cls)
        result._adopt(_core.extend(first._capsule, a, length, error))
        result._recipe = cls.extended, (first, a, length, error)
        return result


class LogSum(PiecewiseSum):
    """log(x) for x > 0. The reduced form first takes a power of e out of x."""

    def __init__(self, accuracy: Accuracy, form: Literal["direct", "reduced"] = "direct") -> None:
        option = choice("form", form, "direct", "reduced")
        self._adopt(_create("LogSum", accuracy, option=option), form)


class GaussianSum(PiecewiseSum):
    """exp(-x**2 / (2 variance)), from Gauss-Hermite quadrature with an even number of terms."""

    def __init__(self, accuracy: Accuracy, variance: float = 1.0) -> None:
        self._adopt(_create("GaussianSum", accuracy, variance), variance)


class ErfSum(PiecewiseSum):
    """erf(x), with an even number of terms. With equal parts, the time grows with x."""

    def __init__(
        self, accuracy: Accuracy, form: Literal["fixed_grid", "equal_parts"] = "fixed_grid"
    ) -> None:
        option = choice("form", form, "fixed_grid", "equal_parts")
        self._adopt(_create("ErfSum", accuracy, option=option), form)
