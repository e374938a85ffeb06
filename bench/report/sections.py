"""The tables of timings in the docs and the README."""

from collections import defaultdict
from collections.abc import Sequence
from statistics import geometric_mean

from .pages import HEADLINE_FUNCTIONS, PEER_NAMES, TARGET_NAMES, TYPES, families, table, ulps
from .timings import Case, Timings

MAIN_PEERS = ("sleef", "libmvec", "vml-ha", "svml-ha")
CIRCULAR = ("sin", "cos", "sincos", "tan")


def _main_peers(timings: Timings) -> list[str]:
    return [peer for peer in MAIN_PEERS if timings.select(contender=peer)]


def headline(timings: Timings) -> str:
    """For the README: doubles on the best target."""
    peers = [*_main_peers(timings), "libm"]
    wanted = {"group": "headline", "type": "double", "target": timings.simd_targets()[0]}

    def row(title: str, **more: object) -> list[str]:
        found = [timings.select(**wanted, **more, contender=peer).values() for peer in peers]
        return [title, *(f"{geometric_mean(t.ratio for t in each):.1f}×" for each in found)]

    rows = [row(name, function=name) for name in HEADLINE_FUNCTIONS]
    rows.append(row("all functions, geometric mean"))
    return table(["speed-up over", *(PEER_NAMES[peer] for peer in peers)], rows)


def erf(timings: Timings) -> str:
    peers = [*_main_peers(timings), "libm"]

    def row(type_: str, target: str) -> list[str]:
        found = timings.select(group="headline", function="erf", type=type_, target=target)
        by_name = {case.contender: timing for case, timing in found.items()}
        ours = by_name["expsum"]
        cells = [f"{ours.ns:.2f} ns, {ulps(ours.ulp)} ULP"]
        for theirs in (by_name[peer] for peer in peers):
            states = " / ".join(f"{r:.1f}" if r > 0 else "–" for r in (theirs.quiet, theirs.busy))
            cells.append(f"{theirs.ratio:.1f}× ({states}), {ulps(theirs.ulp)} ULP")
        return [f"{type_}, {TARGET_NAMES[target]}", *cells]

    rows = [row(type_, target) for type_ in TYPES for target in timings.simd_targets()]
    return table(["erf", "expsum", *(PEER_NAMES[peer] for peer in peers)], rows)


def _mean_and_least(timings: Timings, names: Sequence[str], **wanted: object) -> str:
    ratios = [t.ratio for case, t in timings.select(**wanted).items() if case.function in names]
    return f"{geometric_mean(ratios):.2f} ({min(ratios):.2f})" if ratios else ""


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
        for family, names in families().items()
        for target in timings.simd_targets()
    ]
    return table(["", *(PEER_NAMES[peer] for peer in peers)], rows)


def scalar(timings: Timings) -> str:
    wanted = {"group": "headline", "target": "scalar", "contender": "libm"}
    cells = [
        f"{family}: {_mean_and_least(timings, names, **wanted)}"
        for family, names in families().items()
    ]
    return f"The scalar target over libm, both without FMA: {'; '.join(cells)}."


def values(timings: Timings, title: str = "") -> str:
    def row(type_: str, target: str) -> list[str]:
        found = timings.select(group="value", type=type_, target=target, contender="libm")
        ranked = sorted((timing.ratio, case.function) for case, timing in found.items())
        losses = ", ".join(f"{name} {ratio:.2f}" for ratio, name in ranked if ratio < 0.95)
        mean = geometric_mean(ratio for ratio, _ in ranked)
        return [f"{type_}, {TARGET_NAMES[target]}", f"{mean:.2f}", losses]

    rows = [row(type_, target) for type_ in TYPES for target in timings.simd_targets()]
    return table([title, "speed-up over glibc", "where glibc is over 5% faster"], rows)


def peer_wins(timings: Timings, peers: Sequence[str] = tuple(PEER_NAMES)) -> str:
    wins: dict[tuple[str, str], list[str]] = defaultdict(list)
    for target in timings.simd_targets():
        for peer in peers:
            found = timings.select(group="headline", target=target, contender=peer)
            for case, timing in sorted(found.items(), key=lambda item: item[1].ratio):
                if timing.ratio < 0.95:
                    text = f"{case.function}{'f' * (case.type == 'float')} {timing.ratio:.2f}"
                    wins[PEER_NAMES[peer], TARGET_NAMES[target]].append(text)
    rows = [[*key, ", ".join(cases)] for key, cases in wins.items()]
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


def symbols(timings: Timings, title: str = "") -> str:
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
    return table([title, *(PEER_NAMES[peer] for peer in peers)], rows)
