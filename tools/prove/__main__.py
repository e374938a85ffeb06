"""Prove the error bounds of the kernels, and print them."""

import argparse
import hashlib
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from shared.generated_files import write_or_check

from .claims import FUNCTIONS, PARTS_OF_SUMS, Claim
from .formula import Unproven, parse, record
from .polynomials import certify_polynomials
from .search import prove

FOLDER = Path(__file__).resolve().parent
ROOT = FOLDER.parents[1]
RECORDER = ROOT / "build" / "release" / "tools" / "expsum_record"
PROVEN = FOLDER / "proven.txt"
NAMES = [*FUNCTIONS, "sums"]


def digest(formulas: str) -> str:
    """Of all that a proof depends on: the record with its tables, the claims and the prover."""
    sources = (path.read_text() for path in sorted(FOLDER.glob("*.py")))
    return hashlib.sha256("".join([formulas, *sources]).encode()).hexdigest()


def _proven(formulas: str, claim: Claim) -> str:
    pieces = parse(formulas)
    slices = prove(pieces, claim)
    return f"within {claim.bound} {claim.unit.value} ({len(pieces)} pieces, {slices} slices)"


def findings(name: str, known: str | None) -> tuple[list[str], str | None]:
    """What was proven, and its digest. The proof is skipped if that is the known one."""
    if name not in FUNCTIONS:
        parts = [
            f"the {part} is {_proven(record(RECORDER, part), claim)}"
            for part, claim in PARTS_OF_SUMS.items()
        ]
        return [*certify_polynomials(ROOT / "kernels" / "tables"), *parts], None
    formulas = record(RECORDER, name)
    found = digest(formulas)
    return [
        "as when it was proven" if found == known else _proven(formulas, FUNCTIONS[name])
    ], found


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/prove", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help=f"of {', '.join(NAMES)} (all)")
    parser.add_argument(
        "--changed", action="store_true", help=f"skip what {PROVEN.name} has as proven"
    )
    arguments = parser.parse_args()
    names = arguments.names or NAMES
    if unknown := sorted(set(names) - set(NAMES)):
        parser.error(f"there is no proof for {', '.join(unknown)}, only for {', '.join(NAMES)}")
    lines = PROVEN.read_text().splitlines() if PROVEN.exists() else []
    digests = {name: known for known, name in map(str.split, lines)}
    failed = False
    with ProcessPoolExecutor() as pool:
        skipped = digests if arguments.changed else {}
        for name, job in [(name, pool.submit(findings, name, skipped.get(name))) for name in names]:
            digests.pop(name, None)
            try:
                proven, found = job.result()
            except Unproven as failure:
                print(f"{name}: not proven: {failure}", file=sys.stderr, flush=True)
                failed = True
                continue
            print("\n".join(f"{name}: {finding}" for finding in proven), flush=True)
            if found:
                digests[name] = found
    text = "".join(f"{digests[name]}  {name}\n" for name in FUNCTIONS if name in digests)
    write_or_check({PROVEN: text}, check=False)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
