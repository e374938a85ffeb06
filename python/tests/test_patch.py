"""Under the patch, NumPy and SciPy give our bits, and do everything else as before."""

import functools
import importlib
import itertools
import subprocess
import sys
import threading
import warnings

import mpmath
import numpy as np
import pytest
from interfaces import spec
from scipy import special

import expsum

OURS = {
    f"{module}.{name}": f.python_name
    for f in spec.functions("patch")
    for module, name in f.ufuncs
    # test_complex.py and test_distributions.py have the others.
    if f.family != "complex" and "has the edges" not in f.host
}
CASES = [
    (name, dtype)
    for name in OURS
    for dtype in "df"
    if (name, dtype) != ("numpy.float_power", "f")  # It computes in double.
]
each_loop = pytest.mark.parametrize(("name", "dtype"), CASES)
SAMPLE = np.linspace(0.01, 0.99, 4000)


def pair(name):
    module, _, short = name.rpartition(".")
    return getattr(importlib.import_module(module), short), getattr(expsum, OURS[name])


def assert_same_bits(actual, expected):
    assert (actual.dtype, actual.shape) == (expected.dtype, expected.shape)
    assert actual.tobytes() == expected.tobytes()


def is_patched():
    return np.array_equal(special.erfc(SAMPLE * 20), expsum.erfc(SAMPLE * 20))


def special_points(dtype, inputs):
    info = np.finfo(dtype)
    sizes = [0, info.smallest_subnormal * 3, info.tiny / 3, 0.5, 1, 2, 3, 1e4, info.max, np.inf]
    if inputs == 1:
        sizes += [0.9 * -np.log(info.smallest_subnormal), 0.97 * -np.log(info.smallest_subnormal)]
        sizes += [12, 30, 50, 140.5, 1050.5]
    values = np.array([*sizes, *(-np.array(sizes, float)), np.nan], dtype)
    return np.array(list(itertools.product(values, repeat=inputs)), dtype).T.copy()


def reports(f, *arguments):
    """What NumPy's and SciPy's error handling have to say."""
    with (
        warnings.catch_warnings(record=True) as caught,
        np.errstate(all="warn"),
        special.errstate(all="warn"),
    ):
        warnings.simplefilter("always")
        f(*arguments)
    return {(each.category, str(each.message)) for each in caught}


def test_it_lists_what_it_has_replaced():
    assert expsum.patched() == ()
    with expsum.patch():
        listed = {".".join(x) for f in spec.functions("patch") for x in f.ufuncs + f.relatives}
        assert sorted(expsum.patched()) == sorted(listed)
    assert expsum.patched() == ()


@each_loop
def test_every_layout_has_our_bits(name, dtype):
    theirs, ours = pair(name)
    x = np.random.default_rng(1).uniform(-1, 3, (theirs.nin, 90_001)).astype(dtype)
    x[:, ::1000] = np.nan
    with np.errstate(all="ignore"), expsum.patch():
        expected = ours(*x)
        assert_same_bits(theirs(*x), expected)
        assert_same_bits(theirs(*x[:, ::-3]), expected[::-3])
        assert_same_bits(theirs(*x[:, 7]), expected[7])
        out = np.zeros_like(expected)
        theirs(*x, out=out, where=x[0] > 1)
        assert_same_bits(out, np.where(x[0] > 1, expected, 0).astype(dtype))
        for to, source in [np.s_[:, :], np.s_[1:, :-1], np.s_[:-1, 1:]]:
            values = x.copy()
            theirs(*values[:, source], out=values[0, to])
            assert_same_bits(values[0, to], expected[source])


