"""Add the hashes and symbols of new functions to the lists that the tests hold the library to."""

import argparse
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from shared.generated_files import write_or_check

from .spec import ROOT, functions
from .text import SOURCES

PINS = ROOT / "tests" / "bits" / "pins.inc"
SYMBOLS = ROOT / "tests" / "symbols"

Pins = dict[str, list[str]]  # The hash with FMA, and without.


def parse_pins(text: str) -> Pins:
    return {name: hashes for name, *hashes in re.findall(r'"(\w+)", {(\w+), (\w+)}', text)}


def merged(pins: Pins, found: list[dict[str, str]], repinned: list[str]) -> Pins:
    """`found` has the hashes that differ from their pins, with FMA and without."""
    names = set().union(*found)
    if changed := sorted(names & pins.keys() - set(repinned)):
        raise SystemExit(
            f"The bits of {', '.join(changed)} have changed. If that is meant, check their"
            f" accuracy, and pass --repin {' '.join(changed)}."
        )
    if unknown := sorted(set(repinned) - pins.keys()):
        raise SystemExit(f"There is no pin named {', '.join(unknown)} in {PINS.relative_to(ROOT)}.")
    return pins | {
        name: [each.get(name) or pins[name][i] for i, each in enumerate(found)] for name in names
    }


def check_changelog(text: str, repinned: list[str]) -> None:
    """Those who need equal bits over time learn there what has changed."""
    listed = re.findall(r"^Other bits:(.*?)\n\n", text.split("\n## ")[1], re.M | re.S)
    if missing := [name for name in repinned if f"`{name}`" not in "".join(listed)]:
        raise SystemExit(
            f"Name {', '.join(missing)} under 'Other bits:' in the first part of CHANGELOG.md."
        )


def _other_hashes(build: Path, targets: list[str]) -> dict[str, str]:
    """On the first of the targets that this processor has."""
    for target in targets:
        environment = os.environ | {"EXPSUM_TARGET": target}
        run = subprocess.run(
            [build / "tests" / "pinned_bits_test"], env=environment, capture_output=True, text=True
        )
        if "test suite ran" in run.stdout:
            return dict(re.findall(r"^(\w+) has the hash (\w+)$", run.stdout, re.M))
    raise SystemExit(
        f"pinned_bits_test did not run on {' or '.join(targets)}:\n{run.stdout}{run.stderr}"
    )


def _with_new_halves(build: Path, pins: Pins) -> Pins:
    """A function of 16 bits is pinned to MPFR's results for all inputs."""

    def from_mpfr(name: str) -> list[str]:
        run = subprocess.run([build / "tools" / "expsum_half_truth", name], stdout=subprocess.PIPE)
        if run.returncode != 0:
            raise SystemExit(f"{name} is not correctly rounded in 16 bits. See the field ties.")
        return [run.stdout.decode().strip()] * 2

    new = [f.id for f in functions("half") if not f.parts and f"half_{f.id}" not in pins]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return pins | dict(zip((f"half_{x}" for x in new), pool.map(from_mpfr, new), strict=True))


def _defined(pattern: str, *paths: Path) -> set[str]:
    return {name for path in paths for name in re.findall(pattern, path.read_text())}


def _symbols(build: Path) -> dict[str, set[str]]:
    """Those on vectors are read from the generated files, so that one machine serves all."""
    command = ["nm", "--dynamic", "--defined-only", "--just-symbols", str(build / "libexpsum.so")]
    exported = subprocess.check_output(command, text=True).split()
    lists = {"expsum.txt": {name for name in exported if "expsum_math_" not in name}}
    alias = r"EXPSUM_EXPORT_AS\((\w+),"
    for architecture in ("x86_64", "aarch64"):
        own, theirs = (
            (SOURCES / folder).glob(f"{architecture}_*") for folder in ("symbols", "dropin")
        )
        scalars = _defined(r"(expsum_math_\w+)\(", SOURCES / "scalars.cpp")
        vml = _defined(r"EXPSUM_VISIBLE void (\w+)", SOURCES / "dropin" / "vml.cpp")
        lists[f"math-{architecture}.txt"] = _defined(alias, *own) | scalars
        lists[f"dropin-{architecture}.txt"] = _defined(alias, *theirs) | vml
    return lists


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/generate", description=__doc__)
    parser.add_argument(
        "build", type=Path, help="a build of the shared library and pinned_bits_test"
    )
    parser.add_argument(
        "--repin", nargs="+", default=[], metavar="NAME", help="let these hashes change"
    )
    arguments = parser.parse_args()
    check_changelog((ROOT / "CHANGELOG.md").read_text(), arguments.repin)
    found = [_other_hashes(arguments.build, each) for each in (["avx2", "neon"], ["scalar"])]
    pins = _with_new_halves(arguments.build, parse_pins(PINS.read_text()))
    found = [
        {name: hash_ for name, hash_ in each.items() if pins.get(name) != [hash_] * 2}
        for each in found
    ]
    pins = merged(pins, found, arguments.repin)
    texts = {
        PINS: "".join(f'{{"{name}", {{{a}, {b}}}}},\n' for name, (a, b) in sorted(pins.items()))
    }
    for name, symbols in _symbols(arguments.build).items():  # None is ever taken out.
        listed = set((SYMBOLS / name).read_text().split())
        texts[SYMBOLS / name] = "".join(f"{symbol}\n" for symbol in sorted(listed | symbols))
    write_or_check(texts, check=False)
    return 0


if __name__ == "__main__":
    sys.exit(main())
