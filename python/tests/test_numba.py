"""Our functions by name in compiled code, and Numba's own under the patch."""

import cmath
import math
import os
import subprocess
import sys

import numba
import numpy as np
import pytest
from interfaces import spec

import expsum

IN_LOOPS = [f for f in spec.functions("numba") if "loops" in f.ways and not f.parts]
NAMES = [f.name for f in IN_LOOPS]
OF_TWO = [f.name for f in IN_LOOPS if len(f.variables) == 2]
HAS_VECTORS = expsum.active_target() != "scalar"


def sample(dtype):
    values = np.random.default_rng(1).uniform(-1, 3, (2, 203)).astype(dtype)
    values[0, 100:106] = np.nan, np.inf, -np.inf, 0, -1000, 1e-40
    return values


def expected_of(f, x, y):
    with np.errstate(all="ignore"):
        return f(x, y) if f.nin == 2 and f is not expsum.gaussian else f(x)


def assert_same_bits(actual, expected):
    assert (actual.dtype, actual.shape) == (expected.dtype, expected.shape)
    assert actual.tobytes() == expected.tobytes()


def loops_over(module, names):
    """One compiled function with a plain loop for each name."""
    lines = ["def loops(x, y):", f"    out = np.empty(({len(names)}, x.size), x.dtype)"]
    for row, name in enumerate(names):
        arguments = "x[i], y[i]" if name in OF_TWO else "x[i]"
        lines += ["    for i in range(x.size):", f"        out[{row}, i] = m.{name}({arguments})"]
    scope = {"np": np, "m": module}
    exec("\n".join([*lines, "    return out"]), scope)
    return numba.njit(scope["loops"])


def is_vectorised(function, name):
    calls = function.inspect_llvm(function.signatures[-1]).splitlines()
    return any("call" in line and " <" in line and f"@expsum.{name}." in line for line in calls)


def check_loops(module, names, dtype):
    x, y = sample(dtype)
    loops = loops_over(module, names)
    for name, result in zip(names, loops(x, y), strict=True):
        assert result.tobytes() == expected_of(getattr(expsum, name), x, y).tobytes(), name
        kernel = "unit_gaussian" if name == "gaussian" else name
        assert not HAS_VECTORS or is_vectorised(loops, kernel), name


@pytest.mark.parametrize("dtype", "df")
def test_plain_loops_vectorise_with_our_bits(dtype):
    check_loops(expsum, NAMES, dtype)


@pytest.mark.parametrize("dtype", "df")
def test_every_function_takes_arrays(dtype):
    x, y = sample(dtype)
    calls = [f"m.{name}(x, y)" if name in OF_TWO else f"m.{name}(x)" for name in NAMES]
    results = numba.njit(eval(f"lambda x, y: ({', '.join(calls)})", {"m": expsum}))(x, y)
    for name, result in zip(NAMES, results, strict=True):
        assert_same_bits(result, expected_of(getattr(expsum, name), x, y))


def test_so_do_those_that_no_loop_vectorises():
    entries = [
        f for f in spec.functions("numba") if "loops" not in f.ways and f.family != "complex"
    ]
    calls = [f"m.{f.name}({', '.join('x' * len(f.arguments))})" for f in entries]
    compute = eval(f"lambda x: ({', '.join(calls)})", {"m": expsum})
    with np.errstate(all="ignore"):
        assert_same_bits(np.array(numba.njit(compute)(0.25)), np.array(compute(0.25)))
    x, y = sample("f")
    with np.errstate(all="ignore"):
        expected = expsum.betainc(x, np.float32(2), y)
    assert_same_bits(numba.njit(lambda x, y: expsum.betainc(x, np.float32(2), y))(x, y), expected)


