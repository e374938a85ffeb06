"""expsum.half, and the patch's loops of float16. The C++ tests hold every result to MPFR's."""

import pickle
import subprocess
import sys

import dask.array as da
import mpmath
import numpy as np
import pytest
from interfaces import spec
from ml_dtypes import bfloat16, finfo
from numpy.testing import assert_array_equal
from test_patch import assert_same_bits, reports
from test_ufuncs import FUNCTIONS, mp

import expsum
from expsum import half

each_type = pytest.mark.parametrize("dtype", [np.float16, bfloat16])
EVERY = np.arange(2**16, dtype=np.uint16)
IN_NUMPY = [(name, f.python_name) for f in spec.functions("half") for name in f.named("numpy")]
each_loop = pytest.mark.parametrize(("theirs", "ours"), IN_NUMPY)


@each_type
@pytest.mark.parametrize("name", [f.id for f in spec.halves() if not f.parts])
def test_results_are_the_nearest(name, dtype):
    lower, upper, *_, exact = FUNCTIONS[name]
    x = np.random.default_rng(1).uniform(max(lower, -3), min(upper, 3), 20).astype(dtype)
    with np.errstate(all="ignore"):
        y = getattr(half, name)(x)
    assert y.dtype == dtype
    normal = np.isfinite(y) & (abs(y) > finfo(dtype).tiny)
    assert normal.sum() > 12
    for argument, result in zip(x[normal], y[normal], strict=True):
        value = exact(mp.mpf(float(argument)))
        with mpmath.workprec(finfo(dtype).nmant + 1):
            assert float(result) == +mpmath.mpf(value)


@each_type
def test_strides_outputs_and_warnings(dtype):
    x = np.linspace(-3, 3, 1001).astype(dtype)
    assert_same_bits(half.ndtr(x[::-3]), half.normal_cdf(x)[::-3])
    shifted = x.copy()
    half.erf(shifted[:-1], out=shifted[1:])
    assert_same_bits(shifted[1:], half.erf(x[:-1]))
    assert type(half.erf(x[0])) is dtype
    assert_same_bits(np.array(half.sincospi(x)), np.array([half.sinpi(x), half.cospi(x)]))
    assert_same_bits(half.sincos(da.from_array(x, chunks=300))[1].compute(), half.cos(x))
    assert_same_bits(half.gelu(x.astype("d"), dtype=dtype), half.gelu(x))
    for f, argument, word in [(half.exp, 99, "overflow"), (half.log, 0, "divide")]:
        with pytest.warns(RuntimeWarning, match=word):
            assert np.isinf(f(dtype(argument)))


@pytest.mark.parametrize("x", [0.1, 1, np.ones(3, "f"), np.ones(3, np.int16), np.array(["1"])])
def test_an_input_that_would_be_rounded_is_refused(x):
    with pytest.raises(TypeError, match="expsum.half.exp takes float16 or bfloat16"):
        half.exp(x)
    with pytest.raises(TypeError, match="expsum.half.softmax takes float16 or bfloat16"):
        half.softmax(x)


def test_narrow_types_pass():
    for type_ in (np.bool_, np.int8, ">f2"):
        assert_array_equal(half.exp2(np.ones(2, type_)), np.float16([2, 2]), strict=True)


def test_the_released_names_still_give_float64():
    x = np.float16([0.5, 2])
    for f in (expsum.erf, expsum.log, expsum.softmax, expsum.log_softmax, expsum.logsumexp):
        assert f(x).dtype == np.float64


def test_it_is_imported_on_first_use_and_pickles():
    assert pickle.loads(pickle.dumps(half.exp)) is half.exp
    assert pickle.loads(b"cexpsum.half\nhalf_exp\n.") is half.exp
    code = """
import sys, numpy, expsum
assert "ml_dtypes" not in sys.modules
sys.modules["ml_dtypes"] = None
assert expsum.half.exp(numpy.float16(0)) == 1
from expsum import *
from expsum.half import *
assert "half" not in dir() and exp is expsum.exp
"""
    subprocess.run([sys.executable, "-c", code], check=True)


@each_type
@pytest.mark.parametrize("name", ["softmax", "log_softmax", "logsumexp"])
def test_the_reductions_round_those_of_float32(name, dtype):
    random = np.random.default_rng(1)
    for shape in [(1,), (70_001,), (1000, 7), (3, 5000), (5, 33, 20)]:
        x = random.normal(0, 4, shape).astype(dtype)
        x.flat[3::997] = -np.inf
        for view, axis in [(x, None), (x, -1), (x, 0), (x.T, 0), (x, (0,))]:
            expected = getattr(expsum, name)(view.astype("f"), axis).astype(dtype)
            assert_same_bits(np.asarray(getattr(half, name)(view, axis)), np.asarray(expected))


@each_type
def test_sums_do_not_stall_at_16_bits(dtype):
    zeros = np.zeros(2**17, dtype)
    assert half.logsumexp(zeros) == dtype(17 * np.log(2))
    assert_array_equal(half.softmax(zeros), 2.0**-17)
    log, sign = half.logsumexp(zeros, b=-(2.0**-17), keepdims=True, return_sign=True)
    assert (log.dtype, sign.dtype, log.tolist(), sign.tolist()) == (dtype, dtype, [0], [-1])


@each_loop
def test_the_patch_has_our_bits(theirs, ours):
    f, x = getattr(np, theirs), EVERY.view(np.float16)
    with np.errstate(all="ignore"), expsum.patch():
        expected = getattr(half, ours)(x)
        assert_same_bits(f(x), expected)
        assert_same_bits(f(x[::-3]), expected[::-3])
        values = x.copy()
        assert_same_bits(
            f(values, out=values, where=EVERY % 5 > 1), np.where(EVERY % 5 > 1, expected, x)
        )


@each_loop
def test_the_patch_has_numpys_warnings(theirs, ours):
    f = getattr(np, theirs)
    sizes = np.float16([0, 6e-8, 3e-5, 0.5, 1, 2, 11.5, 14, 20, 30, 65504, np.inf, np.nan])
    points = np.r_[sizes, -sizes, np.uint16([0x7C01]).view(np.float16)]
    usual = np.full(2000, 1.5 if ours == "acosh" else 0.75, np.float16)
    calls = [np.r_[usual, point, usual[:5]] for point in points] + [points[:1], points[4:]]
    before = [reports(f, x) for x in calls]
    with expsum.patch():
        assert [reports(f, x) for x in calls] == before
        assert [reports(f, x, x) for x in calls] == before
