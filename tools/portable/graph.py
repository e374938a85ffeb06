"""Reads what trace/main.cpp prints, as graphs in which equal operations are one node."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

Table = tuple[int, ...]  # The bits of its entries.


@dataclass(frozen=True, eq=False)
class Node:
    operation: str
    type: str  # Like f64, i32, u64, or b8 for a truth value.
    operands: tuple["Node", ...]
    value: int | Table  # The bits of a constant, the number of an argument, or a table.

    @property
    def size(self) -> int:
        return int(self.type[1:])

    @property
    def is_float(self) -> bool:
        return self.type[0] == "f"

    @property
    def bits(self) -> int | None:
        """Only a constant has them."""
        return self.value if self.operation == "constant" and isinstance(self.value, int) else None


@cache
def _node(operation: str, type_: str, operands: tuple[Node, ...], value: int | Table) -> Node:
    return Node(operation, type_, operands, value)


def _constant(type_: str, bits: int) -> Node:
    return _node("constant", type_, (), bits)


def _cast(type_: str, x: Node) -> Node:
    x = x.operands[0] if x.operation == "cast" else x
    if x.bits is not None:
        return _constant(type_, x.bits)
    return x if x.type == type_ else _node("cast", type_, (x,), 0)


def _on_truths(operation: str, operands: tuple[Node, ...]) -> Node | None:
    """The result, if an operand's being constant settles it."""
    if operation == "not":
        [x] = operands
        if x.bits is not None:
            return _constant("b8", 1 - x.bits)
        return x.operands[0] if x.operation == "not" else None
    for known, other in (operands, operands[::-1]):
        if known.bits is not None and operation == "xor":
            return made("not", "b8", (other,)) if known.bits else other
        if known.bits is not None:
            return other if known.bits == (operation == "and") else known
    return None


def _compared(operation: str, a: Node, b: Node) -> Node | None:
    if a.bits is None or b.bits is None or a.is_float:
        return None
    sign = (a.type[0] == "i") << a.size - 1
    return _constant("b8", a.bits ^ sign < b.bits ^ sign if operation == "less" else a is b)


def made(operation: str, type_: str, operands: tuple[Node, ...], value: int | Table = 0) -> Node:
    """It folds no arithmetic: only casts, and what a constant decides."""
    simpler = None
    if operation == "cast":
        simpler = _cast(type_, *operands)
    elif operation in ("less", "equal"):
        simpler = _compared(operation, *operands)
    elif type_ == "b8" and operands:
        simpler = _on_truths(operation, operands)
    elif operation in ("and", "or", "xor") and type_[0] == "f":
        word = f"i{type_[1:]}"
        simpler = _cast(type_, made(operation, word, tuple(_cast(word, x) for x in operands)))
    elif operation == "neg" and type_[0] == "f" and operands[0].bits is not None:
        simpler = _constant(type_, operands[0].bits ^ 1 << operands[0].size - 1)
    elif operation == "add" and type_[0] != "f" and operands[1].bits == 0:
        simpler = operands[0]
    elif operation == "select":
        condition, yes, no = operands
        if condition.bits is not None or yes is no:
            simpler = no if condition.bits == 0 else yes
        elif condition.operation == "not":
            simpler = made("select", type_, (condition.operands[0], no, yes))
    return simpler or _node(operation, type_, operands, value)


def read(lines: Iterable[str]) -> dict[str, list[Node]]:
    """The results of each function."""
    nodes: dict[str, Node] = {}
    tables: dict[str, Table] = {}
    functions = {}
    for first, second, *rest in map(str.split, lines):
        if first == "table":
            tables[second] = tuple(map(int, rest))
        elif first == "function":
            functions[second] = [nodes[number] for number in rest]
        elif second in ("constant", "argument"):
            nodes[first] = _node(second, rest[0], (), int(rest[1]))
        elif second == "load":
            nodes[first] = made(second, rest[0], (nodes[rest[1]],), tables[rest[2]])
        else:
            nodes[first] = made(second, rest[0], tuple(nodes[number] for number in rest[1:]))
    return functions
