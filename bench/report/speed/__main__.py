"""Measure all speed figures on this machine, and write its page in docs/speed and the README's."""

import argparse
import sys
import time
from collections.abc import Callable
from functools import partial

from .. import plots
from ..pages import ROOT, fill, native_targets
from . import (
    complex,
    densities,
    from_python,
    from_torch,
    half,
    loops,
    machine,
    page,
    patch,
    rounding,
    sections,
    statistics,
    timings,
    transforms,
)


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report speed", description=__doc__).parse_args()
    start = time.monotonic()
    vendor, commit = machine.vendor(), machine.commit()
    name = vendor.lower()
    stamp = f"{machine.processor()}, commit {commit}"
    found = timings.measure(native_targets())
    steps: dict[str, Callable[[], dict[str, str]]] = {
        "functions": partial(sections.parts, found),
        "rounding": partial(rounding.parts, found),
        "half": half.parts,
        "loops": loops.parts,
        "PyTorch": from_torch.parts,
        "Python": from_python.parts,
        "statistics": statistics.parts,
        "complex": complex.parts,
        "patch": patch.parts,
        "transforms": partial(transforms.parts, page.FOLDER / f"{name}-line.png"),
        "densities": partial(densities.parts, page.FOLDER / f"{name}-plane.png"),
    }
    parts = {"vendor": vendor, "name": name, "setting": machine.setting(found.versions)}
    for title, step in steps.items():
        print(f"{title}, at {time.monotonic() - start:.0f} s", file=sys.stderr)
        parts |= {key: page.stamped(text, stamp) for key, text in step().items()}

    found.write(page.FOLDER / f"{name}.csv")
    plots.speedups(found, page.FOLDER / f"{name}-speedups.png")
    plots.throughput_against_length(found, page.FOLDER / f"{name}-throughput.png")
    page.publish(page.FOLDER / f"{name}.md", parts, commit)
    plots.headline(found, machine.processor(), page.FOLDER / f"{name}-headline.png")
    (sleef,) = (version for version in found.versions if version.startswith("SLEEF"))
    fill(
        ROOT / "README.md",
        {"headline": page.stamped(sections.headline(found), f"{stamp}, {sleef}")},
    )


if __name__ == "__main__":
    main()
