"""Times the ufuncs beside SciPy and NumPy."""

import json
from collections.abc import Callable
from functools import partial

import numpy as np
import scipy
from numpy.typing import NDArray
from scipy import special

import expsum

from .pages import RESULTS
from .paired import nanoseconds, time_and_speedup

LENGTH = 60_000
RECORD = RESULTS / "python.json"

Array = NDArray[np.float64]


def _gaussian(x: Array, out: Array) -> None:
    np.exp(np.multiply(np.square(x, out=out), -0.5, out=out), out=out)


def _gelu(x: Array, out: Array) -> None:
    np.multiply(special.ndtr(x, out=out), x, out=out)


def _power(x: Array, out: Array) -> None:
    np.power(x, 2.5, out=out)


# function, stride, range, and the peer with its name
CASES: list[tuple[str, int, tuple[float, float], Callable[..., object], str]] = [
    ("erf", 1, (-6, 6), special.erf, "special.erf"),
    ("erf", 3, (-6, 6), special.erf, "special.erf"),
    ("erfc", 1, (-6, 26), special.erfc, "special.erfc"),
    ("gaussian", 1, (-30, 30), _gaussian, "np.exp(-x*x/2)"),
    ("exp", 1, (-700, 700), np.exp, "np.exp"),
    ("log", 1, (0.01, 100), np.log, "np.log"),
    ("erfcx", 1, (-6, 26), special.erfcx, "special.erfcx"),
    ("normal_cdf", 1, (-8, 8), special.ndtr, "special.ndtr"),
    ("normal_logcdf", 1, (-8, 8), special.log_ndtr, "special.log_ndtr"),
    ("gelu", 1, (-8, 8), _gelu, "x * special.ndtr(x)"),
    ("erfinv", 1, (-1, 1), special.erfinv, "special.erfinv"),
    ("erfcinv", 1, (0, 2), special.erfcinv, "special.erfcinv"),
    ("normal_quantile", 1, (0, 1), special.ndtri, "special.ndtri"),
    ("expm1", 1, (-10, 10), np.expm1, "np.expm1"),
    ("log1p", 1, (-0.9, 10), np.log1p, "np.log1p"),
    ("pow", 1, (0.01, 100), _power, "np.power"),
    ("tanh", 1, (-5, 5), np.tanh, "np.tanh"),
    ("sin", 1, (-100, 100), np.sin, "np.sin"),
    ("atan", 1, (-10, 10), np.arctan, "np.arctan"),
]


def measure(rounds: int) -> None:
    out = np.empty(LENGTH)
    results = []
    for name, stride, limits, peer, _ in CASES:
        x = np.random.default_rng(1).uniform(*limits, LENGTH * stride)[::stride]
        arguments = (x, 2.5) if name == "pow" else (x,)
        ours = partial(nanoseconds, partial(getattr(expsum, name), *arguments, out=out), LENGTH)
        theirs = partial(nanoseconds, partial(peer, x, out=out), LENGTH)
        results.append(time_and_speedup(ours, theirs, 5 * rounds))
    setting = f"NumPy {np.__version__}, SciPy {scipy.__version__}, target {expsum.active_target()}"
    RECORD.write_text(json.dumps({"setting": setting, "results": results}))


def section() -> str:
    record = json.loads(RECORD.read_text())
    cells = [
        f"{name}{f' at stride {stride}' * (stride > 1)} {ratio:.1f}× `{peer}`"
        for (name, stride, _, _, peer), (_, ratio) in zip(CASES, record["results"], strict=True)
    ]
    return f"{record['setting']}: {', '.join(cells)}."
