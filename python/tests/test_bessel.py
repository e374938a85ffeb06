"""The Bessel functions, Lambert's W and E1 from Python. test_distributions.py has their patch."""

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

import expsum

mp = mpmath.mp.clone()
mp.prec = 200


@pytest.mark.parametrize(
    ("name", "arguments", "exact", "bound"),
    [
        ("bessel_j0", (1e22,), lambda x: mp.besselj(0, x), 4e-16),
        ("bessel_y1", (0.3,), lambda x: mp.bessely(1, x), 4e-16),
        ("bessel_i0", (713,), lambda x: mp.besseli(0, x), 4e-16),
        ("bessel_k1e", (3.5,), lambda x: mp.besselk(1, x) * mp.exp(x), 4e-16),
        ("expint_e1", (12,), mp.e1, 4e-16),
        ("lambert_w0", (-0.3678794411714,), mp.lambertw, 4e-16),
        ("lambert_wm1", (-1e-300,), lambda x: mp.lambertw(x, -1), 4e-16),
        ("wright_omega", (1e5,), lambda x: mp.lambertw(mp.exp(x)), 4e-16),
        ("bessel_jn", (150, 140), mp.besselj, 1e-13),
        ("bessel_yn", (-7, 0.01), mp.bessely, 1e-13),
        ("bessel_i", (-2.5, 0.7), mp.besseli, 2e-14),
        ("bessel_k", (3 + 1e-12, 1.2), mp.besselk, 2e-14),
        ("log_bessel_i", (900, 2), lambda v, x: mp.log(mp.besseli(v, x)), 2e-14),
        ("log_bessel_k", (0.3, 1e4), lambda v, x: mp.log(mp.besselk(v, x)), 2e-14),
        ("matern", (200, 1.5), lambda r, nu: (1 + mp.sqrt(3) * r) * mp.exp(-mp.sqrt(3) * r), 2e-14),
        ("matern", (30, np.inf), lambda r, nu: mp.exp(-r * r / 2), 1e-12),
    ],
)
def test_meets_its_bound_against_mpmath(name, arguments, exact, bound):
    expected = float(exact(*map(mp.mpf, arguments)).real)
    assert getattr(expsum, name)(*arguments) == pytest.approx(expected, rel=bound, abs=0)


def test_matern_is_the_formula_of_scikit_learn():
    r, nu = np.linspace(0.01, 9, 500), np.linspace(0.1, 40, 500)[::-1]
    z = np.sqrt(2 * nu) * r
    expected = 2 ** (1 - nu) / special.gamma(nu) * z**nu * special.kv(nu, z)
    assert_allclose(expsum.matern(r, nu), expected, rtol=1e-12)
