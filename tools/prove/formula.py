"""The formulas that expsum_record prints, and their parts."""

import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

CONSTANT = -1
INPUT = 0


class Unproven(Exception):
    """A claim that is false, or that the proof is too weak for."""


class Operand(NamedTuple):
    """factor times the value of a step, or of the input |x|, or on its own."""

    factor: float
    step: int


ONE = Operand(1, CONSTANT)


class Step(NamedTuple):
    """a b + c, rounded to 53 bits unless that changes nothing."""

    a: Operand
    b: Operand
    c: Operand
    exact: bool

    @property
    def operands(self) -> tuple[Operand, Operand, Operand]:
        return self.a, self.b, self.c

    @property
    def inputs(self) -> list[int]:
        return [step for _, step in self.operands if step != CONSTANT]


@dataclass(frozen=True)
class Piece:
    """What a kernel computes for every x with this sign and low <= |x| <= high.

    The steps fall into three parts. A *source* has operands without any error. The *ending* is the
    last steps that only scale and shift one value. The *core* lies between them.
    """

    sign: float
    low: float
    high: float
    steps: dict[int, Step]
    result: Operand

    @cached_property
    def kept_errors(self) -> list[tuple[int, int, int]]:
        """The steps of each s = a + b, t = a - s, e = t + b: e is the rounding error of s."""
        sums = {number: step for number, step in self.steps.items() if step.b == ONE}
        return [
            (sums[t].c.step, t, e)
            for e, ((_, t), _, b, _) in sums.items()
            if t in sums and sums[t].c.step in sums and sums[sums[t].c.step].c == b
        ]

    @cached_property
    def sources(self) -> list[int]:
        errorless = {INPUT}
        in_core = {s for s, _, _ in self.kept_errors}
        found = []
        for number, step in self.steps.items():
            if errorless.issuperset(step.inputs) and number not in in_core:
                found.append(number)
                if step.exact:
                    errorless.add(number)
        return found

    @cached_property
    def core_end(self) -> int:
        """The step before the ending."""
        number = len(self.steps)
        while number > 0 and number not in self.sources:
            if self.steps[number].inputs != [number - 1]:
                break
            number -= 1
        return number

    @cached_property
    def core(self) -> list[int]:
        return [number for number in range(1, self.core_end + 1) if number not in self.sources]

    @cached_property
    def shape(self) -> tuple[object, ...]:
        """Equal for pieces that differ only in their constants and endings."""

        def form(number: int) -> object:
            step = self.steps[number]
            operands = [None if each.step == CONSTANT else each for each in step.operands]
            return step.exact, None if number in self.sources else tuple(operands)

        return tuple(map(form, range(1, self.core_end + 1)))


def _operands(words: Sequence[str]) -> list[Operand]:
    return [Operand(float.fromhex(words[i]), int(words[i + 1])) for i in range(0, len(words), 2)]


def record(program: Path, name: str, *options: str) -> list[Piece]:
    run = subprocess.run([program, name, *options], capture_output=True, text=True)
    if run.returncode != 0 or not run.stdout:
        raise Unproven(run.stderr.strip() or f"{program} ended with status {run.returncode}")
    known: dict[str, Step] = {}

    def step(text: str) -> Step:
        if text not in known:
            *words, rounding = text.split()
            a, b, c = _operands(words)
            known[text] = Step(a, b, c, rounding == "exact")
        return known[text]

    pieces = []
    for line in run.stdout.splitlines():
        domain, *steps, result = line.split(",")
        sign, low, high = map(float.fromhex, domain.split())
        numbered = dict(enumerate(map(step, steps), start=1))
        pieces.append(Piece(sign, low, high, numbered, *_operands(result.split())))
    return pieces
