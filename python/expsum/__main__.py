"""Runs a Python program, unchanged, with NumPy and SciPy on expsum."""

import importlib.util
import runpy
import sys
from pathlib import Path

from . import patch

USAGE = """\
usage: python -m expsum [--numba] script.py [ARGS...]
       python -m expsum [--numba] -m module [ARGS...]

Runs the program after expsum.patch(), or with --numba after expsum.patch(numba=True)."""


def _refuse(reason: str) -> int:
    print(f"{USAGE}\n\nexpsum: {reason}", file=sys.stderr)
    return 2


def main(words: list[str]) -> int:
    if words[:1] in (["-h"], ["--help"]):
        print(USAGE)
        return 0
    numba = words[:1] == ["--numba"]
    is_module = words[numba:][:1] == ["-m"]
    words = words[numba + is_module :]
    if not words:
        return _refuse(f"name the {'module' if is_module else 'script'} to run")
    if words[0].startswith("-"):
        return _refuse(f"there is no option {words[0]}")
    if not is_module and not Path(words[0]).exists():
        return _refuse(f"there is no file {words[0]}")
    if is_module and importlib.util.find_spec(words[0].partition(".")[0]) is None:
        return _refuse(f"there is no module {words[0]}")
    try:
        patch(numba=numba)
    except (ImportError, RuntimeError) as error:
        return _refuse(str(error))

    sys.argv[:] = words
    if is_module:
        runpy.run_module(words[0], run_name="__main__", alter_sys=True)
    else:
        if not getattr(sys.flags, "safe_path", False) and not sys.flags.isolated:
            sys.path[0] = str(Path(words[0]).resolve().parent)
        runpy.run_path(words[0], run_name="__main__")
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
