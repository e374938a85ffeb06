"""SciPy's gaussian_kde, with its sums done by expsum."""

import operator
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

try:
    from scipy import linalg, stats
except ImportError as error:
    raise ImportError(f"expsum.gaussian_kde needs SciPy: {error}") from error

from . import _core
from ._exponential_sum import Array
from ._points import in_two_parts


def _whitened(factor: Array, columns: NDArray[Any]) -> Array:
    """As scipy.linalg.solve_triangular, whose checks would take most of a small call's time."""
    checked = np.asarray_chkfinite(columns, np.float64)
    solved, zero_at = (
        linalg.lapack.dtrtrs(factor, checked, lower=1) if checked.size else (checked, 0)
    )
    if zero_at:
        raise linalg.LinAlgError(f"singular matrix: resolution failed at diagonal {zero_at - 1}")
    return np.asarray(solved)


def _centred(dataset: NDArray[Any], *others: NDArray[Any]) -> list[NDArray[Any]]:
    """The arrays less one offset, if integers are so large that whitening would lose their gaps."""
    arrays = [dataset, *others]
    if not any(
        x.dtype.kind in "iuO" and x.size and abs(x.astype(float)).max() > 2**24 for x in arrays
    ):
        return arrays
    parts = [in_two_parts(x) for x in arrays]
    middle = np.median(parts[0][0], axis=1, keepdims=True)
    return [(high - middle) + low for high, low in parts]


def _check_bandwidth(kde: Any) -> None:
    """SciPy ignores the sign in an even number of dimensions, and else gives a negative density."""
    if not np.isfinite(kde.factor).all() or (kde.d % 2 == 1 and np.any(kde.factor < 0)):
        raise ValueError(f"the bandwidth factor must be positive and finite, but is {kde.factor}")


def _density(kde: Any, factor: Array, points: NDArray[Any], as_logs: bool = False) -> Array:
    """The kernel's covariance is factor @ factor.T."""
    dataset, points = _centred(kde.dataset, points)
    sources, weights = _whitened(factor, dataset), kde.weights
    if np.count_nonzero(weights) < weights.size:
        sources, weights = sources[:, weights > 0], weights[weights > 0]
    widths = abs(factor.diagonal())
    return _core.density(sources, weights, _whitened(factor, points).T, widths, as_logs)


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
        (self.dataset,) = _centred(dataset)
        try:
            yield
        finally:
            self.dataset = dataset

    @property
    def inv_cov(self) -> Array:
        """The inverse of the kernel's covariance."""
        with self._with_exact_gaps():
            return np.asarray(super().inv_cov)

    def _as_columns(self, points: ArrayLike) -> NDArray[Any]:
        columns = np.atleast_2d(points)
        if columns.shape == (1, self.d):
            return columns.T
        dimension, _ = columns.shape
        if dimension != self.d:
            raise ValueError(f"points have dimension {dimension}, dataset has dimension {self.d}")
        return columns

    def _at(self, points: ArrayLike, as_logs: bool) -> NDArray[Any]:
        columns = self._as_columns(points)
        dtype = np.common_type(self.covariance, columns)
        if not issubclass(dtype, np.floating):
            raise TypeError(f"the dataset and the points must be real, not {dtype.__name__}")
        _check_bandwidth(self)
        return _density(self, self.cho_cov, columns, as_logs).astype(dtype, copy=False)

    def evaluate(self, points: ArrayLike) -> NDArray[Any]:
        """The density at the columns of `points`."""
        return self._at(points, as_logs=False)

    __call__ = evaluate

    def logpdf(self, x: ArrayLike) -> NDArray[Any]:
        """The logarithm of the density, also where that underflows."""
        return self._at(x, as_logs=True)

    def integrate_kde(self, other: Any) -> Any:
        """The integral of the product with another estimate."""
        if other.d != self.d:
            return super().integrate_kde(other)  # It refuses.
        both = np.asarray(self.covariance + other.covariance, np.float64)
        factor = linalg.cholesky(both, lower=True)
        return (other.weights * _density(self, factor, other.dataset)).sum()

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
