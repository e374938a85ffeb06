"""Try all 2^32 inputs of the correctly rounded floats, and write their lists of hard inputs."""

import argparse
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from interfaces.function import Function
from interfaces.spec import ROOT, functions
from shared.generated_files import write_or_check

from .hard_inputs import header, list_of

PROGRAM = ROOT / "build" / "release" / "tools" / "expsum_rounding"


class Findings(NamedTuple):
    facts: dict[str, str]
    hard: list[list[str]]  # Each input and its result, in hexadecimal.


def search(program: Path, name: str, target: str) -> Findings:
    environment = os.environ | {"EXPSUM_TARGET": target}
    run = subprocess.run([program, name], capture_output=True, text=True, env=environment)
    if run.returncode != 0:
        raise RuntimeError(f"on {target}: {run.stderr.strip() or f'status {run.returncode}'}")
    first, *rest = run.stdout.splitlines()
    facts = dict(word.split("=") for word in first.split())
    if facts["wrong_others"] != "0":
        raise RuntimeError(
            f"on {target}: {facts['wrong_others']} wrong results that no list can mend,"
            f" the first at {facts['first']}"
        )
    return Findings(facts, [line.split() for line in rest])


def check(program: Path, f: Function, targets: list[str]) -> bool:
    """Writes the list only if every target has passed. The last one has no FMA."""
    try:
        found = [search(program, f.name, target) for target in targets]
        if any(each.hard != found[0].hard for each in found):
            raise RuntimeError("the targets disagree on which inputs are hard")
    except RuntimeError as error:
        print(f"{f.name}: {error}", file=sys.stderr, flush=True)
        return False
    fused, unfused = (found[i].facts["fingerprint"] for i in (0, -1))
    write_or_check({list_of(f): header(f, found[0].hard, fused, unfused)}, check=False)
    mended = max(int(each.facts["wrong_hard"]) for each in found)
    print(
        f"{f.name}: right on {', '.join(targets)}; MPFR decided {found[0].facts['mpfr']} inputs,"
        f" of which {len(found[0].hard)} are hard"
        + f"; the new list mends {mended}"
        * (mended > 0),
        flush=True,
    )
    return True


def main() -> int:
    known = {f.name: f for f in functions("cr") if not f.parts}
    parser = argparse.ArgumentParser(prog="scripts/search-rounding", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="FUNCTION", help="default: all")
    names = parser.parse_args().names or list(known)
    if unknown := sorted(set(names) - set(known)):
        parser.error(f"there is no list for {', '.join(unknown)}, only for {', '.join(known)}")
    targets = subprocess.check_output([PROGRAM, "--targets"], text=True).split()
    if len(targets) < 2:
        raise SystemExit("The search needs a processor with FMA, to try both kinds of kernel.")
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(lambda name: check(PROGRAM, known[name], targets), names))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
