"""Writes the page of one maker's processors, from page.md and the measured parts."""

import re
from collections.abc import Mapping
from pathlib import Path
from string import Template

from ..pages import DOCS, write

FOLDER = DOCS / "speed"
OLDER = "This set is from an older commit than the other.\n\n"


def stamped(part: str, stamp: str) -> str:
    """Puts the stamp under each table of the part, or else under its text."""
    line = f"\n\n<sub>{stamp}</sub>"
    text, tables = re.subn(r"(?<=\|)(?=\n\n|\Z)", line, part)
    return text if tables else part + line


def render(parts: Mapping[str, str]) -> str:
    """Leaves out the sections whose parts were not measured."""
    sections = re.split(r"^(?=#)", Path(__file__).with_suffix(".md").read_text(), flags=re.M)
    kept = [each for each in sections if set(re.findall(r"\$(\w+)", each)) <= parts.keys()]
    return Template("".join(kept)).substitute(parts).rstrip() + "\n"


def publish(path: Path, parts: Mapping[str, str], commit: str) -> None:
    write(path, render(parts))
    for other in (page.with_suffix(".md") for page in FOLDER.glob("*.csv")):  # One for each maker.
        title, _, rest = other.read_text().partition("\n\n")
        if commit not in rest and not rest.startswith(OLDER):
            write(other, f"{title}\n\n{OLDER}{rest}")
