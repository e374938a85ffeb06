"""gaussian_kde beside SciPy's, and the Gauss transform in the plane."""

import pickle
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import stats

import expsum

COUNT = 6000
DATA = {
    "normal": lambda random, d: random.normal(size=(d, COUNT)),
    "uniform": lambda random, d: random.uniform(size=(d, COUNT)),
    "heavy tails": lambda random, d: random.standard_cauchy((d, COUNT)) ** 3,
    "correlated": lambda random, d: (
        random.normal(size=COUNT) + 1e-4 * random.normal(size=(d, COUNT))
    ),
    "ties": lambda random, d: random.poisson(1, (d, COUNT)),
    "offset": lambda random, d: 1e9 + random.normal(size=(d, COUNT)),
}


def targets_of(kde, random):
    """Data, and points from next to them to a million bandwidths away."""
    data = kde.dataset[:, :600]
    distances = np.concatenate([np.zeros(200), random.uniform(0, 40, 300), np.logspace(1, 6, 100)])
    return data + kde.cho_cov @ random.normal(size=data.shape) * distances


@pytest.mark.parametrize("kind", DATA)
@pytest.mark.parametrize(
    ("dimensions", "bandwidth"), [(1, None), (2, None), (2, 1e-3), (2, 3), (3, None)]
)
def test_agrees_with_scipy_far_into_the_tails(kind, dimensions, bandwidth):
    random = np.random.default_rng(1)
    data = DATA[kind](random, dimensions)
    weights = (
        np.exp(-random.uniform(0, 800, COUNT)) if kind == "uniform" and not bandwidth else None
    )
    ours, theirs = (module.gaussian_kde(data, bandwidth, weights) for module in (expsum, stats))
    points = targets_of(theirs, random)
    with np.errstate(divide="ignore"):
        expected = theirs.logpdf(points)
    assert_allclose(ours.logpdf(points), expected, rtol=1e-13, atol=1e-7)
    assert_allclose(ours(points), np.exp(expected), rtol=1e-7, atol=1e-320)


def shapes(random, count=20_000):
    """Data, weights and targets at which most sums are far below the total weight."""
    x, square = random.normal(size=(2, count)), random.uniform(-1, 1, (2, count))
    t, angle = random.uniform(-1, 1, count), random.uniform(0, 7, count)
    circle = np.array([np.cos(angle), np.sin(angle)])
    return {
        "importance": (x, np.exp(-50 * ((x - 1) ** 2).sum(0)), x),
        "one dimension": (x[:1], np.exp(-50 * (x[0] - 1) ** 2), 3 * x[:1]),
        "lines": (np.array([t, t * random.choice([-1, 1], count)]), None, square),
        "circle": (circle, None, x / 100),
        "outside": (square, None, 30 * x),
        "far and tied": (np.round(x), None, np.round(3 * x) * 1e4),
        "every scale": (x, None, x * 10 ** random.uniform(0, 300, count)),
    }


@pytest.mark.parametrize("bandwidth", [None, 0.002])
@pytest.mark.parametrize("shape", shapes(np.random.default_rng(), 1))
def test_many_targets_in_the_tails(shape, bandwidth):
    data, weights, points = shapes(np.random.default_rng(3))[shape]
    ours, theirs = (module.gaussian_kde(data, bandwidth, weights) for module in (expsum, stats))
    logs = ours.logpdf(points)
    some = np.argsort(logs)[::200]
    with np.errstate(all="ignore"):
        expected = theirs.logpdf(points[:, some])
    is_known = expected > -1e299
    assert_allclose(logs[some][is_known], expected[is_known], rtol=1e-13, atol=1e-7)
    assert (logs[some][~is_known] < -1e299).all()


@pytest.mark.parametrize("start", [17 * 10**17, np.uint64(2**64 - 5000), 10**15])
def test_large_integers_keep_their_gaps(start):
    gaps = np.array([0, 1000, 3000], np.asarray(start).dtype)
    ours, theirs = expsum.gaussian_kde(start + gaps), stats.gaussian_kde(gaps.astype(float))
    assert ours(start + 2000) == pytest.approx(1.8422e-4, rel=1e-4)
    assert_allclose(ours.inv_cov, theirs.inv_cov, rtol=1e-13)
    assert_allclose(ours.marginal(0).logpdf(start + gaps), theirs.logpdf(gaps), rtol=1e-13)
    assert_allclose(ours.integrate_kde(ours), theirs.integrate_kde(theirs), rtol=1e-13)
    assert_array_equal(ours.dataset, [start + gaps], strict=True)


