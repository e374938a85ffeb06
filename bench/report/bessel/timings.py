"""Times each function on the active target, and prints the cells of its row as JSON."""

import itertools
import json
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from interfaces import spec
from interfaces.function import Function
from scipy import special

import expsum

from ..speed.family import LENGTH, in_c, on, slowest, speedup, time_cell

RANGES = {"lambert_wm1": (-0.367, 0), "wright_omega": (-10, 30), "r": (0, 5), "nu": (0.1, 10)}
# Of the logarithms of hard arguments.
SIZES = [(-320, -300), (-300, -3), (-3, 0), (0, 1.6), (1.6, 3), (3, 6), (6, 308), (-320, 308)]


def _matern(r: Any, nu: Any, _out: Any) -> Any:
    z = np.sqrt(2 * nu) * r
    return 2 ** (1 - nu) / special.gamma(nu) * z**nu * special.kv(nu, z)


FORMULAS: dict[str, Callable[..., object]] = {
    "bessel_jn": special.jv,
    "bessel_yn": special.yn,
    "log_bessel_i": lambda v, x, out: np.log(special.ive(v, x, out), out) + x,
    "log_bessel_k": lambda v, x, out: np.log(special.kve(v, x, out), out) - x,
    "matern": _matern,
    "lambert_w0": lambda x, _out: special.lambertw(x),
    "lambert_wm1": lambda x, _out: special.lambertw(x, -1),
}


def _whole(f: Function, x: Any) -> Any:
    return np.array([np.floor(np.minimum(x[0], 1e6)), x[1]] if "order" in f.arguments else x)


def _hard_inputs(f: Function, random: np.random.Generator) -> Iterator[Any]:
    for sizes in itertools.product(SIZES, repeat=len(f.arguments)):
        x = np.array([10 ** random.uniform(*size, LENGTH) for size in sizes])
        yield _whole(f, x)
        yield _whole(f, [-x[0], *x[1:]])
        if "order" in f.arguments and sizes[0] == sizes[1]:
            yield _whole(f, [x[0], np.minimum(x[0], 1e6)])


def _row(f: Function) -> dict[str, str]:
    random = np.random.default_rng(1)
    ranges = [RANGES.get(name) or RANGES.get(f.id, (0, 30)) for name in f.arguments]
    x = _whole(f, [random.uniform(*each, LENGTH) for each in ranges])
    fixed = x.copy()
    fixed[int(f.id == "matern")] = 2.3
    fixed = _whole(f, fixed)
    ours = getattr(expsum, f.python_name)
    theirs = FORMULAS.get(f.id) or getattr(special, f.ufuncs[0][1])
    return {
        "ns": time_cell(on(ours, x)),
        "over SciPy": speedup(on(ours, x), on(theirs, x)),
        "one order": speedup(on(ours, fixed), on(theirs, fixed) if len(x) > 1 else None),
        "over glibc": speedup(on(ours, x), in_c(f"glibc_{f.id}", x)),
        "slowest input": slowest(ours, x, _hard_inputs(f, random)),
    }


if __name__ == "__main__":
    print(json.dumps({f.id: _row(f) for f in spec.families()["bessel"]}))
