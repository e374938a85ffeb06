"""The methods and types of every ufunc."""

import functools
import itertools

import numpy as np
import pytest

import expsum

UFUNCS = [f for f in vars(expsum._core).values() if isinstance(f, np.ufunc) and len(f.types) > 1]
BINARY = [f for f in UFUNCS if f.nin == 2]
ARRAYS = {
    "plain": lambda dtype: np.linspace(0.5, 1, 40, dtype=dtype),
    "reversed": lambda dtype: np.linspace(0.5, 1, 80, dtype=dtype)[::-2],
    "broadcast": lambda dtype: np.broadcast_to(dtype(0.75), 40),
    "rows": lambda dtype: np.broadcast_to(np.linspace(0.5, 1, 7, dtype=dtype), (40, 7)),
    "columns": lambda dtype: np.linspace(0.5, 1, 280, dtype=dtype).reshape(7, 40).T,
}


@pytest.fixture(params=itertools.product(ARRAYS, [np.float32, np.float64]), ids=str)
def x(request):
    with np.errstate(all="ignore"):  # A result may lie outside the domain of the next call.
        yield ARRAYS[request.param[0]](request.param[1])


def assert_same(actual, expected):
    np.testing.assert_array_equal(actual, np.asarray(expected), strict=True)


@pytest.mark.parametrize("f", BINARY)
def test_reductions_are_repeated_calls(f, x):
    assert_same(f.reduce(x), functools.reduce(f, x))
    assert_same(f.accumulate(x), list(itertools.accumulate(x, f)))
    assert_same(f.reduceat(x, [0, 9]), [functools.reduce(f, x[:9]), functools.reduce(f, x[9:])])


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_hypot_reduces_as_numpys_does(dtype):
    square = np.array([[-3, 4], [12, -84]], dtype)
    for values, keywords in [
        (square[0, :1], {}),
        (square[0, :0], {}),
        (square, {"axis": None}),
        (square, {"axis": (0, 1), "keepdims": True}),
        (square, {"axis": 1, "where": square < 0}),
    ]:
        assert_same(expsum.hypot.reduce(values, **keywords), np.hypot.reduce(values, **keywords))
    assert expsum.hypot.identity == 0


@pytest.mark.parametrize("f", BINARY)
def test_outer_pairs_all(f, x):
    first = x.ravel()[:5]
    assert_same(f.outer(first, x), [f(a, x) for a in first])


@pytest.mark.parametrize("f", BINARY)
def test_at_applies_each_repeat(f, x):
    actual, expected = x.copy(), x.copy()
    places = [3, 3, 0, 39, 3]
    f.at(actual, places, x[:5])
    for place, value in zip(places, x, strict=False):
        expected[place] = f(expected[place], value)
    assert_same(actual, expected)


@pytest.mark.parametrize("f", UFUNCS)
@pytest.mark.parametrize("given", [np.int8, np.float16, np.float32, np.float64, np.longdouble])
def test_every_real_type_passes_and_dtype_decides(f, given):
    def call(kind, **keywords):
        with np.errstate(divide="ignore", invalid="ignore" if f is expsum.lambert_wm1 else "warn"):
            return f(*[np.ones(3, kind)] * f.nin, **keywords)

    assert_same(call(given), call(np.float32 if given is np.float32 else np.float64))
    for wanted in (np.float32, np.float64):
        is_complex = f in (expsum.faddeeva, expsum.sqrt, expsum.cis)
        assert_same(call(given, dtype=call(wanted).dtype if is_complex else wanted), call(wanted))


def test_a_variance_keeps_its_digits_when_the_result_is_float32():
    x = np.linspace(0, 4, 50)
    assert_same(expsum.gaussian(x, dtype="f4"), expsum.gaussian(x.astype("f4")))
    assert_same(expsum.gaussian(x, 0.1, dtype="f4"), expsum.gaussian(x.astype("f4"), 0.1))
    assert_same(expsum.gaussian(x, np.longdouble(2)), expsum.gaussian(x, 2))


def test_sums_take_longdouble():
    f = expsum.LogSum((4, 4))
    assert_same(f(np.ones(2, np.longdouble) * 3), f([3, 3]))
