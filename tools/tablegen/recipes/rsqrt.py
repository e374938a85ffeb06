"""The guess of root_guess.py, to over half the precision."""

from ..formats import DOUBLE, FLOAT
from ..header import Table
from ..root_guess import add_root_guess


def tables() -> list[Table]:
    found = [Table("RsqrtTable", form) for form in (DOUBLE, FLOAT)]
    for table, degree in zip(found, (5, 2), strict=True):
        add_root_guess(table, 2, degree, slack=0)
    return found
