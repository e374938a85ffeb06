"""patch(skip=...) and patch(kde=True)."""

import math
import pickle

import numba
import numpy as np
import pandas as pd
import pytest
import seaborn
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats
from scipy.stats import gaussian_kde

import expsum

X = np.linspace(0.1, 20, 4000)


def left_out(**options):
    with expsum.patch(numba=True):
        everything = set(expsum.patched())
    with expsum.patch(numba=True, **options):
        return everything - set(expsum.patched())


@pytest.mark.parametrize(
    ("skip", "names"),
    [
        (["numpy.cbrt"], {"numpy.cbrt"}),
        ("cbrt", {"numpy.cbrt", "scipy.special.cbrt", "numba:cbrt"}),
        ([np.arcsin, "numba:exp"], {"numpy.arcsin", "numba:asin", "numba:exp"}),
        (("digamma", special.ndtr), {"scipy.special.psi", "scipy.special.ndtr"}),
    ],
)
def test_what_a_name_skips(skip, names):
    assert left_out(skip=skip) == names


def test_a_skip_holds_inside_and_outside_another_patch():
    theirs, ours = special.erfc(X), expsum.erfc(X)
    assert not np.array_equal(theirs, ours)
    with expsum.patch():
        with expsum.patch(skip=["erfc"]), expsum.patch():
            assert_array_equal(special.erfc(X), theirs)
            assert_array_equal(special.ndtr(-X), expsum.normal_cdf(-X))
        assert_array_equal(special.erfc(X), ours)
    assert_array_equal(special.erfc(X), theirs)


def test_numba_skips_too_also_in_shared_helpers():
    helper = numba.extending.register_jitable(lambda x: math.erfc(x))

    def compiled(f):
        return numba.vectorize(lambda x: f(x))(X)

    theirs = compiled(helper)
    assert not np.array_equal(theirs, expsum.erfc(X))
    with expsum.patch(numba=True):
        assert_array_equal(compiled(helper), expsum.erfc(X))
        with expsum.patch(skip="erfc"):
            assert_array_equal(compiled(helper), theirs)
            assert_array_equal(compiled(math.sinh), expsum.sinh(X))


def test_a_bad_skip_patches_nothing():
    with pytest.raises(ValueError, match="no function called 'floor'"):
        expsum.patch(skip=["exp", np.floor])
    with pytest.raises(TypeError, match="names and ufuncs, not int"):
        expsum.patch(skip=[3])
    assert expsum.patched() == ()


@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_scipys_class_has_our_sums(dimensions):
    random = np.random.default_rng(1)
    data, points = random.normal(size=(2, dimensions, 500))
    kde, ours = gaussian_kde(data), expsum.gaussian_kde(data)

    def results(k):
        return np.r_[k(points), k.pdf(points), k.evaluate(points=points), k.logpdf(points)]

    before, product = results(kde), kde.integrate_kde(kde)
    with expsum.patch(kde=True):
        assert "scipy.stats.gaussian_kde" in expsum.patched()
        assert_array_equal(results(kde), results(ours))
        assert_array_equal(results(pickle.loads(pickle.dumps(kde))), results(ours))
        assert_allclose(results(kde), before, rtol=1e-7)
        assert kde.integrate_kde(kde) == pytest.approx(product, rel=1e-7)
        assert stats.gaussian_kde is gaussian_kde
    assert not np.array_equal(before, results(ours))
    assert_array_equal(results(kde), before)
    with expsum.patch():
        assert "scipy.stats.gaussian_kde" not in expsum.patched()


@pytest.mark.parametrize(
    "call",
    [
        lambda: gaussian_kde(X)([1, np.nan]),
        lambda: gaussian_kde(X)(np.ones((3, 3))),
        lambda: gaussian_kde(X)(1j),
        lambda: gaussian_kde(X)(),
        lambda: gaussian_kde(X).logpdf(points=1),
        lambda: gaussian_kde(X, -0.3)(1.0),
        lambda: gaussian_kde(X)(np.longdouble(1)),
        lambda: gaussian_kde(X).integrate_kde(gaussian_kde([X, X**2])),
    ],
)
def test_what_we_cannot_do_is_left_to_scipy(call):
    def outcome():
        try:
            with np.errstate(all="ignore"):
                return list(call())
        except (TypeError, ValueError) as error:
            return repr(error)

    before = outcome()
    with expsum.patch(kde=True):
        assert outcome() == before


def test_plots_keep_their_pixels():
    data = pd.Series(np.random.default_rng(1).normal(size=5000))

    def drawn():
        canvas = FigureCanvasAgg(Figure())
        axes = canvas.figure.subplots(3)
        seaborn.kdeplot(data, ax=axes[0])
        seaborn.violinplot(x=data, ax=axes[1])
        data.plot.kde(ax=axes[2])
        canvas.draw()
        return np.array(canvas.buffer_rgba()), [axes[i].lines[0].get_ydata() for i in (0, 2)]

    pixels, curves = drawn()
    with expsum.patch(kde=True):
        our_pixels, our_curves = drawn()
    assert_array_equal(our_pixels, pixels)
    assert not any(map(np.array_equal, curves, our_curves))
