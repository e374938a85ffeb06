"""Runs the benchmark programs, and holds what they measured."""

import csv
import json
import math
import os
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from statistics import median
from typing import NamedTuple

from .pages import BUILD, RESULTS

RECORD = RESULTS / "timings.json"
PASSES = 5
SCALAR_CASES = "^(headline|value|input)/"
# The scalar target is for processors without FMA, so libm runs as it would on those.
WITHOUT_FMA = {"GLIBC_TUNABLES": "glibc.cpu.hwcaps=-AVX2,-FMA,-FMA4"}


class Case(NamedTuple):
    target: str
    group: str
    function: str
    type: str
    input: str
    length: int
    contender: str


class Timing(NamedTuple):
    ns: float  # For one element.
    best_ns: float
    ratio: float  # Of its time to that of the first contender, which is expsum.
    ulp: float


@dataclass
class Timings:
    cases: dict[Case, Timing]
    versions: list[str]

    def select(self, **wanted: object) -> dict[Case, Timing]:
        return {
            case: timing
            for case, timing in self.cases.items()
            if all(getattr(case, name) == value for name, value in wanted.items())
        }

    def one(self, **wanted: object) -> Timing:
        (timing,) = self.select(**wanted).values()
        return timing

    def simd_targets(self) -> list[str]:
        return [t for t in dict.fromkeys(case.target for case in self.cases) if t != "scalar"]


def measure(targets: list[str], rounds: int) -> None:
    """Several passes over everything, so that each case meets the machine in several moods."""
    outputs = []
    for number in range(PASSES):
        for target in targets if number == 0 else [t for t in targets if t != "scalar"]:
            print(f"pass {number + 1} of {PASSES}: {target}", file=sys.stderr)
            program = str(BUILD / "bench" / f"expsum_bench_{target}")
            command = [program, SCALAR_CASES if target == "scalar" else ".", str(rounds)]
            environment = os.environ | (WITHOUT_FMA if target == "scalar" else {})
            result = subprocess.run(command, capture_output=True, text=True, env=environment)
            if result.returncode != 0:
                raise SystemExit(f"{program} failed:\n{result.stderr}")
            outputs.append((target, result.stdout))
    RECORD.write_text(json.dumps(outputs))


def load() -> Timings:
    if not RECORD.exists():
        raise SystemExit(f"there is no {RECORD}")
    passes: dict[Case, list[Timing]] = defaultdict(list)
    versions: set[str] = set()
    for target, output in json.loads(RECORD.read_text()):
        lines = output.splitlines()
        versions.update(line[2:] for line in lines if line.startswith("#"))
        rows = list(csv.reader(line for line in lines if not line.startswith("#")))
        for group, function, type_, input_, length, contender, *numbers in rows[1:]:
            case = Case(target, group, function, type_, input_, int(length), contender)
            passes[case].append(Timing(*(float(number or math.nan) for number in numbers)))
    cases = {
        case: Timing(
            median(t.ns for t in found),
            min(t.best_ns for t in found),
            median(t.ratio for t in found),
            found[0].ulp,
        )
        for case, found in passes.items()
    }
    return Timings(cases, sorted(versions, key=str.lower))
