"""Reads include/expsum/function_list.h."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Function(NamedTuple):
    shape: str
    name: str
    kernel: str
    ulps: float
    summary: str
    domain: str
    yields: bool


def functions() -> list[Function]:
    text = (ROOT / "include" / "expsum" / "function_list.h").read_text().replace("\\\n", "")
    own, yielding = text.split("#define EXPSUM_YIELDING_FUNCTIONS")
    entry = re.compile(r'X\((\w+), (\w+), (\w+), ([\d.]+),\s+"(.*?)",\s+"(.*?)",')
    return [
        Function(shape, name, kernel, float(ulps), summary, domain, part is yielding)
        for part in (own, yielding)
        for shape, name, kernel, ulps, summary, domain in entry.findall(part)
    ]
