"""erf and erfc in high precision, from the paper's Gauss-Hermite cosine sum.

On [b, b + d], e^(-x²) = e^(-b²) e^(-2bt) e^(-t²) with t = x - b, and the paper replaces e^(-t²) by
Σ (2 w_k / √π) cos(2 t_k t). Each term then has an elementary integral.
"""

from functools import cache

from mpmath import mp

from .formats import Real

TERMS = 8
LONGEST_STEP = 1 / 64
# With these two the paper's bound on the relative error of e^(-t²), N!/(2N)! (2t²)^N e^(t²), is
# below 2^-116. The integrand is positive, so every sum of integrals has that relative bound too.


@cache
def _positive_rule() -> list[tuple[Real, Real]]:
    nodes, weights = mp.gauss_quadrature(TERMS, "hermite")
    return [(t, w) for t, w in zip(nodes, weights, strict=True) if t > 0]


@cache
def _oscillation(d: Real) -> list[tuple[Real, Real]]:
    return [mp.cos_sin(2 * t * d) for t, _ in _positive_rule()]


def erf_increment(b: Real, d: Real) -> Real:
    """erf(b + d) - erf(b)."""
    if abs(d) > LONGEST_STEP:
        raise ValueError(f"the step {d} is too long for the proven bound")
    decay = mp.exp(-2 * b * d)
    total = mp.fsum(
        w * (b + decay * (t * sin - b * cos)) / (b * b + t * t)
        for (t, w), (cos, sin) in zip(_positive_rule(), _oscillation(d), strict=True)
    )
    return 2 / mp.pi * mp.exp(-b * b) * total


def erf_grid(step: Real, count: int) -> list[Real]:
    """erf(k step) for 0 <= k < count."""
    values = [mp.zero]
    for k in range(count - 1):
        values.append(values[-1] + erf_increment(k * step, step))
    return values


def erfc_grid(step: Real, count: int) -> list[Real]:
    """erfc(k step) for 0 <= k < count, summed from the far tail to keep its relative accuracy."""
    start = int(mp.sqrt((count * step) ** 2 + 90) / step)  # What lies beyond adds under e^-90.
    values = [mp.zero]
    for k in reversed(range(start)):
        values.append(values[-1] + erf_increment(k * step, step))
    return values[::-1][:count]


def slope(b: Real) -> Real:
    """The derivative of erf."""
    return 2 / mp.sqrt(mp.pi) * mp.exp(-b * b)
