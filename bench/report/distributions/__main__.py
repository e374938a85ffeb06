"""Measure the distributions' speed and errors beside SciPy's, and write docs/distributions.md."""

import argparse
import json
from importlib import metadata

from ..pages import DOCS, TARGET_NAMES, fill, table
from ..speed import machine, page, patch
from . import errors
from .module import load

PROGRAMS = ("t_tests.py", "sobol_variates.py", "t_copula.py")


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report distributions", description=__doc__).parse_args()
    boost = load().boost_version()
    stamp = f"{machine.processor()}, commit {machine.commit()}, SciPy {metadata.version('SciPy')}, "
    stamp += f"Boost {boost // 100_000}.{boost // 100 % 1000}"
    environments = patch.environments()
    found = [
        json.loads(patch.run(["-m", "report.distributions.timings"], environment)[1])
        for environment in environments.values()
    ]
    targets = " / ".join(TARGET_NAMES[target] for target in environments)
    rows = [
        [name, *(" / ".join(each[name][column] for each in found) for column in cells)]
        for name, cells in found[0].items()
    ]
    parts = {
        "speed": table([targets, *next(iter(found[0].values()))], rows),
        "programs": patch.programs_table(PROGRAMS, ".."),
    }
    errors.plot(DOCS / "figures" / "distributions.png")
    fill(DOCS / "distributions.md", {key: page.stamped(x, stamp) for key, x in parts.items()})


if __name__ == "__main__":
    main()
