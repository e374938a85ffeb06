"""The likelihood of a Gaussian process on 3,000 points, for several Matern kernels."""

import numpy as np
from scipy import linalg
from sklearn.gaussian_process.kernels import Matern

random = np.random.default_rng(1)
places = random.uniform(0, 10, (3000, 2))
values = np.sin(places).sum(axis=1) + 0.1 * random.standard_normal(len(places))

for nu in (0.8, 1.3, 2.2, 3.1):
    covariance = Matern(length_scale=2, nu=nu)(places)
    covariance.flat[:: len(places) + 1] += 0.01
    factor = linalg.cholesky(covariance, lower=True, overwrite_a=True, check_finite=False)
    whitened = linalg.solve_triangular(factor, values, lower=True)
    print(f"{nu}: {-whitened @ whitened / 2 - np.log(factor.diagonal()).sum():.3f}")
