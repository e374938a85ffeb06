"""The complex functions and the Voigt profile, against Arb and beside SciPy."""

import itertools
import os
import pickle
import subprocess
import sys
import warnings

import flint
import numpy as np
import pandas as pd
import pytest
from accuracy.complex_truth import FORMULAS, errors, exact, exact_voigt, upper_points
from numpy.testing import assert_array_equal
from scipy import special

import expsum

HOSTS = {
    "faddeeva": special.wofz,
    "erf": special.erf,
    "erfc": special.erfc,
    "erfcx": special.erfcx,
    "exp": np.exp,
    "log": np.log,
    "sqrt": np.sqrt,
}
each_function = pytest.mark.parametrize("name", HOSTS)
each_type = pytest.mark.parametrize("dtype", "DF")
NORM, REAL_PART = {"D": 2e-15, "F": 4e-7}, {"D": 4e-15, "F": 4e-7}


def on_both_kinds_of_target(name, *arguments):
    """The results here, and those of the scalar kernels."""
    code = "import sys, pickle; f, a = pickle.load(sys.stdin.buffer); "
    code += "pickle.dump(f(*a), sys.stdout.buffer)"
    f, environment = getattr(expsum, name), os.environ | {"EXPSUM_TARGET": "scalar"}
    given = pickle.dumps((f, arguments))
    return f(*arguments), pickle.loads(
        subprocess.check_output([sys.executable, "-c", code], input=given, env=environment)
    )


def whole_plane(count, dtype):
    """Where nothing overflows."""
    z = upper_points(count).astype(dtype)
    z = z[(abs(z) < 1e4) & (abs((z * z.astype("D")).real) < 0.97 * np.log(np.finfo(dtype).max))]
    return np.concatenate([z, -z, 1j * z])


@each_type
def test_w_and_its_real_part_above_the_axis(dtype):
    z = upper_points(1000 if dtype == "D" else 200).astype(dtype)
    truths = exact("faddeeva", z)
    for w in on_both_kinds_of_target("faddeeva", z):
        assert errors(w, truths).max() <= NORM[dtype]
        assert errors(w.real, [each.real for each in truths]).max() <= REAL_PART[dtype]


@each_function
@each_type
def test_the_whole_plane(name, dtype):
    z = whole_plane(100, dtype)
    z = z[abs(z.real) < 80] if name == "exp" else z
    z = z[z.imag != 0] if name in ("log", "sqrt") else z  # Arb's zeros have no sign.
    truths = exact(name, z)
    # Near a zero, the error is relative to the two terms that cancel there.
    terms = {
        "faddeeva": lambda: np.where(z.imag < 0, exact("bell", z), 0),
        "erfcx": lambda: np.where(z.real < 0, exact("bell", 1j * z), 0),
        "erf": lambda: abs(z) > 1,
        "erfc": lambda: z.real < 0,
    }.get(name, lambda: np.zeros(z.size))().tolist()
    scales = [max(abs(a).mid(), abs(b + 0 * a).mid()) for a, b in zip(truths, terms, strict=True)]
    for w in on_both_kinds_of_target(name, z):
        assert errors(w, truths, scales).max() <= NORM[dtype]


@pytest.mark.parametrize("name", ["erf", "erfc", "erfcx", "faddeeva"])
def test_each_part_is_accurate_beside_both_axes(name):
    random = np.random.default_rng(1)
    along, beside = random.uniform(0, 9, 400), 10 ** random.uniform(-60, -2, 400)
    along[:50] *= 2.5
    z = np.concatenate([along + 1j * beside, beside + 1j * along])
    with flint.ctx.workprec(1500):
        truths = [FORMULAS[name](flint.acb(each.real, each.imag)) for each in z.tolist()]
    for w in on_both_kinds_of_target(name, z):
        assert errors(w.imag, [each.imag for each in truths]).max() <= 5e-15
        # Beside the imaginary axis, that of erfc is 1 less that of erf, and has a root.
        sizes = [abs(each.real) + (name == "erfc" and k >= 400) for k, each in enumerate(truths)]
        assert errors(w.real, [each.real for each in truths], sizes).max() <= 5e-15
    assert expsum.erf(1e-20 + 2j).real == pytest.approx(6.1607e-19, rel=1e-5, abs=0)


def test_the_phase_holds_far_out():
    x = 10 ** np.random.default_rng(1).uniform(1, 150, 300)
    z = x - 1j * np.sqrt(x * x + 30)
    z[x > 1e7] = (x - 1j * x)[x > 1e7]
    rest = expsum.faddeeva(-z).tolist()
    truths = [bell - each for bell, each in zip(exact("bell", z), rest, strict=True)]
    assert errors(expsum.faddeeva(z), truths).max() <= NORM["D"]


