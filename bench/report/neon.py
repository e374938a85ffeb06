"""Count the instructions that NEON executes under qemu, and estimate their cycles with llvm-mca."""

import argparse
import re
import subprocess
from collections.abc import Iterable, Iterator
from statistics import geometric_mean
from tempfile import NamedTemporaryFile

from .pages import DOCS, ROOT, TYPES, fill, table, typical_ranges

PROGRAM = ROOT / "build" / "aarch64" / "tools" / "expsum_neon_calls"
PEER = ROOT / "build" / "sleef-arm64" / "usr" / "lib" / "aarch64-linux-gnu"
MODEL = "neoverse-v2"
# llvm-mca follows no branch, and takes a call for a hundred cycles.
CALL_OR_RETURN = re.compile(r"\s*(bl|blr|ret)\b")


def _traces(log: Iterable[str]) -> Iterator[list[str]]:
    """The instruction words between each two marks. qemu lists a block when it first meets it."""
    blocks: dict[int, list[str]] = {}
    block: list[str] = []
    trace: list[str] | None = None
    for line in log:
        if line.startswith("0x"):
            address, word = line.split()[:2]
            if not block:
                blocks[int(address[:-1], 16)] = block
            block.append(word)
        elif line.startswith("IN:"):
            block = []
        elif line.startswith("Trace") and line.rstrip().endswith(" expsum_mark"):
            if trace is not None:
                yield trace
            trace = [] if trace is None else None
        elif line.startswith("Trace") and trace is not None:
            trace += blocks[int(line.split("/")[1], 16)]


def _cycles(trace: list[str]) -> int:
    code = "\n".join(" ".join(f"0x{word[i : i + 2]}" for i in (6, 4, 2, 0)) for word in trace)
    text = subprocess.check_output(
        ["llvm-mc-19", "--triple=aarch64", "--disassemble"], input=code, text=True
    )
    text = "\n".join(line for line in text.splitlines() if not CALL_OR_RETURN.match(line))
    options = [f"--mcpu={MODEL}", "--iterations=1", "--all-views=false", "--summary-view"]
    report = subprocess.check_output(
        ["llvm-mca-19", "--mtriple=aarch64", *options], input=text, text=True
    )
    return int(re.findall(r"Total Cycles: +(\d+)", report)[0])


def measure() -> dict[tuple[str, str, str], tuple[float, float]]:
    """The instructions and cycles for one element, by type, function and library."""
    lines = [
        f"{type_} {name} {' '.join(str(end) for each in ranges for end in each)}"
        for type_ in TYPES
        for name, ranges in typical_ranges(type_).items()
    ]
    with NamedTemporaryFile("r") as log:
        options = ["-cpu", "cortex-a72", "-d", "in_asm,exec,nochain", "-D", log.name]
        command = ["qemu-aarch64", *options, "-E", f"LD_LIBRARY_PATH={PEER}", str(PROGRAM)]
        labels = subprocess.check_output(command, input="\n".join(lines), text=True).splitlines()
        return {
            (type_, name, library): (len(trace) / int(length), _cycles(trace) / int(length))
            for (type_, name, library, length), trace in zip(
                map(str.split, labels), _traces(log), strict=True
            )
        }


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report neon", description=__doc__).parse_args()
    found = measure()

    def row(type_: str, which: int) -> list[str]:
        shares = sorted(
            (found[type_, name, "expsum"][which] / theirs[which], name)
            for (of_type, name, library), theirs in found.items()
            if (of_type, library) == (type_, "sleef")
        )
        return [
            f"{type_}, {('instructions', 'estimated cycles')[which]}",
            f"{geometric_mean(share for share, _ in shares):.2f}",
            ", ".join(f"{name} {share:.2f}" for share, name in shares[:-4:-1]),
            " and ".join(f"{found[type_, 'erf', who][which]:.1f}" for who in ("expsum", "sleef")),
        ]

    heading = ["", "expsum's share of SLEEF's", "the largest shares", "for one element of erf"]
    rows = [row(type_, which) for which in range(2) for type_ in TYPES]
    version = (PEER / "libsleef.so.3").resolve().name.removeprefix("libsleef.so.")
    fill(
        DOCS / "performance.md", {"neon": f"{table(heading, rows)}\n\nSLEEF is version {version}."}
    )


if __name__ == "__main__":
    main()
