import pickle

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

import expsum

ORDER = expsum.Order(6, 4)
FIRST = expsum.ReciprocalSum(ORDER, 2).terms(0)
SUMS = [
    (expsum.ReciprocalSum(ORDER, a=2), lambda x: 1 / (2 + x)),
    (expsum.ReciprocalSum((6, 4), partition="left_edge"), lambda x: 1 / (1 + x)),
    (expsum.ReciprocalSum.extended(FIRST, 2, 4 / 3, 1e-9), lambda x: 1 / (2 + x)),
    (expsum.LogSum(ORDER), np.log),
    (expsum.LogSum(expsum.Tolerance(1e-8), "reduced"), np.log),
    (
        expsum.GaussianSum(expsum.Tolerance(1e-8, "relative"), variance=3),
        lambda x: np.exp(-x * x / 6),
    ),
    (expsum.ErfSum(ORDER), special.erf),
    (expsum.ErfSum(ORDER, form="equal_parts"), special.erf),
]
X = np.linspace(0.01, 5, 600)


@pytest.mark.parametrize(("f", "truth"), SUMS)
def test_stays_within_its_bound(f, truth):
    assert np.all(abs(f(X) - truth(X)) <= f.error_bound(X) + 2 * np.spacing(abs(truth(X))))
    assert np.all(f.truncation_bound(X) <= f.error_bound(X))
    assert f.error_bound(X).max() < 1e-6
    assert_allclose(f.relative_error_bound(X), f.error_bound(X) / abs(truth(X)), rtol=1e-9)
    assert np.isnan(f.error_bound(np.nan))


@pytest.mark.parametrize("f", [f for f, _ in SUMS] + [FIRST])
def test_pickles_by_its_parameters_and_takes_any_layout(f):
    copy = pickle.loads(pickle.dumps(f))
    assert type(copy) is type(f)
    assert_array_equal(copy(X[::-2], out=np.empty(300)), f(X)[::-2])
    assert_array_equal(eval(repr(f), vars(expsum))(X), f(X))
    assert f(2) == f([2.0])[0]


def test_a_pickle_of_release_0_1_opens():
    stored = b"cexpsum\nReciprocalSum\n((I6\nF4.0\ntF2.0\nVcentered\ntR."
    assert_array_equal(pickle.loads(stored)(X), SUMS[0][0](X))


def test_terms_are_arrays_that_give_the_sum():
    f = expsum.GaussianSum(ORDER)
    index, lower, upper = f.interval(2.5)
    terms = f.terms(index)
    y = np.linspace(lower, upper, 9, endpoint=False)[:, None] - terms.origin
    by_hand = (terms.weights * np.exp(terms.exponents * y) * np.cos(terms.frequencies * y)).sum(
        axis=1
    )
    assert_allclose(by_hand, f(y[:, 0] + terms.origin), rtol=1e-13)
    with pytest.raises(ValueError, match="read-only"):
        terms.weights[0] = 0


def test_calculus():
    f = expsum.ExponentialSum([3], [-2], origin=1)
    assert_allclose(f.derivative()(X), -6 * np.exp(2 - 2 * X), rtol=1e-14)
    assert_allclose(f.antiderivative()(2), 1.5 * -np.expm1(-2), rtol=1e-15)
    assert f.integral(1, np.inf) == 1.5


def test_rules_agree_with_scipy():
    assert_allclose(expsum.gauss_laguerre(20), special.roots_laguerre(20), rtol=1e-12)
    assert_allclose(expsum.gauss_hermite(20), special.roots_hermite(20), rtol=1e-12)


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (
            lambda: expsum.ErfSum((7, 4)),
            "expsum::ErfSum: terms must be even and from 2 to 64, but is 7",
        ),
        (lambda: expsum.ReciprocalSum(ORDER, a=-1), "a must be positive and finite, but is -1"),
        (lambda: expsum.ErfSum(expsum.Tolerance(1e-20)), "tolerance must be at least"),
        (lambda: expsum.LogSum(ORDER, "short"), "form must be 'direct' or 'reduced'"),
        (lambda: expsum.LogSum(ORDER).interval(-1), "x must be at least"),
        (lambda: expsum.ExponentialSum([1, 2], [1]), "one entry for each of the 2 weights"),
        (lambda: expsum.gauss_hermite(0), "n must be from 1 to 64"),
    ],
)
def test_bad_parameters_raise_value_error(make, words):
    with pytest.raises(ValueError, match=words):
        make()


def test_a_bare_number_is_not_an_accuracy():
    with pytest.raises(TypeError, match="needs an Order"):
        expsum.ErfSum(1e-8)
