"""erf less a ramp, which the kernel adds last.

double: row k holds erf(b) - min(k, kRampRows) kStep and erf'(b), at b = k kStep.
float: row j holds an interval's centre c, then the coefficients of erf(c + d) - min(c + d, 1).
The interval is that of kIndexSlope x + 2 among the quarter octaves of [2, 8).
From kSaturation on, erf rounds to 1.
"""

from mpmath import mp

from ..fitting import chebyshev_points, fit_polynomial
from ..formats import DOUBLE, FLOAT, Real, round_to_bits
from ..header import Table
from ..hermite_sum import LONGEST_STEP, erf_grid, erf_increment, slope
from ..local_form import add_local_form

DOUBLE_ROWS = 960  # 15 KiB
FLOAT_DEGREE = 7


def _choose_step() -> Real:
    """A short step whose first slopes are almost doubles: there their rounding would show."""
    steps = [round_to_bits(mp.mpf("5.935") / DOUBLE_ROWS, 30) + i * 2**-37 for i in range(400)]
    return min(steps, key=lambda h: max(DOUBLE.error(slope(k * h)) / k for k in range(1, 5)))


def _double_table() -> Table:
    table = Table("ErfTable", DOUBLE)
    step = _choose_step()
    ramp_rows = int(mp.mpf("0.88") / step)  # Keeps erf within 1/8 of the ramp.
    table.scalar("kStep", step)
    table.scalar("kInverseStep", 1 / step)
    table.scalar("kRampRows", ramp_rows)
    table.scalar("kSaturation", (DOUBLE_ROWS - 1.25) * step)
    centres = [k * step for k in (0, 1, 2, 4, 8, *range(16, 640, 16))]
    add_local_form(table, step, centres, mp.erf, (4, 2, 1))
    values = erf_grid(step, DOUBLE_ROWS)
    rows = [[value - min(k, ramp_rows) * step, slope(k * step)] for k, value in enumerate(values)]
    table.rows("kRows", rows)
    return table


def _float_row(lower: Real, upper: Real, grid: list[Real]) -> list[Real]:
    def erf(x: Real) -> Real:
        k = int(x / LONGEST_STEP)
        b = mp.mpf(k * LONGEST_STEP)
        return grid[k] + erf_increment(b, x - b)

    def excess(x: Real) -> Real:
        return erf(x) - min(x, 1)

    if lower == 0:
        powers = range(1, FLOAT_DEGREE + 1)
        return [0, 0, *fit_polynomial(excess, (0, upper), powers, FLOAT, lambda x: 1 / x, 8)]
    nearby = chebyshev_points(lower * 0.51 + upper * 0.49, lower * 0.49 + upper * 0.51, 64)
    centre = min(map(FLOAT.round, nearby), key=lambda c: FLOAT.error(excess(c)))
    interval = (lower - centre, upper - centre)
    powers = range(FLOAT_DEGREE + 1)
    return [centre, *fit_polynomial(lambda d: excess(centre + d), interval, powers, FLOAT)]


def _float_table() -> Table:
    table = Table("ErfTable", FLOAT)
    # One ULP under 3/2, the slope rounds x = 1 up into the fourth interval and nothing below it.
    table.scalar("kIndexSlope", 1.5 - 2**-23)
    table.scalar("kSaturation", 3.984375)
    edges = [mp.mpf(thirds) / 3 for thirds in (0, 1, 2, 3, 4, 6, 8, 10, 12)]
    grid = erf_grid(mp.mpf(LONGEST_STEP), int(4 / LONGEST_STEP) + 1)
    table.rows("kRows", [_float_row(edges[j], edges[j + 1], grid) for j in range(8)])
    return table


def tables() -> list[Table]:
    return [_double_table(), _float_table()]
