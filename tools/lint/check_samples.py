#!/usr/bin/env python3
"""Check that every C, C++ and CMake sample in the docs is an excerpt of a file that CI builds.

The Python samples are run by python/tests/test_docs.py.
"""

import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def squeezed(text: str) -> str:
    return "".join(text.split())


def main() -> int:
    tracked = ["git", "ls-files", "examples", "tests/consumer/CMakeLists.txt"]
    tested = subprocess.check_output(tracked, cwd=ROOT, text=True).split()
    sources = [squeezed((ROOT / name).read_text()) for name in tested]
    strays = [
        f"{page.name}: no tested file holds this sample:\n{sample}"
        for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]
        for sample in re.findall(r"```(?:c|cpp|cmake|fortran)\n(.*?)```", page.read_text(), re.S)
        if not any(squeezed(sample) in source for source in sources)
    ]
    for stray in strays:
        print(stray, file=sys.stderr)
    return 1 if strays else 0


if __name__ == "__main__":
    sys.exit(main())
