"""Estimates from llvm-mca for the inner loops of the NEON kernels. Nothing is measured."""

import re
import shutil
import subprocess

from .pages import BUILD, ROOT, TYPES, functions, table

COMPILER = "aarch64-linux-gnu-g++"
ANALYSER = "llvm-mca-14"
PROCESSOR = "cortex-a72"


def available() -> bool:
    return all(shutil.which(tool) for tool in (COMPILER, ANALYSER))


def _inner_loop(function: str) -> list[str]:
    """The shortest stretch that ends in a jump to its start and holds all the arithmetic."""
    lines = [line.strip() for line in function.splitlines()]
    labels = {line[:-1]: i for i, line in enumerate(lines) if line.endswith(":")}
    loops = [
        lines[labels[line.split()[-1]] : i + 1]
        for i, line in enumerate(lines)
        if re.match(r"(b\w{0,2}|cbn?z)\s", line) and labels.get(line.split()[-1], i) < i
    ]
    loop = min(loops, key=lambda loop: (-sum(line.startswith("fml") for line in loop), len(loop)))
    return [line for line in loop if line and line[0] not in "./#"]


def _cells(loop: list[str], type_: str) -> list[str]:
    stores = [line for line in loop if re.match(r"st(r|p|ur)\sq", line) and "[sp" not in line]
    elements = sum(2 if line.startswith("stp") else 1 for line in stores) * (
        2 if type_ == "double" else 4
    )
    command = [ANALYSER, "-mtriple=aarch64", f"-mcpu={PROCESSOR}", "-iterations=100"]
    report = subprocess.run(
        command, input="\n".join(loop), capture_output=True, text=True, check=True
    ).stdout
    cycles = int(re.findall(r"Total Cycles:\s+(\d+)", report)[0]) / 100
    on_stack = sum(bool(re.match(r"(st|ld)\w+\s[qd].*\[sp", line)) for line in loop)
    return [f"{cycles / elements:.1f}", str(on_stack)]


def section() -> str:
    flags = "-std=c++20 -O3 -ffp-contract=off -DNDEBUG -I. -Iinclude -DEXPSUM_TARGET_NAME=neon"
    flags += " -DHWY_COMPILE_ONLY_STATIC -DHWY_BASELINE_TARGETS=HWY_NEON"
    command = [COMPILER, *flags.split(), "-S", "-o", "-"]
    rows = []
    for name in functions():
        kernel = "UnitGaussian" if name == "gaussian" else name.title().replace("_", "")
        source = BUILD / "src" / "define_function" / f"{name}.cpp"
        assembly = subprocess.check_output([*command, source], cwd=ROOT, text=True)
        row = [name]
        for type_ in TYPES:
            label = rf"^_Z\w*apply_to_packs\w*\d{kernel}I{type_[0]}E[\w.]*:\n(.*?)\.cfi_endproc"
            row += _cells(_inner_loop(re.findall(label, assembly, re.M | re.S)[0]), type_)
        rows.append(row)
    heading = [
        f"{type_}: {what}"
        for type_ in TYPES
        for what in ("cycles an element", "vector stack accesses")
    ]
    return table(["estimate", *heading], rows)
