"""Markdown tables, and the marked parts of pages that they replace."""

import csv
import io
import subprocess
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import geometric_mean

from interfaces import spec
from shared.generated_files import write_or_check

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "report"
DOCS = ROOT / "docs"
TYPES = ("double", "float")
HEADLINE_FUNCTIONS = ("erf", "exp", "log", "pow", "sin", "tanh")
TARGET_NAMES = {"avx512": "AVX-512", "avx2": "AVX2", "neon": "NEON", "scalar": "scalar"}
PEER_NAMES = {
    "sleef": "SLEEF",
    "sleef-u35": "SLEEF u35",
    "libmvec": "libmvec",
    "vml-ha": "VML HA",
    "vml-la": "VML LA",
    "svml-ha": "SVML HA",
    "svml-br": "SVML BR",
    "xsimd": "xsimd",
    "highway": "Highway",
    "libm": "libm",
    "boost": "Boost",
}


def families() -> dict[str, list[str]]:
    return {family: [f.id for f in members] for family, members in spec.families().items()}


def functions() -> list[str]:
    return [f.id for f in spec.functions()]


def typical_ranges(type_: str) -> dict[str, list[tuple[float, float]]]:
    """What the benchmarks draw from, for each argument of each function with one result."""
    command = [str(BUILD / "tools" / "expsum_accuracy"), "all", type_, "--ranges"]
    lines = map(str.split, subprocess.check_output(command, text=True).splitlines())
    return {
        name: [(float(a), float(b)) for a, b in zip(ends[::2], ends[1::2], strict=True)]
        for name, *ends in lines
    }


def native_targets() -> list[str]:
    """Those that this processor runs, best first."""
    programs = {target: BUILD / "bench" / f"expsum_bench_{target}" for target in TARGET_NAMES}
    return [
        target
        for target, program in programs.items()
        if program.exists()
        and subprocess.run([program, "--help"], capture_output=True).returncode == 0
    ]


def table(heading: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [heading, ["---"] * len(heading), *rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def spread(figures: dict[str, float]) -> str:
    """Their geometric mean, and the two ends."""
    if not figures:
        return "not measured"
    least, most = (pick(figures, key=figures.__getitem__) for pick in (min, max))
    ends = f"{figures[least]:.2f} ({least}) to {figures[most]:.2f} ({most})"
    return f"**{geometric_mean(figures.values()):.2f}**; {ends}"


def ulps(value: float) -> str:
    return "wrong" if value > 1e6 else f"{value:.2f}" if value < 10 else f"{value:.0f}"


def fill(page: Path, parts: Mapping[str, str]) -> None:
    """Puts each text between <!-- begin name --> and <!-- end name -->."""
    text = page.read_text()
    for name, part in parts.items():
        before, begin, rest = text.partition(f"<!-- begin {name} -->\n")
        _, end, after = rest.partition(f"<!-- end {name} -->")
        if not end:
            raise SystemExit(f"{page} has no marks for the part '{name}'")
        text = f"{before}{begin}\n{part}\n\n{end}{after}"
    write(page, text)


def write_csv(path: Path, heading: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows([heading, *rows])
    write(path, text.getvalue())


def write(path: Path, text: str) -> None:
    write_or_check({path: text}, check=False)
    print(f"wrote {path.relative_to(ROOT)}")
