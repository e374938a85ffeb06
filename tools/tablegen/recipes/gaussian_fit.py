"""e^(-x²) on x >= 0 as a sum of 1 to 8 damped cosines.

A row of kTerms is (weight, sine weight, exponent, frequency); the sum of n terms starts at row
n (n - 1) / 2. Row n - 1 of kErrors holds the largest error of that sum as it is stored, and that of
its integral from x on, as an approximation of erfc(x) / 2.

Least squares finds the basin, and Remez's exchange then levels the error at 4n + 1 points. The best
weights double with each term, and so does the rounding error of a sum. So the last sum is not the
best of its length: it stays with least squares, and pays a penalty for large weights.
"""

from collections.abc import Sequence
from functools import partial
from typing import TypeAlias

from mpmath import mp

from ..fitting import Function, least_squares
from ..formats import DOUBLE, Real
from ..header import Table

MOST_TERMS = 8
REACH = 9  # Beyond this, every sum has decayed below its error.
POINTS_PER_TERM = 30
PRECISION = 192
PENALTY = 2**-50

# The sum is that of Re(c e^(λx)) over its terms (c, λ).
Terms: TypeAlias = list[tuple[Real, Real]]


def _grid(count: int) -> list[Real]:
    """Denser near 0, as the error's extrema are."""
    return [REACH * (mp.mpf(i) / count) ** 2 for i in range(count + 1)]


def _error(terms: Terms, x: Real) -> Real:
    return mp.fsum((c * mp.exp(rate * x)).real for c, rate in terms) - mp.exp(-x * x)


def _columns(terms: Terms, points: Sequence[Real]) -> tuple[list[list[Real]], list[list[Real]]]:
    """The derivatives of the sum by the parts of each c, and by those of each λ."""
    linear, others = [], []
    for c, rate in terms:
        powers = [mp.exp(rate * x) for x in points]
        slopes = [c * x * power for x, power in zip(points, powers, strict=True)]
        linear += [[z.real for z in powers], [-z.imag for z in powers]]
        others += [[z.real for z in slopes], [-z.imag for z in slopes]]
    return linear, others


def _complex(parts: Sequence[Real]) -> list[Real]:
    return [mp.mpc(*parts[i : i + 2]) for i in range(0, len(parts) - 1, 2)]


def _closest(
    rates: list[Real], points: Sequence[Real], *, levels: bool, penalty: Real = 0
) -> Terms:
    """Gauss-Newton steps in the λ. With `levels`, an alternating error costs nothing."""
    parts = 2 * len(rates)
    free = [[mp.mpf(-1) ** i for i in range(len(points))]] * levels
    target = [mp.exp(-x * x) for x in points] + [0] * parts

    def solve(linear: list[list[Real]], others: list[list[Real]]) -> list[Real]:
        columns = [
            column + [penalty * (i == k) for i in range(parts)]
            for k, column in enumerate(linear + others + free)
        ]
        return _complex(least_squares(columns, target))

    weights = solve(_columns([(1, rate) for rate in rates], points)[0], [])
    while True:
        solution = solve(*_columns(list(zip(weights, rates, strict=True)), points))
        weights, steps = solution[: len(rates)], solution[len(rates) :]
        size = max(map(abs, steps))
        rates = [rate + step * min(1, 0.2 / size) for rate, step in zip(rates, steps, strict=True)]
        if size < 2e-3:
            weights = solve(_columns([(1, rate) for rate in rates], points)[0], [])
            if size < (1e-8 if levels else 2e-3):
                return list(zip(weights, rates, strict=True))


def _peaks(error: Function, count: int) -> list[Real]:
    """Where |error| is largest between its changes of sign."""
    grid = _grid(count)
    runs: list[tuple[Real, int]] = []
    for i, value in enumerate(map(error, grid)):
        if not runs or value * runs[-1][0] < 0:
            runs.append((value, i))
        elif abs(value) > abs(runs[-1][0]):
            runs[-1] = value, i
    peaks = []
    for _, i in runs:
        x = grid[i]
        for width in (grid[i] - grid[i - 1], mp.mpf("1e-4")) if 0 < i < count else ():
            left, middle, right = error(x - width), error(x), error(x + width)
            x += width * (left - right) / (2 * (left - 2 * middle + right))
        peaks.append(x)
    return peaks


def _rough_rates(n: int, damping: Real) -> list[Real]:
    """The exponents lie near a line, whose distance from 0 and length grow like √n."""
    bends = [(k / (n - mp.mpf(0.5))) ** 2 for k in range(n)]
    return [
        mp.mpc(
            -damping * (n - 0.07) * (1 - bend / 12),
            (1.33 - 0.14 / n) * (2 * k + 1) * (1 + bend / 6.5),
        )
        / mp.sqrt(n)
        for k, bend in enumerate(bends)
    ]


def _sum_of(n: int) -> Terms:
    if n == MOST_TERMS:
        return _closest(_rough_rates(n, 1.5), _grid(12 * n), levels=False, penalty=PENALTY)
    terms = _closest(_rough_rates(n, 1.79), _grid(12 * n), levels=False)
    for _ in range(2):
        peaks = _peaks(partial(_error, terms), POINTS_PER_TERM * n)[: 4 * n + 1]
        terms = _closest([rate for _, rate in terms], peaks, levels=True)
    return terms


def _largest(error: Function, n: int) -> Real:
    return 1.001 * max(abs(error(x)) for x in _peaks(error, POINTS_PER_TERM * n))


def _tail_error(terms: Terms, x: Real) -> Real:
    integral = mp.fsum((-c / rate * mp.exp(rate * x)).real for c, rate in terms)
    return integral / mp.sqrt(mp.pi) - mp.erfc(x) / 2


def tables() -> list[Table]:
    rows, errors = [], []
    with mp.workprec(PRECISION):
        for n in range(1, MOST_TERMS + 1):
            terms = _sum_of(n)
            stored = [
                [DOUBLE.round(v) for v in (c.real, -c.imag, r.real, r.imag)] for c, r in terms
            ]
            rows += stored
            terms = [(mp.mpc(a, -b), mp.mpc(*rate)) for a, b, *rate in stored]
            errors.append([_largest(partial(f, terms), n) for f in (_error, _tail_error)])
    table = Table("GaussianFitTable", DOUBLE)
    table.rows("kTerms", rows)
    table.rows("kErrors", errors)
    return [table]
