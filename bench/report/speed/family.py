"""What the reports on the distributions, the Bessel functions and the tables share."""

import ctypes
import json
from collections.abc import Callable, Iterable
from functools import cache, partial
from importlib import metadata
from typing import Any

import numpy as np

from ..pages import BUILD, DOCS, TARGET_NAMES, fill, table
from . import machine, page, patch
from .paired import nanoseconds, time_and_speedup

LENGTH, ROUNDS = 4000, 21
Call = Callable[[], object]


@cache
def loops() -> ctypes.CDLL:
    """bench/special_loops.cpp"""
    return ctypes.CDLL(str(BUILD / "bench" / "libexpsum_special_loops.so"))


def on(function: Callable[..., object], x: Any) -> Call:
    """x has a row for each argument."""
    return partial(function, *x, np.empty(LENGTH))


def in_c(symbol: str, x: Any) -> Call | None:
    if not hasattr(loops(), symbol):
        return None
    pointers = x.ctypes, np.empty(LENGTH).ctypes, ctypes.c_size_t(LENGTH)
    return partial(getattr(loops(), symbol), *pointers)


def race(ours: Call, theirs: Call, rounds: int = ROUNDS) -> tuple[float, float]:
    first, second = (partial(nanoseconds, call, LENGTH) for call in (ours, theirs))
    return time_and_speedup(first, second, rounds)


def time_cell(ours: Call) -> str:
    ns = race(ours, ours)[0]
    return f"{ns:.0f}" if ns >= 10 else f"{ns:.1f}"


def speedup(ours: Call | None, theirs: Call | None) -> str:
    return f"{race(ours, theirs)[1]:.1f}" if ours and theirs else "–"


def slowest(function: Callable[..., object], usual: Any, hard: Iterable[Any]) -> str:
    with np.errstate(all="ignore"):
        return f"{max(race(on(function, usual), on(function, x), 3)[1] for x in hard):.1f}"


def table_of_targets(arguments: list[str]) -> str:
    """Runs Python with these arguments on each target. It prints each row's cells as JSON."""
    environments = patch.environments()
    found = [json.loads(patch.run(arguments, each)[1]) for each in environments.values()]
    targets = " / ".join(TARGET_NAMES[target] for target in environments)
    rows = [
        [
            row,
            *(" / ".join(each[row][key] for each in found).replace("– / –", "–") for key in cells),
        ]
        for row, cells in found[0].items()
    ]
    return table([targets, *next(iter(found[0].values()))], rows)


def write_page(name: str, programs: Iterable[str], peer: str) -> None:
    stamp = f"{machine.processor()}, commit {machine.commit()}, SciPy {metadata.version('SciPy')}"
    parts = {
        "speed": table_of_targets(["-m", f"report.{name}.timings"]),
        "programs": patch.programs_table(programs, ".."),
    }
    fill(
        DOCS / f"{name}.md", {key: page.stamped(x, f"{stamp}, {peer}") for key, x in parts.items()}
    )
