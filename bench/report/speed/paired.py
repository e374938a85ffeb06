"""Times calls from Python as the benchmark programs do: in rounds in which each has a turn."""

import time
from collections.abc import Callable
from functools import partial
from statistics import median


def nanoseconds(call: Callable[[], object], elements: int) -> float:
    call()  # Brings the data into the cache.
    start = time.perf_counter_ns()
    call()
    return (time.perf_counter_ns() - start) / elements


def time_and_speedup(
    ours: Callable[[], float], theirs: Callable[[], float], rounds: int
) -> tuple[float, float]:
    """The medians of our time and of the ratio, given two calls that each return a time."""
    pairs = [(ours(), theirs()) for _ in range(rounds)]
    return median(a for a, _ in pairs), median(b / a for a, b in pairs)


def speedup_cell(
    ours: Callable[[], object], theirs: Callable[[], object], elements: int, rounds: int = 101
) -> str:
    """For a table: our speed-up, and our time for one element."""
    timers = [partial(nanoseconds, call, elements) for call in (ours, theirs)]
    ns, ratio = time_and_speedup(timers[0], timers[1], rounds)
    return f"{ratio:.1f}× ({ns:.2f} ns)" if ns < 10 else f"{ratio:.1f}× ({ns:.0f} ns)"
