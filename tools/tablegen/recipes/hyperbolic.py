"""Eight powers s ≈ 2^(j/8), for the functions in which exponentials cancel.

Each s is searched for so that 1/s is almost a number of the format too, and s + 1/s is one. Row j
holds s/2, 1/(2s) and δ = j ln(2)/8 - log s. The first has j/8 of an exponent step taken off its
bits, and the second has it added: one integer operation with a shifted index sets each right.

For |r| <= ln(2)/16 and a little more, kTail(r) ≈ (e^r - 1 - r) / r², kEven(r²) ≈ (cosh r - 1) / r²
and kOdd(r²) ≈ (sinh r - r) / r³.
"""

from mpmath import mp

from ..fitting import fit_in_square, fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table

STEPS = 8
SEARCH_RADIUS = 2000
LENGTHS = {DOUBLE: (7, 3, 3), FLOAT: (3, 2, 1)}


def _row(form: Format, j: int) -> list[Real]:
    ideal = mp.root(2, STEPS) ** j
    offsets = sorted(range(-SEARCH_RADIUS, SEARCH_RADIUS + 1), key=abs)
    nearby = [form.round(ideal) + i * form.ulp(ideal) for i in offsets]
    exact_sums = [s for s in nearby if form.error(s + form.round(1 / s)) == 0]
    s = min(exact_sums, key=lambda s: form.error(1 / s))
    bias = mp.mpf(j) / STEPS
    return [form.move(s / 2, -bias), form.move(form.round(1 / s) / 2, bias), mp.log(ideal / s)]


def _table(form: Format) -> Table:
    table = Table("HyperbolicTable", form)
    reach = mp.ln2 / (2 * STEPS) * 1.01
    tail, even, odd = LENGTHS[form]
    table.polynomial(
        "kTail",
        fit_polynomial(
            lambda r: mp.expm1(r) - r,
            (-reach, reach),
            range(2, 2 + tail),
            form,
            lambda r: 1 / abs(r),
            8,
        ),
    )
    table.polynomial(
        "kEven", fit_in_square(lambda r: mp.cosh(r) - 1, mp.cosh, reach, 2, even, form)
    )
    table.polynomial("kOdd", fit_in_square(lambda r: mp.sinh(r) - r, mp.sinh, reach, 3, odd, form))
    table.rows("kRows", [_row(form, j) for j in range(STEPS)])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
