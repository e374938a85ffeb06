"""The eight powers c 2^(j/8), and kExcess(r) ≈ e^r / c - 1 for |r| <= ln(2)/16.
kExcessOfBase2 and kExcessOfBase10 are the same for 2^r and 10^r.

The factor c is slightly above 1. It is searched for, so that all eight powers are almost exactly
numbers of the format, and the table needs no low parts.

kBiasedRows holds the same powers with j/8 of an exponent step taken off their bits, so that one
integer addition of a shifted index puts that back and sets the exponent.
"""

from functools import cache, partial

from mpmath import mp

from ..fitting import fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table

STEPS = 8
DEGREES = {DOUBLE: 7, FLOAT: 4}
CANDIDATES = {DOUBLE: 2**20, FLOAT: 2**15}


@cache
def table_factor(form: Format) -> Real:
    """c. The search runs in integers: a power's bits past the format's last are its error."""
    extra = 64
    one = 2 ** (form.bits - 1)
    powers = [int(mp.ldexp(mp.root(2, STEPS) ** j, extra)) for j in range(1, STEPS)]
    half = 2 ** (extra - 1)
    best, least = one, half
    for candidate in range(one, one + CANDIDATES[form]):
        errors = (abs((candidate * power + half) % 2**extra - half) for power in powers)
        if all(error < least for error in errors):
            best = candidate
            least = max(abs((candidate * power + half) % 2**extra - half) for power in powers)
    return mp.mpf(best) / one


def _table(form: Format) -> Table:
    table = Table("ExpTable", form)
    factor = table_factor(form)
    radius = mp.ln2 / (2 * STEPS) * 1.001
    powers = range(DEGREES[form] + 1)
    excess = fit_polynomial(lambda r: mp.exp(r) / factor - 1, (-radius, radius), powers, form)
    table.polynomial("kExcess", excess)
    for base in (2, 10):
        reach = radius / mp.log(base)
        power = partial(lambda b, r: mp.power(b, r) / factor - 1, base)
        table.polynomial(
            f"kExcessOfBase{base}", fit_polynomial(power, (-reach, reach), powers, form)
        )
    entries = [form.round(factor * mp.root(2, STEPS) ** j) for j in range(STEPS)]
    table.rows("kRows", [[entry] for entry in entries])
    table.rows("kBiasedRows", [[form.move(e, -mp.mpf(j) / STEPS)] for j, e in enumerate(entries)])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
