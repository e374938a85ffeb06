"""Runs under a Python that has PyTorch. For each line "NAME TYPE", prints its ns an element."""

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
        if type_.endswith("16"):
            x.normal_()
        else:
            x.uniform_(*RANGES.get(name, (-5, 5)))
        f = torch.nn.functional.gelu if name == "gelu" else getattr(torch, name)
        arguments = (x, y.uniform_(-5, 5)) if name in ("pow", "atan2") else (x,)
        print(nanoseconds(partial(f, *arguments, out=out), LENGTH), flush=True)


if __name__ == "__main__":
    main()
