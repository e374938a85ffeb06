"""Times Debian's PyTorch, unchanged, with and without the drop-in library preloaded."""

import os
import subprocess
from functools import partial

from ..pages import BUILD, ROOT, TYPES, table
from .paired import time_and_speedup

PYTHON = "/usr/bin/python3"
NAMES = (
    "erf",
    "erfc",
    "exp",
    "expm1",
    "log",
    "log1p",
    "pow",
    "tanh",
    "sin",
    "tan",
    "asin",
    "atan2",
)
ROUNDS = 30


def _available() -> bool:
    command = [PYTHON, "-c", "import torch"]
    return (
        os.access(PYTHON, os.X_OK) and subprocess.run(command, capture_output=True).returncode == 0
    )


def _start(**variables: str) -> subprocess.Popen[str]:
    return subprocess.Popen(
        [PYTHON, "-m", "report.speed.torch_worker"],
        env=os.environ | {"PYTHONPATH": str(ROOT / "bench")} | variables,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


def _ask(worker: subprocess.Popen[str], question: str = "") -> str:
    assert worker.stdin and worker.stdout
    print(question, end="", file=worker.stdin, flush=True)
    if not (answer := worker.stdout.readline().strip()):
        raise SystemExit("the PyTorch worker has ended")
    return answer


def _time(worker: subprocess.Popen[str], name: str, type_: str) -> float:
    return float(_ask(worker, f"{name} {type_}\n"))


def parts() -> dict[str, str]:
    """The two processes take turns, on the same core."""
    if not _available():
        return {}
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    with _start(LD_PRELOAD=str(BUILD / "libexpsum_dropin.so")) as ours, _start() as theirs:
        os.sched_setaffinity(0, cores)
        version = {_ask(ours), _ask(theirs)}.pop()
        speedups = {
            type_: [
                time_and_speedup(
                    partial(_time, ours, name, type_),
                    partial(_time, theirs, name, type_),
                    ROUNDS,
                )[1]
                for name in NAMES
            ]
            for type_ in TYPES
        }
    rows = [[type_, *(f"{ratio:.1f}" for ratio in speedups[type_])] for type_ in TYPES]
    return {"torch": table([f"PyTorch {version}", *NAMES], rows)}
