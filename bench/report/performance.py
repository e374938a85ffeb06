"""Run the benchmarks, and write the tables and plots of docs/performance.md and the README."""

import argparse

from . import from_python, goals, neon_estimates, plots, sections, timings
from .pages import RESULTS, ROOT, fill, machine, native_targets


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report performance", description=__doc__)
    parser.add_argument("--rounds", type=int, default=40, help="how often a case is timed (40)")
    parser.add_argument("--reuse", action="store_true", help="only redraw, from the last run")
    arguments = parser.parse_args()
    if arguments.rounds < 1:
        parser.error("--rounds must be at least 1")
    if not arguments.reuse:
        RESULTS.mkdir(parents=True, exist_ok=True)
        timings.measure(native_targets(), arguments.rounds)
        print("timing the Python package")
        from_python.measure(arguments.rounds)

    found = timings.load()
    versions = ", ".join(f"{name} {version}" for name, version in found.versions.items())
    parts = {
        "setting": f"{machine()} Peers: {versions}.",
        "headline": sections.headline(found),
        "goals": goals.section(found),
        "wins": sections.peer_wins(found),
        "lengths": sections.lengths(found),
        "inputs": sections.inputs(found),
        "sums": sections.sums(found),
        "symbols": sections.symbols(found),
        "python": from_python.section(),
    }
    if neon_estimates.available():
        parts["neon"] = neon_estimates.section()
    plots.time_against_error(found, ROOT / "docs" / "figures" / "time-error.png")
    plots.throughput_against_length(found, ROOT / "docs" / "figures" / "throughput.png")
    fill(ROOT / "docs" / "performance.md", parts)
    fill(ROOT / "README.md", {"headline": f"{sections.for_readme(found)}\n\n{parts['setting']}"})


if __name__ == "__main__":
    main()
