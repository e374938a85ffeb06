"""A graph as statements of C, on the helpers of prelude.h."""

import hashlib
import math
import struct
from collections.abc import Iterator

from .graph import Node, Table
from .schedule import Scope, Step, scheduled

# A wrong guess of a branch costs about as much as this many operations.
WORTH_A_BRANCH = 40
LONGEST_NESTED = 60  # In characters.
OPERATORS = {"add": "+", "sub": "-", "mul": "*", "and": "&", "or": "|", "xor": "^", "left": "<<"}
OPERATORS |= {"right": ">>", "less": "<", "equal": "=="}


def c_type(type_: str) -> str:
    """Integers are unsigned, so that they may wrap around."""
    return {"f64": "double", "f32": "float", "b8": "int"}.get(type_, f"uint{type_[1:]}_t")


def table_name(table: Table) -> str:
    return f"table_{hashlib.sha256(repr(table).encode()).hexdigest()[:8]}"


def _helper(name: str, size: int, *arguments: str) -> str:
    return f"expsum_p_{name}{'f' * (size == 32)}({', '.join(arguments)})"


def _literal(node: Node, bits: int) -> str:
    word = f"{bits:#x}{'ull' if node.size == 64 else 'u'}"
    if not node.is_float:
        return str(int(bits)) if node.type == "b8" else word
    code = "<d" if node.size == 64 else "<f"
    [number] = struct.unpack(code, bits.to_bytes(node.size // 8, "little"))
    if not math.isfinite(number) or 0 < abs(number) < (
        2.0**-1022 if node.size == 64 else 2.0**-126
    ):
        return _helper("number", node.size, word)
    # In decimal, which C++ before 17 needs. Nine digits name any float.
    return repr(number) if node.size == 64 else f"{float(f'{number:.9g}')!r}f"


def _on_integers(node: Node, texts: list[str]) -> str:
    first = node.operands[0]
    cast = f"(int{first.size}_t)" * (first.type[0] == "i")
    match node.operation:
        case "less" | "equal":
            return f"{cast}{texts[0]} {OPERATORS[node.operation]} {cast}{texts[1]}"
        case "min" | "max":
            return _helper(f"{first.type[0]}{node.operation}", node.size, *texts)
        case "right" if cast:
            return f"({c_type(node.type)})({cast}{texts[0]} >> {node.operands[1].bits})"
        case "left" | "right":
            return f"({texts[0]} {OPERATORS[node.operation]} {node.operands[1].bits})"
        case "not":
            return f"!{texts[0]}"
        case "neg":
            return f"(0u - {texts[0]})"
        case "convert":
            return f"({c_type(node.type)}){cast}{texts[0]}"
    return f"({texts[0]} {OPERATORS[node.operation]} {texts[1]})"


class Body:
    """`lines` compute the `results`, which are expressions, and use the `tables`."""

    def __init__(self, results: list[Node], arguments: list[str]) -> None:
        scope, self._uses = scheduled(results)
        self._arguments = arguments
        self._texts: dict[Node, str] = {}
        self._variables = 0
        self.tables: dict[Table, int] = {}  # With the size of an entry.
        self.lines = list(self._scope(scope))
        self.results = [self._texts[result] for result in results]

    def _expression(self, node: Node) -> str:
        texts = [self._texts[operand] for operand in node.operands]
        if node.bits is not None:
            return _literal(node, node.bits)
        if isinstance(node.value, tuple):
            self.tables[node.value] = node.size
            return _helper("number", node.size, f"expsum_p_{table_name(node.value)}()[{texts[0]}]")
        if node.operation == "argument":
            return self._arguments[node.value]
        first = node.operands[0]
        if node.operation == "cast":
            name = "number" if node.is_float else "bits"
            return _helper(name, node.size, *texts) if node.is_float or first.is_float else texts[0]
        if node.operation == "select":
            return _helper("select" if node.is_float else "uselect", node.size, *texts)
        if not first.is_float:
            return _on_integers(node, texts)
        return _helper(node.operation, (first if node.type == "b8" else node).size, *texts)

    def _variable_for(self, node: Node) -> str:
        self._variables += 1
        self._texts[node] = f"v{self._variables}"
        return f"{c_type(node.type)} v{self._variables}"

    def _plain(self, node: Node) -> Iterator[str]:
        text = self._expression(node)
        is_short = self._uses[node] == 1 and len(text) <= LONGEST_NESTED and node.type != "b8"
        if is_short or not node.operands or text.isidentifier():
            self._texts[node] = text
        else:
            yield f"const {self._variable_for(node)} = {text};"

    def _branches(self, step: Step) -> Iterator[str]:
        condition = self._texts[step.nodes[0].operands[0]]
        if step.nodes[0].operation == "branch":
            condition = f"EXPSUM_P_LIKELY({condition})"
        yield from (f"{self._variable_for(node)};" for node in step.nodes)
        for place, head in ((1, f"if ({condition}) {{"), (2, "} else {")):
            yield head
            yield from (f" {line}" for line in self._scope(step.arms[place - 1]))
            yield from (
                f" {self._texts[x]} = {self._texts[x.operands[place]]};" for x in step.nodes
            )
        yield "}"

    def _scope(self, scope: Scope) -> Iterator[str]:
        for step in scope.steps:
            weight = sum(arm.weight() for arm in step.arms)
            if step.nodes[0].operation == "branch" or weight >= WORTH_A_BRANCH:
                yield from self._branches(step)
                continue
            for arm in step.arms:
                yield from self._scope(arm)
            for node in step.nodes:
                yield from self._plain(node)
