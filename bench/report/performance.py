"""Run the benchmarks, and write their figures into the docs and the README."""

import argparse

from . import from_python, from_torch, plots, sections, timings
from .pages import ROOT, fill, native_targets

DOCS = ROOT / "docs"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report performance", description=__doc__)
    parser.add_argument("--rounds", type=int, default=15, help="in each pass (15)")
    parser.add_argument("--reuse", action="store_true", help="only redraw, from the last run")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not arguments.reuse:
        timings.measure(native_targets(), arguments.rounds)
        from_python.measure(arguments.rounds)
        if from_torch.available():
            from_torch.measure(arguments.rounds)

    found = timings.load()
    parts = {
        "setting": found.setting(),
        "erf": sections.erf(found),
        "summary": sections.summary(found),
        "scalar": sections.scalar(found),
        "wins": sections.peer_wins(found),
        "lengths": sections.lengths(found),
        "values": sections.values(found),
        "inputs": sections.inputs(found),
    }
    swapped = {"symbols": sections.symbols(found)}
    if from_torch.RECORD.exists():
        swapped["torch"] = from_torch.section()
    found.write(DOCS / "performance.csv")
    plots.speedups(found, DOCS / "figures" / "speedups.png")
    plots.throughput_against_length(found, DOCS / "figures" / "throughput.png")
    fill(DOCS / "performance.md", parts)
    fill(DOCS / "drop-in.md", swapped)
    fill(DOCS / "sums.md", {"speed": sections.sums(found)})
    fill(DOCS / "python.md", {"speed": from_python.section()})
    plots.headline(found, DOCS / "figures" / "headline.png")
    fill(ROOT / "README.md", {"headline": sections.headline(found)})


if __name__ == "__main__":
    main()
