"""Times each function on the active target, and prints the cells of its row as JSON."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
from interfaces import spec
from interfaces.function import Function
from scipy import special

import expsum

from ..speed.family import LENGTH, in_c, on, slowest, speedup, time_cell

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


def _hard_inputs(f: Function, random: np.random.Generator) -> Iterator[Any]:
    def sized(lowest: float, highest: float) -> Any:
        return 10 ** random.uniform(lowest, highest, LENGTH)

    ranges = [(-320, -300), (-300, -3), (-3, -1), (-1, 0), (0, 1.2), (1.2, 2), (2, 15), (15, 308)]
    for lowest, highest in [*ranges, (-320, 308)]:
        for p in (random.uniform(size=LENGTH), sized(-300, 0), 1 - sized(-16, 0)):
            x = _arguments(f, partial(sized, lowest, highest), p)
            yield x
            yield np.array([*x[:-1], p])


def _row(f: Function) -> dict[str, str]:
    random = np.random.default_rng(1)
    p, fixed = random.uniform(size=LENGTH), iter([7.3, 4.6])
    x = _arguments(f, partial(random.uniform, 0.5, 30, LENGTH), p)
    repeated = _arguments(f, lambda: np.full(LENGTH, next(fixed)), p)
    ours = getattr(expsum, f.python_name)
    theirs = getattr(special, f.ufuncs[0][1]) if f.ufuncs else partial(special._ufuncs._zeta, 2.0)
    return {
        "ns": time_cell(on(ours, x)),
        "over SciPy": speedup(on(ours, x), on(theirs, x)),
        "one parameter": speedup(on(ours, repeated), on(theirs, repeated) if len(x) > 1 else None),
        "one value": speedup(in_c(f"value_{f.id}", x), on(theirs, x)),
        "over Boost": speedup(on(ours, x), in_c(f"boost_{f.id}", x)),
        "slowest input": slowest(ours, x, _hard_inputs(f, random)),
    }


if __name__ == "__main__":
    timed = (f for f in spec.families()["distributions"] if "patch" in f.ways)
    print(json.dumps({f.id: _row(f) for f in timed}))
