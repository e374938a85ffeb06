"""Times NumPy, SciPy and Numba with and without the patch."""

import json
import os
import subprocess
import sys
import time
from collections.abc import Iterable
from statistics import geometric_mean, median

import expsum

from ..pages import ROOT, TARGET_NAMES, TYPES, table
from .patch_worker import LONG, SHORT, Result

# What makes each library run as on a processor without AVX-512.
AVX2_ONLY = {
    "EXPSUM_TARGET": "avx2",
    "NPY_DISABLE_CPU_FEATURES": "X86_V4 AVX512_ICL AVX512_SPR",
    "MKL_ENABLE_INSTRUCTIONS": "AVX2",
    "NUMBA_CPU_NAME": "haswell",
    "NUMBA_CPU_FEATURES": "+avx,+avx2,+fma,+bmi,+bmi2",
}
PEERS = {"numpy": "NumPy", "scipy.special": "SciPy", "mkl_umath": "mkl_umath"}
PROGRAMS = ("likelihood_fit.py", "beta_mixture.py", "black_scholes.py", "numba_loop.py")
ROUNDS, PROGRAM_ROUNDS = 31, 3


def environments() -> dict[str, dict[str, str]]:
    common = os.environ | {"MKL_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    best = expsum.active_target()
    return {best: common} | ({"avx2": common | AVX2_ONLY} if best == "avx512" else {})


def run(words: list[str], environment: dict[str, str]) -> tuple[float, str]:
    start = time.perf_counter()
    output = subprocess.check_output([sys.executable, *words], env=environment, text=True)
    return time.perf_counter() - start, output


def _program(name: str, environment: dict[str, str]) -> str:
    script = [str(ROOT / "bench" / "programs" / name)]
    commands = script, ["-m", "expsum", *["--numba"] * ("numba" in name), *script]
    rounds = [[run(words, environment) for words in commands] for _ in range(PROGRAM_ROUNDS)]
    if len({output for pair in rounds for _, output in pair}) > 1:
        raise SystemExit(f"{name} prints something else under the patch: {rounds[0]}")
    before, after = (median(pair[i][0] for pair in rounds) for i in range(2))
    return f"{before:.1f} s to {after:.1f} s, {median(a[0] / b[0] for a, b in rounds):.1f}×"


def _mean_and_least(results: list[Result], *key: object) -> str:
    found = [(r.ratio, r.function) for r in results if (r.peer, r.type, r.length) == key]
    least, name = min(found)
    return f"{geometric_mean(ratio for ratio, _ in found):.2f} ({name} {least:.2f})"


def _calls(by_target: dict[str, list[Result]]) -> str:
    peers = [peer for peer in PEERS if any(r.peer == peer for r in next(iter(by_target.values())))]
    rows = [
        [
            f"{length:,} {type_}s, {TARGET_NAMES[target]}",
            *(_mean_and_least(results, peer, type_, length) for peer in peers),
        ]
        for length in (LONG, SHORT)
        for target, results in by_target.items()
        for type_ in TYPES
    ]
    return table(["speed-up over", *(PEERS[peer] for peer in peers)], rows)


def _numba(by_target: dict[str, list[Result]]) -> str:
    return "; ".join(
        f"{r.type}, {TARGET_NAMES[target]}: {r.ratio:.1f}× ({r.ns:.1f} ns)"
        for target, results in by_target.items()
        for r in results
        if r.peer == "numba"
    )


def programs_table(names: Iterable[str], root: str) -> str:
    """`root` leads from the page to the checkout."""
    rows = [
        [
            f"[{name}]({root}/bench/programs/{name})",
            *(_program(name, e) for e in environments().values()),
        ]
        for name in names
    ]
    return table(["", *(TARGET_NAMES[target] for target in environments())], rows)


def parts() -> dict[str, str]:
    worker = ["-m", "report.speed.patch_worker", str(ROUNDS)]
    by_target = {
        target: [Result(*each) for each in json.loads(run(worker, environment)[1])]
        for target, environment in environments().items()
    }
    return {
        "programs": programs_table(PROGRAMS, "../.."),
        "calls": _calls(by_target),
        "numba": f"{_numba(by_target)}.",
    }
