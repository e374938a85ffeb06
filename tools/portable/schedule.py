"""Puts a graph's operations in order, each into the innermost arm of a choice that needs it.

A kernel computes both sides of each choice, as a vector must. For one value it pays to branch.
"""

from collections import Counter
from dataclasses import dataclass, field
from functools import cache

from .graph import Node

CHOICES = ("select", "branch")


@dataclass(eq=False)
class Scope:
    parent: "Scope | None" = None
    steps: list["Step"] = field(default_factory=list)

    def chain(self) -> list["Scope"]:
        return [*(self.parent.chain() if self.parent else []), self]

    def weight(self) -> int:
        return sum(len(step.nodes) + sum(arm.weight() for arm in step.arms) for step in self.steps)


@dataclass(eq=False)
class Step:
    """One operation, or the choices that share a condition, with an arm for yes and one for no."""

    nodes: list[Node] = field(default_factory=list)
    arms: list[Scope] = field(default_factory=list)


@cache
def _depth(node: Node) -> int:
    """The most choices on a way to it. Those of one depth cannot depend on each other."""
    return max(map(_depth, node.operands), default=0) + (node.operation in CHOICES)


def _key(node: Node) -> object:
    if node.operation not in CHOICES:
        return node
    return node.operands[0], node.operation == "select" and _depth(node)


def _shared(a: Scope, b: Scope) -> Scope:
    return [x for x, y in zip(a.chain(), b.chain(), strict=False) if x is y][-1]


def scheduled(results: list[Node]) -> tuple[Scope, Counter[Node]]:
    """The outermost scope, and how often each node is used. The graph alone decides the order."""
    steps: dict[object, Step] = {}
    uses: Counter[Node] = Counter()

    def count(node: Node) -> None:
        uses[node] += 1
        if uses[node] == 1:
            steps.setdefault(_key(node), Step()).nodes.append(node)
            for operand in node.operands:
                count(operand)

    ordered: dict[Step, None] = {}

    def order(step: Step) -> None:
        if step not in ordered:
            for operand in (operand for node in step.nodes for operand in node.operands):
                order(steps[_key(operand)])
            ordered[step] = None

    for result in results:
        count(result)
    for result in results:
        order(steps[_key(result)])
    outermost = Scope()
    homes = {steps[_key(result)]: outermost for result in results}
    for step in reversed(ordered):
        home = homes[step]
        home.steps.insert(0, step)
        if step.nodes[0].operation in CHOICES:
            step.arms = [Scope(home), Scope(home)]
        for node in step.nodes:
            for operand, scope in zip(node.operands, [home, *step.arms, home, home], strict=False):
                needed = steps[_key(operand)]
                homes[needed] = _shared(homes.get(needed, scope), scope)
    return outermost, uses
