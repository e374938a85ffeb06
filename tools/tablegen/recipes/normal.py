"""The table of tail.py for Φ(-x).

For large x, with y = 2/x², Φ(-x) x √(2π) e^(x²/2) = exp(y kLogRatio(y)).
"""

from mpmath import mp

from ..formats import DOUBLE, FLOAT, Format
from ..header import Table
from ..tail import add_tail, asymptotic_series

LIMITS = {DOUBLE: 38.6875, FLOAT: 14.484375}
LENGTHS = {DOUBLE: (8, 6, 2), FLOAT: (4, 1, 0)}
SERIES = {DOUBLE: (26, 4), FLOAT: (9, 2)}  # From which x / √2 on, and how long.


def _table(form: Format) -> Table:
    table = Table("NormalTable", form)
    add_tail(table, rate_slope=1, height=0.5, limit=LIMITS[form], lengths=LENGTHS[form])
    table.polynomial("kLogRatio", asymptotic_series(mp.log, *SERIES[form], form))
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
