"""Runs under the system's Python. For each line "NAME TYPE", prints PyTorch's ns an element."""

import sys
from functools import partial

import torch

from report.speed.paired import nanoseconds

LENGTH = 60_000
RANGES = {"log": (0.01, 100), "log1p": (-0.9, 10), "pow": (0.01, 100), "asin": (-1, 1)}


def main() -> None:
    torch.set_num_threads(1)
    print(torch.__version__, flush=True)
    for line in sys.stdin:
        name, type_ = line.split()
        torch.manual_seed(1)
        x, y, out = (torch.empty(LENGTH, dtype=getattr(torch, type_)) for _ in range(3))
        x.uniform_(*RANGES.get(name, (-5, 5)))
        arguments = (x, y.uniform_(-5, 5)) if name in ("pow", "atan2") else (x,)
        print(nanoseconds(partial(getattr(torch, name), *arguments, out=out), LENGTH), flush=True)


if __name__ == "__main__":
    main()
