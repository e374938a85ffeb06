"""Runs the benchmark programs, and holds the best time of every case."""

import json
import math
import subprocess
import sys
import tempfile
from dataclasses import dataclass, field
from typing import NamedTuple

from .pages import BUILD, RESULTS


class Case(NamedTuple):
    target: str
    group: str
    function: str
    type: str
    input: str
    length: int
    contender: str


@dataclass
class Timings:
    nanoseconds: dict[Case, float] = field(default_factory=dict)  # For one element.
    ulps: dict[Case, float] = field(default_factory=dict)
    versions: dict[str, str] = field(default_factory=dict)

    def select(self, **wanted: object) -> dict[Case, float]:
        return {
            case: time
            for case, time in self.nanoseconds.items()
            if all(getattr(case, name) == value for name, value in wanted.items())
        }

    def time(self, **wanted: object) -> float:
        """That of the one case that fits, or NaN if none does."""
        (time,) = self.select(**wanted).values() or [math.nan]
        return time

    def ratio(self, peer: Case) -> float:
        """How many times as long as expsum the peer takes."""
        return self.nanoseconds[peer] / self.nanoseconds[peer._replace(contender="expsum")]

    def speedup(self, peer: str, **wanted: object) -> float:
        return self.time(contender=peer, **wanted) / self.time(contender="expsum", **wanted)

    def targets(self) -> list[str]:
        return list(dict.fromkeys(case.target for case in self.nanoseconds))


# Which cases, and what share of the rounds they take part in.
BATCHES = (
    ("^(headline|value|sum|symbol|length/erf)/", 2.0),
    ("^(input|length)/", 1.0),
    ("^(threads|memory/erf)/.*/(1000000|10000000|100000000/(expsum|memcpy))/", 0.4),
    ("^memory/", 0.05),
)
SCALAR_BATCHES = (("^(headline|value|input|length)/", 0.25), ("^memory/.*/10000000?/", 0.05))


def _run(target: str, pattern: str, repetitions: int, record: str) -> None:
    with tempfile.NamedTemporaryFile(dir=RESULTS) as draft:
        command = [
            str(BUILD / "bench" / f"expsum_bench_{target}"),
            f"--benchmark_filter={pattern}",
            f"--benchmark_repetitions={repetitions}",
            "--benchmark_min_time=0.001",
            "--benchmark_enable_random_interleaving=true",
            f"--benchmark_out={draft.name}",
        ]
        result = subprocess.run(command, capture_output=True, text=True)
        if result.returncode != 0:
            raise SystemExit(f"{command[0]} failed:\n{result.stderr}")
        (RESULTS / record).write_bytes(draft.read())


def measure(targets: list[str], rounds: int) -> None:
    """Two passes over everything, so that each case is timed minutes apart."""
    for old in RESULTS.glob("timing-*.json"):
        old.unlink()
    jobs = [
        (target, pattern, math.ceil(share * rounds / 2))
        for _ in range(2)
        for target in targets
        for pattern, share in (SCALAR_BATCHES if target == "scalar" else BATCHES)
    ]
    for number, (target, pattern, repetitions) in enumerate(jobs, 1):
        print(
            f"[{number}/{len(jobs)}] {target}: {repetitions} rounds of {pattern}", file=sys.stderr
        )
        _run(target, pattern, repetitions, f"timing-{number:03}-{target}.json")


def load() -> Timings:
    timings = Timings()
    for path in sorted(RESULTS.glob("timing-*.json")):
        record = json.loads(path.read_text())
        for key, version in record["context"].items():
            if key.startswith("peer:"):
                timings.versions[key.removeprefix("peer:")] = version
        for run in sorted(record["benchmarks"], key=lambda run: run["family_index"]):
            if run["run_type"] == "iteration":
                group, function, type_, input_, length, contender, _ = run["name"].split("/")
                target = path.stem.split("-")[2]
                case = Case(target, group, function, type_, input_, int(length), contender)
                time = run["real_time"] / case.length
                timings.nanoseconds[case] = min(time, timings.nanoseconds.get(case, math.inf))
                if "ulp" in run:
                    timings.ulps[case] = run["ulp"]
    if not timings.nanoseconds:
        raise SystemExit(f"there are no timings in {RESULTS}")
    return timings
