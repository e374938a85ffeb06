"""erf less a ramp (a line that levels off), which the kernel adds last.

double: row k holds erf(b) - min(k, kRampRows) kStep and erf'(b), at b = k kStep.
float: see ramp.py.
From kSaturation on, erf rounds to 1.
"""

from mpmath import mp

from ..formats import DOUBLE, FLOAT, Real, round_to_bits
from ..header import Table
from ..hermite_sum import LONGEST_STEP, erf_grid, erf_increment, slope
from ..local_form import add_local_form
from ..ramp import add_ramp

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


def _float_table() -> Table:
    grid = erf_grid(mp.mpf(LONGEST_STEP), int(4 / LONGEST_STEP) + 1)

    def erf(x: Real) -> Real:
        k = int(x / LONGEST_STEP)
        b = mp.mpf(k * LONGEST_STEP)
        return grid[k] + erf_increment(b, x - b)

    table = Table("ErfTable", FLOAT)
    table.scalar("kSaturation", 3.984375)
    add_ramp(table, erf, slope=1.5, octave_bits=2, ramp_end=1, degree=FLOAT_DEGREE)
    return table


def tables() -> list[Table]:
    return [_double_table(), _float_table()]
