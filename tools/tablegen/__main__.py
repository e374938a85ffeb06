"""Write the headers in kernels/tables/, or check that they are current."""

import argparse
import importlib
import pkgutil
import sys
from pathlib import Path

from mpmath import mp
from shared.generated_files import write_or_check

from . import recipes
from .header import render

TABLES = Path(__file__).resolve().parents[2] / "kernels" / "tables"
WORKING_BITS = 320


def main() -> int:
    known = sorted(module.name for module in pkgutil.iter_modules(recipes.__path__))
    parser = argparse.ArgumentParser(prog="python -m tablegen", description=__doc__)
    parser.add_argument("names", nargs="*", help=f"default: all of {', '.join(known)}")
    parser.add_argument("--check", action="store_true", help="write nothing; fail on a difference")
    parser.add_argument("--missing", action="store_true", help="only those that have no header")
    arguments = parser.parse_args()
    if unknown := sorted(set(arguments.names) - set(known)):
        parser.error(f"no recipe named {', '.join(unknown)}")

    mp.prec = WORKING_BITS
    problems = [
        f"{path.name} has no recipe" for path in TABLES.glob("*.h") if path.stem not in known
    ]
    for name in arguments.names or known:
        if arguments.missing and (TABLES / f"{name}.h").exists():
            continue
        recipe = importlib.import_module(f"{recipes.__name__}.{name}")
        texts = {TABLES / f"{name}.h": render(name, recipe.tables())}
        problems += write_or_check(texts, arguments.check)
    for problem in problems:
        print(problem, file=sys.stderr)
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
