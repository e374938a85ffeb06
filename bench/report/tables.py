"""Measure tables beside splines, np.interp and treeweave, and write docs/tables.md."""

import argparse
import ctypes
import json
import sys
import time
from collections.abc import Callable
from functools import partial
from importlib import metadata
from statistics import median
from typing import Any

import numpy as np
import treeweave
from matplotlib.figure import Figure
from scipy import interpolate, special

import expsum

from .pages import DOCS, fill
from .speed import family, machine, page
from .speed.paired import nanoseconds, time_and_speedup

LENGTH, KNOTS, ROUNDS = 100_000, 4000, 11
Function = Callable[[Any], Any]
# Each with its range, and how its points are spaced.
CASES: dict[str, tuple[Function, float, float, Any]] = {
    "kv(2.3, x), 1e-3 to 30": (partial(special.kv, 2.3), 1e-3, 30, np.geomspace),
    "gammaincinv(2.5, p), 1e-9 to 1 − 1e-9": (
        partial(special.gammaincinv, 2.5),
        1e-9,
        1 - 1e-9,
        np.linspace,
    ),
    "lambertw(x), 1e-6 to 1e6": (lambda x: special.lambertw(x).real, 1e-6, 1e6, np.geomspace),
    "hyp2f1(0.5, 1.5, 2.2, x), −5 to 0.9": (
        partial(special.hyp2f1, 0.5, 1.5, 2.2),
        -5,
        0.9,
        np.linspace,
    ),
}


def _points(lo: float, hi: float, spaced: Any) -> Any:
    return np.random.default_rng(1).choice(spaced(lo, hi, 10**6)[1:-1], LENGTH)


def _race(ours: Callable[[], object], theirs: Callable[[], object]) -> tuple[float, float]:
    first, second = (partial(nanoseconds, call, LENGTH) for call in (ours, theirs))
    return time_and_speedup(first, second, ROUNDS)


def _error(g: Function, f: Function, x: Any) -> float:
    return float(np.nanmax(abs(g(x) / f(x) - 1)))


def _peer(name: str, case: str, setting: float) -> Function:
    """The setting is a tolerance, or the number of knots."""
    f, lo, hi, spaced = CASES[case]
    if name == "expsum":
        return expsum.tabulate(f, lo, hi, setting)
    if name == "treeweave":
        fit: Callable[..., Function] = partial(treeweave.fit, lambda x: float(f(x[0])), lo, hi)
        try:
            return fit(tol=setting)
        except RuntimeError:
            # Beside a singular end other than 0, it halves its pieces without end.
            return fit(tol=setting, max_depth=24, allow_max_depth_leaves=True)
    knots = spaced(lo, hi, int(setting))
    if name == "CubicSpline":
        return interpolate.CubicSpline(knots, f(knots))  # type: ignore[no-any-return]
    return partial(np.interp, xp=knots, fp=f(knots))


def _building_ms(f: Function, lo: float, hi: float) -> float:
    def once() -> float:
        in_f = 0.0

        def timed(x: Any) -> Any:
            nonlocal in_f
            in_f -= time.perf_counter()
            y = f(x)
            in_f += time.perf_counter()
            return y

        start = time.perf_counter()
        expsum.tabulate(timed, lo, hi)
        return 1e3 * (time.perf_counter() - start - in_f)

    return median(once() for _ in range(5))


def _row(case: str) -> dict[str, str]:
    f, lo, hi, spaced = CASES[case]
    x, out = _points(lo, hi, spaced), np.empty(LENGTH)
    made = expsum.tabulate(f, lo, hi)
    ours = partial(made, x, out)
    ns, ratio = _race(ours, partial(expsum.exp, np.linspace(-9, 9, LENGTH), out))
    peers = {"f": f} | {
        name: _peer(name, case, 1e-12 if name == "treeweave" else KNOTS)
        for name in ("CubicSpline", "np.interp", "treeweave")
    }
    return {
        "ns": f"{ns:.2f}",
        "times our exp": f"{1 / ratio:.1f}",
        **{f"over {name}": f"{_race(ours, partial(g, x))[1]:.0f}" for name, g in peers.items()},
        "building, ms": f"{_building_ms(f, lo, hi):.1f}",
    }


def _one_value() -> str:
    x = np.random.default_rng(1).uniform(0, 30, LENGTH)
    arguments = x.ctypes, np.empty(LENGTH).ctypes, ctypes.c_size_t(LENGTH)
    loops = family.loops()
    ns, ratio = _race(partial(loops.value_table, *arguments), partial(loops.glibc_exp, *arguments))
    return f"One value from C++ takes {ns:.1f} ns, or {1 / ratio:.1f} times as long as glibc's exp."


def _plot() -> None:
    tolerances, knots = [1e-4, 1e-6, 1e-8, 1e-10, 1e-12], [250, 1000, KNOTS, 16_000, 64_000]
    settings: dict[str, Any] = {
        "expsum": tolerances,
        "treeweave": tolerances,
        "CubicSpline": knots,
        "np.interp": knots,
    }
    case = next(iter(CASES))
    f, lo, hi, spaced = CASES[case]
    x = _points(lo, hi, spaced)
    figure = Figure(figsize=(7, 3.6), layout="constrained")
    axes = figure.subplots()
    for (name, each), style in zip(settings.items(), ("C3*-", "C0o-", "C2s-", "C1D-"), strict=True):
        made = [_peer(name, case, setting) for setting in each]
        times = [_race(partial(g, x), partial(g, x))[0] for g in made]
        axes.loglog([_error(g, f, x) for g in made], times, style, label=name)
    axes.axhline(_race(partial(f, x), partial(f, x))[0], color="k", linestyle=":", label="f itself")
    axes.set(
        title=f"{case}: lower left is better", xlabel="largest relative error", ylabel="ns a point"
    )
    axes.grid(alpha=0.25)
    figure.legend(loc="outside right center")
    figure.savefig(DOCS / "figures" / "tables.png", dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report tables", description=__doc__)
    parser.add_argument("--cells", action="store_true", help="only print those of this target")
    if parser.parse_args().cells:
        json.dump({case: _row(case) for case in CASES}, sys.stdout)
        return
    versions = (f"{name} {metadata.version(name)}" for name in ("NumPy", "SciPy", "treeweave"))
    stamp = ", ".join([machine.processor(), f"commit {machine.commit()}", *versions])
    speed = family.table_of_targets(["-m", "report.tables", "--cells"])
    fill(DOCS / "tables.md", {"speed": page.stamped(f"{speed}\n\n{_one_value()}", stamp)})
    _plot()


if __name__ == "__main__":
    main()
