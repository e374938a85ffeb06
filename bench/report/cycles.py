"""Estimate each hot loop's cycles on several processors with llvm-mca, beside those measured here.

The estimates are for finding a loop's limit, and a loss on a processor that you lack. They are not
timings, and go into no page.
"""

import argparse
import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from .hot_loops import Loop, hot_loops
from .pages import BUILD, ROOT, native_targets

MODELS = {
    "avx512": ["skylake-avx512", "icelake-server", "znver4"],
    "avx2": ["skylake-avx512", "icelake-server", "znver2", "znver3", "znver4"],
    "neon": ["neoverse-n1", "neoverse-v2"],
}
LIBRARIES = [BUILD / "libexpsum.a", ROOT / "build" / "aarch64" / "libexpsum.a"]
ROUNDS = 50
LOSS = 1.05


class Estimate(NamedTuple):
    cycles: float  # For one element.
    limit: str


def estimate(loop: Loop, model: str) -> Estimate:
    triple = "aarch64" if loop.target == "neon" else "x86_64"
    command = ["llvm-mca-19", f"--mtriple={triple}", f"--mcpu={model}", f"--iterations={ROUNDS}"]
    output = subprocess.check_output([*command, "--json"], input="\n".join(loop.code), text=True)
    report = json.loads(output)
    (region,) = report["CodeRegions"]
    summary, units = region["SummaryView"], report["TargetInfo"]["Resources"]
    busy = {
        re.sub(r"^(SKX|ICX|Zn\d|[NV]\dUnit)|\W", "", units[x["ResourceIndex"]]): x["ResourceUsage"]
        for x in region["ResourcePressureView"]["ResourcePressureInfo"]
        if x["InstructionIndex"] == len(loop.code)  # The row of totals.
    }
    busy["issue"] = summary["TotaluOps"] / ROUNDS / summary["DispatchWidth"]
    cycles, limit = summary["TotalCycles"] / ROUNDS, max(busy, key=busy.__getitem__)
    return Estimate(cycles / loop.elements, limit if busy[limit] > 0.8 * cycles else "latency")


def measured(target: str, functions: set[str]) -> dict[str, float]:
    """By name, as in exp/double. It is empty if this processor lacks the target."""
    if target not in native_targets():
        return {}
    cases = f"^headline/({'|'.join(functions)})/.*/random/.*/expsum"
    command = [str(BUILD / "bench" / f"expsum_bench_{target}"), cases, "--benchmark_format=json"]
    runs = json.loads(subprocess.check_output(command, stderr=subprocess.DEVNULL))["benchmarks"]
    return {"/".join(run["name"].split("/")[1:3]): run["cycles"] for run in runs}


def _print_table(target: str, loops: list[Loop]) -> dict[str, float]:
    """Returns the estimates, by target, function, type and model."""
    here, models = measured(target, {loop.function for loop in loops}), MODELS[target]
    with ThreadPoolExecutor() as pool:
        rows = list(pool.map(lambda loop: [estimate(loop, model) for model in models], loops))
    print(f"\n{target:<24}{'instr.':>7}{'measured':>10}", *(f"  {x:<15}" for x in models))
    found: dict[str, float] = {}
    for loop, row in zip(loops, rows, strict=True):
        name = f"{loop.function}/{loop.type}"
        start = f"{name:<24}{len(loop.code) / loop.elements:7.2f}"
        start += f"{here[name]:10.2f}" if name in here else " " * 10
        print(start, *(f"{each.cycles:7.2f} {each.limit:<9}" for each in row))
        found |= {f"{target} {name} on {m}": x.cycles for m, x in zip(models, row, strict=True)}
    return found


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/report cycles", description=__doc__)
    parser.add_argument("pattern", nargs="?", default="", help="a regex for FUNCTION/TYPE")
    parser.add_argument("--save", type=Path, metavar="FILE", help="keep the estimates in this file")
    parser.add_argument(
        "--against", type=Path, metavar="FILE", help="fail if a loop has lost 5 %% since --save"
    )
    options = parser.parse_args()
    try:
        pattern = re.compile(options.pattern)
        before = json.loads(options.against.read_text()) if options.against else {}
    except (OSError, ValueError, re.error) as error:
        parser.error(str(error))
    every = (loop for library in LIBRARIES for loop in hot_loops(library))
    loops = sorted(loop for loop in every if pattern.search(f"{loop.function}/{loop.type}"))
    if not loops:
        parser.error(f"no function matches '{options.pattern}'")

    print("For one element: instructions, measured cycles, and each model's cycles and limit.")
    found: dict[str, float] = {}
    for target in MODELS:
        if chosen := [loop for loop in loops if loop.target == target]:
            found |= _print_table(target, chosen)
    if options.save:
        options.save.write_text(json.dumps(found, indent=0))
    losses = [
        f"{key}: {before[key]:.2f} to {cycles:.2f} cycles"
        for key, cycles in found.items()
        if cycles > LOSS * before.get(key, cycles)
    ]
    if losses:
        raise SystemExit("\n".join(["These estimates have grown:", *losses]))


if __name__ == "__main__":
    main()
