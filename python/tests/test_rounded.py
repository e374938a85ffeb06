import pickle

import dask.array as da
import mpmath
import numpy as np
import pandas as pd
import pytest
from interfaces import spec
from numpy.testing import assert_array_equal
from test_ufuncs import FUNCTIONS, mp

import expsum
from expsum import cr

X = np.linspace(-3, 3, 101, dtype=np.float32)


def nearest(value):
    with mpmath.workprec(24):
        return np.float32(+mpmath.mpf(value))


@pytest.mark.parametrize("name", [f.id for f in spec.functions("cr") if not f.parts])
def test_results_are_the_nearest_floats(name):
    lower, upper, *_, exact = FUNCTIONS[name]
    x = np.random.default_rng(1).uniform(lower, upper, 60).astype(np.float32)
    y = getattr(cr, name)(x)
    assert y.dtype == np.float32
    normal = np.abs(y) > np.finfo(np.float32).tiny
    assert normal.sum() > 40
    assert_array_equal(y[normal], [nearest(exact(mp.mpf(float(v)))) for v in x[normal]])


def test_rounding_the_double_is_not_enough():
    x = np.float32(float.fromhex("0x1.2f1fd6p+3"))
    assert cr.log(x) == nearest(mp.log(float(x)))
    assert cr.log(x) != np.float32(expsum.log(float(x)))


def test_the_entries_with_that_way_have_one():
    assert all(hasattr(cr, f.id) == ("cr" in f.ways) for f in spec.functions())
    assert cr.ndtr is cr.normal_cdf


def test_a_star_import_takes_no_name():
    names = {}
    exec("from expsum import *\nfrom expsum.cr import *", names)
    assert not {"cr", "sin"} & set(names)


@pytest.mark.parametrize("x", [0.1, np.ones(3), np.ones(3, np.int32), np.ones(3, np.complex64)])
def test_an_input_that_would_be_rounded_is_refused(x):
    with pytest.raises(TypeError, match=r"expsum.cr.exp takes float32, .* pass dtype="):
        cr.exp(x)


def test_narrow_types_pass_and_others_on_request():
    for type_ in (np.bool_, np.int8, np.uint16, np.float16, ">f4"):
        assert_array_equal(cr.exp(np.ones(2, type_)), nearest(mp.e))
        assert cr.exp(np.ones(2, type_)).dtype == np.float32
    assert cr.exp(0.1, dtype=np.float32) == cr.exp(np.float32(0.1))
    with pytest.raises(TypeError):
        cr.exp(X, dtype=np.float64)
    with pytest.raises(TypeError):
        cr.exp(np.array(["1"]))


def test_strides_outputs_and_warnings():
    assert_array_equal(cr.tanh(X[::-3]), cr.tanh(X)[::-3])
    shifted = X.copy()
    cr.erf(shifted[:-1], out=shifted[1:])
    assert_array_equal(shifted[1:], cr.erf(X[:-1]))
    assert_array_equal(cr.sincos(X), (cr.sin(X), cr.cos(X)))
    with pytest.warns(RuntimeWarning, match="overflow"):
        assert cr.exp(np.float32(89)) == np.inf


def test_pickles_pandas_and_dask():
    assert pickle.loads(pickle.dumps(cr.exp)) is cr.exp
    assert pickle.loads(b"cexpsum.cr\nexp\n.") is pickle.loads(b"cexpsum.cr\ncr_exp\n.") is cr.exp
    assert_array_equal(cr.exp(pd.Series(X)).to_numpy(), cr.exp(X))
    sines, cosines = cr.sincos(da.from_array(X, chunks=20))
    assert_array_equal((sines.compute(), cosines.compute()), cr.sincos(X))
