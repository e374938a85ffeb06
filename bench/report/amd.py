"""Run the benchmarks of the functions on an AMD processor, and write its part of the docs."""

import argparse
from pathlib import Path

from . import sections, timings
from .pages import ROOT, fill

DOCS = ROOT / "docs"
CASES = "^(headline|value|symbol|input)/|^length/.*/(8|100)/"


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report amd", description=__doc__)
    parser.add_argument("--reuse", action="store_true", help="only rewrite, from the last run")
    if not parser.parse_args().reuse:
        if "AuthenticAMD" not in Path("/proc/cpuinfo").read_text():
            raise SystemExit("This processor is not AMD's. Use scripts/report performance.")
        timings.measure(["avx2"], 15, CASES)
    found = timings.load()
    found.write(DOCS / "performance-amd.csv")
    parts = [
        found.setting(),
        sections.summary(found),
        sections.peer_wins(found, sections.MAIN_PEERS),
        sections.lengths(found),
        sections.symbols(found, "drop-in symbols"),
        sections.values(found, "one value"),
    ]
    fill(DOCS / "performance.md", {"amd": "\n\n".join(parts)})


if __name__ == "__main__":
    main()
