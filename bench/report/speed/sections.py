"""The tables of timings in the docs and the README."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import product
from statistics import geometric_mean

from ..pages import HEADLINE_FUNCTIONS, PEER_NAMES, TARGET_NAMES, TYPES, families, table, ulps
from .timings import Case, Timings

MAIN_PEERS = ("sleef", "libmvec", "vml-ha", "svml-ha")
INPUTS = {"variates": "normal", "headline": "wide"}  # By the benchmarks' group.
CIRCULAR = ("sin", "cos", "sincos", "tan")


def _main_peers(timings: Timings) -> list[str]:
    return [peer for peer in MAIN_PEERS if timings.select(contender=peer)]


def headline(timings: Timings) -> str:
    """For the README: doubles, with all SIMD targets in each cell."""
    peers, targets = [*_main_peers(timings), "libm"], timings.simd_targets()

    def ratios(peer: str, target: str, **wanted: object) -> list[float]:
        found = timings.select(type="double", contender=peer, target=target, **wanted)
        return [timing.ratio for timing in found.values()]

    def row(title: str, group: str = "headline", **wanted: object) -> list[str]:
        means = [
            [geometric_mean(ratios(p, t, group=group, **wanted)) for t in targets] for p in peers
        ]
        return [title, *(" / ".join(f"{mean:.1f}×" for mean in cell) for cell in means)]

    counts = [str(len(ratios(peer, targets[0], group="headline"))) for peer in peers]
    rows = [
        row("erf, normal variates over √2", "variates", function="erf"),
        *(
            row(name + ", from −6 to 6" * (name == "erf"), function=name)
            for name in HEADLINE_FUNCTIONS
        ),
        row("all functions, geometric mean"),
        ["functions in that mean", *counts],
    ]
    title = f"speed-up with {' / '.join(TARGET_NAMES[target] for target in targets)}"
    return table([title, *(PEER_NAMES[peer] for peer in peers)], rows)


def erf(timings: Timings) -> str:
    peers = [*_main_peers(timings), "libm"]

    def row(function: str, group: str, type_: str, target: str) -> list[str]:
        found = timings.select(group=group, function=function, type=type_, target=target)
        by_name = {case.contender: timing for case, timing in found.items()}
        ours = by_name["expsum"]
        return [
            f"{function}, {INPUTS[group]}",
            f"{type_}, {TARGET_NAMES[target]}",
            f"{ours.ns:.2f} ns, {ulps(ours.ulp)}",
            *(f"{by_name[peer].ratio:.1f}×, {ulps(by_name[peer].ulp)}" for peer in peers),
        ]

    names = dict.fromkeys(case.function for case in timings.select(group="variates"))
    rows = [row(*key) for key in product(names, INPUTS, TYPES, timings.simd_targets())]
    return table(["input", "", "expsum", *(PEER_NAMES[peer] for peer in peers)], rows)


def _mean_and_least(timings: Timings, names: Sequence[str], **wanted: object) -> str:
    ratios = [t.ratio for case, t in timings.select(**wanted).items() if case.function in names]
    return f"{geometric_mean(ratios):.2f} ({min(ratios):.2f})" if ratios else ""


def _timed_families(timings: Timings) -> dict[str, list[str]]:
    """Those with a peer here. The others have pages of their own."""
    timed = {case.function for case in timings.select(group="headline", contender="libm")}
    return {family: names for family, names in families().items() if timed & set(names)}


def summary(timings: Timings) -> str:
    peers = [peer for peer in (*MAIN_PEERS, "svml-br", "vml-la") if timings.select(contender=peer)]
    rows = [
        [
            f"{family}, {TARGET_NAMES[target]}",
            *(
                _mean_and_least(timings, names, group="headline", target=target, contender=peer)
                for peer in peers
            ),
        ]
        for family, names in _timed_families(timings).items()
        for target in timings.simd_targets()
    ]
    return table(["", *(PEER_NAMES[peer] for peer in peers)], rows)


def scalar(timings: Timings) -> str:
    wanted = {"group": "headline", "target": "scalar", "contender": "libm"}
    cells = [
        f"{family}: {_mean_and_least(timings, names, **wanted)}"
        for family, names in _timed_families(timings).items()
    ]
    return f"The scalar target over libm, both without FMA: {'; '.join(cells)}."


def values(timings: Timings) -> str:
    def row(type_: str, target: str) -> list[str]:
        found = timings.select(group="value", type=type_, target=target, contender="libm")
        ranked = sorted((timing.ratio, case.function) for case, timing in found.items())
        losses = ", ".join(f"{name} {ratio:.2f}" for ratio, name in ranked if ratio < 0.95)
        mean = geometric_mean(ratio for ratio, _ in ranked)
        return [f"{type_}, {TARGET_NAMES[target]}", f"{mean:.2f}", losses]

    rows = [row(type_, target) for type_ in TYPES for target in timings.simd_targets()]
    return table(["", "speed-up over glibc", "where glibc is over 5% faster"], rows)


def wins(timings: Timings) -> str:
    losses: dict[tuple[str, str], list[str]] = defaultdict(list)
    for target in timings.simd_targets():
        for peer in PEER_NAMES:
            found = timings.select(group="headline", target=target, contender=peer)
            for case, timing in sorted(found.items(), key=lambda item: item[1].ratio):
                if timing.ratio < 0.95:
                    text = f"{case.function}{'f' * (case.type == 'float')} {timing.ratio:.2f}"
                    losses[PEER_NAMES[peer], TARGET_NAMES[target]].append(text)
    rows = [[*key, ", ".join(cases)] for key, cases in losses.items()]
    return table(["peer", "target", "expsum's speed-up"], rows)


def lengths(timings: Timings) -> str:
    names = [name for family in families().values() for name in family]
    peers = _main_peers(timings)
    rows = [
        [
            f"{length} elements, {TARGET_NAMES[target]}",
            *(
                _mean_and_least(
                    timings, names, group="length", length=length, target=target, contender=peer
                )
                for peer in peers
            ),
        ]
        for length in (8, 100)
        for target in timings.simd_targets()
    ]
    return table(["all functions", *(PEER_NAMES[peer] for peer in peers)], rows)


def has_huge_angles(case: Case) -> bool:
    return case.function in CIRCULAR and case.contender in ("huge", "special", "mixed")


def inputs(timings: Timings) -> str:
    def worst(target: str, circular_and_huge: bool) -> str:
        ratio, case = max(
            (timing.ratio, case)
            for case, timing in timings.select(group="input", target=target).items()
            if circular_and_huge == has_huge_angles(case)
        )
        return f"{ratio:.1f} ({case.function} {case.type}, {case.contender})"

    targets = [*timings.simd_targets(), "scalar"]
    rows = [[TARGET_NAMES[target], worst(target, False), worst(target, True)] for target in targets]
    return table(["", "slowest", "slowest with huge angles"], rows)


def sums(timings: Timings) -> str:
    def cell(name: str, target: str) -> str:
        found = timings.select(group="sum", function=name, input="N10", target=target)
        by_name = {case.contender: timing for case, timing in found.items()}
        ratio = f", {by_name['sleef'].ratio:.1f}×" if "sleef" in by_name else ""
        return f"{by_name['expsum'].ns:.1f} ns{ratio}"

    names = dict.fromkeys(case.function for case in timings.select(group="sum"))
    rows = [[TARGET_NAMES[t], *(cell(name, t) for name in names)] for t in timings.simd_targets()]
    return table(["", *(name.replace("_sum", "").replace("_", " ") for name in names)], rows)


def symbols(timings: Timings) -> str:
    peers = ("sleef", "sleef-u35", "libmvec")
    names = [name for family in families().values() for name in family]
    widths = sorted({case.input for case in timings.select(group="symbol")})
    rows = [
        [
            f"{width} bits",
            *(
                _mean_and_least(timings, names, group="symbol", input=width, contender=p)
                for p in peers
            ),
        ]
        for width in widths
    ]
    return table(["", *(PEER_NAMES[peer] for peer in peers)], rows)


def relatives(timings: Timings) -> str:
    found = {c: t for c, t in timings.select(group="relative").items() if c.contender != "expsum"}
    names = dict.fromkeys((case.function, case.contender) for case in found)
    rows = [
        [
            f"{type_}, {TARGET_NAMES[target]}",
            *(
                f"{1 / t.ratio:.2f}"
                for c, t in found.items()
                if (c.type, c.target) == (type_, target)
            ),
        ]
        for type_, target in product(TYPES, timings.simd_targets())
    ]
    return table(["", *(f"{name} / {relative}" for name, relative in names)], rows)


def parts(timings: Timings) -> dict[str, str]:
    every = (erf, summary, scalar, wins, lengths, values, inputs, relatives, sums, symbols)
    return {part.__name__: part(timings) for part in every}
