"""Fits a mixture of two beta distributions to 200,000 proportions, by maximum likelihood.

Each proportion has a precision of its own, as in beta regression.
"""

import numpy as np
from scipy import optimize, special

random = np.random.default_rng(1)
count = 200_000
trials = random.uniform(5, 50, count)
means = np.where(random.random(count) < 0.3, 0.2, 0.6)
data = random.beta(means * trials, (1 - means) * trials).clip(1e-9, 1 - 1e-9)
logs = np.log(data), np.log1p(-data)


def log_density(mean: float, scale: float) -> np.ndarray:
    a, b = mean * scale * trials, (1 - mean) * scale * trials
    norm = special.gammaln(a + b) - special.gammaln(a) - special.gammaln(b)
    return np.asarray(norm + (a - 1) * logs[0] + (b - 1) * logs[1])


def cost(parameters: np.ndarray) -> float:
    share, first, second = special.expit(parameters[:3])
    scale = np.exp(parameters[3])
    parts = np.log(share) + log_density(first, scale), np.log1p(-share) + log_density(second, scale)
    return float(-np.logaddexp(*parts).mean())


fit = optimize.minimize(cost, [0, -1, 1, 0.5], method="L-BFGS-B")
print(*(f"{value:.2f}" for value in (*special.expit(fit.x[:3]), np.exp(fit.x[3]))))
