"""The formulas that expsum_record prints."""

import math
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

CONSTANT = -1
INPUT = 0
FUSED, QUOTIENT, ROOT, GUESS = "+", "/", "r", "g"


class Unproven(Exception):
    """A claim that is false, or that the proof is too weak for."""


class Operand(NamedTuple):
    """factor times the value of a step, or of the input |x|, or on its own."""

    factor: float
    step: int


ZERO = Operand(0, CONSTANT)
ONE = Operand(1, CONSTANT)


class Step(NamedTuple):
    """a b + c, a / b or √a, rounded to a double; or the guess of cube_root.py.

    With `noise`, which no kernel has, it is not rounded but off by anything up to that.
    """

    operation: str
    a: Operand
    b: Operand
    c: Operand
    noise: float | None = None

    @property
    def operands(self) -> tuple[Operand, Operand, Operand]:
        return self.a, self.b, self.c


@dataclass(frozen=True)
class Piece:
    """What a kernel computes for every x with this sign and low <= |x| <= high.

    The steps are numbered from 1. angles.py explains `row`.
    """

    sign: float
    low: float
    high: float
    steps: tuple[Step, ...]
    result: Operand
    row: int | None = None

    @property
    def takes_reals(self) -> bool:
        """Whether x is any real number in its range, and not just a double."""
        return self.row is not None

    @property
    def has_guess(self) -> bool:
        return any(step.operation == GUESS for step in self.steps)

    @property
    def shape(self) -> tuple[object, ...]:
        """Equal for pieces that differ only in their ranges and factors."""
        return self.takes_reals, self.result.step, *map(_shape_of, self.steps)

    def at(self, size: float) -> float:
        """The result for one double, if no step has noise."""
        values = [size]

        def of(operand: Operand) -> Fraction:
            factor, step = operand
            return Fraction(factor) * (1 if step == CONSTANT else Fraction(values[step]))

        for step in self.steps:
            a, b, c = map(of, step.operands)
            if step.operation == ROOT:
                values.append(math.sqrt(a))
            else:
                values.append(float(a * b + c if step.operation == FUSED else a / b))
        return float(of(self.result))


@cache
def _shape_of(step: Step) -> tuple[object, ...]:
    return step.operation, step.noise, *(operand.step for operand in step.operands)


def _operands(words: Sequence[str]) -> list[Operand]:
    return [Operand(float.fromhex(words[i]), int(words[i + 1])) for i in range(0, len(words), 2)]


def record(program: Path, name: str, *options: str) -> str:
    run = subprocess.run([program, name, *options], capture_output=True, text=True)
    if run.returncode != 0 or not run.stdout:
        raise Unproven(run.stderr.strip() or f"{program} ended with status {run.returncode}")
    return run.stdout


def parse(text: str) -> list[Piece]:
    @cache
    def step(words: str) -> Step:
        operation, *operands = words.split()
        a, b, c = _operands(operands)
        return Step(operation, a, b, c)

    pieces = []
    for line in text.splitlines():
        domain, *steps, result = line.split(",")
        sign, low, high = map(float.fromhex, domain.split()[:3])
        row = next(map(int, domain.split()[3:]), None)
        [last] = _operands(result.split())
        pieces.append(Piece(sign, low, high, tuple(map(step, steps)), last, row))
    return pieces
