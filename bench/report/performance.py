"""Run the benchmarks, and write their figures into the docs and the README."""

import argparse
import math

from . import from_python, from_torch, plots, sections, timings
from .pages import RESULTS, ROOT, fill, machine, native_targets, write_csv

DOCS = ROOT / "docs"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report performance", description=__doc__)
    parser.add_argument("--rounds", type=int, default=15, help="in each pass (15)")
    parser.add_argument("--reuse", action="store_true", help="only redraw, from the last run")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not arguments.reuse:
        RESULTS.mkdir(parents=True, exist_ok=True)
        timings.measure(native_targets(), arguments.rounds)
        from_python.measure(arguments.rounds)
        if from_torch.available():
            from_torch.measure(arguments.rounds)

    found = timings.load()
    parts = {
        "setting": f"{machine()} Peers: {', '.join(found.versions)}.",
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
    rows = [
        [*case, f"{t.ns:.4g}", f"{t.ratio:.4g}", "" if math.isnan(t.ulp) else f"{t.ulp:.3g}"]
        for case, t in found.cases.items()
    ]
    write_csv(DOCS / "performance.csv", [*timings.Case._fields, "ns", "ratio", "ulp"], rows)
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
