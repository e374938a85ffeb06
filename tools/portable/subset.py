"""Print the portable header with only the functions named, such as erf, or erff for float."""

import argparse
import re
from collections.abc import Iterable
from pathlib import Path

HEADER = Path(__file__).resolve().parents[2] / "include" / "expsum_portable.h"
MARK = "/* ---- "
END = f"{MARK}end ---- */\n#endif\n/* NOLINTEND */\n"


def section(name: str, needs: Iterable[str], lines: Iterable[str]) -> str:
    """The sections that it needs must come before it."""
    return "\n".join([f"{MARK}{' '.join([name, *needs])} ---- */", *lines, ""])


def subset(text: str, names: list[str]) -> str:
    head, *sections = re.split(f"(?={re.escape(MARK)})", text)
    needs = [each[len(MARK) : each.index(" ----", len(MARK))].split() for each in sections]
    known = [name for name, *_ in needs[:-1] if not name.startswith("table_")]
    if unknown := [name for name in names if name not in known]:
        raise ValueError(f"the header has no {', '.join(unknown)}. It has: {' '.join(known)}")
    wanted = {*names, "end"}
    for name, *others in reversed(needs):
        wanted.update(others if name in wanted else [])
    return head + "".join(
        x for x, (name, *_) in zip(sections, needs, strict=True) if name in wanted
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/portable", description=__doc__)
    parser.add_argument("names", nargs="+", metavar="NAME")
    try:
        print(subset(HEADER.read_text(), parser.parse_args().names), end="")
    except ValueError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
