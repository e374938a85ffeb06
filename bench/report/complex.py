"""Measure the errors of the complex functions, and draw the pictures of docs/complex.md."""

import argparse
import operator
from typing import Any

import fit_spectrum
import numpy as np
from accuracy import complex_truth
from matplotlib import colors
from matplotlib.figure import Figure
from scipy import special

import expsum

from .pages import DOCS, fill, table

POINTS_OF_A_KIND = 10_000


def _largest_errors() -> str:
    z = complex_truth.upper_points(POINTS_OF_A_KIND, seed=2)
    truths = complex_truth.exact("faddeeva", z)
    real_parts = [each.real for each in truths]
    rows = [
        [
            name,
            *(
                f"{complex_truth.errors(*pair).max():.1e}"
                for pair in ((w, truths), (w.real, real_parts))
            ),
        ]
        for name, w in (("expsum", expsum.faddeeva(z)), ("SciPy", special.wofz(z)))
    ]
    return table([f"{z.size:,} points with y ≥ 0", "w", "its real part"], rows)


def _draw_errors() -> None:
    figure = Figure(figsize=(10, 7), layout="constrained")
    panels = figure.subplots(2, 2)
    x = np.linspace(0.01, 18, 150)
    views = [
        ("w", np.linspace(-9, 18, 120), "linear"),
        ("the real part", np.logspace(-12, 1.25, 120), "log"),
    ]
    for row, (what, y, scale) in zip(panels, views, strict=True):
        z = (x + 1j * y[:, None]).ravel()
        part: Any = operator.pos if what == "w" else operator.attrgetter("real")
        truths = [part(each) for each in complex_truth.exact("faddeeva", z)]
        for panel, name, f in zip(
            row, ("expsum", "SciPy"), (expsum.faddeeva, special.wofz), strict=True
        ):
            errors = complex_truth.errors(part(f(z)), truths).reshape(y.size, x.size)
            norm = colors.LogNorm(1e-16, 1e-13)
            mesh = panel.pcolormesh(x, y, np.maximum(errors, 1e-17), norm=norm, cmap="magma_r")
            panel.set(title=f"{name}: {what}", xlabel="x", ylabel="y", yscale=scale)
    figure.colorbar(mesh, ax=panels, label="relative error", extend="both")
    figure.savefig(DOCS / "figures" / "faddeeva.png", dpi=90)


def _draw_fit() -> None:
    lines = fit_spectrum.fit(expsum.voigt_profile)
    figure = Figure(figsize=(8, 3), layout="constrained")
    panel = figure.subplots()
    panel.plot(fit_spectrum.GRID, fit_spectrum.MEASURED, ".", color="0.75", ms=2, label="measured")
    for line in lines:
        panel.plot(fit_spectrum.GRID, fit_spectrum.spectrum(line), "--", lw=0.8, color="C1")
    panel.plot(fit_spectrum.GRID, fit_spectrum.spectrum(lines), color="C0", label="fit")
    panel.set(xlabel="x", ylabel="intensity")
    panel.legend()
    figure.savefig(DOCS / "figures" / "spectrum.png", dpi=90)


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report complex", description=__doc__).parse_args()
    _draw_errors()
    _draw_fit()
    fill(DOCS / "complex.md", {"errors": _largest_errors()})


if __name__ == "__main__":
    main()
