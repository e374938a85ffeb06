"""Runs a Python program, unchanged, with NumPy and SciPy on expsum."""

import importlib.util
import sys
from pathlib import Path
from typing import NoReturn

from ._imports import Watch
from ._launch import run

USAGE = """\
usage: python -m expsum [--numba] script.py [ARGS...]
       python -m expsum [--numba] -m module [ARGS...]

Runs the program as python would, and patches NumPy and SciPy, or with --numba also Numba, as it
imports them."""


def _refuse(reason: str) -> NoReturn:
    print(f"{USAGE}\n\nexpsum: {reason}", file=sys.stderr)
    sys.exit(2)


def main(words: list[str]) -> None:
    if words[:1] in (["-h"], ["--help"]):
        print(USAGE)
        return
    numba = words[:1] == ["--numba"]
    is_module = words[numba:][:1] == ["-m"]
    words = words[numba + is_module :]
    if not words:
        _refuse(f"name the {'module' if is_module else 'script'} to run")
    if words[0].startswith("-") and (is_module or words[0] != "-"):
        _refuse(f"there is no option {words[0]}")
    if not is_module and words[0] != "-" and not Path(words[0]).exists():
        _refuse(f"there is no file {words[0]}")
    if numba and importlib.util.find_spec("numba") is None:
        _refuse("--numba needs Numba, which is not installed")

    if not hasattr(sys.modules["expsum"], "patch"):  # It is the empty one that Python started with.
        del sys.modules["expsum"]
    watch = Watch(numba)
    sys.meta_path.insert(0, watch)
    watch.catch_up()
    run(words, is_module)  # This empties our own globals.


if __name__ == "__main__":
    main(sys.argv[1:])
