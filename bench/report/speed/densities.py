"""Times gaussian_kde, the plane's transform and the Convolver."""

import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import Any

import fractional_diffusion
import numpy as np
from KDEpy import FFTKDE
from scipy import interpolate, linalg, stats
from sklearn.neighbors import KernelDensity

import expsum

from .. import transform_plots
from ..pages import table
from .paired import speedup_cell, time_and_speedup

COUNT, CHECKED = 10**6, 60


def _seconds(call: Callable[[], object], rounds: int = 3) -> float:
    def once() -> float:
        start = time.perf_counter()
        call()
        return time.perf_counter() - start

    return median(once() for _ in range(rounds))


def _estimates() -> str:
    random = np.random.default_rng(1)
    normal = random.normal(size=(2, COUNT))
    grid = np.mgrid[-3:3:316j, -3:3:316j].reshape(2, -1)
    cases = {
        "normal": (normal, None, None),
        "normal, with a bandwidth factor of 10⁻⁴": (normal, 1e-4, None),
        "correlated at 0.99999": (normal[0] + 0.003 * random.normal(size=(2, COUNT)), None, None),
        "Cauchy": (random.standard_cauchy((2, COUNT)), None, None),
        "uniform, at 10⁵ grid points mostly outside": (
            random.uniform(-1, 1, (2, COUNT)),
            None,
            grid,
        ),
        "normal, one dimension": (normal[:1], None, None),
    }

    def row(name: str, data: Any, factor: float | None, points: Any) -> list[str]:
        points = data if points is None else points
        ours = _seconds(lambda: expsum.gaussian_kde(data, factor)(points))
        theirs = _seconds(partial(stats.gaussian_kde(data, factor), points[:, :CHECKED]), 1)
        return [name, f"{ours:.2f} s", f"{theirs:.1f} s"]

    heading = ["10⁶ points", "expsum, all targets", f"SciPy, {CHECKED} targets"]
    return table(heading, [row(name, *case) for name, case in cases.items()])


