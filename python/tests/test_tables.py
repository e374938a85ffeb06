import copy
import os
import pickle
import signal
import struct
import subprocess
import sys
import zlib

import dask.array as da
import mpmath
import numba
import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy import inf
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special, stats

import expsum


def points(lo, hi, count=4000):
    """Evenly spread, and at all distances from the ends and from 0."""
    random = np.random.default_rng(1)
    even = random.uniform(lo if lo > -inf else -40, hi if hi < inf else 40, count)
    distances = 10 ** np.append(random.uniform(-300, 300, count), random.uniform(-17, 3, count))
    x = np.concatenate([even, *(at + sign * distances for at in (lo, 0, hi) for sign in (-1, 1))])
    return x[(lo <= x) & (x <= hi) & np.isfinite(x)]


def assert_within(table, f, rtol=1e-12, atol=1e-311):
    x = points(table.lo, table.hi)
    with np.errstate(all="ignore"):
        assert_allclose(table(x), f(x), rtol=rtol, atol=atol)


@pytest.fixture(scope="module")
def table():
    return expsum.tabulate(np.cosh, -2, 3)


@pytest.mark.parametrize(
    ("f", "lo", "hi"),
    [
        (np.log, 1e-300, 1),
        (np.sqrt, 0, 1),
        (np.cbrt, -1e-310, 1e-310),
        (np.reciprocal, 1e-300, inf),
        (special.ndtri, 1e-300, 0.49),
        (special.ndtri, 0.51, 1 - 2**-53),
        (np.arctan, -inf, inf),
        (np.log, 2, inf),
        (lambda x: x**0.3, 1, inf),
        (lambda x: x**3, 0, 1),
        (lambda x: stats.gamma.pdf(x, 1.5), 0, inf),
        (lambda x: 1 + np.exp(-(((x - 0.37) / 1e-4) ** 2)), 0, 1),
        (lambda x: 1 / (1e-16 + (x - 0.37) ** 2), 0, 1),
        (lambda x: 1 + abs(x - 0.3), 0, 1),
        (lambda x: np.interp(x, np.linspace(0, 1, 50), 2 + np.sin(np.arange(50))), 0, 1),
        (np.exp, 1, 1 + 1e-15),
        (np.exp, 700, 709.78),
        (np.arctan, -8e307, 8e307),
    ],
)
def test_the_relative_error_holds_everywhere(f, lo, hi):
    made = expsum.tabulate(f, lo, hi)
    assert_within(made, f)
    assert made.error <= 1e-12


@pytest.mark.parametrize("rtol", [1e-3, 1e-8, 1e-14])
def test_the_error_is_what_mpmath_finds(rtol):
    made = expsum.tabulate(special.k0, 1e-6, 600, rtol)
    x = np.geomspace(1e-6, 600, 300)
    found = max(abs(made(each) / mpmath.besselk(0, each) - 1) for each in x)
    assert made.error / 10 < found < rtol


def test_far_out_a_law_stands_for_a_formula_that_overflows():
    assert_within(expsum.tabulate(lambda x: x / (1 + x * x), 1, inf), lambda x: 1 / (x + 1 / x))
    logistic = expsum.tabulate(lambda x: np.exp(x) / (1 + np.exp(x)), -700, inf)
    assert_within(logistic, special.expit)
    square = expsum.tabulate(np.square, -inf, -1)
    assert_allclose(square([-1e150, -1e160, -inf, inf]), [1e300, inf, inf, np.nan], rtol=1e-12)
    assert logistic(inf) == 1


@pytest.mark.parametrize(
    "f",
    [
        lambda x: np.sin(9 * x) - 0.5,
        lambda x: np.exp(x) - 1,
        lambda x: 1 - np.cos(x),
        lambda x: np.sin(5 * x) ** 2,
        lambda x: np.maximum(x - 0.3, 0),
        special.j1,
    ],
)
def test_a_root_is_no_trap(f):
    assert_within(expsum.tabulate(f, -1, 1), f, atol=2e-14)


