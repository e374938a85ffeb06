"""Constants that several kernels use. A High and a Low member add up to one constant.

kHeadroom          values near underflow or overflow are handled times 2^±kHeadroom
kLn2High           a multiple of 2^-SHORT_BITS, so that its product with an exponent is exact
kLog10Of2High      as short
kErfSlopeExcess    2/√π - 1, and kErfinvSlopeExcess, √π/2 - 1
"""

from mpmath import mp

from ..formats import DOUBLE, FLOAT, Format, round_to_multiple
from ..header import Table

SHORT_BITS = {DOUBLE: 37, FLOAT: 13}


def _table(form: Format) -> Table:
    table = Table("Constants", form)
    table.integer("kHeadroom", form.headroom)
    ln2_high = round_to_multiple(mp.ln2, -SHORT_BITS[form])
    table.scalar("kLn2High", ln2_high)
    table.scalar("kLn2Low", mp.ln2 - ln2_high)
    table.scalar("kLog2E", 1 / mp.ln2)
    table.scalar("kLog2Of10", mp.log(10, 2))
    log10_high = round_to_multiple(mp.log10(2), -SHORT_BITS[form] - 1)
    table.scalar("kLog10Of2High", log10_high)
    table.scalar("kLog10Of2Low", mp.log10(2) - log10_high)
    for name, value in (("kSqrt2", mp.sqrt(2)), ("kInverseSqrtPi", 1 / mp.sqrt(mp.pi))):
        high, low = form.split(value)
        table.scalar(f"{name}High", high)
        table.scalar(f"{name}Low", low)
    table.scalar("kSqrt2Pi", mp.sqrt(2 * mp.pi))
    table.scalar("kErfSlopeExcess", 2 / mp.sqrt(mp.pi) - 1)
    table.scalar("kErfinvSlopeExcess", mp.sqrt(mp.pi) / 2 - 1)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
