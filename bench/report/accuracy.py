"""Measure the largest errors of expsum and its peers, and write docs/accuracy.md."""

import argparse
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from .pages import (
    BUILD,
    PEER_NAMES,
    RESULTS,
    ROOT,
    TARGET_NAMES,
    TYPES,
    fill,
    functions,
    machine,
    native_targets,
    table,
    ulps,
)

RECORD = RESULTS / "accuracy.json"
PEER_SAMPLES = 1_000_000
# Their drop-in names promise a bound without FMA too, so they are worth the slow scalar search.
NAMED_FOR_SLEEF = ("erf", "erfc", "exp", "log")

Finding = dict[str, str]


def _jobs(targets: list[str], samples: int, exhaustive: bool) -> list[tuple[str, list[str]]]:
    """Each is a kind of finding, and the command that prints it."""

    def tool(name: str, type_: str, target: str, *options: str) -> list[str]:
        return [str(BUILD / "tools" / "expsum_accuracy"), name, type_, "--target", target, *options]

    best = targets[0]
    peers = str(BUILD / "bench" / f"expsum_bench_{best}")
    jobs = [("peer", [peers, "--errors", str(PEER_SAMPLES)])]
    jobs += [("peer", tool("all", type_, best, "--samples", str(PEER_SAMPLES))) for type_ in TYPES]
    for name in functions():
        for target in dict.fromkeys([best, "scalar"]):
            sampled = ["--samples", str(samples if target == best else samples // 10)]
            jobs.append(("own", tool(name, "double", target, *sampled)))
            every = exhaustive and (target == best or name in NAMED_FOR_SLEEF)
            options = ["--exhaustive"] if every else sampled
            jobs.append(("own", tool(name, "float", target, *options)))
        if exhaustive:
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


def _method(finding: Finding) -> str:
    count = int(finding["inputs"])
    return "exhaustive" if count == 2**32 else f"sampled, {count / 1e6:,.0f} million"


def own_errors(findings: list[Finding]) -> str:
    rows = []
    for type_ in TYPES:
        for name in functions():
            found = _matching(findings, kind="own", function=name, type=type_)
            best, scalar = found[0], found[-1]
            rows.append(
                [
                    f"{name} {type_}",
                    best["bound"],
                    best["ulps"],
                    f"`{best['at']}`",
                    _method(best),
                    scalar["ulps"],
                    _method(scalar),
                ]
            )
    return table(["", "bound", "worst found", "at", "method", "without FMA", "method"], rows)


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
        f" For every function, {names} gave the same hash over all floats." if others else ""
    )
    return f"{machine()} Target: {target}.{agreement}"


def peer_errors(findings: list[Finding]) -> str:
    names = {"expsum": "expsum", **PEER_NAMES}
    peers = [peer for peer in names if _matching(findings, kind="peer", peer=peer)]
    rows = []
    for type_ in TYPES:
        for name in functions():
            found = _matching(findings, kind="peer", function=name, type=type_)
            errors = {finding["peer"]: ulps(float(finding["ulps"])) for finding in found}
            rows.append([f"{name} {type_}", *(errors.get(peer, "") for peer in peers)])
    return table(["", *(names[peer] for peer in peers)], rows)


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report accuracy", description=__doc__)
    parser.add_argument("--samples", type=int, default=10**8, help="for each function (10^8)")
    parser.add_argument("--sample-floats", action="store_true", help="instead of trying them all")
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    parser.add_argument("--reuse", action="store_true", help="only rewrite, from the last run")
    arguments = parser.parse_args()
    if not arguments.reuse:
        measure(arguments.samples, not arguments.sample_floats, arguments.processes)
    elif not RECORD.exists():
        parser.error(f"there is no {RECORD} to reuse")
    findings = json.loads(RECORD.read_text())
    parts = {
        "setting": same_bits(findings),
        "own": own_errors(findings),
        "peers": peer_errors(findings),
    }
    fill(ROOT / "docs" / "accuracy.md", parts)


if __name__ == "__main__":
    main()
