"""Measure the portable header beside the library's own calls, and write docs/portable.md."""

import argparse
import ctypes
from functools import partial
from statistics import geometric_mean

import numpy as np
from interfaces import spec
from interfaces.portable import arguments_of

from .pages import BUILD, DOCS, TYPES, fill, table, typical_ranges
from .speed import machine, page
from .speed.family import LENGTH, race

BUILDS = {"fma": "with `-mfma`", "asking": "asking the processor", "emulated": "FMA emulated"}
SHOWN = ("exp", "log", "sin", "erf", "pow")


def _timings() -> dict[tuple[str, str], list[tuple[float, float]]]:
    """For each function and build, the library's time and the header's relative to it."""
    loops = [
        ctypes.CDLL(str(BUILD / "bench" / f"libexpsum_portable_{name}.so"))
        for name in ("library", *BUILDS)
    ]
    random, found = np.random.default_rng(1), {}
    for type_, dtype in zip(TYPES, "df", strict=True):
        ranges = typical_ranges(type_)
        for f in (f for f in spec.functions("portable") if len(f.results) == 1):
            used = ranges[f.id][: len(arguments_of(f))]
            x = np.array([random.uniform(*each, LENGTH) for each in used], dtype)
            pointers = x.ctypes, np.empty(LENGTH, dtype).ctypes, ctypes.c_size_t(LENGTH)
            library, *builds = (partial(each[f"{f.id}_{type_}"], *pointers) for each in loops)
            found[f.id, type_] = [race(library, build, 7) for build in builds]
    return found


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report portable", description=__doc__).parse_args()
    found = _timings()
    rows = [
        [name, f"{timed[0][0]:.1f}", *(f"{ns * ratio:.1f}" for ns, ratio in timed)]
        for name in SHOWN
        if (timed := found[name, "double"])
    ]
    ratios = [{key: timed[k][1] for key, timed in found.items()} for k in range(len(BUILDS))]
    worst = [max(each.items(), key=lambda item: item[1]) for each in ratios]
    rows.append(["geometric mean", "", *(f"{geometric_mean(x.values()):.2f}×" for x in ratios)])
    rows.append(["slowest", "", *(f"{x:.2f}× ({type_} {name})" for (name, type_), x in worst)])
    text = table(["", "the library", *BUILDS.values()], rows)
    stamp = f"{machine.processor()}, commit {machine.commit()}"
    fill(DOCS / "portable.md", {"speed": page.stamped(text, stamp)})


if __name__ == "__main__":
    main()
