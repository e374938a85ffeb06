"""Measure the errors and the speed of the complex functions, and write docs/complex.md."""

import argparse
import ctypes
import operator
from functools import partial
from typing import Any

import complex_truth
import fit_spectrum
import numpy as np
from matplotlib import colors
from matplotlib.figure import Figure
from scipy import special

import expsum

from .pages import BUILD, ROOT, fill, table
from .paired import nanoseconds, speedup_cell, time_and_speedup
from .setting import python_setting

DOCS = ROOT / "docs"
LENGTH, ROUNDS, POINTS_OF_A_KIND = 20_000, 31, 10_000
PEERS = {
    "faddeeva": special.wofz,
    "voigt_profile": special.voigt_profile,
    "erf": special.erf,
    "erfc": special.erfc,
    "erfcx": special.erfcx,
    "exp": np.exp,
}


def _speed(name: str, cerf: ctypes.CDLL) -> list[str]:
    random = np.random.default_rng(1)
    x = random.uniform(-10, 10, LENGTH)
    heights = 10 ** random.uniform(-4, 1, LENGTH), random.uniform(1e-4, 10, LENGTH)

    def operands(y: Any, code: str) -> list[Any]:
        if name == "voigt_profile":
            return [a.astype(code.lower()) for a in (x * 2**0.5, np.ones(LENGTH), y * 2**0.5, x)]
        return [(x + 1j * y).astype(code), np.empty(LENGTH, code)]

    def cell(peer: Any, arrays: list[Any]) -> str:
        return speedup_cell(
            partial(getattr(expsum, name), *arrays), partial(peer, *arrays), LENGTH, ROUNDS
        )

    def in_c(*arrays: Any) -> None:
        getattr(cerf, f"loop_{name}")(*(a.ctypes for a in arrays), ctypes.c_size_t(LENGTH))

    cells = [cell(PEERS[name], operands(y, code)) for code in "DF" for y in heights]
    has_loop = hasattr(cerf, f"loop_{name}")
    return [name, *cells[:3], cell(in_c, operands(heights[0], "D")) if has_loop else ""]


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


def _fit() -> str:
    ours, theirs = (
        partial(nanoseconds, partial(fit_spectrum.fit, module.voigt_profile), 10**9)
        for module in (expsum, special)
    )
    seconds, ratio = time_and_speedup(ours, theirs, 3)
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
    return (
        f"The whole fit takes {seconds:.2f} s, and {ratio:.1f} times as long with SciPy's profile."
    )


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report complex", description=__doc__).parse_args()
    cerf = ctypes.CDLL(str(BUILD / "bench" / "libexpsum_cerf_loops.so"))
    heading = ["", "double, log y", "double, even y", "float, log y", "over libcerf: double, log y"]
    with np.errstate(over="ignore"):  # In float.
        speed = table(heading, [_speed(name, cerf) for name in PEERS])
    parts = {"speed": f"{python_setting()}.\n\n{speed}", "fit": _fit(), "errors": _largest_errors()}
    _draw_errors()
    fill(DOCS / "complex.md", parts)


if __name__ == "__main__":
    main()
