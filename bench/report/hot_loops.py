"""Finds the loop in which each function spends its time on ordinary input, in a built library."""

import re
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from interfaces import spec

_DRIVER = re.compile(r"N_(AVX3|AVX2|NEON)\w*::apply_to_packs<(double|float), [\w:]*?(\w+)<\2 ?>,")
_TARGETS = {"AVX3": "avx512", "AVX2": "avx2", "NEON": "neon"}
_BRANCH = re.compile(r"(j\w+|b|b\.\w+|[ct]bn?z)\s.*?0x([0-9a-f]+)")
_LEAVES = re.compile(r"(callq?|retq?|bl|blr|br|prefetch\w*|prfm)\b")
_VECTOR = re.compile(r"%[xyz]mm|\b[vq]\d")
_STORES = {
    r"vmov\w+\s+%zmm\d+, .*\((?!%rsp|%rbp\))": 64,
    r"vmov\w+\s+%ymm\d+, .*\((?!%rsp|%rbp\))": 32,
    r"stu?r\s+q\d+, \[(?!sp)": 16,
    r"stp\s+q\d+, q\d+, \[(?!sp)": 32,
}


class Loop(NamedTuple):
    target: str
    function: str
    type: str
    code: list[str]  # One round, without its branches' targets.
    elements: float  # In one round.


def _rounds(code: dict[int, str]) -> Iterator[tuple[int, list[str]]]:
    """Each branch's target, with each way back to it that makes no call and does not prefetch."""
    addresses = list(code)
    following = dict(zip(addresses, addresses[1:], strict=False))
    jumps = {a: int(match[2], 16) for a in code if (match := _BRANCH.match(code[a]))}
    for start in {to for at, to in jumps.items() if to <= at and to in code}:
        waiting: list[tuple[int | None, dict[int, str]]] = [(start, {})]
        while waiting:
            at, way = waiting.pop()
            while at in code and at not in way and at >= start and not _LEAVES.match(code[at]):
                way[at] = code[at]
                if at in jumps:
                    way[at] = re.sub(r"0x[0-9a-f]+$", ".", code[at])
                    waiting.append((jumps[at], dict(way)))
                at = None if code[at].split()[0] in ("jmp", "b") else following.get(at)
            if at == start and way:
                yield start, list(way.values())


def _stored_bytes(code: list[str]) -> int:
    return sum(size for line in code for form, size in _STORES.items() if re.match(form, line))


def _bodies(library: Path) -> Iterator[tuple[str, dict[int, str]]]:
    command = ["llvm-objdump-19", "--disassemble", "--demangle", "--no-show-raw-insn", str(library)]
    for body in subprocess.check_output(command, text=True).split("\n\n"):
        title, _, rest = body.strip().partition("\n")
        lines = re.findall(r"^ *([0-9a-f]+):\s+(.*?)\s*(?:(?:<|# |//).*)?$", rest, re.M)
        yield title, {int(address, 16): text for address, text in lines}


def hot_loops(library: Path) -> Iterator[Loop]:
    """Of the innermost loop's ways, the one with the most vector instructions counts."""
    functions = {f.struct: f for f in spec.functions() if not f.is_complex}
    for title, code in _bodies(library):
        if (match := _DRIVER.search(title)) and (f := functions.get(match[3])):
            storing = [(start, way) for start, way in _rounds(code) if _stored_bytes(way)]
            if storing:
                inner, _ = min(storing, key=lambda each: len(each[1]))
                rounds = [way for start, way in storing if start == inner]
                best = max(rounds, key=lambda x: (sum(bool(_VECTOR.search(y)) for y in x), -len(x)))
                size = (8 if match[2] == "double" else 4) * len(f.results)
                yield Loop(_TARGETS[match[1]], f.name, match[2], best, _stored_bytes(best) / size)
