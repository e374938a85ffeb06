"""Measure the patch and expsum::math on what is hard for them, and write docs/speed/swap.md."""

import argparse
from importlib import metadata
from pathlib import Path
from string import Template

import expsum

from ..pages import DOCS, TARGET_NAMES, write
from ..speed import machine
from . import compiled, hard_input, programs


def main() -> None:
    argparse.ArgumentParser(prog="scripts/report swap", description=__doc__).parse_args()
    setting = [f"{machine.processor()} with {TARGET_NAMES[expsum.active_target()]}"]
    setting += [f"{name} {metadata.version(name)}" for name in ("NumPy", "SciPy", "Numba")]
    parts = {"setting": ", ".join([*setting, f"commit {machine.commit()}"])}
    parts |= hard_input.parts() | programs.parts() | compiled.parts()
    page = Template(Path(__file__).with_name("page.md").read_text())
    write(DOCS / "speed" / "swap.md", page.substitute(parts))


if __name__ == "__main__":
    main()
