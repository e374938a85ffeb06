"""The table of the correctly rounded floats."""

from ..pages import TARGET_NAMES, spread, table
from .sections import has_huge_angles
from .timings import Timings


def _ratios(found: Timings, target: str, contender: str) -> dict[str, float]:
    cases = found.select(target=target, group="rounded", contender=contender)
    return {case.function: timing.ratio for case, timing in cases.items()}


def _slowest(found: Timings, target: str, of_huge_angles: bool) -> str:
    cases = {
        f"{case.function}, {case.contender}": timing.ratio
        for case, timing in found.select(target=target, group="rounded-input").items()
        if has_huge_angles(case) == of_huge_angles
    }
    worst = max(cases, key=cases.__getitem__)
    return f"{cases[worst]:.1f} ({worst})"


def _column(found: Timings, target: str) -> list[str]:
    theirs = _ratios(found, target, "svml-cr")
    costs = {name: 1 / ratio for name, ratio in _ratios(found, target, "1-ulp").items()}
    return [
        spread(theirs),
        spread({name: cost for name, cost in costs.items() if name in theirs}),
        spread({name: cost for name, cost in costs.items() if name not in theirs}),
        _slowest(found, target, False),
        _slowest(found, target, True),
    ]


def parts(found: Timings) -> dict[str, str]:
    targets = found.simd_targets()
    titles = [
        "speed-up over SVML's `_cr`",
        "time over that of our 1-ULP float, for the functions that SVML has",
        "the same for the others",
        "time of the slowest kind of input over that of ordinary input",
        "the same with angles beyond 2²⁰",
    ]
    rows = zip(titles, *(_column(found, target) for target in targets), strict=True)
    heading = ["", *(TARGET_NAMES[target] for target in targets)]
    return {"rounding": table(heading, rows)}
