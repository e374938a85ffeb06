"""logsumexp, softmax and log_softmax take SciPy's arguments and give its answers."""

import itertools

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

import expsum

each_function = pytest.mark.parametrize("name", ["logsumexp", "softmax", "log_softmax"])
each_type = pytest.mark.parametrize("dtype", [np.float64, np.float32])
SPECIAL = [0, 1.5, -1e30, 1e30, np.inf, -np.inf, np.nan]


def assert_like_scipy(name, *arguments, **keywords):
    ours = getattr(expsum, name)(*arguments, **keywords)
    with np.errstate(all="ignore"):
        theirs = getattr(special, name)(*arguments, **keywords)
    assert type(ours) is type(theirs)
    pairs = zip(ours, theirs, strict=True) if isinstance(ours, tuple) else [(ours, theirs)]
    for actual, expected in pairs:
        tolerance = 200 * np.finfo(expected.dtype).eps
        assert_allclose(actual, expected, tolerance, tolerance, strict=True)


@each_function
@each_type
@pytest.mark.parametrize("axis", [None, 0, 1, -1, (0, 1), (2, 0), (1, 2), (0, 1, 2), ()])
def test_any_axes_in_any_layout(name, dtype, axis):
    x = np.random.default_rng(1).normal(0, 5, (19, 70, 21)).astype(dtype)
    expected = getattr(expsum, name)(x, axis)
    assert_like_scipy(name, x, axis)
    assert_like_scipy(name, x[:3, :5, :2], axis)
    spread = np.repeat(x, 2, axis=1)[:, ::2]
    swapped = x.astype(x.dtype.newbyteorder())
    for same in (np.asfortranarray(x), x.swapaxes(0, 1).copy().swapaxes(0, 1), spread, swapped):
        assert_array_equal(getattr(expsum, name)(same, axis), expected, strict=True)


