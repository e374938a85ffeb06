import ctypes
import ctypes.util
import pickle
import platform
import sys
import threading

import mpmath
import numpy as np
import pytest
from interfaces import spec
from numpy.testing import assert_allclose, assert_array_equal
from scipy import special

import expsum

mp = mpmath.mp.clone()
mp.prec = 200

# name: range, bound in ULP, SciPy or NumPy, mpmath
FUNCTIONS = {
    "erf": (-6, 6, 1, special.erf, mp.erf),
    "erfc": (-6, 9, 1.5, special.erfc, mp.erfc),
    "gaussian": (-12, 12, 1, lambda x: np.exp(-x * x / 2), lambda x: mp.exp(-x * x / 2)),
    "exp": (-80, 80, 1, np.exp, mp.exp),
    "log": (0, 100, 1, np.log, mp.log),
    "erfcx": (-9, 50, 2, special.erfcx, lambda x: mp.exp(x * x) * mp.erfc(x)),
    "normal_cdf": (-12, 8, 2, special.ndtr, mp.ncdf),
    "normal_logcdf": (-50, 8, 3, special.log_ndtr, lambda x: mp.log(mp.ncdf(x))),
    "gelu": (-12, 8, 2, lambda x: x * special.ndtr(x), lambda x: x * mp.ncdf(x)),
    "erfinv": (-1, 1, 2, special.erfinv, mp.erfinv),
    "erfcinv": (0, 2, 2, special.erfcinv, lambda x: mp.erfinv(1 - x)),
    "normal_quantile": (0, 1, 2, special.ndtri, lambda x: mp.sqrt(2) * mp.erfinv(2 * x - 1)),
    "exp2": (-120, 120, 1, np.exp2, lambda x: 2**x),
    "exp10": (-35, 35, 1, special.exp10, lambda x: 10**x),
    "expm1": (-10, 10, 1, np.expm1, mp.expm1),
    "log2": (0, 100, 1, np.log2, lambda x: mp.log(x, 2)),
    "log10": (0, 100, 1, np.log10, mp.log10),
    "log1p": (-1, 10, 1, np.log1p, mp.log1p),
    "rsqrt": (0, 100, 1, lambda x: 1 / np.sqrt(x), lambda x: 1 / mp.sqrt(x)),
    "cbrt": (-100, 100, 1, np.cbrt, lambda x: mp.sign(x) * mp.cbrt(abs(x))),
    "sinh": (-10, 10, 1, np.sinh, mp.sinh),
    "cosh": (-10, 10, 1, np.cosh, mp.cosh),
    "tanh": (-5, 5, 1, np.tanh, mp.tanh),
    "asinh": (-100, 100, 1, np.asinh, mp.asinh),
    "acosh": (1, 100, 1, np.acosh, mp.acosh),
    "atanh": (-1, 1, 1, np.atanh, mp.atanh),
    "sin": (-100, 100, 1, np.sin, mp.sin),
    "cos": (-100, 100, 1, np.cos, mp.cos),
    "tan": (-100, 100, 1, np.tan, mp.tan),
    "asin": (-1, 1, 1, np.asin, mp.asin),
    "acos": (-1, 1, 1, np.acos, mp.acos),
    "atan": (-10, 10, 1, np.atan, mp.atan),
    "lgamma": (0, 30, 1, special.gammaln, mp.loggamma),
    "tgamma": (-20, 30, 1, special.gamma, mp.gamma),
    "digamma": (0, 30, 2, special.psi, mp.digamma),
    "sinpi": (-0.9, 0.9, 1, lambda x: np.sin(np.pi * x), mp.sinpi),
    "cospi": (-0.4, 0.4, 1, lambda x: np.cos(np.pi * x), mp.cospi),
    "tanpi": (-0.45, 0.45, 1, lambda x: np.tan(np.pi * x), lambda x: mp.sinpi(x) / mp.cospi(x)),
    "asinpi": (-1, 1, 1, lambda x: np.asin(x) / np.pi, lambda x: mp.asin(x) / mp.pi),
    "acospi": (-1, 1, 1, lambda x: np.acos(x) / np.pi, lambda x: mp.acos(x) / mp.pi),
    "atanpi": (-10, 10, 1, lambda x: np.atan(x) / np.pi, lambda x: mp.atan(x) / mp.pi),
    "exp2m1": (-10, 10, 1, lambda x: np.expm1(x * np.log(2)), lambda x: 2**x - 1),
    "exp10m1": (-5, 5, 1, lambda x: np.expm1(x * np.log(10)), lambda x: 10**x - 1),
    "log2p1": (-1, 10, 1, lambda x: np.log1p(x) / np.log(2), lambda x: mp.log(1 + x, 2)),
    "log10p1": (-1, 10, 1, lambda x: np.log1p(x) / np.log(10), lambda x: mp.log10(1 + x)),
    "sigmoid": (-80, 20, 1, special.expit, lambda x: 1 / (1 + mp.exp(-x))),
    "logit": (0, 1, 1, special.logit, lambda x: mp.log(x / (1 - x))),
    "softplus": (-80, 20, 1, special.softplus, lambda x: mp.log1p(mp.exp(x))),
    "log_sigmoid": (-20, 80, 1, special.log_expit, lambda x: -mp.log1p(mp.exp(-x))),
    "trigamma": (0, 30, 3, lambda x: special.polygamma(1, x), lambda x: mp.polygamma(1, x)),
    "dawson": (
        -10,
        10,
        1,
        special.dawsn,
        lambda x: mp.sqrt(mp.pi) / 2 * mp.exp(-x * x) * mp.erfi(x),
    ),
    "erfi": (-9, 9, 2, special.erfi, mp.erfi),
}
each_function = pytest.mark.parametrize("name", FUNCTIONS)
each_type = pytest.mark.parametrize("dtype", [np.float64, np.float32])


