#!/usr/bin/env python3
"""Run clang-tidy once on every C and C++ file under version control that is not generated."""

import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATABASES = [ROOT / "build" / name / "compile_commands.json" for name in ("release", "python")]
# These are the only ways to reach the kernels, and the code that makes entry points of them.
GENERATED = ["src/generated/arrays/sincos.cpp", "src/generated/registers/sincos.cpp"]
SKIPPED = ("/generated/", "sve_client")  # The latter is not compiled here.
CLANG_TIDY = os.environ.get("CLANG_TIDY", "clang-tidy-14")
KEPT_FLAGS = ("-D", "-I", "-std=", "-march=", "-maes", "-mpclmul", "-fopenmp")


def flags_by_file() -> dict[Path, list[str]]:
    """A file built for several targets is checked for the first, which has the most code."""
    found: dict[Path, list[str]] = {}
    for entry in (each for path in DATABASES for each in json.loads(path.read_text())):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags = [word for word in words if word.startswith((*KEPT_FLAGS, "-isystem"))]
        found.setdefault(Path(entry["file"]), flags)
    return found


def unit_of(source: Path, units: list[Path]) -> Path:
    """The file that the compiler is given for this one: itself, or a unity file with it."""
    for unit in units:
        if unit == source or f'#include "{source}"' in unit.read_text():
            return unit
    raise SystemExit(f"{source} is in no target")


def main() -> int:
    names = subprocess.check_output(["git", "ls-files", "*.c", "*.cpp"], cwd=ROOT, text=True)
    flags = flags_by_file()
    native = [name for name in names.split() if not any(word in name for word in SKIPPED)]
    wanted = sys.argv[1:] or [*native, *GENERATED]
    units = {unit_of(ROOT / name, list(flags)) for name in wanted}

    def check(unit: Path) -> bool:
        options = ["--quiet", f"--config-file={ROOT / '.clang-tidy'}"]
        command = [CLANG_TIDY, *options, str(unit), "--", *flags[unit]]
        result = subprocess.run(command, capture_output=True, text=True)
        if result.returncode != 0:
            print(result.stdout, result.stderr, flush=True)
        return result.returncode == 0

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        passed = list(pool.map(check, sorted(units)))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
