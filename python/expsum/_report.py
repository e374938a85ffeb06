"""For --report: counts in a file that the program and its workers all map into memory."""

import atexit
import mmap
import os
import sys
import tempfile
from array import array
from pathlib import Path
from typing import Any

from ._patched_names import FUNCTION_OF, KDE

# The file has a row for each: whether it was swapped, its calls, and their elements.
NAMES = (*FUNCTION_OF, KDE)
_COLUMNS = 3


def start() -> str:
    """Returns the file's path. The report is printed when this process exits."""
    descriptor, path = tempfile.mkstemp(prefix="expsum-report-")
    with os.fdopen(descriptor, "wb") as file:
        file.write(array("Q", [0] * _COLUMNS * len(NAMES)))
    atexit.register(_finish, Path(path), os.getpid())
    return path


def rows_in(path: str) -> dict[str, Any]:
    """As arrays, by name. A worker that has outlived the program gets none."""
    import numpy as np

    try:
        with Path(path).open("r+b") as file:
            words = np.frombuffer(mmap.mmap(file.fileno(), 0), np.uint64)
    except OSError:
        return {}
    return dict(zip(NAMES, words.reshape(-1, _COLUMNS), strict=True))


def _lines(words: "array[int]") -> list[str]:
    rows = zip(NAMES, *(words[i::_COLUMNS] for i in range(_COLUMNS)), strict=True)
    swapped = sorted((row for row in rows if row[1]), key=lambda row: -row[3])
    if not swapped:
        return ["expsum: nothing was swapped"]
    lines = [f"{'expsum: swapped function':<28}{'calls':>15}{'elements':>20}"]
    lines += [f"{name:<28}{calls:>15,}{size:>20,}" for name, _, calls, size in swapped if calls]
    idle = [row[0] for row in swapped if not row[2]]
    for package in ("numpy.", "scipy.special.", "scipy.stats.", "numba:"):
        if names := [name.removeprefix(package) for name in idle if name.startswith(package)]:
            state = "not counted" if package == "numba:" else "not called"
            lines.append(f"{state} in {package[:-1]}: {' '.join(names)}")
    return lines


def _finish(path: Path, owner: int) -> None:
    if os.getpid() != owner:  # A forked child has inherited this.
        return
    try:
        print(*_lines(array("Q", path.read_bytes())), sep="\n", file=sys.stderr)
        path.unlink()
    except OSError as error:
        print(f"expsum: {error}", file=sys.stderr)
