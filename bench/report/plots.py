"""The two pictures of docs/performance.md."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from .pages import PEER_NAMES, TARGET_NAMES
from .timings import Timings

WORST_SHOWN = 100  # ULP
NAMES = {"expsum": "expsum", **PEER_NAMES, "memcpy": "memcpy"}
COLOURS = dict(
    zip(NAMES, ["C3", "C0", "C9", "C2", "C4", "C6", "C1", "C8", "C7", "C5", "k"], strict=True)
)
MARKERS = dict(zip(NAMES, "*osD^vPXph.", strict=True))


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


def time_against_error(timings: Timings, path: Path) -> None:
    targets = timings.targets()[:2]
    names = ("erf", "erfc", "exp", "log")
    figure = Figure(figsize=(11, 3 * len(targets) + 0.6), layout="constrained")
    figure.suptitle("Time against error, double precision: lower left is better")
    grid = figure.subplots(len(targets), len(names), sharey=True, squeeze=False)
    for row, target in zip(grid, targets, strict=True):
        for axes, name in zip(row, names, strict=True):
            for case, time in timings.select(
                target=target, group="headline", function=name, type="double"
            ).items():
                who = case.contender
                size = 17 if who == "expsum" else 7
                axes.loglog(
                    min(timings.ulps[case], WORST_SHOWN),
                    time,
                    MARKERS[who],
                    color=COLOURS[who],
                    markersize=size,
                    label=NAMES[who],
                )
            axes.axvline(1, color="k", linewidth=0.6, linestyle=":")
            axes.set(title=f"{name}, {TARGET_NAMES[target]}", xlabel="largest error seen (ULP)")
            upper = max(5, axes.get_xlim()[1] * 1.3)
            ticks = [0.5, 1, 2, 4] if upper < 20 else [1, 10, WORST_SHOWN]
            axes.set_xticks(ticks, [f"{'≥' * (tick == WORST_SHOWN)}{tick:g}" for tick in ticks])
            axes.set_xlim(0.4, upper)
            axes.xaxis.set_minor_formatter(NullFormatter())
            _plain_log_ticks(axes)
        row[0].set_ylabel("ns an element")
    _save(figure, path)


def throughput_against_length(timings: Timings, path: Path) -> None:
    targets = timings.targets()[:2]
    figure = Figure(figsize=(11, 4.2), layout="constrained")
    figure.suptitle("Throughput of double erf against array length: higher is better")
    row = figure.subplots(1, len(targets), sharey=True, squeeze=False)[0]
    for axes, target in zip(row, targets, strict=True):
        for who in ("expsum", "libmvec", "sleef", "memcpy"):
            found = timings.select(target=target, function="erf", type="double", contender=who)
            points = sorted(
                (case.length, 1000 / time)
                for case, time in found.items()
                if case.group in ("length", "memory")
            )
            if points:
                style = MARKERS[who] + (":" if who == "memcpy" else "-")
                axes.loglog(*zip(*points, strict=True), style, color=COLOURS[who], label=NAMES[who])
        axes.set(title=TARGET_NAMES[target], xlabel="elements")
        _plain_log_ticks(axes)
    row[0].set_ylabel("million elements a second")
    _save(figure, path)
