"""Times the ufuncs beside SciPy, NumPy and ONNX Runtime."""

from collections.abc import Callable
from functools import partial

import numpy as np
from numpy.typing import NDArray
from scipy import special

import expsum

from ..pages import table
from . import onnx_peer
from .paired import nanoseconds, speedup_cell, time_and_speedup

LENGTH, ROUNDS = 60_000, 101

Array = NDArray[np.float64]


def _gaussian(x: Array, out: Array) -> None:
    np.exp(np.multiply(np.square(x, out=out), -0.5, out=out), out=out)


def _gelu(x: Array, out: Array) -> None:
    np.multiply(special.ndtr(x, out=out), x, out=out)


# function, stride, range, and the peer with its name
CASES: list[tuple[str, int, tuple[float, float], Callable[..., object], str]] = [
    ("erf", 1, (-6, 6), special.erf, "special.erf"),
    ("erf", 3, (-6, 6), special.erf, "special.erf"),
    ("gaussian", 1, (-30, 30), _gaussian, "np.exp(-x*x/2)"),
    ("gelu", 1, (-8, 8), _gelu, "x * special.ndtr(x)"),
]


def _beside_onnx(name: str, reach: float) -> list[str]:
    x = np.random.default_rng(1).uniform(-reach, reach, LENGTH).astype(np.float32)
    out = np.empty_like(x)
    function = getattr(expsum, name)
    calls: list[Callable[[], object]] = [
        partial(function, x, out=out),
        onnx_peer.operator(name.capitalize(), x, out),
    ]
    wide = x.astype(np.float64)
    exact = special.erf(wide) if name == "erf" else wide * special.ndtr(wide)
    errors = []
    for call in calls:
        call()
        errors.append(f"{np.max(abs(out - exact) / np.spacing(abs(exact).astype(np.float32))):.3g}")
    ours, theirs = (partial(nanoseconds, call, LENGTH) for call in calls)
    time, ratio = time_and_speedup(ours, theirs, 3 * ROUNDS)
    return [f"{name}, ±{reach}", f"{time:.2f} ns", f"{ratio:.2f}×", *errors]


def parts() -> dict[str, str]:
    out = np.empty(LENGTH)
    rows = []
    for name, stride, limits, peer, formula in CASES:
        x = np.random.default_rng(1).uniform(*limits, LENGTH * stride)[::stride]
        ours, theirs = (partial(function, x, out=out) for function in (getattr(expsum, name), peer))
        title = name + f" at stride {stride}" * (stride > 1)
        rows.append([title, f"`{formula}`", speedup_cell(ours, theirs, LENGTH, ROUNDS)])
    heading = ["float32", "expsum", "over ONNX Runtime", "expsum's ULP", "ONNX Runtime's ULP"]
    return {
        "python": table(["float64", "over", "speed-up"], rows),
        "onnx": table(heading, [_beside_onnx("erf", 4), _beside_onnx("gelu", 8)]),
    }
