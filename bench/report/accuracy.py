"""Measure the largest errors of expsum and its peers, and write docs/accuracy.md with its data."""

import argparse
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import function_list

from . import plots
from .pages import (
    BUILD,
    RESULTS,
    ROOT,
    TARGET_NAMES,
    TYPES,
    fill,
    machine,
    native_targets,
    table,
    write_csv,
)

RECORD = RESULTS / "accuracy.json"
PEER_SAMPLES = 200_000
# These are tried on every float without FMA too.
MOST_USED = ("erf", "erfc", "exp", "log")
SHAPES = {f.name: f.shape for f in function_list.functions() if f.shape != "TwoResults"}

Finding = dict[str, str]


def _jobs(targets: list[str], samples: int, exhaustive: bool) -> list[tuple[str, list[str]]]:
    """Each is a kind of finding, and the command that prints it."""

    def tool(name: str, type_: str, target: str, *options: str) -> list[str]:
        return [str(BUILD / "tools" / "expsum_accuracy"), name, type_, "--target", target, *options]

    best = targets[0]
    peers = str(BUILD / "bench" / f"expsum_bench_{best}")
    jobs = [("peer", [peers, "--errors", str(PEER_SAMPLES)])]
    jobs += [("peer", tool("all", type_, best, "--samples", str(PEER_SAMPLES))) for type_ in TYPES]
    for name, shape in SHAPES.items():
        can_exhaust = exhaustive and shape != "Binary"
        for target in dict.fromkeys([best, "scalar"]):
            sampled = ["--samples", str(samples if target == best else samples // 10)]
            jobs.append(("own", tool(name, "double", target, *sampled)))
            every = can_exhaust and (target == best or name in MOST_USED)
            options = ["--exhaustive"] if every else sampled
            jobs.append(("own", tool(name, "float", target, *options)))
        if can_exhaust:
            jobs += [("hash", tool(name, "float", target, "--hash")) for target in targets[1:-1]]
    return jobs


def measure(samples: int, exhaustive: bool, processes: int) -> None:
    jobs = _jobs(native_targets(), samples, exhaustive)

    def run(number: int) -> list[Finding]:
        kind, command = jobs[number]
        result = subprocess.run(command, capture_output=True, text=True)
        if result.returncode != 0:
            pool.shutdown(wait=False, cancel_futures=True)
            raise SystemExit(f"{' '.join(command)} failed:\n{result.stdout}{result.stderr}")
        print(f"[{number + 1}/{len(jobs)}] {result.stdout.splitlines()[-1]}", file=sys.stderr)
        lines = [
            [word.partition("=") for word in line.split()] for line in result.stdout.splitlines()
        ]
        return [
            {"kind": kind, "peer": "expsum"} | {key: value for key, _, value in line}
            for line in lines
        ]

    with ThreadPoolExecutor(processes) as pool:
        findings = [finding for found in pool.map(run, range(len(jobs))) for finding in found]
    RESULTS.mkdir(parents=True, exist_ok=True)
    RECORD.write_text(json.dumps(findings))


def _matching(findings: list[Finding], **wanted: str) -> list[Finding]:
    return [finding for finding in findings if wanted.items() <= finding.items()]


def own_errors(findings: list[Finding]) -> str:
    def cell(finding: Finding) -> str:
        return finding["ulps"] + " E" * (int(finding["inputs"]) == 2**32)

    rows = []
    for name in SHAPES:
        found = [_matching(findings, kind="own", function=name, type=type_) for type_ in TYPES]
        cells = [cell(of_type[which]) for which in (0, -1) for of_type in found]
        rows.append([name, found[0][0]["bound"], *cells])
    return table(["", "bound", *TYPES, *(f"{type_}, no FMA" for type_ in TYPES)], rows)


def same_bits(findings: list[Finding]) -> str:
    others = _matching(findings, kind="hash")
    for other in others:
        best = _matching(findings, kind="own", function=other["function"], type="float")[0]
        if other["hash"] != best["hash"]:
            raise SystemExit(
                f"{other['function']} differs between {other['target']} and {best['target']}"
            )
    names = " and ".join(dict.fromkeys(TARGET_NAMES[other["target"]] for other in others))
    target = TARGET_NAMES[_matching(findings, kind="own")[0]["target"]]
    agreement = (
        f" For every function of one argument, {names} gave the same hash over all floats."
        if others
        else ""
    )
    counts = [
        min(int(f["inputs"]) for f in _matching(findings, kind="own", target=which)) // 10**6
        for which in (_matching(findings, kind="own")[0]["target"], "scalar")
    ]
    samples = (
        f"A sample has at least {counts[0]} million inputs, and without FMA {counts[1]} million."
    )
    return f"{machine()} Target: {target}. {samples}{agreement}"


def _panel(findings: list[Finding], type_: str) -> dict[tuple[str, str], float]:
    found = _matching(findings, kind="peer", type=type_)
    return {(finding["function"], finding["peer"]): float(finding["ulps"]) for finding in found}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report accuracy", description=__doc__)
    parser.add_argument("--samples", type=int, default=2 * 10**7, help="for each function (2e7)")
    parser.add_argument("--sample-floats", action="store_true", help="instead of trying them all")
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    parser.add_argument("--reuse", action="store_true", help="only rewrite, from the last run")
    arguments = parser.parse_args()
    if not arguments.reuse:
        measure(arguments.samples, not arguments.sample_floats, arguments.processes)
    elif not RECORD.exists():
        parser.error(f"there is no {RECORD} to reuse")
    findings = json.loads(RECORD.read_text())
    docs = ROOT / "docs"
    columns = ("kind", "function", "type", "peer", "target", "ulps", "at", "inputs", "hash")
    write_csv(docs / "accuracy.csv", columns, ([f.get(c, "") for c in columns] for f in findings))
    plots.errors({t: _panel(findings, t) for t in TYPES}, docs / "figures" / "errors.png")
    fill(docs / "accuracy.md", {"setting": same_bits(findings), "own": own_errors(findings)})


if __name__ == "__main__":
    main()