def test_arrays_broadcast_and_convert():
    @numba.njit
    def compute(x, whole, out):
        expsum.ndtr(x[0], out=out)
        return 1 + expsum.erf(x.T), expsum.pow(x, 2.5), expsum.hypot(whole, x), expsum.exp(3)

    x = np.linspace(0, 3, 24).reshape(4, 6)[:, ::2]
    out = np.empty(6)[::2]
    whole = np.arange(3)
    for actual, expected in zip(
        compute(x, whole, out), compute.py_func(x, whole, None), strict=True
    ):
        assert_same_bits(np.asarray(actual), np.asarray(expected))
    assert_same_bits(out, expsum.ndtr(x[0]))
    with pytest.raises(numba.TypingError, match="expsum.erfinv takes real numbers"):
        numba.njit(lambda z: expsum.erfinv(z))(1j)


@pytest.mark.parametrize("dtype", "df")
def test_gaussian_takes_a_variance_and_sincos_gives_two(dtype):
    @numba.njit
    def compute(x, variance, variances):
        looped = np.empty((3, x.size), x.dtype)
        for i in range(x.size):
            looped[0, i] = expsum.gaussian(x[i], variance)
        for i in range(x.size):
            looped[1, i], looped[2, i] = expsum.sincos(x[i])
        whole = expsum.gaussian(x, variance=variance)
        return looped, whole, expsum.gaussian(x, variances), expsum.sincos(x)

    x, variances = sample(dtype)
    looped, whole, each, both = compute(x, 0.3, variances)
    with np.errstate(all="ignore"):
        assert_same_bits(looped, np.array([expsum.gaussian(x, 0.3), *expsum.sincos(x)]))
        assert_same_bits(each, expsum.gaussian(x, variances))
    assert_same_bits(np.array([whole, *both]), looped)
    assert not HAS_VECTORS or (is_vectorised(compute, "gaussian") and is_vectorised(compute, "cos"))
    with pytest.raises(ValueError, match="variance must be positive"):
        compute(x, -1.0, variances)


def test_vectorize_and_parallel():
    @numba.njit(parallel=True)
    def on_threads(x):
        y = expsum.erfc(x) * 2
        for i in numba.prange(x.size):
            y[i] += expsum.log1p(x[i])
        return y

    x = np.linspace(0, 5, 5001)
    assert_same_bits(on_threads(x), expsum.erfc(x) * 2 + expsum.log1p(x))
    for options in ({}, {"target": "parallel"}):
        ufunc = numba.vectorize(["f4(f4)", "f8(f8)"], **options)(lambda x: expsum.gelu(x))
        for values in (x, x.astype("f")):
            assert_same_bits(ufunc(values), expsum.gelu(values))


@pytest.mark.parametrize("dtype", "df")
@pytest.mark.parametrize("module", [math, np])
def test_the_patch_takes_over_plain_loops(module, dtype):
    with expsum.patch(numba=True):
        names = [name[6:] for name in expsum.patched() if name.startswith("numba:")]
        assert len(names) == 29
        unknown = ["cbrt"] * (module is math)  # To Numba.
        check_loops(module, [n for n in names if hasattr(module, n) and n not in unknown], dtype)
        if module is math:
            x = sample(dtype)[1]
            assert_same_bits(numba.vectorize(lambda x: math.gamma(x))(x), expsum.tgamma(x))


def test_the_patch_covers_arrays_and_threads_and_then_ends():
    def compute(x):
        y = np.tanh(x) + x**2.5
        for i in numba.prange(x.size):
            y[i] += math.erfc(x[i]) + x[i] ** 0.5 + x[i] ** 2.0
        return y

    x = np.linspace(0, 5, 5001)
    before = numba.njit(compute)(x)
    expected = (expsum.tanh(x) + expsum.pow(x, 2.5)) + (expsum.erfc(x) + np.sqrt(x) + x * x)
    assert not np.array_equal(before, expected)
    with expsum.patch(numba=True):
        with expsum.patch(numba=True):
            assert_same_bits(numba.vectorize(lambda x: math.erfc(x))(x), expsum.erfc(x))
        for parallel in (False, True):
            assert_same_bits(numba.njit(compute, parallel=parallel)(x), expected)
    with expsum.patch():
        assert_same_bits(numba.njit(compute)(x), before)


