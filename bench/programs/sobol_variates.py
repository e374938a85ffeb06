"""The expected loss of a project, by quasi-Monte Carlo with gamma and beta variates."""

import numpy as np
from scipy import stats

points = stats.qmc.Sobol(4, seed=1).random_base2(21).T
claims = stats.gamma.ppf(points[0], 2.5) + stats.gamma.ppf(points[1], 0.8, scale=3)
share = stats.beta.ppf(points[2], 2, 5) * stats.beta.ppf(points[3], 9, 1.5)
print(f"{np.maximum(claims * share - 1, 0).mean():.9f}")
