#!/usr/bin/env python3
"""Run clang-tidy once on every C and C++ file under version control."""

import json
import os
import shlex
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
DATABASE = ROOT / "build" / "release" / "compile_commands.json"
KEPT_FLAGS = ("-D", "-I", "-std=", "-march=", "-maes", "-mpclmul", "-fopenmp")
PYTHON_FLAGS = [
    "-std=c++20",
    f"-I{ROOT}",
    f"-I{ROOT / 'include'}",
    f"-isystem{sysconfig.get_path('include')}",
    f"-isystem{np.get_include()}",
]


def flags_by_file() -> dict[Path, list[str]]:
    """A file built for several targets is checked for the first, which has the most code."""
    found: dict[Path, list[str]] = {}
    for entry in json.loads(DATABASE.read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags = [word for word in words if word.startswith((*KEPT_FLAGS, "-isystem"))]
        found.setdefault(Path(entry["file"]), flags)
    return found


def main() -> int:
    flags = flags_by_file()

    def check(name: str) -> bool:
        own = PYTHON_FLAGS if name.startswith("python/") else flags[ROOT / name]
        command = ["clang-tidy-14", "--quiet", name, "--", *own]
        result = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
        if result.returncode != 0:
            print(result.stdout, result.stderr, flush=True)
        return result.returncode == 0

    names = subprocess.check_output(["git", "ls-files", "*.c", "*.cpp"], cwd=ROOT, text=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(check, sys.argv[1:] or names.split()))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
