"""The Gauss rules behind the sums."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core


class QuadratureRule(NamedTuple):
    """Nodes in rising order, and their weights. Each is the double nearest to the true value."""

    nodes: NDArray[np.float64]
    weights: NDArray[np.float64]


def gauss_laguerre(n: int) -> QuadratureRule:
    """The rule with n nodes, 1 to 64, for the weight exp(-t) on [0, inf)."""
    return QuadratureRule(*_core.gauss_laguerre(n))


def gauss_hermite(n: int) -> QuadratureRule:
    """The rule with n nodes, 1 to 64, for the weight exp(-t**2) on the whole line."""
    return QuadratureRule(*_core.gauss_hermite(n))
