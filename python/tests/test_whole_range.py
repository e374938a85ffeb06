import pickle

import astropy.units as u
import numpy as np
import pandas as pd
import pytest
from scipy import special

import expsum

RNG = np.random.default_rng(16)
SOURCES, WEIGHTS, TARGETS = RNG.normal(size=(3, 60))
DISTANCES = TARGETS[:, None] - SOURCES
DECAY = expsum.ExponentialSum([2], [-3])


def test_a_fit_unpacks_and_pickles():
    fit = expsum.fit_power(1, 1, 10, expsum.Tolerance(4.3e-6))
    f, error = pickle.loads(pickle.dumps(fit))
    assert (len(f.weights), error) == (5, pytest.approx(4.243e-6, rel=1e-3))
    assert f(3) == fit.sum(3) == pytest.approx(1 / 3, abs=error)
    assert expsum.fit_gaussian(2, 1e-9).sum(1) == pytest.approx(np.exp(-0.25), abs=1e-9)
    assert b"_whole_range" not in pickle.dumps(fit)


def test_transforms_match_direct_sums():
    decays = 2 * np.exp(-3 * abs(DISTANCES))
    for actual, matrix in [
        (expsum.convolve(DECAY, SOURCES, WEIGHTS, TARGETS), decays * (DISTANCES >= 0)),
        (expsum.convolve(DECAY, SOURCES, WEIGHTS, TARGETS, side="both"), decays),
        (expsum.gauss_transform(SOURCES, WEIGHTS, TARGETS, variance=0.5), np.exp(-(DISTANCES**2))),
        (
            expsum.gauss_transform(SOURCES, WEIGHTS, TARGETS, cumulative=True),
            special.ndtr(DISTANCES),
        ),
    ]:
        np.testing.assert_allclose(
            actual, matrix @ WEIGHTS, rtol=0, atol=1e-12 * abs(WEIGHTS).sum()
        )


def test_arrays_come_in_any_form():
    expected = expsum.convolve(DECAY, [0.0, 1.0], [1.0, 1.0], [1.0, 2.0, 3.0, 4.0])
    for weights in (None, [], pd.Series([1, 1]), np.ones(4, "f4")[::2]):
        actual = expsum.convolve(DECAY, range(2), weights, np.array([[1, 3], [2, 4]]).T)
        assert np.array_equal(actual, expected.reshape(2, 2))
    for out in (np.empty(4), np.empty(8)[::2], np.empty(4, ">f8")):
        assert expsum.convolve(DECAY, [0, 1], None, [1, 2, 3, 4], out) is out
        assert np.array_equal(out, expected)
    assert expsum.convolve(DECAY, [0, 1], None, 2) == expected[1]


def test_a_tolerance_is_taken_as_the_fits_take_it():
    given = expsum.gauss_transform(SOURCES, None, TARGETS, tolerance=expsum.Tolerance(1e-4))
    assert np.array_equal(given, expsum.gauss_transform(SOURCES, None, TARGETS, tolerance=1e-4))
    with pytest.raises(ValueError, match="must be absolute, since"):
        expsum.gauss_transform([0], None, [1], tolerance=expsum.Tolerance(1e-4, "relative"))


def test_single_numbers_make_one_term():
    f = expsum.ExponentialSum(1, -0.5, 2, np.float32(3), 4)
    assert repr(f) == repr(expsum.ExponentialSum([1], [-0.5], [2], [3], [4]))


def test_decayed_values_keep_their_digits_and_shares_their_range():
    decay = expsum.ExponentialSum(1, -1)
    assert expsum.convolve(decay, [0, 1], [0.2, 0.7], 41) == pytest.approx(
        0.2 * np.exp(-41) + 0.7 * np.exp(-40), rel=1e-15, abs=0
    )
    assert 1 - 1e-12 <= expsum.gauss_transform([0], None, 8, cumulative=True) <= 1


@pytest.mark.parametrize(
    ("call", "kind", "words"),
    [
        (lambda: expsum.ExponentialSum([[1]], [-1]), ValueError, "weights must have one dimension"),
        (lambda: expsum.ExponentialSum(1, 1j), TypeError, "exponents must be real"),
        (lambda: expsum.convolve(DECAY, [None], None, [1]), TypeError, "sources must be real"),
        (lambda: expsum.fit_power(1, 1, 10, 1e-20), ValueError, "at least 1e-13"),
        (lambda: expsum.convolve(DECAY, [0, np.nan], None, [1]), ValueError, r"sources\[1\]"),
        (lambda: expsum.convolve(DECAY, [0], None, [1], side="left"), ValueError, "side must be"),
        (lambda: expsum.convolve(np.exp, [0], None, [1]), TypeError, "f must be"),
        (lambda: expsum.gauss_transform([[0]], None, [1]), ValueError, "one dimension"),
        (lambda: expsum.gauss_transform([0], [1j], [1]), TypeError, "weights must be real"),
        (lambda: expsum.gauss_transform([0] * u.cm, None, [1]), TypeError, "sources must be bare"),
        (lambda: expsum.gauss_transform([0], None, [1], np.empty(2)), ValueError, "shape"),
        (lambda: expsum.gauss_transform([0], None, [1], np.empty(1, "f4")), TypeError, "float64"),
    ],
)
def test_bad_arguments_are_named(call, kind, words):
    with pytest.raises(kind, match=words):
        call()
