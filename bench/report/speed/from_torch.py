"""Times Debian's PyTorch, unchanged, with and without the drop-in library preloaded."""

import os
import subprocess
from collections.abc import Iterator
from contextlib import closing, contextmanager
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


class Worker:
    """A process of torch_worker.py. Within `on_one_core`, it takes turns with ours."""

    def __init__(self, python: str, **variables: str) -> None:
        self.process = subprocess.Popen(
            [python, "-m", "report.speed.torch_worker"],
            env=os.environ | {"PYTHONPATH": str(ROOT / "bench")} | variables,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.version = self._ask("")

    def time(self, name: str, type_: str) -> float:
        return float(self._ask(f"{name} {type_}\n"))

    def close(self) -> None:
        self.process.communicate()

    def _ask(self, question: str) -> str:
        assert self.process.stdin and self.process.stdout
        print(question, end="", file=self.process.stdin, flush=True)
        if not (answer := self.process.stdout.readline().strip()):
            raise SystemExit("the PyTorch worker has ended")
        return answer


@contextmanager
def on_one_core() -> Iterator[None]:
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def parts() -> dict[str, str]:
    if not _available():
        return {}
    with (
        on_one_core(),
        closing(Worker(PYTHON, LD_PRELOAD=str(BUILD / "libexpsum_dropin.so"))) as ours,
        closing(Worker(PYTHON)) as theirs,
    ):

        def cell(name: str, type_: str) -> str:
            first, second = (partial(worker.time, name, type_) for worker in (ours, theirs))
            return f"{time_and_speedup(first, second, ROUNDS)[1]:.1f}"

        rows = [[type_, *(cell(name, type_) for name in NAMES)] for type_ in TYPES]
    return {"torch": table([f"PyTorch {ours.version}", *NAMES], rows)}
