"""A sum of exponentials as a plain value."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._copies import reduced
from ._dispatch import apply, plain

Array: TypeAlias = NDArray[np.float64]


def _column(name: str, values: ArrayLike) -> Array:
    array = np.asarray(plain(name, values))
    if array.ndim > 1:
        raise ValueError(f"{name} must have one dimension, but has the shape {array.shape}")
    if array.dtype.kind == "c":
        raise TypeError(f"{name} must be real numbers, not {array.dtype}")
    return np.atleast_1d(array).astype(np.float64)


class ExponentialSum:
    """With y = x - origin and angle = frequencies[k] y, the sum over k of

        exp(exponents[k] y) (weights[k] cos(angle) + sine_weights[k] sin(angle))

    plus the polynomial in y with the coefficients `polynomial`, lowest degree first.
    A single number is an array of one. The arrays that it hands out are read-only.
    """

    def __init__(
        self,
        weights: ArrayLike,
        exponents: ArrayLike,
        frequencies: ArrayLike = (),
        sine_weights: ArrayLike = (),
        polynomial: ArrayLike = (),
        origin: float = 0.0,
    ) -> None:
        self._capsule, self._ufunc, self._coefficients = _core.exponential_sum(
            _column("weights", weights),
            _column("exponents", exponents),
            _column("frequencies", frequencies),
            _column("sine_weights", sine_weights),
            _column("polynomial", polynomial),
            origin,
        )
        for array in self._coefficients[:5]:
            array.flags.writeable = False

    @property
    def weights(self) -> Array:
        return self._coefficients[0]

    @property
    def exponents(self) -> Array:
        return self._coefficients[1]

    @property
    def frequencies(self) -> Array:
        return self._coefficients[2]

    @property
    def sine_weights(self) -> Array:
        return self._coefficients[3]

    @property
    def polynomial(self) -> Array:
        return self._coefficients[4]

    @property
    def origin(self) -> float:
        return self._coefficients[5]

    def __call__(self, x: ArrayLike, out: Array | None = None, **keywords: Any) -> Any:
        """The sum at x, in float64. Takes the keywords of a ufunc."""
        return apply(self._ufunc, self, x, out=out, **keywords)

    def derivative(self) -> "ExponentialSum":
        return ExponentialSum(*_core.derivative(self._capsule))

    def antiderivative(self) -> "ExponentialSum":
        """The antiderivative that is 0 at the origin."""
        return ExponentialSum(*_core.antiderivative(self._capsule))

    def integral(self, lower: float, upper: float) -> float:
        """An end may be infinite if every term decays towards it; otherwise the result is NaN."""
        return _core.integral(self._capsule, lower, upper)

    def _arguments(self) -> tuple[Any, ...]:
        return *(array.tolist() for array in self._coefficients[:5]), self.origin

    def __reduce__(self) -> tuple[Any, ...]:
        own = {"_capsule", "_ufunc", "_coefficients"}
        return reduced(self, ExponentialSum, own, self._arguments())

    def __repr__(self) -> str:
        return f"{type(self).__name__}{self._arguments()!r}"
