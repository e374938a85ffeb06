"""erfc on a grid of b = k kStep, up to kLimit, where every function built on it has underflowed.

Row k holds two numbers:
  value   erfc(b) 2^headroom = value (1 + e), with e in [1, 2) machine epsilons;
  rate    erf'(b) 2^headroom / value - 2b, whose last kCodeBits bits are the fraction bits of e.
From kAsymptote on, with y = 1/x², erfcx(x) x √π = 1 + y kRatio(y) = exp(y kLogRatio(y)).
"""

from dataclasses import dataclass

from mpmath import mp

from ..fitting import chebyshev_points, fit_polynomial
from ..formats import DOUBLE, FLOAT, Format, Real
from ..header import Table
from ..hermite_sum import erfc_grid, slope
from ..local_form import add_local_form

CODE_BITS = 4
CODES = 2**CODE_BITS


@dataclass(frozen=True)
class Layout:
    step: float
    limit: float
    asymptote: float
    local_lengths: tuple[int, int, int]
    ratio_length: int
    log_ratio_length: int


LAYOUTS = {
    DOUBLE: Layout(1 / 128, 27.375, 26.0, (9, 6, 3), 5, 4),
    FLOAT: Layout(1 / 64, 10.25, 9.0, (4, 1, 0), 3, 2),
}


def _row(form: Format, b: Real, erfc: Real) -> list[Real]:
    epsilon = mp.ldexp(1, 1 - form.bits)
    value = form.round(erfc)
    while (code := int(mp.nint(((erfc / value - 1) / epsilon - 1) * CODES))) < 0:
        value = form.round(value - 0.75 * form.ulp(value * (1 - epsilon / 4)))
    code = min(code, CODES - 1)
    rate = slope(b) / value - 2 * b
    ulp = form.ulp(rate)
    coded_rate = (mp.nint((rate / ulp - code) / CODES) * CODES + code) * ulp
    if form.ulp(coded_rate) != ulp:
        raise ArithmeticError(f"the code moves the rate at {b} to another binade")
    return [mp.ldexp(value, form.headroom), coded_rate]


def _asymptotic_ratio(y: Real) -> Real:
    return mp.erfc(1 / mp.sqrt(y)) * mp.exp(1 / y) * mp.sqrt(mp.pi / y)


def _table(form: Format) -> Table:
    layout = LAYOUTS[form]
    step = mp.mpf(layout.step)
    table = Table("ErfcTable", form)
    table.scalar("kStep", step)
    table.scalar("kLimit", layout.limit)
    table.scalar("kAsymptote", layout.asymptote)
    table.integer("kCodeBits", CODE_BITS)
    add_local_form(
        table, step, chebyshev_points(0, layout.limit, 20), mp.erfc, layout.local_lengths
    )

    far = (0, 1 / mp.mpf(layout.asymptote) ** 2)
    for name, function, length in (
        ("kRatio", lambda y: _asymptotic_ratio(y) - 1, layout.ratio_length),
        ("kLogRatio", lambda y: mp.log(_asymptotic_ratio(y)), layout.log_ratio_length),
    ):
        table.polynomial(name, fit_polynomial(function, far, range(1, length + 1), form))

    # One row more than kLimit needs: an argument that is rounded up may reach it.
    values = erfc_grid(step, int(layout.limit / step) + 2)
    table.rows("kRows", [_row(form, k * step, erfc) for k, erfc in enumerate(values)])
    return table


def tables() -> list[Table]:
    return [_table(DOUBLE), _table(FLOAT)]
