"""Labels survive, and units give the right value or a refusal."""

import pickle
import re
from concurrent.futures import ThreadPoolExecutor

import astropy.units as u
import dask.array as da
import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import xarray as xr

import expsum

SUM = expsum.ReciprocalSum((8, 4))
CALLS = [SUM, SUM.error_bound, SUM.truncation_bound, SUM.relative_error_bound, SUM.terms(0)]
VALUES = np.array([0.25, 0.5])
REGISTRY = pint.UnitRegistry()
HALVES = [50 * REGISTRY.cm / REGISTRY.m, 50 * u.percent, 50 * u.cm / u.m]


@pytest.mark.parametrize("call", CALLS)
def test_labels_survive(call):
    series = pd.Series(VALUES, index=["a", "b"], name="x")
    pd.testing.assert_series_equal(call(series), pd.Series(call(VALUES), ["a", "b"], name="x"))
    pd.testing.assert_frame_equal(call(series.to_frame()), call(series).to_frame())
    labelled = xr.DataArray(VALUES, coords={"t": [3, 4]})
    xr.testing.assert_identical(call(labelled), labelled.copy(data=call(VALUES)))
    assert call(np.ma.array(VALUES, mask=[True, False])).mask.tolist() == [True, False]


@pytest.mark.parametrize("call", CALLS)
def test_lazy_arrays_stay_lazy_and_can_travel(call):
    for lazy in (da.from_array(VALUES, 1), xr.DataArray(VALUES, coords={"t": [3, 4]}).chunk(1)):
        result = pickle.loads(pickle.dumps(call(lazy)))
        assert type(result) is type(lazy)
        assert np.array_equal(result.compute(), call(VALUES))


def test_pow_is_not_taken_for_an_operator():
    expected = expsum.pow(10, 30)
    assert expected == pytest.approx(1e30, rel=3e-16)
    for tens in (
        pd.Series([10]),
        pd.DataFrame([10]),
        pd.Index([10]),
        pd.array([10]),
        pl.Series([10]),
    ):
        assert np.asarray(expsum.pow(tens, 30)).item() == expected
    assert expsum.pow(10, pd.Series([30])).item() == expected


def test_pickles_of_pow_from_version_0_1_open():
    for stored in (b"cexpsum\npow\np0\n.", b"cexpsum._core\npow\np0\n."):
        assert pickle.loads(stored) is expsum.pow


def test_sincos_stays_lazy():
    for lazy in (da.from_array(VALUES, 1), xr.DataArray(VALUES).chunk(1)):
        for result, expected in zip(expsum.sincos(lazy), expsum.sincos(VALUES), strict=True):
            assert type(result) is type(lazy)
            assert result.chunks == lazy.chunks
            assert np.array_equal(pickle.loads(pickle.dumps(result)).compute(), expected)
    assert expsum.sincos(da.from_array(VALUES), dtype="f4")[1].compute().dtype == "f4"
    assert isinstance(expsum.sincos(pd.Series(VALUES))[1], pd.Series)


@pytest.mark.skipif(not hasattr(np.exp, "__dict__"), reason="needs NumPy 2.2")
@pytest.mark.parametrize("f", [expsum.pow, expsum.atan2, expsum.hypot, expsum.gaussian])
def test_outer_stays_lazy_and_has_our_bits(f):
    a, b = np.linspace(0.1, 3, 60).reshape(3, 20), np.linspace(0.2, 5, 50)
    for arguments in [(da.from_array(a, 7), da.from_array(b, 9)), (a.tolist(), da.from_array(b))]:
        result = f.outer(*arguments)
        assert isinstance(result, da.Array)
        assert np.array_equal(result.compute(), f.outer(a, b))


def test_a_lazy_array_can_fill_an_output():
    out = np.empty(2)
    assert SUM(da.from_array(VALUES, 1), out=out) is out
    assert np.array_equal(out, SUM(VALUES))


@pytest.mark.parametrize("half", HALVES, ids=str)
@pytest.mark.parametrize(
    "call",
    [
        *CALLS,
        expsum.erf,
        expsum.exp,
        lambda x: expsum.pow(2, x),
        lambda x: expsum.gaussian(1, x),
        lambda x: expsum.gaussian(1, variance=x),
        lambda x: expsum.gaussian(1, x * np.ones(1))[0],
        lambda x: expsum.GaussianSum((8, 4), variance=x)(1),
        lambda x: expsum.ReciprocalSum((8, 4), a=x)(1),
        lambda x: SUM.interval(x).lower,
        lambda x: SUM.terms(0).integral(0, x),
        lambda x: expsum.ExponentialSum(x * np.ones(1), [-1])(1),
        lambda x: expsum.ExponentialSum([x], [-1])(1),
        lambda x: SUM([x])[0],
    ],
)
def test_units_are_never_misread(call, half):
    try:
        result = float(call(half))
    except TypeError as error:
        # The same call takes a bare number, so it is the unit that is refused.
        assert np.isfinite(call(0.5))
        assert re.search(
            "Quantity|dimensionless|bare real|NotImplemented|unknown ufunc", str(error)
        )
    else:
        assert result == pytest.approx(call(0.5), rel=1e-14)


def test_a_table_of_objects_is_read_as_its_numbers():
    table = pd.DataFrame([[0.5, 1], [2, 3.5]], dtype=object)
    assert np.array_equal(expsum.softmax(table, 1), expsum.softmax(table.astype(float), 1))
    with pytest.raises(TypeError, match="not str"):
        expsum.softmax(pd.DataFrame([[0.5, "1"]], dtype=object))


def test_coefficients_may_have_labels_but_no_mask():
    assert expsum.ExponentialSum(pd.Series([2.0]), xr.DataArray([-1.0]))(0) == 2
    with pytest.raises(ValueError, match="weights has masked entries"):
        expsum.ExponentialSum(np.ma.array([2.0], mask=True), [-1])


def test_threads_share_the_functions_and_sums():
    x = np.linspace(0, 5, 1000)

    def work(terms):
        own = expsum.LogSum((terms, 4))
        return [expsum.gaussian(x, variance=2), SUM(x), own(x + 1), own.error_bound(x[:9] + 1)]

    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(work, [*range(20, 28)] * 4))
    for terms, result in zip([*range(20, 28)] * 4, results, strict=True):
        assert all(map(np.array_equal, result, work(terms)))
