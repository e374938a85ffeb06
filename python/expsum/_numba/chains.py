"""Tells from a function's IR whether a call may have to wait for its own last result.

The answer only picks the faster of two entry points that give the same bits.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import Any

from llvmlite import ir


def _base(pointer: Any) -> Any:
    while isinstance(pointer, ir.GEPInstr | ir.CastInstr):
        pointer = pointer.operands[0]
    return pointer


def _is_variable(pointer: Any) -> bool:
    return isinstance(_base(pointer), ir.AllocaInstr)


def _is_in_array(instruction: Any, kind: type[Any]) -> bool:
    """Whether it is such a load or store of a float. Loop counters lie behind pointers too."""
    if not isinstance(instruction, kind) or _is_variable(instruction.operands[-1]):
        return False
    value = instruction.operands[0] if kind is ir.StoreInstr else instruction
    return isinstance(value.type, ir.DoubleType | ir.FloatType)


def _may_hold_an_array(value: Any) -> bool:
    return isinstance(value.type, ir.PointerType | ir.BaseStructType)


class Flow:
    """What each value is made from, in whatever order the instructions run."""

    def __init__(self, function: ir.Function) -> None:
        self._sources: dict[int, list[Any]] = defaultdict(list)
        stores = []
        for each in (
            instruction for block in function.blocks for instruction in block.instructions
        ):
            operands = [*each.operands, *(value for value, _ in getattr(each, "incomings", ()))]
            if _is_in_array(each, ir.StoreInstr):
                stores.append(each)
            elif isinstance(each, ir.StoreInstr | ir.CallInstr):
                # Numba's own functions return through their first argument.
                target = operands[1] if len(operands) > 1 else None
                if _is_variable(target):
                    self._sources[id(_base(target))].append(each)
            self._sources[id(each)] += operands[: 1 if isinstance(each, ir.StoreInstr) else None]
        self._written = self._arrays(each.operands[1] for each in stores)

    def _reached(self, values: Iterable[Any], follows: Callable[[Any], bool]) -> dict[int, Any]:
        waiting, found = list(values), {}
        while waiting:
            if id(value := waiting.pop()) not in found:
                found[id(value)] = value
                waiting += filter(follows, self._sources.get(id(value), ()))
        return found

    def _arrays(self, pointers: Iterable[Any]) -> set[int]:
        """The variables that these point into."""
        found = self._reached(
            pointers, lambda x: isinstance(x, ir.StoreInstr) or _may_hold_an_array(x)
        )
        return {key for key, value in found.items() if isinstance(value, ir.AllocaInstr)}

    def is_independent(self, call: ir.CallInstr) -> bool:
        """Whether its arguments come from arrays that are only read, and not from its result."""
        found = self._reached(call.args, lambda _: True)
        loads = [each for each in found.values() if _is_in_array(each, ir.LoadInstr)]
        read = self._arrays(each.operands[0] for each in loads)
        return bool(loads) and id(call) not in found and not read & self._written