def inputs(name, count, dtype=np.float64):
    return np.random.default_rng(1).uniform(*FUNCTIONS[name][:2], count).astype(dtype)


@pytest.mark.parametrize("f", spec.functions("python"), ids=lambda f: f.id)
def test_every_entry_is_a_ufunc_and_agrees_with_its_namesakes(f):
    ufunc = getattr(expsum, f.python_name)
    assert (ufunc.nin, ufunc.nout) == (len(f.arguments), len(f.results))
    x = np.random.default_rng(1).uniform(0.1, 1.9, (ufunc.nin, 50)) * (
        1 + 1j if f.is_complex else 1
    )
    for module, name in f.ufuncs:
        with np.errstate(all="ignore"):
            assert_allclose(ufunc(*x), getattr(sys.modules[module], name)(*x), rtol=1e-12)


@each_function
@each_type
def test_meets_its_bound_against_mpmath(name, dtype):
    *_, bound, _, exact = FUNCTIONS[name]
    bound += expsum.active_target() == "scalar"
    x = inputs(name, 60, dtype)
    y = getattr(expsum, name)(x)
    assert y.dtype == dtype
    for argument, result in zip(x.tolist(), y, strict=True):
        assert abs(float(result) - exact(mp.mpf(argument))) <= bound * float(
            np.spacing(abs(result))
        )


@each_function
def test_agrees_with_scipy(name):
    x = inputs(name, 5000)
    assert_allclose(getattr(expsum, name)(x), FUNCTIONS[name][3](x), rtol=1e-12)


@each_function
@each_type
def test_any_layout_gives_the_same_bits(name, dtype):
    f = getattr(expsum, name)
    assert isinstance(f, np.ufunc)
    x = inputs(name, 1200, dtype)
    y = f(x)
    assert_array_equal(f(x[::-3]), y[::-3])
    assert_array_equal(f(x.reshape(30, 40).T), y.reshape(30, 40).T)
    assert_array_equal(f(x.astype(x.dtype.newbyteorder())), y)
    assert_array_equal(f(np.frombuffer(b"\0" + x.tobytes(), dtype, offset=1)), y)
    assert_array_equal(f(x[:5], out=np.empty((3, 5), dtype)), np.tile(y[:5], (3, 1)))
    assert_array_equal(
        f(x, out=np.zeros(2400, dtype)[::2], where=y > y[0]), np.where(y > y[0], y, 0)
    )
    assert f(x[7]) == y[7]
    assert f(x[:0]).shape == (0,)


@pytest.mark.parametrize("name", ["erf", "gaussian"])
@pytest.mark.parametrize(
    ("source", "target"),
    [
        np.s_[:, :],
        np.s_[1:, :-1],
        np.s_[:-1, 1:],
        np.s_[::-1, :],
        np.s_[::2, :600],
        np.s_[2::2, :-2:2],
    ],
)
def test_overlapping_output_is_as_if_copied(name, source, target):
    f = getattr(expsum, name)
    x = inputs(name, 1200)
    expected = f(x[source].copy())
    assert_array_equal(f(x[source], out=x[target]), expected)


@pytest.mark.parametrize("dtype", [bool, np.int8, np.uint16, np.int64, np.float16])
def test_other_real_input_is_computed_in_double(dtype):
    x = np.array([0, 1], dtype)
    for f in (expsum.erf, expsum.gaussian):
        assert f(x).dtype == np.float64
        assert_array_equal(f(x), f([0.0, 1.0]))


