"""The distributions from Python, and the patch's loops for them and for the Bessel functions."""

import itertools
import warnings

import mpmath
import numpy as np
import pytest
from interfaces import spec
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats
from scipy.special import _ufuncs

import expsum

mp = mpmath.mp.clone()
mp.prec = 200

LAWS = [f for f in spec.functions("patch") if "has the edges" in f.host]
SAME = {name: f.python_name for f in LAWS for _, name in f.ufuncs}
OF_LAWS = [name for f in LAWS if f.family == "distributions" for _, name in f.ufuncs]
RELATIVES = [name for f in spec.functions("patch") for _, name in f.relatives]
each_type = pytest.mark.parametrize("dtype", "df")


def typical(name, count=3000):
    random = np.random.default_rng(1)
    a, b, x = random.uniform(0.5, 30, (3, count))
    p = random.uniform(size=count)
    k = np.floor(a * p)
    if getattr(_ufuncs, name).nin == 1:
        return (x,)
    return {
        "gdtria": (p, a, x),
        "gdtrix": (a, b, p),
        "gdtr": (p + 0.5, a, x),
        "fdtr": (a, b, x * p * p),
        "fdtri": (a, b, p),
        "pdtr": (k, x),
        "pdtri": (k, p),
        "chdtri": (a, p),
        "_binom": (k, np.ceil(a), p[::-1]),
        "_nbinom": (k, b, p[::-1]),
        "_beta_ppf": (p, a, b),
        "_zeta": (np.full(count, 2.0), x),
        "stdtr": (a, (x - 15) / 3),
    }.get(
        name.removesuffix("_cdf").removesuffix("_sf").replace("dtrc", "dtr"),
        (a, b, p) if "betainc" in name else (a, p) if name.endswith(("inv", "it")) else (a, x),
    )


def edge_points(inputs, dtype):
    values = [-np.inf, -1, 0, 0.25, 1, 2, 7, np.inf, np.nan]
    return np.array(list(itertools.product(values, repeat=inputs)), dtype).T.copy()


def reports(f, *arguments):
    with (
        warnings.catch_warnings(record=True) as caught,
        np.errstate(all="warn"),
        special.errstate(all="warn"),
    ):
        warnings.simplefilter("always")
        f(*arguments)
    return {str(each.message) for each in caught}


@pytest.mark.parametrize(
    ("name", "arguments", "exact"),
    [
        ("gammainc", (1e4, 9e3), lambda a, x: mp.gammainc(a, 0, x, regularized=True)),
        ("gammaincc", (1e-3, 0.5), lambda a, x: mp.gammainc(a, x, regularized=True)),
        ("log_gammaincc", (3, 2e3), lambda a, x: mp.log(mp.gammainc(a, x, regularized=True))),
        ("betainc", (200, 300, 0.39), lambda a, b, x: mp.betainc(a, b, 0, x, regularized=True)),
        ("log_betaincc", (2, 3, 1e-30), lambda a, b, x: -mp.betainc(a, b, 0, x, regularized=True)),
        ("student_cdf", (1, -1e100), lambda df, t: mp.acot(-t) / mp.pi),
        ("gammainccinv", (1, 1e-300), lambda a, p: -mp.log(p)),
        ("betaincinv", (7, 1, 1e-300), lambda a, b, p: mp.root(p, 7)),
        ("betaln", (-2.5, 1e9), lambda a, b: mp.log(abs(mp.beta(a, b)))),
        ("trigamma", (-2.25,), lambda x: mp.polygamma(1, x)),
    ],
)
def test_meets_its_bound_against_mpmath(name, arguments, exact):
    expected = float(exact(*map(mp.mpf, arguments)))
    assert getattr(expsum, name)(*arguments) == pytest.approx(expected, rel=2e-14, abs=0)


@pytest.mark.parametrize("name", OF_LAWS)
def test_limits_are_scipys(name):
    theirs = getattr(special, name)
    points = edge_points(theirs.nin, "d")
    # SciPy lets some NaNs go by, and has a quantile for an infinite shape if the other is 1.
    is_quirk = np.isinf(points).any(axis=0) & (points == 1).any(axis=0) & name.endswith("inv")
    points = points[:, ~(np.isnan(points).any(axis=0) | is_quirk)]
    with np.errstate(all="ignore"):
        expected = theirs(*points)
        if name == "stdtrit":  # SciPy has the wrong sign at 0.
            expected[(points[1] == 0) & (points[0] > 0)] = -np.inf
        assert_allclose(getattr(expsum, name)(*points), expected, rtol=1e-13, atol=1e-15)


@pytest.mark.filterwarnings("ignore:overflow encountered in bessel_k")  # In float it does.
@pytest.mark.parametrize("name", SAME)
@each_type
def test_every_layout_has_our_bits_under_the_patch(name, dtype):
    theirs = getattr(special, name)
    x = np.array(typical(name), dtype)
    x[-1, ::97] = np.nan
    expected = getattr(expsum, SAME[name])(*x)
    with expsum.patch():
        assert_array_equal(theirs(*x), expected, strict=True)
        assert_array_equal(theirs(*x[:, ::-3]), expected[::-3])
        assert theirs(*x[:, 7]) == expected[7]
        out = np.zeros_like(expected)
        theirs(*x, out=out, where=x[0] > 9)
        assert_array_equal(out, np.where(x[0] > 9, expected, 0))
        assert_array_equal(theirs(*x, out=x[-1]), expected)