@pytest.mark.parametrize("dtype", "df")
@pytest.mark.parametrize("name", ["numpy.power", "numpy.hypot", "numpy.arctan2", "numpy.logaddexp"])
def test_reductions_feed_each_result_on(name, dtype):
    theirs, ours = pair(name)
    x = np.linspace(0.9, 1.1, 300, dtype=dtype).reshape(30, 10)
    with expsum.patch():
        for values in (x, x.T, x.ravel()):
            assert_same_bits(theirs.reduce(values), functools.reduce(ours, values))
            assert_same_bits(
                theirs.accumulate(values), np.array(list(itertools.accumulate(values, ours)))
            )
        with pytest.warns(RuntimeWarning, match="overflow"):
            np.power.reduce(np.array([1e10, 50, 50, 3], dtype))


@each_loop
def test_special_values_are_the_hosts(name, dtype):
    theirs, ours = pair(name)
    points = special_points(dtype, theirs.nin)
    with np.errstate(all="ignore"):
        before, expected = theirs(*points), ours(*points)
        with expsum.patch():
            after = theirs(*points)
    is_signed = (abs(before) == abs(expected)) & ((before == 0) | np.isinf(before))
    assert_same_bits(after, np.where(is_signed, before, expected))
    if name == "scipy.special.gammaln":  # SciPy's overflows inside, at subnormal numbers.
        before = np.where((points[0] != 0) & (abs(points[0]) < 1e-300), after, before)
    assert np.array_equal(np.isnan(after), np.isnan(before))
    assert np.array_equal(np.isinf(after), np.isinf(before))


@each_loop
def test_warnings_and_errors_are_the_hosts(name, dtype):
    theirs, ours = pair(name)
    points = special_points(dtype, theirs.nin)
    with np.errstate(all="ignore"):
        results = ours(*points)
    is_normal = np.isfinite(results) & (abs(results) >= np.finfo(dtype).tiny)
    for point, may_be_silent in zip(points.T, is_normal, strict=True):
        arrays = np.full((theirs.nin, 40), 1.5 if name == "numpy.arccosh" else 0.75, dtype)
        arrays[:, 21] = point
        before = reports(theirs, *arrays)
        with expsum.patch():
            after = reports(theirs, *arrays)
            assert reports(lambda a=arrays: theirs(*a, out=a[0])) == after, point
        # For a normal result, a host can only report what went on inside its own formula.
        assert after == before or (may_be_silent and after <= before), point


