"""The guess of root_guess.py for the square root of a double."""

from ..formats import DOUBLE
from ..header import Table
from ..root_guess import add_root_guess


def tables() -> list[Table]:
    table = Table("HypotTable", DOUBLE)
    add_root_guess(table, 2, degree=5, slack=0)
    return [table]
