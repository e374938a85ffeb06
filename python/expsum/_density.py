"""The sums of a kernel density estimate, for an instance of SciPy's gaussian_kde."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import linalg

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


def centred(dataset: NDArray[Any], *others: NDArray[Any]) -> list[NDArray[Any]]:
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
    dataset, points = centred(kde.dataset, points)
    sources, weights = _whitened(factor, dataset), kde.weights
    if np.count_nonzero(weights) < weights.size:
        sources, weights = sources[:, weights > 0], weights[weights > 0]
    widths = abs(factor.diagonal())
    return _core.density(sources, weights, _whitened(factor, points).T, widths, as_logs)


def _as_columns(kde: Any, points: ArrayLike) -> NDArray[Any]:
    columns = np.atleast_2d(points)
    if columns.shape == (1, kde.d):
        return columns.T
    dimension, _ = columns.shape
    if dimension != kde.d:
        raise ValueError(f"points have dimension {dimension}, dataset has dimension {kde.d}")
    return columns


def at_points(kde: Any, points: ArrayLike, *, as_logs: bool = False) -> NDArray[Any]:
    columns = _as_columns(kde, points)
    dtype = np.common_type(kde.covariance, columns)
    if not issubclass(dtype, np.floating):
        raise TypeError(f"the dataset and the points must be real, not {dtype.__name__}")
    _check_bandwidth(kde)
    return _density(kde, kde.cho_cov, columns, as_logs).astype(dtype, copy=False)


def integral_of_product(kde: Any, other: Any) -> Any:
    if other.d != kde.d:
        raise ValueError("KDEs are not the same dimensionality")
    both = np.asarray(kde.covariance + other.covariance, np.float64)
    factor = linalg.cholesky(both, lower=True)
    return (other.weights * _density(kde, factor, other.dataset)).sum()
