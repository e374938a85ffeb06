"""Float tanh as in ramp.py. From kSaturation on, it rounds to 1."""

from mpmath import mp

from ..formats import DOUBLE, FLOAT
from ..header import Table
from ..ramp import add_ramp


def tables() -> list[Table]:
    for_double = Table("TanhTable", DOUBLE)
    for_double.scalar("kSaturation", 20)
    for_float = Table("TanhTable", FLOAT)
    for_float.scalar("kSaturation", 9.3125)
    add_ramp(for_float, mp.tanh, slope=mp.mpf(16) / 5, octave_bits=1, ramp_end=1.25, degree=8)
    return [for_double, for_float]
