"""Times NumPy, SciPy and Numba with and without the patch, on the target that the environment sets.

Prints a list of Result as JSON. The argument is the number of rounds.
"""

import importlib.util
import json
import sys
import timeit
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numba
import numpy as np
from interfaces import spec
from programs.numba_loop import damp

import expsum

from ..pages import TYPES, typical_ranges
from .paired import time_and_speedup

LONG, SHORT = 20_000, 16
OWN_REPORTS = ("complex", "distributions", "bessel")


class Result(NamedTuple):
    peer: str  # numpy, scipy.special, mkl_umath or numba
    function: str
    type: str
    length: int
    ns: float  # With the patch, for one element.
    ratio: float


def _arguments(type_: str) -> dict[str, Any]:
    """Random rows from each function's typical ranges."""
    random, dtype = np.random.default_rng(1), type_[0]
    return {
        name: [random.uniform(a, b, LONG).astype(dtype) for a, b in ranges]
        for name, ranges in typical_ranges(type_).items()
    }


def _time(function: Callable[..., object], arrays: list[Any]) -> float:
    call, length = partial(function, *arrays), len(arrays[0])
    repeats = 2 if length == LONG else 200
    call()
    return timeit.timeit(call, number=repeats) * 1e9 / repeats / length


def _time_patched(function: Callable[..., object], arrays: list[Any]) -> float:
    with expsum.patch():
        return _time(function, arrays)


def _peers(host: str, name: str) -> dict[str, np.ufunc]:
    modules = [host]
    if host == "numpy" and importlib.util.find_spec("mkl_umath"):
        modules.append("mkl_umath")
    found = {module: getattr(importlib.import_module(module), name, None) for module in modules}
    return {module: ufunc for module, ufunc in found.items() if ufunc is not None}


def _ufuncs(type_: str, rounds: int) -> Iterator[Result]:
    arguments = _arguments(type_)
    for function in (f for f in spec.functions("patch") if f.family not in OWN_REPORTS):
        for host, name in function.ufuncs:
            peers = _peers(host, name)
            patched = peers[host]
            if f"{type_[0] * patched.nin}->{type_[0]}" not in patched.types:
                continue
            for length in (LONG, SHORT):
                arrays = [row[:length] for row in arguments[function.name]]
                arrays.append(np.empty_like(arrays[0]))
                for peer, ufunc in peers.items():
                    calls = partial(_time_patched, patched, arrays), partial(_time, ufunc, arrays)
                    yield Result(peer, name, type_, length, *time_and_speedup(*calls, rounds))


def _numba_loop(type_: str, rounds: int) -> Result:
    x = np.random.default_rng(1).uniform(-3, 3, LONG).astype(type_[0])
    arrays = [x, np.empty_like(x)]
    ours, stock = (partial(_time, numba.njit(damp), arrays) for _ in range(2))
    with expsum.patch(numba=True):
        ours()  # Compiles it.
    return Result("numba", "damp", type_, LONG, *time_and_speedup(ours, stock, rounds))


def main(rounds: int) -> None:
    results = [each for t in TYPES for each in (*_ufuncs(t, rounds), _numba_loop(t, rounds))]
    print(json.dumps(results))


if __name__ == "__main__":
    main(int(sys.argv[1]))