@each_loop
def test_many_special_elements_are_as_each_alone(name, dtype):
    """At any share, in runs or scattered, and cut up by a mask."""
    theirs, _ = pair(name)
    random, points = np.random.default_rng(1), special_points(dtype, theirs.nin)
    points = np.c_[np.full(theirs.nin, 1.5 if name == "numpy.arccosh" else 0.75, dtype), points]
    with expsum.patch():
        with np.errstate(all="ignore"):
            values = np.array([theirs(*np.c_[point, point])[0] for point in points.T])
        for kinds, share, run in itertools.product((1, 3, 400), (0.01, 0.5, 1), (1, 300)):
            chosen = random.choice(random.choice(points.shape[1], kinds), 6000 // run)
            chosen = np.repeat(np.where(random.random(chosen.size) < share, chosen, 0), run)
            x, out = np.ascontiguousarray(points[:, chosen]), np.zeros(chosen.size, dtype)
            said = reports(theirs, *x, out)
            assert_same_bits(out, values[chosen])
            if kinds < 400 and name.startswith("numpy"):
                alone = [reports(theirs, *points[:, [i, i]]) for i in set(chosen)]
                assert said == set().union(*alone)
                mask = np.arange(chosen.size) % 7 != np.arange(chosen.size) % 3
                alone = [reports(theirs, *points[:, [i, i]]) for i in set(chosen[mask])]
                masked = functools.partial(theirs, out=out, where=mask)
                assert reports(masked, *x) == set().union(*alone)
                assert_same_bits(out, values[chosen])


@pytest.mark.parametrize(("name", "dtype"), [each for each in CASES if each[0].startswith("numpy")])
def test_a_normal_result_raises_no_flag_that_numpy_would_not(name, dtype):
    theirs, ours = pair(name)
    random, least = np.random.default_rng(1), np.finfo(dtype).minexp
    shape = theirs.nin, 2000
    x = (random.choice([-1, 1], shape) * 2 ** random.uniform(least, 8, shape)).astype(dtype)
    with np.errstate(all="ignore"):
        results = ours(*x)
    points = x.T[np.isfinite(results) & (abs(results) >= np.finfo(dtype).tiny)]
    calls = [np.repeat(point[:, None], length, axis=1) for point in points for length in (1, 9)]

    def flagged():
        raised = []
        with np.errstate(all="call", call=lambda kind, _: raised.append((place, kind))):
            for place, arguments in enumerate(calls):  # noqa: B007
                theirs(*arguments)
        return set(raised)

    before = flagged()
    with expsum.patch():
        assert not [(calls[place][:, 0], kind) for place, kind in flagged() - before]


def test_scipy_is_asked_about_the_largest_argument():
    x = np.r_[np.linspace(-26.2, 26.2, 1000), -30, 26.3]
    before = reports(special.erfc, x)
    assert before and not reports(special.erfc, np.delete(x, 1000))
    with expsum.patch():
        assert reports(special.erfc, x) == before
        assert not reports(special.erfc, np.delete(x, 1000))


def test_one_call_reports_every_kind():
    x = np.ones(200_000)
    x[[5, 70_000, 150_000, -1]] = 0, -1, 1e-200, 1e200
    y = np.where(x == 0, -1.5, 2.5)
    before = reports(np.power, x, y)
    assert len(before) == 4
    with expsum.patch():
        assert reports(np.power, x, y) == before
        assert reports(lambda: np.power(x.astype(">f8"), y)) == before  # In buffered parts.
        assert reports(np.exp, np.full(100, -np.inf)) == set()


def test_errors_are_raised():
    with expsum.patch():
        with np.errstate(under="raise"), pytest.raises(FloatingPointError, match="underflow"):
            np.exp([1, -np.inf, -800])
        with special.errstate(domain="raise"), pytest.raises(special.SpecialFunctionError):
            special.ndtri(np.linspace(0.5, 1.5, 5000))
        with special.errstate(underflow="raise"), pytest.raises(special.SpecialFunctionError):
            special.ndtr(-50.0)
        with np.errstate(all="raise"):
            assert special.erfinv([1, 2])[0] == np.inf


@pytest.mark.parametrize("dtype", "df")
def test_short_cuts_of_power_stay(dtype):
    x = np.array([*SAMPLE, -0.0, -np.inf, 1e-40], dtype)
    with np.errstate(all="ignore"):
        before = [x**y for y in (2, 0.5, -1, 1, 0)]
        with expsum.patch():
            for y, expected in zip((2, 0.5, -1, 1, 0), before, strict=True):
                assert_same_bits(x**y, expected)
            assert_same_bits(x**2.5, expsum.pow(x, 2.5))


def test_it_nests_and_restores_exactly():
    ufuncs = [pair(name)[0] for name in OURS]

    def results():
        with np.errstate(all="ignore"):
            return [f(*[SAMPLE.astype(t) * 2] * f.nin).tobytes() for f in ufuncs for t in "efd"]

    before = results()
    assert not is_patched()
    expsum.patch()
    with pytest.raises(KeyError), expsum.patch():
        raise KeyError
    assert is_patched()
    with expsum.patch():
        expsum.unpatch()
    assert is_patched()
    expsum.unpatch()
    expsum.unpatch()
    assert results() == before


def test_other_threads_may_compute_meanwhile():
    x = np.tile(np.append(SAMPLE * 20, [50, np.nan]), 10)
    allowed = {special.erfc(x).tobytes(), expsum.erfc(x).tobytes()}
    seen = set()
    done = threading.Event()

    def compute():
        while not done.is_set():
            seen.add(special.erfc(x).tobytes())
            with expsum.patch():
                assert special.erfc(x).tobytes() == expsum.erfc(x).tobytes()

    threads = [threading.Thread(target=compute) for _ in range(3)]
    for thread in threads:
        thread.start()
    for _ in range(100):
        with expsum.patch():
            seen.add(special.erfc(x).tobytes())
    done.set()
    for thread in threads:
        thread.join()
    assert seen <= allowed
    assert expsum.patched() == ()


def test_what_cannot_be_swapped_is_left_alone(monkeypatch):
    monkeypatch.setattr(np, "exp2", lambda x: x)
    monkeypatch.setattr(np, "tan", np.frompyfunc(abs, 1, 1))
    monkeypatch.delattr(np, "log2")
    with expsum.patch():
        left = set(OURS) - set(expsum.patched())
    assert left == {"numpy.exp2", "numpy.tan", "numpy.log2"}


def python(*arguments, **options):
    return subprocess.run([sys.executable, *arguments], capture_output=True, text=True, **options)


def test_scipy_and_numba_are_optional():
    code = """
import sys
import expsum
assert not {"scipy", "numba"} & set(sys.modules)
sys.modules.update(scipy=None, numba=None)
with expsum.patch():
    print({name.split(".")[0] for name in expsum.patched()})
try:
    expsum.patch(numba=True)
except ImportError as error:
    print(expsum.patched(), error)
"""
    assert python("-c", code).stdout.startswith(
        "{'numpy'}\n() expsum.patch(numba=True) needs Numba"
    )


NEAR = {
    "numpy.log": [1],
    "numpy.log2": [1],
    "numpy.log10": [1],
    "numpy.log1p": [-1],
    "numpy.sin": [np.pi, 1000 * np.pi],
    "numpy.cos": [np.pi / 2, 1000.5 * np.pi],
    "numpy.tan": [np.pi / 2, np.pi, 1000.5 * np.pi],
    "numpy.arccos": [1],
    "numpy.arccosh": [1],
    "numpy.arctanh": [1],
    "scipy.special.erfinv": [1],
    "scipy.special.erfcinv": [1, 2],
    "scipy.special.ndtri": [0.5, 1],
    "scipy.special.log1p": [-1],
    "scipy.special.logit": [0.5, 1],
    "scipy.special.gamma": [-1, -2, -30],
    "scipy.special.gammaln": [
        1,
        2,
        -1,
        -2.4570247382208,
        -2.7476826467274,
        -3.14358088835,
        -3.9552942848586,
        -5.0082181683226,
        -30,
    ],
    "scipy.special.psi": [
        1.4616321449684,
        -1,
        -0.5040830082645,
        -1.5734984731624,
        -2.6107208684441,
        -9.7026725400018,
        -30,
    ],
}
TRUTHS = {
    "erfcx": lambda x: mpmath.erfc(x) * mpmath.exp(x * x),
    "erfcinv": lambda x: mpmath.erfinv(1 - x),
    "ndtr": mpmath.ncdf,
    "log_ndtr": lambda x: mpmath.log(mpmath.ncdf(x)),
    "ndtri": lambda x: mpmath.erfinv(2 * x - 1) * mpmath.sqrt(2),
    "exp2": lambda x: 2**x,
    "exp10": lambda x: 10**x,
    "log2": lambda x: mpmath.log(x, 2),
    "cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)),
    "gammaln": lambda x: mpmath.log(abs(mpmath.gamma(x))),
    "psi": mpmath.digamma,
    "expit": mpmath.sigmoid,
    "log_expit": lambda x: -mpmath.log1p(mpmath.exp(-x)),
    "logit": lambda x: mpmath.log(x / (1 - x)),
    "dawsn": lambda x: mpmath.erfi(x) * mpmath.exp(-x * x) * mpmath.sqrt(mpmath.pi) / 2,
}


def assert_not_clearly_worse(f, truth, arguments):
    """Over a window, ours errs by at most 2 ULP, or twice as much as the host."""
    with np.errstate(all="ignore"):
        theirs = f(*arguments)
        with expsum.patch():
            ours = f(*arguments)
    errors = [(0, 0)]
    with mpmath.workprec(160):
        for i in np.flatnonzero(np.isfinite(theirs)):
            true = truth(*(mpmath.mpf(float(each[i])) for each in arguments))
            ulp = float(np.spacing(ours.dtype.type(abs(true))))
            errors.append([float(abs(float(y[i]) - true)) / ulp for y in (ours, theirs)])
    ours, theirs = np.max(errors, axis=0)
    assert ours <= max(2, 2 * theirs), arguments[0][0]
    return len(errors) - 1


@pytest.mark.parametrize(("name", "dtype"), [each for each in CASES if pair(each[0])[0].nin == 1])
def test_no_loop_is_clearly_worse_beside_its_roots_and_poles(name, dtype):
    short = name.rpartition(".")[2]
    truth = TRUTHS.get(short) or getattr(mpmath, short.replace("arc", "a"))
    random, compared = np.random.default_rng(1), 0
    for point in [0, *NEAR.get(name, [])]:
        for reach in (0.3, 1e-3, 1e-6, 1e-11):
            x = (point + reach * random.uniform(-1, 1, 40)).astype(dtype)
            compared += assert_not_clearly_worse(pair(name)[0], truth, [x])
    assert compared > 50


@pytest.mark.parametrize("dtype", "df")
@pytest.mark.parametrize("name", ["j0", "j1", "y0", "y1"])
def test_nor_are_the_bessel_functions(name, dtype):
    order, random = int(name[1]), np.random.default_rng(1)
    truth = functools.partial(getattr(mpmath, f"bessel{name[0]}"), order)
    for root in (special.jn_zeros if name[0] == "j" else special.yn_zeros)(order, 4):
        for reach in (1e-2, 1e-6, 1e-11):
            # At like distances, or the point nearest to the root would decide alone.
            x = (root + reach * random.uniform(0.9, 1, 30) * np.resize([1, -1], 30)).astype(dtype)
            assert assert_not_clearly_worse(getattr(special, name), truth, [x]) == 30


@pytest.mark.parametrize("dtype", "df")
def test_nor_are_those_of_two_arguments(dtype):
    random = np.random.default_rng(1)
    for reach in (0.01, 1e-6):
        share, small = random.uniform(0.1, 0.9, 200), reach * random.uniform(-1, 1, 200)
        for f, truth, arguments in [
            (
                np.logaddexp,
                lambda x, y: mpmath.log(mpmath.exp(x) + mpmath.exp(y)),
                np.log([share, 1 - share]) + small,
            ),
            (
                np.logaddexp,
                lambda x, y: mpmath.log(mpmath.exp(x) + mpmath.exp(y)),
                [abs(small), -40 * share - 10],
            ),
            (np.arctan2, mpmath.atan2, [small, share]),
            (special.xlogy, lambda x, y: x * mpmath.log(y), [share, 1 + small]),
            (special.xlog1py, lambda x, y: x * mpmath.log1p(y), [share, small]),
            (np.hypot, mpmath.hypot, [small, small * share]),
            (np.power, mpmath.power, [abs(small), 4 * share - 2]),
        ]:
            assert assert_not_clearly_worse(f, truth, np.array(arguments, dtype)) == 200


def test_the_values_beside_negative_roots():
    with expsum.patch():
        assert special.psi(-0.5) == 0.03648997397857652
        assert special.gammaln(np.float32(-2.7476826)) == pytest.approx(-1.4418e-7, rel=1e-4)


@pytest.mark.parametrize("dtype", "df")
@pytest.mark.parametrize("name", ["gamma", "gammaln", "psi"])
def test_poles_have_the_values_of_this_scipy(name, dtype):
    f, poles = getattr(special, name), np.array([-1, 0, -2, -0.0, -3, -1e4, -np.inf], dtype)
    before = f(poles)
    with expsum.patch():
        np.testing.assert_array_equal(f(poles), before)
