"""kTail(q²) ≈ (2 atanh(q/2) - q) / q³ for 0 <= q <= 2/3."""

from mpmath import mp

from ..fitting import fit_in_square
from ..formats import DOUBLE, FLOAT, Format
from ..header import Table

LENGTHS = {DOUBLE: 10, FLOAT: 4}


def _table(form: Format) -> Table:
    table = Table("SoftplusTable", form)
    reach = mp.mpf(2) / 3
    tail = fit_in_square(lambda q: 2 * mp.atanh(q / 2) - q, abs, reach, 3, LENGTHS[form], form)
    table.polynomial("kTail", tail)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
