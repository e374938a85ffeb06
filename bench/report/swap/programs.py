"""Times loops in Numba, and plots of densities, with and without the patch."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numba
import numpy as np
import pandas as pd
import seaborn
from matplotlib.figure import Figure

import expsum

from ..pages import table
from ..speed.paired import nanoseconds, time_and_speedup

LENGTH, ROUNDS, PLOT_ROUNDS = 20_000, 51, 5


def ricker(x: Any, y: Any) -> None:
    v = 0.3
    for i in range(x.size):
        y[i] = v = v * math.exp(2.8 * (1 - v))


def pendulum(x: Any, y: Any) -> None:
    angle, speed = 1.0, 0.0
    for i in range(x.size):
        speed -= 0.01 * math.sin(angle)
        y[i] = angle = angle + 0.01 * speed


def logistic(x: Any, y: Any) -> None:
    for i in range(x.size):
        y[i] = 1 / (1 + math.exp(-x[i]))


def total(x: Any, y: Any) -> None:
    so_far = 0.0
    for i in range(x.size):
        so_far += math.exp(-x[i])
    y[0] = so_far


LOOPS: list[tuple[str, Callable[[Any, Any], None], dict[str, Any]]] = [
    ("chain: `v = v * math.exp(2.8 * (1 - v))`", ricker, {}),
    ("chain: a pendulum", pendulum, {}),
    ("`1 / (1 + math.exp(-x))`", logistic, {}),
    ('with `error_model="numpy"`', logistic, {"error_model": "numpy"}),
    ("a sum of `math.exp(-x)`", total, {}),
    ('with `fastmath={"reassoc"}`', total, {"fastmath": {"reassoc"}}),
]
PLOTS: dict[str, Callable[[Any, Any], object]] = {
    "seaborn's `kdeplot`": lambda x, axes: seaborn.kdeplot(x, ax=axes),
    "seaborn's `violinplot`": lambda x, axes: seaborn.violinplot(x=x, ax=axes),
    "pandas' `plot.kde`": lambda x, axes: pd.Series(x).plot.kde(ax=axes),
}
SIZES = (100, 10_000, 300_000)


def _in_numba(loop: Callable[[Any, Any], None], options: dict[str, Any]) -> str:
    x = np.random.default_rng(1).uniform(-5, 5, LENGTH)
    calls = (partial(numba.njit(loop, **options), x, np.empty_like(x)) for _ in range(2))
    ours, stock = (partial(nanoseconds, call, LENGTH) for call in calls)
    with expsum.patch(numba=True):
        ours()  # Compiles it.
    return f"{time_and_speedup(ours, stock, ROUNDS)[1]:.2f}"


def _plotted(plot: Callable[[Any, Any], object], size: int) -> str:
    x = np.random.default_rng(1).normal(size=size)
    stock = partial(nanoseconds, lambda: plot(x, Figure().subplots()), 1)

    def ours() -> float:
        with expsum.patch(kde=True):
            return stock()

    return f"{time_and_speedup(ours, stock, PLOT_ROUNDS)[1]:.2f}"


def parts() -> dict[str, str]:
    loops = [[title, _in_numba(loop, options)] for title, loop, options in LOOPS]
    plots = [[title, *(_plotted(plot, size) for size in SIZES)] for title, plot in PLOTS.items()]
    return {
        "numba": table(["", "speed-up"], loops),
        "plots": table(["points", *(f"{size:,}" for size in SIZES)], plots),
    }
