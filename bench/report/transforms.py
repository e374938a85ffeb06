"""Write the table of errors and the pictures of docs/convolution.md."""

import argparse
import re
from typing import Any

import expsum

from . import transform_plots
from .pages import DOCS, fill, table

PAGE = DOCS / "convolution.md"
FIGURES = DOCS / "figures"


def _fits() -> str:
    errors = dict.fromkeys(expsum.fit_gaussian(1, 10.0**-digits).error for digits in range(1, 14))
    heading = ["damped cosines", *(str(n + 1) for n in range(len(errors)))]
    return table(heading, [["error", *(f"{error:.1e}" for error in errors)]])


def _run_samples() -> list[dict[str, Any]]:
    """The variables that the page's own examples leave."""
    found: list[dict[str, Any]] = []
    for sample in re.findall(r"```python\n(.*?)```", PAGE.read_text(), re.S):
        found.append({})
        exec(sample, found[-1])
    return found


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report transforms", description=__doc__).parse_args()
    fill(PAGE, {"fits": _fits()})
    density, caputo = _run_samples()
    transform_plots.density(density, FIGURES / "density.png")
    transform_plots.caputo(caputo, FIGURES / "caputo.png")
    transform_plots.carried(FIGURES / "carried.png")


if __name__ == "__main__":
    main()
