"""Times the functions of 16 bits beside NumPy, our own floats, and PyTorch."""

from contextlib import closing
from functools import partial
from typing import Any

import numpy as np
from interfaces import spec
from ml_dtypes import bfloat16

import expsum

from ..pages import ROOT, spread, table, typical_ranges
from .from_torch import Worker, on_one_core
from .paired import nanoseconds, time_and_speedup

LENGTH, ROUNDS = 60_000, 31
TYPES = {"float16": np.float16, "bfloat16": bfloat16}
IN_TORCH = ("gelu", "sigmoid", "tanh", "erf", "exp")


def _timer(function: np.ufunc, x: Any) -> partial[float]:
    return partial(nanoseconds, partial(function, x, out=np.empty_like(x)), LENGTH)


def _column(dtype: Any) -> list[str]:
    random, ranges = np.random.default_rng(1), typical_ranges("float")
    times, costs, over_numpy, patched = {}, {}, {}, {}
    for f in (f for f in spec.functions("half") if not f.parts):
        # Results of this size neither overflow nor underflow in float16.
        lower, upper = np.clip(ranges[f.name][0], -8, 8)
        x = random.uniform(lower, upper, LENGTH).astype(dtype)
        ours = _timer(getattr(expsum.half, f.python_name), x)
        in_float = _timer(getattr(expsum, f.python_name), x.astype(np.float32))
        times[f.id], ratio = time_and_speedup(ours, in_float, ROUNDS)
        costs[f.id] = 1 / ratio
        for name in f.named("numpy"):
            theirs = _timer(getattr(np, name), x)
            over_numpy[f.id] = time_and_speedup(ours, theirs, ROUNDS)[1]
            if dtype is np.float16:
                patched[f.id] = time_and_speedup(partial(_under_the_patch, theirs), theirs, 11)[1]
    return [spread(each) if each else "" for each in (times, costs, over_numpy, patched)]


def _under_the_patch(timer: partial[float]) -> float:
    with expsum.patch():
        return timer()


def _beside_torch() -> str:
    x = np.random.default_rng(1).normal(size=LENGTH)
    with on_one_core(), closing(Worker(str(ROOT / "build/torch/bin/python"))) as torch:

        def cell(name: str, type_: str) -> str:
            ours = _timer(getattr(expsum.half, name), x.astype(TYPES[type_]))
            ns, ratio = time_and_speedup(ours, partial(torch.time, name, type_), ROUNDS)
            return f"{ratio:.1f}× ({ns:.2f} ns)"

        rows = [[type_, *(cell(name, type_) for name in IN_TORCH)] for type_ in TYPES]
    return table([f"over PyTorch {torch.version}", *IN_TORCH], rows)


def parts() -> dict[str, str]:
    titles = [
        "ns for one element",
        "time over that of our float32 function",
        "speed-up over NumPy, or for bfloat16 ml_dtypes",
        "the same under the patch",
    ]
    with np.errstate(all="ignore"):
        rows = zip(titles, *map(_column, TYPES.values()), strict=True)
    return {"half": table(["", *TYPES], rows), "half_torch": _beside_torch()}
