"""Prove the error bounds of the kernels, and print them."""

import argparse
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from .claims import FUNCTIONS, PARTS_OF_SUMS, Claim
from .formula import Unproven, record
from .polynomials import certify_polynomials
from .search import prove

ROOT = Path(__file__).resolve().parents[2]
RECORDER = ROOT / "build" / "release" / "tools" / "expsum_record"
NAMES = [*FUNCTIONS, "sums"]


def _proven(name: str, claim: Claim) -> str:
    pieces = record(RECORDER, name)
    slices = prove(pieces, claim)
    return f"within {claim.bound} {claim.unit.value} ({len(pieces)} pieces in {slices} slices)"


def _findings(name: str) -> list[str]:
    if name in FUNCTIONS:
        return [_proven(name, FUNCTIONS[name])]
    parts = [f"the {part} is {_proven(part, claim)}" for part, claim in PARTS_OF_SUMS.items()]
    return [*certify_polynomials(ROOT / "kernels" / "tables"), *parts]


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/prove", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help=f"of {', '.join(NAMES)} (all)")
    names = parser.parse_args().names or NAMES
    if unknown := sorted(set(names) - set(NAMES)):
        parser.error(f"there is no proof for {', '.join(unknown)}, only for {', '.join(NAMES)}")
    failed = False
    with ProcessPoolExecutor() as pool:
        for name, job in [(name, pool.submit(_findings, name)) for name in names]:
            try:
                for finding in job.result():
                    print(f"{name}: {finding}", flush=True)
            except Unproven as failure:
                print(f"{name}: not proven: {failure}", file=sys.stderr, flush=True)
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
