import pickle

import mpmath
import numpy as np
import pytest
from numpy.testing import assert_array_equal

import expsum

mp = mpmath.mp.clone()
mp.prec = 200

each_binary = pytest.mark.parametrize("name", ["pow", "atan2", "hypot", "logaddexp"])
each_type = pytest.mark.parametrize("dtype", [np.float64, np.float32])


def logaddexp(x, y):
    return mp.log(mp.exp(x) + mp.exp(y))


def inputs(count, dtype=np.float64):
    return np.random.default_rng(1).uniform([[0.1], [-5]], [[9], [5]], (2, count)).astype(dtype)


@each_binary
@each_type
def test_meets_its_bound_against_mpmath(name, dtype):
    exact = {"pow": mp.power, "atan2": mp.atan2, "hypot": mp.hypot}.get(name, logaddexp)
    x, y = inputs(60, dtype)
    results = getattr(expsum, name)(x, y)
    assert results.dtype == dtype
    for a, b, result in zip(x.tolist(), y.tolist(), results, strict=True):
        assert abs(float(result) - exact(a, b)) <= float(np.spacing(abs(result)))


@each_binary
@each_type
def test_any_layout_gives_the_same_bits(name, dtype):
    f = getattr(expsum, name)
    x, y = inputs(1200, dtype)
    expected = f(x, y)
    assert_array_equal(f(x[::-3], y[::-3]), expected[::-3])
    assert_array_equal(f(x[:40, None], y[:40]).diagonal(), expected[:40])
    assert_array_equal(f.outer(x[:40], y[:40]).diagonal(), expected[:40])
    assert_array_equal(f(x, y[7]), f(x, np.full_like(y, y[7])))
    assert_array_equal(f(x[7], y), f(np.full_like(x, x[7]), y))


@each_binary
@pytest.mark.parametrize("target", [np.s_[:-2], np.s_[1:-1], np.s_[2:], np.s_[-3::-1]])
def test_overlapping_output_is_as_if_copied(name, target):
    f = getattr(expsum, name)
    x = inputs(1200)[0]
    expected = f(x[1:-1].copy(), x[2:].copy())
    assert_array_equal(f(x[1:-1], x[2:], out=x[target]), expected)


@each_binary
@pytest.mark.parametrize(
    ("x", "y", "dtype"),
    [
        (np.float32([2]), 2.5, np.float32),
        (3, np.float32([2]), np.float32),
        (np.float32([2]), np.int8([2]), np.float32),
        (np.float32([2]), np.float64(2), np.float64),
        (np.float32([2]), np.int64([2]), np.float64),
        (np.int8([2]), np.int8([-1]), np.float64),
        (np.float16([2]), True, np.float64),
        (2, 3.0, np.float64),
    ],
)
def test_float32_stays_where_it_does_in_numpy(name, x, y, dtype):
    f = getattr(expsum, name)
    assert f(x, y).dtype == dtype
    assert_array_equal(f(x, y), f(np.asarray(x, dtype), np.asarray(y, dtype)))
    assert f(x, y, dtype="f4").dtype == np.float32
    with pytest.raises(TypeError):
        f(x, 1j)


@pytest.mark.parametrize("name", ["pow", "atan2", "hypot", "gaussian"])
@pytest.mark.parametrize("broadcast", [False, True])
def test_reduce_accumulate_and_at_go_one_by_one(name, broadcast):
    f = getattr(expsum, name)
    x = np.broadcast_to(0.75, 500) if broadcast else 0.5 + inputs(500)[0] / 20
    expected = [x[0]]
    for value in x[1:]:
        expected.append(f(expected[-1], value))
    assert_array_equal(f.accumulate(x), expected)
    assert f.reduce(x) == expected[-1]
    assert_array_equal(f.reduce(np.stack([x, x], 1)), [expected[-1]] * 2)
    total = x[:1].copy()
    f.at(total, np.zeros(499, int), x[1:])
    assert total[0] == expected[-1]


@each_type
def test_sincos_gives_the_bits_of_sin_and_cos(dtype):
    x = inputs(1200, dtype)[1]
    expected = np.stack([expsum.sin(x), expsum.cos(x)])
    assert_array_equal(expsum.sincos(x[::-2]), expected[:, ::-2], strict=True)
    both = np.empty((1200, 2), dtype)
    expsum.sincos(x, both[:, 0], both[:, 1])
    assert_array_equal(both.T, expected)
    shared = np.empty(1200, dtype)
    expsum.sincos(x, shared, shared)
    assert_array_equal(shared, expected[1])
    assert_array_equal(expsum.sincos(x, out=(x, None)), expected)


@pytest.mark.parametrize(
    ("x", "y", "words"), [(0, -1, "divide"), (-2, 0.5, "invalid"), (10, 400, "overflow")]
)
def test_true_errors_warn_as_numpy_does(x, y, words):
    with pytest.warns(RuntimeWarning, match=words):
        expsum.pow(x, y)


@pytest.mark.parametrize("name", ["pow", "atan2", "hypot", "sincos"])
def test_pickles_by_name(name):
    f = getattr(expsum, name)
    assert pickle.loads(pickle.dumps(f)) is f


def test_logaddexp_reduces_as_numpys_does():
    assert expsum.logaddexp.reduce(np.array([])) == expsum.logaddexp.identity == -np.inf
    assert expsum.logaddexp.reduce(np.zeros((4, 5)), axis=None) == pytest.approx(np.log(20))


@each_type
def test_a_weight_of_zero_beats_every_logarithm(dtype):
    y = np.array([0, -1, -5, np.inf, 2, np.nan], dtype)
    for f in (expsum.xlogy, expsum.xlog1py):
        assert_array_equal(f(dtype(0), y), np.array([0, 0, 0, 0, 0, np.nan], dtype), strict=True)
    assert expsum.xlog1py(dtype(3), dtype(2.0**-100)) == 3 * 2.0**-100
