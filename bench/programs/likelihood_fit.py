"""Fits a skewed normal distribution to 100,000 values, by maximum likelihood."""

import numpy as np
from scipy import stats

data = stats.skewnorm.rvs(4, loc=1, scale=2, size=100_000, random_state=np.random.default_rng(1))
for sample in (data, np.log1p(np.exp(data))):
    print(*(f"{parameter:.3f}" for parameter in stats.skewnorm.fit(sample)))
