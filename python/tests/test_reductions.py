"""logsumexp, softmax and log_softmax take SciPy's arguments and give its answers."""

import itertools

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
    for length in [*range(1, 70), 127, 128, 129, 1000]:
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
    with pytest.raises(TypeError, match="must be real numbers, not complex"):
        f([1j])
    with pytest.raises(ValueError, match="masked"):
        f(np.ma.array([1, 2], mask=[0, 1]))