def test_atol_is_absolute_and_zero_is_purely_relative():
    assert_within(expsum.tabulate(np.sin, 0, 300, rtol=0, atol=1e-6), np.sin, 0, 1e-6)
    assert_within(expsum.tabulate(np.log, 0.5, 2, atol=0, breaks=[1]), np.log, atol=0)
    assert_within(
        expsum.tabulate(lambda x: 1 + special.erf(x), -9, 0, atol=1e-14),
        lambda x: special.erfc(-x),
        atol=1e-14,
    )


def test_f_may_jump_or_have_a_cusp_at_a_break():
    def f(x):
        return np.sqrt(abs(x - 0.3)) + np.sign(x + 0.5) + 2

    made = expsum.tabulate(f, -1, 1, breaks=[0.3, -0.5, 0.3, 1])
    x = np.concatenate([at + np.arange(-999, 999) * 2.0**-54 for at in (0.3, -0.5)])
    assert_allclose(made(x), f(x), rtol=1e-12)
    assert_within(made, f)


@pytest.mark.parametrize(
    ("f", "hi", "words"),
    [
        (lambda x: np.where(x < 0.3, 1, 2), 1, r"jumps .* error is 0.\d+.* breaks=\[0.3\]"),
        (lambda x: np.where(x < 0.5, 1, 2), 1, r"error is 1\..* breaks=\[0.5\]"),
        (np.tan, 2, "has a pole near x = 1.5707963"),
        (lambda x: 1 / (x - 0.3), 1, "inf at x = 0.3.* without that place"),
        (lambda x: np.sqrt(0.7 - x), 1, r"NaN at x = [01]"),
        (lambda x: np.exp(x).astype(np.float32), 1, r"noisy.* pass rtol=\S+e-0[67]"),
        (np.exp, inf, "no limit or power law.* Pass a finite hi"),
        (np.sin, inf, "very short waves"),
    ],
)
def test_a_refusal_is_quick_and_names_the_place_and_the_remedy(f, hi, words):
    sizes = []
    with pytest.raises(ValueError, match=words):
        expsum.tabulate(lambda x: sizes.append(x.size) or f(x), 0, hi)
    assert sum(sizes) < (30_000 if hi < inf else 200_000)


def test_the_tolerance_that_a_refusal_names_works():
    random = np.random.default_rng(1)

    def f(x):
        return np.exp(x) * (1 + 1e-8 * random.standard_normal(x.size))

    with pytest.raises(ValueError, match="noisy") as refusal:
        expsum.tabulate(f, 0, 1)
    rtol = float(str(refusal.value).split("rtol=")[1].split()[0])
    assert_within(expsum.tabulate(f, 0, 1, rtol), np.exp, rtol)