@each_function
@each_type
def test_finite_results_and_nan_give_no_warning(name, dtype):
    f = getattr(expsum, name)
    info = np.finfo(dtype)
    x = np.array(
        [0, info.smallest_subnormal, 1e-30, 0.5, 1, 30, 800, info.max, np.inf, np.nan], dtype
    )
    x = np.concatenate([x, -x])
    with np.errstate(all="ignore"):
        quiet = x[np.isfinite(f(x)) | np.isnan(x)]
    with np.errstate(invalid="raise", over="raise", divide="raise"):
        assert np.isnan(f(quiet)).sum() == 2


@pytest.mark.parametrize(
    ("f", "x", "words"),
    [(expsum.log, 0, "divide"), (expsum.log, -1, "invalid"), (expsum.exp, 1e3, "overflow")],
)
def test_true_errors_warn_as_numpy_does(f, x, words):
    with pytest.warns(RuntimeWarning, match=words):
        f(x)


def test_gaussian_takes_an_optional_variance():
    x = inputs("gaussian", 50)
    assert_array_equal(expsum.gaussian(x, 1), expsum.gaussian(x))
    assert_array_equal(expsum.gaussian(x, variance=4, out=np.empty(50)), expsum.gaussian(x / 2))
    assert_array_equal(expsum.gaussian(x[:, None], [1, 4])[:, 1], expsum.gaussian(x / 2))
    assert expsum.gaussian(x.astype(np.float32), 0.1).dtype == np.float32
    with pytest.raises(TypeError):
        expsum.gaussian(x, 2, variance=2)
    with pytest.raises(TypeError):
        expsum.gaussian()


@pytest.mark.parametrize("variance", [0, -1.0, np.nan, np.inf])
def test_a_bad_variance_is_refused_before_any_write(variance):
    out = np.zeros(2)
    with pytest.raises(ValueError, match="expsum::gaussian: variance must be positive and finite"):
        expsum.gaussian([1.0, 2.0], variance, out=out)
    assert not out.any()


def test_a_bad_entry_among_variances_gives_nan():
    with pytest.warns(RuntimeWarning, match="invalid"):
        assert_array_equal(expsum.gaussian(0.0, [1, -1]), [1, np.nan])


def test_a_star_import_takes_over_no_name_of_math_or_the_builtins():
    names = {}
    exec("from cmath import *; from expsum import *; value = pow(2, 10, 7), sin(1j)", names)
    assert names["value"] == (2, pytest.approx(1.1752011936438014j))
    assert names["erf"] is expsum.erf and names["normal_quantile"] is expsum.normal_quantile


def test_scipy_names():
    aliases = {"gammaln": "lgamma", "gamma": "tgamma", "psi": "digamma", "expit": "sigmoid"}
    assert all(getattr(expsum, a) is getattr(expsum, b) for a, b in aliases.items())
    assert not {*aliases, *aliases.values(), "softmax", "logsumexp"} & set(expsum.__all__)
    assert (expsum.ndtr, expsum.log_ndtr, expsum.ndtri) == (
        expsum.normal_cdf,
        expsum.normal_logcdf,
        expsum.normal_quantile,
    )


@each_function
def test_pickles_by_name_and_has_a_docstring(name):
    f = getattr(expsum, name)
    assert pickle.loads(pickle.dumps(f)) is f
    assert "ULP" in f.__doc__


def test_the_gil_is_released():
    # Holding the GIL, the loop would never let this thread see an array that is half done.
    values = np.zeros(4_000_000)
    seen_half_done = False
    for _ in range(50):
        values[:] = 0
        worker = threading.Thread(target=expsum.erfc, args=(values, values))
        worker.start()
        while worker.is_alive():
            seen_half_done |= values[0] == 1 and values[-1] == 0
        if seen_half_done:
            break
    assert seen_half_done


def test_queries():
    assert expsum.active_target() in expsum.supported_targets()
    assert expsum.__version__.count(".") == 2


@each_function
@each_type
def test_the_rounding_mode_does_not_matter(name, dtype):
    libm = ctypes.CDLL(ctypes.util.find_library("m"))
    upward = {"x86_64": 0x800, "aarch64": 0x400000}[platform.machine()]
    x = inputs(name, 100, dtype)
    assert libm.fesetround(upward) == 0
    try:
        y = getattr(expsum, name)(x[::-1])
        assert libm.fegetround() == upward
    finally:
        libm.fesetround(0)
    assert_array_equal(y, getattr(expsum, name)(x)[::-1])


def test_a_signalling_nan_gives_no_warning():
    x = np.array([0x7FF0_0000_0000_0001], np.uint64).view(np.float64)
    for name in FUNCTIONS:
        assert np.isnan(getattr(expsum, name)(x)).all()