@pytest.mark.parametrize("name", RELATIVES)
@each_type
def test_relatives_agree_with_scipy_but_are_ours(name, dtype):
    theirs = getattr(_ufuncs, name)
    x = np.array(typical(name), dtype)
    expected = theirs(*x.astype("d"))
    with expsum.patch():
        assert f"scipy.special.{name}" in expsum.patched()
        found = theirs(*x)
    assert found.dtype == dtype
    assert_allclose(found, expected, rtol=1e-12 if dtype == "d" else 1.2e-7, atol=1e-37)
    assert np.mean(found != expected) > 0.2


@pytest.mark.parametrize("name", [*SAME, *RELATIVES])
@each_type
def test_edges_and_what_is_reported_of_them_stay(name, dtype):
    theirs = getattr(_ufuncs, name)
    points = edge_points(theirs.nin, dtype)
    with warnings.catch_warnings(action="ignore"):
        nans = np.full_like(points, np.nan)
        expected, of_nans, said = theirs(*points), theirs(*nans), reports(theirs, *points)
        is_limit = ~np.isfinite(expected) | (expected == 0)
        with expsum.patch():
            found = theirs(*points)
            assert_array_equal(found[is_limit], expected[is_limit])
            assert_allclose(found, expected, rtol=1e-12 if dtype == "d" else 1e-4)
            assert_array_equal(theirs(*nans), of_nans)
            assert reports(theirs, *points) == said


@pytest.mark.parametrize("name", [*SAME, *RELATIVES])
def test_an_element_has_the_same_result_among_few_edges_and_many(name):
    theirs, random = getattr(_ufuncs, name), np.random.default_rng(1)
    usual = np.array(typical(name))[:, :40]
    points = np.c_[usual, edge_points(theirs.nin, "d")]
    with warnings.catch_warnings(action="ignore"), expsum.patch():
        alone = np.array([theirs(*point) for point in points.T])
        for share in (0.02, 0.6, 1):
            edges = random.integers(40, alone.size, 2000)
            chosen = np.where(random.random(2000) < share, edges, random.integers(0, 40, 2000))
            assert_array_equal(theirs(*points[:, chosen]), alone[chosen])


def test_ordinary_zeros_and_infinities_stay_ours():
    x = np.linspace(0.1, 30, 500)
    with expsum.patch():
        assert_array_equal(special.iv(0, x), expsum.iv(0, x))
        assert_array_equal(special.stdtr(np.inf, -x), expsum.stdtr(np.inf, -x))
        assert_array_equal(special.pdtr(0, x), expsum.gammaincc(1, x))
        assert_array_equal(_ufuncs._binom_cdf(0, 9, x / 40), expsum.betaincc(1, 9, x / 40))


def test_the_f_distribution_is_accurate_in_both_tails():
    with expsum.patch():
        for dfn, dfd in [(2, 7), (2, 0.5), (2, 1e4)]:
            for f in (1e-40, 0.3, 40.0):
                upper = (1 + 2 * mp.mpf(f) / dfd) ** (-mp.mpf(dfd) / 2)
                assert special.fdtrc(dfn, dfd, f) == pytest.approx(float(upper), rel=2e-14, abs=0)
                assert special.fdtr(dfn, dfd, f) == pytest.approx(
                    float(1 - upper), rel=2e-14, abs=0
                )
            for p in (1e-40, 0.3, 1 - 2.0**-40):
                f = dfd * mp.expm1(-2 * mp.log1p(-p) / dfd) / 2
                assert special.fdtri(dfn, dfd, p) == pytest.approx(float(f), rel=1e-13, abs=0)


@pytest.mark.parametrize(
    "law",
    [
        *(stats.t(4.5), stats.chi2(7), stats.gamma(2.5), stats.beta(2, 5), stats.f(5, 9)),
        *(stats.poisson(6), stats.binom(20, 0.3), stats.nbinom(5, 0.4)),
    ],
    ids=lambda law: law.dist.name,
)
def test_scipy_stats_runs_on_our_loops(law):
    p = np.linspace(0.001, 0.999, 500)
    calls = [(law.cdf, law.ppf(p)), (law.sf, law.ppf(p))]
    calls += [(law.ppf, p), (law.isf, p)] * isinstance(law.dist, stats.rv_continuous)
    for method, x in calls:
        expected = method(x)
        with expsum.patch():
            found = method(x)
        assert_allclose(found, expected, rtol=1e-12, atol=1e-15)
        assert not np.array_equal(found, expected)


def test_patching_reports_nothing():
    with special.errstate(all="raise"), expsum.patch():
        assert "scipy.special.pdtri" in expsum.patched()
