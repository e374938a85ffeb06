"""Draw the paper's six figures from the output of expsum_tabulate."""

import argparse
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure


class Panel(NamedTuple):
    name: str
    terms: int
    rho: float
    lower: float
    upper: float


# One column for each panel, with the paper's orders and ranges.
FIGURES = {
    "reciprocal-8": [Panel("reciprocal", 8, 4, 0, 34.7225), Panel("reciprocal", 8, 6, 0, 27.9255)],
    "reciprocal-10": [Panel("reciprocal", 10, 3, 0, 63), Panel("reciprocal", 10, 4, 0, 164.3817)],
    "log": [Panel(name, n, 4, 1, 101) for name in ("log", "log-reduced") for n in (8, 10)],
    "gaussian-8": [Panel("gaussian", 8, 4, 0, 8.57), Panel("gaussian", 8, 8, 0, 6.86)],
    "gaussian-10": [Panel("gaussian", 10, 4, 0, 9.59), Panel("gaussian", 10, 6, 0, 7.67)],
    "erf": [Panel(name, 8, rho, 0, 5) for name in ("erf-equal-parts", "erf") for rho in (4, 8)],
}


def draw_panel(program: Path, panel: Panel, absolute: Axes, relative: Axes | None) -> None:
    output = subprocess.check_output([program, *map(str, panel)], text=True)
    x, error, truncation, bound, value = np.loadtxt(output.splitlines(), unpack=True)
    absolute.set_title(f"{panel.name}, N = {panel.terms}, ρ = {panel.rho}")
    for axes, scale, label in (
        (absolute, 1, "absolute error"),
        (relative, value, "relative error"),
    ):
        if axes is None:
            continue
        axes.semilogy(x, error / scale, ".", markersize=1.5, label="error against MPFR")
        axes.semilogy(x, bound / scale, linewidth=1, color="C3", label="error_bound")
        axes.semilogy(
            x, truncation / scale, "--", linewidth=0.8, color="k", label="truncation_bound"
        )
        axes.set(
            xlabel="x",
            ylabel=label,
            ylim=((bound / scale)[1:].min() / 3e3, (bound / scale).max() * 4),
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    for name, panels in FIGURES.items():
        figure = Figure(figsize=(10, 6), layout="constrained")
        axes = figure.subplots(2, 2).flatten()
        for i, panel in enumerate(panels):
            draw_panel(arguments.program, panel, axes[i], axes[i + 2] if len(panels) == 2 else None)
        handles, labels = axes[0].get_legend_handles_labels()
        figure.legend(handles, labels, loc="outside lower center", ncols=3, markerscale=6)
        figure.savefig(arguments.folder / f"{name}.png", dpi=90)
        print(arguments.folder / f"{name}.png")


if __name__ == "__main__":
    main()
