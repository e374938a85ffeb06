"""The rows of logarithm.py in base 2."""

from ..formats import DOUBLE, FLOAT
from ..header import Table
from ..logarithm import scaled_table


def tables() -> list[Table]:
    return [
        scaled_table("Log2Table", DOUBLE, 2, shift=1 / 2, grain=-42),
        scaled_table("Log2Table", FLOAT, 2, shift=1 / 2, grain=-16),
    ]
