"""2/π for every binade of huge angles.

A number of the binade 2^(kOrdinaryExponent + j) is an integer m times its last place u. Row j holds
u 2/π modulo 4, in four parts. The first is a multiple of 4 machine epsilons, which makes m times it
exact modulo 8. The others have an even number of bits, so that their products split exactly
without FMA too.
"""

from mpmath import mp

from ..formats import DOUBLE, FLOAT, Format, Real, round_to_bits, round_to_multiple
from ..header import Table
from .angle import ORDINARY_EXPONENT

LAST_EXPONENT = {DOUBLE: 1024, FLOAT: 128}  # One past the format's: tan doubles its argument.


def _row(form: Format, exponent: int) -> list[Real]:
    with mp.workprec(exponent + 6 * form.bits):
        rest = mp.ldexp(2 / mp.pi, exponent + 1 - form.bits)
        rest -= round_to_multiple(rest, 2)
        parts = [round_to_multiple(rest, 3 - form.bits)]
        for _ in range(3):
            rest -= parts[-1]
            parts.append(round_to_bits(rest, form.bits - form.bits % 2))
        return parts


def _table(form: Format) -> Table:
    table = Table("HugeAngleTable", form)
    rows = [_row(form, exponent) for exponent in range(ORDINARY_EXPONENT, LAST_EXPONENT[form] + 1)]
    table.rows("kRows", rows)
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
