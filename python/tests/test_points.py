"""Integer points are exact, and times and labels are refused."""

import datetime
import math

import numpy as np
import pandas as pd
import polars as pl
import pytest

import expsum

DECAY = expsum.ExponentialSum([1], [-0.01])
NOW = 1_700_000_000_000_000_000
PAIR = pytest.approx([1, 1.3678794411714423], rel=3e-16, abs=0)


@pytest.mark.parametrize(
    "times",
    [
        NOW + np.array([0, 100]),
        (NOW + np.array([0, 100])).astype(">i8"),
        [NOW, NOW + 100],
        range(-NOW, -NOW + 101, 100),
        np.array([2**64 - 101, 2**64 - 1], np.uint64),
        [2**63 - 50, 2**63 + 50],
        [10**400, 10**400 + 100],
        [2.0**60, 2**60 + 100],
        pd.Series([NOW, NOW + 100]),
        pd.Series([NOW, NOW + 100], dtype="Int64"),
        pd.Series([10**30, 10**30 + 100]),
        pd.Index([NOW, NOW + 100]),
        pl.Series([NOW, NOW + 100]),
        pl.Series([2**100, 2**100 + 100], dtype=pl.Int128),
    ],
    ids=lambda times: type(times).__name__,
)
def test_large_integers_keep_their_gaps(times):
    assert list(expsum.convolve(DECAY, times, None, times)) == PAIR
    bell = expsum.gauss_transform(times, None, times, variance=1e4)
    assert list(bell) == pytest.approx([1 + math.exp(-0.5)] * 2, abs=2e-12)


@pytest.mark.parametrize("far", [2**53, 2**62, 2**63, 2**64, 10**40, 10**400], ids=range(6))
def test_the_spread_does_not_matter(far):
    times = [far + 100, -far, far, 100 - far, far]
    once, twice = 1.3678794411714423, 1.7357588823428847
    assert list(expsum.convolve(DECAY, times, None, times)) == pytest.approx(
        [twice, 1, 2, once, 2], rel=3e-16, abs=0
    )


def test_sources_and_targets_may_differ_in_type():
    sources = np.array([2**62 - 100, -5])
    for targets in ([2.0**62], np.array([2**62], np.uint64), 2**62):
        assert expsum.convolve(DECAY, sources, None, targets) == pytest.approx(math.exp(-1))
    result = expsum.convolve(DECAY, sources, None, [[2.0**62], [-4.5]])
    np.testing.assert_allclose(result, [[math.exp(-1)], [math.exp(-0.005)]], rtol=1e-15)
    huge = np.array([2**63 + 99], np.uint64)
    assert expsum.convolve(DECAY, [2**63 - 1], None, huge) == pytest.approx(math.exp(-1))
    assert expsum.convolve(DECAY, sources, None, []).shape == (0,)
    with pytest.raises(ValueError, match=r"targets\[1\] must be finite"):
        expsum.convolve(DECAY, sources, None, [0, np.inf])


@pytest.mark.skipif(np.finfo(np.longdouble).nmant < 63, reason="longdouble is double")
def test_longdouble_points_are_not_rounded():
    for start in (NOW, NOW + np.longdouble(0.5)):
        times = start + np.array([0, 100], np.longdouble)
        assert list(expsum.convolve(DECAY, times, None, times)) == PAIR


@pytest.mark.parametrize(
    ("values", "advice"),
    [
        (np.array([1], "datetime64[ns]"), "astype"),
        (np.array([1], "timedelta64[s]"), "astype"),
        (pd.Series(pd.to_datetime([1], utc=True)), "astype"),
        (pl.Series([datetime.datetime(2026, 1, 1)]), "dt.epoch"),
        (pl.Series([datetime.date(2026, 1, 1)]), "dt.epoch"),
        (pl.Series([datetime.time(1)]), "convert"),
        (pl.Series([datetime.timedelta(1)]), "dt.total_"),
        (pl.Series(["7"], dtype=pl.Categorical), "cast"),
        (pl.Series(["7"], dtype=pl.Enum(["7"])), "cast"),
    ],
    ids=lambda value: str(getattr(value, "dtype", "")),
)
def test_times_and_labels_are_refused_with_advice(values, advice):
    for name, call in {
        "sources": lambda: expsum.convolve(DECAY, values, None, [0]),
        "weights": lambda: expsum.convolve(DECAY, [0], values, [0]),
        "targets": lambda: expsum.gauss_transform([0], None, values),
        "exponents": lambda: expsum.ExponentialSum([1], values),
        "x": lambda: DECAY(values),
    }.items():
        with pytest.raises(TypeError, match=f"^{name} must be real numbers.*{advice}"):
            call()


def test_the_advice_works():
    times = pl.Series([datetime.datetime(2026, 1, 1, microsecond=n) for n in (0, 100_000)])
    for converted in (
        times.dt.epoch("ms"),
        (times - times[0]).dt.total_milliseconds(),
        times.to_numpy().astype("datetime64[ms]").astype("int64"),
        pl.Series(["0", "100"], dtype=pl.Categorical).cast(str).cast(float),
    ):
        assert list(expsum.convolve(DECAY, converted, None, converted)) == PAIR


@pytest.mark.parametrize("points", [np.array([0.5, 1, 2**60], object), [0.5, 1, 1e17]])
def test_numbers_that_doubles_hold_take_no_detour(points, monkeypatch):
    monkeypatch.delattr(expsum._points, "_ranked")
    f, doubles = expsum.ExponentialSum(1, -1), np.array(points, float)
    expected = expsum.convolve(f, doubles, None, doubles)
    assert np.array_equal(expsum.convolve(f, points, None, points), expected)