def test_bad_bandwidths():
    data = np.random.default_rng(1).normal(size=(2, 50))
    with np.errstate(invalid="ignore"):
        ours, theirs = (module.gaussian_kde(data, -0.5) for module in (expsum, stats))
    assert_allclose(ours(data), theirs(data), rtol=1e-12)
    for points, factor in [(data, np.nan), (data, np.inf), (data[0], np.inf), (data[0], -0.5)]:
        with np.errstate(all="ignore"), pytest.raises(ValueError, match="bandwidth factor must"):
            expsum.gaussian_kde(points, factor)(points)


def test_the_other_methods_are_scipys():
    random = np.random.default_rng(2)
    data, weights = random.normal(size=(3, 700)), random.random(700)
    ours, theirs = (module.gaussian_kde(data, "silverman", weights) for module in (expsum, stats))
    assert_allclose(ours.integrate_kde(theirs), theirs.integrate_kde(theirs), rtol=1e-12)
    assert_array_equal(ours.resample(5, seed=1), theirs.resample(5, seed=1))
    ours, theirs = ours.marginal([0, -1]), theirs.marginal([0, -1])
    assert type(ours) is expsum.gaussian_kde
    assert_allclose(ours.pdf([0.5, 1]), theirs.pdf([0.5, 1]), rtol=1e-12, strict=True)
    assert_allclose(ours.integrate_kde(ours), theirs.integrate_kde(theirs), rtol=1e-7)
    assert ours(np.empty((2, 0))).shape == (0,)
    assert ours([1e200, 0]) == 0 and ours.logpdf([1e200, 0]) == -np.inf


def third(kde):
    return kde.scotts_factor() / 3


@pytest.mark.parametrize("bandwidth", [None, "silverman", 0.3, third])
def test_it_pickles(bandwidth):
    kde = expsum.gaussian_kde([1, 2, 4, 7], bandwidth)
    assert b"_kde" not in pickle.dumps(kde).replace(b"gaussian_kde", b"").replace(b"test_kde", b"")
    copy = pickle.loads(pickle.dumps(kde))
    copy.set_bandwidth()
    assert copy(3) == kde(3)


@pytest.mark.parametrize(
    ("data", "points"),
    [
        ([1], 0),
        ([1, 1], 0),
        ([1, np.nan], 0),
        ([[1, 2, 3], [2, 4, 6]], [0, 0]),
        ([1, 2], np.nan),
        ([1, 2], [[1], [2]]),
        ([1, 2], np.ones((1, 2, 2))),
    ],
)
def test_bad_data_get_scipys_errors(data, points):
    with pytest.raises(ValueError) as theirs:
        stats.gaussian_kde(data)(points)
    with pytest.raises(theirs.type) as ours:
        expsum.gaussian_kde(data)(points)
    assert str(ours.value) == str(theirs.value)


def test_a_bandwidth_of_zero_gets_scipys_error():
    with np.errstate(divide="ignore"), pytest.raises(np.linalg.LinAlgError, match="singular"):
        expsum.gaussian_kde([1, 2], 0)(1)


def test_scipys_own_tests_pass():
    code = """
import sys, expsum, pytest, scipy.stats
scipy.stats.gaussian_kde = expsum.gaussian_kde
options = ["-q", "-p", "no:cacheprovider", "-m", "not xslow", "--disable-warnings"]
sys.exit(pytest.main([*options, "--pyargs", "scipy.stats.tests.test_kdeoth"]))
"""
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_transform_takes_points_in_the_plane():
    random = np.random.default_rng(1)
    sources, targets = random.normal(size=(3000, 2)), random.normal(size=(20, 30, 2))
    weights = random.normal(size=3000)
    expected = np.exp(-((targets[:, :, None] - sources) ** 2).sum(-1)) @ weights
    out = np.empty((30, 20)).T
    assert (
        expsum.gauss_transform(np.asfortranarray(sources), weights, targets, out, variance=0.5)
        is out
    )
    assert_allclose(out, expected, rtol=0, atol=1e-12 * abs(weights).sum())
    assert expsum.gauss_transform([[2**60, 0]], None, [2**60, 1]) == pytest.approx(np.exp(-0.5))
    for arguments, words in [
        (([[2**60 + 1, 0]], None, [0, 0]), "would be rounded"),
        ((sources, None, [1, 2, 3]), "last axis of 2"),
        ((sources.T, None, targets), "one dimension"),
    ]:
        with pytest.raises(ValueError, match=words):
            expsum.gauss_transform(*arguments)
