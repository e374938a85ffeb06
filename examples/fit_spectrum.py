"""Fits five Voigt lines to a noisy spectrum, with expsum's profile and with SciPy's."""

import time
from typing import Any

import numpy as np
from scipy import optimize, special

import expsum

# A row for each line: its area, centre, sigma and gamma.
LINES = np.array(
    [
        [1, -6, 0.3, 0.2],
        [2, -2, 0.5, 0.1],
        [0.7, -0.8, 0.2, 0.3],
        [1.5, 3, 0.4, 0.6],
        [0.5, 7, 0.6, 0.2],
    ]
)
GRID = np.linspace(-10, 10, 5000)


def spectrum(lines: Any, profile: Any = expsum.voigt_profile) -> Any:
    area, centre, sigma, gamma = lines.reshape(-1, 4).T[:, :, None]
    return (area * profile(GRID - centre, sigma, gamma)).sum(axis=0)


MEASURED = spectrum(LINES) + np.random.default_rng(1).normal(0, 0.02, GRID.size)


def fit(profile: Any) -> Any:
    guess = np.column_stack([np.ones(5), LINES[:, 1].round(), np.full((5, 2), 0.4)])
    bounds = np.tile([0, -np.inf, 0, 0], 5), np.inf
    found = optimize.least_squares(
        lambda lines: spectrum(lines, profile) - MEASURED, guess.ravel(), bounds=bounds
    )
    return found.x.reshape(-1, 4)


if __name__ == "__main__":
    for name, profile in (("expsum", expsum.voigt_profile), ("SciPy", special.voigt_profile)):
        start = time.perf_counter()
        lines = fit(profile)
        print(f"{name}: {time.perf_counter() - start:.2f} s, centres {lines[:, 1].round(3)}")
        assert np.allclose(lines, LINES, atol=0.05)
