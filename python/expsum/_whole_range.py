"""One sum for a whole range, and convolution with it. A bad argument raises ValueError."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._dispatch import plain
from ._exponential_sum import Array, ExponentialSum
from ._points import exact_points, numbers, plane_points
from ._sums import Tolerance, choice


class Fit(NamedTuple):
    """`error` is the largest on the range, of the tolerance's kind, rounding included."""

    sum: ExponentialSum
    error: float


def _parts(tolerance: Tolerance | float) -> tuple[float, int]:
    if not isinstance(tolerance, Tolerance):
        tolerance = Tolerance(tolerance)
    return tolerance.error, choice("kind", tolerance.kind, "absolute", "relative")


def fit_power(alpha: float, lower: float, upper: float, tolerance: Tolerance | float) -> Fit:
    """x**-alpha on [lower, upper], with positive weights. A plain tolerance is absolute."""
    coefficients, error = _core.fit_power(alpha, lower, upper, *_parts(tolerance))
    return Fit(ExponentialSum(*coefficients), error)


def fit_gaussian(variance: float, tolerance: Tolerance | float) -> Fit:
    """exp(-x**2 / (2 variance)) for x >= 0, as damped cosines, to an absolute tolerance."""
    coefficients, error = _core.fit_gaussian(variance, *_parts(tolerance))
    return Fit(ExponentialSum(*coefficients), error)


def check_sum(f: Any) -> None:
    if not isinstance(f, ExponentialSum):
        raise TypeError(f"f must be an ExponentialSum, such as a Fit's sum, not {type(f).__name__}")


def check_out(out: Any, shape: tuple[int, ...], what: str) -> None:
    if not isinstance(out, np.ndarray) or plain("out", out).dtype.type is not np.float64:
        raise TypeError(f"out must be an array of float64, not {getattr(out, 'dtype', type(out))}")
    if not out.flags.writeable:
        raise ValueError("out is read-only")
    if out.shape != shape:
        raise ValueError(f"out must have the shape of {what}, {shape}, but has {out.shape}")


def _transform(
    call: Callable[[tuple[Any, ...]], Array],
    sources: NDArray[Any],
    weights: ArrayLike | None,
    targets: ArrayLike,
    out: Array | None,
    in_plane: bool = False,
) -> Array:
    weights = numbers("weights", () if weights is None else weights).astype(np.float64, copy=False)
    targets = numbers("targets", targets)
    for name, array in [("sources", sources)] * (not in_plane) + [("weights", weights)]:
        if array.ndim != 1:
            raise ValueError(f"{name} must have one dimension, but has the shape {array.shape}")
    if in_plane and targets.shape[-1:] != (2,):
        raise ValueError(
            f"targets in the plane must have a last axis of 2, but have the shape {targets.shape}"
        )
    shape = targets.shape[:-1] if in_plane else targets.shape
    if out is not None:
        check_out(out, shape, "targets")
    points = (plane_points if in_plane else exact_points)(sources, targets)
    result = call((*points, weights, np.empty(shape)))
    if out is None:
        return result
    out[...] = result  # In one step, so that Ctrl-C leaves it whole or untouched.
    return out


def convolve(
    f: ExponentialSum,
    sources: ArrayLike,
    weights: ArrayLike | None,
    targets: ArrayLike,
    out: Array | None = None,
    side: Literal["causal", "both", "earlier"] = "causal",
) -> Array:
    """out[j] = the sum of weights[i] f(targets[j] - sources[i]) over the sources[i] <= targets[j].

    With side="earlier" it is over the sources[i] < targets[j].
    With side="both" it is that of weights[i] f(abs(targets[j] - sources[i])) over all sources.
    f must not grow. The points come in any order, and weights that are None or empty mean ones.
    Integer points are not rounded, however large they are.
    """
    check_sum(f)
    code = choice("side", side, "causal", "both", "earlier")
    sources = numbers("sources", sources)
    return _transform(lambda a: _core.convolve(a, f._capsule, code), sources, weights, targets, out)


def gauss_transform(
    sources: ArrayLike,
    weights: ArrayLike | None,
    targets: ArrayLike,
    out: Array | None = None,
    *,
    variance: float = 1.0,
    tolerance: Tolerance | float = 1e-12,
    cumulative: bool = False,
) -> Array:
    """out[j] = the sum of weights[i] exp(-(targets[j] - sources[i])**2 / (2 variance)).

    With `cumulative`, the terms are normal_cdf((targets[j] - sources[i]) / sqrt(variance)).
    The error is absolute: at most tolerance times the sum of abs(weights). The arrays are as for
    convolve. Sources of the shape (n, 2) are points in the plane, and so are the targets then.
    """
    sources = numbers("sources", sources)
    in_plane = sources.shape[1:] == (2,)
    options = variance, *_parts(tolerance), cumulative, in_plane
    return _transform(
        lambda a: _core.gauss_transform(a, *options), sources, weights, targets, out, in_plane
    )
