"""The table of tail.py for erfc."""

from ..formats import DOUBLE, FLOAT, Format
from ..header import Table
from ..tail import add_tail

LIMITS = {DOUBLE: 27.375, FLOAT: 10.25}
LENGTHS = {DOUBLE: (9, 6, 2), FLOAT: (4, 1, 0)}


def _table(form: Format) -> Table:
    table = Table("ErfcTable", form)
    add_tail(table, rate_slope=2, height=1, limit=LIMITS[form], lengths=LENGTHS[form])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
