"""The rows of logarithm.py in base 10."""

from ..formats import DOUBLE, FLOAT
from ..header import Table
from ..logarithm import scaled_table


def tables() -> list[Table]:
    return [
        scaled_table("Log10Table", DOUBLE, 10, shift=13 / 32, grain=-44),
        scaled_table("Log10Table", FLOAT, 10, shift=25 / 64, grain=-18),
    ]
