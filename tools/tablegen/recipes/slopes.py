"""The slopes at 0 of C23's functions, each as the nearest number and what is left.

kPi, kInversePi, kLn2, kLn10, kLog2E, kLog10E
"""

from mpmath import mp

from ..formats import DOUBLE, FLOAT, Format
from ..header import Table


def _table(form: Format) -> Table:
    table = Table("Slopes", form)
    pairs = (
        ("kPi", "kInversePi", mp.pi),
        ("kLn2", "kLog2E", mp.ln2),
        ("kLn10", "kLog10E", mp.ln10),
    )
    for name, inverse, value in pairs:
        table.polynomial(name, form.split(value))
        table.polynomial(inverse, form.split(1 / value))
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
