"""What the build and the manual know of the functions."""

from pathlib import Path

from .spec import ROOT, families, functions, title_of
from .text import NOTICE, between, joined


def _cmake() -> str:
    def variable(name: str, ids: list[str]) -> list[str]:
        return [f"set({name}", *(f"  {each}" for each in ids), ")"]

    lines = [f"# {NOTICE}", "", *variable("EXPSUM_LISTED_FUNCTIONS", [f.id for f in functions()])]
    lines += variable("EXPSUM_FUNCTIONS_ON_REGISTERS", [f.id for f in functions("loops")])
    for family, members in families().items():
        lines += variable(f"EXPSUM_FAMILY_{family}", [f.id for f in members])
    return joined(lines)


def _manual() -> str:
    lines = []
    for family, members in families().items():
        lines += ["", f"### {title_of(family)}", ""]
        lines += ["| function | value | error | domain | header |", "| --- " * 5 + "|"]
        for f in members:
            name = f"`{f.name}({', '.join(f.arguments)})`"
            header = "" if f.header in ("functions", "complex") else f"`{f.header}.hpp`"
            lines.append(f"| {name} | {f.meaning} | {f.bounds_text()} | {f.domain} | {header} |")
    return joined(lines).strip()


def files() -> dict[Path, str]:
    page = ROOT / "docs" / "functions.md"
    return {
        ROOT / "cmake" / "generated" / "Functions.cmake": _cmake(),
        page: between(page.read_text(), "<!-- begin list -->\n", _manual(), "<!-- end list -->"),
    }