def test_the_patch_takes_integer_powers_but_small_constants():
    def compute(x, n):
        return x**60000, x**n, math.pow(x, n), math.pow(x, 60000), x**-33, x**3, math.pow(x, 32)

    before = numba.njit(compute)(1.0001, 60000)
    with expsum.patch(numba=True):
        after = numba.njit(compute)(1.0001, 60000)
        x = np.float32(1.001)
        assert numba.njit(lambda x, n: x**n)(x, np.int32(999)) == expsum.pow(x, np.float32(999))
        assert numba.njit(lambda x, n: x**n)(-1.0, 7) == -1
        assert numba.njit(lambda x, n: x**n)(3, 39) == 3**39
        with pytest.raises(ZeroDivisionError):
            numba.njit(lambda x, n: x**n)(0.0, -1)
    assert after == (*[403.30779107245206] * 4, expsum.pow(1.0001, -33), *before[5:])
    assert numba.njit(compute)(1.0001, 60000) == before != after


@pytest.mark.parametrize("dtype", "DF")
def test_the_patch_takes_complex_exp(dtype):
    random = np.random.default_rng(1)
    parts = random.normal(size=(20_000, 2)) * 10 ** random.uniform(-20, 4, (20_000, 2))
    parts[:6] = [np.inf, 1], [1, np.nan], [710, 0.8], [-745, 2], [0, -0.0], [1, 1e305]
    with np.errstate(all="ignore"), expsum.patch(numba=True):
        z = parts.view("D").ravel().astype(dtype)
        assert_same_bits(numba.njit(lambda z: np.exp(z))(z), expsum.exp(z))
        assert_same_bits(numba.vectorize(lambda z: cmath.exp(z))(z), expsum.exp(z))


def test_a_numba_without_the_private_parts_is_refused(monkeypatch):
    monkeypatch.delattr(numba.core.caching.Cache, "_index_key")
    with pytest.raises(RuntimeError, match=f"does not work with Numba {numba.__version__}"):
        expsum.patch(numba=True)
    assert expsum.patched() == ()


CACHED = """
import math, numba, numpy as np, expsum

@numba.njit(cache=True)
def f(x):
    y = np.empty((2, x.size))
    for i in range(x.size):
        y[0, i], y[1, i] = expsum.erfc(x[i]), math.erfc(x[i])
    return y

x = np.linspace(0, 20, 1000)
print(*(np.array_equal(row, expsum.erfc(x)) for row in f(x)), len(f.stats.cache_hits))
"""


def test_the_cache_works_and_keeps_patched_code_apart(tmp_path):
    script = tmp_path / "cached.py"
    script.write_text(CACHED)

    def run(*words, **variables):
        command = [sys.executable, *words, script]
        return subprocess.check_output(command, text=True, env=os.environ | variables).strip()

    patched = "-m", "expsum", "--numba"
    assert run() == "True False 0"
    assert run(*patched) == "True True 0"
    assert run() == "True False 1"
    assert run(*patched, EXPSUM_TARGET="scalar") == "True True 1"
    assert run(*patched, NUMBA_CPU_NAME="generic") == "True True 0"


HELPERS = """
import math, sys, numba, numpy as np, expsum

@numba.extending.register_jitable
def inlined(x):
    return math.erfc(x)

@numba.njit
def compiled(x):
    return math.erfc(x)

def first(x):
    return [inlined(each) for each in x], [compiled(each) for each in x]

def with_inlined(x):
    return [inlined(each) for each in x]

def with_compiled(x):
    return [compiled(each) for each in x]

x = np.linspace(0, 20, 1000)
for word in sys.argv[1:]:
    expsum.patch(numba=True) if word.endswith("+") else expsum.unpatch()
    if word.startswith("first"):
        numba.njit(first)(x)
for f in with_inlined, with_compiled:
    print(np.array_equal(numba.njit(f, cache=True)(x), expsum.erfc(x)))
"""


