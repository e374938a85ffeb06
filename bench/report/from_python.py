"""Times the ufuncs beside SciPy and NumPy."""

import json
import math
import time
from collections.abc import Callable
from functools import partial

import numpy as np
import scipy
from numpy.typing import NDArray
from scipy import special

import expsum

from .pages import RESULTS, table

LENGTH = 60_000
RECORD = RESULTS / "python.json"

Array = NDArray[np.float64]


def _gaussian(x: Array, out: Array) -> None:
    np.exp(np.multiply(np.square(x, out=out), -0.5, out=out), out=out)


def _gelu(x: Array, out: Array) -> None:
    np.multiply(special.ndtr(x, out=out), x, out=out)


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
]


def measure(rounds: int) -> None:
    out = np.empty(LENGTH)
    calls = []
    for name, stride, limits, peer, _ in CASES:
        x = np.random.default_rng(1).uniform(*limits, LENGTH * stride)[::stride]
        calls += [partial(getattr(expsum, name), x, out=out), partial(peer, x, out=out)]
    best = [math.inf] * len(calls)
    for _ in range(10 * rounds):
        for i, call in enumerate(calls):
            call()  # Brings the data into the cache, for both sides alike.
            start = time.perf_counter_ns()
            call()
            best[i] = min(best[i], (time.perf_counter_ns() - start) / LENGTH)
    setting = f"NumPy {np.__version__}, SciPy {scipy.__version__}, target {expsum.active_target()}."
    RECORD.write_text(json.dumps({"setting": setting, "ours": best[::2], "theirs": best[1::2]}))


def speedups() -> dict[tuple[str, int], float]:
    record = json.loads(RECORD.read_text())
    times = zip(CASES, record["ours"], record["theirs"], strict=True)
    return {case[:2]: theirs / ours for case, ours, theirs in times}


def section() -> str:
    record = json.loads(RECORD.read_text())
    rows = [
        [
            name + (f", stride {stride}" if stride > 1 else ""),
            f"{ours:.2f}",
            f"`{peer}`",
            f"{ratio:.1f}×",
        ]
        for (name, stride, _, _, peer), ours, ratio in zip(
            CASES, record["ours"], speedups().values(), strict=True
        )
    ]
    return f"{record['setting']}\n\n" + table(["function", "ns", "peer", "speed-up"], rows)
