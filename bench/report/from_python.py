"""Times the ufuncs beside SciPy, NumPy and ONNX Runtime."""

import json
from collections.abc import Callable
from functools import partial

import numpy as np
import scipy
from numpy.typing import NDArray
from scipy import special

import expsum

from . import onnx_peer
from .pages import RESULTS, table
from .paired import nanoseconds, time_and_speedup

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
    ("gaussian", 1, (-30, 30), _gaussian, "np.exp(-x*x/2)"),
    ("gelu", 1, (-8, 8), _gelu, "x * special.ndtr(x)"),
]


def _beside_onnx(name: str, reach: float, rounds: int) -> list[str]:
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
    time, ratio = time_and_speedup(ours, theirs, rounds)
    return [f"{name}, ±{reach}", f"{time:.2f} ns", f"{ratio:.2f}×", *errors]


def measure(rounds: int) -> None:
    out = np.empty(LENGTH)
    results = []
    for name, stride, limits, peer, _ in CASES:
        x = np.random.default_rng(1).uniform(*limits, LENGTH * stride)[::stride]
        ours = partial(nanoseconds, partial(getattr(expsum, name), x, out=out), LENGTH)
        theirs = partial(nanoseconds, partial(peer, x, out=out), LENGTH)
        results.append(time_and_speedup(ours, theirs, 5 * rounds))
    onnx = [_beside_onnx(name, reach, 25 * rounds) for name, reach in (("erf", 4), ("gelu", 8))]
    setting = (
        f"NumPy {np.__version__}, SciPy {scipy.__version__}, ONNX Runtime {onnx_peer.VERSION}, "
        f"target {expsum.active_target()}"
    )
    RECORD.write_text(json.dumps({"setting": setting, "results": results, "onnx": onnx}))


def section() -> str:
    record = json.loads(RECORD.read_text())
    cells = [
        f"{name}{f' at stride {stride}' * (stride > 1)} {ratio:.1f}× `{peer}`"
        for (name, stride, _, _, peer), (_, ratio) in zip(CASES, record["results"], strict=True)
    ]
    heading = ["float32", "expsum", "over ONNX Runtime", "expsum's ULP", "ONNX Runtime's ULP"]
    return (
        f"{record['setting']}. In float64: {', '.join(cells)}.\n\n{table(heading, record['onnx'])}"
    )
