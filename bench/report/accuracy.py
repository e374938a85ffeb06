"""Measure the largest errors of expsum and its peers, and write docs/accuracy.md with its data."""

import argparse
import csv
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from interfaces import checks
from prove.claims import FUNCTIONS as PROVEN

from . import plots
from .pages import BUILD, DOCS, TYPES, fill, native_targets, table, write_csv

PEER_SAMPLES = 200_000
# These are tried on every float without FMA too.
MOST_USED = ("erf", "erfc", "exp", "log")
MEASURED = {f.id: f for f in checks.measured() if not f.parts}

Finding = dict[str, str]
Job = tuple[str, list[str]]  # A kind of finding, and the command that prints it.


def _tool(name: str, type_: str, target: str, *options: str) -> list[str]:
    return [str(BUILD / "tools" / "expsum_accuracy"), name, type_, "--target", target, *options]


def _searches(names: list[str], targets: list[str], samples: int, exhaustive: bool) -> list[Job]:
    best = targets[0]
    peers = str(BUILD / "bench" / f"expsum_bench_{best}")
    jobs = [("peer", [peers, "--errors", str(PEER_SAMPLES)])]
    jobs += [("peer", _tool("all", type_, best, "--samples", str(PEER_SAMPLES))) for type_ in TYPES]
    for name in names:
        can_exhaust = exhaustive and checks.has_one_argument(MEASURED[name])
        for target in dict.fromkeys([best, "scalar"]):
            sampled = ["--samples", str(samples if target == best else samples // 10)]
            jobs.append(("own", _tool(name, "double", target, *sampled)))
            every = can_exhaust and (target == best or name in MOST_USED)
            options = ["--exhaustive"] if every else sampled
            jobs.append(("own", _tool(name, "float", target, *options)))
    return jobs


def _missing_hashes(findings: list[Finding], targets: list[str]) -> list[Job]:
    """Each function that was tried on every float must give those results on every SIMD target."""
    whole = [f for f in findings if f["kind"] == "hash" or f.get("inputs") == str(2**32)]
    done = {(f["function"], f["target"]) for f in whole}
    searched = dict.fromkeys(f["function"] for f in whole)
    return [
        ("hash", _tool(name, "float", target, "--hash"))
        for name in searched
        for target in targets
        if target != "scalar" and (name, target) not in done
    ]


def last_run() -> list[Finding]:
    with (DOCS / "accuracy.csv").open() as file:
        return list(csv.DictReader(file))


def measure(jobs: list[Job], processes: int) -> list[Finding]:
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
        return [finding for found in pool.map(run, range(len(jobs))) for finding in found]


def _matching(findings: list[Finding], **wanted: str) -> list[Finding]:
    return [finding for finding in findings if wanted.items() <= finding.items()]


def own_errors(findings: list[Finding]) -> str:
    def cell(finding: Finding) -> str:
        return (finding.get("ulps") or finding["relative"]) + (
            " E" if int(finding["inputs"]) == 2**32 else " S"
        )

    rows = []
    for name, f in MEASURED.items():
        if name == next(each for each in MEASURED if MEASURED[each].family == f.family):
            rows.append([f"**{f.family}**", *[""] * 5])
        found = [_matching(findings, kind="own", function=name, type=type_) for type_ in TYPES]
        cells = [cell(of_type[which]) for which in (0, -1) for of_type in found]
        if name in PROVEN:
            cells[0] = f"**{PROVEN[name].bound:.2f} P**, {cells[0]}"
        rows.append([name, MEASURED[name].bounds_text().replace(" ULP", ""), *cells])
    return table(["", "bound", *TYPES, *(f"{type_}, no FMA" for type_ in TYPES)], rows)


def same_bits(findings: list[Finding]) -> str:
    others = _matching(findings, kind="hash")
    for other in others:
        best = _matching(findings, kind="own", function=other["function"], type="float")[0]
        if other["hash"] != best["hash"]:
            raise SystemExit(
                f"{other['function']} differs between {other['target']} and {best['target']}"
            )
    slow = {f["function"] for f in findings if f.get("relative")}  # Their samples are smaller.
    own = [f for f in _matching(findings, kind="own") if f["function"] not in slow]
    counts = [
        min(int(f["inputs"]) for f in own if (f["target"] == "scalar") == unfused) // 10**6
        for unfused in (False, True)
    ]
    text = "Where the bound for double is in ULP, a sample has at least"
    text += f" {counts[0]} million inputs, and without FMA {counts[1]} million."
    if compared := {other["function"] for other in others}:
        text += f" For {len(compared)} functions, AVX-512 and AVX2 both ran over all floats."
        text += " Their hashes were equal."
    return text


def _panel(findings: list[Finding], type_: str) -> dict[tuple[str, str], float]:
    found = [f for f in _matching(findings, kind="peer", type=type_) if f.get("ulps")]
    return {(finding["function"], finding["peer"]): float(finding["ulps"]) for finding in found}


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report accuracy", description=__doc__)
    parser.add_argument("--samples", type=int, default=2 * 10**7, help="for each function (2e7)")
    parser.add_argument("--sample-floats", action="store_true", help="instead of trying them all")
    parser.add_argument("--processes", type=int, default=os.cpu_count())
    parser.add_argument(
        "--only", nargs="+", choices=MEASURED, metavar="NAME", help="keep the others' figures"
    )
    parser.add_argument("--reuse", action="store_true", help="only rewrite, from accuracy.csv")
    arguments = parser.parse_args()
    findings = last_run()
    if not arguments.reuse:
        names = arguments.only or list(MEASURED)
        findings = [f for f in findings if f["kind"] != "peer" and f["function"] not in names]
        targets = native_targets()
        searches = _searches(names, targets, arguments.samples, not arguments.sample_floats)
        findings += measure(searches, arguments.processes)
        findings += measure(_missing_hashes(findings, targets), arguments.processes)
        findings.sort(key=lambda f: list(MEASURED).index(f["function"]))
    columns = (
        "kind",
        "function",
        "type",
        "peer",
        "target",
        "ulps",
        "relative",
        "at",
        "inputs",
        "hash",
    )
    write_csv(DOCS / "accuracy.csv", columns, ([f.get(c, "") for c in columns] for f in findings))
    plots.errors({t: _panel(findings, t) for t in TYPES}, DOCS / "figures" / "errors.png")
    fill(DOCS / "accuracy.md", {"setting": same_bits(findings), "own": own_errors(findings)})


if __name__ == "__main__":
    main()