@pytest.mark.parametrize(
    ("name", "z"),
    [
        ("exp", 710 + 0.8j),
        ("exp", 1400 + 1e-310j),
        ("exp", -740 + 1j),
        ("erf", 26.7j),
        ("erf", 1e-200 + 30j),
        ("erfc", 0.5 + 26.72j),
        ("faddeeva", 1e-100 - 27j),
        ("faddeeva", 0.0147 - 26.633j),
        ("erfcx", -26.633 + 0.0147j),
    ],
)
def test_each_part_overflows_only_if_the_true_one_does(name, z):
    (truth,) = exact(name, np.array([z]))
    with np.errstate(over="ignore"):
        w = getattr(expsum, name)(z)
    for part, true in ((w.real, truth.real), (w.imag, truth.imag)):
        assert part == pytest.approx(float(true.mid()), rel=1e-13, abs=1e-323)


@each_type
def test_symmetries_and_axes_are_exact(dtype):
    z = whole_plane(100, dtype)
    z = z[abs(z.real) < 80]
    mirrored = z.copy()
    mirrored.real *= -1
    assert expsum.faddeeva(mirrored).tobytes() == expsum.faddeeva(z).conj().tobytes()
    assert expsum.erf(-z).tobytes() == (-expsum.erf(z)).tobytes()
    t = np.linspace(-9, 9, 1001).astype(dtype)
    for f in (expsum.erf, expsum.erfc, expsum.erfcx, expsum.exp):
        assert f(z.conj()).tobytes() == f(z).conj().tobytes()
        assert not f(t).imag.any()
    assert not expsum.faddeeva(1j * t).imag.any() and not expsum.erf(1j * t).real.any()
    assert (expsum.erfc(1j * t).real == 1).all()


def special_grid(dtype):
    parts = [0, -0.0, 1, -2, 30, -30, np.inf, -np.inf, np.nan]
    return np.array([complex(*pair) for pair in itertools.product(parts, repeat=2)], dtype)


@each_function
@each_type
def test_infinities_and_nan_are_the_hosts(name, dtype):
    z = special_grid(dtype)
    z = z[~np.isfinite(z)]
    with np.errstate(all="ignore"):
        ours, theirs = (f(z).view(dtype.lower()) for f in (getattr(expsum, name), HOSTS[name]))
    assert_array_equal(ours, theirs)


@each_function
def test_finite_results_raise_no_warning(name):
    sizes = np.array([0, 5e-324, 1e-160, 1, 20, 1e10, 1e160, 1.7e308])
    sizes = np.concatenate([sizes, -sizes])
    for z in (sizes[:, None] + 1j * sizes).flat:
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            w = getattr(expsum, name)(z)
        assert not (np.isfinite(w) and caught), z
        assert not np.isnan(w) or abs(z.real) / 1e154 > 0.5e154 / abs(z.imag), z


@each_function
def test_types_and_layouts(name):
    f = getattr(expsum, name)
    z = whole_plane(10, "D")
    z = z[abs(z.real) < 80]
    w = f(z)
    assert f(z[::-3]).tobytes() == w[::-3].tobytes()
    assert f(complex(z[5])) == f(z.astype("G"))[5] == w[5]
    assert f(np.complex64(1j)).dtype == f(1.0, dtype="F").dtype == np.complex64
    assert f(z, out=z).tobytes() == w.tobytes()
    assert pickle.loads(pickle.dumps(f)) is f


@each_type
def test_abs_angle_and_cis_have_the_bits_of_the_real_functions(dtype):
    z = whole_plane(10, dtype)[::-2]
    assert_array_equal(expsum.abs(z), expsum.hypot(z.real, z.imag), strict=True)
    assert_array_equal(expsum.angle(z), expsum.atan2(z.imag, z.real), strict=True)
    assert_array_equal(expsum.abs(z.real), abs(z.real), strict=True)
    expected = expsum.cos(z.real) + 1j * expsum.sin(z.real)
    assert_array_equal(expsum.cis(z.real), expected, strict=True)
    assert_array_equal(expsum.cis(z.real, out=z), expected)
    sizes = expsum.abs(z)
    assert_array_equal(expsum.abs(z, out=z.imag), sizes)


def test_which_types_abs_sqrt_and_cis_take():
    assert expsum.sqrt(-4) == 2j and expsum.abs(3 + 4j) == 5 and expsum.cis(0) == 1
    assert expsum.cis(1, dtype="F").dtype == np.complex64
    assert expsum.angle(1j, dtype="f").dtype == np.float32
    assert expsum.abs(pd.Series([3 + 4j]))[0] == 5
    assert expsum.log(2).dtype == np.float64
    assert pickle.loads(pickle.dumps(expsum.abs)) is expsum.abs
    with pytest.raises(TypeError, match="cis"):
        expsum.cis(1j)


