"""The covariance matrix of a Gaussian process on 4,000 points, for several Matern kernels."""

import numpy as np
from sklearn.gaussian_process.kernels import Matern

places = np.random.default_rng(1).uniform(0, 10, (4000, 2))
for nu in (0.8, 1.3, 2.2, 3.1):
    print(f"{nu}: {Matern(length_scale=2, nu=nu)(places).mean():.9f}")
