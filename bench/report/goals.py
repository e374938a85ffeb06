"""The speed that the project aims for, beside what was measured."""

from collections.abc import Iterator
from typing import NamedTuple

from . import from_python
from .pages import PEER_NAMES, TARGET_NAMES, TYPES, table
from .timings import Timings

WIDE = ("avx512", "avx2")
SUMS = ("reciprocal_sum", "log_sum", "gaussian_sum", "erf_sum")
INVERSES = ("erfinv", "erfcinv", "normal_quantile")
SPECIAL_INPUTS = ("tail", "huge", "subnormal", "nan", "special", "mixed")

# functions, types, peer, and the speed-up on AVX-512 and AVX2
SPEEDUPS = [
    (["erf"], ["double"], "sleef", 9, 7.5),
    (["erf"], ["double"], "libmvec", 2, 1.25),
    (["erf"], ["float"], "sleef", 6, 6),
    (["erf"], ["float"], "libmvec", 1.6, 1.1),
    (["erfc"], TYPES, "sleef", 4, 5),
    (["erfc"], TYPES, "libmvec", 1.1, 1),
    (["gaussian", "exp"], ["double"], "sleef", 1.7, 1.4),
    (["gaussian", "exp"], ["double"], "libmvec", 1.2, 1),
    (["gaussian", "exp"], ["float"], "sleef", 1, 1),
    (["log"], TYPES, "sleef", 1.6, 2),
    (["log"], ["double"], "libmvec", 1.1, 1),
    (["log"], ["float"], "libmvec", 1, 1),
    (["normal_cdf", "gelu"], TYPES, "sleef", 3, 3),
    (["erfcx", "normal_logcdf"], TYPES, "libm", 5, 5),
    (INVERSES, ["double"], "boost", 5, 5),
    (INVERSES, ["float"], "boost", 5, 5),
]


class Goal(NamedTuple):
    what: str
    target: str
    aim: float
    values: list[float]
    at_most: bool = False

    def cell(self) -> str:
        worst = max(self.values) if self.at_most else min(self.values)
        met = worst <= self.aim if self.at_most else worst >= self.aim
        text = f"{worst:.2f} ({'≤' if self.at_most else '≥'} {self.aim:g})"
        return text if met else f"**{text} missed**"


def _goals_for(t: Timings, target: str) -> Iterator[Goal]:
    column = WIDE.index(target)
    for names, types, peer, *aims in SPEEDUPS:
        values = [
            t.speedup(peer, target=target, group="headline", function=f, type=p)
            for f in names
            for p in types
        ]
        what = f"{', '.join(names)} ({', '.join(types)}) over {PEER_NAMES[peer]}"
        yield Goal(what, target, aims[column], values)
    for peer, aim in (("sleef", (3, 2)[column]), ("libm", (12, 6)[column])):
        values = [
            t.speedup(peer, target=target, group="sum", function=f, input=n)
            for f in SUMS
            for n in ("N8", "N10")
        ]
        yield Goal(f"sums over their formula on {PEER_NAMES[peer]}", target, aim, values)

    inputs = t.select(target=target, group="input", contender="expsum")
    values = [
        time / inputs[case._replace(input="random")]
        for case, time in inputs.items()
        if case.input in SPECIAL_INPUTS
    ]
    special = t.select(target=target, group="sum", input="N10-special")
    values += [time / t.nanoseconds[case._replace(input="N10")] for case, time in special.items()]
    yield Goal("time on special input, to that on ordinary input", target, 3, values, at_most=True)

    erf = {"target": target, "function": "erf"}
    values = [
        1 / t.speedup("memcpy", length=n, type=p, **erf) for n in (10**7, 10**8) for p in TYPES
    ]
    yield Goal("time of erf beyond the cache, to that of memcpy", target, 1.5, values, at_most=True)
    values = [t.speedup("libm", group="value", type=p, **erf) for p in TYPES]
    yield Goal("erf of one value over libm", target, 1, values)
    # The peer's loop makes one call for a register's worth of values.
    one_call = (
        t.time(length=(8, 4)[column], type="double", contender="sleef", **erf) * (8, 4)[column]
    )
    eight = t.time(length=8, type="double", contender="expsum", **erf) * 8
    yield Goal("erf of 8 doubles over one SLEEF call", target, 1, [one_call / eight])

    symbols = t.select(group="symbol", **erf)
    suffix = ("avx512f", "avx2")[column]
    values = [t.ratio(c) for c in symbols if c.contender == "sleef" and c.input.endswith(suffix)]
    yield Goal("drop-in erf over SLEEF", target, 4, values)
    if target == "avx512":
        values = [t.ratio(case) for case in symbols if case.contender == "libmvec"]
        yield Goal("drop-in erf over libmvec", target, 1, values)
    one, two = (t.time(target=target, group="threads", contender=n) for n in ("1", "2"))
    yield Goal("two threads over one, on a 10-term sum", target, 1.7, [one / two])


def section(timings: Timings) -> str:
    targets = [target for target in timings.targets() if target in WIDE]
    goals = [goal for target in targets for goal in _goals_for(timings, target)]
    for stride, aim in ((1, 10), (3, 5)):
        ratio = from_python.speedups()["erf", stride]
        goals.append(
            Goal(f"Python erf over SciPy, stride {stride}", timings.targets()[0], aim, [ratio])
        )
    cells = {goal[:2]: goal.cell() for goal in goals}
    rows = [
        [what, *(cells.get((what, target), "") for target in targets)]
        for what in dict.fromkeys(goal.what for goal in goals)
    ]
    return table(["ratio", *(TARGET_NAMES[target] for target in targets)], rows)
