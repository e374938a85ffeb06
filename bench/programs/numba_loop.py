"""Applies a damped error function to 100,000 values, 2,000 times over."""

import math

import numba
import numpy as np
from numpy.typing import NDArray


def damp(x: NDArray[np.float64], y: NDArray[np.float64]) -> None:
    for i in range(x.size):
        y[i] = math.exp(-x[i]) * math.erf(x[i])


if __name__ == "__main__":
    compiled = numba.njit(damp)
    x = np.random.default_rng(1).uniform(-3, 3, 100_000)
    y = np.empty_like(x)
    for _ in range(2000):
        compiled(x, y)
    print(f"{y.mean():.10f}")
