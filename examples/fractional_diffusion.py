"""Steps a fractional diffusion equation with a Convolver, and again with its full history.

The equation is D^(1/2) u = u_xx on [0, 1], with Caputo's derivative in time, u = 0 at both ends,
and u = sin(pi x) at the start. Its solution is erfcx(pi^2 sqrt(t)) sin(pi x).
"""

import math
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.linalg import lapack

import expsum

ALPHA, NODES = 0.5, 1000
X = np.arange(1, NODES + 1) / (NODES + 1)

# From a step's number and the rise of u in it, the past's share of the next step's derivative.
Memory = Callable[[int, Any], Any]


def running_memory(steps: int) -> Memory:
    """A step that ended d steps ago weighs the integral of s^-alpha from d to d + 1."""
    f = expsum.fit_power(ALPHA, 1, steps + 1, expsum.Tolerance(1e-8, "relative")).sum
    over_a_step = expsum.ExponentialSum(
        f.weights * np.expm1(f.exponents) / f.exponents, f.exponents
    )
    history = expsum.Convolver(over_a_step, NODES)

    def remember(step: int, rise: Any) -> Any:
        history.add(step, rise)
        return history.read(step + 1)

    return remember


def full_memory(steps: int) -> Memory:
    weights = np.diff(np.arange(1, steps + 2) ** (1 - ALPHA))[::-1] / (1 - ALPHA)
    rises = np.empty((steps, NODES))

    def remember(step: int, rise: Any) -> Any:
        rises[step] = rise
        return weights[-step - 1 :] @ rises[: step + 1]

    return remember


def solve(steps: int, make_memory: Callable[[int], Memory]) -> Any:
    """u at t = 1. It is linear in time over each step, and each step is implicit."""
    remember = make_memory(steps)
    coupling = math.gamma(2 - ALPHA) * steps**-ALPHA * (NODES + 1) ** 2
    *factors, _ = lapack.dpttrf(np.full(NODES, 1 + 2 * coupling), np.full(NODES - 1, -coupling))
    u, past = np.sin(np.pi * X), 0
    for step in range(steps):
        new, _ = lapack.dpttrs(*factors, u - (1 - ALPHA) * past)
        u, past = new, remember(step, new - u)
    return u


def error_of(u: Any) -> float:
    """Relative to the peak."""
    return float(abs(u / expsum.erfcx(np.pi**2) - np.sin(np.pi * X)).max())


if __name__ == "__main__":
    steps = int(sys.argv[1]) if len(sys.argv) > 1 else 2000
    results = []
    for name, memory in (("Convolver", running_memory), ("full history", full_memory)):
        start = time.perf_counter()
        results.append(solve(steps, memory))
        print(f"{name}: {time.perf_counter() - start:.2f} s, error {error_of(results[-1]):.1e}")
    assert error_of(results[0]) < 0.5 / steps  # The steps' own error.
    assert np.allclose(results[0], results[1], rtol=1e-7, atol=0)
