"""Measure the Bessel functions beside SciPy and glibc, and write docs/bessel.md."""

import argparse
import platform

from ..speed import family


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report bessel", description=__doc__).parse_args()
    family.write_page("bessel", ["matern_covariance.py"], " ".join(platform.libc_ver()))


if __name__ == "__main__":
    main()
