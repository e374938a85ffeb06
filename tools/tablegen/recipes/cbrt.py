"""The guess of root_guess.py for the cube root."""

from ..formats import DOUBLE, FLOAT
from ..header import Table
from ..root_guess import add_root_guess

SLACK_OF_DOUBLE = 2**-20


def tables() -> list[Table]:
    for_double, for_float = Table("CbrtTable", DOUBLE), Table("CbrtTable", FLOAT)
    add_root_guess(for_double, 3, degree=6, slack=SLACK_OF_DOUBLE)
    add_root_guess(for_float, 3, degree=3, slack=2**-8)
    return [for_double, for_float]
