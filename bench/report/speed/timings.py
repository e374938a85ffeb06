"""Runs the benchmark programs, and holds what they measured."""

import json
import math
import os
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from ..pages import BUILD, write_csv

PASSES, ROUNDS = 5, 15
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
    quiet: float  # The ratio without a neighbour on the core, or 0 if that was not seen.
    busy: float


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

    def write(self, path: Path) -> None:
        rows = [
            [*case, f"{t.ns:.4g}", f"{t.ratio:.4g}", "" if math.isnan(t.ulp) else f"{t.ulp:.3g}"]
            for case, t in self.cases.items()
        ]
        write_csv(path, [*Case._fields, "ns", "ratio", "ulp"], rows)

    def simd_targets(self) -> list[str]:
        return [t for t in dict.fromkeys(case.target for case in self.cases) if t != "scalar"]


def measure(targets: list[str]) -> Timings:
    """Several passes over everything, so that each case meets the machine in several moods."""
    outputs = []
    for number in range(PASSES):
        for target in targets if number == 0 else [t for t in targets if t != "scalar"]:
            print(f"pass {number + 1} of {PASSES}: {target}", file=sys.stderr)
            program = str(BUILD / "bench" / f"expsum_bench_{target}")
            cases = SCALAR_CASES if target == "scalar" else "."
            command = [program, cases, str(ROUNDS), "--benchmark_format=json"]
            environment = os.environ | (WITHOUT_FMA if target == "scalar" else {})
            result = subprocess.run(command, capture_output=True, text=True, env=environment)
            if result.returncode != 0:
                raise SystemExit(f"{program} failed:\n{result.stderr}")
            outputs.append(json.loads(result.stdout))
    return _medians(outputs)


def _medians(outputs: list[Any]) -> Timings:
    passes: dict[Case, list[Timing]] = defaultdict(list)
    versions: set[str] = set()
    for output in outputs:
        context = output["context"]
        versions.update(f"{key[5:]} {context[key]}" for key in context if key.startswith("peer "))
        for run in output["benchmarks"]:
            group, function, type_, input_, length, contender, *_ = run["name"].split("/")
            case = Case(context["target"], group, function, type_, input_, int(length), contender)
            passes[case].append(Timing(*(run.get(name, math.nan) for name in Timing._fields)))
    cases = {
        case: Timing(
            median(t.ns for t in found),
            min(t.best_ns for t in found),
            median(t.ratio for t in found),
            found[0].ulp,
            median([t.quiet for t in found if t.quiet > 0] or [0]),
            median([t.busy for t in found if t.busy > 0] or [0]),
        )
        for case, found in passes.items()
    }
    return Timings(cases, sorted(versions, key=str.lower))
