"""The tables of kernels/core/tail-inl.h: Q(x) = height erfc(x √(kRateSlope / 2)) at b = k kStep.

They go up to kLimit, where every function built on Q has underflowed. Row k holds two numbers:
  value   Q(b) 2^headroom = value (1 + e), with e in [1, 2) machine epsilons;
  rest    -Q'(b) 2^headroom / value - kRateSlope b, whose last kCodeBits bits are the fraction bits
          of e.
"""

from mpmath import mp

from .fitting import Function, chebyshev_points, fit_polynomial
from .formats import DOUBLE, FLOAT, Format, Real
from .header import Table
from .hermite_sum import erfc_grid, slope
from .local_form import add_local_form

STEPS = {DOUBLE: 1 / 128, FLOAT: 1 / 64}
LAGS = {DOUBLE: 0.555, FLOAT: 0.6}
CODE_BITS = 4
CODES = 2**CODE_BITS


def _row(form: Format, tail: Real, decline: Real, linear_rate: Real) -> list[Real]:
    epsilon = mp.ldexp(1, 1 - form.bits)
    value = form.round(tail)
    while (code := int(mp.nint(((tail / value - 1) / epsilon - 1) * CODES))) < 0:
        value = form.round(value - 0.75 * form.ulp(value * (1 - epsilon / 4)))
    code = min(code, CODES - 1)
    rate = decline / value - linear_rate
    ulp = form.ulp(rate)
    coded_rate = (mp.nint((rate / ulp - code) / CODES) * CODES + code) * ulp
    if form.ulp(coded_rate) != ulp:
        raise ArithmeticError(f"the code moves the rate {rate} to another binade")
    return [mp.ldexp(value, form.headroom), coded_rate]


def add_tail(
    table: Table, *, rate_slope: int, height: Real, limit: Real, lengths: tuple[int, int, int]
) -> None:
    step = mp.mpf(STEPS[table.format])
    scale = mp.sqrt(mp.mpf(rate_slope) / 2)
    table.scalar("kStep", step)
    table.scalar("kLimit", limit)
    table.scalar("kRateSlope", rate_slope)
    table.integer("kCodeBits", CODE_BITS)
    add_local_form(
        table,
        step,
        chebyshev_points(0, limit, 20),
        mp.erfc,
        lengths,
        scale=scale,
        lag=LAGS[table.format],
    )
    # One row more than kLimit needs: an argument that is rounded up may reach it.
    values = erfc_grid(step * scale, int(limit / step) + 2)
    rows = [
        _row(
            table.format,
            height * erfc,
            height * scale * slope(k * step * scale),
            rate_slope * k * step,
        )
        for k, erfc in enumerate(values)
    ]
    table.rows("kRows", rows)


def asymptotic_series(outer: Function, start: Real, length: int, form: Format) -> list[Real]:
    """A, with y A(y) ≈ outer(erfcx(x) x √π) and y = 1/x², for x >= start."""

    def function(y: Real) -> Real:
        return outer(mp.erfc(1 / mp.sqrt(y)) * mp.exp(1 / y) * mp.sqrt(mp.pi / y))

    return fit_polynomial(function, (0, 1 / mp.mpf(start) ** 2), range(1, length + 1), form)
