"""Times bench/swap.cpp with and without expsum::math, under GCC and Clang."""

import ctypes
import subprocess
from collections.abc import Callable
from functools import cache, partial
from statistics import geometric_mean
from typing import Any

import numpy as np

from ..pages import BUILD, ROOT, TYPES, table, typical_ranges
from ..speed.paired import nanoseconds, time_and_speedup

LENGTH, ROUNDS = 4096, 101
COMPILERS = {"g++": [], "clang++": ["-fveclib=libmvec", "-fno-addrsig"]}
NO_TRAPS = ("-fno-trapping-math",)
EWALD = [(-20, 20)]
# The title, symbol, ranges and further flags of each.
PROGRAMS: list[tuple[str, str, list[Any], tuple[str, ...]]] = [
    ("chain: `v = v * exp(2.8 * (1 - v))`", "ricker", [(0.2, 0.4)], ()),
    ("chain: a pendulum", "pendulum", [(1, 1.1)], ()),
    ("chain: Newton steps for Kepler's equation", "newton", [(0, 3)], ()),
    ("Black-Scholes prices", "prices", [(50, 150), (0.1, 3), (0.1, 0.6)], ()),
    ("Ewald terms", "energies", EWALD, ()),
    ("with `-fno-trapping-math`", "energies", EWALD, NO_TRAPS),
    ("their sum, with `-fno-trapping-math`", "energy", EWALD, NO_TRAPS),
    ("and `#pragma omp simd reduction`", "energy", EWALD, (*NO_TRAPS, "-fopenmp-simd")),
]


@cache
def _module(compiler: str, is_swapped: bool, flags: tuple[str, ...]) -> ctypes.CDLL:
    path = BUILD / "bench" / f"swap-{compiler}-{is_swapped}{''.join(flags)}.so"
    command = [compiler, "-std=c++20", "-O2", "-march=native", "-shared", "-fPIC", f"-I{ROOT}"]
    command += ["-fno-math-errno", "-ftree-vectorize", "-fvisibility=hidden", "-w", *flags]
    command += [str(ROOT / "bench" / "swap.cpp"), "-o", str(path)]
    if is_swapped:
        command += [
            *COMPILERS[compiler],
            f"-I{ROOT}/include",
            f"-isystem{ROOT}/include/expsum/libm",
        ]
        command += [str(BUILD / "libexpsum.a")]
    subprocess.run(command, check=True)
    return ctypes.CDLL(str(path))


def _speedup(compiler: str, symbol: str, x: Any, flags: tuple[str, ...] = ()) -> float:
    y = np.empty_like(x[0])

    def timer(is_swapped: bool) -> Callable[[], float]:
        function = getattr(_module(compiler, is_swapped, flags), symbol)
        pointers = (ctypes.c_void_p(array.ctypes.data) for array in (x, y))
        return partial(nanoseconds, partial(function, *pointers, ctypes.c_ssize_t(LENGTH)), LENGTH)

    return time_and_speedup(timer(True), timer(False), ROUNDS)[1]


def _drawn(ranges: list[tuple[float, float]]) -> Any:
    random = np.random.default_rng(1)
    return np.array([random.uniform(a, b, LENGTH) for a, b in ranges])


def _latencies(type_: str) -> list[str]:
    ranked = sorted(
        (_speedup("g++", f"{name}_{type_}", np.sort(_drawn(ranges)).astype(type_[0])), name)
        for name, ranges in typical_ranges(type_).items()
        if hasattr(_module("g++", True, ()), f"{name}_{type_}")
    )
    losses = ", ".join(f"{name} {ratio:.2f}" for ratio, name in ranked if ratio < 0.9)
    return [type_, f"{geometric_mean(ratio for ratio, _ in ranked):.2f}", losses]


def _version(compiler: str) -> str:
    number = subprocess.check_output([compiler, "-dumpversion"], text=True).split(".")[0]
    return f"{'GCC' if compiler == 'g++' else 'Clang'} {number.strip()}"


def parts() -> dict[str, str]:
    rows = [
        [title, *(f"{_speedup(each, symbol, _drawn(ranges), flags):.2f}" for each in COMPILERS)]
        for title, symbol, ranges, flags in PROGRAMS
    ]
    return {
        "compiled": table(["", *map(_version, COMPILERS)], rows),
        "latencies": table(["", "geometric mean", "below 0.9"], map(_latencies, TYPES)),
    }