@pytest.mark.parametrize("is_patched", [False, True])
def test_helpers_carry_no_code_into_the_other_cache(is_patched, tmp_path):
    script = tmp_path / "helpers.py"
    script.write_text(HELPERS)
    now, earlier = ("+", "first-") if is_patched else ("-", "first+")

    def run(*words):
        output = subprocess.check_output([sys.executable, script, *words], text=True)
        return [word == "True" for word in output.split()]

    # A function that is compiled stays as it is, for this process.
    assert run(earlier, now) == [is_patched, not is_patched]
    assert run(now) == [is_patched, is_patched]


@pytest.mark.parametrize("dtype", "dfDF")
def test_complex_functions_take_numbers_and_arrays(dtype):
    @numba.njit
    def some(z):
        return expsum.wofz(z), expsum.erf(z), expsum.exp(z), expsum.log(z), expsum.sqrt(z)

    x, y = sample(dtype.lower())
    with np.errstate(all="ignore"):
        z = x + 1j * y if dtype.isupper() else x
        expected = some.py_func(z)
    for ours, one, wanted in zip(some(z), some(z[7]), expected, strict=True):
        assert_same_bits(ours, wanted)
        assert np.array_equal(one, wanted[7], equal_nan=True)
    mixed = numba.njit(lambda z: (expsum.abs(z), expsum.angle(z), expsum.cis(z.real)))
    with np.errstate(all="ignore"):
        expected = mixed.py_func(z)
    for ours, one, wanted in zip(mixed(z), mixed(z[7]), expected, strict=True):
        assert_same_bits(ours, wanted)
        assert one == wanted[7]


def test_voigt_takes_an_array_or_a_number_for_each_argument():
    profile = numba.njit(lambda x, sigma, gamma: expsum.voigt_profile(x, sigma, gamma))
    x, widths = sample(np.float64)
    for arguments in [(x, 0.5, 1), (2.0, widths, 0.1), (x[:, None], abs(widths[:3]), 0.0)]:
        with np.errstate(invalid="ignore"):
            assert_same_bits(profile(*arguments), expsum.voigt_profile(*arguments))
    assert profile(1.0, 2.0, 3.0) == expsum.voigt_profile(1.0, 2.0, 3.0)
    with pytest.raises(ValueError, match="gamma must be 0 or more"):
        profile(x, 0.5, -1)


def test_the_correctly_rounded_floats_take_float32_only():
    both = numba.njit(lambda x: (expsum.cr.log(x), *expsum.cr.sincos(x), expsum.cr.gaussian(x)))
    x = abs(sample(np.float32)[1])
    for ours, one, wanted in zip(both(x), both(x[7]), both.py_func(x), strict=True):
        assert_same_bits(ours, wanted)
        assert one == wanted[7]
    with pytest.raises(numba.TypingError, match="cr.log takes float32"):
        both(1.0)


@pytest.mark.parametrize("name", ["logsumexp", "softmax", "log_softmax"])
def test_the_reductions_take_any_axis(name):
    f = getattr(expsum, name)
    compiled = numba.njit(lambda x, axis: f(x, axis=axis))
    x = np.random.default_rng(1).normal(size=(5, 3, 20)).astype(np.float32).transpose(1, 0, 2)
    for axis in (0, 1, -1):
        assert_same_bits(compiled(x, axis), f(x, axis))
    assert np.array_equal(compiled(x, None), f(x))
    assert np.array_equal(compiled(np.arange(4), 0), f(np.arange(4), 0))
    with pytest.raises(ValueError, match="axis is out of range"):
        compiled(x, 3)
