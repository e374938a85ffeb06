"""Write the files that follow from spec/functions.toml, or check that they are current."""

import argparse
import sys
from pathlib import Path

from shared.generated_files import write_or_check

from . import (
    adapters,
    binding,
    c,
    checks,
    cpp_headers,
    cpp_sources,
    dropin,
    entries,
    fortran,
    half,
    intrinsics,
    libm,
    portable,
    project,
    python,
    vectors,
)
from .spec import ROOT, SpecError, functions

EMITTERS = (
    adapters,
    binding,
    c,
    checks,
    cpp_headers,
    cpp_sources,
    dropin,
    entries,
    fortran,
    half,
    intrinsics,
    libm,
    portable,
    project,
    python,
    vectors,
)


def _check_written_parts() -> None:
    for f in functions():
        needed = {"kernel": f"kernels/{f.kernel}-inl.h"}
        if f in checks.measured() and not f.parts:
            needed["reference"] = f"tools/accuracy/truth/{f.id}.h"
        for part, path in needed.items():
            if not (ROOT / path).exists():
                raise SpecError(f"[{f.id}] {part} is missing: write {path}")


def _left_over(texts: dict[Path, str]) -> list[Path]:
    """Of entries that are gone."""
    folders = {path.parent for path in texts if "generated" in path.relative_to(ROOT).parts}
    return [x for folder in folders for x in folder.iterdir() if x.is_file() and x not in texts]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m interfaces", description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    check = parser.parse_args().check
    try:
        _check_written_parts()
    except SpecError as error:
        raise SystemExit(f"spec/functions.toml: {error}") from None
    texts = {path: text for emitter in EMITTERS for path, text in emitter.files().items()}
    problems = write_or_check(texts, check)
    for path in _left_over(texts):
        if check:
            problems.append(f"{path.name} belongs to no entry")
        else:
            path.unlink()
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
