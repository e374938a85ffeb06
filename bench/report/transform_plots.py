"""The pictures of the fits and transforms."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

import expsum


def _panels(count: int) -> tuple[Figure, Any]:
    figure = Figure(figsize=(9, 3.6), layout="constrained")
    row = figure.subplots(1, count, squeeze=False)[0]
    for axes in row:
        axes.grid(alpha=0.25)
    return figure, row


def time_against_error(curves: Mapping[str, Sequence[tuple[float, float]]], path: Path) -> None:
    figure, (axes,) = _panels(1)
    styles = {
        "expsum.gaussian_kde": "PC1",
        "expsum": "*-C3",
        "KDEpy": "o-C0",
        "SciPy": "sC2",
        "scikit": "^-C4",
    }
    for name, points in curves.items():
        style = next(style for start, style in styles.items() if name.startswith(start))
        axes.loglog(*zip(*points, strict=True), style, label=name)
    axes.set(xlabel="error", ylabel="ns for each target")
    axes.legend()
    figure.savefig(path, dpi=90)


def density(sample: Mapping[str, Any], path: Path) -> None:
    figure, row = _panels(2)
    for axes, name in zip(row, ("density", "distribution"), strict=True):
        axes.plot(sample["points"], sample[name], ".C3", markersize=2)
        axes.set(xlabel="points", title=name)
    figure.savefig(path, dpi=90)


def caputo(sample: Mapping[str, Any], path: Path) -> None:
    figure, (left, right) = _panels(2)
    t, derivative, exact = (sample[name][::500] for name in ("t", "derivative", "exact"))
    left.plot(t, t * t, "C0", label="u = t²")
    left.plot(t, derivative, "C3", label="its derivative of order ½")
    left.set(xlabel="t")
    left.legend()
    right.plot(t, derivative - exact, "C3")
    right.set(xlabel="t", title="less the closed form")
    figure.savefig(path, dpi=90)


def carried(path: Path) -> None:
    f, error = expsum.fit_power(1, 1, 10, 1e-8)
    first = expsum.ExponentialSum(f.weights, f.exponents, origin=-1)
    fit = expsum.ReciprocalSum.extended(first, 1, 9, error)
    figure, (axes,) = _panels(1)
    s = np.geomspace(1, 1e4, 4000)
    for name, each in (
        ("Gauss-Laguerre", expsum.ReciprocalSum(fit.order)),
        ("the fit, carried", fit),
    ):
        axes.loglog(s, np.maximum(abs(each(s - 1) - 1 / s), 1e-18), label=name, linewidth=1)
    axes.set(xlabel="1 + x", ylabel="absolute error", title=f"1/(1 + x) by {fit.order.terms} terms")
    axes.legend()
    figure.savefig(path, dpi=90)
