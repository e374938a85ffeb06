"""The pictures of the README, docs/speed and docs/accuracy.md."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from .pages import HEADLINE_FUNCTIONS, PEER_NAMES, TARGET_NAMES, TYPES, functions
from .speed.timings import Timings

NAMES = {"expsum": "expsum", **PEER_NAMES, "memcpy": "memcpy"}
PALETTE = ["C3", "C0", "C9", "C2", "C4", "C6", "navy", "teal", "C1", "C8", "C7", "C5", "k"]
COLOURS = dict(zip(NAMES, PALETTE, strict=True))
MARKERS = dict(zip(NAMES, "*osD^v<>PXph.", strict=True))


def _plain_log_ticks(axes: Axes) -> None:
    axes.yaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.yaxis.set_minor_formatter(NullFormatter())
    axes.grid(alpha=0.25)


def _save(figure: Figure, path: Path) -> None:
    entries = {
        label: handle
        for axes in figure.axes
        for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
    }
    figure.legend(
        entries.values(),
        entries.keys(),
        loc="outside lower center",
        ncols=len(entries),
        columnspacing=1,
        handletextpad=0.2,
    )
    figure.savefig(path, dpi=90)


def _dots_by_function(
    title: str,
    panels: Mapping[str, Mapping[tuple[str, str], float]],
    ticks: Sequence[float],
    path: Path,
) -> None:
    """A panel maps (function, contender) to a value. One beyond the ticks is drawn at their end."""
    measured = {name for values in panels.values() for name, _ in values}
    names = [name for name in functions() if name in measured]
    figure = Figure(figsize=(11, 8.5), layout="constrained")
    figure.suptitle(title)
    row = figure.subplots(1, len(panels), sharey=True, squeeze=False)[0]
    for axes, (heading, values) in zip(row, panels.items(), strict=True):
        for who in reversed(NAMES):
            points = [
                (min(max(values[name, who], ticks[0]), ticks[-1]), i)
                for i, name in enumerate(names)
                if (name, who) in values
            ]
            if points:
                size = 10 if who == "expsum" else 5
                style = {"color": COLOURS[who], "markersize": size, "label": NAMES[who]}
                axes.semilogx(*zip(*points, strict=True), MARKERS[who], **style)
        axes.axvline(1, color="k", linewidth=0.8)
        axes.set(title=heading, xlim=(ticks[0] * 0.88, ticks[-1] * 1.15), ylim=(len(names), -1))
        axes.set_xticks(ticks, [f"{'≥' * (tick == ticks[-1])}{tick:g}" for tick in ticks])
        axes.xaxis.set_minor_formatter(NullFormatter())
        axes.set_yticks(range(len(names)), names)
        axes.grid(alpha=0.25)
    _save(figure, path)


def headline(timings: Timings, processor: str, path: Path) -> None:
    targets = timings.simd_targets()
    figure = Figure(figsize=(11, 3.4), layout="constrained")
    figure.suptitle(f"Time for one double on {processor}: lower is better")
    row = figure.subplots(1, len(targets), sharey=True, squeeze=False)[0]
    cases = {"erf\nnormal": ("variates", "erf")} | {
        name + "\nwide" * (name == "erf"): ("headline", name) for name in HEADLINE_FUNCTIONS
    }
    for axes, target in zip(row, targets, strict=True):
        found = timings.select(type="double", target=target)
        by_name = {(case.group, case.function, case.contender): t for case, t in found.items()}
        everyone = ("expsum", "vml-ha", "libmvec", "sleef")
        shown = [who for who in everyone if ("headline", "erf", who) in by_name]
        width = 0.84 / len(shown)
        for place, who in enumerate(shown):
            # By the paired ratios, so that all bars of a function see one state of the machine.
            times = [
                by_name[g, f, "expsum"].ns * by_name[g, f, who].ratio for g, f in cases.values()
            ]
            places = [i + width * (place - (len(shown) - 1) / 2) for i in range(len(times))]
            bars = axes.bar(places, times, 0.95 * width, color=COLOURS[who], label=NAMES[who])
            axes.bar_label(bars, fmt="%.1f", fontsize=7)
        axes.set_xticks(range(len(cases)), cases)
        axes.set(title=TARGET_NAMES[target])
        axes.spines[["top", "right"]].set_visible(False)
    row[0].set_ylabel("ns")
    _save(figure, path)


def speedups(timings: Timings, path: Path) -> None:
    panels = {
        f"{type_}, {TARGET_NAMES[target]}": {
            (case.function, case.contender): timing.ratio
            for case, timing in timings.select(group="headline", target=target, type=type_).items()
            if case.contender not in ("expsum", "libm")
        }
        for type_ in TYPES
        for target in timings.simd_targets()
    }
    title = "expsum's speed-up over each peer: right of the line, expsum is faster"
    _dots_by_function(title, panels, (0.25, 0.5, 1, 2, 4, 8), path)


def errors(panels: Mapping[str, Mapping[tuple[str, str], float]], path: Path) -> None:
    _dots_by_function("The largest error found, in ULP", panels, (0.5, 1, 2, 4, 8, 16), path)


def throughput_against_length(timings: Timings, path: Path) -> None:
    targets = timings.simd_targets()
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    figure.suptitle("Throughput of double erf against array length: higher is better")
    row = figure.subplots(1, len(targets), sharey=True, squeeze=False)[0]
    for axes, target in zip(row, targets, strict=True):
        for who in ("expsum", "vml-ha", "libmvec", "sleef", "memcpy"):
            found = timings.select(
                group="length", target=target, function="erf", type="double", contender=who
            )
            points = sorted((case.length, 1000 / timing.ns) for case, timing in found.items())
            if points:
                style = MARKERS[who] + (":" if who == "memcpy" else "-")
                axes.loglog(*zip(*points, strict=True), style, color=COLOURS[who], label=NAMES[who])
        axes.set(title=TARGET_NAMES[target], xlabel="elements")
        _plain_log_ticks(axes)
    row[0].set_ylabel("million elements a second")
    _save(figure, path)