@each_function
@each_type
def test_a_row_has_the_same_bits_wherever_it_lies(name, dtype):
    f, random = getattr(expsum, name), np.random.default_rng(2)
    for length in [*range(1, 83), 127, 128, 129, 159, 160, 161, 1000]:
        x = random.normal(0, 3, (37, length)).astype(dtype)
        x[5] *= 200
        x[[11, 20, 30], length // 2] = -np.inf, np.nan, np.inf
        alone = np.array([f(row) for row in x])
        assert f(x, 1).tobytes() == f(x.T.copy(), 0).T.tobytes() == alone.tobytes()


@each_function
@each_type
def test_infinities_and_nan(name, dtype):
    rows = np.array(list(itertools.product(SPECIAL, repeat=3)), dtype)
    assert_like_scipy(name, rows[(abs(rows) != 1e30).all(1) | np.isfinite(rows).all(1)], 1)


@pytest.mark.parametrize("return_sign", [False, True])
@each_type
def test_weights_and_signs(dtype, return_sign):
    a, b = np.random.default_rng(3).normal(0, 3, (2, 6, 9)).astype(dtype)
    for weights, axis, keepdims in itertools.product(
        (None, b, abs(b[0]), 2, 0), (None, 0, 1), (0, 1)
    ):
        assert_like_scipy("logsumexp", a, axis, weights, keepdims, return_sign)
    values = [0, 1.5, np.inf, -np.inf, np.nan]
    pairs = np.array(list(itertools.product(values, repeat=2)), dtype)
    for weights in (None, [1, -1], [-2, 1], [2, np.inf], [1, np.nan]):
        b = weights and np.array(weights, dtype)
        assert_like_scipy("logsumexp", pairs, 1, b, return_sign=return_sign)


def test_a_weight_of_zero_hides_any_element():
    assert_array_equal(expsum.logsumexp([[1, np.nan], [1, np.inf]], 1, [1, 0]), [1, 1])
    assert expsum.logsumexp([1000, 1000, 2], b=[1, -1, 0], return_sign=True) == (-np.inf, 0)


@pytest.mark.parametrize("sign", [1, -1])
def test_an_infinite_weight_counts_however_small_its_element(sign):
    result = expsum.logsumexp([800, 1], b=[1, sign * np.inf], return_sign=True)
    assert result == (np.inf, sign)


def test_results_near_zero_keep_their_digits():
    assert expsum.logsumexp([0, -40]) == expsum.logsumexp([0, -40], b=1) == 4.248354255291589e-18
    assert expsum.log_softmax([0, -40])[0] == -4.248354255291589e-18


@each_function
def test_numbers_lists_and_empty_arrays(name):
    for x in (3, 2.5, np.float32(1), [1, 2], [[1, 2], [3, 4]]):
        assert_like_scipy(name, x)
    assert_like_scipy(name, np.empty((0, 3)), 1)
    if name == "logsumexp":
        assert_like_scipy(name, [], return_sign=True)
        assert_like_scipy(name, np.empty((0, 3), np.float32), 0, keepdims=True)
    else:
        with pytest.raises(ValueError, match="at least one element"):
            getattr(expsum, name)(np.empty((0, 3)), 0)


@each_function
def test_bad_input_is_refused(name):
    f = getattr(expsum, name)
    with pytest.raises(np.exceptions.AxisError):
        f([1, 2], 1)
    with pytest.raises(ValueError, match="repeated axis"):
        f([[1, 2]], (1, -1))
    with pytest.raises(TypeError, match="must be real numbers, not <U1"):
        f(["1"])
    with pytest.raises(ValueError, match="masked"):
        f(np.ma.array([1, 2], mask=[0, 1]))


def true_log_sum(a, b):
    with mpmath.workprec(4000):
        total = mpmath.fsum(mpmath.mpf(w) * mpmath.exp(x) for x, w in zip(a, b, strict=True))
        return float(mpmath.log(abs(total))), mpmath.sign(total)


@pytest.mark.parametrize(
    ("a", "b"),
    [
        ([-0.1, -0.2], [1e308, 1e308]),
        ([0, 0, 0], [1.5e308, 1.5e308, -1.5e308]),
        ([0, -750], [1e-30, 1e300]),
        ([0, -1], [5e-324, 5e-324]),
        ([0, 0, -800], [1, -1, 1]),
        ([0, -10, -50, -10, 0], [1, -1, -1, 1, -1]),
        ([1e300, 1e300, 3], [2, -2, 1]),
        ([0, 1e-20], [1, -1]),
        ([2, 2, 2], [1e16, 1, -1e16]),
        ([2**53, 2**53 + 1], [1, -1]),
    ],
)
def test_weights_may_leave_the_range_or_cancel(a, b):
    log, sign = true_log_sum(*((a, b) if a[0] != 1e300 else ([3], [1])))
    assert expsum.logsumexp(a, b=b, return_sign=True) == (pytest.approx(log, rel=4e-16), sign)


def test_random_weights_of_every_size():
    random = np.random.default_rng(4)
    a = np.round(random.normal(0, 2, (200, 6))) * 10.0 ** random.integers(-3, 3, (200, 1))
    b = random.choice([-1, 1], a.shape) * 10.0 ** random.choice(
        [-310, -30, 0, 0, 0, 300, 308], a.shape
    )
    expected = np.array(
        [true_log_sum(*row) for row in zip(a.tolist(), b.tolist(), strict=True)], float
    )
    assert_allclose(expsum.logsumexp(a, 1, b, return_sign=True), expected.T, rtol=1e-15, atol=2e-13)


@each_function
@pytest.mark.parametrize("dtype", "DF")
def test_complex_input_is_scipys(name, dtype):
    z = np.random.default_rng(5).normal(0, 3, (4, 6, 2)).view("D")[..., 0].astype(dtype)
    calls = [(z + 1000,), (z, 0), (z, 1), (z[0, 0],)]
    if name == "logsumexp":
        calls += [(z, 1, z[::-1]), (z.real, 1, z), (z, 0, -2, True), (z, 1, z, False, True)]
        calls += [([-np.inf, 1j],), ([-np.inf + 0j],), ([1j, -40],)]
    for arguments in calls:
        ours, theirs = (np.array(getattr(m, name)(*arguments)) for m in (expsum, special))
        assert_allclose(ours, theirs, rtol=2e-5 if dtype == "F" else 1e-13, strict=True)


@pytest.mark.parametrize(
    "x",
    [
        np.array([2**53, 2**53 + 1]),
        np.array([-(2**63), -(2**63) + 1]),
        np.array([2**64 - 2, 2**64 - 1], np.uint64),
        [2**80, 2**80 + 1],
        [2.0**53, 2**53 + 1],
    ],
)
def test_large_integers_keep_their_gaps(x):
    assert_array_equal(expsum.softmax(x), expsum.softmax([0, 1]))
    assert_array_equal(expsum.log_softmax(x), expsum.log_softmax([0, 1]))
    assert expsum.logsumexp(x) == pytest.approx(float(x[1]), rel=3e-16)
