"""Times the fits, and the transforms on a line."""

import ctypes
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
from KDEpy import FFTKDE
from numpy.typing import NDArray
from scipy.stats import gaussian_kde

import expsum

from .. import transform_plots
from ..pages import TARGET_NAMES, table
from .paired import nanoseconds, time_and_speedup

BANDWIDTH = 0.05
ROUNDS = 5
CHECKED = 200

Array = NDArray[np.float64]


def _points(count: int) -> Array:
    return np.random.default_rng(1).lognormal(size=(2, count))


def _density(
    sources: Array, targets: Array, tolerance: float, bandwidth: float = BANDWIDTH
) -> Array:
    sums = expsum.gauss_transform(
        sources, None, targets, variance=bandwidth**2, tolerance=tolerance
    )
    sums /= sources.size * bandwidth * np.sqrt(2 * np.pi)
    return sums


def _by_fft(sources: Array, targets: Array, grid_bits: int) -> Array:
    density: Array = np.interp(targets, *FFTKDE(bw=BANDWIDTH).fit(sources).evaluate(2**grid_bits))
    return density


def _extra_bytes(call: Callable[[], object]) -> int:
    """By the peak that Linux keeps for the process."""

    def peak() -> int:
        return int(re.findall(r"VmHWM:\s+(\d+)", Path("/proc/self/status").read_text())[0]) * 1024

    ctypes.CDLL(None).malloc_trim(0)  # Or the call would reuse what the process has already.
    Path("/proc/self/clear_refs").write_text("5")
    before = peak()
    call()
    return peak() - before


def _fits() -> str:
    times = []
    for arguments in ((1, 1, 1e6, 5e-11), (4, 1, 1e12, expsum.Tolerance(1e-13, "relative"))):
        call = partial(expsum.fit_power, *arguments)
        seconds = median(nanoseconds(call, 1) for _ in range(2)) * 1e-9
        times.append(f"{seconds:.1f} s for {len(call().sum.weights)} terms")
    return f"`fit_power` takes {' and '.join(times)}."


def _scaling() -> str:
    rows = []
    for count, in_order, bandwidth in (
        (10**6, True, 1e-6), (10**6, True, BANDWIDTH), (10**6, True, 100),
        (10**6, False, BANDWIDTH), (10**7, True, BANDWIDTH), (10**7, False, BANDWIDTH),
    ):  # fmt: skip
        sources, targets = np.sort(_points(count)) if in_order else _points(count)
        out = np.ones(count)
        call = partial(
            expsum.gauss_transform,
            sources,
            None,
            targets,
            out,
            variance=bandwidth**2,
            tolerance=1e-10,
        )
        time = median(nanoseconds(call, 2 * count) for _ in range(ROUNDS if count < 10**7 else 2))
        order = "sorted" if in_order else "unsorted"
        memory = f"{_extra_bytes(call) / (2 * count):.0f} B"
        rows.append([f"{count:,}, {order}", f"{bandwidth:g}", f"{time:.0f} ns", memory])
    return f"{table(['sources', 'bandwidth', 'time', 'memory'], rows)}\n\n{_ratios()}"


def _ratios() -> str:
    sources, targets = _points(10**6)
    first, second = np.sort([sources, targets])
    out = np.empty_like(first)

    def ratio(
        ours: Callable[[], object], our_count: int, theirs: Callable[[], object], their_count: int
    ) -> float:
        calls = partial(nanoseconds, ours, our_count), partial(nanoseconds, theirs, their_count)
        return time_and_speedup(*calls, ROUNDS)[1]

    def in_exps(points: Array, length: int) -> str:
        call = partial(
            expsum.gauss_transform, first, None, points, out, variance=BANDWIDTH**2, tolerance=1e-10
        )
        repeats = 4 * 10**6 // length  # A short call would mostly time the vector unit's waking.

        def exps() -> None:
            for _ in range(repeats):
                expsum.exp(first[:length], out=out[:length])

        return f"{ratio(exps, repeats * length, call, 2 * 10**6):.0f}"

    def over_fft(points: Array) -> str:
        ours = partial(_density, sources, points, 1e-10)
        return f"{ratio(ours, 1, partial(_by_fft, sources, points, 18), 1):.1f}×"

    rows = [
        [name, in_exps(in_order, 20_000), in_exps(in_order, 10**6), over_fft(unsorted)]
        for name, in_order, unsorted in (
            ("other points", second, targets),
            ("the sources", first, sources),
        )
    ]
    heading = [
        f"10⁶ targets, {TARGET_NAMES[expsum.active_target()]}",
        "sorted, in elements of `exp` on 20,000",
        "in elements of `exp` on 10⁶",
        "unsorted, speed-up over KDEpy on 2¹⁸ grid points",
    ]
    return table(heading, rows)


def _time_against_error() -> dict[str, list[tuple[float, float]]]:
    sources, targets = _points(10**6)
    few = targets[:CHECKED]
    scale = sources.size * BANDWIDTH * np.sqrt(2 * np.pi)
    exact = np.array(
        [
            np.exp(-0.5 * ((x - sources) / BANDWIDTH) ** 2).sum(dtype=np.longdouble) / scale
            for x in few
        ]
    )

    def measured(call: Callable[[], Array], count: int, rounds: int) -> tuple[float, float]:
        error = float(abs(call()[:CHECKED] - exact).max() / exact.max())
        return error, median(nanoseconds(call, count) for _ in range(rounds))

    direct = partial(gaussian_kde(sources, BANDWIDTH / sources.std(ddof=1)), few)
    ours = [partial(_density, sources, targets, 10.0**-digits) for digits in (3, 5, 7, 9, 10, 13)]
    ffts = [partial(_by_fft, sources, targets, bits) for bits in (12, 14, 16, 18, 20)]
    return {
        "expsum, tolerances from 1e-3 to 1e-13": [measured(call, 10**6, 3) for call in ours],
        "KDEpy's FFTKDE, 2¹² to 2²⁰ grid points": [measured(call, 10**6, 3) for call in ffts],
        "SciPy's gaussian_kde": [measured(direct, CHECKED, 1)],
    }


def parts(picture: Path) -> dict[str, str]:
    transform_plots.time_against_error(_time_against_error(), picture)
    return {"fits": _fits(), "line": _scaling()}
