"""Draws from a t copula in five dimensions, and finds its degrees of freedom again."""

import numpy as np
from scipy import optimize, special, stats

random = np.random.default_rng(1)
count, size, true_df = 200_000, 5, 6.5
correlation = 0.5 + 0.5 * np.eye(size)
factor = np.linalg.cholesky(correlation)
scales = np.sqrt(true_df / random.chisquare(true_df, count))
uniforms = stats.t.cdf(factor @ random.standard_normal((size, count)) * scales, true_df)
whitening = np.linalg.inv(factor)


def log_density(squares: np.ndarray, df: float, dimensions: int) -> float:
    """Of Student's t, but for the terms that do not depend on df."""
    constant = special.gammaln((df + dimensions) / 2) - special.gammaln(df / 2)
    constant -= dimensions / 2 * np.log(df)
    return float(squares.size * constant - (df + dimensions) / 2 * np.log1p(squares / df).sum())


def cost(df: float) -> float:
    t = stats.t.ppf(uniforms, df)
    return log_density(t * t, df, 1) - log_density(np.square(whitening @ t).sum(axis=0), df, size)


fit = optimize.minimize_scalar(cost, bounds=(2, 30), options={"xatol": 1e-3})
print(f"{fit.x:.2f}")
