"""The tables of docs/performance.md."""

import re
from collections import defaultdict
from collections.abc import Callable

from .pages import PEER_NAMES, TARGET_NAMES, TYPES, folded, functions, table, ulps
from .timings import Case, Timings


def _for_each_target(timings: Timings, make: Callable[[str], str], shown: int = 0) -> str:
    """The first `shown` tables stand open."""
    return "\n\n".join(
        f"**{TARGET_NAMES[target]}**\n\n{make(target)}"
        if i < shown
        else folded(TARGET_NAMES[target], make(target))
        for i, target in enumerate(timings.targets())
    )


def _rows(cells: Callable[[str, str], list[str]]) -> list[list[str]]:
    return [[f"{name} {type_}", *cells(name, type_)] for type_ in TYPES for name in functions()]


def _beside_peers(timings: Timings, ours: Case, peers: list[str]) -> list[str]:
    cells = [f"{timings.nanoseconds[ours]:.2f} ns ({ulps(timings.ulps[ours])})"]
    for case in (ours._replace(contender=peer) for peer in peers):
        cells.append(
            f"{timings.ratio(case):.1f}× ({ulps(timings.ulps[case])})"
            if case in timings.ulps
            else ""
        )
    return cells


def _headline_case(target: str, name: str, type_: str) -> Case:
    return Case(target, "headline", name, type_, "random", 2048, "expsum")


def headline(timings: Timings) -> str:
    def make(target: str) -> str:
        present = {case.contender for case in timings.select(target=target, group="headline")}
        peers = [peer for peer in PEER_NAMES if peer in present]
        rows = _rows(lambda *key: _beside_peers(timings, _headline_case(target, *key), peers))
        return table(["", "expsum", *(PEER_NAMES[peer] for peer in peers)], rows)

    return _for_each_target(timings, make, shown=2)


def for_readme(timings: Timings) -> str:
    peers = ["sleef", "libmvec", "libm"]
    rows = [
        [
            f"{type_}, {TARGET_NAMES[target]}",
            *_beside_peers(timings, _headline_case(target, "erf", type_), peers),
        ]
        for type_ in TYPES
        for target in timings.targets()[:2]
    ]
    return table(["erf", "expsum", *(PEER_NAMES[peer] for peer in peers)], rows)


def inputs(timings: Timings) -> str:
    kinds = list(dict.fromkeys(case.input for case in timings.select(group="input")))

    def make(target: str) -> str:
        def cells(name: str, type_: str) -> list[str]:
            found = timings.select(
                target=target, group="input", function=name, type=type_, contender="expsum"
            )
            times = {case.input: time for case, time in found.items()}
            return [f"{times[kind] / times['random']:.2f}" for kind in kinds[1:]]

        return table(["", *kinds[1:]], _rows(cells))

    return _for_each_target(timings, make)


def lengths(timings: Timings) -> str:
    shown = {1: "1", 8: "8", 100: "100", **{10**k: f"10^{k}" for k in range(3, 9)}}

    def make(target: str) -> str:
        def cells(name: str, type_: str, contender: str = "expsum") -> list[str]:
            found = timings.select(target=target, function=name, type=type_, contender=contender)
            times = {case.length: time for case, time in found.items()}
            return [f"{times[length]:.2f}" if length in times else "" for length in shown]

        floors = [[f"memcpy {type_}", *cells("erf", type_, "memcpy")] for type_ in TYPES]
        return table(["", *shown.values()], floors + _rows(cells))

    return _for_each_target(timings, make)


def sums(timings: Timings) -> str:
    cases = timings.select(group="sum", contender="expsum")
    orders = list(dict.fromkeys(case.input for case in cases if case.input[1:].isdigit()))
    rows = []
    for ours in (case for case in cases if case.input == orders[0]):
        times = [cases[ours._replace(input=order)] for order in [*orders, "N10-far", "N10-special"]]
        ratios = [
            ", ".join(f"{timings.ratio(case):.1f}×" for case in pair if case in timings.nanoseconds)
            for pair in (
                [ours._replace(input=n, contender=peer) for n in ("N8", "N10")]
                for peer in ("sleef", "libm")
            )
        ]
        rows.append(
            [ours.function, TARGET_NAMES[ours.target], *(f"{t:.1f}" for t in times), *ratios]
        )
    heading = [f"N = {order[1:]}" for order in orders]
    return table(
        ["", "", *heading, "10, far", "10, special", "SLEEF, N = 8, 10", "libm, N = 8, 10"], rows
    )


def _symbol_family(case: Case) -> str:
    """The name without the function: _ZGVd, or SLEEF's width and instruction set."""
    if match := re.fullmatch(r"Sleef_\D+(\d+)_u\d\d(.*)", case.input):
        bits = int(match[1]) * (64 if case.type == "double" else 32)
        return f"SLEEF {bits}-bit {match[2] or 'dispatching'}"
    return f"libmvec `{case.input[:5]}`"


def symbols(timings: Timings) -> str:
    cells: dict[str, dict[str, str]] = defaultdict(dict)
    for case in timings.select(group="symbol"):
        if case.contender != "expsum":
            column = f"{case.function}{' u35' * ('_u35' in case.input)} {case.type}"
            cells[_symbol_family(case)][column] = f"{timings.ratio(case):.2f}"
    columns = sorted({column for row in cells.values() for column in row})
    return table(
        ["", *columns],
        [[name, *(cells[name].get(c, "") for c in columns)] for name in sorted(cells)],
    )


def peer_wins(timings: Timings) -> str:
    """Every case in which a peer is faster by more than the noise."""
    wins: dict[tuple[str, str, str], dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for case in timings.nanoseconds:
        repeated = case.group == "symbol" or (case.group, case.input) == ("input", "random")
        if case.contender in PEER_NAMES and not repeated and timings.ratio(case) < 0.95:
            detail = {"headline": "", "input": f"{case.input} "}.get(
                case.group, f"n={case.length} "
            )
            where = "ordinary input" if case.group == "headline" else "other input or length"
            key = (where, TARGET_NAMES[case.target], PEER_NAMES[case.contender])
            wins[key][f"{case.function} {case.type}"].append(f"{detail}{timings.ratio(case):.2f}")
    rows = [
        [*key, "; ".join(f"{name} ({', '.join(details)})" for name, details in found.items())]
        for key, found in sorted(wins.items())
    ]
    return table(["on", "target", "peer", "cases, with expsum's speed-up"], rows)