def _tails() -> str:
    """Where nearly all targets have a density that is tiny beside the total weight."""

    def weighted(count: int, steepness: float) -> tuple[Any, Any, Any]:
        x = np.random.default_rng(1).normal(size=(2, count))
        return x, np.exp(-steepness * ((x - 1) ** 2).sum(axis=0)), x

    def lines(count: int) -> tuple[Any, Any, Any]:
        t, *targets = np.random.default_rng(1).uniform(-1, 1, (3, count))
        return np.array([t, t * (-1) ** np.arange(count)]), None, np.array(targets)

    def circle(count: int) -> tuple[Any, Any, Any]:
        angles, *targets = np.random.default_rng(1).uniform(-np.pi, np.pi, (3, count))
        return np.array([np.cos(angles), np.sin(angles)]), None, 0.01 * np.array(targets)

    def seconds(data: Any, weights: Any, points: Any) -> float:
        return _seconds(lambda: expsum.gaussian_kde(data, weights=weights)(points), 1)

    cases: dict[str, Callable[[int], tuple[Any, Any, Any]]] = {
        "normal, with weights exp(−r²), where r is the distance from (1, 1)": partial(
            weighted, steepness=1
        ),
        "the same with exp(−50r²)": partial(weighted, steepness=50),
        "on the lines (t, ±t), at uniform targets": lines,
        "on a circle, at targets near its centre": circle,
    }
    rows = []
    for name, make in cases.items():
        few, many = (partial(seconds, *make(count)) for count in (COUNT // 10, COUNT))
        first, ratio = time_and_speedup(few, many, 5)
        rows.append([name, f"{first:.2f} s", f"{first * ratio:.2f} s", f"{ratio:.0f}"])
    return table(["", "10⁵ points", "10⁶ points", "times as long"], rows)


def _direct() -> str:
    def cell(dimensions: int, count: int) -> str:
        data = np.random.default_rng(1).normal(size=(dimensions, count))
        ours, theirs = (partial(module.gaussian_kde(data), data) for module in (expsum, stats))
        return speedup_cell(ours, theirs, count**2, 7)

    sizes = [(1, 20), (2, 200), (3, 2000), (10, 2000)]
    heading = ["dimensions, points", *(f"{d}, {n:,}" for d, n in sizes)]
    return table(heading, [["over SciPy (time of a pair)", *(cell(*size) for size in sizes)]])


def _scaling() -> str:
    many = np.random.default_rng(1).normal(size=(10 * COUNT, 2))

    def cells(width: float) -> list[str]:
        few, all_ = (
            partial(expsum.gauss_transform, x, None, x, variance=width**2)
            for x in (many[:COUNT], many)
        )
        pairs = [(_seconds(few, 1), _seconds(all_, 1)) for _ in range(3)]
        return [
            f"{width:g}",
            f"{median(a for a, _ in pairs):.2f} s",
            f"{median(b / a for a, b in pairs):.1f}",
        ]

    heading = ["bandwidth", "10⁶ normal points", "10⁷, times as long"]
    return table(heading, [cells(width) for width in (1e-6, 1e-3, 1e-2, 0.1, 10)])


def _time_against_error() -> dict[str, list[tuple[float, float]]]:
    """In whitened data, where all have the same kernel. Half the checked targets are outermost."""
    data = np.random.default_rng(1).normal(size=(2, COUNT))
    kde = stats.gaussian_kde(data)
    white = np.ascontiguousarray(linalg.solve_triangular(kde.cho_cov, data, lower=True).T)
    by_distance = np.argsort((white**2).sum(axis=1))
    picked = np.concatenate([by_distance[-CHECKED // 2 :], np.arange(CHECKED // 2)])
    exact = np.array(
        [np.exp(((white - white[j]) ** 2).sum(axis=1) / -2).mean() for j in picked]
    ) / (2 * np.pi)
    volume = np.prod(np.diagonal(kde.cho_cov))

    def measured(call: Callable[[], Any]) -> tuple[float, float]:
        start = time.perf_counter_ns()
        values = call()
        ns = (time.perf_counter_ns() - start) / values.size
        return max(
            float(abs((values[picked] if values.size == COUNT else values) / exact - 1).max()),
            1e-16,
        ), ns

    def by_transform(tolerance: float) -> Any:
        return expsum.gauss_transform(white, None, white, tolerance=tolerance) / (2 * np.pi * COUNT)

    def by_fft(size: int) -> Any:
        grid, values = FFTKDE(bw=1).fit(white).evaluate(size)
        return interpolate.interpn(
            (grid[::size, 0], grid[:size, 1]), values.reshape(size, size), white
        )

    def by_tree(tree: Any, rtol: float) -> Any:
        tree.rtol = rtol
        return np.exp(tree.score_samples(white[picked]))

    tree = KernelDensity().fit(white)
    return {
        "expsum.gaussian_kde": [measured(lambda: expsum.gaussian_kde(data)(data) * volume)],
        "expsum.gauss_transform, tolerances from 1e-3 to 1e-12": [
            measured(partial(by_transform, 10.0**-digits)) for digits in (3, 6, 9, 12)
        ],
        "KDEpy's FFTKDE, 256² to 4096² grid points": [
            measured(partial(by_fft, size)) for size in (256, 1024, 4096)
        ],
        "scikit-learn, rtol from 1e-2 to 1e-8": [
            measured(partial(by_tree, tree, rtol)) for rtol in (1e-2, 1e-5, 1e-8)
        ],
        "SciPy's gaussian_kde": [measured(lambda: kde(data[:, picked]) * volume)],
    }


def _diffusion() -> str:
    example = fractional_diffusion

    def row(steps: int) -> list[str]:
        ours, theirs = (
            partial(example.solve, steps, memory)
            for memory in (example.running_memory, example.full_memory)
        )
        seconds, ratio = time_and_speedup(
            partial(_seconds, ours, 1), partial(_seconds, theirs, 1), 1
        )
        return [
            f"{steps:,}",
            f"{seconds:.2f} s",
            f"{seconds * ratio:.1f} s",
            f"{example.error_of(ours()):.1e}",
        ]

    return table(
        ["steps", "Convolver, with its fit", "full history", "error"], map(row, (2000, 8000))
    )


def parts(picture: Path) -> dict[str, str]:
    transform_plots.time_against_error(_time_against_error(), picture)
    return {
        "estimates": _estimates(),
        "tails": _tails(),
        "direct": _direct(),
        "plane": _scaling(),
        "diffusion": _diffusion(),
    }
