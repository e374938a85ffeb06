"""Plots our largest error and SciPy's over the parameters."""

import ctypes
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from scipy import special

import expsum

from ..speed.family import loops

EDGES = np.linspace(-3, 5, 25)  # Of the first parameter's logarithm.
POINTS = 1500  # Between two edges.
# In the order of the enumeration Family: the title, the parameter, and the names for each tail.
PANELS = [
    ("gammainc, gammaincc", "a", [("gammainc", "gammaincinv"), ("gammaincc", "gammainccinv")]),
    ("betainc, betaincc", "a", [("betainc", "betaincinv"), ("betaincc", "betainccinv")]),
    ("student_cdf", "df", [("stdtr", "stdtrit")]),
]


def _largest(family: int, lowest: float, highest: float) -> list[float]:
    """Ours and SciPy's. Half of the probabilities are uniform, and half of them down to 1e-300."""
    prototype = ctypes.CFUNCTYPE(
        ctypes.c_double, ctypes.c_int, ctypes.c_bool, *[ctypes.c_double] * 4
    )
    random, error = np.random.default_rng(1), np.vectorize(prototype(("error_of_tail", loops())))
    a, b = 10 ** random.uniform(lowest, highest, POINTS), 10 ** random.uniform(-3, 5, POINTS)
    p = np.where(
        np.arange(POINTS) % 2, random.random(POINTS), 10 ** random.uniform(-300, 0, POINTS)
    )
    shapes: list[Any] = [a, b] if family == 1 else [a]
    found = []
    for is_upper, (tail, quantile) in enumerate(PANELS[family][2]):
        with np.errstate(all="ignore"):
            x = getattr(expsum, quantile)(*shapes, p)
            results = [getattr(module, tail)(*shapes, x) for module in (expsum, special)]
            kept = (results[0] > 1e-305) & (abs(x) > 1e-300) & (abs(x) < 1e150)
            at = [each[kept] for each in (a, b if family == 1 else np.ones(POINTS), x)]
            found.append([error(family, is_upper, *at, y[kept]).max() for y in results])
    return list(np.max(found, axis=0))


def plot(path: Path) -> None:
    figure = Figure(figsize=(10, 3.3), layout="constrained")
    panels = figure.subplots(ncols=len(PANELS), sharey=True)
    for family, (axes, (title, parameter, _)) in enumerate(zip(panels, PANELS, strict=True)):
        errors = np.array([_largest(family, *EDGES[i : i + 2]) for i in range(len(EDGES) - 1)])
        for column, (label, colour) in enumerate([("expsum", "C3"), ("SciPy", "C0")]):
            axes.stairs(errors[:, column], 10**EDGES, baseline=None, label=label, color=colour)
        axes.axhline(2e-14, color="k", linestyle=":", label="expsum's bound")
        axes.set(title=title, xlabel=parameter, xscale="log", yscale="log")
        axes.grid(alpha=0.25)
    panels[0].set(ylabel="largest relative error")
    panels[0].legend()
    figure.savefig(path, dpi=90)
