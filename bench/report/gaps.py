"""List in docs/drop-in.md what SLEEF's and VML's headers declare and the drop-in lacks."""

import argparse
import re
from collections.abc import Iterable
from importlib import metadata

from .pages import DOCS, ROOT, fill, table

SLEEF_HEADER = ROOT / "build" / "peers" / "include" / "sleef.h"
VML_HEADER = ROOT / "build" / "venv" / "include" / "mkl_vml_functions.h"
OURS = ROOT / "tests" / "symbols" / "dropin-x86_64.txt"


def _listed(names: Iterable[str]) -> str:
    return " ".join(f"`{name}`" for name in sorted(set(names), key=str.lower))


def _sleef(ours: set[str]) -> list[list[str]]:
    """By its dispatching names for 256 bits. The other widths have the same functions."""
    text = SLEEF_HEADER.read_text()
    version = ".".join(re.findall(r"#define SLEEF_VERSION_\w+ (\d+)", text))
    declared = re.findall(r"\b(Sleef_([a-z0-9]+)(?:d4|f8)(_u\d+)?)\(", text)
    lacking = (name + accuracy for symbol, name, accuracy in declared if symbol not in ours)
    return [[f"SLEEF {version}", _listed(lacking)]]


def _vml(ours: set[str]) -> list[list[str]]:
    """By its plain calls. Each has forms with a mode and with strides too."""
    declared = set(re.findall(r"\b(v([dszch])([A-Z][A-Za-z0-9]*))(?<!I)\b", VML_HEADER.read_text()))

    def row(kind: str, letters: str) -> list[str]:
        of_kind = [(symbol, name) for symbol, letter, name in declared if letter in letters]
        lacking = [name for symbol, name in of_kind if symbol not in ours]
        is_all = len(lacking) == len(of_kind) and kind == "float16"
        cell = f"all {len(lacking)} functions" if is_all else _listed(lacking)
        return [f"VML {metadata.version('mkl-include')}, {kind}", cell]

    return [row("real", "ds"), row("complex", "zc"), row("float16", "h")]


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report gaps", description=__doc__).parse_args()
    ours = set(OURS.read_text().split())
    rows = [*_sleef(ours), *_vml(ours)]
    fill(DOCS / "drop-in.md", {"gaps": table(["library", "left to it"], rows)})


if __name__ == "__main__":
    main()
