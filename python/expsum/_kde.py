"""SciPy's gaussian_kde, with its sums done by expsum."""

import operator
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

try:
    from scipy import stats
except ImportError as error:
    raise ImportError(f"expsum.gaussian_kde needs SciPy: {error}") from error

from ._density import at_points, centred, integral_of_product
from ._exponential_sum import Array


class gaussian_kde(stats.gaussian_kde):  # type: ignore[misc]
    """A kernel density estimate with the whole interface of scipy.stats.gaussian_kde.

    In one and two dimensions its time is linear in the data and the points. It agrees with SciPy's
    to a relative 1e-7 everywhere.
    """

    dataset: NDArray[Any]

    @contextmanager
    def _with_exact_gaps(self) -> Iterator[None]:
        """For SciPy's covariance, which would round large integers first."""
        dataset = self.dataset
        (self.dataset,) = centred(dataset)
        try:
            yield
        finally:
            self.dataset = dataset

    @property
    def inv_cov(self) -> Array:
        """The inverse of the kernel's covariance."""
        with self._with_exact_gaps():
            return np.asarray(super().inv_cov)

    def evaluate(self, points: ArrayLike) -> NDArray[Any]:
        """The density at the columns of `points`."""
        return at_points(self, points)

    __call__ = evaluate

    def logpdf(self, x: ArrayLike) -> NDArray[Any]:
        """The logarithm of the density, also where that underflows."""
        return at_points(self, x, as_logs=True)

    def integrate_kde(self, other: Any) -> Any:
        """The integral of the product with another estimate."""
        return integral_of_product(self, other)

    def marginal(self, dimensions: ArrayLike) -> "gaussian_kde":
        """The estimate for those dimensions alone."""
        with self._with_exact_gaps():
            theirs = super().marginal(dimensions)
        return gaussian_kde(self.dataset[np.atleast_1d(dimensions)], theirs.factor, theirs.weights)

    def set_bandwidth(self, bw_method: Any = None) -> None:
        """Takes "scott", "silverman", a number, or a function of the estimate."""
        if not hasattr(self, "factor"):  # SciPy finds the data's covariance once, and keeps it.
            with self._with_exact_gaps():
                super().set_bandwidth()
        super().set_bandwidth(bw_method)
        # SciPy wraps the last two in a lambda, which cannot be pickled.
        if callable(bw_method):
            self.covariance_factor = partial(bw_method, self)
        elif bw_method is not None and not isinstance(bw_method, str):
            self.covariance_factor = partial(operator.pos, bw_method)


gaussian_kde.__module__ = "expsum"
