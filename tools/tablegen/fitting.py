"""Near-minimax fits whose coefficients are numbers of a given format."""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from mpmath import mp

from .formats import Format, Real

Function: TypeAlias = Callable[[Real], Real]


def chebyshev_points(lower: Real, upper: Real, count: int) -> list[Real]:
    middle, radius = (mp.mpf(lower) + upper) / 2, (mp.mpf(upper) - lower) / 2
    return [middle - radius * mp.cospi(mp.mpf(2 * i + 1) / (2 * count)) for i in range(count)]


def least_squares(columns: Sequence[Sequence[Real]], target: Sequence[Real]) -> list[Real]:
    """Solves the normal equations, which the working precision makes safe."""
    norms = [mp.norm(column) for column in columns]
    units = [[value / norm for value in c] for c, norm in zip(columns, norms, strict=True)]
    gram = mp.matrix([[mp.fdot(a, b) for b in units] for a in units])
    solution = mp.lu_solve(gram, [mp.fdot(unit, target) for unit in units])
    return [value / norm for value, norm in zip(solution, norms, strict=True)]


def _times(values: Sequence[Real], weights: Sequence[Real]) -> list[Real]:
    return [value * weight for value, weight in zip(values, weights, strict=True)]


def fit(
    columns: Sequence[Sequence[Real]],
    target: Sequence[Real],
    weights: Sequence[Real],
    form: Format,
    *,
    rounds: int = 0,
    rounded: int = 2,
) -> list[Real]:
    """The combination of columns that comes closest to target in the weighted maximum norm.

    Least squares on Chebyshev points is nearly minimax as it stands; `rounds` of Lawson's
    reweighting close the gap where the weights vary much. The first `rounded` coefficients are
    rounded one at a time, so that the others make up for their rounding.
    """
    columns = [_times(column, weights) for column in columns]
    target = _times(target, weights)
    emphasis = [mp.one] * len(target)

    def solve() -> list[Real]:
        return least_squares([_times(c, emphasis) for c in columns], _times(target, emphasis))

    for _ in range(rounds):
        solution = solve()
        errors = [mp.fdot(solution, row) - t for *row, t in zip(*columns, target, strict=True)]
        emphasis = _times(emphasis, [mp.sqrt(abs(error)) for error in errors])

    fixed = []
    for _ in range(min(rounded, len(columns) - 1)):
        fixed.append(form.round(solve()[0]))
        target = [t - fixed[-1] * c for t, c in zip(target, columns[0], strict=True)]
        columns = columns[1:]
    return fixed + [form.round(value) for value in solve()]


def fit_polynomial(
    function: Function,
    interval: tuple[Real, Real],
    powers: range,
    form: Format,
    weight: Function = lambda _: 1,
    rounds: int = 0,
) -> list[Real]:
    """Coefficients of the given powers that approximate function on interval."""
    points = chebyshev_points(*interval, 2 * len(powers) * (3 if rounds else 1) + 2)
    return fit(
        [[x**power for x in points] for power in powers],
        [function(x) for x in points],
        [weight(x) for x in points],
        form,
        rounds=rounds,
    )


def fit_in_square(
    function: Function, size: Function, reach: Real, first: int, length: int, form: Format
) -> list[Real]:
    """function(x) ≈ x^first p(x²) for |x| <= reach, with the error taken relative to size(x)."""
    powers = range(first, first + 2 * length, 2)
    points = [x for x in chebyshev_points(-reach, reach, 12 * length + 12) if x > 0]
    return fit(
        [[x**power for x in points] for power in powers],
        [function(x) for x in points],
        [1 / abs(size(x)) for x in points],
        form,
        rounds=12,
        rounded=length,
    )
