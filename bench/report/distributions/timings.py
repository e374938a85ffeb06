"""Times each function on the active target, and prints the cells of its row as JSON."""

import ctypes
import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from interfaces import spec
from interfaces.function import Function
from scipy import special

import expsum

from ..speed.paired import nanoseconds, time_and_speedup
from .module import load

LENGTH, ROUNDS = 4000, 21
Call = Callable[[], object]
Draw = Callable[[], Any]


def _arguments(f: Function, shape: Draw, p: Any) -> Any:
    """A variable follows the distribution itself, as data do."""
    shapes = [shape() for _ in f.arguments[:-1]]
    if f.arguments[-1] == "p":
        return np.array([*shapes, p])
    quantiles = {"gammainc": expsum.gammaincinv, "betainc": expsum.betaincinv}
    quantiles["student"] = expsum.student_quantile
    for stem, quantile in quantiles.items():
        if stem in f.id:
            with np.errstate(over="ignore"):
                return np.array([*shapes, quantile(*shapes, p)])
    return np.array([*shapes, 0.5 + 29.5 * p if "sigmoid" not in f.id else 20 * p - 10])


def _on(function: Callable[..., object], x: Any) -> Call:
    return partial(function, *x, np.empty(LENGTH))


def _race(ours: Call, theirs: Call, rounds: int = ROUNDS) -> tuple[float, float]:
    first, second = (partial(nanoseconds, call, LENGTH) for call in (ours, theirs))
    return time_and_speedup(first, second, rounds)


def _hard_inputs(f: Function, random: np.random.Generator) -> Iterator[Any]:
    def sized(lowest: float, highest: float) -> Any:
        return 10 ** random.uniform(lowest, highest, LENGTH)

    ranges = [(-320, -300), (-300, -3), (-3, -1), (-1, 0), (0, 1.2), (1.2, 2), (2, 15), (15, 308)]
    for lowest, highest in [*ranges, (-320, 308)]:
        for p in (random.uniform(size=LENGTH), sized(-300, 0), 1 - sized(-16, 0)):
            x = _arguments(f, partial(sized, lowest, highest), p)
            yield x
            yield np.array([*x[:-1], p])


def _row(f: Function, module: ctypes.CDLL) -> dict[str, str]:
    random = np.random.default_rng(1)
    p, fixed = random.uniform(size=LENGTH), iter([7.3, 4.6])
    x = _arguments(f, partial(random.uniform, 0.5, 30, LENGTH), p)
    repeated = _arguments(f, lambda: np.full(LENGTH, next(fixed)), p)
    ours = getattr(expsum, f.python_name)
    theirs = getattr(special, f.ufuncs[0][1]) if f.ufuncs else partial(special._ufuncs._zeta, 2.0)

    def loop(kind: str) -> Call:
        pointers = x.ctypes, np.empty(LENGTH).ctypes, ctypes.c_size_t(LENGTH)
        return partial(getattr(module, f"{kind}_{f.id}"), *pointers)

    def over(first: Call, second: Call) -> str:
        return f"{_race(first, second)[1]:.1f}"

    ns, ratio = _race(_on(ours, x), _on(theirs, x))
    with np.errstate(all="ignore"):
        slowest = max(_race(_on(ours, x), _on(ours, y), 3)[1] for y in _hard_inputs(f, random))
    return {
        "ns": f"{ns:.0f}" if ns >= 10 else f"{ns:.1f}",
        "over SciPy": f"{ratio:.1f}",
        "one parameter": over(_on(ours, repeated), _on(theirs, repeated)) if len(x) > 1 else "–",
        "one value": over(loop("value"), _on(theirs, x)),
        "over Boost": over(_on(ours, x), loop("boost"))
        if hasattr(module, f"boost_{f.id}")
        else "–",
        "slowest input": f"{slowest:.1f}",
    }


if __name__ == "__main__":
    library = load()
    timed = (f for f in spec.families()["distributions"] if "patch" in f.ways)
    print(json.dumps({f.id: _row(f, library) for f in timed}))