def test_w_of_real_numbers_is_complex():
    assert expsum.wofz is expsum.faddeeva and expsum.dawsn is expsum.dawson
    assert expsum.wofz(1) == expsum.wofz(1.0) == expsum.wofz(1 + 0j)
    assert expsum.wofz(np.float32([1])).dtype == np.complex64


@pytest.mark.parametrize("dtype", "df")
def test_voigt_from_the_gaussian_to_the_lorentzian(dtype):
    random = np.random.default_rng(1)
    x, sigma, gamma = 10 ** random.uniform([[-2], [-9], [-20]], [[1.5], [1], [1]], (3, 1500))
    sigma[:500], gamma[:100], sigma[-100:] = 1, 0, 0
    arguments = (np.array([x, sigma, gamma]) * 10 ** random.uniform(-8, 0, 1500)).astype(dtype)
    truths = [exact_voigt(*each) for each in arguments.T.tolist()]
    for y in on_both_kinds_of_target("voigt_profile", *arguments):
        assert errors(y, truths).max() <= REAL_PART[dtype.upper()]
    assert_array_equal(
        expsum.voigt_profile(-arguments[0], *arguments[1:]), expsum.voigt_profile(*arguments)
    )


def test_voigt_at_the_ends_of_the_range():
    for scale in (2.0**-1000, 2.0**1000):
        assert expsum.voigt_profile(3 * scale, scale, 2 * scale) * scale == expsum.voigt_profile(
            3, 1, 2
        )
    assert_array_equal(
        expsum.voigt_profile([np.inf, 1, 1, np.nan], [1, np.inf, 0, 1], 0), [0, 0, 0, np.nan]
    )
    with pytest.warns(RuntimeWarning, match="divide"):
        assert expsum.voigt_profile(0, 0, 0) == np.inf


def test_voigt_broadcasts_and_treats_bad_widths_as_variances():
    x = np.linspace(-3, 3, 501, dtype="f")
    rows = expsum.voigt_profile(x, np.float32([[1], [2]]), 0.5)
    assert_array_equal(rows[1], expsum.voigt_profile(x, 2, 0.5), strict=True)
    assert rows.dtype == np.float32 and expsum.voigt_profile(x, np.ones(1), 1).dtype == np.float64
    for widths, name in [
        ((-1, 1), "sigma"),
        ((1, np.nan), "gamma"),
        ((np.float32(-1), 1), "sigma"),
        ((np.array(-1.0), 1), "sigma"),
        ((1, np.array(-1)), "gamma"),
    ]:
        with pytest.raises(ValueError, match=f"{name} must be 0 or more"):
            expsum.voigt_profile(x, *widths)
    with pytest.warns(RuntimeWarning, match="invalid"):
        assert_array_equal(
            np.isnan(expsum.voigt_profile(1, [1, -1, -0.0], 1)), [False, True, False]
        )


def warnings_of(f, *arguments):
    with warnings.catch_warnings(record=True) as caught, np.errstate(all="warn", under="ignore"):
        warnings.simplefilter("always")
        f(*arguments)
    return {str(each.message) for each in caught}


@each_function
@each_type
def test_the_patch_has_our_bits_and_the_hosts_warnings(name, dtype):
    z = np.append(special_grid(dtype), np.array([1000 + 1j, 1 - 1000j], dtype))
    before = [warnings_of(HOSTS[name], np.array([1, each], dtype)) for each in z]
    with expsum.patch():
        assert [warnings_of(HOSTS[name], np.array([1, each], dtype)) for each in z] == before
        with np.errstate(all="ignore"):
            expected = getattr(expsum, name)(z)
            assert HOSTS[name](z, out=z).tobytes() == expected.tobytes()


def test_the_patch_covers_the_voigt_profile():
    x = np.linspace(-9, 9, 1001)
    negative = special.voigt_profile(x, -1, 1)
    with expsum.patch():
        assert_array_equal(
            special.voigt_profile(x, 0.7, abs(x)), expsum.voigt_profile(x, 0.7, abs(x))
        )
        assert_array_equal(special.voigt_profile(x, -1, 1), negative)
        assert not warnings_of(special.voigt_profile, 0, [0, np.nan], 0)


def test_the_patched_voigt_profile_reports_what_scipys_does():
    def reports():
        with special.errstate(all="warn"):
            return [warnings_of(special.voigt_profile, *point) for point in points]

    points = list(itertools.product([0, 1, 50, np.inf, np.nan], [0, 1, np.nan], [0, 1, np.nan]))
    before = reports()
    assert before[points.index((0, 1, np.nan))]
    with expsum.patch():
        assert reports() == before
