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


def functions() -> list[Function]:
    text = (ROOT / "include" / "expsum" / "function_list.h").read_text().replace("\\\n", "")
    entries = re.findall(r'X\((\w+), (\w+), (\w+), ([\d.]+),\s+"(.*?)",\s+"(.*?)"\)', text)
    return [Function(s, n, k, float(ulps), summary, d) for s, n, k, ulps, summary, d in entries]
