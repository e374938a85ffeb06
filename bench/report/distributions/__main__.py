"""Measure the distributions' speed and errors beside SciPy's, and write docs/distributions.md."""

import argparse

from ..pages import DOCS
from ..speed import family
from . import errors

PROGRAMS = ("t_tests.py", "sobol_variates.py", "t_copula.py")


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report distributions", description=__doc__).parse_args()
    boost = family.loops().boost_version()
    family.write_page("distributions", PROGRAMS, f"Boost {boost // 100_000}.{boost // 100 % 1000}")
    errors.plot(DOCS / "figures" / "distributions.png")


if __name__ == "__main__":
    main()