def test_a_root_under_atol_zero_and_too_many_pieces_are_refused():
    with pytest.raises(ValueError, match=r"near x = 0.52.*atol="):
        expsum.tabulate(lambda x: np.sin(x) - 0.5, 0, 1, atol=0)
    with pytest.raises(ValueError, match="root near x = 0.3.* Leave atol out"):
        expsum.tabulate(lambda x: abs(x - 0.3), 0, 1, atol=0)
    with pytest.raises(ValueError, match="over 262144 pieces.* Pass a shorter range"):
        expsum.tabulate(np.sin, 0, 2e5)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: expsum.tabulate(3, 0, 1), TypeError, "f must be callable"),
        (lambda: expsum.tabulate(np.exp, 1, 0), ValueError, "lo must be less than hi"),
        (lambda: expsum.tabulate(np.exp, 0, np.nan), ValueError, "lo must be less than hi"),
        (lambda: expsum.tabulate(np.exp, 0, 1, rtol=np.nan), ValueError, "rtol must be"),
        (lambda: expsum.tabulate(lambda x: x[1:], 0, 1), ValueError, "must return an array of"),
        (lambda: expsum.tabulate(lambda x: x * 1j, 0, 1), TypeError, "real numbers, not complex"),
        (lambda: expsum.tabulate(lambda x: None, 0, 1), TypeError, "real numbers, not None"),
        (lambda: expsum.tabulate(lambda x: {}[1], 0, 1), KeyError, "1"),
        (lambda: expsum.Table(np.exp, 0, 1), TypeError, "expsum.tabulate"),
    ],
)
def test_bad_arguments_are_refused(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_ctrl_c_stops_the_building(request):
    # A process in the background starts with that signal ignored.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, before))
    calls = []

    def f(x):
        calls.append(signal.raise_signal(signal.SIGINT) if len(calls) == 2 else None)
        return np.log(x)

    with pytest.raises(KeyboardInterrupt):
        expsum.tabulate(f, 1e-300, 1)
    assert len(calls) == 2


def test_f_may_change_its_argument_or_return_one_number():
    assert_within(expsum.tabulate(lambda x: np.exp(x, out=x), 0, 1), np.exp)
    assert expsum.tabulate(lambda x: 2, -inf, inf)(5) == 2


def test_a_potential_gives_its_force():
    force = expsum.tabulate(lambda r: r**-12 - r**-6, 0.5 - 1e-12, 4 + 1e-9).derivative()
    assert_within(force, lambda r: 6 * r**-7 - 12 * r**-13, 1e-9, 1e-10)
    assert np.isnan(force.error)
    slope = expsum.tabulate(lambda x: abs(x - 0.3), -1, 1, breaks=[0.3]).derivative()
    assert_allclose(slope([-1, 0, 0.3 - 1e-16, 0.3 + 1e-16, 1]), [-1, -1, -1, 1, 1], rtol=1e-10)


@pytest.mark.parametrize("law", [stats.norm(), stats.cauchy(), stats.gamma(1.5), stats.beta(2, 3)])
def test_a_density_becomes_a_distribution_function_and_a_sampler(law):
    cdf = expsum.tabulate(law.pdf, *law.support()).integral()
    assert_within(cdf, law.cdf, 2e-12, 1e-150)
    quantile = cdf.inverse()
    p = np.append(np.geomspace(1e-100, 0.5, 999), 1 - np.geomspace(1e-9, 0.5, 999))
    assert_allclose(law.cdf(quantile(p)), p, rtol=1e-9)
    assert np.isfinite(quantile([0, cdf(cdf.hi)])).all()
    assert cdf.error < quantile.error < 4e-12


def test_inverses_of_falling_flat_and_jumping_tables():
    assert_within(expsum.tabulate(np.reciprocal, 1e-9, 1e9).inverse(), np.reciprocal, 4e-12)
    gap = expsum.tabulate(lambda x: 1.0 * (abs(x) > 1), -2, 2, breaks=[-1, 1]).integral()
    assert_allclose(gap.inverse()([0, 0.999, 1.001, gap(2)]), [-2, -1.001, 1.001, 2], rtol=4e-12)
    jump = expsum.tabulate(lambda x: x + (x > 1), 0, 2, breaks=[1])
    assert_allclose(jump.inverse()([0.5, 1.5, 2.5]), [0.5, 1, 1.5], rtol=4e-12)
    with pytest.raises(ValueError, match="monotone"):
        expsum.tabulate(np.sin, 0, 2).inverse()
    with pytest.raises(ValueError, match="from -inf has no limit"):
        expsum.tabulate(np.reciprocal, -inf, -1).integral()


def test_a_table_takes_what_a_ufunc_takes(table):
    x = np.linspace(-3, 4, 600).reshape(20, 30)
    y = table(x)
    assert_array_equal(np.isnan(y), (x < -2) | (x > 3))
    assert_array_equal(table(x.T[::-2]), y.T[::-2])
    single = x.astype(np.float32)
    assert_array_equal(table(single), table(single.astype(float)).astype(np.float32), strict=True)
    assert table(3) == np.cosh(3) and table([True]).dtype == np.float64
    out = np.zeros_like(x)
    assert table(x, out=out, where=x > 0) is out
    assert_array_equal(out, np.where(x > 0, y, 0))
    with pytest.raises(AttributeError):
        table.error = 0


def test_labels_stay_and_dask_stays_lazy(table):
    series = pd.Series([0.0, 1.0], index=["a", "b"])
    pd.testing.assert_series_equal(table(series), pd.Series(table([0, 1]), index=series.index))
    x = np.linspace(0, 1, 50, dtype=np.float32)
    lazy = table(xr.DataArray(da.from_array(x, chunks=7), dims="z", coords={"z": x}))
    assert isinstance(lazy.data, da.Array) and lazy.dims == ("z",) and lazy.dtype == x.dtype
    assert_array_equal(pickle.loads(pickle.dumps(lazy)).compute(), table(x))


def test_files_and_pickles_hold_the_same_table(table, tmp_path):
    table.save(tmp_path / "cosh")
    x = points(-2, 3)
    for other in (
        expsum.Table.load(tmp_path / "cosh"),
        pickle.loads(pickle.dumps(table)),
        copy.copy(table),
    ):
        assert_array_equal(other(x), table(x))
        assert repr(other) == repr(table)
    (tmp_path / "cosh").write_bytes((tmp_path / "cosh").read_bytes()[:-1])
    with pytest.raises(ValueError, match="cosh is damaged"):
        expsum.Table.load(tmp_path / "cosh")
    with pytest.raises(FileNotFoundError, match="missing"):
        table.save(tmp_path / "missing" / "cosh")
    assert list(tmp_path.iterdir()) == [tmp_path / "cosh"]


def test_format_1_is_as_the_manual_says(tmp_path):
    """It has 3 + 2t from -1 on with the scale 1/2, and 7 from 1 on."""
    head = struct.pack("<8sQQ7d", b"EXPSUMTB", 1, 2, -1, 5, 1e-9, np.nan, 1e-10, np.nan, np.nan)
    rows = struct.pack("<8dQ9d", -1, 3, 2, *[0] * 5, 1022, 1, 7, *[0] * 7)
    data = head + rows + struct.pack("<Q", zlib.crc32(head + rows))
    (tmp_path / "table").write_bytes(data)
    pickled = b"cexpsum\n_table_from_bytes\n(C" + bytes([len(data)]) + data + b"tR."
    for loaded in (expsum.Table.load(tmp_path / "table"), pickle.loads(pickled)):
        assert_array_equal(loaded([-1, 0.5, 1, 5, 6]), [4, 3.5, 7, 7, np.nan])
        assert loaded.error == 1e-10
        loaded.save(tmp_path / "again")
        assert (tmp_path / "again").read_bytes() == data


def test_every_target_with_fma_makes_the_same_table():
    script = "import expsum as e; print(e.tabulate(e.erfc, -9, 9).inverse().__reduce__()[1])"
    found = {
        subprocess.check_output(
            [sys.executable, "-c", script], env=os.environ | {"EXPSUM_TARGET": target}
        )
        for target in expsum.supported_targets()
        if target != "scalar"
    }
    assert len(found) <= 1


def test_numba_calls_a_table_as_a_global_and_as_an_argument(table):
    @numba.njit(parallel=True)
    def total(x):
        result = 0.0
        for i in numba.prange(x.size):
            result += table(x[i])
        return result

    @numba.njit
    def forms(f, x, out):
        return f, f(1), f(np.float32(1)), f(x.T[::2]), f(x, out=out)

    x = np.linspace(-2, 3, 60).reshape(6, 10)
    assert total(x.ravel()) == pytest.approx(np.cosh(x).sum(), rel=1e-12)
    out = np.empty_like(x)
    results = forms(table, x, out)
    assert results[:3] == (table, table(1), table(np.float32(1))) and results[4] is out
    assert_array_equal(results[3], table(x.T[::2]))
    assert_array_equal(out, table(x))
    references = sys.getrefcount(table)
    forms(table, x, out)
    assert sys.getrefcount(table) == references
